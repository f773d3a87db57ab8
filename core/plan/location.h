// Where a source lies, if a sensor with a surely stronger signal is nearer to it (Reyes, chapter 5).
#pragma once

#include "core/problem/result.h"

namespace hullfit {

struct Sensor {
    Decimal x;
    Decimal y;
    DecimalRange signal;
};

struct Location {
    /// A line that bounds the region, rounded to doubles.
    struct Border {
        std::array<double, 2> through{};
        std::array<double, 2> outward{}; ///< Of length one.
    };

    /// Empty also if the region has no inside, since a stronger sensor is strictly nearer. Undecided only if
    /// stopped; the other members then describe a region that holds the true one.
    SetStatus status = SetStatus::Undecided;
    Range x; ///< With `y`, the hull of the region. Exact, and perhaps unbounded.
    Range y;
    /// The region is the convex hull of the vertices, swept along the rays. For drawing; anticlockwise.
    std::vector<std::array<double, 2>> vertices;
    std::vector<std::array<double, 2>> rays;
    /// Pairs of a stronger and a weaker sensor: those that bound the region, or some that leave no place.
    std::vector<std::array<std::size_t, 2>> decisive;
    std::vector<Border> borders; ///< One for each decisive pair, unless the region is empty.

    /// The part of the region inside a finite window, as a polygon.
    std::vector<std::array<double, 2>> polygonWithin(Interval across, Interval up) const;
};

inline constexpr std::size_t kMostSensors = 5000;

Location locateSource(const std::vector<Sensor>& sensors, const RunControl& control);

} // namespace hullfit
