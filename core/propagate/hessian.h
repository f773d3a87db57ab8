// The second derivatives of a formula over a box.
#pragma once

#include "core/problem/run_control.h"

namespace hullfit::propagation {

struct Hessian {
    std::size_t size = 0;
    std::vector<Interval> entries; ///< The lower triangle, row by row.
    bool isConstant = true;        ///< The formula is a quadratic in the symbols that vary.

    /// `column` is not beyond `row`.
    Interval& at(std::size_t row, std::size_t column) { return entries[row * (row + 1) / 2 + column]; }
    Interval at(std::size_t row, std::size_t column) const { return entries[row * (row + 1) / 2 + column]; }
};

/// Rows and columns of the symbols that are constant are zero. Nothing if the formula may be undefined or not
/// smooth somewhere, or if the run is stopped.
std::optional<Hessian> hessianOver(const Formula& formula, const Box& box, const std::vector<bool>& isConstant,
                                   const RunControl& control);

} // namespace hullfit::propagation
