// The straight line, whose sets are polygons that are found exactly.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

using EngineFactory = std::function<std::unique_ptr<Engine>(const Problem&)>;

/// If the options ask for slicing, each set's bounds are then peeled as in Gutowski's method. A random error makes
/// a set that is no polygon, and goes to the engine from `general`.
std::unique_ptr<Engine> makeLineEngine(const FitOptions& options, EngineFactory general);

/// A short decimal near the x at which the data fix a line best.
Decimal centreOfData(const Problem& problem);

} // namespace hullfit
