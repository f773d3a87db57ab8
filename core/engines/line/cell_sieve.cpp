#include "core/engines/line/cell_sieve.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace hullfit {
namespace {

constexpr std::size_t kSample = 31;
constexpr std::size_t kMostBuckets = 8192;

// A few evenly spaced values of a function of the corners, sorted.
class Sample {
public:
    template <typename Value>
    Sample(std::span<const CornerId> ids, Value value) {
        const std::size_t count = std::min(ids.size(), kSample);
        for (std::size_t i = 0; i < count; ++i) {
            values_[size_] = value(ids[(2 * i + 1) * ids.size() / (2 * count)]);
            size_ += std::isfinite(values_[size_]) ? 1U : 0U;
        }
        std::ranges::sort(std::span(values_).first(size_));
    }
    double quantile(double share) const {
        return size_ == 0 ? 0
                          : values_[static_cast<std::size_t>(std::lround(share * static_cast<double>(size_ - 1)))];
    }
    double spread() const { return quantile(0.9) - quantile(0.1); }

private:
    std::array<double, kSample> values_{};
    std::size_t size_ = 0;
};

// Measures corners by the height of the line through them at a pivot among them, which keeps the intervals short.
// Towards a vertical slope the heights are divided by a factor that grows with the slope. At any one slope all are
// shifted and scaled alike, so their order holds, and each stays between its values at the cell's two ends.
class Heights {
public:
    Heights(const Corners& corners, const SlopeCell& cell, std::span<const CornerId> ids)
        : corners_(&corners), near_((cell.lo.isVertical() ? cell.hi : cell.lo).rough()),
          far_((cell.lo.isVertical() ? cell.lo : cell.hi).rough()),
          isUnbounded_(cell.lo.isVertical() || cell.hi.isVertical()) {
        const Sample xs(ids, [&](CornerId id) { return corners.at(id).x; });
        pivot_ = xs.quantile(0.5);
        if (isUnbounded_) {
            const Sample heights(ids, [&](CornerId id) { return heightAt(corners.at(id), near_); });
            const double typical = std::max(std::abs(near_), heights.spread() / xs.spread());
            level_ = heights.quantile(0.5);
            far_ = std::copysign(std::isnormal(typical) ? typical : 1, far_);
        }
        steepest_ = std::max(std::abs(near_), std::abs(far_)) + kLeastMagnitude;
    }

    double pivot() const { return pivot_; }

    // Strictly encloses the corner's height over the cell.
    Interval of(CornerId id) const {
        const Corner corner = corners_->at(id);
        const double lever = corner.x - pivot_;
        const double atNear = heightAt(corner, near_) - level_;
        const double atFar = isUnbounded_ ? -far_ * lever : heightAt(corner, far_);
        const double error = 2 * corner.yError + steepest_ * (corner.xError + kRelativeError * std::abs(lever)) +
                             kRelativeError * std::abs(level_);
        if (!(std::abs(atNear) + std::abs(atFar) + error < kInfinity)) {
            return Interval::whole();
        }
        return {std::min(atNear, atFar) - error, std::max(atNear, atFar) + error};
    }

private:
    double heightAt(const Corner& corner, double slope) const { return corner.y - slope * (corner.x - pivot_); }

    const Corners* corners_;
    double near_;
    double far_;
    bool isUnbounded_;
    double pivot_ = 0;
    double level_ = 0;
    double steepest_ = 0;
};

} // namespace

// Buckets need only be a monotone function of the height, so their own rounding cannot harm. Wild corners fall into
// the two end buckets.
Misses CellSieve::survey(const Corners& corners, const SlopeCell& cell, std::span<const CornerId> ids) {
    const Heights heights(corners, cell, ids);
    const Interval bulk{Sample(ids, [&](CornerId id) { return heights.of(id).lo; }).quantile(0.1),
                        Sample(ids, [&](CornerId id) { return heights.of(id).hi; }).quantile(0.9)};
    const std::size_t buckets = std::min(4 * ids.size() + 16, kMostBuckets);
    const double start = std::max(bulk.lo - bulk.width() / 2, std::numeric_limits<double>::lowest());
    const double density = static_cast<double>(buckets) / (2 * bulk.width());
    const bool isUsable = std::isfinite(start) && std::isnormal(density) && density > 0;
    const auto bucketOf = [&, last = static_cast<double>(buckets - 1)](double height) {
        return static_cast<Bucket>(isUsable ? std::clamp((height - start) * density, 0.0, last) : 0);
    };

    spans_.resize(ids.size());
    surely_.assign(buckets + 1, 0);
    possibly_.assign(buckets + 1, 0);
    Misses floors = 0;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const Interval height = heights.of(ids[i]);
        const Span span{bucketOf(height.lo), bucketOf(height.hi)};
        const Misses weight = weightOf(corners, ids[i]);
        spans_[i] = span;
        if (sideOf(ids[i]) == Side::Ceiling) {
            surely_[span.hi + 1U] += weight;
            possibly_[span.lo] += weight;
        } else {
            floors += weight;
            surely_[span.lo] -= weight;
            possibly_[span.hi] -= weight;
        }
    }
    for (std::vector<Misses>* counts : {&surely_, &possibly_}) {
        counts->pop_back();
        counts->front() += floors;
        std::partial_sum(counts->begin(), counts->end(), counts->begin());
    }
    return std::ranges::min(possibly_);
}

CellSieve::Outcome CellSieve::sift(std::span<CornerId> ids, Misses limit) {
    const auto isWithinLimit = [limit](Misses misses) { return misses <= limit; };
    const auto first = std::ranges::find_if(surely_, isWithinLimit) - surely_.begin();
    const auto last = surely_.rend() - std::find_if(surely_.rbegin(), surely_.rend(), isWithinLimit) - 1;
    if (last < 0) {
        return {.isHopeless = true};
    }
    Outcome outcome;
    settled_.resize(ids.size());
    std::size_t firstCleared = ids.size();
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const bool isUnder = spans_[i].hi < first;
        if (!isUnder && spans_[i].lo <= last) {
            ids[outcome.open++] = ids[i];
        } else if (isUnder == (sideOf(ids[i]) == Side::Ceiling)) {
            settled_[outcome.missed++] = ids[i];
        } else {
            settled_[--firstCleared] = ids[i];
        }
    }
    const auto afterMissed =
        std::ranges::copy(std::span(settled_).first(outcome.missed), ids.subspan(outcome.open).begin()).out;
    std::ranges::reverse_copy(std::span(settled_).subspan(firstCleared), afterMissed);
    return outcome;
}

CellSieve::Gate CellSieve::enclose(const Corners& corners, const SlopeCell& cell, std::span<const CornerId> ids,
                                   Misses limit) {
    if (cell.lo.isVertical() || cell.hi.isVertical()) {
        return {};
    }
    const Heights heights(corners, cell, ids);
    BySide<std::vector<double>> reaches;
    for (const CornerId id : ids) {
        const Interval height = heights.of(id);
        reaches[sideOf(id)].push_back(sideOf(id) == Side::Ceiling ? height.hi : -height.lo);
    }
    // Beyond the reach of more than `limit` corners of one side, a line misses them all.
    const auto farthest = [limit](std::vector<double>& reach) {
        if (std::ssize(reach) <= limit) {
            return kInfinity;
        }
        std::ranges::nth_element(reach, reach.begin() + limit);
        return reach[static_cast<std::size_t>(limit)];
    };
    return {heights.pivot(), {-farthest(reaches[Side::Floor]), farthest(reaches[Side::Ceiling])}};
}

} // namespace hullfit
