#include "core/command/refusals.h"

#include "core/output/tool_wording.h"

namespace hullfit {
namespace {

struct RefusalText {
    Q_DECLARE_TR_FUNCTIONS(FitCommand)
};

} // namespace

void refuseObstacle(const QString& file, const Result& result) {
    if (!result.obstacle) {
        return;
    }
    const Obstacle& obstacle = *result.obstacle;
    QString message =
        QStringLiteral("%1: %2. %3")
            .arg(file, Wording::obstacleCause(result, obstacle), Wording::obstacleAdvice(result, obstacle));
    if (obstacle.cause == Obstacle::Cause::NeedsHeldValue) {
        message += u' ' + RefusalText::tr("Use --at %1=VALUE.").arg(QString::fromStdString(obstacle.name));
    }
    throw InputError(message);
}

void refuseUnusedTool(Tool tool, const OpenedStudy& input) {
    if (isProjectPath(input.file) && !input.study.tools.isUsed(tool)) {
        throw InputError(
            RefusalText::tr("%1 has nothing saved under %2.").arg(input.file, inQuotes(ToolWording::title(tool))));
    }
}

void refuseTooFewReadings(const AcceptanceQuestion& question) {
    const std::uint64_t fewest = fewestReadings(question.rule);
    for (const std::uint64_t count : question.counts) {
        if (count < fewest) {
            throw InputError(ToolWording::tooFewReadings(question.rule, count));
        }
    }
    if (question.readings > 0 && question.readings < fewest) {
        throw InputError(ToolWording::tooFewReadings(question.rule, question.readings));
    }
}

} // namespace hullfit
