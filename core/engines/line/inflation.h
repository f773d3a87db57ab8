// The least factor on all half-widths at which the data are consistent, and the line that fits there.
#pragma once

#include "core/problem/result.h"

#include <optional>

namespace hullfit {

/// Returns nothing if cancelled.
std::optional<Inflation> findInflation(const Problem& problem, const RunControl& control = {});

} // namespace hullfit
