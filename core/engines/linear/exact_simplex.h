// The dual simplex method in exact integers. It checks GLPK's basis, and repairs it where rounding misled.
#pragma once

#include "core/engines/linear/hint.h"

#include <functional>

namespace hullfit::linear {

/// It holds for the half-spaces as stated, and so for the solutions only if none of `proof` has a slope error.
struct ExactAnswer {
    enum class Kind : std::uint8_t { Optimal, Unbounded, Empty, Stopped };

    Kind kind = Kind::Stopped;
    ExactPoint point; ///< Within all the half-spaces, and if optimal the best such point.
    Vector direction; ///< If unbounded, roughly one in which the objective grows without end.
    /// The half-spaces that give the bound or contradict each other. For a bound, their weights are for the
    /// objective shifted by its `bitsOf`.
    Multipliers proof;
};

/// Maximises objective · z. The half-spaces of `likely` are tried first.
ExactAnswer solveInIntegers(std::span<const HalfspacePointer> halfspaces, const Integers& objective,
                            const Multipliers& likely, const std::function<bool()>& mustStop);

} // namespace hullfit::linear
