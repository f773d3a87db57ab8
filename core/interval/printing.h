// Outward printing: text that still bounds what it stands for.
#pragma once

#include "core/interval/rational.h"

#include <string>

namespace hullfit {

/// A double at or below `bound` whose shortest text, read as an exact decimal, is at or below it too.
double printableBelow(const Rational& bound);
inline double printableAbove(const Rational& bound) {
    return 0.0 - printableBelow(-bound);
}

/// The shortest text that reads back as `value`, which is finite.
std::string shortestText(double value);

/// `range`, which is not empty, widened to decimals that show about `digits` digits of its width.
DecimalRange roundOutward(const Range& range, int digits = 4);

/// `value` to the place of digit number `digits` of `uncertainty`, rounded to nearest. For estimates, not bounds.
std::string estimateText(double value, double uncertainty, int digits = 2);

} // namespace hullfit
