// Ranges of quantities over the sets that a fit has found.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

/// Predictions, derived quantities, directions and inversions.
void answerOverSet(Result& result, const RunControl& control);

double toleranceOfAnswers(const Result& result);

/// For questions over `Result::answeringSet`. Null if that is empty.
std::shared_ptr<const SetSearch> searchOfAnswers(const Result& result, const RunControl& control);

/// The same for a set that is not empty, with further parameters that are free within these ranges. All together
/// are few enough for slicing.
std::shared_ptr<const SetSearch> searchOfAnswers(const Result& result, std::span<const DecimalRange> further,
                                                 const RunControl& control);

} // namespace hullfit
