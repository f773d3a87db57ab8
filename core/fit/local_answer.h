// A finite answer for a curve whose whole set is not one bounded piece: limits are put around the best fit, and the
// problem is solved within them.
#pragma once

#include "core/estimate/copies.h"
#include "core/problem/result.h"

namespace hullfit {

/// Solves a problem as it stands.
using SolveWithin = std::function<Result(const Problem&, const RunControl&)>;

/// The result has its `assumption`.
Result findLocalAnswer(const Problem& problem, const FitOptions& options, const estimate::ParameterRoles& roles,
                       const estimate::Copies& copies, const SolveWithin& solveWithin, const RunControl& control);

/// The same from limits that were chosen elsewhere, as those of many data sets are.
Result findLocalAnswerFrom(Problem problem, const FitOptions& options, Assumption first,
                           const SolveWithin& solveWithin, const RunControl& control);

/// Within limits that were found for much the same problem.
Result findLocalAnswerAgain(Problem problem, Assumption assumption, const SolveWithin& solveWithin,
                            const RunControl& control);

/// For a set that is proved to lie in these bounded pieces: the answer that assumes only which copy is meant.
/// Nothing if that choice cuts a piece.
std::optional<Result> findUsualCopy(const Problem& problem, std::vector<Hull> pieces,
                                    const estimate::Copies& copies, const SolveWithin& solveWithin,
                                    const RunControl& control);

} // namespace hullfit
