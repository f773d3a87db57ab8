// What can be said of data whose errors are not known.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

/// Fills in least squares and the least bound, of a result that has its problem and options.
void findLeastBound(Result& result, const RunControl& control);

} // namespace hullfit
