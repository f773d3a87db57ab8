// What the form of a formula shows about its dependence on one variable.
#pragma once

#include "core/formula/formula.h"

namespace hullfit {

/// At least the degree in `variable` once the symbol `absent` is set to zero: −1 for zero itself. Nothing unless
/// the formula is then plainly a polynomial.
std::optional<int> degreeWithout(const Formula& formula, std::size_t variable, std::size_t absent);

/// The formula is λᵉ g((x − direction × position) / λ) with λ = |width|^(1/dimension), where g depends only on the
/// sign of the width.
struct LocationScale {
    std::size_t position = 0;
    int direction = 1;
    std::size_t width = 0;
    int dimension = 1; ///< In powers of the unit of x: 1 for a width, 2 for a variance, −1 for a rate.
};

/// The formula must use exactly two of the `free` symbols, beside `variable`. Its others count as pure numbers.
std::optional<LocationScale> findLocationScale(const Formula& formula, std::size_t variable,
                                               const std::vector<bool>& free);

} // namespace hullfit
