// Finds what keeps a problem from being solved as it is posed.
#pragma once

#include "core/fit/plan.h"

namespace hullfit {

std::optional<Obstacle> findObstacle(const Plan& plan);

/// The part of that which needs no rows.
std::optional<Obstacle> findInQuestions(const Model& model, const FitOptions& options);

/// The same for a fit by profile likelihood, beside those of its `NoisePlan`.
std::optional<Obstacle> findObstacleToProfiles(const Problem& problem, const FitOptions& options);

} // namespace hullfit
