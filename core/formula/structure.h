// What the form of a formula shows about its dependence on one variable.
#pragma once

#include "core/formula/formula.h"

#include <span>

namespace hullfit {

/// At least the degree in `variable` once the symbol `absent` is set to zero: −1 for zero itself. Nothing unless
/// the formula is then plainly a polynomial.
std::optional<int> degreeWithout(const Formula& formula, std::size_t variable, std::size_t absent);

/// The steps of σ and γ, for each Voigt profile.
std::vector<std::array<std::uint32_t, 2>> voigtWidthsOf(const Formula& formula);

/// Cuts the negative part off the prior of each symbol that is itself the width of a profile, unless that is all of
/// it. No solution is lost, and searches then meet a wall instead of values that are undefined.
void keepWidthsFromZero(const Formula& formula, std::span<DecimalRange> priors);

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
