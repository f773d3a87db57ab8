// Fits several data sets together: as one problem while their parameters are few, and otherwise each apart.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

/// Solves a problem without data sets.
using PlainSolver = std::function<Result(const Problem&, const FitOptions&, const RunControl&)>;

/// `blank` has the problem and the options, and sets as wide as the priors.
Result solveDataSets(Result blank, const PlainSolver& solvePlain, const RunControl& control);

} // namespace hullfit
