// Newton's method proposes a value, and interval arithmetic confirms it: w exp(w) rises from w = −1 on.
#include "core/interval/lambert.h"

#include "core/interval/elementary.h"

#include <numbers>

namespace hullfit {
namespace {

constexpr int kMostIterations = 12;

template <typename Real>
bool hasSettled(Real change, Real value) {
    return std::abs(change) <= static_cast<Real>(0x1p-34) * std::abs(value);
}

// Solves w + log w = logarithm, which is above 1.
template <typename Real>
Real lambertWOfLogarithm(Real logarithm) {
    if (std::isinf(logarithm)) {
        return logarithm;
    }
    Real w = logarithm - std::log(logarithm) * (1 - 1 / logarithm);
    for (int iteration = 0; iteration < kMostIterations; ++iteration) {
        const Real change = (logarithm - w - std::log(w)) * (w / (1 + w));
        w += change;
        if (hasSettled(change, w)) {
            break;
        }
    }
    return w;
}

// By Halley's method, for an x up to e. Beside the branch point its series is better than any iteration.
template <typename Real>
Real lambertWOfModerate(Real x) {
    const Real beyondBranch = 1 + std::numbers::e_v<Real> * x;
    if (!(beyondBranch >= -static_cast<Real>(0x1p-51))) {
        return std::numeric_limits<Real>::quiet_NaN();
    }
    const Real p = std::sqrt(2 * std::max<Real>(beyondBranch, 0));
    Real w = p < 1 ? -1 + p * (1 - p * (24 - p * (11 - p * 86 / 15)) / 72) : std::log1p(x);
    for (int iteration = 0; iteration < kMostIterations && p > static_cast<Real>(1e-3); ++iteration) {
        const Real miss = w - x * std::exp(-w);
        const Real change = miss / (w + 1 - (w + 2) * miss / (2 * w + 2));
        w -= change;
        if (hasSettled(change, w)) {
            break;
        }
    }
    return w;
}

// 1 + e × the argument, which is negative where W is undefined.
Interval distanceFromBranch(double factor, double exponent) {
    const Interval one = Interval::point(1);
    return one + Interval::point(factor) * exp(Interval::point(exponent) + one);
}

// A bound on W from below for the side −1, and from above for 1. The factor is not zero, and both are finite.
double confirmedEnd(double factor, double exponent, double guess, double side) {
    constexpr double kGrowth = 4;
    const Interval limits = factor > 0 ? Interval{0, kInfinity} : Interval{-1, 0};
    guess = std::isnan(guess) ? -1 : std::clamp(guess, limits.lo, limits.hi);
    for (double margin = 0x1p-50 * std::abs(guess) + 0x1p-1070; std::isfinite(margin); margin *= kGrowth) {
        const double end = guess + side * margin;
        if (!(limits.lo < end && end < limits.hi)) {
            break;
        }
        // Logarithms keep a huge or tiny factor clear of overflow.
        const Interval w = Interval::point(end);
        const Interval power = w - Interval::point(exponent);
        const Interval excess = std::abs(power.lo) < 700
                                    ? w * exp(power) - Interval::point(factor)
                                    : Interval::point(factor > 0 ? 1 : -1) *
                                          (log(abs(w)) + power - log(Interval::point(std::abs(factor))));
        if (side > 0 ? excess.lo >= 0 : excess.hi <= 0) {
            return end;
        }
    }
    return side > 0 ? limits.hi : limits.lo;
}

// The same, at a corner of a box.
double endAtCorner(double factor, double exponent, double side) {
    if (factor == 0 || (exponent == -kInfinity && std::isfinite(factor))) {
        return 0;
    }
    if (std::isinf(factor) || std::isinf(exponent)) {
        return factor > 0 ? kInfinity : -1;
    }
    return confirmedEnd(factor, exponent, roughLambertW(factor, exponent), side);
}

} // namespace

Interval lambertW(Interval factor, Interval exponent) {
    if (factor.isEmpty() || exponent.isEmpty() ||
        (factor.hi < 0 && std::isfinite(exponent.lo) && distanceFromBranch(factor.hi, exponent.lo).hi < 0)) {
        return Interval::empty();
    }
    return {endAtCorner(factor.lo, factor.lo < 0 ? exponent.hi : exponent.lo, -1),
            endAtCorner(factor.hi, factor.hi < 0 ? exponent.lo : exponent.hi, 1)};
}

bool isLambertWDefined(Interval factor, Interval exponent) {
    return factor.lo >= 0 || (std::isfinite(factor.lo) && std::isfinite(exponent.hi) &&
                              distanceFromBranch(factor.lo, exponent.hi).lo >= 0);
}

template <typename Real>
Real roughLambertW(Real factor, Real exponent) {
    constexpr int kSafeExponent = 700;
    const Real logarithm = std::log(std::abs(factor)) + exponent;
    if (factor > 0 && logarithm > 1) {
        return lambertWOfLogarithm(logarithm);
    }
    return lambertWOfModerate(std::abs(exponent) < kSafeExponent ? factor * std::exp(exponent)
                                                                 : std::copysign(std::exp(logarithm), factor));
}

template double roughLambertW(double, double);
template long double roughLambertW(long double, long double);

} // namespace hullfit
