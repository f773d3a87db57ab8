// A finite answer for a curve whose whole set is not one bounded piece: limits are put around the best fit, and the
// problem is solved within them.
#pragma once

#include "core/fit/curves/copies.h"
#include "core/fit/result.h"

namespace hullfit::curves {

/// Solves a problem as it stands.
using SolveWithin = std::function<Result(const Problem&, const RunControl&)>;

/// The result has its `assumption`.
Result findLocalAnswer(const Problem& problem, const FitOptions& options, const ParameterRoles& roles,
                       const Copies& copies, const SolveWithin& solveWithin, const RunControl& control);

/// Within limits that were found for much the same problem.
Result findLocalAnswerAgain(Problem problem, const Assumption& assumption, const SolveWithin& solveWithin,
                            const RunControl& control);

} // namespace hullfit::curves
