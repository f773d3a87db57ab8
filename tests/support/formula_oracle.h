// Random formulas, and their values from MPFR at a precision far beyond that of doubles.
#pragma once

#include "core/formula/formula.h"
#include "tests/support/problems.h"

namespace hullfit::test {

/// Nothing where the formula is undefined, or where a part of it is so large or small that digits could be lost.
std::optional<Rational> preciseValue(const Formula& formula, const std::vector<Rational>& symbols);

/// Over these names, with every operation and function that formulas have.
std::string randomFormula(Dice& dice, const std::vector<std::string>& names, int depth);

} // namespace hullfit::test
