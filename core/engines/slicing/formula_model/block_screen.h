// A formula over the table's rows as they are stored, to find the few that need a closer look.
#pragma once

#include "core/engines/slicing/formula_model/anatomy.h"
#include "core/formula/block_formula.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class BlockScreen {
public:
    explicit BlockScreen(const Anatomy& anatomy);

    /// As `RowModel::screen`. Adds nothing, and returns false, if blocks do not serve the box.
    bool screen(const Problem& problem, SetKind kind, std::span<const Row> rows, const Box& box,
                std::vector<Suspect>& suspects);

private:
    void screenBlock(const Problem& problem, SetKind kind, std::span<const Row> rows,
                     std::vector<Suspect>& suspects);

    const Anatomy* anatomy_;
    AffineBlock block_;
    bool hasEnds_ = false; ///< Some variable is uncertain, and a row is kept if the model passes between its ends.
};

} // namespace hullfit::slicing
