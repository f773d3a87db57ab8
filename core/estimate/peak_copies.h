// The copies of a sum of peaks are known without trial: the peaks can trade their numbers, and nothing else.
#pragma once

#include "core/estimate/copies.h"

namespace hullfit::estimate {

/// The same curve with its peaks by rising position, if the priors and the relations allow that.
Point withPeaksInOrder(const Problem& problem, const Point& fit);

/// A border lies between each two neighbours.
Copies copiesOfPeaks(const Problem& problem, const Point& fit);

} // namespace hullfit::estimate
