// Certified linear programming, for models that are linear in their parameters.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

/// Whether every solution set is a polytope, or one for each orthant of signs of a few parameters.
bool suitsLinearEngine(const Problem& problem);

std::unique_ptr<Engine> makeLinearEngine(const FitOptions& options);

FoundMixed findLinearConfidenceSet(const Problem& problem, const RandomError& random, double threshold,
                                   const RunControl& control);

} // namespace hullfit
