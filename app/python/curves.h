// A fit's corridor and rows as plain doubles, for arrays and plots.
#pragma once

#include "core/study/scene.h"

namespace hullfit {

struct CorridorRequest {
    std::vector<Decimal> xs; ///< Finite, in any order.
    std::size_t dataSet = 0;
    bool isForPlot = false; ///< It may be a little wider, and take only seconds.
};

/// For each x, the least and the greatest y, rounded outward. Both are NaN where there is none. Throws
/// `InputError`.
std::vector<double> corridorEnds(const QString& file, Result result, const CorridorRequest& request,
                                 const std::stop_token& stop);

/// For each row with a reading: x, its two ends, y, its two ends, the `RowStatus`, and the place of its data set.
std::vector<double> rowsToPlot(const Scene& scene);

} // namespace hullfit
