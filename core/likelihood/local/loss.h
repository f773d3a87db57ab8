// What one reading adds to the loss: −2 × the logarithm of its likelihood, from its least value.
#pragma once

#include "core/interval/interval.h"

#include <cmath>

namespace hullfit::likelihood {

/// Near a value of the model, the loss is loss − 2 pull × d + curvature × d².
struct RowLoss {
    double loss = 0;
    double pull = 0;
    double curvature = 0;
};

/// Of a value from `target`, within which there is none.
inline RowLoss gaussianLoss(double value, Interval target, double weight) {
    const double miss = std::clamp(value, target.lo, target.hi) - value;
    const double curvature = miss == 0 && target.lo < target.hi ? 0 : weight * weight;
    return {curvature * miss * miss, curvature * miss, curvature};
}

/// Poisson's deviance. Below a trace of the count it goes on as a steep parabola, which leads a search back.
inline RowLoss countLoss(double value, double count) {
    constexpr double kSteep = 1e4;
    if (count == 0) {
        return value < 0 ? RowLoss{kSteep * value * value, -kSteep * value, kSteep}
                         : RowLoss{2 * value, -1, 0.01 / (1 + value)};
    }
    const double mean = std::max(value, 1e-8 * count);
    const double excess = (mean - count) / count;
    const RowLoss near{2 * count * (excess - (excess > -0.5 ? std::log1p(excess) : std::log(mean / count))),
                       count / mean - 1, count / (mean * mean)};
    const double below = value - mean;
    return {near.loss + below * (near.curvature * below - 2 * near.pull), near.pull - near.curvature * below,
            near.curvature};
}

} // namespace hullfit::likelihood
