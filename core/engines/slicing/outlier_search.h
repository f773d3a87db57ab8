// The fewest rows that a general model must miss, and the set of those that miss no more.
#pragma once

#include "core/problem/engine.h"

namespace hullfit::slicing {

FoundOutliers searchOutliers(const Problem& problem, SetStatus united, const FitOptions& options,
                             const RunControl& control);

} // namespace hullfit::slicing
