// A part of the search space, and all the parts together.
#pragma once

#include "core/engines/slicing/search/rows.h"

namespace hullfit::slicing {

enum class RowState : std::uint8_t {
    Open,    ///< It may be missed, while the node has misses to spare.
    Binding, ///< The node's points meet it.
    Dropped, ///< It counts as missed.
    Idle     ///< It says nothing within the box.
};

/// Up to so many rows may be missed, and it still pays to reason about them one by one.
inline constexpr Row kFewMisses = 40;
/// Each node keeps a byte for each working row. All together may keep so many.
inline constexpr std::size_t kMostStates = 80'000'000;

struct Node {
    Box box;
    std::vector<RowState> states; ///< Of the working rows; those added since are open.
    /// Of a quotient's denominator at rows that bind; zero, or left out, where the node has both.
    std::vector<std::int8_t> signs;
    Row spare = 0; ///< How many more rows may be missed.
    std::uint32_t depth = 0;
    /// How far the rows' planes may be from the model, in units of the rows' widths.
    float looseness = std::numeric_limits<float>::infinity();
    bool isSpent = false; ///< Rounding hides whatever a cut could show.

    RowState stateOf(std::size_t row) const { return row < states.size() ? states[row] : RowState::Open; }
    int signOf(std::size_t row) const { return row < signs.size() ? signs[row] : 0; }
    bool binds(std::size_t row) const {
        return stateOf(row) == RowState::Binding || (stateOf(row) == RowState::Open && spare == 0);
    }
    bool mayMiss(std::size_t row) const { return stateOf(row) == RowState::Open && spare > 0; }

    void set(std::size_t row, RowState state) {
        states.resize(std::max(states.size(), row + 1), RowState::Open);
        spare -= state == RowState::Dropped ? 1 : 0;
        states[row] = state;
    }
};

/// A point that is proved to be a solution.
struct Witness {
    Point point;
    std::vector<Row> missed; ///< Ascending: the rows that it is not proved to meet.
};

/// The state of a search. Its leaves hold every solution.
struct Paving {
    WorkingRows rows;
    std::vector<Node> leaves;
    std::vector<Witness> witnesses;
    /// The point nearest to being a solution, or deepest inside, and its `LocalSearch::violationAt`.
    std::optional<Point> best;
    double leastViolation = kInfinity;
    std::size_t farCuts = 0;    ///< Cuts spent on boxes that reach toward infinity.
    bool areFarTooMany = false; ///< Those boxes have multiplied, so no budget would bring them in.
};

/// Sizes differ so much within it that its middle is not typical.
inline bool isVast(Interval range) {
    constexpr double kVast = 1e3;
    const double large = std::max(-range.lo, range.hi);
    return large > kVast * (range.contains(0) ? 1 : std::min(std::abs(range.lo), std::abs(range.hi)));
}

/// Where to cut: in the middle, or for a vast range in the middle of its orders of magnitude.
inline double cutPointOf(Interval range) {
    constexpr double kLargest = 1e300;
    if (!isVast(range)) {
        return range.middle();
    }
    if (range.lo < 0 && range.hi > 0) {
        return 0;
    }
    const double near = std::min(std::abs(range.lo), std::abs(range.hi));
    const double far = std::max(std::abs(range.lo), std::abs(range.hi));
    const double beyond = near < 1 ? 2 : std::min(4 * near * near, kLargest);
    const double cut = std::min(std::sqrt(near == 0 ? 1 : near) * std::sqrt(far), beyond);
    return range.hi > 0 ? cut : -cut;
}

inline void growToHold(Box& box, const Box& other) {
    std::ranges::transform(box, other, box.begin(),
                           [](Interval left, Interval right) { return hull(left, right); });
}

/// At most so many boxes, which cover the given ones: where those are too many, neighbours along `axis` share one.
inline std::vector<Box> coverOf(std::vector<const Box*> boxes, std::size_t most, std::size_t axis = 0) {
    const std::size_t group = boxes.size() / most + 1;
    if (group > 1) {
        std::ranges::sort(boxes, {}, [axis](const Box* box) { return (*box)[axis].lo; });
    }
    std::vector<Box> cover;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        i % group == 0 ? cover.push_back(*boxes[i]) : growToHold(cover.back(), *boxes[i]);
    }
    return cover;
}

inline std::vector<const Box*> boxesOf(const std::vector<Node>& nodes) {
    std::vector<const Box*> boxes(nodes.size());
    std::ranges::transform(nodes, boxes.begin(), [](const Node& node) { return &node.box; });
    return boxes;
}

/// There is at least one.
inline Box hullOf(const std::vector<const Box*>& boxes) {
    Box hull = *boxes.front();
    for (const Box* box : boxes) {
        growToHold(hull, *box);
    }
    return hull;
}

inline Point middleOf(const Box& box) {
    Point point(box.size());
    std::ranges::transform(box, point.begin(), cutPointOf);
    return point;
}

/// A working row, and how much the gap between its planes matters.
struct WeightedRow {
    std::size_t index = 0;
    double weight = 0;
};

} // namespace hullfit::slicing
