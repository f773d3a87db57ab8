// Bounds on the greatest σ of a sum whose graph is too large for a semidefinite program. They can be loose.
#pragma once

#include "core/propagate/sigma_graph.h"

namespace hullfit::correlation {

/// Takes O(n²). Here and below, the `sigmas` are finite and positive.
Bounds quickBounds(const Sigmas& sigmas, const IndependenceGraph& graph);

/// Usually closer, from many overlapping groups. With no effort left, nothing is proved but infinity.
Bounds boundsByCovers(const Sigmas& sigmas, const IndependenceGraph& graph, Effort& effort);

} // namespace hullfit::correlation
