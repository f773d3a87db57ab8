// The ranges of formulas over a set. Each end is a face, which is pushed inward by dividing the box that sticks out
// farthest, while proved points come to meet it.
#pragma once

#include "core/engines/slicing/search/search.h"

namespace hullfit::slicing {

/// Whether the search's paving will be used again, and is worth dividing.
enum class Leaves : std::uint8_t { Kept, Spent };

std::vector<Extent> findRanges(Search& search, std::span<const Objective> objectives, double tolerance,
                               Leaves leaves = Leaves::Spent);

/// The greatest sign × objective lies between `inner` and `outer`.
struct PushedEnd {
    double sign = 1;
    double outer = kInfinity;
    double inner = -kInfinity;
    double opposite = -kInfinity; ///< `inner` of the other end, by which the tolerance is measured.
};

/// Pushes only this end, from what is known of it. Returns the solution that raised `inner`, if one did.
std::optional<Witness> pushEnd(Search& search, const Objective& objective, PushedEnd& end, double tolerance);

} // namespace hullfit::slicing
