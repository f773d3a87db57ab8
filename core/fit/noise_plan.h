// Which confidence set a random error gets, and who finds it. Both follow from the errors and the design alone, and
// never from how the ranges come out.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

struct NoisePlan {
    /// The problem has a random error, and its powers are settled.
    static NoisePlan of(const Problem& problem, const FitOptions& options);

    Freedom freedom = Freedom::One;
    /// By following profiles. Otherwise the engines for bounded errors take it, which suit bounds wider than σ.
    bool isProfiled = true;
    std::optional<Obstacle> obstacle;
};

} // namespace hullfit
