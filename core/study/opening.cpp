#include "core/study/opening.h"

#include "core/study/knowledge.h"
#include "core/study/question_text.h"
#include "core/study/tool_text.h"
#include "core/table/roles/computed_columns.h"
#include "core/table/roles/noise_roles.h"

namespace hullfit {
namespace {

struct OpeningText {
    Q_DECLARE_TR_FUNCTIONS(FitCommand)
};

Table readDataSets(const QStringList& files, const Roles& roles, const OptionValues& given, const Tables& named) {
    if (int{given.isSet("together")} + int{given.isSet("also-y")} + int{given.isSet("group")} > 1) {
        throw InputError(OpeningText::tr("Data sets come from only one of --group, --together and --also-y."));
    }
    std::vector<Table> tables;
    for (const QString& file : files) {
        tables.push_back(named.read(file, readOptionsOf(given)));
    }
    if (given.isSet("also-y")) {
        return stackedColumns(tables.front(), roles, withOptions({}, given, {OptionGroup::Columns}).furtherY);
    }
    return given.isSet("together") ? stackedTables(tables) : std::move(tables.front());
}

Project projectFromTable(const QStringList& files, const OptionValues& given, const NoteListener& tell,
                         const Tables& tables) {
    Roles roles = withRoleOptions({}, given);
    const auto table =
        withComputedColumns(std::make_shared<const Table>(readDataSets(files, roles, given, tables)), roles);
    Project project;
    Study& study = project.study;
    study.settings = withSettingsOf(*table, withModelOption({}, given, *table));
    const GuessedRoles guess = guessRoles(*table, roles, study.settings.model);
    // Before any error, which they may explain.
    tell((table->notes + guess.notes).shown());
    Source source = Source::read(table, guess, forgivenRows(table, withFitOptions({}, given)));
    source.isFile = tables.isFile(files.front()) && table->dataSetColumn.isEmpty();
    study.source = std::make_shared<const Source>(std::move(source));
    study.dropWhatModelLacks();
    return project;
}

void changeColumnsByOptions(Study& study, Roles roles, const OptionValues& given) {
    const Source& old = *study.source;
    if (!study.edits->rows.empty()) {
        throw InputError(OpeningText::tr("The project has edited rows, which other columns or bounds would "
                                         "not reach. Use --scale, or revert the edits in the window."));
    }
    const std::shared_ptr<const Table> table = withComputedColumns(old.table, roles);
    study.settings = withModelOption(study.settings, given, *table);
    Source source = Source::read(table, guessRoles(*table, roles, study.settings.model),
                                 forgivenRows(table, withFitOptions(study.settings, given)));
    source.isFile = old.isFile;
    study.source = std::make_shared<const Source>(std::move(source));
    study.dropWhatModelLacks();
}

void applyRoleOptions(Study& study, const OptionValues& given) {
    Roles old = study.source->roles;
    const bool usesConstants = !old.constants.empty();
    old.constants = study.settings.constants;
    const Roles roles = withRoleOptions(old, given);
    if (roles.x != old.x || roles.y != old.y || roles.computed != old.computed || roles.errors != old.errors ||
        (usesConstants && roles.constants != old.constants)) {
        changeColumnsByOptions(study, roles, given);
        return;
    }
    if (given.isSet("model")) {
        study.setModel(given.value("model"));
    }
    given.forEach("dx", [&study](const QString& text) {
        if (text.contains(u'=')) {
            study.setVariableBound(requireVariable(study, assignedName(text)), text.section(u'=', -1));
        }
    });
    study.setGroup(roles.group);
    study.setNoise(roles.sigmaY, roles.sigmaX, roles.sigmas);
    study.setLevels(roles.levels);
}

// A variable can be held by any name of its column, and the solver knows only the formula's.
void renameHeldVariables(Study& study, const OptionValues& given) {
    given.forEach("at", [&study](const QString& text) {
        const auto [name, value] = parseHeldValue(text);
        const std::size_t variable = requireVariable(study, QString::fromStdString(name));
        study.settings.options.heldAt.erase(name);
        study.settings.options.heldAt[study.model()->variables[variable]] = value;
    });
}

void requireBoundOfY(const Table& table, const Roles& roles) {
    if (!lacksErrorsOfY(table, roles)) {
        return;
    }
    throw InputError(
        table.isComputed(roles.y.column)
            ? OpeningText::tr("%1 gives no bound for the columns that y is computed from. Give one with "
                              "--error NAME=BOUND.")
                  .arg(table.source)
            : OpeningText::tr(
                  "%1 gives no bound for the error of y. Give one with --dy: a number such as --dy 0.1, a "
                  "column, a formula such as --dy 0.01+2%, or --dy digits. The columns are %2.")
                  .arg(table.source, table.listOfColumns()));
}

// A column that is given takes none of the old column's bounds.
AxisRoles merged(const AxisRoles& old, AxisRoles given) {
    if (!given.column.isEmpty()) {
        return given;
    }
    given.column = old.column;
    return given.hasBound() ? given : old;
}

} // namespace

ReadOptions readOptionsOf(const OptionValues& given) {
    const ReadOptions options = withOptions({}, given, {OptionGroup::Reading}).reading;
    options.check();
    return options;
}

Roles withRoleOptions(Roles roles, const OptionValues& given) {
    const Roles named = withOptions({}, given, {OptionGroup::Columns}).roles;
    for (const ComputedRole& computed : named.computed) {
        std::erase_if(roles.computed, [&](const ComputedRole& old) {
            return old.name == computed.name && std::ranges::count(named.computed, old) == 0;
        });
        if (std::ranges::count(roles.computed, computed) == 0) {
            roles.computed.push_back(computed);
        }
    }
    for (const AxisRoles& error : named.errors) {
        std::erase_if(roles.errors, [&error](const AxisRoles& old) { return old.column == error.column; });
        roles.errors.push_back(error);
        roles.forgetBoundOf(error.column);
    }
    roles.x = merged(roles.x, named.x);
    roles.y = merged(roles.y, named.y);
    // The first entry for a column counts.
    const std::vector<AxisRoles> lastFirst(named.others.rbegin(), named.others.rend());
    for (const AxisRoles& other : lastFirst) {
        other.column == u"x" ? void(roles.x = {roles.x.column, other.bound})
                             : void(roles.others.insert(roles.others.begin(), other));
    }
    roles.constants =
        withOptions({.study = {.settings = {.constants = roles.constants}}}, given, {OptionGroup::Knowledge})
            .study.settings.constants;
    roles.group = named.group.isEmpty() ? roles.group : named.group;
    for (const AxisRoles& sigma : named.sigmas) {
        std::erase_if(roles.sigmas, [&sigma](const AxisRoles& old) { return old.column == sigma.column; });
        roles.sigmas.push_back(sigma);
        roles.sigmaY = sigma.column == roles.y.column ? QString() : roles.sigmaY;
        roles.sigmaX = sigma.column == roles.x.column ? QString() : roles.sigmaX;
    }
    roles.sigmaY = named.sigmaY.isEmpty() ? roles.sigmaY : named.sigmaY;
    roles.sigmaX = named.sigmaX.isEmpty() ? roles.sigmaX : named.sigmaX;
    roles.levels = named.levels.empty() ? roles.levels : named.levels;
    return roles;
}

FitSettings withFitOptions(const FitSettings& settings, const OptionValues& given) {
    using enum OptionGroup;
    return withOptions({.study = {.settings = settings}}, given, {Data, Knowledge, Fit, Questions}).study.settings;
}

FitSettings withModelOption(FitSettings settings, const OptionValues& given, const Table& table) {
    settings = withOptions({.study = {.settings = settings}}, given, {OptionGroup::Model}).study.settings;
    if (const auto preset = given.isSet("model") ? findPreset(settings.model, table) : std::nullopt) {
        settings.model = preset->text;
        settings.bounds.insert(preset->bounds.begin(), preset->bounds.end());
    }
    return settings;
}

OpenedStudy OpenedStudy::ofProject(const QString& path) {
    const Project project = readProjectFile(path);
    return {path, project, project.study};
}

Frames OpenedStudy::frames() const {
    const Study& saved = opened.study;
    return study.view == saved.view && study.settings.model == saved.settings.model &&
                   study.style.hasSameAxes(saved.style)
               ? opened.frames
               : Frames();
}

QString OpenedStudy::projectPath() const {
    return isProjectPath(file) && study == opened.study ? file : QString();
}

OpenedStudy openForFit(const QString& file, const OptionValues& given, const NoteListener& tell,
                       const Tables& tables) {
    return openTogether({file}, given, tell, tables);
}

OpenedStudy openTogether(const QStringList& files, const OptionValues& given, const NoteListener& tell,
                         const Tables& tables) {
    const QString& file = files.front();
    if ((given.isSet("together") || given.isSet("also-y")) && std::ranges::any_of(files, isProjectPath)) {
        throw InputError(
            OpeningText::tr("--together and --also-y take tables. A project has its data sets already."));
    }
    OpenedStudy input{file,
                      isProjectPath(file) ? readProjectFile(file) : projectFromTable(files, given, tell, tables)};
    Study& study = input.study = input.opened.study;
    if (isProjectPath(file)) {
        applyRoleOptions(study, given);
    }
    tell(notesOnRepeats(given));
    study.settings = withFitOptions(study.settings, given);
    for (const Option& option : Option::all()) {
        given.forEach(option.name, [&](const QString& text) { option.check ? option.check(text, study) : void(); });
    }
    renameHeldVariables(study, given);
    return input;
}

OpenedStudy openForReadings(const QString& file, const OptionValues& given, bool mayBeExact,
                            const NoteListener& tell, const Tables& tables) {
    if (isProjectPath(file)) {
        return openForFit(file, given, tell);
    }
    Roles roles = withRoleOptions({}, given);
    const auto table =
        withComputedColumns(std::make_shared<const Table>(tables.read(file, readOptionsOf(given))), roles);
    GuessedRoles guess = guessRolesOfReadings(*table, roles, given.isSet("x") || given.isSet("range"));
    tell((table->notes + guess.notes).shown());
    guess.roles = mayBeExact ? withExactDefault(*table, guess.roles) : guess.roles;
    requireBoundOfY(*table, guess.roles);
    OpenedStudy input{file};
    input.study.settings = withFitOptions(withSettingsOf(*table, {.model = QStringLiteral("constant")}), given);
    Source source = Source::read(table, guess, forgivenRows(table, input.study.settings));
    source.isFile = tables.isFile(file);
    input.study.source = std::make_shared<const Source>(std::move(source));
    input.study.dropWhatModelLacks();
    return input;
}

OpenedTable openTable(const QString& file, const OptionValues& given, const Tables& tables) {
    const Study stored = isProjectPath(file) ? readProjectFile(file).study : Study();
    Roles roles = withRoleOptions(stored.source->roles, given);
    const auto table = withComputedColumns(
        isProjectPath(file) ? stored.source->table
                            : std::make_shared<const Table>(tables.read(file, readOptionsOf(given))),
        roles);
    return {table, guessRoles(*table, roles, withModelOption(stored.settings, given, *table).model)};
}

void checkRows(const QString& file, const Scene& scene, const NoteListener& tell) {
    const Row rows = scene.measurements.size();
    if (const RowSet beyond = scene.study.settings.excluded.without(RowSet::firstRows(rows)); !beyond.isEmpty()) {
        throw InputError(
            OpeningText::tr("--exclude names row %1, but %2 has only %n row(s).", nullptr, static_cast<int>(rows))
                .arg(QString::number(beyond.runs().back().last + 1), file));
    }
    if (isProjectPath(file)) {
        tell(scene.study.notes());
    }
    if (scene.rows().isEmpty()) {
        throw InputError(OpeningText::tr("%1 has no measurements.").arg(file));
    }
    // Those of a project have not been checked yet.
    for (const QString& condition : scene.study.settings.where) {
        checkRowCondition(condition, scene.measurements);
    }
    if (scene.used.isEmpty() && !scene.study.settings.where.empty()) {
        throw InputError(OpeningText::tr("%1: no row is left. Each fails a condition, or is excluded, out of range "
                                         "or missing a value.")
                             .arg(file));
    }
    if (scene.used.isEmpty()) {
        throw InputError(
            OpeningText::tr("%1: no row is left. Each is excluded, out of range or missing a value.").arg(file));
    }
}

} // namespace hullfit
