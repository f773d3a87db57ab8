// A convex set of lines, and unions of such sets: the exact form of every solution set.
#pragma once

#include "core/problem/corners.h"

#include <memory>
#include <vector>

namespace hullfit {

/// A line as a point of the parameter plane, or a direction in that plane.
struct Line {
    double slope = 0;
    double intercept = 0;

    static Line of(const Point& point) { return {point[kSlope], point[kIntercept]}; }
    Point point() const { return {slope, intercept}; }
    double at(double x) const { return slope * x + intercept; }
    bool operator==(const Line&) const = default;
};

/// The region is the convex hull of the vertices, swept along the rays. Both are rounded to doubles.
struct Outline {
    std::vector<Line> vertices; ///< Anticlockwise.
    std::vector<Line> rays;     ///< Empty when the region is bounded.
};

/// The lines with a slope in [lowest, highest] that pass under one chain of corners and over another. Never empty.
///
/// A chain holds only corners that decide the boundary, ordered so that the slopes between neighbours rise from
/// `lowest` to `highest`. Joined up and continued at those two slopes, the chains are the edges of the corridor.
struct Region {
    std::shared_ptr<const Corners> corners;
    Slope lowest;
    Slope highest;
    BySide<std::vector<Corner>> chains;

    Range slopes() const { return {lowest.exact(), highest.exact()}; }
    /// The values that the lines take at `x`, exactly. At zero these are the intercepts.
    Range valuesAt(const Decimal& x) const;
    /// The intercepts of the lines with this slope, which is finite and lies in the region's range.
    Range interceptsAt(const Rational& slope) const;
    Outline outline() const;

    /// As `valuesAt`, to the precision of doubles: for drawing.
    Interval roughValuesAt(double x) const;
    /// The part inside a finite window, as a polygon of slopes against values at `pivot`: for drawing.
    std::vector<Line> roughPolygon(double pivot, Interval slopeWindow, Interval valueWindow) const;
};

/// A union of regions.
using Regions = std::vector<Region>;

/// A line well inside the last region. There is one.
Line middleLine(const Regions& regions);
Range slopesOf(const Regions& regions);
Range valuesAt(const Regions& regions, const Decimal& x);
Interval roughValuesAt(const Regions& regions, double x);

} // namespace hullfit
