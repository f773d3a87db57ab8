#include "core/interval/surface.h"

namespace hullfit {
namespace {

// Sixteen roundings to nearest, and any underflow.
double beyondRoundings(double error, double magnitude) {
    return error + 0x1p-49 * (error + magnitude) + 0x1p-1000;
}

} // namespace

Surface Surface::flat(Interval image) {
    if (!image.isBounded()) {
        return {image};
    }
    return {image, image.middle(), CentredRange{image, image.middle()}.reach()};
}

// A square lies between 0 and its greatest value, which halves its part of the error.
Surface Surface::plane(double leftReach, double rightReach) const {
    const double ofLeft = leftBend * leftReach * leftReach / 2;
    const double ofRight = rightBend * rightReach * rightReach / 2;
    const double bent = std::abs(ofLeft) + std::abs(ofRight) + std::abs(mixedBend) * leftReach * rightReach;
    return {image, value + ofLeft + ofRight, beyondRoundings(error + bent, std::abs(value)), byLeft, byRight};
}

Interval Surface::span(double leftReach, double rightReach) const {
    const Surface straight = plane(leftReach, rightReach);
    const double tilt = std::abs(byLeft) * leftReach + std::abs(byRight) * rightReach;
    return Interval::around(straight.value, beyondRoundings(straight.error + tilt, 0));
}

} // namespace hullfit
