// The greatest value of a formula over a box, by branch and bound.
#pragma once

#include "core/formula/affine_formula.h"
#include "core/formula/interval_formula.h"
#include "core/formula/rough_value.h"
#include "core/interval/rational.h"
#include "core/problem/best_first.h"

namespace hullfit::propagation {

/// Only points where the formula is defined count.
class PeakSearch {
public:
    /// No range is empty. Begins with a local search.
    PeakSearch(const Formula& formula, std::span<const Range> ranges);

    /// No value is greater.
    double bound() const { return std::max(pending_.topBound(), setAside_); }
    /// A cell that cannot be cut any further has no bound.
    bool isUnbounded() const { return setAside_ == kInfinity; }
    /// Some value is proved to be at least this, at about `summit`; minus infinity if none is.
    double attained() const { return attained_; }
    const Point& summit() const { return summit_; }
    /// In steps evaluated. Limits on it make a search end alike on every machine.
    std::size_t work() const { return work_; }

    /// Until the bound is within `gap` of what is attained, or can get no closer, or the work has reached the
    /// limit.
    void tighten(double gap, std::size_t mostWork, const RunControl& control);

private:
    struct Cell {
        Box box;
        double bound = kInfinity;
        std::size_t cut = 0;
        std::size_t depth = 0;

        // Deepest first among equals, which runs a pole to ground at once.
        bool operator<(const Cell& other) const {
            return std::pair(bound, depth) < std::pair(other.bound, other.depth);
        }
    };

    bool offer(const Point& point);
    void climb(Point point, const Box& box);
    void examine(Cell cell);
    bool descendToFaces(Cell& cell);
    std::optional<std::size_t> chooseCut(const Cell& cell, bool hasGradient) const;

    IntervalFormula interval_;
    std::optional<AffineFormula> affine_;
    RoughFormula<double> rough_;
    std::size_t steps_;
    Box whole_;
    Box lowEnds_;
    Box highEnds_;
    Box gradient_;
    Box probe_;
    BestFirst<Cell> pending_;
    double setAside_ = -kInfinity; ///< The greatest bound of the cells that are no longer pending.
    double attained_ = -kInfinity;
    Point summit_;
    std::size_t work_ = 0;
    std::size_t examined_ = 0;
};

/// A finite point of a range that is not empty: its middle, or ever farther out toward an infinite end.
double innerPointOf(Interval range);

} // namespace hullfit::propagation
