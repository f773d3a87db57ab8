#include "core/propagate/box_range.h"

#include "core/formula/calculus.h"
#include "core/formula/exact_image.h"
#include "core/formula/parts.h"
#include "core/propagate/peak.h"

namespace hullfit::propagation {
namespace {

bool isSingle(const Range& range) {
    return range.lo == range.hi;
}

// One end of a range, as the peak of the formula or of its negative.
class RangeEnd {
public:
    RangeEnd(const Formula& formula, const std::vector<Range>& ranges) {
        const std::vector<Range> pinned = pinnedForPeak(formula, ranges, std::vector<bool>(ranges.size()));
        const ExactImage image = imageOver(formula, pinned);
        bound_ = image.range.hi;
        free_ = pinned.size() - static_cast<std::size_t>(std::ranges::count_if(pinned, isSingle));
        if (free_ > 0 && !image.range.isEmpty()) {
            search_.emplace(formula, pinned);
        } else if (image.isDefined) {
            attained_ = image.range.lo;
        }
    }

    Rational bound() const { return search_ ? std::min(bound_, Rational(search_->bound())) : bound_; }
    Rational attained() const { return search_ ? Rational(search_->attained()) : attained_; }

    bool isWithin(double gap) const {
        // Doubles get no closer to a pole than this.
        constexpr double kVast = 1e12;
        const double least = attained().roundDown();
        const double most = bound().roundUp();
        if (most == kInfinity) {
            return search_ && search_->isUnbounded() && least > kVast;
        }
        // At a single point, only rounding is left.
        const double rounding = search_ ? 0x1p-46 * std::abs(most) : 1e-10 * std::max(std::abs(most), 1.0);
        return most == -kInfinity || most <= least + gap + rounding;
    }

    // With many free symbols the task is NP-hard and a longer search gains next to nothing.
    void tighten(double gap, double work, const RunControl& control) {
        constexpr std::size_t kMostTractable = 30;
        constexpr double kTokenWork = 5e5;
        if (search_) {
            search_->tighten(
                gap, static_cast<std::size_t>(free_ > kMostTractable ? std::min(work, kTokenWork) : work), control);
        }
    }

private:
    std::optional<PeakSearch> search_;
    Rational bound_;
    Rational attained_ = Rational::infinity(-1);
    std::size_t free_ = 0;
};

class RangeSearch {
public:
    RangeSearch(const Formula& formula, const std::vector<Range>& ranges, double tolerance)
        : top_(formula, ranges), bottom_(negated(formula), ranges), tolerance_(tolerance),
          firstWidth_(outer().enclosure().width()) {}

    /// So far the formula has shown but one value, as x/x does.
    bool isFlat() const { return inner().isBounded() && inner().hi <= inner().lo; }

    double allowedGap() const {
        // A constant has no width to take a share of, so its first enclosure or its own size lends a little.
        if (isFlat()) {
            const Rational size = std::max(inner().hi, -inner().lo);
            return tolerance_ * 1e-3 * std::min(firstWidth_, size.sign() > 0 ? size.toDouble() : 1);
        }
        // Beside an unbounded end, the other one's own size is the measure.
        const Interval reached = inner().enclosure();
        const double size = std::min(std::abs(reached.lo), std::abs(reached.hi)) + 1e-9;
        const double width = outer().isBounded() ? reached.width() : std::min(reached.width(), size);
        return std::isfinite(width) ? tolerance_ * std::max(width, 0.0) : 0;
    }

    void tighten(double gap, double work, const RunControl& control) {
        top_.tighten(gap, work, control);
        bottom_.tighten(gap, work, control);
    }

    Extent extent() const {
        return {outer(), intersect(inner(), outer()),
                top_.isWithin(allowedGap()) && bottom_.isWithin(allowedGap())};
    }

private:
    Range outer() const { return intersect({-bottom_.bound(), top_.bound()}, Range::whole()); }
    // For a range that is thinner than rounding, the two ends cross.
    Range inner() const {
        const Range reached{-bottom_.attained(), top_.attained()};
        return reached.isBounded() ? reached : Range();
    }

    RangeEnd top_;
    RangeEnd bottom_;
    double tolerance_;
    double firstWidth_;
};

// Rounding is all the width that it has, so its attained ends are known no better than its bounds.
bool isThin(const Extent& extent) {
    return extent.isTight && extent.inner.isEmpty() && extent.outer.isBounded();
}

Extent productOf(const std::vector<Extent>& factors) {
    const Range one = Range::point(Rational(1.0));
    Extent product{one, one};
    Range scale = one;
    for (const Extent& factor : factors) {
        product.outer = shortened(product.outer * factor.outer);
        product.isTight &= factor.isTight;
        product.inner = product.inner * (isThin(factor) ? one : factor.inner);
        scale = scale * (isThin(factor) ? factor.outer : one);
    }
    product.inner = intersect(product.inner * Range::point(scale.lo), product.inner * Range::point(scale.hi));
    return product;
}

} // namespace

Box enclosuresOf(const std::vector<Range>& ranges) {
    Box box(ranges.size());
    std::ranges::transform(ranges, box.begin(), &Range::enclosure);
    return box;
}

std::vector<Range> pinnedForPeak(const Formula& formula, std::vector<Range> ranges, const std::vector<bool>& kept) {
    constexpr int kMostRounds = 50;
    IntervalFormula enclosure(formula);
    Box box = enclosuresOf(ranges);
    Box derivatives(box.size());
    bool hasPinned = true;
    for (int round = 0; round < kMostRounds && hasPinned; ++round) {
        enclosure.over(box);
        if (!enclosure.isDefined()) {
            break;
        }
        enclosure.gradient(derivatives);
        hasPinned = false;
        for (std::size_t j = 0; j < box.size(); ++j) {
            const Rational& end = signOver(derivatives[j]) > 0 ? ranges[j].hi : ranges[j].lo;
            if (signOver(derivatives[j]) != 0 && !kept[j] && !isSingle(ranges[j]) && !end.isInfinite()) {
                ranges[j] = Range::point(end);
                box[j] = ranges[j].enclosure();
                hasPinned = true;
            }
        }
    }
    return ranges;
}

Extent rangeOverBox(const Formula& formula, const std::vector<Range>& ranges, double tolerance, double share,
                    const RunControl& control) {
    constexpr double kFirstWork = 5e3;
    constexpr double kMostWork = 6e7;
    constexpr double kWorkWhileFlat = 1e6;
    RangeSearch search(formula, ranges, tolerance);
    // The first round is cheap, and aims at every digit.
    search.tighten(0, kFirstWork * std::sqrt(share), control);
    Extent extent = search.extent();
    if (!extent.isTight && extent.outer.isBounded()) {
        const std::vector<FormulaPart> factors = splitProduct(formula);
        const bool isProduct = factors.size() > 1;
        const std::vector<FormulaPart> parts =
            isProduct ? factors : splitSum(formula, std::vector<bool>(ranges.size()));
        const auto count = static_cast<double>(parts.size());
        std::vector<Extent> extents;
        for (std::size_t k = 0; k < parts.size() && count > 1; ++k) {
            extents.push_back(rangeOverBox(parts[k].formula, parts[k].pick(ranges),
                                           tolerance / (isProduct ? count : 1), share / count, control));
        }
        if (count > 1) {
            const Extent whole = isProduct ? productOf(extents) : sumOf(extents);
            return {intersect(whole.outer, extent.outer), hull(whole.inner, extent.inner), whole.isTight};
        }
    }
    for (double work = kFirstWork;
         !extent.isTight && !control.mustStop() && work < (search.isFlat() ? kWorkWhileFlat : kMostWork) * share;) {
        work *= 2;
        search.tighten(search.allowedGap(), work, control);
        extent = search.extent();
    }
    return extent;
}

Extent sumOf(const std::vector<Extent>& terms) {
    Extent sum{Range::point(Rational()), Range::point(Rational())};
    for (const Extent& term : terms) {
        const Range inner = isThin(term) ? Range{term.outer.hi, term.outer.lo} : term.inner;
        const bool isKnown = (isThin(term) || !inner.isEmpty()) && !sum.inner.lo.isInfinite();
        sum.inner = isKnown ? Range{sum.inner.lo + inner.lo, sum.inner.hi + inner.hi} : Range();
        sum.outer = shortened(sum.outer + term.outer);
        sum.isTight &= term.isTight;
    }
    sum.inner = intersect(sum.inner, sum.outer);
    return sum;
}

bool isWithinTolerance(const Extent& extent, double tolerance) {
    const double width = extent.inner.enclosure().width();
    return extent.outer.isEmpty() ||
           (!extent.inner.isEmpty() && extent.outer.enclosure().width() - width <= tolerance * width);
}

bool isDefinedOverBox(const Formula& formula, const std::vector<Range>& ranges) {
    constexpr std::size_t kMostWork = 300'000;
    if (imageOver(formula, ranges).isDefined) {
        return true;
    }
    IntervalFormula enclosure(formula);
    std::vector<std::pair<Box, std::size_t>> pending{{enclosuresOf(ranges), 0}};
    for (std::size_t work = 0; !pending.empty(); work += formula.steps.size()) {
        auto [box, depth] = std::move(pending.back());
        pending.pop_back();
        if (enclosure.over(box).isEmpty() || work > kMostWork || depth >= 40 * box.size()) {
            return false;
        }
        if (!enclosure.isDefined()) {
            const std::size_t j = depth % box.size();
            Box upper = box;
            box[j].hi = upper[j].lo = innerPointOf(box[j]);
            pending.emplace_back(std::move(box), depth + 1);
            pending.emplace_back(std::move(upper), depth + 1);
        }
    }
    return true;
}

} // namespace hullfit::propagation
