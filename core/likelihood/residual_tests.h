// Tests of the residuals of a noisy fit.
#pragma once

#include "core/problem/result.h"
#include <functional>
#include <span>

namespace hullfit::likelihood {

/// One row at the best fit.
struct FittedRow {
    Row row = 0;
    double y = 0;
    double value = 0;         ///< Of the model.
    double weight = 0;        ///< One over the variance of the miss.
    double residual = 0;      ///< In σs, of what the bounds leave unexplained.
    std::size_t position = 0; ///< In the sample.
};

/// The rows are by data set and then by x. Each data set spends about `freedomOfEach` on following them.
void testForPattern(const Problem& problem, std::span<const FittedRow> rows, std::size_t freedomOfEach,
                    Goodness& goodness);

/// The rows are by data set and then by their variables. Nothing unless some are repeated.
std::optional<Goodness::LackOfFit> testLackOfFit(const Problem& problem, std::span<const FittedRow> rows,
                                                 Noise noise);

/// The problem's rows that lie too far out. `leverageOf` is the share of a row's miss that the fit has taken up.
std::vector<Row> findStrays(std::span<const FittedRow> rows, Noise noise, Row freedom,
                            const std::function<double(const FittedRow&)>& leverageOf);

} // namespace hullfit::likelihood
