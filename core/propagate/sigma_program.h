// The greatest σ of a sum for any graph, as a semidefinite program.
#pragma once

#include "core/propagate/sigma_graph.h"

namespace hullfit::correlation {

enum class Method : std::uint8_t {
    InteriorByBoundPairs, ///< An unknown for each term and each pair that is not free.
    InteriorByOpenPairs,  ///< An unknown for each pair that is not zero.
    Splitting             ///< Converges slowly, but needs only O(n²) memory and O(n³) time for a step.
};

/// The best that the effort left can pay for, if any.
std::optional<Method> methodFor(const IndependenceGraph& graph, const Effort& effort);

/// Bounds the root of the greatest Σ vᵢvⱼRᵢⱼ over the correlation matrices that the graph allows. The `sigmas` v
/// are finite and positive. If there was no effort for a single step, nothing is proved but infinity.
Bounds solveProgram(const Sigmas& sigmas, const IndependenceGraph& graph, Method method, Effort& effort);

} // namespace hullfit::correlation
