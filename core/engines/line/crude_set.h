// The crude set: every line that misses at most a given number of rows, and the rows that such lines miss.
#pragma once

#include "core/problem/region.h"
#include "core/problem/run_control.h"

#include <vector>

namespace hullfit {

struct CrudeSet {
    Regions regions;
    std::vector<Row> certain;  ///< Ascending: missed by every line of the set.
    std::vector<Row> possible; ///< Ascending: missed by some line of the set. It includes the certain rows.
    /// If not, the regions and the possible rows are supersets, and the certain rows a subset.
    bool isComplete = true;
};

CrudeSet findCrudeSet(const Problem& problem, Row allowedMisses, const RunControl& control = {});

} // namespace hullfit
