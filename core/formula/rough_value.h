// A formula in plain floating point: for steering searches and for drawing, never for a bound.
#pragma once

#include "core/formula/formula.h"

#include <span>
#include <vector>

namespace hullfit {

/// Holds working space, so each thread needs its own copy. `Real` is double or long double.
template <typename Real>
class RoughFormula {
public:
    explicit RoughFormula(const Formula& formula);

    /// Not finite where the formula is undefined.
    Real valueAt(std::span<const Real> symbols);
    /// Also gives the derivative by each symbol. At a kink it is that of one side.
    Real valueAt(std::span<const Real> symbols, std::span<Real> gradient);

private:
    std::vector<Step> steps_;
    std::vector<Real> values_;
    std::vector<Real> adjoints_;
};

/// A formula at many rows at once, one step after another. What does not depend on the rows is computed once.
class RoughColumn {
public:
    /// The symbols after the first `parameters` are variables, with these values at the rows.
    RoughColumn(const Formula& formula, std::size_t parameters, std::span<const std::vector<double>> variables);

    /// Valid until the next call. Only the steps whose parameters have changed since the last are computed again.
    std::span<const double> at(std::span<const double> parameters);

private:
    std::span<double> valuesOf(std::size_t step) { return std::span(values_).subspan(step * rows_, rows_); }
    void compute(std::size_t index);

    std::vector<Step> steps_;
    std::size_t parameters_;
    std::size_t rows_;
    std::vector<bool> varies_;
    std::vector<std::uint8_t> isStale_;
    std::vector<double> values_;
};

/// The value and the derivative of a step with one operand.
std::pair<double, double> roughTangent(const Step& step, double operand);
/// The value of a step with two operands, and its derivative by each.
std::array<double, 3> roughTangent(const Step& step, double left, double right);

extern template class RoughFormula<double>;
extern template class RoughFormula<long double>;

} // namespace hullfit
