#include "core/engines/slicing/criteria/sum_of_squares.h"

#include "core/engines/slicing/search/relaxation.h"
#include "core/interval/elementary.h"

#include <numeric>

namespace hullfit::slicing {

SumOfSquares::SumOfSquares(RandomError random, double threshold)
    : random_(std::move(random)), threshold_(threshold), radius_(sqrt(Interval::point(threshold))) {}

void SumOfSquares::prepare(RowBox& row) const {
    const double sigma = random_.sigma.rough(row.row).plus;
    row.role = RowRole::Summed;
    row.sigma = Interval::around(sigma, 0x1p-49 * sigma + 0x1p-1070);
    const Interval stray = radius_ * row.sigma;
    row.y = {row.y.lo - stray,
             row.y.hi + stray,
             {row.y.rough.centre, row.y.rough.minus + stray.lo, row.y.rough.plus + stray.lo}};
}

double SumOfSquares::lossAt(RowModel& model, const RowBox& row, const Box& point) const {
    const double sigmas = row.sigma.lo > 0 ? rounded::divUp(model.distanceAt(row, point), row.sigma.lo) : kInfinity;
    return rounded::divUp(rounded::mulUp(sigmas, sigmas), threshold_);
}

Criterion::Residual SumOfSquares::residualOf(const RowBox& row, double excess) const {
    const double stray = radius_.lo * row.sigma.lo;
    return excess + stray < 0 ? Residual() : Residual{(excess + stray) / stray, 1 / stray};
}

// A face's distance in σ is at least e = (normal · ε − limit) / σ + radius, and no row has a distance on both
// sides. So for any weights w that are not negative, Σ w e <= radius × |w|.
bool SumOfSquares::cutOffVertex(Relaxation& planes) const {
    const CubeProgram& polytope = planes.polytope();
    const std::span<const double> point = polytope.vertex();
    const double radius = radius_.hi * (1 - planes.margin());
    std::vector<double> normal(point.size());
    double limit = 0;
    double magnitude = 0;
    double squares = 0;
    for (std::size_t face = 0; face < polytope.size(); ++face) {
        const RowBox* row = planes.rowOf(face);
        if (row == nullptr || !row->isSummed()) {
            continue;
        }
        const std::span<const double> own = polytope.normal(face);
        const double excess = std::inner_product(own.begin(), own.end(), point.begin(), 0.0) - polytope.limit(face);
        if (const double weight = excess / row->sigma.hi + radius; weight > 0) {
            const double share = weight / row->sigma.hi;
            for (std::size_t j = 0; j < normal.size(); ++j) {
                normal[j] += share * own[j];
                magnitude += share * std::abs(own[j]);
            }
            limit += share * polytope.limit(face) - weight * radius;
            magnitude += share * std::abs(polytope.limit(face)) + weight * radius;
            squares += weight * weight;
        }
    }
    const double reach = radius * std::sqrt(squares);
    limit +=
        reach + (magnitude + reach) * 0x1p-51 * static_cast<double>(polytope.size() + 4) + 0x1p-500 * (1 + radius);
    if (!(squares > radius * radius * (1 + 0x1p-36)) || !std::isfinite(limit)) {
        return false;
    }
    planes.add(normal, 1, limit);
    return true;
}

} // namespace hullfit::slicing
