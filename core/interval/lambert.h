// The principal branch of Lambert's W, at factor × exp(exponent). That product is never formed where it could
// overflow. It is defined from −1/e on.
#pragma once

#include "core/interval/interval.h"

namespace hullfit {

/// Holds the image of the part of the box where it is defined.
Interval lambertW(Interval factor, Interval exponent);
/// True only if it is defined all over the box.
bool isLambertWDefined(Interval factor, Interval exponent);

/// In plain floating point, and NaN where it is undefined. `Real` is double or long double.
template <typename Real>
Real roughLambertW(Real factor, Real exponent);

} // namespace hullfit
