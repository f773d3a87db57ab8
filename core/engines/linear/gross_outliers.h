// Finds the rows that are far off in a few passes over the table, where programs would take one pass for each.
#pragma once

#include "core/engines/linear/scan.h"

#include <set>

namespace hullfit::linear {

/// A point that follows most rows, however far off the others are. It only steers.
Vector robustCentreOf(const Design& design);

/// Holds z at every point that misses at most `spare` of the rows that are not dropped. It may be unbounded.
Box boxByInterpolation(const Design& design, const std::set<Row>& dropped, std::size_t spare);

} // namespace hullfit::linear
