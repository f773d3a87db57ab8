// The ranges of formulas over a set. Each end is a face, which is pushed inward by dividing the box that sticks out
// farthest, while proved points come to meet it.
#pragma once

#include "core/engines/slicing/search.h"

namespace hullfit::slicing {

std::vector<Extent> findRanges(Search& search, std::span<const Objective> objectives, double tolerance);

} // namespace hullfit::slicing
