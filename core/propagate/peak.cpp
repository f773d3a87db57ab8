#include "core/propagate/peak.h"

#include "core/formula/calculus.h"
#include "core/interval/elementary.h"

#include <bit>
#include <numbers>

namespace hullfit::propagation {
namespace {

// Affine forms cost a slope for each symbol at each step.
constexpr std::size_t kMostAffineSymbols = 24;
constexpr std::size_t kMostPendingEnds = 8'000'000;

Point centreOfCell(const Box& box) {
    Point point(box.size());
    std::ranges::transform(box, point.begin(), innerPointOf);
    return point;
}

} // namespace

double innerPointOf(Interval range) {
    constexpr double kLargest = std::numeric_limits<double>::max();
    if (range.isBounded()) {
        return std::clamp(range.middle(), range.lo, range.hi);
    }
    if (range.lo < 0 && range.hi > 0) {
        return 0;
    }
    const double near = std::min(std::abs(range.lo), std::abs(range.hi));
    return std::copysign(std::min(1 + 16 * near, kLargest), range.hi > 0 ? 1 : -1);
}

PeakSearch::PeakSearch(const Formula& formula, std::span<const Range> ranges)
    : interval_(formula), rough_(formula), steps_(formula.steps.size()), gradient_(ranges.size()),
      probe_(ranges.size()) {
    if (ranges.size() <= kMostAffineSymbols) {
        affine_.emplace(formula);
    }
    for (const Range& range : ranges) {
        whole_.push_back(range.enclosure());
        lowEnds_.push_back(Range::point(range.lo).enclosure());
        highEnds_.push_back(Range::point(range.hi).enclosure());
    }
    summit_ = centreOfCell(whole_);
    climb(summit_, whole_);
    // The centre may be a saddle, so one more climb begins at a point with no symmetry.
    Point askew = centreOfCell(whole_);
    for (std::size_t j = 0; j < askew.size(); ++j) {
        const double share = std::fmod(std::numbers::phi * static_cast<double>(j * j + 1), 1);
        askew[j] = whole_[j].isBounded() ? std::lerp(whole_[j].lo, whole_[j].hi, share) : askew[j];
    }
    climb(askew, whole_);
    examine({.box = whole_});
}

// A typed end is seldom a double, so a point at one stands for the two doubles around it.
bool PeakSearch::offer(const Point& point) {
    for (std::size_t j = 0; j < point.size(); ++j) {
        probe_[j] = point[j] < lowEnds_[j].hi
                        ? lowEnds_[j]
                        : (point[j] > highEnds_[j].lo ? highEnds_[j] : Interval::point(point[j]));
    }
    work_ += steps_;
    const double value = interval_.over(probe_).lo;
    if (!(value > attained_) || !interval_.isDefined()) {
        return false;
    }
    attained_ = value;
    summit_ = point;
    return true;
}

// Each coordinate has its own stride, which grows while its slope keeps its sign. That needs no common scale.
void PeakSearch::climb(Point point, const Box& box) {
    constexpr int kMostStrides = 48;
    Point strides(point.size());
    Point slopes(point.size());
    for (std::size_t j = 0; j < point.size(); ++j) {
        strides[j] = std::isfinite(box[j].width()) ? box[j].width() / 4 : 1 + std::abs(point[j]);
    }
    Point best = point;
    double highest = -kInfinity;
    bool hasMoved = true;
    for (int stride = 0; stride < kMostStrides && hasMoved; ++stride) {
        const Point before = slopes;
        const double value = rough_.valueAt(point, slopes);
        work_ += steps_ / 8 + 1;
        if (value > highest && std::isfinite(value)) {
            highest = value;
            best = point;
        }
        hasMoved = false;
        for (std::size_t j = 0; j < point.size(); ++j) {
            const bool isLost = !std::isfinite(value) || std::isnan(slopes[j]);
            strides[j] *= isLost || slopes[j] * before[j] < 0 ? 0.4 : 1.2;
            const double step = slopes[j] == 0 ? 0 : std::copysign(strides[j], slopes[j]);
            const double next = isLost ? best[j] : std::clamp(point[j] + step, whole_[j].lo, whole_[j].hi);
            hasMoved |= next != point[j];
            point[j] = std::isfinite(next) ? next : point[j];
        }
    }
    offer(best);
}

// Where the formula only rises or only falls along a symbol, its peak lies on one face. Returns whether `rates_`
// hold over the cell.
bool PeakSearch::descendToFaces(Cell& cell) {
    constexpr int kMostRounds = 8;
    bool hasShrunk = true;
    for (int round = 0; round < kMostRounds && hasShrunk; ++round) {
        work_ += 2 * steps_;
        cell.bound = std::min(cell.bound, interval_.over(cell.box).hi);
        if (cell.bound <= attained_) {
            return false;
        }
        if (!interval_.isDefined()) {
            cell.bound = interval_.narrow({attained_, kInfinity}, cell.box) ? cell.bound : -kInfinity;
            return false;
        }
        interval_.gradient(gradient_);
        hasShrunk = false;
        for (std::size_t j = 0; j < gradient_.size(); ++j) {
            const double face = signOver(gradient_[j]) > 0 ? cell.box[j].hi : cell.box[j].lo;
            if (signOver(gradient_[j]) != 0 && cell.box[j].lo < cell.box[j].hi && std::isfinite(face)) {
                cell.box[j] = Interval::point(face);
                hasShrunk = true;
            }
        }
    }
    return true;
}

std::optional<std::size_t> PeakSearch::chooseCut(const Cell& cell, bool hasGradient) const {
    std::vector<std::size_t> open;
    std::optional<std::size_t> best;
    double greatest = 0;
    for (std::size_t j = 0; j < cell.box.size(); ++j) {
        const Interval range = cell.box[j];
        if (const double cut = innerPointOf(range); range.lo < cut && cut < range.hi) {
            open.push_back(j);
            const double effect = hasGradient ? gradient_[j].width() * range.width() : kInfinity;
            best = effect > greatest ? j : best;
            greatest = std::max(greatest, effect);
        }
    }
    if (open.empty()) {
        return std::nullopt;
    }
    return best && std::isfinite(greatest) ? best : open[cell.depth % open.size()];
}

void PeakSearch::examine(Cell cell) {
    const bool hasGradient = descendToFaces(cell);
    const Point centre = centreOfCell(cell.box);
    if (cell.bound > attained_) {
        // Local searches are dear, so they thin out as the cells multiply.
        if (offer(centre) || std::has_single_bit(++examined_)) {
            climb(centre, cell.box);
        }
        if (hasGradient) {
            std::ranges::transform(centre, probe_.begin(), Interval::point);
            Interval value = interval_.over(probe_);
            for (std::size_t j = 0; j < centre.size(); ++j) {
                value = value + gradient_[j] * (cell.box[j] - probe_[j]);
            }
            cell.bound = std::min(cell.bound, value.isEmpty() ? kInfinity : value.hi);
        }
        if (affine_ && cell.bound > attained_) {
            cell.bound = std::min(cell.bound, affine_->over(cell.box).range.hi);
        }
        work_ += 3 * steps_;
    }
    const std::optional<std::size_t> cut = cell.bound > attained_ ? chooseCut(cell, hasGradient) : std::nullopt;
    if (cut) {
        cell.cut = *cut;
        pending_.add(std::move(cell));
    } else {
        // What narrowing took away lies under the attained value.
        setAside_ = std::max({setAside_, cell.bound, attained_});
    }
}

void PeakSearch::tighten(double gap, std::size_t mostWork, const RunControl& control) {
    const auto mustStop = [&](std::size_t /*round*/) -> std::optional<Stop> {
        if (pending_.size() * (whole_.size() + 4) >= kMostPendingEnds) {
            return Stop::OutOfMemory;
        }
        return work_ >= mostWork ? Stop::OutOfCuts : control.stopNow();
    };
    const auto divide = [this](std::vector<Cell> batch, std::size_t /*round*/) {
        Cell& lower = batch.front();
        ++lower.depth;
        Cell upper = lower;
        lower.box[lower.cut].hi = upper.box[lower.cut].lo = innerPointOf(lower.box[lower.cut]);
        examine(std::move(lower));
        examine(std::move(upper));
    };
    pending_.run({[&] { return std::max(attained_ + gap, setAside_); }, mustStop, divide});
    setAside_ = std::max(setAside_, attained_);
}

} // namespace hullfit::propagation
