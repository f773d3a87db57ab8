#include "app/solving.h"

#include "app/commands.h"
#include "app/interruption.h"
#include "core/fit/drawing.h"
#include "core/output/data_notes.h"

namespace hullfit {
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

} // namespace hullfit
