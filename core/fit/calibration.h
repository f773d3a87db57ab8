// Applies a finished fit to many new readings of y.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

struct Calibrated {
    Range x;        ///< Holds every x that can give the reading. Empty if none can.
    Range nearData; ///< The same, or only the branches that reach into the measured range.
};

/// For each reading, none of which is missing, one answer for each data set. The result is solved, and its options
/// hold every further variable. Readings that the time does not reach get wide answers.
std::vector<Calibrated> calibrate(const Result& result, const Readings& y, const RunControl& control);

} // namespace hullfit
