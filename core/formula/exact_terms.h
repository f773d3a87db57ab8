// The coefficients of linear formulas and of polynomials, as exact decimals.
#pragma once

#include "core/formula/formula.h"

#include <optional>

namespace hullfit {

/// The factor of each symbol and then the rest, if the formula is linear and they are all decimals.
std::optional<std::vector<Decimal>> exactTermsOf(const Formula& formula);

/// The weight of coefficient `power` in coefficient `lower` of the same polynomial about `step`.
Decimal taylorWeight(std::size_t power, std::size_t lower, const Decimal& step);

} // namespace hullfit
