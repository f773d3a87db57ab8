// What can be said of data whose errors are not known.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

/// Holds the least bound of y, common to all rows, at which the model fits. The result has its fit to the scatter.
DecimalRange findLeastBound(const Result& result, const RunControl& control);

} // namespace hullfit
