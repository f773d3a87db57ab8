// Questions over data sets that were solved apart. Each goes to the fit of just those data sets that it names.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

/// The problem's priors hold all its solutions. `parts` are the data sets' fits within those. Unless they are
/// `exact` shadows of the whole set, no answer is tight.
std::shared_ptr<const SetSearch> makeApartSearch(Problem problem, FitOptions options, std::vector<Result> parts,
                                                 bool areExact);

} // namespace hullfit
