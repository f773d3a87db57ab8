// Readings that are computed from others. Their rectangles only enclose what the sources allow, and their widths
// are no multiple of the sources' widths.
#pragma once

#include "core/problem/problem.h"
#include "core/problem/row_formula.h"

namespace hullfit {

/// How y or a variable follows from the sources. It may do neither.
struct Provenance {
    std::optional<RowFormula> formula; ///< If it is computed.
    std::optional<std::size_t> source; ///< If it is one of them itself.
};

struct Computation {
    std::vector<Readings> sources;  ///< For every row of the table, with the problem's factor on their widths.
    std::vector<Provenance> ofAxes; ///< Of y, and then of each variable.
};

/// y and then the variables, of a problem or of anything else that has them.
template <typename Axes>
auto& axisOf(Axes& axes, std::size_t axis) {
    return axis == 0 ? axes.y : axes.variable(axis - 1);
}

/// Which rows of the sources to compute, and how.
struct ComputedRows {
    Row count = 0;
    const std::vector<Row>* ofSources = nullptr; ///< Null if they are the first ones.
    bool isInFractions = false;
    /// Is given each row, in order, that has no value or an infinite width. It may put another reading of no more
    /// digits in its place, or none.
    std::function<void(Row, std::optional<Reading>&)> settle;
};

/// Each holds every value that the formula takes over its row's readings. A row that lacks one has no value.
Readings computedReadings(RowFormula formula, std::span<const Readings> sources, const ComputedRows& rows);

/// The problem whose bounds, as they were given, are multiplied by `factor`. Computed readings are computed anew.
/// If `isForSearch`, that is done in doubles however few the rows are.
Problem rescaled(const Problem& problem, const Decimal& factor, bool isForSearch = false);

/// Whether `rescaled` is more than `inflated`.
bool scalesUnevenly(const Problem& problem);

} // namespace hullfit
