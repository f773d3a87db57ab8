// Chooses the parameter across which to cut a box.
#pragma once

#include "core/engines/slicing/search/system.h"
#include "core/formula/interval_formula.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class Brancher {
public:
    explicit Brancher(const System& system);

    /// The parameter that does most to bend the model, and the objective with these derivatives if there are any.
    /// It looks at the `decisive` rows, or without any at a sample. Nothing if the box cannot be cut.
    std::optional<std::size_t> choose(const WorkingRows& rows, const Node& node,
                                      std::span<IntervalFormula> objectiveDerivatives,
                                      std::span<const WeightedRow> decisive);

private:
    double findEffects(const Box& box, bool needsSize);
    void addShares(const Box& box, double weight, bool needsSize);
    bool scoreByDecisiveRows(const WorkingRows& rows, const Box& box, std::span<const WeightedRow> decisive);

    const System* system_;
    std::unique_ptr<RowModel> model_;
    Box symbols_;
    Box derivatives_;
    std::vector<double> scores_;
    std::vector<double> effects_;
};

} // namespace hullfit::slicing
