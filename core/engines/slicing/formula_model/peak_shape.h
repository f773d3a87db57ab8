// A model that is one peak or step on a polynomial background, and the zeros of that shape's derivatives.
#pragma once

#include "core/formula/structure.h"
#include "core/interval/interval.h"

namespace hullfit::slicing {

struct PeakShape {
    struct Derivative {
        std::size_t order = 0; ///< Above the background's degree.
        /// For a positive and for a negative width: ranges in rising order, in units of the width, that hold every
        /// zero and at most one each.
        std::array<std::vector<Interval>, 2> zeros;
    };

    std::size_t height = 0; ///< The parameter that the shape is multiplied by.
    LocationScale form;
    std::vector<Derivative> derivatives;
    bool keepsSign = true;          ///< With any other width than zero, the shape is nowhere zero.
    bool isFlatAtZeroWidth = false; ///< With the width's parameter at zero, the shape is constant or undefined.
};

/// The model's symbols are its parameters and then x. Nothing also if the priors keep the shape from
/// growing without end or shrinking to a spike.
std::optional<PeakShape> findPeakShape(const Formula& model, const Box& priors, const std::vector<bool>& isFree,
                                       const std::vector<bool>& isLinear);

} // namespace hullfit::slicing
