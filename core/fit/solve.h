// The one path from a problem to its result, for the window and the command line alike.
#pragma once

#include "core/problem/result.h"

#include <stop_token>

namespace hullfit {

/// A run that is cancelled or runs out of time still returns valid bounds, marked as not converged.
Result solve(const Problem& given, const FitOptions& options = {}, std::stop_token stop = {},
             ProgressCallback progress = {});

/// Only within the limits of an earlier local answer for the same model, which is quick enough to follow a drag.
Result solveLocally(const Problem& given, const FitOptions& options, Assumption assumption,
                    std::stop_token stop = {});

/// Replaces the predictions of a result from the exact solver whose sets all have regions, without solving again.
void predictAgain(Result& result, const std::vector<Decimal>& predictAt);

/// Whether two sets of options differ at most in predictions, inversions, derived quantities and directions.
bool differOnlyInQuestions(FitOptions one, const FitOptions& other);
/// The answers to other questions, over the sets that a solved result has found. It may be a `leadingResult`.
/// Nothing if a question cannot be posed.
std::optional<Result> answerAgain(Result result, const FitOptions& options, std::stop_token stop = {});

/// The local result if there is one that says more, and otherwise `result` itself.
Result leadingResult(Result result);

} // namespace hullfit
