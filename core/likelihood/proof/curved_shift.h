// A row whose x is noisy takes the point of the curve that is nearest to it. Over a box of parameters, this bounds
// how much nearer that can be than the nearest point of one tangent.
#pragma once

#include "core/likelihood/local/row_tangents.h"

namespace hullfit::likelihood {

/// Holds the decimal that a reading's double stands for, or a σ that was worked out from one.
inline Interval aboutReading(double value) {
    const double doubt = 0x1p-50 * std::abs(value);
    return {value - doubt, value + doubt};
}

/// Holds working space, so each thread needs its own.
class CurvedShift {
public:
    /// The loss is at least `offset`, and with a give, also the square of the residual of the tangent at `shift`.
    struct Tangent {
        double shift = 0;
        std::optional<double> give;
        double offset = 0;
        double mostLoss = kInfinity;
    };

    /// The sample has one shift, and outlives it. What it gives holds where the whole loss is at most `threshold`.
    CurvedShift(const Sample& sample, double threshold);

    void setBox(const Group& group, const Box& box);
    void evaluate(std::size_t first, std::size_t count);
    const Tangent& tangent(std::size_t row) const { return tangents_[row]; }
    /// About the nanoseconds that it has taken.
    double work() const { return work_; }

private:
    using Intervals = std::array<Interval, kBlockRows>;

    /// The miss of y, or a derivative of the model by the shift, in σs of y. Each lane has a position and shifts.
    Intervals rangesOf(std::size_t order, std::span<const std::size_t> positions, const Intervals& shifts);
    /// Keeps the parts of a row's shifts that may be its best. Returns a bound under its loss.
    double narrowByParts(std::size_t position, double mostLoss, Interval& shifts);
    void findGives(std::span<const std::size_t> positions, const Intervals& misses, Intervals& shifts);

    const Sample* sample_;
    double threshold_;
    RowTangents rough_;
    std::array<AffineBlock, 3> byOrder_;
    std::array<bool, 3> isServed_{};
    std::array<Tangent, kBlockRows> tangents_;
    double workOfRange_;
    double work_ = 0;
};

} // namespace hullfit::likelihood
