// The analyses beyond the solution set. Each keeps the promises of its namesake in `Engine`.
#pragma once

#include "core/engines/linear/design.h"
#include "core/problem/engine.h"

namespace hullfit::linear {

/// `allowed` is the count in the mode that asks for one. Without a design, nothing is searched.
FoundOutliers outliersOf(const Problem& problem, DesignPointer design, SetStatus united, const FitOptions& options,
                         const RunControl& control);

Inflation inflationOf(const Design& design, const RunControl& control);

/// Whether it is proved that no factor makes the data consistent.
bool isHopeless(const Design& design, const RunControl& control);

FoundMixed mixedOf(DesignPointer design, const RandomError& random, double threshold, const RunControl& control);

/// How many rows a solution may miss, if the user has said.
inline std::optional<Row> allowanceOf(const FitOptions& options) {
    return options.outliers == OutlierMode::Allow ? std::optional(options.allowedOutliers) : std::nullopt;
}

} // namespace hullfit::linear
