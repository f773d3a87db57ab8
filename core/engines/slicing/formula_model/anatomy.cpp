#include "core/engines/slicing/formula_model/anatomy.h"

#include "core/formula/algebra.h"
#include "core/formula/interval_formula.h"

namespace hullfit::slicing {

Anatomy::Anatomy(Formula given, const ParameterMap& parameters)
    : formula(std::move(given)), isLinear(parameters.size()),
      isLinearInAll(isLinearIn(formula, std::vector<bool>(parameters.size(), true))) {
    std::vector<bool> isFree(parameters.size());
    for (std::size_t j = 0; j < parameters.size(); ++j) {
        byParameter.push_back(derivativeOf(formula, j));
        isFree[j] = isLinear[j] = !parameters.isFixed(j);
        isLinear[j] = isLinear[j] && isLinearIn(formula, isLinear);
    }
    for (std::size_t symbol = size(); symbol < formula.symbols.size(); ++symbol) {
        byVariable.push_back(derivativeOf(formula, symbol));
        isVariableUsed.push_back(uses(formula, symbol));
    }
    peak = findPeakShape(formula, parameters.priors(), isFree, isLinear);
    IntervalFormula everywhere(formula);
    everywhere.over(Box(formula.symbols.size()));
    isDefinedEverywhere = everywhere.isDefined();
}

bool Anatomy::isFarOnlyInLinearPart(const Box& box) const {
    for (std::size_t j = 0; j < size(); ++j) {
        const bool isRateOfPeak = peak && j == peak->form.width && peak->form.dimension < 0;
        if (!isLinear[j] && !isRateOfPeak && !box[j].isBounded()) {
            return false;
        }
    }
    return !isLinearInAll;
}

} // namespace hullfit::slicing
