// The options that write files.
#pragma once

#include "app/arguments.h"
#include "core/study/project.h"
#include "core/study/tool_outcome.h"

namespace hullfit {

void addExportOptions(Arguments& arguments);
/// The few that a tool has. `picture` says what `--plot` draws.
void addToolExportOptions(Arguments& arguments, const QString& picture);

/// Whether the command line asks for something to be drawn, which takes a `QApplication`.
bool asksForDrawing(const QStringList& commandLine);

/// Whether a plot or a report is to be written.
bool exportsFigures(const Arguments& arguments);
bool exportsCorner(const Arguments& arguments);

/// Throws `InputError` for what can be refused before anything is computed. No export may replace one of `inputs`.
void checkExportOptions(const Arguments& arguments, const QStringList& inputs);

/// Writes all that was asked for. Returns false, having said why, if anything could not be written. With an
/// `outcome`, that is what `--plot` draws.
bool writeExports(const Arguments& arguments, const Scene& scene, const Frames& frames, const QString& projectPath,
                  const std::shared_ptr<const ToolOutcome>& outcome = nullptr);

} // namespace hullfit
