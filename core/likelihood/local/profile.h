// Follows the profile of a quantity outward, to where the loss reaches a threshold.
#pragma once

#include "core/likelihood/local/descent.h"

namespace hullfit::likelihood {

/// The greatest value of sign × quantity that a local search finds.
struct End {
    double value = -kInfinity; ///< Infinite if the profile never rises far enough, or the time ran out.
    Point point;               ///< Where it is reached, or the last point on the way.
    double slope = 0;          ///< Of the loss by the value there. Zero where something else ends the range.
    Point pull;                ///< There, if it has a slope.
};

/// `best` is a minimum of the loss. The search goes on from `start`, whose loss is not much above the threshold.
/// A brief search that crawls returns how far it has come.
End followProfile(Descent& descent, const Descent::State& best, const Descent::State& start, double sign,
                  double threshold, bool isBrief);

} // namespace hullfit::likelihood
