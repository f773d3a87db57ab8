// The Voigt profile whose σ and γ add up to 1, as a function of the place t and of g = γ. Any other is a stretched
// copy of it. Only a g from 0 to 1 counts, and the rest of a range is ignored.
#pragma once

#include "core/interval/surface.h"

#include <array>

namespace hullfit {

/// The real or the imaginary part of a derivative by t of the complex profile. These are closed under
/// differentiation, with no cancellation far out. The first is the Voigt profile itself.
struct VoigtPart {
    int code = 0;

    std::size_t order() const { return static_cast<std::size_t>(code / 2); }
    bool isImaginary() const { return code % 2 == 1; }
    VoigtPart derivative() const { return {code + 2}; }
    VoigtPart other() const { return {isImaginary() ? code - 1 : code + 1}; }
};

Interval unitVoigt(VoigtPart part, Interval t, Interval g);
/// Its error shrinks with the cube of the box.
Surface surfaceOfUnitVoigt(VoigtPart part, CentredRange t, CentredRange g);
/// Holds every t at which the profile itself can have a value in `image`.
Interval placesOfUnitVoigt(Interval image);

/// In plain floating point.
double roughUnitVoigt(VoigtPart part, double t, double g);
/// The same, and the derivatives by t and g.
std::array<double, 3> tangentOfUnitVoigt(VoigtPart part, double t, double g);

} // namespace hullfit
