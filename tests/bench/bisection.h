// The textbook way to a nonlinear hull: bisection with forward-backward contraction, on Hullfit's own intervals.
#pragma once

#include "core/problem/result.h"

namespace hullfit::test {

/// Searches best first for each face in turn, until the foremost box lies within `target` and no side of it is more
/// than `smallest` of the target's. Returns a box that holds the united set, however soon it is stopped.
Box hullByBisection(const Problem& problem, const Box& target, double smallest, const RunControl& control);

} // namespace hullfit::test
