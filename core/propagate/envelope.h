// The mean of any formula of a few inputs, whatever their dependence.
//
// For any slopes λ, the mean of f is at most the greatest f(x) − λ·x plus the greatest λ·mean. By duality the best
// slopes make that bound sharp. Cutting planes look for them, and the bound holds however far they get.
#pragma once

#include "core/problem/run_control.h"
#include "core/propagate/moments.h"

namespace hullfit::propagation {

inline constexpr std::size_t kMostEnvelopeInputs = 8;

/// `range` encloses the formula's, and so does the result at worst. `work` is counted in steps evaluated.
Range meanByEnvelope(const Formula& formula, const std::vector<Moments>& inputs, const Range& range,
                     double tolerance, std::size_t work, const RunControl& control);

} // namespace hullfit::propagation
