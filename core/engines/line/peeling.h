// The box-slicing solver: the hull of a solution set, peeled from the outside.
//
// Gutowski rejects a slice only when one row excludes it, which is not tight in general. Here the slice that sticks
// out farthest at each face is contracted and subdivided until it is rejected, or until a proved solution shows
// that the face cannot move by more than the tolerance.
#pragma once

#include "core/engines/line/constraint_system.h"

#include <functional>
#include <vector>

namespace hullfit {

struct PeelingOptions {
    double tolerance = 1e-4; ///< As a share of each range's width.
    /// Asked before every cut, with the hull so far and a rough share of the work done. Returning false ends the
    /// run.
    std::function<bool(const Box& hull, double fraction)> proceed;
};

struct PeelingSummary {
    /// Holds every solution, however the run ended. It has no coordinates if there is none.
    Box hull;
    /// The span of proved solutions. It has no coordinates if none was found.
    std::vector<Range> inner;
    /// The set is proved empty, or every face is within the tolerance of a proved solution.
    bool converged = false;
};

PeelingSummary slice(const ConstraintSystem& system, const PeelingOptions& options);

} // namespace hullfit
