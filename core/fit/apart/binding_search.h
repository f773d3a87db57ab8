// Branch and bound over the few data sets that bind. A bound on those holds for all. Each point that reaches it is
// completed for the other data sets, and one that it fails joins the few.
#pragma once

#include "core/engines/slicing/search/face_pushing.h"
#include "core/fit/apart/completer.h"
#include "core/fit/apart/confining.h"

namespace hullfit::apart {

struct Decision {
    SetStatus status = SetStatus::Undecided;
    Members used; ///< An empty set is proved by these alone.
    Point point;  ///< A solution, or the last attempt at one. Empty if there is a solution, but none is known.
};

/// Whether there is a solution. `first` are tried first, from `start`; either may be empty. Narrows `known`.
Decision decide(const Confiner& confiner, Confinement& known, const Members& first, const Point& start,
                const RunControl& control);

/// Finds the ends of formulas over a set that has a solution.
class EndFinder {
public:
    EndFinder(const DataSetParts& parts, const Confinement& known, Point solution);

    /// Narrows each outer range, and sets the inner one. All are pushed up before any is pushed down, since
    /// formulas of one form mostly end where the same data sets bind.
    void refine(std::span<const Formula> formulas, std::span<Extent> extents, double tolerance,
                const RunControl& control);
    /// The data set that keeps this point of a joint problem from being a solution, if any does.
    std::optional<std::size_t> obstacleTo(const Joint& joint, const Members& members, const Point& own,
                                          const RunControl& control);
    /// Those that have bound any end so far.
    const Members& everBinding() const { return everBinding_; }

private:
    void push(const Formula& formula, slicing::PushedEnd& end, double tolerance, const RunControl& control);
    Members stillBinding(const Members& members);

    const DataSetParts* parts_;
    const Confinement* known_;
    Point solution_;
    Completer completer_;
    Members binding_; ///< At the last end.
    Members everBinding_;
};

} // namespace hullfit::apart
