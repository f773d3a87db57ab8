// Between two knots, each curve keeps to its chord but for its bend. So the corridor there lies within the chords
// of its ends, less that bend. The gap between this bound and the truth is concave, so it is nowhere more than
// twice what it is in the middle.
#include "core/fit/calibration_curve.h"

#include "core/fit/nuisance.h"
#include "core/formula/algebra.h"
#include "core/interval/elementary.h"

namespace hullfit {

CalibrationCurve::CalibrationCurve(const Result& result, const SetSearch& search)
    : result_(&result), search_(&search) {
    const Formula slope = derivativeOf(result.model().formula, result.model().size());
    for (const Formula& formula : {result.model().formula, slope, derivativeOf(slope, result.model().size())}) {
        derivatives_.emplace_back(formula);
    }
    std::ranges::transform(result.answeringSet().hull, std::back_inserter(symbols_), &Range::enclosure);
    symbols_.emplace_back();
}

Interval CalibrationCurve::derivativeOver(std::size_t order, Interval x) {
    symbols_.back() = x;
    const Interval value = derivatives_[order].over(symbols_);
    return derivatives_[order].isDefined() ? value : Interval::whole();
}

std::vector<Extent> CalibrationCurve::corridorAt(std::span<const double> xs, const RunControl& control) const {
    constexpr double kShareOfTolerance = 0.1;
    std::vector<Formula> values;
    values.reserve(xs.size());
    for (const double x : xs) {
        values.push_back(result_->model().at({Decimal::exactly(x)}));
    }
    return search_->rangesOf(values, kShareOfTolerance * result_->options.tolerance, control);
}

std::optional<CalibrationCurve> CalibrationCurve::over(const Result& result, const SetSearch& search,
                                                       Interval window, double leastWidth,
                                                       const RunControl& control) {
    constexpr int kFirstStretches = 32;
    constexpr std::size_t kMostKnots = 4000;
    const Model& model = result.model();
    if (model.hasSeveralVariables() || model.dataSets || hasNuisance(result.problem) ||
        !isBounded(result.answeringSet().hull) || !window.isBounded() ||
        !(window.width() > 1e-9 * abs(window).hi)) {
        return std::nullopt;
    }
    CalibrationCurve curve(result, search);
    std::vector<double> xs{window.lo};
    Interval slope = Interval::empty();
    for (int step = 1; step <= kFirstStretches; ++step) {
        const Interval x{xs.back(), std::lerp(window.lo, window.hi, static_cast<double>(step) / kFirstStretches)};
        xs.push_back(x.hi);
        slope = hull(slope, curve.derivativeOver(1, x));
        if (slope.contains(0) || !curve.derivativeOver(0, x).isBounded() ||
            !curve.derivativeOver(2, x).isBounded()) {
            return std::nullopt;
        }
    }
    curve.rises_ = slope.lo > 0;
    const std::vector<Extent> corridor = curve.corridorAt(xs, control);
    for (std::size_t i = 0; i < xs.size(); ++i) {
        const Interval y = corridor[i].outer.enclosure();
        if (y.isEmpty() || !y.isBounded()) {
            return std::nullopt;
        }
        curve.knots_.push_back({xs[i], y, curve.derivativeOver(2, {xs[i], xs[std::min(i + 1, xs.size() - 1)]})});
    }
    while (curve.knots_.size() < kMostKnots && !control.mustStop() && curve.refine(leastWidth, control)) {
    }
    return curve;
}

bool CalibrationCurve::refine(double leastWidth, const RunControl& control) {
    std::vector<double> middles;
    const auto middleAfter = [this](std::size_t i) {
        const double middle = knots_[i].x / 2 + knots_[i + 1].x / 2;
        return !knots_[i].isTight && knots_[i].x < middle && middle < knots_[i + 1].x ? std::optional(middle)
                                                                                      : std::nullopt;
    };
    for (std::size_t i = 0; i + 1 < knots_.size(); ++i) {
        if (const std::optional<double> middle = middleAfter(i)) {
            middles.push_back(*middle);
        }
    }
    const std::vector<Extent> corridor = corridorAt(middles, control);
    std::vector<Knot> finer;
    auto found = corridor.begin();
    for (std::size_t i = 0; i < knots_.size(); ++i) {
        finer.push_back(knots_[i]);
        const std::optional<double> middle = i + 1 < knots_.size() ? middleAfter(i) : std::nullopt;
        if (!middle) {
            continue;
        }
        const Interval bound = between(i, *middle);
        const Interval outer = intersect(found->outer.enclosure(), bound);
        const Interval inner = (found++)->inner.enclosure();
        const Interval steepness = abs(derivativeOver(1, {knots_[i].x, knots_[i + 1].x}));
        const double allowed =
            result_->options.tolerance * (leastWidth + inner.width()) * steepness.lo / steepness.hi;
        const bool isTight = !inner.isEmpty() && 2 * std::max(bound.hi - inner.hi, inner.lo - bound.lo) <= allowed;
        finer.back().bend = derivativeOver(2, {knots_[i].x, *middle});
        finer.back().isTight = isTight;
        finer.push_back(
            {*middle, outer.isEmpty() ? bound : outer, derivativeOver(2, {*middle, knots_[i + 1].x}), isTight});
    }
    knots_ = std::move(finer);
    return !middles.empty();
}

Interval CalibrationCurve::between(std::size_t knot, double x) const {
    const Knot& first = knots_[knot];
    const Knot& last = knots_[knot + 1];
    const Interval behind = Interval::point(x) - Interval::point(first.x);
    const Interval ahead = Interval::point(last.x) - Interval::point(x);
    return (ahead * first.y + behind * last.y) / (Interval::point(last.x) - Interval::point(first.x)) -
           Interval::point(0.5) * ahead * behind * first.bend;
}

// If no curve has come as far as the reading at some x, none has anywhere before that.
std::optional<double> CalibrationCurve::endOf(Interval y, std::size_t side, bool& isTight) const {
    constexpr int kHalvings = 28;
    const auto fallsShort = [&](Interval values) {
        return rises_ == (side == 0) ? values.hi < y.lo : values.lo > y.hi;
    };
    std::array<std::size_t, 2> bracket{0, knots_.size() - 1};
    if (!fallsShort(knots_[bracket[side]].y)) {
        return knots_[bracket[side]].x;
    }
    if (fallsShort(knots_[bracket[1 - side]].y)) {
        return std::nullopt;
    }
    while (bracket[0] + 1 < bracket[1]) {
        const std::size_t middle = (bracket[0] + bracket[1]) / 2;
        bracket[fallsShort(knots_[middle].y) ? side : 1 - side] = middle;
    }
    isTight &= knots_[bracket[0]].isTight;
    std::array<double, 2> xs{knots_[bracket[0]].x, knots_[bracket[1]].x};
    const double closeEnough =
        1e-3 * result_->options.tolerance * (xs[1] - xs[0]) *
        std::min(1.0, (y.width() + knots_[bracket[0]].y.width()) /
                          std::abs(knots_[bracket[1]].y.middle() - knots_[bracket[0]].y.middle()));
    for (int halving = 0; halving < kHalvings && xs[1] - xs[0] > closeEnough; ++halving) {
        const double middle = xs[0] / 2 + xs[1] / 2;
        xs[fallsShort(between(bracket[0], middle)) ? side : 1 - side] = middle;
    }
    return xs[side];
}

Calibrated CalibrationCurve::invert(const DecimalRange& y) const {
    const Interval reading = Range::of(y).enclosure();
    Calibrated answer;
    const std::optional<double> lo = endOf(reading, 0, answer.converged);
    const std::optional<double> hi = endOf(reading, 1, answer.converged);
    answer.x = lo && hi && *lo <= *hi ? Range::of(Interval{*lo, *hi}) : Range();
    return answer;
}

} // namespace hullfit
