// Enclosures of the elementary functions. Each returns a superset of the image of the part of its argument where it
// is defined, and so the empty interval if that is nowhere.
#pragma once

#include "core/interval/interval.h"

namespace hullfit {

// NOLINTNEXTLINE(modernize-use-std-numbers): the two doubles around pi, not the nearest one.
inline constexpr Interval kPi{0x1.921fb54442d18p1, 0x1.921fb54442d19p1};

Interval abs(Interval x);
Interval min(Interval left, Interval right);
Interval max(Interval left, Interval right);
Interval sqrt(Interval x);
Interval exp(Interval x);
Interval log(Interval x);
Interval log10(Interval x);
/// Defined for every base, except zero with a negative exponent.
Interval pown(Interval base, int exponent);
/// Defined for a positive base, and for zero with a positive exponent.
Interval pow(Interval base, Interval exponent);
/// Defined wherever `pow` is, and at each whole exponent wherever `pown` is.
Interval powOfAnyBase(Interval base, Interval exponent);

Interval sin(Interval x);
Interval cos(Interval x);
Interval tan(Interval x);
Interval asin(Interval x);
Interval acos(Interval x);
Interval atan(Interval x);
Interval sinh(Interval x);
Interval cosh(Interval x);
Interval tanh(Interval x);

Interval erf(Interval x);
Interval erfc(Interval x);
/// sin(x)/x, and 1 at zero.
Interval sinc(Interval x);
/// Above −π and up to π. Defined everywhere but at the origin.
Interval atan2(Interval y, Interval x);

} // namespace hullfit
