// Gaussian errors on top of the bounded ones: Σ (distance / σ)² is at most a threshold.
#pragma once

#include "core/engines/slicing/search/criterion.h"

namespace hullfit::slicing {

class SumOfSquares final : public Criterion {
public:
    SumOfSquares(RandomError random, double threshold);

    bool isSum() const override { return true; }
    void prepare(RowBox& row) const override;
    double lossAt(RowModel& model, const RowBox& row, const Box& point) const override;
    Residual residualOf(const RowBox& row, double excess) const override;
    bool cutOffVertex(Relaxation& planes) const override;

private:
    RandomError random_;
    double threshold_;
    Interval radius_; ///< Its root.
};

} // namespace hullfit::slicing
