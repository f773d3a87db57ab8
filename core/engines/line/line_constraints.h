// The straight line as a constraint system for the box-slicing solver.
//
// Far from x = 0 the set is a sliver in (a, b), which boxes cannot follow. So the search works with the slope and
// the line's value at the centre of the data, and carries its value at zero and at each other x of interest along.
// At any one slope the solutions form a single interval, which contraction finds; only the slope is ever cut.
#pragma once

#include "core/engines/line/constraint_system.h"
#include "core/problem/region.h"

#include <vector>

namespace hullfit {

/// A problem moved, exactly, so that the middle of its data is the origin. Its prior on the intercept is not
/// applied.
struct CentredProblem {
    CentredProblem(Problem asGiven, Decimal centre);

    Problem original;
    Decimal xOrigin;
    Decimal yOrigin;
    Problem problem;
    Range intercept; ///< The prior, less `yOrigin`.
};

class LineConstraints final : public ConstraintSystem {
public:
    /// All values are measured from `yOrigin`.
    static constexpr std::size_t kSlopeAxis = 0;
    static constexpr std::size_t kAtCentre = 1;
    static constexpr std::size_t kInterceptAxis = 2;
    static constexpr std::size_t kFirstPrediction = 3;

    LineConstraints(const CentredProblem& centred, SetKind kind, const std::vector<Decimal>& predictAt);

    std::vector<Coordinate> coordinates() const override;
    std::vector<Slice> start() const override;
    bool contract(Slice& slice) const override;
    std::vector<Range> probe(const Slice& slice) const override;

private:
    struct Pivot {
        Decimal x;
        Rational exact;
        Interval enclosure;
    };

    std::optional<Region> outerRegion(const Corners& corners) const;
    Box boxAround(const Region& region) const;
    bool contractByCorners(Slice& slice) const;
    bool contractByPivots(Box& box) const;
    Range valuesAtCentre(const Slice& slice, const Rational& slope) const;

    const CentredProblem* centred_;
    SetKind kind_;
    std::vector<std::shared_ptr<const Corners>> branches_;
    Regions outerRegions_;      ///< By branch: a superset of its solutions.
    std::vector<Pivot> pivots_; ///< By coordinate: the x at which it is the line's value. The slope's is unused.
};

} // namespace hullfit
