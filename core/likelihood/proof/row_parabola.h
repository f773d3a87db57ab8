// A parabola that lies under the loss of one row, over all the values that the model takes there.
#pragma once

#include "core/likelihood/local/loss.h"

namespace hullfit::likelihood {

/// It is loss + slope × d + curvature × d² at d from a value. Each number may be off by some roundings of `size`.
struct RowParabola {
    double loss = 0;
    double slope = 0;
    double curvature = 0;
    double floor = 0; ///< The least loss over the range; infinite if no value is allowed.
    double size = 0;
    bool exists = true; ///< If not, only the floor is known.
};

/// Beyond the near end of the target, the parabola has to stay under zero.
inline RowParabola parabolaUnderSquare(double value, Interval range, Interval target, double weight) {
    const double square = weight * weight;
    const double miss = std::clamp(value, target.lo, target.hi) - value;
    const double least = std::max({range.lo - target.hi, target.lo - range.hi, 0.0});
    double share = 1;
    if (target.lo < target.hi) {
        const double reach = std::abs(miss) / (miss > 0 ? range.hi - value : value - range.lo);
        share =
            miss == 0 ? 0 : (reach > 0 && reach < 1 ? reach * (2 - reach) * (1 - 0x1p-40) : (reach == 0 ? 0 : 1));
    }
    return {square * miss * miss, -2 * square * miss, square * share, square * least * least, square * miss * miss};
}

/// With u = f / value, the deviance exceeds its tangent by 2 y (u − 1 − log u) >= y (u − 1)² / max(u, 1).
inline RowParabola parabolaUnderDeviance(double value, Interval range, double count) {
    const auto devianceAt = [count](double mean) {
        return 2 * (mean - count + (count > 0 ? count * std::log(count / mean) : 0));
    };
    if (range.hi < 0 || (range.hi == 0 && count > 0)) {
        return {.floor = kInfinity, .exists = false};
    }
    const double nearest = std::clamp(count, range.lo, range.hi);
    const double floor = nearest == count ? 0 : devianceAt(nearest) * (1 - 0x1p-40) - 0x1p-48 * count;
    if (count == 0) {
        return {2 * value, 2, 0, floor, 2 * std::abs(value)};
    }
    if (!(value > 1e-9 * count)) {
        return {.floor = floor, .exists = false};
    }
    return {devianceAt(value), 2 - 2 * count / value, count / (value * std::max(range.hi, value)), floor,
            std::abs(devianceAt(value)) + (value + count) / 16};
}

} // namespace hullfit::likelihood
