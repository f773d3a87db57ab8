// What the residuals of a noisy fit say of the model and the errors.
#pragma once

#include "core/likelihood/survey.h"
#include "core/problem/result.h"

namespace hullfit::likelihood {

/// Fills in the best fit, σ, the test and the goodness.
void judgeFit(const Problem& problem, const Survey& survey, double confidence, Mixed& mixed,
              const RunControl& control);

/// That χ² with so many degrees of freedom is at least this.
double chanceOfChiSquared(double statistic, double freedom);
double chanceOfF(double statistic, double freedomAbove, double freedomBelow);

} // namespace hullfit::likelihood
