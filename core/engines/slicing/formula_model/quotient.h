// A ratio of two sums that are linear in the parameters, such as of two polynomials. Where the denominator keeps
// its sign, multiplying through by it makes each side of a row a plane exactly.
#pragma once

#include "core/formula/affine_formula.h"
#include "core/formula/interval_formula.h"

#include <optional>

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class Quotient {
public:
    /// Nothing if the formula is no such ratio. Its first symbols are the parameters.
    static std::optional<Quotient> of(const Formula& formula, std::size_t parameters);

    /// Returns whether the denominator has one sign there, which `against` needs. A `sign` other than zero keeps
    /// only the points at which it has that one.
    bool placeAt(std::span<const Interval> symbols, int sign);
    /// Whether giving a sign would turn the answer of `placeAt` to true.
    bool needsSign(std::span<const Interval> symbols) { return !placeAt(symbols, 0) && placeAt(symbols, 1); }
    /// A value that lies on the same side of `level` as the ratio does, and about as far from it.
    AffineValue against(double level);

private:
    Quotient(const Formula& denominator, const Formula& cleared) : denominator_(denominator), cleared_(cleared) {}

    IntervalFormula denominator_;
    /// (numerator − level × denominator) × scale + level, with those two as further symbols.
    AffineFormula cleared_;
    std::vector<Interval> symbols_;
};

} // namespace hullfit::slicing
