// A linear model taken apart: the factor of each free parameter, and last the rest, which holds the fixed ones.
#pragma once

#include "core/engines/linear/affine.h"
#include "core/engines/linear/term.h"
#include "core/problem/problem.h"

namespace hullfit::linear {

class Terms {
public:
    explicit Terms(const Problem& problem);

    /// The number of free parameters, which is also the place of the rest.
    std::size_t size() const { return free_.size(); }
    const Term& operator[](std::size_t index) const { return terms_[index]; }
    std::size_t parameterOf(std::size_t index) const { return free_[index]; }
    /// The terms that use an uncertain variable, in order.
    const std::vector<std::size_t>& uncertain() const { return uncertain_; }
    /// The first term that is the same formula.
    std::size_t firstLike(std::size_t index) const { return firstLike_[index]; }
    bool isRepeated(std::size_t index) const { return std::ranges::count(firstLike_, firstLike_[index]) > 1; }

    /// Each uncertain variable is used once, and every term is finite throughout every row.
    bool areSharpOn(const Problem& problem) const;

    /// These two need `areSharpOn`.
    std::vector<Range> atCentreOf(const Problem& problem, Row row) const;
    std::vector<Extremes<Range>> endsOver(const Problem& problem, Row row) const;

private:
    template <typename Number>
    bool areFiniteOver(const std::vector<Number>& variables) const;

    std::vector<std::size_t> free_;
    std::vector<Term> terms_;
    std::vector<std::size_t> uncertain_;
    std::vector<std::size_t> firstLike_;
    std::vector<bool> isUsed_; ///< For each variable.
};

/// The formula with the parameters that priors fix replaced by their values, and the free ones renumbered from 0.
Formula withFreeParameters(const Formula& formula, const std::vector<DecimalRange>& priors);

/// Holds the exact number that a double of a `RoughReading` stands for.
inline Interval aroundRough(double value) {
    const double error = value == 0 ? 0 : 0x1p-49 * std::abs(value) + kUnderflow;
    return {value - error, value + error};
}

inline Extremes<Interval> roughEndsOf(const RoughReading& reading) {
    const Interval centre = aroundRough(reading.centre);
    return {centre - aroundRough(reading.minus), centre + aroundRough(reading.plus)};
}

} // namespace hullfit::linear
