// Box slicing, for any model.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

std::unique_ptr<Engine> makeSlicingEngine(const FitOptions& options);

FoundMixed sliceConfidenceSet(const Problem& problem, const RandomError& random, double threshold,
                              const FitOptions& options, const RunControl& control);

/// For questions about a set whose hull is known already: that of the points which miss at most `misses` rows.
std::shared_ptr<const SetSearch> sliceWithin(const Problem& problem, Row misses, const Hull& hull,
                                             const FitOptions& options, const RunControl& control);

} // namespace hullfit
