// A function of two operands over a box, as a polynomial of the second degree and an error.
#pragma once

#include "core/interval/interval.h"

namespace hullfit {

/// The centre may lie outside the range.
struct CentredRange {
    Interval range;
    double centre = 0;

    /// At least the distance of every point from the centre.
    double reach() const { return std::max(rounded::addUp(range.hi, -centre), rounded::addUp(centre, -range.lo)); }
};

/// With the operands at l and r from their centres, the function lies in `image`, and within `error` of
/// value + byLeft l + byRight r + leftBend l² + mixedBend l r + rightBend r².
struct Surface {
    Interval image;
    double value = 0;
    double error = kInfinity;
    double byLeft = 0;
    double byRight = 0;
    double leftBend = 0;
    double mixedBend = 0;
    double rightBend = 0;

    /// Says no more than the image.
    static Surface flat(Interval image);
    /// With the bends in the error, for operands within these distances of their centres.
    Surface plane(double leftReach, double rightReach) const;
    /// Holds what the polynomial and the error allow there.
    Interval span(double leftReach, double rightReach) const;
};

} // namespace hullfit
