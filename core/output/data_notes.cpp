#include "core/output/data_notes.h"

#include "core/formula/algebra.h"
#include "core/study/knowledge.h"
#include "core/study/question_text.h"
#include "core/table/roles/computed_columns.h"

#include "core/study/error_kinds.h"
#include "core/study/peak_quantities.h"
#include "core/table/roles/model_lines.h"
#include "core/table/roles/noise_roles.h"
#include <QFileInfo>

namespace hullfit {
namespace {

// One that no formula names is no assumption.
std::vector<KnownConstant> constantsInUse(const Study& study) {
    std::vector<KnownConstant> constants = study.settings.constants;
    if (constants.empty()) {
        return constants;
    }
    std::vector<Formula> formulas{ModelLines(QString::fromStdString(study.model()->text)).formula()};
    for (const QString& relation : study.settings.relations) {
        std::ranges::move(parseRelations(relation), std::back_inserter(formulas));
    }
    for (const Derivation& derivation : study.settings.options.derivations) {
        formulas.push_back(parseFormula(withNamesWrittenOut(derivation.formula, *study.model())));
    }
    for (const Column& column : study.source->table->columns) {
        if (column.origin && !study.source->roles.constants.empty()) {
            formulas.push_back(parseFormula(column.origin->formula.toStdString()));
        }
    }
    std::erase_if(constants, [&formulas](const KnownConstant& constant) {
        return std::ranges::none_of(formulas, [&constant](const Formula& formula) {
            return std::ranges::count(formula.symbols, constant.name, &Symbol::name) > 0;
        });
    });
    return constants;
}

} // namespace

QString DataNotes::name(const Study& study) {
    const QString& source = study.source->table->source;
    if (source.isEmpty()) {
        return tr("Untitled");
    }
    // The names of the examples and of pasted data are stored in English.
    return study.source->isFile ? QFileInfo(source).fileName()
                                : QCoreApplication::translate("Examples", source.toUtf8().constData());
}

QString DataNotes::format(const Table& table) {
    const TableFormat& format = table.format;
    const QString start = table.hasHeader ? tr("header on line %1").arg(format.firstLine)
                                          : tr("no header, data from line %1").arg(format.firstLine);
    if (!format.sheets.isEmpty()) {
        return tr("Sheet %1, %2").arg(inQuotes(format.sheet), start);
    }
    return tr("Encoding %1, separator %2, %3, %4")
        .arg(format.encoding, nameOfSeparator(format.separator),
             format.decimal == ',' ? tr("decimal comma") : tr("decimal point"), start);
}

QStringList DataNotes::columns(const Scene& scene) {
    const Source& source = *scene.study.source;
    if (source.table->columns.empty()) {
        return {};
    }
    const Table& table = *source.table;
    const std::shared_ptr<const Model> model = scene.study.model();
    QStringList parts;
    for (std::size_t i = 0; i < model->variables.size(); ++i) {
        const AxisRoles& roles = source.roles.variable(i);
        if (roles.column != kRowNumbers || uses(model->formula, model->size() + i)) {
            // A variable that goes by its column's name needs no other, unless it is x.
            const bool isX = i == 0 && (!model->hasSeveralVariables() || model->variables[0] == "x");
            parts << tr("%1 is %2")
                         .arg(isX ? QStringLiteral("x") : QString::fromStdString(model->variables[i]),
                              describeBesideNoise(table, source.roles, roles));
        }
    }
    const AxisRoles y = source.roles.levels.empty() ? source.roles.y : limitsOfY(table, source.roles);
    parts << tr("y is %1").arg(describeBesideNoise(table, source.roles, y, true));
    if (model->dataSets) {
        parts << tr("%n data set(s) by %1", nullptr, static_cast<int>(model->dataSetCount()))
                     .arg(inQuotes(source.roles.group));
    }
    if (table.withoutComputed) {
        const Recipe recipe = Recipe::of(table, source.roles);
        for (const Recipe::Entry& entry : recipe.entries) {
            if (entry.role.name != entry.role.formula) {
                parts << entry.role.name + QStringLiteral(" = ") + entry.role.formula;
            }
        }
        QStringList sources;
        for (const AxisRoles& roles : recipe.sources) {
            sources << describeBesideNoise(table, source.roles, roles, source.measurements.lacksErrorsOfY);
        }
        parts << tr("computed from %1").arg(sources.join(QStringLiteral(", ")));
    }
    return parts;
}

QString DataNotes::noiseOfY(const Scene& scene) {
    const NoiseOfY noise = NoiseOfY::parse(*scene.study.source->table, scene.study.source->roles.sigmaY);
    if (scene.measurements.lacksErrorsOfY) {
        return tr("No errors of y are given, so its noise is estimated from the scatter about the fit");
    }
    if (noise.kind == Noise::Counts) {
        return tr("Each y is a Poisson count");
    }
    if (noise.kind == Noise::Scatter) {
        return noise.sigma.isEmpty()
                   ? tr("The noise of y is estimated from the scatter about the fit")
                   : tr("The noise of y is in proportion to %1, and is estimated from the scatter about the fit")
                         .arg(noise.sigma);
    }
    return (scene.measurements.y.summary().hasWidth && scene.study.settings.found.hasLimits
                ? tr("Beside its bounded error, y has a Gaussian random error with σ = %1")
                : tr("y has a Gaussian random error with σ = %1"))
        .arg(noise.sigma);
}

QStringList DataNotes::noise(const Scene& scene) {
    const Measurements& measurements = scene.measurements;
    const Roles& roles = scene.study.source->roles;
    const Table& table = *scene.study.source->table;
    QStringList lines = measurements.noise ? QStringList(noiseOfY(scene)) : QStringList();
    QStringList deviations;
    QStringList replaced;
    for (std::size_t input = 0; input < measurements.inputs(); ++input) {
        const QString& name = measurements.quantityOf(input).name;
        if (measurements.furtherSigmas.contains(input)) {
            lines << tr("%1 has a Gaussian random error with σ = %2")
                         .arg(name,
                              input == 1 ? roles.sigmaX : sigmaOfColumn(table, roles, table.findColumn(name)));
        }
        if (scene.study.settings.isNoise(input) && measurements.hasOwnBounds(input)) {
            (measurements.noise && measurements.feedsOnlyY(input) ? replaced : deviations) << name;
        }
    }
    if (!deviations.isEmpty()) {
        lines << tr("The ± values of %1 are standard deviations of Gaussian random errors")
                     .arg(deviations.join(QStringLiteral(", ")));
    }
    if (!replaced.isEmpty()) {
        lines
            << tr("The noise of y replaces the standard deviations of %1").arg(replaced.join(QStringLiteral(", ")));
    }
    return lines;
}

QStringList DataNotes::levels(const Study& study) {
    const Roles& roles = study.source->roles;
    QStringList lines;
    QStringList levels;
    for (const LevelRole& level : roles.levels) {
        levels << tr("± %1 with %2 confidence").arg(level.second, confidenceToPercent(level.first));
    }
    if (!levels.isEmpty()) {
        lines << tr("Nested bounds of y: %1").arg(levels.join(QStringLiteral(", ")));
    }
    return lines;
}

QStringList DataNotes::doubts(const Study& study) {
    const std::shared_ptr<const Model> model = study.model();
    QStringList lines;
    bool usesVariable = false;
    for (std::size_t i = 0; i < model->variables.size() && !model->isLine(); ++i) {
        if (!uses(model->formula, model->size() + i)) {
            continue;
        }
        usesVariable = true;
        if (const TimeKind time = study.variableQuantity(i).time; time != TimeKind::None) {
            const Interval values = study.asRead().variable(i).summary().centres;
            lines << (time == TimeKind::Date
                          ? tr("In the model, %1 is in seconds since 1970. To count from the "
                               "earliest row, write (%1 - %2) in a formula.")
                          : tr("In the model, %1 is in seconds since midnight. To count from the "
                               "earliest row, write (%1 - %2) in a formula."))
                         .arg(QString::fromStdString(model->variables[i]),
                              toQString(Decimal::roundedAt(values.isEmpty() ? 0 : std::floor(values.lo), 0)));
        }
    }
    std::map<std::size_t, int> usesOfSource;
    for (const Provenance& axis : study.asRead().provenance) {
        for (const std::size_t input : axis.formula ? axis.formula->inputs() : std::vector<std::size_t>()) {
            ++usesOfSource[input];
        }
        if (axis.source) {
            ++usesOfSource[*axis.source];
        }
    }
    for (const auto& [source, count] : usesOfSource) {
        if (const ReadColumn& column = study.asRead().sources[source];
            count > 1 && column.readings.summary().hasWidth &&
            !study.settings.isNoise(study.asRead().axes() + source)) {
            lines << tr("%1 enters both x and y, whose errors are taken as if it did not. The ranges hold, but may "
                        "be "
                        "wider than they need be, and the tolerable and controllable sets mean nothing.")
                         .arg(inQuotes(column.quantity.name));
        }
    }
    constexpr std::size_t kLongestSymbol = 3;
    if (model->formula.steps.size() == 1 && model->kind == Model::Kind::Typed && model->size() == 1 &&
        model->parameters[0].size() > kLongestSymbol) {
        QStringList names;
        std::ranges::transform(modelPresets(), std::back_inserter(names), &ModelPreset::name);
        lines << tr("%1 is no preset, and is fitted as a constant. The presets are: %2.")
                     .arg(inQuotes(QString::fromStdString(model->parameters[0])), names.join(QStringLiteral(", ")));
    }
    const auto raisesE = [&steps = model->formula.steps, e = model->findParameter("e")](const Step& step) {
        return (step.operation == Operation::Power || step.operation == Operation::FixedPower) &&
               steps[step.left].operation == Operation::Symbol && steps[step.left].left == e;
    };
    if (std::ranges::any_of(model->formula.steps, raisesE)) {
        lines << tr("e is fitted like any other parameter. For the exponential function, write exp(…).");
    }
    if (!usesVariable && model->plain().kind == Model::Kind::Typed) {
        lines << tr("The formula uses neither x nor a column, so it is a constant. A column's name must match "
                    "exactly, capitals too; any other name is a parameter.");
    }
    return lines;
}

QStringList DataNotes::changes(const Scene& scene) {
    QStringList lines;
    const auto add = [&lines](const QString& text, const RowSet& rows) {
        if (!rows.isEmpty()) {
            lines << text.arg(rows.toDisplayString());
        }
    };
    const RowSet read = RowSet::firstRows(scene.study.asRead().size());
    add(tr("Rows skipped for a missing value: %1"), scene.measurements.skipped);
    if (!read.isEmpty()) {
        add(tr("Edited rows: %1"), scene.edited.common(read));
        add(tr("Added rows: %1"), scene.edited.without(read));
        add(tr("Deleted rows: %1"), scene.measurements.deleted.common(read));
    }
    return lines;
}

QString DataNotes::beyondDrawing(const Scene& scene) {
    const auto isBeyond = [](const Readings& readings) {
        const Interval centres = readings.summary().centres;
        const double size = centres.isEmpty() ? 0 : std::max(-centres.lo, centres.hi);
        return size > kLargestDrawn || (size > 0 && size < 1 / kLargestDrawn);
    };
    return isBeyond(scene.measurements.x) || isBeyond(scene.measurements.y)
               ? tr("Values above 1e240 or below 1e-240 cannot be drawn. Use another unit.")
               : QString();
}

QStringList DataNotes::settings(const Scene& scene) {
    const FitSettings& settings = scene.study.settings;
    QStringList lines = noise(scene) + levels(scene.study);
    if (const RowSet excluded = settings.excluded.common(scene.rows()); !excluded.isEmpty()) {
        lines << tr("Excluded rows: %1").arg(excluded.toDisplayString());
    }
    if (!settings.xRange.isWhole()) {
        lines << tr("Only rows with x from %1 to %2 are used")
                     .arg(scene.study.xQuantity().format(settings.xRange.lo),
                          scene.study.xQuantity().format(settings.xRange.hi));
    }
    for (const QString& condition : settings.where) {
        lines << tr("Only rows where %1 are used").arg(condition);
    }
    if (settings.found.coverage && settings.scale >= Decimal(1)) {
        lines << tr("The ± values are standard deviations, and are all to hold with %1 confidence")
                     .arg(confidenceToPercent(settings.found.coverage->confidence));
    } else if (settings.coverageFactor() || (scene.measurements.leastSigmas() && settings.found.isNoise.empty())) {
        lines << tr("The bounds are multiples of standard deviations, which an error may exceed");
    }
    for (const auto& [letter, error] : {std::pair(u'x', settings.sharedX), std::pair(u'y', settings.sharedY)}) {
        if (!error.isZero()) {
            lines << tr("All rows share an error in %1 of up to ± %2")
                         .arg(QChar(letter))
                         .arg(sharedErrorToString(error));
        }
    }
    for (const auto& [name, range] : constantsInUse(scene.study)) {
        lines << (range.isPoint()
                      ? tr("The constant %1 is %2").arg(QString::fromStdString(name), toQString(range.lo))
                      : tr("The constant %1 lies between %2 and %3")
                            .arg(QString::fromStdString(name), toQString(range.lo), toQString(range.hi)));
    }
    for (const QString& relation : settings.relations) {
        lines << tr("The parameters are taken to obey %1").arg(relation);
    }
    if (settings.factor() != Decimal(1)) {
        lines << (settings.found.hasNoise ? tr("Every half-width, but not σ, is multiplied by %1")
                                          : tr("Every half-width is multiplied by %1"))
                     .arg(toQString(settings.factor().trimmed()));
    }
    const std::shared_ptr<const Model> model = scene.study.model();
    for (const std::string& parameter : model->parameters) {
        const QString name = QString::fromStdString(parameter);
        const DecimalRange range = settings.boundOf(name);
        if (range.isPoint()) {
            lines << tr("%1 is fixed at %2").arg(name, toQString(range.lo));
        } else if (range.lo.isInfinite() != range.hi.isInfinite()) {
            lines << (range.hi.isInfinite() ? tr("%1 is taken to be at least %2").arg(name, toQString(range.lo))
                                            : tr("%1 is taken to be at most %2").arg(name, toQString(range.hi)));
        } else if (!range.isWhole()) {
            lines << tr("%1 is taken to lie between %2 and %3").arg(name, toQString(range.lo), toQString(range.hi));
        }
        if (const DecimalRange prior = settings.priorOf(name); prior != range) {
            lines
                << tr("%1 is assumed to lie between %2 and %3").arg(name, toQString(prior.lo), toQString(prior.hi));
        }
    }
    return lines;
}

QStringList DataNotes::settings(Scene scene, Tool tool) {
    if (tool == Tool::Sample) {
        scene.study.settings = withLimitsOnly(scene.measurements, scene.study.settings);
    }
    return settings(scene);
}

QString DataNotes::adjustments(const Scene& scene) {
    QStringList parts;
    const Row leftOut = scene.unused().size() +
                        scene.measurements.deleted.common(RowSet::firstRows(scene.study.asRead().size())).size();
    if (leftOut > 0) {
        parts << tr("%n row(s) left out", nullptr, static_cast<int>(leftOut));
    }
    if (!scene.edited.isEmpty()) {
        parts << tr("%n row(s) edited", nullptr, static_cast<int>(scene.edited.size()));
    }
    const FitSettings& settings = scene.study.settings;
    if (settings.found.coverage ? settings.scale != Decimal(1) : settings.factor() != Decimal(1)) {
        parts << tr("all bounds × %1").arg(toQString(scene.study.settings.factor().trimmed()));
    }
    return parts.isEmpty() ? QString() : tr("With %1.").arg(parts.join(QStringLiteral(", ")));
}

} // namespace hullfit
