// The loss of a whole sample near one point.
#pragma once

#include "core/likelihood/local/row_tangents.h"

namespace hullfit::likelihood {

/// Gauss and Newton's parabola: loss − 2 pull · d + d · curvature · d.
struct Expansion {
    double loss = 0;          ///< Infinite where the model is undefined.
    std::vector<double> pull; ///< By each unknown, fitted or not.
    /// The curvature of each group in turn, over its slots: the lower triangle, row by row. That of the rest is
    /// the sample's.
    std::vector<double> blocks;
    /// The position at which the model lies furthest below an empty bin. No count can be expected there.
    std::optional<std::size_t> negative;
};

/// Holds working space, so each thread needs its own.
class Likelihood {
public:
    /// The sample outlives it.
    explicit Likelihood(const Sample& sample) : sample_(&sample), tangents_(sample) {}

    const Sample& sample() const { return *sample_; }
    /// The point may have further values.
    Expansion at(const Point& point);

    /// Calls `visit(group, first, count, tangents)` for each block of positions.
    template <typename Visit>
    void visitRows(const Point& point, Visit visit) {
        for (const Group& group : sample_->groups) {
            tangents_.setPoint(group, point);
            for (std::size_t done = 0; done < group.count; done += kBlockRows) {
                const std::size_t count = std::min(kBlockRows, group.count - done);
                tangents_.evaluate(*sample_, group.first + done, count);
                visit(group, group.first + done, count, std::as_const(tangents_));
            }
        }
    }

private:
    const Sample* sample_;
    RowTangents tangents_;
    std::vector<lanes::PartialSums> sums_;
};

inline double totalOf(const lanes::PartialSums& sums) {
    return ((sums[0] + sums[1]) + (sums[2] + sums[3])) + ((sums[4] + sums[5]) + (sums[6] + sums[7]));
}

inline std::size_t sizeOfTriangle(std::size_t side) {
    return side * (side + 1) / 2;
}

} // namespace hullfit::likelihood
