// What can be read from a formula once, for all threads.
#pragma once

#include "core/engines/slicing/formula_model/peak_shape.h"
#include "core/engines/slicing/search/row_model.h"

namespace hullfit::slicing {

struct Anatomy {
    /// The symbols are the parameters and then the variables.
    Anatomy(Formula given, const ParameterMap& parameters);

    Formula formula;
    std::vector<Formula> byParameter;
    std::vector<Formula> byVariable;
    std::vector<bool> isVariableUsed;
    /// Free parameters in which the model is linear together.
    std::vector<bool> isLinear;
    bool isLinearInAll = false;
    std::optional<PeakShape> peak;
    bool isDefinedEverywhere = false;

    std::size_t size() const { return byParameter.size(); }
    bool mayBeSpike(const Box& box) const {
        return peak && peak->form.dimension > 0 && box[peak->form.width].contains(0);
    }
    /// The model has other parameters too, and the box bounds those, but for how narrow a peak may be.
    bool isFarOnlyInLinearPart(const Box& box) const;
};

} // namespace hullfit::slicing
