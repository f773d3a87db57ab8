// The least factor on all half-widths at which the data are consistent, and the line that fits there.
#pragma once

#include "core/fit/line/region.h"
#include "core/fit/run_control.h"

#include <optional>

namespace hullfit {

struct Inflation {
    /// Encloses the factor. The data are proved consistent at the upper end, if that is finite, and proved
    /// inconsistent at the lower end, unless that is zero.
    DecimalRange factor;
    /// A line in the middle of those that fit at the upper end.
    std::optional<Line> estimate;
    /// No factor helps: rows without widths contradict each other or the prior bounds.
    bool isHopeless = false;
};

/// Returns nothing if cancelled.
std::optional<Inflation> findInflation(const Problem& problem, const RunControl& control = {});

/// The problem with every finite half-width multiplied by `factor`.
Problem inflated(const Problem& problem, const Decimal& factor);

} // namespace hullfit
