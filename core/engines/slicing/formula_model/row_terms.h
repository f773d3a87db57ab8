// The parts of a formula that depend only on a row, such as log(x) or a fixed wave, are worked out once for each.
#pragma once

#include "core/engines/slicing/formula_model/anatomy.h"
#include "core/formula/block_formula.h"
#include "core/formula/interval_formula.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class RowTerms {
public:
    explicit RowTerms(const Anatomy& anatomy);

    /// The same model, whose variables are those parts.
    const Formula& rest() const { return rest_; }
    /// Gives a block of `rest` the chosen rows. One at which a part may be undefined comes out spoilt.
    void place(AffineBlock& block, const WorkingRows& rows, std::span<const std::uint32_t> chosen);

private:
    std::size_t parameters_;
    Formula rest_;
    std::vector<IntervalFormula> terms_;
    std::vector<std::optional<Row>> known_; ///< For each working row: whose values are kept.
    Box values_;
    Box symbols_;
};

} // namespace hullfit::slicing
