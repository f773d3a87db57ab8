// The least factor on the bounds at which many data sets fit together.
#pragma once

#include "core/fit/apart/confining.h"

namespace hullfit::apart {

/// As `Engine::findInflation`.
std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& united, const PartEngines& engines,
                                       const FitOptions& options, const RunControl& control);

} // namespace hullfit::apart
