// The confidence region of a noisy problem, as a local search shows it.
#pragma once

#include "core/likelihood/frame.h"

namespace hullfit::likelihood {

/// What sets the threshold.
struct Demand {
    double confidence = 0.95;
    Freedom freedom = Freedom::One;
};

struct Survey {
    /// The starts are of the model's own parameters. Nothing if the loss is infinite at all of them.
    static std::optional<Survey> of(const Problem& problem, const Demand& demand, const std::vector<Point>& starts,
                                    unsigned threads, const RunControl& control);

    Frame frame;
    /// Explored. If σ is estimated, the sample is scaled by it.
    Region region;
    Row residualFreedom = 0;
    Row freedomOfSet = 0;
    /// The threshold, if it is fixed and even the best fit lies above. The region then only tells the lie of the
    /// land.
    std::optional<double> missed;
    bool isExact = false; ///< The scatter is no more than rounding, and σ was raised to that.

    const Sample& sample() const { return region.sample(); }
};

} // namespace hullfit::likelihood
