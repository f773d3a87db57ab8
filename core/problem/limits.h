// The limits that a local answer assumes, and why.
#pragma once

#include "core/problem/model.h"

#include <algorithm>
#include <array>

namespace hullfit {

/// The last four only drop copies of the same curve at the rows.
enum class LimitReason : std::uint8_t {
    Given,    ///< The user's own, or none at all.
    Proved,   ///< It assumes nothing: the whole set is known to lie inside.
    Searched, ///< Nothing is known beyond it.
    Sign,
    Order,
    Alias,
    Period
};

struct Limits {
    DecimalRange range;
    std::array<LimitReason, 2> reasons{}; ///< Of the lower and the upper end.
    /// The set reaches that end, and nothing is known beyond it.
    std::array<bool, 2> isReached{};

    Decimal& end(std::size_t side) { return side == 0 ? range.lo : range.hi; }
    const Decimal& end(std::size_t side) const { return side == 0 ? range.lo : range.hi; }
    /// Moves an end inward, if `value` lies inside.
    void tighten(std::size_t side, const Decimal& value, LimitReason reason) {
        if (range.lo < value && value < range.hi) {
            end(side) = value;
            reasons[side] = reason;
        }
    }
    LimitReason chiefReason() const { return std::max(reasons[0], reasons[1]); }
    bool isAssumed() const { return chiefReason() > LimitReason::Proved; }
};

/// What a local result rests on, beside the model and the error bounds.
struct Assumption {
    std::vector<Limits> limits; ///< Of each parameter. They are the result's priors.
    Point bestFit;

    bool isIsolated() const {
        return std::ranges::none_of(limits,
                                    [](const Limits& each) { return each.isReached[0] || each.isReached[1]; });
    }
};

} // namespace hullfit
