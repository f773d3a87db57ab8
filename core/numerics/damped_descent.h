// Levenberg and Marquardt's method, for any way of taking a damped step. For steering only.
#pragma once

#include <algorithm>
#include <utility>

namespace hullfit {

struct DescentLimits {
    /// Zero starts with Gauss and Newton's own step, which suits a start near the minimum.
    double firstDamping = 0;
    int mostSteps = 0;           ///< Those that fail count too.
    double leastDamping = 1e-12; ///< After a step without any has failed.
};

/// A state has its sum of `squares`. `stepFrom(state, damping)` gives the one that a step leads to.
/// `arriveAt(state, before)` may complete a state that is better than one of `before` squares, and says whether to
/// go on from it.
template <typename State, typename Step, typename Arrive>
State descendDamped(State here, const DescentLimits& limits, Step stepFrom, Arrive arriveAt) {
    constexpr double kHopeless = 1e10;
    constexpr double kFall = 10;
    constexpr double kFirstRise = 8;
    constexpr double kSteepestRise = 500;
    double damping = limits.firstDamping;
    double rise = kFirstRise;
    for (int step = 0; step < limits.mostSteps && damping < kHopeless; ++step) {
        State next = stepFrom(here, damping);
        if (!(next.squares < here.squares)) {
            damping = damping > 0 ? damping * rise : limits.leastDamping;
            rise = std::min(2 * rise, kSteepestRise);
            continue;
        }
        const auto before = std::exchange(here, std::move(next)).squares;
        if (!arriveAt(here, before)) {
            break;
        }
        damping = damping > 1e-12 ? damping / kFall : 0;
        rise = kFirstRise;
    }
    return here;
}

} // namespace hullfit
