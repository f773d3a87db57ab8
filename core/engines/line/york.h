// York's least-squares line with errors in both x and y: a statistical result, for comparison only.
#pragma once

#include "core/problem/result.h"

#include <optional>

namespace hullfit {

/// One-sided readings are left out. A parameter that the prior fixes is held; other prior bounds are ignored.
/// If no row has a width, the rows weigh the same and σ comes from their scatter.
/// Returns nothing if the rows do not determine a line.
std::optional<LineFit> fitYork(const Problem& problem);

} // namespace hullfit
