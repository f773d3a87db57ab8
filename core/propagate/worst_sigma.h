// The greatest standard deviation of a sum whose terms are partly independent (Reyes, chapter 4).
#pragma once

#include "core/problem/run_control.h"
#include "core/propagate/dependence.h"

#include <span>

namespace hullfit {

/// Each is rounded up.
struct SumSigma {
    double independent = 0; ///< If all terms were independent.
    double worstCase = 0;   ///< If nothing were known.
    double stated = 0;      ///< No correlations that the graph allows give more.
    double attained = 0;    ///< Some give about this much, which shows how tight `stated` is. Not a bound.
    bool isClosedForm = true;
    bool isTight = true;
};

/// `terms` enclose each term's σ, with the sign of its coefficient; they are finite. A comonotone pair has any
/// correlation from 0 to 1, and a countermonotone pair any from −1 to 0. A run that is stopped still gives a bound.
SumSigma sigmaOfSum(std::span<const Interval> terms, const DependenceGraph& graph, const RunControl& control);

} // namespace hullfit
