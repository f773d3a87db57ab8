// Finds what keeps a problem from being solved as it is posed.
#pragma once

#include "core/fit/result.h"

namespace hullfit {

/// `solver` is what `solverFor` gives.
std::optional<Obstacle> findObstacle(const Problem& problem, const FitOptions& options, Solver solver);

/// The solver that the options and the model call for.
Solver solverFor(const Problem& problem, const FitOptions& options);

} // namespace hullfit
