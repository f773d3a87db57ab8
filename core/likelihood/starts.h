// Where the local search of a noisy fit begins. All is heuristic.
#pragma once

#include "core/problem/limits.h"
#include "core/problem/problem.h"
#include "core/problem/run_control.h"

namespace hullfit::likelihood {

struct Starts {
    std::vector<Point> points;  ///< The likeliest first. None if the model was undefined wherever it was tried.
    std::vector<Limits> limits; ///< The priors, narrowed to hold only the usual copy of a curve.
    /// Those of them that the local search is held to. A free sign is an exact symmetry, which a step could cross.
    /// And a wave that turns within the noise of x passes through any row.
    std::vector<Limits> held;
};

/// The problem as the searches of `core/estimate` want it. They take three σs for a half-width, and are content
/// within about one of those.
Problem forSteering(Problem problem);

Starts findStarts(const Problem& problem, const FitOptions& options, const RunControl& control);

} // namespace hullfit::likelihood
