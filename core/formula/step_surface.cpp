#include "core/formula/step_surface.h"

#include "core/formula/calculus.h"
#include "core/formula/evaluate.h"
#include "core/interval/elementary.h"
#include "core/interval/voigt.h"

namespace hullfit {
namespace {

// By Lagrange's remainder, over the box and its centre.
Surface surfaceFromCurvatures(const Step& step, CentredRange left, CentredRange right) {
    const Interval atLeft = Interval::point(left.centre);
    const Interval atRight = Interval::point(right.centre);
    const Interval image = applyStep(step, left.range, right.range);
    const Interval allLeft = hull(left.range, atLeft);
    const Interval allRight = hull(right.range, atRight);
    const bool isCentred = allLeft == left.range && allRight == right.range;
    const Interval allImage = isCentred ? image : applyStep(step, allLeft, allRight);
    if (!image.isBounded() || !isDefinedThroughout(step, allLeft, allRight, allImage)) {
        return Surface::flat(image);
    }
    const Interval value = applyStep(step, atLeft, atRight);
    const auto [byLeft, byRight] = partialsOver(step, atLeft, atRight, value);
    const Curvatures curvatures = curvaturesOver(step, allLeft, allRight, allImage);
    const Interval half = Interval::point(0.5);
    const Interval l = left.range - atLeft;
    const Interval r = right.range - atRight;
    Interval offset = value;
    // Leaves what the middle of a coefficient misses to the offset.
    const auto settle = [&offset](Interval coefficient, Interval term) {
        const double middle = coefficient.isBounded() ? coefficient.middle() : 0;
        offset = offset + (coefficient - Interval::point(middle)) * term;
        return middle;
    };
    Surface surface{.image = image,
                    .byLeft = settle(byLeft, l),
                    .byRight = settle(byRight, r),
                    .leftBend = settle(curvatures.left * half, pown(l, 2)),
                    .mixedBend = settle(curvatures.mixed, l * r),
                    .rightBend = settle(curvatures.right * half, pown(r, 2))};
    const Surface rest = Surface::flat(offset);
    surface.value = rest.value;
    surface.error = rest.error;
    return surface;
}

Surface orFlat(const Surface& surface) {
    return surface.error < surface.image.width() ? surface : Surface::flat(surface.image);
}

} // namespace

Surface surfaceOver(const Step& step, CentredRange left, CentredRange right) {
    return orFlat(step.operation == Operation::Voigt ? surfaceOfUnitVoigt(VoigtPart{step.exponent}, left, right)
                                                     : surfaceFromCurvatures(step, left, right));
}

Surface planeOver(const Step& step, CentredRange left, CentredRange right) {
    return orFlat(surfaceOver(step, left, right).plane(left.reach(), right.reach()));
}

} // namespace hullfit
