// What the rectangles of computed readings cannot show. Each holds all that its sources allow, so no solution is
// lost. But a curve may meet a rectangle where no values of the sources lead.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

/// The status of a united set that the rectangles do not rule out, and whose status by those is `apparent`. `near`
/// is a likely solution.
SetStatus statusBySources(const Problem& problem, SetStatus apparent, const Hull& hull,
                          const std::optional<Point>& near, const FitOptions& options, const RunControl& control);

/// The same for a set that may miss some rows. It is never proved empty.
SetStatus crudeStatusBySources(const Problem& problem, const FoundOutliers& found, const FitOptions& options,
                               const RunControl& control);

/// The inflation as a factor on the bounds of the sources, from the one on the rectangles.
Inflation inflationOfSources(const Problem& problem, Inflation ofRectangles, SetStatus united,
                             const FitOptions& options, const RunControl& control);

} // namespace hullfit
