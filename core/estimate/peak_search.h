// The best fit of peaks, with no starting guess. They are added one at a time where the residuals ask for one, and
// then the weakest are moved to wherever they do more good. It is a heuristic: no guarantee rests on it.
#pragma once

#include "core/problem/problem.h"
#include "core/problem/run_control.h"

namespace hullfit::estimate {

/// For a problem that `isSpectrum`: the best fit that was found, and then others that are nearly as good, each near
/// a minimum. The peaks are by rising position, if the priors allow that. None if all rows have one x.
std::vector<Point> searchPeaks(const Problem& problem, const RunControl& control);

} // namespace hullfit::estimate
