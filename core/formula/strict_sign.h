// The sign of a formula where plain intervals lose it: far out, and where an exponential underflows.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/interval.h"

#include <span>

namespace hullfit {

/// 1 or −1 if the formula is defined and has that sign at every point of the box. Otherwise 0.
int strictSignOver(const Formula& formula, std::span<const Interval> symbols);

} // namespace hullfit
