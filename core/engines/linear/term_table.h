// Every row at the centres of its readings, in a preconditioner's coordinates and in doubles with proved errors.
#pragma once

#include "core/engines/linear/preconditioner.h"
#include "core/engines/linear/terms.h"
#include "core/numerics/large_pages.h"
#include "core/problem/run_control.h"

namespace hullfit::linear {

/// At z the model less the centre of y is `offset` + slopes · z, to within `offsetError` + `slopeError` × Σ|z|.
/// That covers the rounding of this sum too.
struct TableRow {
    double offset = 0;
    double offsetError = 0;
    double slopeError = 0;
};

struct TermTable {
    Preconditioner preconditioner;
    std::vector<Row> sample; ///< The rows that set the preconditioner, the most telling first.
    double typicalWidth = 1; ///< Stands in where y has no finite width.
    std::pmr::vector<TableRow> rows{largePages()};
    std::pmr::vector<double> slopes{largePages()};

    /// Null if cancelled. The terms are sharp on the problem.
    static std::shared_ptr<const TermTable> of(const Problem& problem, const Terms& terms,
                                               const RunControl& control);

    std::span<const double> slopesOf(Row row) const {
        return std::span(slopes).subspan(row * preconditioner.size(), preconditioner.size());
    }
};

/// The mean of the finite half-widths.
double finiteWidthOf(const RoughReading& reading);

} // namespace hullfit::linear
