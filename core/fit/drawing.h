// Corridors and shadows of the sets of a general model. They take searches of their own, so they are found only
// for a plot or an export, after the numbers.
#pragma once

#include "core/problem/curve.h"
#include "core/problem/result.h"

#include <stop_token>

namespace hullfit {

struct DrawingRequest {
    ParameterPair pair;
    double seconds = 5; ///< A drawing that runs out of time is coarser, and still covers the sets.
    /// Where the corridors are needed. If empty: across the data, and more thinly some way beyond.
    std::vector<Decimal> knots;
    bool wantsTiles = true;
    bool wantsCorridors = true;
    /// A band for noise is left out where the time does not reach. It would be far too wide there.
    bool isSketch = false;
    bool wantsEveryPair = false; ///< Of `cornerParameters`.
};

/// Those that a corner plot shows: the free ones, or as many as can be read. Common ones come before those of
/// data sets.
std::vector<std::size_t> cornerParameters(const Result& result);

/// What one of a command's drawings may take of its time limit: half of what the fit has left, or a tenth at least.
inline double secondsToDraw(const Result& result, double timeLimit) {
    return std::min(DrawingRequest().seconds, std::max((timeLimit - result.asPosed().seconds) / 2, timeLimit / 10));
}

/// Fills in the `picture` of every set that has no regions, and keeps the parts not asked for. `progress` gets the
/// quoted set's tiles as they sharpen.
void draw(Result& result, const DrawingRequest& request, std::stop_token stop = {}, ProgressCallback progress = {});

/// Holds the values that the set's curves take at `x`, from its regions or a knot of its picture.
Range corridorValues(const SolutionSet& set, const Decimal& x, std::size_t dataSet);

/// About the values that the set's curves take at `x`, from its regions or between the knots of its picture. Empty
/// where neither says.
Interval corridorAt(const Result& result, const SolutionSet& set, double x, std::size_t dataSet = 0);
/// The same with the data set's reference curve at hand.
Interval corridorAt(const SolutionSet& set, double x, std::size_t dataSet, const std::optional<Curve>& reference);

} // namespace hullfit
