// `hullfit fit`: fits each file and prints the result.
#include "app/commands.h"
#include "app/export_options.h"
#include "app/fit_options.h"
#include "core/io/reading/table_reader.h"
#include "core/io/result_json.h"
#include "ui/report/text_summary.h"

namespace hullfit {
namespace {

struct FitCommandText {
    Q_DECLARE_TR_FUNCTIONS(FitCommand)
};

Project projectFromTable(const QString& file, const Arguments& arguments) {
    const auto table = std::make_shared<const Table>(readTableFile(file, readOptionsOf(arguments)));
    const GuessedRoles guess = guessRoles(*table, withRoleOptions({}, arguments));
    // Before any error, which they may explain.
    printNotes(file, openNotes(table->notes + guess.notes, arguments.isSet("coverage")));
    Source source = Source::read(table, guess, withFitOptions({}, arguments).excluded);
    source.isFile = file != u"-";
    Project project;
    project.state.source = std::make_shared<const Source>(std::move(source));
    return project;
}

void applyRoleOptions(DocumentState& state, const Arguments& arguments) {
    const Source& old = *state.source;
    if (const Roles roles = withRoleOptions(old.roles, arguments); roles != old.roles) {
        if (!state.edits->rows.empty()) {
            throw InputError(FitCommandText::tr("The project has edited rows, which other columns or bounds would "
                                                "not reach. Use --scale, or revert the edits in the window."));
        }
        Source source = Source::read(old.table, guessRoles(*old.table, roles),
                                     withFitOptions(state.settings, arguments).excluded);
        source.isFile = old.isFile;
        state.source = std::make_shared<const Source>(std::move(source));
    }
}

ExitStatus fitFile(const QString& file, const Arguments& arguments) {
    const Project opened = isProjectPath(file) ? readProjectFile(file) : projectFromTable(file, arguments);
    DocumentState state = opened.state;
    if (isProjectPath(file)) {
        applyRoleOptions(state, arguments);
    }
    state.settings = withFitOptions(state.settings, arguments);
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
    {
        ProgressLine line;
        scene.analysis =
            std::make_shared<const Analysis>(scene.measurements, state.settings, std::stop_token(),
                                             [&line](const Progress& progress) { line.show(progress); });
    }
    const Result& result = scene.analysis->result;
    printResult(arguments.wantsJson()
                    ? resultToJson(file, state.source->roles, scene.measurements, scene.edited, result) + '\n'
                    : textSummary(file, scene).toStdString());
    if (!writeExports(arguments, scene, state.view == opened.state.view ? opened.frames : Frames(),
                      isProjectPath(file) && state == opened.state ? file : QString())) {
        return ExitStatus::BadInput;
    }
    return arguments.isSet("check") && result.verdict != Verdict::Consistent ? ExitStatus::CheckFailed
                                                                             : ExitStatus::Ran;
}

} // namespace

ExitStatus runFit(const QStringList& commandLine) {
    Arguments arguments(
        QStringLiteral("fit"), FitCommandText::tr("FILE…"),
        FitCommandText::tr("Finds every line y = a*x + b that the measurements and their error bounds allow,\n"
                           "or proves that there is none and names the outliers."));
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
    checkExportOptions(arguments);
    readOptionsOf(arguments);
    return forEachFile(arguments, [&arguments](const QString& file) { return fitFile(file, arguments); });
}

} // namespace hullfit
