// Each row's conditions on a line, as two corners of its rectangle, and exact tests on those corners.
//
// Once the sign of the slope is known, a row asks only that the line pass on or under one corner (its ceiling) and
// on or over another (its floor). Every test here is tried in doubles with a proven error bound, and settled in
// exact decimals when that is too close to call.
#pragma once

#include "core/problem/problem.h"
#include "core/problem/slope.h"

#include <array>
#include <memory>
#include <vector>

namespace hullfit {

enum class Side : std::uint8_t { Ceiling, Floor };
inline constexpr std::array<Side, 2> kSides{Side::Ceiling, Side::Floor};

/// +1 for a ceiling and −1 for a floor. Turning the plane half round swaps the two and keeps every slope.
inline int signOf(Side side) {
    return side == Side::Ceiling ? 1 : -1;
}

/// A value for each side.
template <typename T>
struct BySide {
    std::array<T, 2> values{};

    T& operator[](Side side) { return values[static_cast<std::size_t>(side)]; }
    const T& operator[](Side side) const { return values[static_cast<std::size_t>(side)]; }
};

/// Twice the row, plus one for a floor. The row after the last stands for the prior bounds on the intercept.
using CornerId = std::uint32_t;
inline CornerId cornerId(Row row, Side side) {
    return 2 * row + static_cast<CornerId>(side);
}
inline Row rowOf(CornerId id) {
    return id / 2;
}
inline Side sideOf(CornerId id) {
    return static_cast<Side>(id % 2);
}

/// An end `centre ± width` computed in doubles is off by at most 11 × 2^-53 of |centre| + width. This bound leaves
/// room for the rounding of the few operations that follow.
inline constexpr double kRelativeError = 0x1p-48;
/// Added to every magnitude, so that relative errors cover underflow too.
inline constexpr double kLeastMagnitude = 1e-270;

struct Corner {
    double x = 0;
    double y = 0;
    double xError = 0;
    double yError = 0;
    CornerId id = 0;
};

struct DecimalPoint {
    Decimal x;
    Decimal y;
};

/// The slopes over which one choice of corners holds.
enum class Branch : std::uint8_t {
    Any, ///< Only when every x is exact.
    Rising,
    Falling,
    Flat
};

/// What a corner asks once infinite ends are taken into account.
enum class Demand : std::uint8_t { Finite, Nothing, Impossible };

class Corners {
public:
    Corners(Problem problem, SetKind kind, Branch branch);

    /// Branches that together cover every slope that the prior allows.
    static std::vector<std::shared_ptr<const Corners>> branchesOf(const Problem& problem, SetKind kind);

    /// The same corners, moved exactly so that the bulk of them lies near the origin. Every test gives the same
    /// answer, but far from the origin (think of timestamps) doubles can then decide many more.
    Corners centred() const;
    /// Where the origin of these corners lies in the problem's own coordinates.
    const DecimalPoint& origin() const { return origin_; }

    const Problem& problem() const { return problem_; }
    Branch branch() const { return branch_; }
    /// The slopes of this branch that the prior allows, as a closed range.
    const Slope& lowestSlope() const { return lowest_; }
    const Slope& highestSlope() const { return highest_; }
    /// With an infinite x end, a slope of exactly zero obeys other conditions than its neighbours.
    bool excludesZeroSlope() const { return excludesZero_; }
    bool hasSlopes() const;

    Row priorRow() const { return problem_.size(); }
    /// Which end of x (or y) a side takes: −1 for the lower and +1 for the upper.
    int xEnd(Side side) const { return signOf(side) * ceilingXEnd_; }
    int yEnd(Side side) const { return signOf(side) * ceilingYEnd_; }

    Demand demand(CornerId id) const {
        return hasInfinities_ || rowOf(id) == priorRow() ? classify(id) : Demand::Finite;
    }
    /// The corner's demand is finite, here and in everything below.
    Corner at(CornerId id) const;
    DecimalPoint exact(CornerId id) const;

    /// Each comparison returns the exact sign of "first minus second".
    int compareX(const Corner& first, const Corner& second) const {
        const double gap = first.x - second.x;
        const bool isClear = std::abs(gap) > first.xError + second.xError && std::abs(gap) < kInfinity;
        return isClear ? (gap > 0 ? 1 : -1) : compareCloseX(first, second);
    }
    int compareY(const Corner& first, const Corner& second) const;
    /// The sign of the cross product (b − a) × (d − c): positive if the second direction turns left of the first.
    int cross(const Corner& a, const Corner& b, const Corner& c, const Corner& d) const;
    /// Compares the intercepts of the lines of `slope` through the two; for a vertical slope, their limit.
    int compareHeight(const Corner& first, const Corner& second, const Slope& slope) const;
    /// The two differ in x.
    Slope slopeThrough(const Corner& first, const Corner& second) const;

private:
    int compareCloseX(const Corner& first, const Corner& second) const;
    Demand classify(CornerId id) const;
    Corner priorCorner(CornerId id) const;
    void findGrids();

    Problem problem_;
    DecimalPoint origin_;
    Branch branch_;
    int ceilingXEnd_;
    int ceilingYEnd_;
    Slope lowest_;
    Slope highest_;
    int xGrid_ = 0;
    int yGrid_ = 0;
    bool hasInfinities_ = false;
    bool excludesZero_ = false;
};

inline Corner Corners::at(CornerId id) const {
    if (rowOf(id) == priorRow()) {
        return priorCorner(id);
    }
    const auto locate = [id](const Readings& readings, int end, double& value, double& error) {
        const RoughReading reading = readings.unscaled(rowOf(id));
        const double width = (end < 0 ? reading.minus : reading.plus) * readings.roughScale();
        value = reading.centre + end * width;
        error = kRelativeError * (std::abs(reading.centre) + width + kLeastMagnitude);
    };
    Corner corner{.id = id};
    if (branch_ != Branch::Flat) {
        locate(problem_.x, xEnd(sideOf(id)), corner.x, corner.xError);
    }
    locate(problem_.y, yEnd(sideOf(id)), corner.y, corner.yError);
    return corner;
}

} // namespace hullfit
