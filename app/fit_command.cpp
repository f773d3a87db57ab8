// `hullfit fit`: fits each file and prints the result.
#include "app/commands.h"
#include "app/export_options.h"
#include "app/fit_options.h"
#include "core/fit/drawing.h"
#include "core/io/question_text.h"
#include "core/io/reading/table_reader.h"
#include "core/io/result_json.h"
#include "ui/report/data_notes.h"
#include "ui/report/text_summary.h"
#include "ui/report/wording.h"

namespace hullfit {
namespace {

struct FitCommandText {
    Q_DECLARE_TR_FUNCTIONS(FitCommand)
};

Project projectFromTable(const QString& file, const Arguments& arguments) {
    const auto table = std::make_shared<const Table>(readTableFile(file, readOptionsOf(arguments)));
    Project project;
    DocumentState& state = project.state;
    state.settings = withModelOption({}, arguments, *table);
    const GuessedRoles guess = guessRoles(*table, withRoleOptions({}, arguments), state.settings.model);
    // Before any error, which they may explain.
    printNotes(file, openNotes(table->notes + guess.notes, arguments.isSet("coverage")));
    Source source = Source::read(table, guess, withFitOptions({}, arguments).excluded);
    source.isFile = file != u"-";
    state.source = std::make_shared<const Source>(std::move(source));
    state.dropWhatModelLacks();
    return project;
}

void changeColumns(DocumentState& state, const Roles& roles, const Arguments& arguments) {
    const Source& old = *state.source;
    if (!state.edits->rows.empty()) {
        throw InputError(FitCommandText::tr("The project has edited rows, which other columns or bounds would "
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
            state.setVariableBound(requireVariable(state, text.section(u'=', 0, -2).trimmed()),
                                   text.section(u'=', -1));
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

[[noreturn]] void refuseObstacle(const QString& file, const Result& result, const Obstacle& obstacle) {
    QString message =
        QStringLiteral("%1: %2. %3")
            .arg(file, Wording::obstacleCause(result, obstacle), Wording::obstacleAdvice(result, obstacle));
    if (obstacle.cause == Obstacle::Cause::NeedsHeldValue) {
        message += u' ' + FitCommandText::tr("Use --at %1=VALUE.").arg(QString::fromStdString(obstacle.name));
    }
    throw InputError(message);
}

ExitStatus fitFile(const QString& file, const Arguments& arguments) {
    const Project opened = isProjectPath(file) ? readProjectFile(file) : projectFromTable(file, arguments);
    DocumentState state = opened.state;
    if (isProjectPath(file)) {
        applyRoleOptions(state, arguments);
    }
    checkNames(arguments, state);
    state.settings = withFitOptions(state.settings, arguments);
    renameHeldVariables(state, arguments);
    applyViewOptions(state, arguments);
    Scene scene(state);

    const Row rows = scene.measurements.size();
    if (const RowSet beyond = state.settings.excluded.without(RowSet::firstRows(rows)); !beyond.isEmpty()) {
        throw InputError(FitCommandText::tr("--exclude names row %1, but %2 has only %n row(s).", nullptr,
                                            static_cast<int>(rows))
                             .arg(QString::number(beyond.runs().back().last + 1), file));
    }
    if (isProjectPath(file)) {
        printNotes(file, state.notes());
    }
    if (scene.used.isEmpty()) {
        throw InputError(
            FitCommandText::tr("%1: no row is left to fit. Each is excluded, out of range or missing a value.")
                .arg(file));
    }
    printNotes(file, DataNotes::doubts(state));
    std::shared_ptr<Analysis> analysis;
    {
        ProgressLine line;
        analysis = std::make_shared<Analysis>(scene.measurements, state.settings, std::stop_token(),
                                              [&line](const Progress& progress) { line.show(progress); });
    }
    scene.analysis = analysis;
    Result& result = analysis->result;
    if (result.obstacle) {
        refuseObstacle(file, result, *result.obstacle);
    }
    // The text has this in its advice.
    if (const QString loose = Wording::looseParameters(result); arguments.wantsJson() && !loose.isEmpty()) {
        printNotes(file, {loose});
    }
    printResult(arguments.wantsJson()
                    ? resultToJson(file, state.source->roles, scene.measurements, scene.edited, result) + '\n'
                    : textSummary(file, scene).toStdString());
    if (exportsFigures(arguments) && (!result.model().isLine() || result.mixed)) {
        draw(result, {.pair = state.view.pair});
    }
    if (!writeExports(arguments, scene,
                      state.view == opened.state.view && state.settings.model == opened.state.settings.model
                          ? opened.frames
                          : Frames(),
                      isProjectPath(file) && state == opened.state ? file : QString())) {
        return ExitStatus::BadInput;
    }
    return arguments.isSet("check") && Wording::verdict(result) != Verdict::Consistent ? ExitStatus::CheckFailed
                                                                                       : ExitStatus::Ran;
}

} // namespace

ExitStatus runFit(const QStringList& commandLine) {
    Arguments arguments(
        QStringLiteral("fit"), FitCommandText::tr("FILE…"),
        FitCommandText::tr(
            "Finds every value of a model's parameters that the measurements and their error bounds\n"
            "allow, or proves that there is none and names the outliers."));
    addReadOptions(arguments);
    addRoleOptions(arguments);
    addFitOptions(arguments);
    arguments.add("check", {}, FitCommandText::tr("Exit with status 1 unless the data are consistent."));
    addExportOptions(arguments);
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    // A mistake in the options is reported once, before any file is read.
    withFitOptions({}, arguments);
    withRoleOptions({}, arguments);
    withModelOption({}, arguments, {});
    checkExportOptions(arguments);
    readOptionsOf(arguments);
    return forEachFile(arguments, [&arguments](const QString& file) { return fitFile(file, arguments); });
}

} // namespace hullfit
