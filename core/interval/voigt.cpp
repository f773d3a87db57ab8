// With Hₙ for the orders of the complex profile, a derivative by g turns Hₙ into i Hₙ₊₁ − σ Hₙ₊₂. Over a box,
// Taylor's terms up to the third come from one point, and the fourth is bounded under the integral.
#include "core/interval/voigt.h"

#include "core/interval/complex_voigt.h"
#include "core/interval/elementary.h"

namespace hullfit {
namespace {

constexpr Interval kShares{0, 1};
// Covers the roundings of a sum of products that are all positive.
constexpr double kPositiveGrowth = 1 + 0x1p-45;
// One of the two convolved profiles is at least t/2 out, and neither exceeds 1/(π t²). So t² times the profile is
// below 4 (g + σ)/π.
constexpr double kTailHeight = 1.2733;

double partOf(VoigtPart part, const ComplexBall& ball) {
    return part.isImaginary() ? ball.imaginary : ball.real;
}

// The same part of i times the number.
double turnedPartOf(VoigtPart part, const ComplexBall& ball) {
    return part.isImaginary() ? ball.real : -ball.imaginary;
}

// Along a line the exponent E has |E′| <= a k + b k² and |E″| <= dg² k², and the fourth derivative of exp E has the
// factor E′⁴ + 6 E′² E″ + 3 E″².
double fourthTerm(VoigtPart part, Interval t, Interval g, double dt, double dg) {
    std::array<double, 5> bounds{};
    boundComplexVoigt(t, g, part.order() + 4, bounds);
    const double a = std::sqrt(dt * dt + dg * dg);
    const double b = (1 - g.lo) * dg;
    const double bend = dg * dg;
    const double aa = a * a;
    const double bb = b * b;
    return ((aa * aa + 6 * aa * bend + 3 * bend * bend) * bounds[0] + a * b * (4 * aa + 12 * bend) * bounds[1] +
            6 * bb * (aa + bend) * bounds[2] + 4 * a * b * bb * bounds[3] + bb * bb * bounds[4]) /
           24;
}

// It has no image yet. The range of g and its centre lie from 0 to 1, and those of t are finite.
Surface expand(VoigtPart part, CentredRange t, CentredRange g) {
    std::array<ComplexBall, kMostOrdersAtOnce> orders;
    complexVoigtDerivatives(t.centre, g.centre, part.order(), orders);
    const auto own = [&](std::size_t n) { return partOf(part, orders[n]); };
    const auto turned = [&](std::size_t n) { return turnedPartOf(part, orders[n]); };
    // With the roundings of the coefficients below.
    const auto errorOf = [&](std::size_t n) {
        return orders[n].error + 0x1p-49 * (std::abs(orders[n].real) + std::abs(orders[n].imaginary));
    };
    const double sigma = 1 - g.centre;
    const double dt = t.reach();
    const double dg = g.reach();
    const double third = dt * dt * (dt * std::abs(own(3)) + 3 * dg * std::abs(turned(3) - sigma * own(4))) +
                         dg * dg *
                             (3 * dt * sigma * std::abs(sigma * own(5) - 2 * turned(4)) +
                              dg * std::abs(2 * turned(3) + sigma * sigma * (3 * turned(5) - sigma * own(6))));
    const double fourth = fourthTerm(part, hull(t.range, Interval::point(t.centre)),
                                     hull(g.range, Interval::point(g.centre)), dt, dg);
    const double reach = dt + dg;
    const double ofCoefficients =
        errorOf(0) + reach * (errorOf(1) + errorOf(2) +
                              reach * (errorOf(2) + errorOf(3) + errorOf(4) +
                                       reach * (errorOf(3) + errorOf(4) + errorOf(5) + errorOf(6))));
    return {.value = own(0),
            .error = (third / 6 + fourth + ofCoefficients) * kPositiveGrowth,
            .byLeft = own(1),
            .byRight = turned(1) - sigma * own(2),
            .leftBend = own(2) / 2,
            .mixedBend = turned(2) - sigma * own(3),
            .rightBend = sigma * (sigma * own(4) / 2 - turned(3))};
}

CentredRange aboutMiddle(Interval range) {
    return {range, std::clamp(range.middle(), range.lo, range.hi)};
}

bool isAllButPoint(Interval range) {
    return range.width() <= 0x1p-46 * (1 + std::abs(range.lo));
}

// By the mean value theorem, which needs only one order.
Interval overSpeck(VoigtPart part, CentredRange t, CentredRange g) {
    std::array<ComplexBall, 1> value;
    complexVoigtDerivatives(t.centre, g.centre, part.order(), value);
    std::array<double, 2> bounds{};
    boundComplexVoigt(t.range, g.range, part.order() + 1, bounds);
    const double moved = t.reach() * bounds[0] + g.reach() * (bounds[0] + bounds[1]);
    return Interval::around(partOf(part, value[0]), (value[0].error + moved) * kPositiveGrowth);
}

// t is bounded.
Interval overPieces(VoigtPart part, Interval t, Interval g) {
    constexpr double kPiecesOfAllShares = 4;
    const CentredRange place = aboutMiddle(t);
    if (isAllButPoint(t) && isAllButPoint(g)) {
        return overSpeck(part, place, aboutMiddle(g));
    }
    const int pieces = std::max(static_cast<int>(std::ceil(g.width() * kPiecesOfAllShares)), 1);
    Interval image = Interval::empty();
    double from = g.lo;
    for (int piece = 1; piece <= pieces; ++piece) {
        const double to = piece == pieces ? g.hi : g.lo + g.width() * piece / pieces;
        const CentredRange share = aboutMiddle({from, to});
        image = hull(image, expand(part, place, share).span(place.reach(), share.reach()));
        from = to;
    }
    return image;
}

// The profile falls with |t|, as does every convolution of two that do.
Interval profileOver(Interval t, Interval g) {
    constexpr double kNarrow = 0x1p-10;
    const Interval distance = abs(t);
    if (g.hi == 0) {
        return exp(pown(distance, 2) * Interval::point(-0.5)) / sqrt(Interval::point(2) * kPi);
    }
    const Interval allowed{0, rounded::divUp(kTailHeight, std::max(pown(distance, 2).lo, 1.0))};
    if (distance.width() < kNarrow) {
        return intersect(overPieces({}, distance, g), allowed);
    }
    return intersect({distance.isBounded() ? overPieces({}, Interval::point(distance.hi), g).lo : 0,
                      overPieces({}, Interval::point(distance.lo), g).hi},
                     allowed);
}

} // namespace

Interval unitVoigt(VoigtPart part, Interval t, Interval g) {
    g = intersect(g, kShares);
    if (t.isEmpty() || g.isEmpty()) {
        return Interval::empty();
    }
    if (part.code == 0) {
        return profileOver(t, g);
    }
    std::array<double, 1> bound{};
    boundComplexVoigt(t, g, part.order(), bound);
    Interval image{-bound[0], bound[0]};
    if (part.code == VoigtPart().derivative().code) {
        image = {t.hi <= 0 ? 0 : image.lo, t.lo >= 0 ? 0 : image.hi};
    }
    return t.isBounded() ? intersect(image, overPieces(part, t, g)) : image;
}

Surface surfaceOfUnitVoigt(VoigtPart part, CentredRange t, CentredRange g) {
    g.range = intersect(g.range, kShares);
    if (!t.range.isBounded() || g.range.isEmpty()) {
        return Surface::flat(unitVoigt(part, t.range, g.range));
    }
    const CentredRange within{g.range, std::clamp(g.centre, 0.0, 1.0)};
    Surface surface = expand(part, t, within);
    const double dt = t.reach();
    const double dg = within.reach();
    surface.image = intersect(surface.span(dt, dg), {part.code == 0 ? 0 : -kInfinity, kInfinity});
    if (!(surface.error < surface.image.width() / 16) && !(isAllButPoint(t.range) && isAllButPoint(g.range))) {
        surface.image = intersect(surface.image, unitVoigt(part, t.range, g.range));
    }
    // The same polynomial about the centre that was asked for differs by no more than this.
    if (const double shift = std::abs(g.centre - within.centre); shift > 0) {
        surface.error += shift * (std::abs(surface.byRight) + std::abs(surface.mixedBend) * dt +
                                  std::abs(surface.rightBend) * (2 * dg + shift));
        surface.error *= kPositiveGrowth;
    }
    return std::isfinite(surface.error) ? surface : Surface::flat(unitVoigt(part, t.range, g.range));
}

Interval placesOfUnitVoigt(Interval image) {
    if (!(image.lo > 0)) {
        return Interval::whole();
    }
    const double farthest = sqrt(Interval::point(kTailHeight) / Interval::point(image.lo)).hi;
    return {-farthest, farthest};
}

double roughUnitVoigt(VoigtPart part, double t, double g) {
    if (std::isnan(t) || std::isnan(g) || part.order() >= kFaddeevaOrders) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    std::array<ComplexBall, 1> value;
    complexVoigtDerivatives(t, std::clamp(g, 0.0, 1.0), part.order(), value);
    return partOf(part, value[0]);
}

std::array<double, 3> tangentOfUnitVoigt(VoigtPart part, double t, double g) {
    std::array<ComplexBall, 3> orders;
    if (std::isnan(t) || std::isnan(g) || part.order() + orders.size() > kFaddeevaOrders) {
        constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();
        return {kUnknown, kUnknown, kUnknown};
    }
    g = std::clamp(g, 0.0, 1.0);
    complexVoigtDerivatives(t, g, part.order(), orders);
    return {partOf(part, orders[0]), partOf(part, orders[1]),
            turnedPartOf(part, orders[1]) - (1 - g) * partOf(part, orders[2])};
}

} // namespace hullfit
