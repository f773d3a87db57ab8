// GLPK's floating-point answer to a linear program. Nothing in it is proved.
#pragma once

#include "core/engines/linear/affine.h"

namespace hullfit::linear {

/// A weight that is not negative, on the image in doubles of a half-space.
struct Multiplier {
    HalfspacePointer halfspace;
    double weight = 0;
};

using Multipliers = std::vector<Multiplier>;

struct Hint {
    bool isOptimal = false;
    Vector point;
    Multipliers basis;                 ///< Their normals add up to the objective.
    std::vector<std::size_t> idleAxes; ///< The coordinates that complete the basis.
};

struct HintRequest {
    std::span<const HalfspacePointer> halfspaces;
    std::span<const double> objective; ///< To be maximised; its largest entry is near one.
    Vector centre;                     ///< Near the answer, for precision.
    const Hint* start = nullptr;
    bool isSameObjective = false; ///< As that of `start`.
    bool admitsCentre = false;    ///< Relaxes the half-spaces that the centre breaks.
};

/// Prints nothing, always returns, and may be called from any thread.
Hint askGlpk(const HintRequest& request);

} // namespace hullfit::linear
