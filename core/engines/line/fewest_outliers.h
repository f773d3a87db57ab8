// The least number of rows that a line must miss.
#pragma once

#include "core/problem/run_control.h"

namespace hullfit {

struct FewestOutliers {
    Row count = 0;        ///< Some line misses no more rows than this.
    bool isProven = true; ///< No line misses fewer.
};

/// `atLeast` is a count already known to be needed.
FewestOutliers findFewestOutliers(const Problem& problem, const RunControl& control = {}, Row atLeast = 0);

} // namespace hullfit
