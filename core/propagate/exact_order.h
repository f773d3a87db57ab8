// Sorting many decimals at nearly the speed of doubles.
#pragma once

#include "core/problem/readings.h"

namespace hullfit {

/// The indices of the values, from the least value to the greatest.
std::vector<Row> exactOrderOf(const std::vector<Decimal>& values);

} // namespace hullfit
