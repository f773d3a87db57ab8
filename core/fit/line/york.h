// York's least-squares line with errors in both x and y: a statistical result, for comparison only.
#pragma once

#include "core/fit/line/region.h"
#include "core/fit/problem.h"

#include <optional>

namespace hullfit {

struct LineFit {
    Line line;
    double slopeSigma = 0;
    /// Where the line's value is uncorrelated with its slope, and that value with its standard deviation.
    double pivot = 0;
    double valueAtPivot = 0;
    double sigmaAtPivot = 0;
    double chi2 = 0;
    Row degreesOfFreedom = 0;

    double valueAt(double x) const { return valueAtPivot + line.slope * (x - pivot); }
    /// With the covariance of the parameters taken into account.
    double sigmaAt(double x) const { return std::hypot(sigmaAtPivot, slopeSigma * (x - pivot)); }
};

/// One-sided readings are left out. A parameter that the prior fixes is held; other prior bounds are ignored.
/// If no row has a width, the rows weigh the same and σ comes from their scatter.
/// Returns nothing if the rows do not determine a line.
std::optional<LineFit> fitYork(const Problem& problem);

} // namespace hullfit
