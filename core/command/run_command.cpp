#include "core/command/run_command.h"

#include "core/command/refusals.h"
#include "core/command/tool_opening.h"
#include "core/fit/drawing.h"
#include "core/output/data_notes.h"
#include "core/output/result_json.h"
#include "core/output/table_json.h"
#include "core/output/table_text.h"
#include "core/output/text_summary.h"
#include "core/output/tool_json.h"
#include "core/output/wording.h"
#include "core/text/thread_allowance.h"

namespace hullfit {
namespace {

void checkOperands(Operands kind, const QStringList& operands, const OptionValues& options) {
    const bool isProject = operands.size() == 1 && isProjectPath(operands.front());
    if (kind == Operands::Files && operands.isEmpty()) {
        throw InputError(Command::tr("No file given. Name one, or - for standard input."));
    }
    if (kind == Operands::Formula && !isProject && operands.size() != (options.isSet("formula-file") ? 0 : 1)) {
        throw InputError(Command::tr("Give one formula, in quotes, or --formula-file, or a project. See "
                                     "hullfit propagate --help."));
    }
    if (kind == Operands::Project && !isProject && !operands.isEmpty()) {
        throw InputError(
            Command::tr("%1 is neither an option nor one .hullfit project.").arg(inQuotes(operands.join(u' '))));
    }
}

void solveScene(const QString& file, Scene& scene, const CommandRequest& request) {
    const bool draws = request.pictures != Pictures::None;
    request.tell(file, DataNotes::doubts(scene.study));
    if (const QString note = draws ? DataNotes::beyondDrawing(scene) : QString(); !note.isEmpty()) {
        request.tell(file, {note});
    }
    request.watch([&](const std::stop_token& stop, const ProgressCallback& progress) {
        const auto analysis = std::make_shared<Analysis>(scene.measurements, scene.study.settings, stop, progress);
        if (draws && analysis->needsPictures()) {
            draw(analysis->result,
                 {.pair = scene.study.view.pair,
                  .seconds = secondsToDraw(analysis->result, scene.study.settings.options.timeLimit),
                  .wantsEveryPair = request.pictures == Pictures::OfEveryPair},
                 stop);
        }
        scene.analysis = analysis;
    });
}

CommandOutcome outcomeOfFit(const Command& command, const CommandRequest& request) {
    const QString file = request.operands.join(QStringLiteral(" + "));
    OpenedStudy input = openTogether(request.operands, request.options, request.listenerFor(file), request.tables);
    input.file = file;
    command.applyOtherOptions(request.options, input.study);
    if (ThreadAllowance::limit() > 0) {
        input.study.settings.options.threads = ThreadAllowance::limit();
    }
    Scene scene(input.study);
    checkRows(file, scene, request.listenerFor(file));
    solveScene(file, scene, request);
    const Result& result = scene.analysis->result.asPosed();
    refuseObstacle(file, result);
    if (!scene.study.settings.compared.empty()) {
        request.watch([&](const std::stop_token& stop, const ProgressCallback&) {
            scene.comparison = std::make_shared<const Comparison>(
                compareModels(scene.study, scene.study.settings.options.timeLimit - result.seconds, stop));
        });
    }
    if (const QString loose = Wording::looseParameters(scene.analysis->result);
        !request.showsAdvice && !loose.isEmpty()) {
        request.tell(file, {loose});
    }
    return {std::move(input), std::move(scene)};
}

CommandOutcome outcomeOfTable(const CommandRequest& request) {
    const QString& file = request.operands.front();
    const OpenedTable opened = openTable(file, request.options, request.tables);
    request.tell(file, (opened.table->notes + opened.guess.notes).shown());
    return {.input = {file}, .table = opened};
}

void prepareMeasurements(Tool tool, const QString& file, Scene& scene, const CommandRequest& request) {
    const bool isNeeded = dependsOnFit(tool, scene.study.tools);
    const bool needsFit = isNeeded && tool == Tool::Budget;
    const bool showsFit = request.pictures != Pictures::None && isProjectPath(file) && !scene.used.isEmpty();
    if (isNeeded) {
        checkRows(file, scene, request.listenerFor(file));
    }
    if (needsFit || showsFit) {
        solveScene(file, scene, request);
    }
    if (needsFit) {
        refuseObstacle(file, scene.analysis->result.asPosed());
    }
}

CommandOutcome outcomeOfTool(Tool tool, const Command& command, const CommandRequest& request) {
    OpenedStudy input = openForTool(tool, request, command.valuesForFit(request.options));
    command.applyOtherOptions(request.options, input.study);
    refuseUnusedTool(tool, input);
    Scene scene(input.study);
    prepareMeasurements(tool, input.file, scene, request);
    std::shared_ptr<const ToolOutcome> outcome;
    try {
        request.watch([&](const std::stop_token& stop, const ProgressCallback& progress) {
            outcome = std::make_shared<const ToolOutcome>(
                runTool(tool, scene, RunControl(stop, scene.study.settings.options.timeLimit, progress)));
        });
    } catch (const EntryMistake& mistake) {
        // A mistake that stands in a file names it.
        if (input.projectPath().isEmpty() && tool != Tool::Location) {
            throw;
        }
        throw InputError(input.file + QStringLiteral(": ") + mistake.message());
    }
    if (const auto* acceptance = std::get_if<AcceptanceOutcome>(outcome.get())) {
        refuseTooFewReadings(acceptance->question);
    }
    return {std::move(input), std::move(scene), std::move(outcome)};
}

} // namespace

std::string CommandOutcome::toJson() const {
    if (table) {
        return tableToJson(input.file, *table->table, table->guess);
    }
    return tool ? toolToJson(input.file, scene, *tool) : resultToJson(input.file, scene);
}

QString CommandOutcome::toText() const {
    if (table) {
        return describeTable(*table->table, table->guess);
    }
    return tool ? textSummary(input.file, scene, *tool) : textSummary(input.file, scene);
}

void checkRequest(const Command& command, const QStringList& operands, const OptionValues& options) {
    if (command.isFit()) {
        using enum OptionGroup;
        withOptions({}, options, {Columns, Model, Data, Knowledge, Fit, Questions});
    }
    if (!command.tool) {
        readOptionsOf(options);
    }
    checkOperands(command.operands, operands, options);
}

unsigned threadsAskedFor(const OptionValues& options) {
    Setup setup;
    Option::named("threads").apply(options, setup);
    return setup.study.settings.options.threads;
}

CommandOutcome runCommand(const Command& command, const CommandRequest& request) {
    checkRequest(command, request.operands, request.options);
    const ThreadAllowance allowance(ThreadAllowance::limit() > 0 ? ThreadAllowance::limit()
                                                                 : threadsAskedFor(request.options));
    if (command.tool) {
        return outcomeOfTool(*command.tool, command, request);
    }
    return command.isFit() ? outcomeOfFit(command, request) : outcomeOfTable(request);
}

} // namespace hullfit
