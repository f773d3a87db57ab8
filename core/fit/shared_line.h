// A line with shared errors. They take lines to lines, so its sets are images of those of the readings as they are.
#pragma once

#include "core/engines/line/line_engine.h"

namespace hullfit {

/// Limits, relations and constants are about the true line, and would tie the readings' line to the errors.
bool suitsSharedLineEngine(const Problem& problem);

/// What is no polygon goes to the engine from `general`.
std::unique_ptr<Engine> makeSharedLineEngine(const FitOptions& options, EngineFactory general);

} // namespace hullfit
