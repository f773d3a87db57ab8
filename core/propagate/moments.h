// The range and the mean of one operation, from those of its operands (Kreinovich and others).
#pragma once

#include "core/interval/rational.h"
#include "core/propagate/dependence.h"

#include <functional>

namespace hullfit::propagation {

/// A random quantity. The mean lies within the range, and neither is empty.
struct Moments {
    Range range;
    Range mean;

    Moments operator-() const { return {-range, -mean}; }
};

/// Each of these encloses the mean, and may be wider than the result's range.
Range meanOfProduct(const Moments& left, const Moments& right, Dependence dependence);
Range meanOfMinimum(const Moments& left, const Moments& right, Dependence dependence);

/// Of a function that is convex over the operand's range, if `convexity` is 1, or concave, if it is −1. `image`
/// encloses it over a range.
Range meanOfBent(const Moments& operand, int convexity, const std::function<Range(const Range&)>& image);

/// What holds for one quantity and the negative of the other.
Dependence opposite(Dependence dependence);

} // namespace hullfit::propagation
