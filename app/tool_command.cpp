#include "app/tool_command.h"

#include "app/interruption.h"
#include "core/output/text_summary.h"
#include "core/output/tool_json.h"

namespace hullfit {
namespace {

struct ToolCommandText {
    Q_DECLARE_TR_FUNCTIONS(ToolCommand)
};

// A report covers the whole of a project, as it does in the window.
void prepareMeasurements(Tool tool, const OpenedStudy& input, const Arguments& arguments, Scene& scene) {
    const bool isNeeded = dependsOnFit(tool, scene.study.tools);
    const bool needsFit = isNeeded && tool == Tool::Budget;
    const bool reportsFit = arguments.isSet("report") && isProjectPath(input.file) && !scene.used.isEmpty();
    if (isNeeded) {
        checkRows(input.file, scene, notesAbout(input.file));
    }
    if (needsFit || reportsFit) {
        solveScene(input.file, scene, arguments.isSet("report"));
    }
    if (needsFit) {
        refuseObstacle(input.file, scene.analysis->result);
    }
}

ToolOutcome runWithProgress(Tool tool, const OpenedStudy& input, const Scene& scene) {
    ProgressLine line;
    const Interruption::Search search;
    return runToolOf(input, tool, scene,
                     RunControl(search.stop(), scene.study.settings.options.timeLimit,
                                [&line](const Progress& progress) { line.show(progress); }));
}

} // namespace

void addTimeLimitOption(Arguments& arguments) {
    const Option& option = Option::named("time-limit");
    arguments.add(option.name, option.shownValueName(), option.shownHelp());
}

OpenedStudy projectOperandOf(const Arguments& arguments) {
    const QStringList operands = arguments.operands();
    if (operands.size() > 1 || (operands.size() == 1 && !isProjectPath(operands.front()))) {
        throw InputError(ToolCommandText::tr("%1 is neither an option nor one .hullfit project.")
                             .arg(inQuotes(operands.join(u' '))));
    }
    return operands.isEmpty() ? OpenedStudy() : OpenedStudy::ofProject(operands.front());
}

ExitStatus runToolCommand(Tool tool, OpenedStudy input, const Arguments& arguments,
                          const std::function<void(const ToolOutcome&)>& check) {
    refuseUnusedTool(tool, input);
    applyViewOptions(input.study, arguments);
    arguments.forEach("time-limit", [&input](const QString& text) {
        input.study.settings.options.timeLimit = parsePositive(text);
    });
    Scene scene(input.study);
    prepareMeasurements(tool, input, arguments, scene);
    const auto outcome = std::make_shared<const ToolOutcome>(runWithProgress(tool, input, scene));
    if (check) {
        check(*outcome);
    }
    printResult(arguments.wantsJson() ? toolToJson(input.file, scene, *outcome) + '\n'
                                      : textSummary(input.file, scene, *outcome).toStdString());
    return writeExports(arguments, scene, input.frames(), input.projectPath(), outcome) ? ExitStatus::Ran
                                                                                        : ExitStatus::BadInput;
}

} // namespace hullfit
