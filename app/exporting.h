// Writes the files that a command line asks for.
#pragma once

#include "app/arguments.h"
#include "core/command/run_command.h"

namespace hullfit {

/// Whether the command line asks for something to be drawn, which takes a `QApplication`.
bool asksForDrawing(const QStringList& commandLine);

Pictures picturesForExports(const Arguments& arguments);

/// Throws `InputError` for what can be refused before anything is computed. No export may replace an input.
void checkExportOptions(const Arguments& arguments);

/// Writes all that was asked for. Returns false, having said why, if anything could not be written.
bool writeExports(const Arguments& arguments, const CommandOutcome& outcome);

} // namespace hullfit
