// A fit's corridor and rows as plain doubles, for arrays and plots.
#pragma once

#include "core/study/scene.h"

namespace hullfit {

struct CorridorRequest {
    std::vector<Decimal> xs; ///< Finite, in any order.
    std::size_t dataSet = 0;
    bool isForPlot = false; ///< It may be a little wider, and take only seconds.
};

struct CorridorEnds {
    /// For each x, the least and the greatest y, rounded outward. Both are NaN where there is none.
    std::vector<double> ends;
    Conditions conditions;
};

/// Throws `InputError`.
CorridorEnds corridorEnds(const QString& file, Result result, const CorridorRequest& request,
                          const std::stop_token& stop);

/// The model's values, or NaN where it has none. There is a column for each variable, of the one length or of a
/// single value. The scene need not be solved.
std::vector<double> curveValues(const Scene& scene, const Point& parameters,
                                const std::vector<std::vector<double>>& columns, std::size_t dataSet);

/// For each row of the table, y less the model's value. NaN where either is missing. The scene need not be solved.
std::vector<double> residualsOf(const Scene& scene, const Point& parameters);

/// For each row with a reading: x and the ends of its limits, the same for y, the `RowStatus`, the place of its
/// data set, and the σs of x and y, which are zero unless they are known.
std::vector<double> rowsToPlot(const Scene& scene);

} // namespace hullfit
