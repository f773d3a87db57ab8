// Which of two models noisy rows prefer.
#pragma once

#include "core/problem/result.h"
#include "core/problem/run_control.h"

namespace hullfit {

/// Akaike's criterion, up to a constant that all models of the same rows share. Nothing without a random error.
std::optional<double> akaikeOf(const Result& result);

/// Whether the richer of two models fits better than its further parameters would by chance.
struct NestedTest {
    bool isF = false; ///< With σ from the scatter. Otherwise it is the likelihood ratio, which is about χ².
    double statistic = 0;
    Row freedom = 0;
    Row freedomBelow = 0;
    double chance = 1; ///< If the simpler model is right.
};

/// Both are fits of the same noisy rows. Nothing unless one model has more parameters, and can follow the other's
/// best curve through the rows.
std::optional<NestedTest> testNested(const Result& one, const Result& other, const RunControl& control);

} // namespace hullfit
