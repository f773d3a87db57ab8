// The fit of noisy rows by profile likelihood: first by local search, and then with a proof.
#pragma once

#include "core/problem/result.h"
#include "core/problem/run_control.h"

namespace hullfit {

/// `blank` has its problem, which has a random error, its options, and what its bounded errors alone give.
/// Where the answer assumes limits or is not proved, it is the result's `local` one.
Result solveByProfiles(Result blank, Freedom freedom, const RunControl& control);

} // namespace hullfit
