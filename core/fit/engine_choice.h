// Which engine solves a problem.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

std::unique_ptr<Engine> engineFor(const Problem& problem, const FitOptions& options);
/// One whose sets come with a search, also for a line.
std::unique_ptr<Engine> searchingEngineFor(const Problem& problem, const FitOptions& options);

/// Exact or slicing, as `engineFor` will have it.
Solver solverFor(const Problem& problem, const FitOptions& options);

} // namespace hullfit
