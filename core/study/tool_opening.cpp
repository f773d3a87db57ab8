#include "core/study/tool_opening.h"

namespace hullfit {
namespace {

struct ToolOpeningText {
    Q_DECLARE_TR_FUNCTIONS(ToolCommand)
};

} // namespace

void takeOption(const OptionValues& given, const char* name, QString& setting) {
    given.forEach(name, [&setting](const QString& text) {
        if (text.trimmed().isEmpty()) {
            throw InputError(ToolOpeningText::tr("The value is empty."));
        }
        setting = text.trimmed();
    });
}

void refuseOptions(const OptionValues& borrowed, const QString& cause) {
    if (const QString name = borrowed.anyThatIsSet(); !name.isEmpty()) {
        throw InputError(cause.arg(QStringLiteral("--") + name));
    }
}

OpenedStudy openForSample(const QString& file, const OptionValues& borrowed, const NoteListener& tell,
                          const Tables& tables) {
    OpenedStudy input = openForReadings(file, borrowed, false, tell, tables);
    SampleSettings& sample = input.study.tools.sample;
    if (!sample.usesMeasurements && !sample.readings.isEmpty()) {
        refuseOptions(borrowed,
                      ToolOpeningText::tr("%1 does not apply, since the project's readings were typed in."));
    } else if (!sample.usesMeasurements) {
        sample.usesMeasurements = !isProjectPath(file) || !Scene(input.study).rows().isEmpty();
    }
    return input;
}

OpenedStudy openForBudget(const QString& project, const OptionValues& given, const OptionValues& borrowed,
                          const FileNoteListener& tell, const Tables& tables) {
    if (given.isSet("fit")) {
        OpenedStudy input =
            openForFit(given.value("fit"), borrowed, std::bind_front(tell, given.value("fit")), tables);
        input.study.tools.budget =
            project.isEmpty() ? BudgetSettings() : readProjectFile(project).study.tools.budget;
        return input;
    }
    if (!project.isEmpty()) {
        return openForFit(project, borrowed, std::bind_front(tell, project));
    }
    const bool isForInputs = given.isSet("inputs") && readOptionsOf(given) != ReadOptions();
    if (!isForInputs || given.isSet("model")) {
        refuseOptions(borrowed, ToolOpeningText::tr("%1 applies only to a file given with --fit."));
    }
    return {};
}

ToolOutcome runToolOf(const OpenedStudy& input, Tool tool, const Scene& scene, const RunControl& control) {
    try {
        return runTool(tool, scene, control);
    } catch (const EntryMistake& mistake) {
        if (input.projectPath().isEmpty() && tool != Tool::Location) {
            throw;
        }
        throw InputError(input.file + QStringLiteral(": ") + mistake.message());
    }
}

} // namespace hullfit
