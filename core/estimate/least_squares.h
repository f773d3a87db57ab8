// The least-squares fit of any model: a statistical result, for comparison only.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

/// Errors of the variables count through the model's slope. One-sided readings are left out. The values obey the
/// priors and the relations, and the σs are those of the rows alone. If no row has a width, the rows weigh the same
/// and σ comes from their scatter. The best of the local minima near `starts` is returned, or nothing if the rows
/// do not determine the parameters.
std::optional<LeastSquares> fitLeastSquares(const Problem& problem, const std::vector<Point>& starts,
                                            const RunControl& control = {});

/// The free parameters that can change together without changing the model at any row, judged near `typical`.
std::vector<std::size_t> findConfounded(const Problem& problem, const std::optional<Point>& typical);

} // namespace hullfit
