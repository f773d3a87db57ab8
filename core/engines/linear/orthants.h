// Splits a set by the signs of the parameters whose terms are uncertain, which makes each part a polytope.
#pragma once

#include "core/engines/linear/polytope.h"

namespace hullfit::linear {

struct Orthant {
    Polytope polytope;
    Feasibility location; ///< Never Empty.
};

/// Together they hold the set. If there are too many, or time runs out, some keep open signs and are supersets.
/// `stopsAtFirst` gives up that promise as soon as a solution is verified.
std::vector<Orthant> findOrthants(const DesignPointer& design, const RunControl& control, bool stopsAtFirst = false,
                                  const std::vector<Key>& likely = {});

/// A verified solution, as far inside as any.
std::optional<ExactPoint> witnessOf(const std::vector<Orthant>& orthants);
SetStatus statusOf(const std::vector<Orthant>& orthants);

/// The uncertain terms whose parameters have no sign in `signs`.
std::vector<std::size_t> openSignsOf(const Design& design, const Signs& signs);

/// Every way to give those parameters signs, with the preconditioner's origin in the first. Nothing if they are too
/// many.
std::vector<Signs> allSignsOf(const Design& design);

} // namespace hullfit::linear
