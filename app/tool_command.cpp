#include "app/tool_command.h"

#include "app/interruption.h"
#include "core/output/data_notes.h"
#include "core/output/text_summary.h"
#include "core/output/tool_json.h"
#include "core/output/tool_wording.h"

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
    try {
        return runTool(tool, scene,
                       RunControl(search.stop(), scene.study.settings.options.timeLimit,
                                  [&line](const Progress& progress) { line.show(progress); }));
    } catch (const EntryMistake& mistake) {
        if (input.projectPath().isEmpty() && tool != Tool::Location) {
            throw;
        }
        throw InputError(input.file + QStringLiteral(": ") + mistake.message());
    }
}

// A measurement must never be left out or changed unnoticed.
QString notesOnMeasurements(Tool tool, const OpenedStudy& input, const Scene& scene) {
    if (!dependsOnFit(tool, scene.study.tools)) {
        return {};
    }
    const QStringList columns = DataNotes::columns(scene);
    QStringList lines{columns.isEmpty() ? input.file
                                        : input.file + QStringLiteral(": ") + columns.join(QStringLiteral(", "))};
    lines << DataNotes::changes(scene) << DataNotes::settings(scene);
    if (tool == Tool::Budget) {
        lines << Wording::equation(*scene.model) + QStringLiteral(". ") +
                     Wording::headline(scene.analysis->result.asPosed());
        if (const QString assumed = Wording::assumption(scene.analysis->result.asPosed()); !assumed.isEmpty()) {
            lines << assumed;
        }
    }
    return lines.join(u'\n') + QStringLiteral("\n\n");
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

void takeOption(const Arguments& arguments, const char* name, QString& setting) {
    arguments.forEach(name, [&setting](const QString& text) {
        if (text.trimmed().isEmpty()) {
            throw InputError(ToolCommandText::tr("The value is empty."));
        }
        setting = text.trimmed();
    });
}

void refuseBorrowedOptions(const Arguments& arguments, const QString& cause) {
    if (const QString name = arguments.borrowed().anyThatIsSet(); !name.isEmpty()) {
        throw InputError(cause.arg(QStringLiteral("--") + name));
    }
}

ExitStatus runToolCommand(Tool tool, OpenedStudy input, const Arguments& arguments,
                          const std::function<void(const ToolOutcome&)>& check) {
    if (isProjectPath(input.file) && !input.study.tools.isUsed(tool)) {
        throw InputError(ToolCommandText::tr("%1 has nothing saved under %2.")
                             .arg(input.file, inQuotes(ToolWording::title(tool))));
    }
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
    printResult(arguments.wantsJson()
                    ? toolToJson(input.file, scene, *outcome) + '\n'
                    : (notesOnMeasurements(tool, input, scene) + textSummary(*outcome)).toStdString());
    return writeExports(arguments, scene, input.frames(), input.projectPath(), outcome) ? ExitStatus::Ran
                                                                                        : ExitStatus::BadInput;
}

} // namespace hullfit
