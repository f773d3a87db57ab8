// The mean of a formula, one operation after another. Each step keeps track of the inputs that it depends on, since
// independent inputs do not make independent subexpressions.
#pragma once

#include "core/problem/run_control.h"
#include "core/propagate/moments.h"

namespace hullfit::propagation {

/// The inputs of a formula, as far as its mean is concerned.
struct RandomInputs {
    std::vector<Moments> moments;
    /// It has one value, which may not be known: its mean is then its range.
    std::vector<bool> isConstant;
    std::vector<std::size_t> places; ///< In the graph.
    const DependenceGraph* graph = nullptr;

    Dependence between(std::size_t first, std::size_t second) const {
        return graph->between(places[first], places[second]);
    }
};

/// Holds for every distribution on the points where the formula is defined. `work` is for the steps that have no
/// closed form.
Range meanByStepping(const Formula& formula, const RandomInputs& inputs, double tolerance, std::size_t work,
                     const RunControl& control);

} // namespace hullfit::propagation
