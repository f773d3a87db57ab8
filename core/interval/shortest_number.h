// Binary floats as the decimals that they stand for: the shortest that read back as them.
#pragma once

#include "core/interval/interval.h"
#include "core/interval/typed_number.h"

#include <span>

namespace hullfit {

/// `value` is finite. A whole number of up to 15 digits ends at its units, as it would be typed.
TypedNumber shortestNumber(double value);
TypedNumber shortestNumber(float value);

/// The shortest decimals of these finite values are all multiples of ten to this power. `extent` is their hull.
int gridOfShortest(std::span<const double> values, Interval extent);

} // namespace hullfit
