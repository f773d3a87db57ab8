// Several data sets as one ordinary problem, in which a variable for each says which rows are its own.
#pragma once

#include "core/problem/problem.h"

namespace hullfit {

/// It has the same parameters and rows, and no data sets. A problem without any is returned as it is.
Problem jointProblem(const Problem& problem);

/// The values of the joint problem's further variables in the rows of one data set.
std::vector<Decimal> indicatorsOf(const Problem& problem, std::size_t dataSet);

/// Whether the joint problem has few enough unknowns for some solver, which is known without making it.
bool mayBeSolvedJointly(const Problem& problem);

} // namespace hullfit
