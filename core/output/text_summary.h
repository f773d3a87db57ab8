// A result as a short plain text, for the terminal and the clipboard.
#pragma once

#include "core/study/tool_outcome.h"

namespace hullfit {

/// The scene has a result.
QString textSummary(const QString& name, const Scene& scene);
QString textSummary(const ToolOutcome& outcome);

} // namespace hullfit
