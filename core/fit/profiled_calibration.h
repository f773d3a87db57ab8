// New readings under a fit by profile likelihood, in which each is one more row.
#pragma once

#include "core/fit/calibration.h"

namespace hullfit {

/// As `calibrate`.
std::vector<Calibrated> calibrateByProfiles(const Result& result, const likelihood::ProfiledSet& set,
                                            std::span<const NewReading> readings, const RunControl& control);

} // namespace hullfit
