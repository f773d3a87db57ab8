#include "core/study/study.h"

#include "core/study/knowledge.h"
#include "core/study/question_text.h"
#include "core/table/roles/computed_columns.h"
#include "core/table/roles/exported_table.h"
#include "core/table/roles/noise_roles.h"

namespace hullfit {
namespace {

struct StudyText {
    Q_DECLARE_TR_FUNCTIONS(Study)
};

// The same table in other roles.
void readAgain(Study& study, const Roles& roles) {
    const Source& old = *study.source;
    if (roles == old.roles) {
        return;
    }
    const RowSet forgiven =
        forgivenRows(old.table, study.settings).united(study.edits->deleted).united(old.measurements.skipped);
    Source source = Source::read(old.table, {roles, {}}, forgiven);
    source.isFile = old.isFile;
    source.notes =
        old.notes.without(notesOnRoles(*old.table, old.roles)) + notesOnRoles(*source.table, source.roles);
    study.source = std::make_shared<const Source>(std::move(source));
}

// An edited row holds its bounds too. Those that merely came with the row must follow a new rule.
void followBound(Study& study, const Source& old, PartialReading RowValues::* axis, const QString& before,
                 const QString& after) {
    const bool isX = axis == &RowValues::x;
    const Table& table = *old.table;
    const std::optional<std::size_t> column = table.findColumn(isX ? old.roles.x.column : old.roles.y.column);
    const auto byRule = [&](const QString& text, const Source& source, Row row, PartialReading reading) {
        if (row < table.rows()) {
            const PartialReading read = (isX ? source.measurements.typedX : source.measurements.typedY)(row);
            return PartialReading{reading.centre, read.minus, read.plus};
        }
        const Bound bound = text.isEmpty() || text == kUnknownBound ? Bound() : Bound(table, text, column, false);
        const auto width = reading.centre ? bound.around(*reading.centre, table, std::nullopt) : std::nullopt;
        reading.minus = reading.plus = width ? std::optional(width->value) : bound.constant();
        return reading;
    };
    study.edit([&](Edits& edits) {
        for (auto& [row, values] : edits.rows) {
            RowValues changed = *values;
            const bool hadNoNeed = !isX && old.measurements.noise && !changed.y.minus && !changed.y.plus;
            if (hadNoNeed || changed.*axis == byRule(before, old, row, changed.*axis)) {
                changed.*axis = byRule(after, *study.source, row, changed.*axis);
                values = std::make_shared<const RowValues>(changed);
            }
        }
    });
}

// Other levels or σs, which may bring a bound with them or replace one.
void changeFurtherBounds(Study& study, Roles roles) {
    const std::shared_ptr<const Source> old = study.source;
    const Table& table = *old->table;
    if (isBoundUnknown(table, roles) && roles.hasFurtherBounds()) {
        roles.y.bound.clear();
    }
    Study next = study;
    readAgain(next, roles);
    if (!table.columns.empty()) {
        const Roles& now = next.source->roles;
        const auto follow = [&](PartialReading RowValues::* axis, const AxisRoles& before, const AxisRoles& after) {
            before == after ? void() : followBound(next, *old, axis, before.bound, after.bound);
        };
        follow(&RowValues::y, limitsOfY(table, old->roles), limitsOfY(table, now));
        follow(&RowValues::x, besideSigma(table, old->roles, old->roles.x), besideSigma(table, now, now.x));
    }
    study = std::move(next);
}

// Other columns, whose bounds are looked for.
void changeColumns(Study& study, Roles roles) {
    const std::shared_ptr<const Source> old = study.source;
    if (!study.edits->rows.empty()) {
        throw InputError(StudyText::tr("Some rows are edited, and other columns or bounds would not reach them. "
                                       "Revert the edits first."));
    }
    const bool wasUnknown = isBoundUnknown(*old->table, roles);
    roles.y.bound = wasUnknown ? QString() : roles.y.bound;
    roles.constants = study.settings.constants;
    Source computed = *old;
    computed.table = withComputedColumns(old->table, roles);
    roles = guessRoles(*computed.table, roles, study.settings.model).roles;
    roles.y.bound = wasUnknown && lacksErrorsOfY(*computed.table, roles) ? kUnknownBound.toString() : roles.y.bound;
    if (roles == old->roles) {
        return;
    }
    computed.notes = old->notes.without(notesOnRoles(*old->table, old->roles));
    Study next = study;
    next.source = std::make_shared<const Source>(std::move(computed));
    readAgain(next, roles);
    next.dropWhatModelLacks();
    study = std::move(next);
}

void requireNoAddedRows(const Study& study) {
    if (!study.edits->changedRows(study.asRead()).without(RowSet::firstRows(study.asRead().size())).isEmpty()) {
        throw InputError(StudyText::tr(
            "The rows that you added would belong to no data set. Put them into the file, or delete them."));
    }
}

std::optional<ModelPreset> presetMeant(const QString& text, const Table& table) {
    const std::vector<ModelPreset> plain = modelPresets();
    const std::vector<ModelPreset> renamed = modelPresets(table);
    for (std::size_t i = 0; i < plain.size(); ++i) {
        if (text == plain[i].name || text == plain[i].text || text == renamed[i].text) {
            return renamed[i];
        }
    }
    return std::nullopt;
}

} // namespace

Source Source::read(std::shared_ptr<const Table> table, GuessedRoles roles, const RowSet& forgiven) {
    table = withComputedColumns(std::move(table), roles.roles);
    placeSigmas(*table, roles.roles);
    Measurements measurements = readMeasurements(table, roles.roles, forgiven.united(rowsLeftOutBy(*table)));
    Notes notes = table->notes + roles.notes;
    return {std::move(table), roles.roles, std::move(measurements), std::move(notes)};
}

void Study::setModel(const QString& text) {
    const Table& table = *source->table;
    const std::optional<ModelPreset> preset = presetMeant(text.trimmed(), table);
    const QString chosen = preset ? preset->text : text;
    Study next = *this;
    readAgain(next, withVariablesOf(chosen, table, source->roles));
    next.settings.model = chosen.trimmed();
    if (preset && chosen != settings.model) {
        next.settings.bounds.insert(preset->bounds.begin(), preset->bounds.end());
    }
    // They were assumed of another model.
    if (next.settings.model != settings.model) {
        next.settings.adopted.clear();
    }
    next.dropWhatModelLacks();
    *this = std::move(next);
}

void Study::dropWhatModelLacks() {
    const std::shared_ptr<const Model> fitted = model();
    FitOptions& options = settings.options;
    std::erase_if(settings.each,
                  [&](const QString& name) { return !fitted->dataSets || !fitted->hasName(name.toStdString()); });
    std::erase_if(settings.starts, [&](const auto& start) { return !fitted->hasName(start.first.toStdString()); });
    std::erase_if(options.derivations,
                  [&](const Derivation& derivation) { return unknownNameIn(derivation, *fitted).has_value(); });
    std::erase_if(settings.relations, [&](const QString& text) {
        return !std::ranges::all_of(parseRelations(text), [&](const Formula& relation) {
            return fitted->overKnownSymbols(relation).has_value();
        });
    });
    std::erase_if(options.heldAt, [&](const auto& held) {
        return std::find(fitted->variables.begin() + 1, fitted->variables.end(), held.first) ==
               fitted->variables.end();
    });
    if (std::max(view.pair.across, view.pair.up) >= fitted->size() || view.pair.across == view.pair.up) {
        view.pair = {0, fitted->size() > 1 ? 1U : 0U};
    }
    if (view.against >= std::ssize(fitted->variables) || !fitted->hasSeveralVariables()) {
        view.against = 0;
    }
}

void Study::setVariableBound(std::size_t index, const QString& text) {
    Roles roles = source->roles;
    AxisRoles& axis = roles.variable(index);
    if (axis.column.isEmpty() && axis.hasEnds()) {
        throw InputError(StudyText::tr("This variable is given by its two ends, and takes no other bound."));
    }
    axis = {axis.column, text.trimmed()};
    Study next = *this;
    readAgain(next, roles);
    if (index == 0) {
        followBound(next, *source, &RowValues::x, source->roles.x.bound, axis.bound);
    }
    *this = std::move(next);
}

void Study::setBoundOfY(const QString& text) {
    Roles roles = source->roles;
    if (roles.y.column.isEmpty()) {
        throw InputError(StudyText::tr("This variable is given by its two ends, and takes no other bound."));
    }
    roles.y = {roles.y.column, text.trimmed()};
    Study next = *this;
    readAgain(next, roles);
    followBound(next, *source, &RowValues::y, source->roles.y.bound, roles.y.bound);
    *this = std::move(next);
}

void Study::setColumnOfAxis(AxisRoles Roles::* axis, const QString& text) {
    Roles roles = source->roles;
    const AxisRoles old = std::exchange(roles.*axis, {text.trimmed()});
    if (old.hasBound() && old.bound != kUnknownBound && !old.column.isEmpty() && old.column != kRowNumbers) {
        std::erase_if(roles.errors, [&old](const AxisRoles& error) { return error.column == old.column; });
        roles.errors.push_back(old);
    }
    // A known σ belongs to its column too. The scatter is that of whatever is fitted.
    if (QString& sigma = axis == &Roles::y ? roles.sigmaY : roles.sigmaX;
        !sigma.isEmpty() && NoiseOfY::parse(*source->table, sigma).kind == Noise::Known) {
        if (source->table->findColumn(old.column) && !source->table->isComputed(old.column)) {
            roles.sigmas.push_back({old.column, sigma});
        }
        sigma.clear();
    }
    changeColumns(*this, roles);
}

void Study::setComputedColumns(const std::vector<ComputedRole>& computed) {
    Roles roles = source->roles;
    roles.computed = computed;
    changeColumns(*this, roles);
}

void Study::followConstants() {
    if (!source->roles.constants.empty() && source->roles.constants != settings.constants) {
        changeColumns(*this, source->roles);
    }
}

void Study::setErrorsOfColumns(const std::vector<AxisRoles>& errors) {
    Roles roles = source->roles;
    const std::vector<AxisRoles> old = std::exchange(roles.errors, errors);
    for (const AxisRoles& error : errors) {
        if (std::ranges::count(old, error) == 0) {
            roles.forgetBoundOf(error.column);
        }
    }
    // Sides and ends cannot be typed in this form.
    std::ranges::copy_if(old, std::back_inserter(roles.errors),
                         [](const AxisRoles& error) { return error.bound.isEmpty(); });
    changeColumns(*this, roles);
}

Source Study::withDataSet(const Table& added) const {
    if (source->roles.group.isEmpty()) {
        requireNoAddedRows(*this);
    }
    const auto table =
        std::make_shared<const Table>(withDataSetAdded(source->table->asRead(), source->roles.group, added));
    Roles roles = source->roles;
    roles.group = table->dataSetColumn;
    return Source::read(table, {roles, source->notes.without(table->notes)},
                        settings.excluded.united(asRead().skipped));
}

void Study::setGroup(const QString& column) {
    Roles roles = source->roles;
    roles.group = column.trimmed();
    if (roles == source->roles) {
        return;
    }
    if (!roles.group.isEmpty()) {
        requireNoAddedRows(*this);
    }
    Study next = *this;
    readAgain(next, roles);
    next.dropWhatModelLacks();
    *this = std::move(next);
}

void Study::setSigma(const QString& text) {
    setNoise(text.trimmed(), source->roles.sigmaX, source->roles.sigmas);
}

void Study::setNoise(const QString& ofY, const QString& ofX, const std::vector<AxisRoles>& ofColumns) {
    const Table& table = *source->table;
    Roles roles = source->roles;
    std::tie(roles.sigmaY, roles.sigmaX, roles.sigmas) = std::tie(ofY, ofX, ofColumns);
    placeSigmas(table, roles);
    // As when counts are opened, a column of errors that was merely found is not theirs.
    if (isCounted(table, roles) && !isCounted(table, source->roles) && table.findColumn(roles.y.column) &&
        guessRoles(table, {.x = roles.x, .y = {roles.y.column}}).roles.y == roles.y) {
        roles.y = {roles.y.column};
    }
    const bool isChanged = roles != source->roles;
    changeFurtherBounds(*this, roles);
    if (isChanged && asRead().noise.value_or(Noise::Known) != Noise::Known &&
        settings.options.freedom >= Freedom::Rows) {
        settings.options.freedom.reset();
    }
}

void Study::setLevels(const std::vector<LevelRole>& levels) {
    checkLevels(levels);
    Roles roles = source->roles;
    roles.levels = levels;
    changeFurtherBounds(*this, roles);
}

void Study::holdFurtherVariables() {
    FitOptions& options = settings.options;
    if (options.predictAt.empty() && settings.inversions.empty()) {
        return;
    }
    const std::vector<std::string> names = model()->variables;
    for (std::size_t i = 1; i < names.size(); ++i) {
        const Interval centres = asRead().variable(i).summary().centres;
        if (!centres.isBounded()) {
            continue;
        }
        const double step = centres.width() / 5;
        options.heldAt.try_emplace(
            names[i],
            std::isnormal(step)
                ? Decimal::roundedAt(centres.middle(), static_cast<int>(std::floor(std::log10(step)))).trimmed()
                : Decimal::shortest(centres.lo));
    }
}

} // namespace hullfit
