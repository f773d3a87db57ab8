// The floating-point half of the outlier search: bounds on the misses within a range of slopes.
//
// A line misses a row exactly when it passes the wrong side of one of the row's two corners, and it cannot do so
// for both. So the search counts wrongly passed corners. Over a range of slopes each corner's height sweeps an
// interval; a histogram of those intervals shows at which heights few enough corners can be wrong, and most corners
// are then settled for the whole range.
#pragma once

#include "core/problem/corners.h"

#include <span>
#include <vector>

namespace hullfit {

/// The slopes strictly between `lo` and `hi`, of which at most one is vertical; or the one finite slope, if equal.
struct SlopeCell {
    Slope lo;
    Slope hi;
    bool isPoint = false;
};

using Misses = std::int64_t;

/// A prior bound may never be missed, so it outweighs all rows together.
inline Misses weightOf(const Corners& corners, CornerId id) {
    return rowOf(id) == corners.priorRow() ? Misses{corners.priorRow()} + 1 : 1;
}

class CellSieve {
public:
    struct Outcome {
        bool isHopeless = false; ///< No line of the cell stays within the limit.
        std::size_t open = 0;    ///< The corners are reordered: first the open ones,
        std::size_t missed = 0;  ///< then those that every line within the limit misses, then those that it clears.
    };

    /// Sorts the corners into a histogram. Returns a number of misses that some line of the cell does not exceed.
    Misses survey(const Corners& corners, const SlopeCell& cell, std::span<const CornerId> ids);

    /// Follows `survey` of the same corners. Counting only the open corners, and the missed ones as missed, the
    /// lines of the cell with at most `limit` misses are the same as before, and so is the count of each.
    Outcome sift(std::span<CornerId> ids, Misses limit);

    struct Gate {
        double x = 0;
        Interval y;
    };
    /// A gate that every line of the cell with at most `limit` misses passes through.
    static Gate enclose(const Corners& corners, const SlopeCell& cell, std::span<const CornerId> ids, Misses limit);

private:
    using Bucket = std::uint16_t;
    struct Span {
        Bucket lo;
        Bucket hi;
    };

    std::vector<Span> spans_;
    std::vector<Misses> surely_;   ///< By bucket: misses that no height in it avoids.
    std::vector<Misses> possibly_; ///< By bucket: misses that the cut just above it may suffer.
    std::vector<CornerId> settled_;
};

} // namespace hullfit
