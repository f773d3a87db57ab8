// Given the common parameters, data sets are independent. So each is solved by itself, the ranges of the common
// parameters are intersected, and each is solved again within those. The work grows with their number.
//
// With one common parameter this gives the hull of the whole. With more it gives a wider one, and is not converged.
#pragma once

#include "core/fit/data_sets.h"

namespace hullfit {

/// It finds no inflation and no least squares, and outliers only if the data sets agree without them.
Result solveApart(const Result& blank, const PlainSolver& solvePlain, const RunControl& control);

struct BoundsApart {
    std::vector<SolutionSet> alone; ///< For `Result::alone`.
    /// They hold the united set of the whole with room to spare. Absent if that is proved empty.
    std::optional<std::vector<DecimalRange>> priors;
};

/// This holds whatever else ties the data sets together, since that only takes solutions away.
BoundsApart boundApart(const Result& blank, const PlainSolver& solvePlain, const RunControl& control);

} // namespace hullfit
