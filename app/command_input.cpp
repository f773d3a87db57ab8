#include "app/command_input.h"

#include "app/commands.h"
#include "app/fit_options.h"
#include "app/interruption.h"
#include "core/fit/drawing.h"
#include "core/io/question_text.h"
#include "core/io/reading/table_reader.h"
#include "core/io/tool_text.h"
#include "ui/report/command_line.h"
#include "ui/wording/data_notes.h"
#include "ui/wording/wording.h"

namespace hullfit {
namespace {

struct CommandInputText {
    Q_DECLARE_TR_FUNCTIONS(FitCommand)
};

Project projectFromTable(const QString& file, const Arguments& arguments) {
    const auto table = std::make_shared<const Table>(readTableFile(file, readOptionsOf(arguments)));
    Project project;
    DocumentState& state = project.state;
    state.settings = withModelOption({}, arguments, *table);
    const GuessedRoles guess = guessRoles(*table, withRoleOptions({}, arguments), state.settings.model);
    // Before any error, which they may explain.
    printNotes(file, (table->notes + guess.notes).stillOpen(arguments.isSet("coverage")).shown());
    Source source = Source::read(table, guess, withFitOptions({}, arguments).excluded);
    source.isFile = file != u"-";
    state.source = std::make_shared<const Source>(std::move(source));
    state.dropWhatModelLacks();
    return project;
}

void changeColumns(DocumentState& state, const Roles& roles, const Arguments& arguments) {
    const Source& old = *state.source;
    if (!state.edits->rows.empty()) {
        throw InputError(CommandInputText::tr("The project has edited rows, which other columns or bounds would "
                                              "not reach. Use --scale, or revert the edits in the window."));
    }
    state.settings = withModelOption(state.settings, arguments, *old.table);
    Source source = Source::read(old.table, guessRoles(*old.table, roles, state.settings.model),
                                 withFitOptions(state.settings, arguments).excluded);
    source.isFile = old.isFile;
    state.source = std::make_shared<const Source>(std::move(source));
    state.dropWhatModelLacks();
}

void applyRoleOptions(DocumentState& state, const Arguments& arguments) {
    const Roles old = state.source->roles;
    const Roles roles = withRoleOptions(old, arguments);
    if (roles.x != old.x || roles.y != old.y) {
        changeColumns(state, roles, arguments);
        return;
    }
    if (arguments.isSet("model")) {
        state.setModel(arguments.value("model"));
    }
    arguments.forEach("dx", [&state](const QString& text) {
        if (text.contains(u'=')) {
            state.setVariableBound(requireVariable(state, assignedName(text)), text.section(u'=', -1));
        }
    });
    state.setSigma(roles.sigmaY);
    state.setLevels(roles.levels);
}

// A variable can be held by any name of its column, and the solver knows only the formula's.
void renameHeldVariables(DocumentState& state, const Arguments& arguments) {
    arguments.forEach("at", [&state](const QString& text) {
        const auto [name, value] = parseHeldValue(text);
        const std::size_t variable = requireVariable(state, QString::fromStdString(name));
        state.settings.options.heldAt.erase(name);
        state.settings.options.heldAt[state.model()->variables[variable]] = value;
    });
}

} // namespace

CommandInput CommandInput::ofProject(const QString& path) {
    const Project project = readProjectFile(path);
    return {path, project, project.state};
}

Frames CommandInput::frames() const {
    return state.view == opened.state.view && state.settings.model == opened.state.settings.model ? opened.frames
                                                                                                  : Frames();
}

QString CommandInput::projectPath() const {
    return isProjectPath(file) && state == opened.state ? file : QString();
}

CommandInput openForFit(const QString& file, const Arguments& arguments) {
    CommandInput input{file, isProjectPath(file) ? readProjectFile(file) : projectFromTable(file, arguments)};
    DocumentState& state = input.state = input.opened.state;
    if (isProjectPath(file)) {
        applyRoleOptions(state, arguments);
    }
    checkNames(arguments, state);
    state.settings = withFitOptions(state.settings, arguments);
    renameHeldVariables(state, arguments);
    return input;
}

void borrowOptionsOfReadings(Arguments& arguments) {
    for (const auto add : {addReadOptions, addRoleOptions, addFitOptions}) {
        arguments.borrow(add, [names = optionsOfReadings()](const QString& name) { return names.contains(name); });
    }
}

CommandInput openForReadings(const QString& file, const Arguments& arguments, bool mayBeExact) {
    if (isProjectPath(file)) {
        return openForFit(file, arguments);
    }
    const auto table = std::make_shared<const Table>(readTableFile(file, readOptionsOf(arguments)));
    GuessedRoles guess = guessRolesOfReadings(*table, withRoleOptions({}, arguments),
                                              arguments.isSet("x") || arguments.isSet("range"));
    printNotes(file, (table->notes + guess.notes).stillOpen(arguments.isSet("coverage")).shown());
    guess.roles = mayBeExact ? withExactDefault(*table, guess.roles) : guess.roles;
    CommandInput input{file};
    input.state.settings = withFitOptions({.model = QStringLiteral("constant")}, arguments);
    Source source = Source::read(table, guess, input.state.settings.excluded);
    source.isFile = file != u"-";
    input.state.source = std::make_shared<const Source>(std::move(source));
    input.state.dropWhatModelLacks();
    return input;
}

void checkRows(const QString& file, const Scene& scene) {
    const Row rows = scene.measurements.size();
    if (const RowSet beyond = scene.state.settings.excluded.without(RowSet::firstRows(rows)); !beyond.isEmpty()) {
        throw InputError(CommandInputText::tr("--exclude names row %1, but %2 has only %n row(s).", nullptr,
                                              static_cast<int>(rows))
                             .arg(QString::number(beyond.runs().back().last + 1), file));
    }
    if (isProjectPath(file)) {
        printNotes(file, scene.state.notes());
    }
    if (scene.rows().isEmpty()) {
        throw InputError(CommandInputText::tr("%1 has no measurements.").arg(file));
    }
    if (scene.used.isEmpty()) {
        throw InputError(
            CommandInputText::tr("%1: no row is left. Each is excluded, out of range or missing a value.")
                .arg(file));
    }
}

void solveScene(const QString& file, Scene& scene, bool draws) {
    printNotes(file, DataNotes::doubts(scene.state));
    if (const QString note = DataNotes::beyondDrawing(scene); draws && !note.isEmpty()) {
        printNotes(file, {note});
    }
    ProgressLine line;
    const Interruption::Search search;
    const auto analysis = std::make_shared<Analysis>(scene.measurements, scene.state.settings, search.stop(),
                                                     [&line](const Progress& progress) { line.show(progress); });
    Result& result = analysis->result;
    if (draws && !result.obstacle && (!result.model().isLine() || result.mixed)) {
        draw(result,
             {.pair = scene.state.view.pair,
              .seconds = secondsToDraw(result, scene.state.settings.options.timeLimit)},
             search.stop());
    }
    scene.analysis = analysis;
}

void refuseObstacle(const QString& file, const Result& result) {
    if (!result.obstacle) {
        return;
    }
    const Obstacle& obstacle = *result.obstacle;
    QString message =
        QStringLiteral("%1: %2. %3")
            .arg(file, Wording::obstacleCause(result, obstacle), Wording::obstacleAdvice(result, obstacle));
    if (obstacle.cause == Obstacle::Cause::NeedsHeldValue) {
        message += u' ' + CommandInputText::tr("Use --at %1=VALUE.").arg(QString::fromStdString(obstacle.name));
    }
    throw InputError(message);
}

} // namespace hullfit
