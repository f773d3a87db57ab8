// The global best fit, with no starting guess: that of least squares, but for rows that stand far out. It is a
// heuristic: no guarantee rests on it.
#pragma once

#include "core/estimate/projection.h"
#include "core/estimate/roles_of_parameters.h"
#include "core/problem/run_control.h"

namespace hullfit::estimate {

/// The parameters that do not enter linearly stay within their priors. Nothing if the model was undefined wherever
/// it was tried. The same problem gives the same point, unless the time runs out.
std::optional<Point> findBestFit(const Problem& problem, const ParameterRoles& roles, const RunControl& control);

/// The best fit of least squares, and then other minima that may be nearly as good. None if the model was undefined
/// wherever it was tried.
std::vector<Point> findMinima(const Problem& problem, const ParameterRoles& roles, const RunControl& control);

/// Where x lies so far from zero that the parameters would overflow, `fit` passes far from the rows. This gives
/// what to subtract from x, if the model then fits.
std::optional<Decimal> findBetterOrigin(const Problem& problem, const Point& fit, const RunControl& control);

/// The nearest local minimum.
std::optional<Point> improveFit(const Problem& problem, const ParameterRoles& roles, Point start);

} // namespace hullfit::estimate
