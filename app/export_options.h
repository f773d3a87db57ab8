// The options of `hullfit fit` that write files.
#pragma once

#include "app/arguments.h"
#include "ui/document/project.h"
#include "ui/document/scene.h"

namespace hullfit {

void addExportOptions(Arguments& arguments);

/// Whether the command line asks for something to be drawn, which takes a `QApplication`.
bool asksForDrawing(const QStringList& commandLine);

/// Whether a plot or a report is to be written.
bool exportsFigures(const Arguments& arguments);

/// Throws `InputError` for what can be refused before the fit is run.
void checkExportOptions(const Arguments& arguments);

void applyViewOptions(DocumentState& state, const Arguments& arguments);

/// Writes all that was asked for. Returns false, having said why, if anything could not be written.
bool writeExports(const Arguments& arguments, const Scene& scene, const Frames& frames, const QString& projectPath);

} // namespace hullfit
