// A formula over the readings of a block of rows, from its values at two corners of each row's box. The vector
// kernels enclose a wide range loosely, but a point to its last digits.
#pragma once

#include "core/formula/block_formula.h"
#include "core/problem/row_formula.h"

namespace hullfit {

/// Holds working space, so each thread needs its own.
class MonotoneRows {
public:
    explicit MonotoneRows(const Formula& formula);

    /// `readings` has one for each symbol, row after row, for up to `kBlockRows` rows.
    void evaluate(std::span<const RoughReading> readings, std::size_t rows);
    /// Nothing unless the formula is proved to be monotone in every reading of the row, and its rounding is slight.
    std::optional<RoughImage> imageAt(std::size_t row) const;

private:
    bool findDirections(std::span<const RoughReading> readings, std::size_t rows);

    AffineBlock block_;
    IntervalFormula intervals_;
    bool hasKernels_;
    bool isMonotone_ = false;
    std::vector<std::size_t> used_;
    Box hulls_;
    Box slopes_;
    /// At the least corner, the centre and the greatest corner. The whole line where the row is spoilt.
    std::array<std::array<Interval, kBlockRows>, 3> values_;
};

} // namespace hullfit
