// Fits several data sets together: as one problem while their parameters are few, and otherwise a few at a time.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

/// Solves a problem without data sets.
using PlainSolver = std::function<Result(const Problem&, const FitOptions&, const RunControl&)>;

/// Fills in a result that has its problem and its options, within the priors as they are.
using PosedSolver = std::function<Result(Result blank, const RunControl&)>;

/// `blank` has the problem and the options, and sets as wide as the priors.
Result solveDataSets(Result blank, const PlainSolver& solvePlain, const PosedSolver& solveAsPosed,
                     const RunControl& control);

} // namespace hullfit
