// A constant's outliers, by one pass along the sorted ends of the rows.
#pragma once

#include "core/problem/engine.h"

namespace hullfit::linear {

/// Questions are answered over the crude set's hull, which `engine` describes, and so over the gaps in it too.
FoundOutliers sweepOutliers(const Problem& problem, const FitOptions& options, const Engine& engine,
                            const RunControl& control);

} // namespace hullfit::linear
