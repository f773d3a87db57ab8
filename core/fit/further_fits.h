// Further fits of the same data: over a stretch of it, with other bounds, or with a random error.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

/// Fills in the asymptote, the levels and the mixed analysis, as far as they are asked for.
void fitFurther(Result& result, const RunControl& control);

} // namespace hullfit
