// The steps of the simplex method that pass over all faces or a whole matrix. Part of kernels.cpp.

namespace hullfit::lanes::HWY_NAMESPACE {
namespace {

BrokenFace brokenFaceKernel(std::span<const double> groups, std::span<const double> point) {
    const std::size_t groupSize = (point.size() + 1) * kWidest;
    Vector worst = all(-kLargest);
    Vector worstFace = all(0);
    Vector face = hn::Iota(kTag, 0);
    for (std::size_t group = 0; group < groups.size(); group += groupSize) {
        for (std::size_t lane = 0; lane < kWidest; lane += kLanes, face = face + all(kLanes)) {
            const double* entries = groups.data() + group + lane;
            Vector excess = hn::Neg(hn::LoadU(kTag, entries + point.size() * kWidest));
            for (const double coordinate : point) {
                excess = hn::MulAdd(hn::LoadU(kTag, entries), all(coordinate), excess);
                entries += kWidest;
            }
            const Mask isWorse = hn::Gt(excess, worst);
            worst = hn::IfThenElse(isWorse, excess, worst);
            worstFace = hn::IfThenElse(isWorse, face, worstFace);
        }
    }
    const Vector most = hn::MaxOfLanes(kTag, worst);
    const Vector first = hn::MinOfLanes(kTag, hn::IfThenElse(hn::Eq(worst, most), worstFace, face));
    return {static_cast<std::size_t>(hn::GetLane(first)), hn::GetLane(most)};
}

void rowSumKernel(std::span<const double> matrix, std::span<const double> weights, std::span<double> sum) {
    for (std::size_t column = 0; column < sum.size(); column += kLanes) {
        Vector total = all(0);
        for (std::size_t row = 0; row < weights.size(); ++row) {
            total = hn::MulAdd(hn::LoadU(kTag, &matrix[row * sum.size() + column]), all(weights[row]), total);
        }
        hn::StoreU(total, kTag, &sum[column]);
    }
}

std::size_t ratioKernel(std::span<const double> weights, std::span<const double> shares,
                        std::span<const double> sizes) {
    const Vector none = all(static_cast<double>(shares.size()));
    Vector largest = all(0);
    for (std::size_t i = 0; i < shares.size(); i += kLanes) {
        largest = hn::Max(largest, hn::Abs(hn::LoadU(kTag, &shares[i]) * hn::LoadU(kTag, &sizes[i])));
    }
    const Vector negligible = hn::MaxOfLanes(kTag, largest) * all(0x1p-43);
    Vector least = hn::Inf(kTag);
    Vector leastPlace = none;
    Vector place = hn::Iota(kTag, 0);
    for (std::size_t i = 0; i < shares.size(); i += kLanes, place = place + all(kLanes)) {
        const Vector share = hn::LoadU(kTag, &shares[i]);
        const Vector ratio = hn::LoadU(kTag, &weights[i]) / share;
        const Mask isLess = hn::And(hn::Gt(share * hn::LoadU(kTag, &sizes[i]), negligible), hn::Lt(ratio, least));
        least = hn::IfThenElse(isLess, ratio, least);
        leastPlace = hn::IfThenElse(isLess, place, leastPlace);
    }
    const Mask isLeast = hn::Eq(least, hn::MinOfLanes(kTag, least));
    return static_cast<std::size_t>(hn::GetLane(hn::MinOfLanes(kTag, hn::IfThenElse(isLeast, leastPlace, none))));
}

void eliminationKernel(std::span<double> matrix, std::span<const double> shares, std::size_t pivot) {
    const double inverse = 1 / shares[pivot];
    const Vector pivots = all(static_cast<double>(pivot));
    const Vector firstColumns = hn::Iota(kTag, 0);
    for (std::size_t start = 0; start < matrix.size(); start += shares.size()) {
        const Vector divided = all(matrix[start + pivot] * inverse);
        Vector columns = firstColumns;
        for (std::size_t column = 0; column < shares.size(); column += kLanes, columns = columns + all(kLanes)) {
            const Vector rest =
                hn::NegMulAdd(hn::LoadU(kTag, &shares[column]), divided, hn::LoadU(kTag, &matrix[start + column]));
            hn::StoreU(hn::IfThenElse(hn::Eq(columns, pivots), divided, rest), kTag, &matrix[start + column]);
        }
    }
}

} // namespace
} // namespace hullfit::lanes::HWY_NAMESPACE
