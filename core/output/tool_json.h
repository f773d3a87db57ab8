// A tool's outcome as JSON. Scripts rely on these names and shapes: add to them, and change none.
#pragma once

#include "core/study/tool_outcome.h"

namespace hullfit {

/// `file` is empty if all came from options.
std::string toolToJson(const QString& file, const Scene& scene, const ToolOutcome& outcome);

} // namespace hullfit
