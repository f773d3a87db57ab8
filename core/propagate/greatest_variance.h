// The greatest variance of values that each lie in an interval.
#pragma once

#include "core/interval/rational.h"
#include "core/problem/run_control.h"

namespace hullfit {

/// Holds the greatest variance, with the divisor n, and its lower end is attained. The readings' ends are finite.
/// Unless the run is stopped, the range is one point for up to 34 readings, and for most larger samples.
Range greatestVariance(const std::vector<Decimal>& lows, const std::vector<Decimal>& highs,
                       const RunControl& control);

} // namespace hullfit
