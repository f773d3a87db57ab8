// Outward printing: text that still bounds what it stands for.
#pragma once

#include "core/interval/rational.h"

#include <array>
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

/// The two numbers, with the same power of ten if they are very large or small: `1.027e9` and `0.057e9`.
std::array<std::string, 2> pairText(const Decimal& first, const Decimal& second);

/// `value` and its `sigma`, as `estimateText` rounds them and `pairText` writes them.
std::array<std::string, 2> estimateWithSigma(double value, double sigma);

/// `value` to the place of digit number `digits` of `uncertainty`, rounded to nearest. For estimates, not bounds.
std::string estimateText(double value, double uncertainty, int digits = 2);

} // namespace hullfit
