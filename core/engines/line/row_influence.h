// How one row stands to a solution set. For display only.
#pragma once

#include "core/problem/region.h"

namespace hullfit {

/// A row's place in the status diagram, in units of its own half-width in y. With |residual| <= 1 − leverage the
/// row adds nothing to the set, and with |residual| > 1 + leverage it conflicts with the set.
struct Influence {
    double leverage = 0;
    double residual = 0;
};

/// Zero if the set has no middle.
double middleSlopeOf(const Regions& set);

/// `prediction` is the corridor at the row, and its error in x counts as one in y at `slope`. Not finite if the row
/// has no width or the set is unbounded there.
Influence influenceOf(Interval prediction, double slope, const RoughReading& x, const RoughReading& y);

/// Every line that meets this one rectangle.
Regions stripOf(const Reading& x, const Reading& y);

} // namespace hullfit
