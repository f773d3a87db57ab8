// Where the search of a curve through many data sets starts, and the limits that its local answer assumes. Both
// come from the fit of the one or two data sets that say most. Nothing here is rigorous.
#pragma once

#include "core/fit/data_sets.h"

namespace hullfit {

struct StartOfDataSets {
    std::optional<Point> guess;
    /// Present unless the leading data sets alone have one bounded piece.
    std::optional<Assumption> assumption;
    /// What those data sets prove of every solution, with no assumption. Absent if that there is none.
    std::optional<Hull> hull;
    bool isCommonBounded = true; ///< By that.
};

StartOfDataSets findStartOfDataSets(const Problem& problem, const FitOptions& options,
                                    const PlainSolver& solvePlain, const RunControl& control);

} // namespace hullfit
