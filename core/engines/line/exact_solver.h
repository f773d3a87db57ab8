// The exact solver: a solution set of the straight line as convex regions.
#pragma once

#include "core/problem/region.h"
#include "core/problem/run_control.h"

#include <span>
#include <vector>

namespace hullfit {

struct ExactSet {
    /// The set itself: no regions if it is empty. If the run was cancelled, a superset of it.
    Regions regions;
    /// Ascending. The rows that touch the set's boundary or, if it is empty, some that are enough to make it so.
    std::vector<Row> decisiveRows;
    bool isComplete = true;
};

/// `likelyRows` are tried first; they change the time taken and not the set.
ExactSet solveExactly(const Problem& problem, SetKind kind, const RunControl& control = {},
                      std::span<const Row> likelyRows = {});

} // namespace hullfit
