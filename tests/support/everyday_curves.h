// Curves of ordinary laboratory work, with planted parameters.
#pragma once

#include "core/problem/problem.h"

namespace hullfit::test {

struct EverydayCurve {
    const char* name;
    const char* formula;
    Point truth; ///< The usual one of its copies.
    Interval x;
    int rows = 0;
    double dy = 0;

    /// Rows evenly over x, each within 90% of its bound.
    Problem sampled(int seed) const;
};

const std::vector<EverydayCurve>& everydayCurves();

} // namespace hullfit::test
