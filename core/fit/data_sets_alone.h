// Each data set's own fit: to say which of them conflict, and to bound a search of them all.
#pragma once

#include "core/fit/data_sets.h"

namespace hullfit {

struct BoundsAlone {
    std::vector<SolutionSet> alone; ///< For `Result::alone`.
    /// They hold the united set of the whole with room to spare. Absent if that is proved empty.
    std::optional<std::vector<DecimalRange>> priors;
};

/// This holds whatever else ties the data sets together, since that only takes solutions away.
BoundsAlone boundAlone(const Problem& problem, const FitOptions& options, const RunControl& control);

/// For the `alone` of a local answer. A data set that does not fit within its limits is fitted anew without them,
/// and is empty only if that is proved there too.
std::vector<SolutionSet> fitAloneBeyondLimits(const Problem& posed, const Result& local,
                                              const PlainSolver& solvePlain, const RunControl& control);

} // namespace hullfit
