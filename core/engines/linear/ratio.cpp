// Dinkelbach's method: where the divisor is at least d > 0, the ratio is at most r + max(dividend − r × divisor) /
// d for any r, and the point that reaches that maximum gives a better r.
#include "core/engines/linear/questions.h"

namespace hullfit::linear {
namespace {

std::optional<Rational> highestRatio(Part& part, const Affine& dividend, const Affine& divisor,
                                     const Optimum& leastDivisor, const RunControl& control) {
    constexpr int kMostSteps = 40;
    const mpq_class least = -leastDivisor.bound.fraction();
    std::optional<Rational> bound;
    std::optional<mpq_class> ratio;
    Optimum optimum = leastDivisor;
    for (int step = 0; step < kMostSteps && optimum.point && optimum.isTight && !control.mustStop(); ++step) {
        const ExactPoint point = ExactPoint::of(*optimum.point);
        const mpq_class next = dividend.at(point) / std::max(least, divisor.at(point));
        if (ratio && next <= *ratio) {
            return bound;
        }
        ratio = next;
        optimum = part.maximise(dividend.plus(divisor, -next), {}, control);
        if (optimum.bound.isInfinite()) {
            return std::nullopt;
        }
        bound = Rational(mpq_class(next + std::max(optimum.bound.fraction(), mpq_class()) / least));
    }
    return std::nullopt;
}

} // namespace

std::optional<Range> ratioRange(Part& part, const Affine& dividend, const Affine& divisor,
                                const RunControl& control) {
    const Optimum high = part.maximise(divisor, {}, control);
    const Optimum low = part.maximise(-divisor, {}, control);
    if (high.isEmpty() || low.isEmpty()) {
        return Range();
    }
    if (high.bound.sign() > 0 && low.bound.sign() > 0) {
        const Halfspaces pole{atMostZero(divisor), atMostZero(-divisor)};
        const auto isAbove = [&](const Affine& function) {
            const Optimum optimum = part.maximise(function, pole, control);
            return optimum.isTight && optimum.bound.sign() > 0;
        };
        return isAbove(dividend) || isAbove(-dividend) ? std::optional(Range::whole()) : std::nullopt;
    }
    const bool isPositive = low.bound.sign() < 0;
    if (!isPositive && high.bound.sign() >= 0) {
        return std::nullopt;
    }
    const auto highest = [&](const Affine& function) {
        return isPositive ? highestRatio(part, function, divisor, low, control)
                          : highestRatio(part, -function, -divisor, high, control);
    };
    const std::optional<Rational> hi = highest(dividend);
    const std::optional<Rational> lo = highest(-dividend);
    return hi && lo ? std::optional(Range{-*lo, *hi}) : std::nullopt;
}

} // namespace hullfit::linear
