// What someone would script with GLPK: every row in one program. Only the solving is timed, not the loading.
#pragma once

#include "core/problem/result.h"

namespace hullfit::test {

struct TimedHull {
    Box hull;
    double seconds = 0;
};

/// Two programs for each parameter by the dual simplex method, each started from the basis of the one before. The
/// model is a rising line, or a polynomial with exact x.
TimedHull hullByGlpk(const Problem& problem);

struct TimedOutliers {
    Row fewestFound = 0;
    bool isProven = false;
    double seconds = 0;
};

/// Of a rising line, with a binary variable for each row. It is told a box that holds the line.
TimedOutliers outliersByGlpk(const Problem& problem, const Box& within, double mostSeconds);

/// Each end is within `share` of the range's width.
bool agrees(const Hull& hull, const Box& other, double share);

} // namespace hullfit::test
