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
    std::vector<Real> rates_;
};

extern template class RoughFormula<double>;
extern template class RoughFormula<long double>;

} // namespace hullfit
