// How one row stands to a solution set. For display only.
#pragma once

#include "core/fit/line/region.h"

namespace hullfit {

/// A row's place in the status diagram, in units of its own half-width in y. With |residual| <= 1 − leverage the
/// row adds nothing to the set, and with |residual| > 1 + leverage it conflicts with the set.
struct Influence {
    double leverage = 0;
    double residual = 0;
};

/// The error in x counts as an error in y, at the set's middle slope. Not finite if the row has no width or the set
/// is unbounded there.
Influence influenceOf(const Regions& set, const RoughReading& x, const RoughReading& y);

/// Every line that meets this one rectangle.
Regions stripOf(const Reading& x, const Reading& y);

} // namespace hullfit
