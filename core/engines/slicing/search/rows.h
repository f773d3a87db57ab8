// The rows as a search has them: doubles that enclose every typed number, and what each asks of a curve.
#pragma once

#include "core/engines/slicing/parameters/parameter_map.h"

namespace hullfit::slicing {

/// Enclosures of the two ends of a reading. An infinite end is everything beyond the largest double.
struct ReadingEnds {
    Interval lo;
    Interval hi;
    RoughReading rough;

    Interval outer() const { return {lo.lo, hi.hi}; }
    bool hasWidth() const { return rough.minus > 0 || rough.plus > 0; }
};

/// `isSharp` takes the ends from the exact decimals, which is slower.
ReadingEnds endsOf(const Readings& readings, Row row, bool isSharp);

/// A row asks two things of a curve, one for each side: sign × f <= limit, for some x or for every x.
inline constexpr std::array<double, 2> kSides{1, -1};

enum class RowRole : std::uint8_t {
    Counted, ///< A solution meets it, or counts it as missed.
    Summed,  ///< It adds its loss to a sum.
    // Every solution meets the rest, whatever the criterion is.
    Met,
    Missed,    ///< Its y is what lies beyond one end of the table's row, so it counts as missed.
    NewReading ///< It comes after the table's rows, and its x is the last parameter.
};

struct RowBox {
    Row row = 0;
    std::vector<ReadingEnds> variables;
    ReadingEnds y;       ///< If it is summed: widened by as much as one row alone may stray.
    ReadingEnds bounded; ///< y without that.
    Interval sigma;
    double leastWidth = 0;
    SetKind kind = SetKind::United;
    RowRole role = RowRole::Counted;
    bool isUncertain = false; ///< A variable that the model reads has a width.

    bool isSummed() const { return role == RowRole::Summed; }
    bool mustBeMet() const { return role >= RowRole::Met; }
    bool holdsForEveryX() const { return kind == SetKind::Tolerable; }
    /// Encloses the limit of that side.
    Interval limit(double sign) const {
        const Interval end = (sign > 0) != (kind == SetKind::Controllable) ? y.hi : y.lo;
        return sign > 0 ? end : -end;
    }
    /// The scale by which a miss is judged. It is finite and above zero.
    double width() const {
        const double half = (y.rough.minus + y.rough.plus) / 2;
        return std::max(std::isfinite(half) ? half : 0, leastWidth);
    }
};

/// The rows that a search looks at. Leaving rows out only widens the set, so with many rows it starts with a few
/// and adds those that its points miss.
using WorkingRows = std::vector<RowBox>;

} // namespace hullfit::slicing
