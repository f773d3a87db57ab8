#include "core/command/tool_opening.h"

#include "core/command/budget_options.h"
#include "core/output/data_notes.h"
#include "core/study/error_kinds.h"
#include "core/study/tool_outcome.h"
#include "core/study/tool_text.h"
#include "core/text/files.h"

namespace hullfit {
namespace {

struct ToolOpeningText {
    Q_DECLARE_TR_FUNCTIONS(ToolCommand)
};

// `cause` has `%1` for the name of an option.
void refuseOptions(const OptionValues& forFit, const QString& cause) {
    if (const QString name = forFit.anyThatIsSet(); !name.isEmpty()) {
        throw InputError(cause.arg(QStringLiteral("--") + name));
    }
}

QString formulaInFile(const QString& path) {
    // No character takes more than four bytes, so a formula that is cut short is still too long.
    constexpr qint64 kMostBytes = 4 * (Budget::kMostCharacters + 2);
    const std::unique_ptr<QFile> file = openForReading(path);
    QByteArray bytes;
    for (QByteArray piece; bytes.size() < kMostBytes && !(piece = file->read(kMostBytes)).isEmpty();) {
        bytes += piece;
    }
    if (bytes.size() >= kMostBytes) {
        throw InputError(ToolOpeningText::tr("%1 is too long: a formula has up to %2 characters.")
                             .arg(path, QString::number(Budget::kMostCharacters)));
    }
    return QString::fromUtf8(bytes).remove(QChar(QChar::ByteOrderMark)).trimmed();
}

// The project, which may be empty, and the data of the option `fit`.
OpenedStudy openFitOfBudget(const QString& project, const CommandRequest& request, const OptionValues& forFit) {
    const OptionValues& given = request.options;
    if (given.isSet("fit")) {
        OpenedStudy input =
            openForFit(given.value("fit"), forFit, request.listenerFor(given.value("fit")), request.tables);
        input.study.tools.budget =
            project.isEmpty() ? BudgetSettings() : readProjectFile(project).study.tools.budget;
        return input;
    }
    if (!project.isEmpty()) {
        return openForFit(project, forFit, request.listenerFor(project));
    }
    const bool isForInputs = given.isSet("inputs") && readOptionsOf(given) != ReadOptions();
    if (!isForInputs || given.isSet("model")) {
        refuseOptions(forFit, ToolOpeningText::tr("%1 applies only to a file given with --fit."));
    }
    return {};
}

OpenedStudy openForBudget(const QString& operand, const CommandRequest& request, const OptionValues& forFit) {
    const OptionValues& given = request.options;
    OpenedStudy input = openFitOfBudget(isProjectPath(operand) ? operand : QString(), request, forFit);
    BudgetSettings& settings = input.study.tools.budget;
    if (given.isSet("formula-file")) {
        settings.formula = formulaInFile(given.value("formula-file"));
    } else if (!isProjectPath(operand)) {
        settings.formula = operand.trimmed();
    }
    applyBudgetOptions(input.study, request, given.isSet("fit") ? input.study.model().get() : nullptr);
    return input;
}

OpenedStudy openForSample(const QString& file, const CommandRequest& request, const OptionValues& forFit) {
    OpenedStudy input = openForReadings(file, forFit, false, request.listenerFor(file), request.tables);
    SampleSettings& sample = input.study.tools.sample;
    if (!sample.usesMeasurements && !sample.readings.isEmpty()) {
        refuseOptions(forFit,
                      ToolOpeningText::tr("%1 does not apply, since the project's readings were typed in."));
    } else if (!sample.usesMeasurements) {
        sample.usesMeasurements = !isProjectPath(file) || !Scene(input.study).rows().isEmpty();
    }
    return input;
}

// Without a project, these options must be given.
OpenedStudy openForPlan(const QString& project, const CommandRequest& request,
                        std::initializer_list<const char*> needed) {
    if (!project.isEmpty()) {
        return OpenedStudy::ofProject(project);
    }
    for (const char* name : needed) {
        if (!request.options.isSet(name)) {
            throw InputError(ToolOpeningText::tr("--%1 is needed. See --help.").arg(QLatin1String(name)));
        }
    }
    return {};
}

OpenedStudy openForAcceptance(const QString& project, const CommandRequest& request, const OptionValues& forFit) {
    if (!request.options.isSet("readings")) {
        OpenedStudy input = openForPlan(project, request, {"limit", "risk", "n"});
        refuseOptions(forFit, ToolOpeningText::tr("%1 applies only to a file given with --readings."));
        return input;
    }
    OpenedStudy input = openForPlan(project, request, {"limit", "risk"});
    const QString file = request.options.value("readings");
    Scene scene(openForReadings(file, forFit, true, request.listenerFor(file), request.tables).study);
    scene.study.settings = withLimitsOnly(scene.measurements, scene.study.settings);
    checkRows(file, scene, request.listenerFor(file));
    refuseNoiseAlone(scene.measurements);
    request.tell(file, DataNotes::changes(scene));
    if (scene.measurements.noise) {
        request.tell(file,
                     {ToolOpeningText::tr("The noise of the readings is left out: only their bounds count.")});
    }
    input.study.tools.acceptance.readings = readingsAsText(scene.boundedY(), scene.used);
    input.rowsOfReadings = scene.measurements.size();
    return input;
}

OpenedStudy openForLocation(const QString& file, const CommandRequest& request) {
    if (isProjectPath(file)) {
        return OpenedStudy::ofProject(file);
    }
    const Table table = request.tables.read(file, readOptionsOf(request.options));
    request.tell(file, table.notes.shown() + notesOnSensors(table));
    OpenedStudy input{file};
    input.study.tools.location.sensors = sensorsIn(table);
    return input;
}

} // namespace

OpenedStudy openForTool(Tool tool, const CommandRequest& request, const OptionValues& forFit) {
    const QString operand = request.operands.value(0);
    switch (tool) {
    case Tool::Budget:
        return openForBudget(operand, request, forFit);
    case Tool::Sample:
        return openForSample(operand, request, forFit);
    case Tool::Acceptance:
        return openForAcceptance(operand, request, forFit);
    case Tool::Total:
        return openForPlan(operand, request, {"n"});
    case Tool::Location:
        break;
    }
    return openForLocation(operand, request);
}

} // namespace hullfit
