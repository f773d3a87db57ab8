// Finds what keeps a problem from being solved as it is posed.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

/// `solver` is what `solverFor` gives.
std::optional<Obstacle> findObstacle(const Problem& problem, const FitOptions& options, Solver solver);

/// The part of that which needs no rows.
std::optional<Obstacle> findInQuestions(const Model& model, const FitOptions& options);

} // namespace hullfit
