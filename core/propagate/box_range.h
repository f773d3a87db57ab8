// The range of a formula whose symbols each vary within a range of their own.
#pragma once

#include "core/problem/engine.h"

namespace hullfit::propagation {

/// Pins each symbol that is not `kept` and along which the formula only rises or only falls to the end where the
/// formula is greatest. That leaves the greatest value as it is, whatever the kept symbols are.
std::vector<Range> pinnedForPeak(const Formula& formula, std::vector<Range> ranges, const std::vector<bool>& kept);

/// `share` of the work that one search may take, from 0 to 1. `tolerance` is a share of the range's width.
Extent rangeOverBox(const Formula& formula, const std::vector<Range>& ranges, double tolerance, double share,
                    const RunControl& control);

/// Of terms that share no symbol.
Extent sumOf(const std::vector<Extent>& terms);

/// By the gap between its outer and its inner range.
bool isWithinTolerance(const Extent& extent, double tolerance);

/// Whether that could be proved for every point.
bool isDefinedOverBox(const Formula& formula, const std::vector<Range>& ranges);

Box enclosuresOf(const std::vector<Range>& ranges);

} // namespace hullfit::propagation
