// Widths that were rounded up give a set that is slightly too large, or for two of the sets too small.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

bool isRounded(const Problem& problem);

/// These narrow the widths that it takes to get a superset of the true set, and a subset.
Problem outerProblem(Problem problem, SetKind kind);
Problem innerProblem(Problem problem, SetKind kind);

/// Makes the upper end hold for the true widths.
void widenRoundedInflation(const Problem& problem, Inflation& inflation);

} // namespace hullfit
