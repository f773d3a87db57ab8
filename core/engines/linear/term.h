// One term of a linear model: a formula of the variables, enclosed in doubles or in exact fractions.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/rational.h"

#include <span>

namespace hullfit::linear {

/// Encloses the least and the greatest of some values. `Number` is `Interval` or `Range`.
template <typename Number>
struct Extremes {
    Number least;
    Number greatest;
};

/// Each method returns nothing if the term may be undefined or infinite somewhere on its arguments. In fractions,
/// arithmetic is exact and the elementary functions are enclosed in doubles.
class Term {
public:
    /// The formula uses no symbol before `firstVariable`.
    Term(Formula formula, std::size_t firstVariable);

    std::optional<Interval> over(std::span<const Interval> variables) const;
    std::optional<Range> over(std::span<const Range> variables) const;
    /// Every variable that has a width is used once.
    std::optional<Extremes<Interval>> endsOver(std::span<const Extremes<Interval>> variables) const;
    std::optional<Extremes<Range>> endsOver(std::span<const Extremes<Range>> variables) const;

    const Formula& formula() const { return formula_; }
    /// The variable that is the whole of this term, if there is one.
    std::optional<std::size_t> plainVariable() const;
    /// The term is `factor` × variable^exponent, with a factor of 0 or 1 and a small exponent that is not negative.
    struct Monomial {
        double factor = 1;
        std::size_t variable = 0;
        int exponent = 0;
    };
    std::optional<Monomial> monomial() const;
    bool isRational() const;
    bool isSameAs(const Term& other) const;

private:
    Formula formula_;
    std::size_t firstVariable_;
    std::vector<Interval> roughConstants_;
    std::vector<Range> exactConstants_;
};

/// Holds the values at the points of the box where the formula is defined; empty if there are none.
Interval encloseWhereDefined(const Formula& formula, std::span<const Interval> symbols);
/// The same, but nothing unless it is defined throughout the box, which may be unbounded.
std::optional<Interval> encloseIfDefined(const Formula& formula, std::span<const Interval> symbols);

} // namespace hullfit::linear
