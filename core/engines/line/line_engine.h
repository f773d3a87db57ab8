// The straight line, whose sets are polygons that are found exactly.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

/// If the options ask for slicing, each set's bounds are then peeled as in Gutowski's method.
std::unique_ptr<Engine> makeLineEngine(const FitOptions& options);

/// A short decimal near the x at which the data fix a line best.
Decimal centreOfData(const Problem& problem);

} // namespace hullfit
