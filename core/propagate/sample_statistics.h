// What repeated readings of one quantity, each an interval, say of it.
#pragma once

#include "core/interval/rational.h"
#include "core/problem/run_control.h"

namespace hullfit {

/// Each range holds the statistic of every choice of one value from each reading.
struct SampleStatistics {
    Row size = 0;
    Range intersection;            ///< Empty if the readings share no value.
    Row modeCount = 0;             ///< The most readings that share a value.
    std::vector<Range> modeRanges; ///< Where they do: rising, and apart.
    Range mean;
    Range median;
    Range variance;               ///< With the divisor n.
    bool isVarianceExact = false; ///< Both ends are attained. If not, the upper one may be too high.
    Range varianceAttained;       ///< Within `variance`; both ends are attained.
};

/// There is at least one reading, and none is missing. Ends may be infinite. A run that is stopped still returns
/// valid ranges.
SampleStatistics statisticsOf(const Readings& readings, const RunControl& control);

} // namespace hullfit
