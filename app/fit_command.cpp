// `hullfit fit`: fits each file and prints the result.
#include "app/commands.h"
#include "app/export_options.h"
#include "app/interruption.h"
#include "app/solving.h"
#include "core/output/result_json.h"
#include "core/output/text_summary.h"
#include "core/output/wording.h"
#include "core/text/thread_allowance.h"

namespace hullfit {
namespace {

struct FitCommandText {
    Q_DECLARE_TR_FUNCTIONS(FitCommand)
};

ExitStatus fitFiles(const QStringList& files, const Arguments& arguments) {
    const QString file = files.join(QStringLiteral(" + "));
    OpenedStudy input = openTogether(files, arguments, notesAbout(file));
    applyViewOptions(input.study, arguments);
    if (ThreadAllowance::limit() > 0) {
        input.study.settings.options.threads = ThreadAllowance::limit();
    }
    Scene scene(input.study);
    checkRows(file, scene, notesAbout(file));
    solveScene(file, scene, exportsFigures(arguments), exportsCorner(arguments));
    const Result& result = scene.analysis->result.asPosed();
    refuseObstacle(file, result);
    if (!scene.study.settings.compared.empty()) {
        const Interruption::Search search;
        scene.comparison = std::make_shared<const Comparison>(
            compareModels(scene.study, scene.study.settings.options.timeLimit - result.seconds, search.stop()));
    }
    // The text has this in its advice.
    if (const QString loose = Wording::looseParameters(scene.analysis->result);
        arguments.wantsJson() && !loose.isEmpty()) {
        printNotes(file, {loose});
    }
    printResult(arguments.wantsJson() ? resultToJson(file, scene) + '\n' : textSummary(file, scene).toStdString());
    if (!writeExports(arguments, scene, input.frames(), input.projectPath())) {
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
    using enum OptionGroup;
    arguments.addOptions({Reading, Columns, Model, Data, Knowledge, Fit, Questions});
    arguments.add("together", {},
                  FitCommandText::tr("The files are the data sets of one fit, each named by its file."));
    arguments.add("check", {}, FitCommandText::tr("Exit with status 1 unless the data are consistent."));
    addExportOptions(arguments);
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    // A mistake in the options is reported once, before any file is read.
    const ThreadAllowance allowance(withFitOptions({}, arguments).options.threads);
    withRoleOptions({}, arguments);
    withModelOption({}, arguments, {});
    checkExportOptions(arguments, arguments.operands());
    readOptionsOf(arguments);
    if (arguments.isSet("together") && !arguments.operands().isEmpty()) {
        return fitFiles(arguments.operands(), arguments);
    }
    // Exports take one file, and one file runs on this thread, where alone Qt may draw.
    return forEachFile(
        arguments, [&arguments](const QString& file) { return fitFiles({file}, arguments); },
        ThreadAllowance::threads());
}

} // namespace hullfit
