#include "app/solving.h"

#include "app/commands.h"
#include "app/interruption.h"
#include "core/fit/drawing.h"
#include "core/output/data_notes.h"
#include "core/output/wording.h"

namespace hullfit {
namespace {

struct SolvingText {
    Q_DECLARE_TR_FUNCTIONS(FitCommand)
};

} // namespace

NoteListener notesAbout(const QString& file) {
    return [file](const QStringList& notes) { printNotes(file, notes); };
}

void solveScene(const QString& file, Scene& scene, bool draws, bool drawsEveryPair) {
    printNotes(file, DataNotes::doubts(scene.study));
    if (const QString note = DataNotes::beyondDrawing(scene); draws && !note.isEmpty()) {
        printNotes(file, {note});
    }
    ProgressLine line;
    const Interruption::Search search;
    const auto analysis = std::make_shared<Analysis>(scene.measurements, scene.study.settings, search.stop(),
                                                     [&line](const Progress& progress) { line.show(progress); });
    Result& result = analysis->result;
    if (draws && analysis->needsPictures()) {
        draw(result,
             {.pair = scene.study.view.pair,
              .seconds = secondsToDraw(result, scene.study.settings.options.timeLimit),
              .wantsEveryPair = drawsEveryPair},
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
        message += u' ' + SolvingText::tr("Use --at %1=VALUE.").arg(QString::fromStdString(obstacle.name));
    }
    throw InputError(message);
}

} // namespace hullfit
