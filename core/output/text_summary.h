// A result as a short plain text, for the terminal and the clipboard.
#pragma once

#include "core/study/tool_outcome.h"

namespace hullfit {

/// The scene has a result.
QString textSummary(const QString& name, const Scene& scene);
QString textSummary(const ToolOutcome& outcome);
/// What the outcome takes from the measurements, none of which may be left out or changed unnoticed.
QStringList notesOnMeasurements(const QString& name, const Scene& scene, const ToolOutcome& outcome);
/// It begins with those notes.
QString textSummary(const QString& name, const Scene& scene, const ToolOutcome& outcome);

} // namespace hullfit
