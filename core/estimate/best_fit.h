// The global least-squares fit, with no starting guess. It is a heuristic: no guarantee rests on it.
#pragma once

#include "core/estimate/projection.h"
#include "core/estimate/roles_of_parameters.h"
#include "core/problem/run_control.h"

namespace hullfit::estimate {

/// The parameters that do not enter linearly stay within their priors. Nothing if the model was undefined wherever
/// it was tried. The same problem gives the same point, unless the time runs out.
std::optional<Point> findBestFit(const Problem& problem, const ParameterRoles& roles, const RunControl& control);

/// The nearest local minimum.
std::optional<Point> improveFit(const Problem& problem, const ParameterRoles& roles, Point start);

} // namespace hullfit::estimate
