// Shared errors and uncertain constants are unknowns that all rows have in common, like the parameters, but nobody
// asks for them.
#pragma once

#include "core/problem/problem.h"

namespace hullfit {

bool hasNuisance(const Problem& problem);

/// The problem whose parameters are the model's, then the `further` ones, its constants and the shared errors. A
/// constant that it does not use is fixed, unless it `freesConstants`.
Problem withNuisanceParameters(const Problem& problem, std::span<const DecimalRange> further = {},
                               bool freesConstants = false);
Problem withoutSharedErrors(Problem problem);

} // namespace hullfit
