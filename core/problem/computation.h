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

/// The problem whose bounds, as they were given, are multiplied by `factor`. Computed readings are computed anew.
/// If `isForSearch`, that is done in doubles however few the rows are.
Problem rescaled(const Problem& problem, const Decimal& factor, bool isForSearch = false);

/// Whether `rescaled` is more than `inflated`.
bool scalesUnevenly(const Problem& problem);

} // namespace hullfit
