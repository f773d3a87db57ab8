// Polynomials that hold a function of two operands which cannot be written in simpler steps. They hold wherever the
// step is defined, and their errors are finite if their images are bounded.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/surface.h"

namespace hullfit {

inline bool hasSurface(Operation operation) {
    return operation == Operation::Voigt || operation == Operation::LambertW;
}

Surface surfaceOver(const Step& step, CentredRange left, CentredRange right);
/// Without bends.
Surface planeOver(const Step& step, CentredRange left, CentredRange right);

} // namespace hullfit
