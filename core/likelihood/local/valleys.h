// A valley that runs off to infinity mostly comes back from the other side: V·x/(K + x) passes from a huge K
// through a straight line to a huge negative one. No descent crosses there, and near it each descent crawls.
#pragma once

#include "core/likelihood/local/descent.h"

namespace hullfit::likelihood {

/// Walks along the size of each nonlinear unknown that bears on an open end of the hull, and on through infinity or
/// zero. Returns the last point within the threshold of each walk, and the least that it met.
std::vector<Descent::State> walkOpenValleys(const Sample& sample, const Descent::State& best, const Box& hull,
                                            double threshold, const RunControl& control);

} // namespace hullfit::likelihood
