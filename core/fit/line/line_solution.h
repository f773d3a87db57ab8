// The sets, outliers, inflation and least squares of the straight line, which has solvers of its own.
#pragma once

#include "core/fit/result.h"

namespace hullfit {

/// Fills in a result that has its problem and options.
void solveLine(Result& result, const RunControl& control);

/// By the exact solver, with predictions.
SolutionSet unitedLines(const Problem& problem, const FitOptions& options, const RunControl& control);

/// From the set's regions.
void predictLines(SolutionSet& set, const std::vector<Decimal>& predictAt);

} // namespace hullfit
