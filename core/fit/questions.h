// Ranges of quantities over the sets that a fit has found.
#pragma once

#include "core/fit/result.h"

namespace hullfit {

/// Predictions, derived quantities, directions and inversions.
void answerOverSet(Result& result, const RunControl& control);

} // namespace hullfit
