// Applies a finished fit to new readings of y, whether one was typed or many came in a table.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

struct Calibrated {
    Range x; ///< Holds every x that can give the reading. Empty if none can.
    /// Only the branches that reach into the measured range, if there may be others.
    std::optional<Range> nearData;
    bool converged = true;
    /// Of a fit by profile likelihood.
    Mixed::Estimate estimate;
    bool isProved = true;
};

/// For each reading, one answer for each data set. The result is solved, and its options hold every further
/// variable that a reading lacks. Readings that the time does not reach get wide answers.
std::vector<Calibrated> calibrate(const Result& result, std::span<const NewReading> given,
                                  const RunControl& control);

} // namespace hullfit
