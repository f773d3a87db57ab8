// Chooses the parameter across which to cut a box.
#pragma once

#include "core/fit/nonlinear/node.h"
#include "core/formula/interval_formula.h"

namespace hullfit::nonlinear {

/// Holds working space, so each thread needs its own.
class Brancher {
public:
    explicit Brancher(const System& system);

    /// The parameter that does most to bend the model, and the quantity with these derivatives if there are any.
    /// Nothing if the box cannot be cut.
    std::optional<std::size_t> choose(const WorkingRows& rows, const Node& node,
                                      std::span<IntervalFormula> quantityRates);

private:
    void addShares(std::span<IntervalFormula> rates, const Box& box, double weight, bool needsSize);

    const System* system_;
    std::vector<IntervalFormula> byParameter_;
    Box symbols_;
    std::vector<double> scores_;
    std::vector<double> effects_;
};

} // namespace hullfit::nonlinear
