// The one path from a problem to its result, for the window and the command line alike.
#pragma once

#include "core/fit/result.h"

#include <stop_token>

namespace hullfit {

/// A run that is cancelled or runs out of time still returns valid bounds, marked as not converged.
Result solve(const Problem& given, const FitOptions& options = {}, std::stop_token stop = {},
             ProgressCallback progress = {});

/// Replaces the predictions of a result from the exact solver whose sets all have regions, without solving again.
void predictAgain(Result& result, const std::vector<Decimal>& predictAt);

} // namespace hullfit
