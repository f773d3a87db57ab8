// Least squares over many data sets. Each one's own parameters are eliminated first, so the work grows with their
// number.
#pragma once

#include "core/problem/result.h"

namespace hullfit::estimate {

/// As `fitLeastSquares`. Nothing either if the parameters are too many to keep their covariance.
std::optional<LeastSquares> fitByBlocks(const Problem& problem, const Point& start, const RunControl& control);

} // namespace hullfit::estimate
