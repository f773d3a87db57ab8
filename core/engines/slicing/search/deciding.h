// Whether a set has a point at all.
#pragma once

#include "core/engines/slicing/search/search.h"

namespace hullfit::slicing {

/// Searches until a solution is proved, the set is proved empty, or this many nodes have been divided.
SetStatus decide(Search& search, std::size_t mostCuts = std::numeric_limits<std::size_t>::max());

} // namespace hullfit::slicing
