// The formula is taken as a function of its largest linear subexpressions, whose ranges make the cells. Within a
// cell the mean-value form is a linear objective plus a remainder of second order. The same objective cuts away
// what cannot beat the best value so far, so that cells shrink quadratically at a vertex.
#include "core/engines/linear/questions.h"
#include "core/formula/algebra.h"
#include "core/problem/best_first.h"

namespace hullfit::linear {
namespace {

struct Reduction {
    Formula outer; ///< Its symbols are the forms.
    std::vector<Affine> forms;
    std::vector<Formula> formulas; ///< Of the forms, in the free parameters.
    std::vector<Formula> gradient;
};

// Splits the formula at each outermost step that is linear with rational factors.
Reduction reduce(const Formula& formula, const Preconditioner& preconditioner) {
    Reduction reduction{formula, {}, {}, {}};
    const std::vector<bool> varies = stepsUsing(formula, 0, preconditioner.size());
    std::vector<bool> isNeeded(formula.steps.size());
    isNeeded.back() = true;
    for (std::size_t i = formula.steps.size(); i-- > 0;) {
        if (!isNeeded[i] || !varies[i]) {
            continue;
        }
        Formula part = formula;
        keepStepsOf(part, static_cast<std::uint32_t>(i));
        const std::optional<std::vector<Range>> factors = factorsOf(part);
        if (factors && std::ranges::all_of(*factors, [](const Range& factor) { return factor.lo == factor.hi; })) {
            reduction.outer.steps[i] = {Operation::Symbol, static_cast<std::uint32_t>(reduction.forms.size())};
            reduction.forms.push_back(Enclosed::of(*factors, preconditioner, {}).middle);
            reduction.formulas.push_back(std::move(part));
            continue;
        }
        const Step& step = formula.steps[i];
        isNeeded[step.left] = true;
        isNeeded[operandsOf(step.operation) == 2 ? step.right : step.left] = true;
    }
    reduction.outer.symbols.assign(reduction.forms.size(), Symbol());
    keepStepsOf(reduction.outer, static_cast<std::uint32_t>(formula.steps.size() - 1));
    for (std::size_t i = 0; i < reduction.forms.size(); ++i) {
        reduction.gradient.push_back(derivativeOf(reduction.outer, i));
    }
    return reduction;
}

// For a formula that uses the parameters only once, in a ratio of two forms.
std::optional<Range> rangeThroughRatio(const Reduction& reduction, Part& part, const RunControl& control) {
    Formula outer = reduction.outer;
    const auto isForm = [&outer](std::uint32_t step) { return outer.steps[step].operation == Operation::Symbol; };
    const auto division = std::ranges::find_if(outer.steps, [&isForm](const Step& step) {
        return step.operation == Operation::Divide && isForm(step.left) && isForm(step.right);
    });
    if (division == outer.steps.end()) {
        return std::nullopt;
    }
    const Affine& dividend = reduction.forms[outer.steps[division->left].left];
    const Affine& divisor = reduction.forms[outer.steps[division->right].left];
    const auto place = static_cast<std::uint32_t>(reduction.forms.size());
    *division = {Operation::Symbol, place};
    keepStepsOf(outer, static_cast<std::uint32_t>(outer.steps.size() - 1));
    if (stepsUsing(outer, 0, place).back() || countUses(outer, place) != 1) {
        return std::nullopt;
    }
    std::optional<Range> ratio = ratioRange(part, dividend, divisor, control);
    if (!ratio || ratio->isEmpty()) {
        return ratio;
    }
    if (ratio->isBounded()) {
        return Term(std::move(outer), place).over(std::vector{*ratio});
    }
    const std::optional<Interval> image = encloseIfDefined(outer, Box(place + 1));
    return image ? std::optional(Range::of(*image)) : std::nullopt;
}

double splitPointOf(Interval range) {
    constexpr double kLopsided = 1e3;
    if (range.lo < 0 && 0 < range.hi && !range.isBounded()) {
        return 0;
    }
    if (!range.isBounded()) {
        const double end = std::isinf(range.hi) ? range.lo : range.hi;
        return end + std::copysign(std::max(1.0, kLopsided * std::abs(end)), range.lo + range.hi);
    }
    return range.middle();
}

struct ParameterCell {
    double bound = kInfinity; ///< Of the formula times the sign of the end.
    int depth = 0;
    Part* part = nullptr;
    Box box;
    Vector scales;        ///< The widths of the first box.
    HalfspacePointer cut; ///< What lies beyond it does not beat the best value.

    bool operator<(const ParameterCell& other) const {
        return std::tie(bound, depth) < std::tie(other.bound, other.depth);
    }
};

struct EndSearch {
    double sign = 1;
    double best = -kInfinity; ///< Roughly attained.
    BestFirst<ParameterCell> cells;

    double bound() const { return std::max(best, cells.bound()); }
};

class DerivedRangeSearch {
public:
    DerivedRangeSearch(Reduction reduction, const Preconditioner& preconditioner, double tolerance,
                       const RunControl& control)
        : reduction_(std::move(reduction)), size_(preconditioner.size()), tolerance_(tolerance), control_(control) {
    }

    Extent run(const std::vector<Subject>& subjects) {
        constexpr int kMostTurns = 4000;
        for (const Subject& subject : subjects) {
            start(subject);
        }
        // The ends take turns, since each one's tolerance depends on what the other has attained.
        for (int turn = 0; turn < kMostTurns && !control_.mustStop(); ++turn) {
            if (const Stop first = splitOnce(ends_[0]); splitOnce(ends_[1]) == Stop::Finished &&
                                                        first == Stop::Finished &&
                                                        ends_[0].cells.topBound() <= levelOf(ends_[0])) {
                break;
            }
        }
        const auto isDone = [this](const EndSearch& end) {
            return isClose(end, end.bound()) || (end.cells.asideBound() == kInfinity && end.best > -kInfinity);
        };
        const Interval outer{-ends_[0].bound(), ends_[1].bound()};
        return {outer.isEmpty() ? Range() : Range::of(outer),
                {},
                outer.isEmpty() || std::ranges::all_of(ends_, isDone)};
    }

private:
    bool isClose(const EndSearch& end, double bound) const { return bound <= closeEnough(end); }

    double levelOf(const EndSearch& end) const {
        return end.cells.asideBound() == kInfinity ? kInfinity : closeEnough(end);
    }

    Stop splitOnce(EndSearch& end) {
        return end.cells.run(
            {[&] { return levelOf(end); },
             [](std::size_t round) { return round > 0 ? std::optional(Stop::OutOfCuts) : std::nullopt; },
             [&](std::vector<ParameterCell> batch, std::size_t /*round*/) {
                 split(end, std::move(batch.front()));
             }});
    }

    double closeEnough(const EndSearch& end) const {
        if (end.best == -kInfinity) {
            return -kInfinity;
        }
        // A pole at the other end must not loosen this one.
        const double width = std::min(ends_[0].best + ends_[1].best,
                                      1e3 * std::abs(end.best - end.sign * typical_) + std::abs(end.best));
        return end.best + tolerance_ * width + 1e-14 * std::abs(end.best) + kUnderflow;
    }

    void start(const Subject& subject) {
        ParameterCell root{.part = subject.part};
        for (const Formula& form : reduction_.formulas) {
            root.box.push_back(encloseWhereDefined(form, subject.box));
        }
        if (!contract(root)) {
            return;
        }
        for (const Interval range : root.box) {
            root.scales.push_back(range.isBounded() ? range.width() : std::max(1.0, std::abs(splitPointOf(range))));
        }
        const Interval central = encloseWhereDefined(reduction_.outer, middleOf(root.box));
        typical_ = central.isBounded() ? central.middle() : typical_;
        for (EndSearch& end : ends_) {
            examine(end, root, true);
        }
    }

    static Box middleOf(const Box& box) {
        Box middle;
        for (const Interval range : box) {
            middle.push_back(Interval::point(std::clamp(splitPointOf(range), range.lo, range.hi)));
        }
        return middle;
    }

    Optimum maximise(const ParameterCell& cell, const Affine& objective) {
        Halfspaces cuts;
        for (std::size_t i = 0; i < cell.box.size() && cell.depth > 0; ++i) {
            if (std::isfinite(cell.box[i].hi)) {
                cuts.push_back(atMostZero(reduction_.forms[i].plus(-cell.box[i].hi)));
            }
            if (std::isfinite(cell.box[i].lo)) {
                cuts.push_back(atMostZero(-reduction_.forms[i].plus(-cell.box[i].lo)));
            }
        }
        if (cell.cut) {
            cuts.push_back(cell.cut);
        }
        Optimum optimum = control_.mustStop() ? Optimum() : cell.part->maximise(objective, cuts, control_);
        if (optimum.point && optimum.isTight) {
            sample(cell, ExactPoint::of(*optimum.point));
        }
        return optimum;
    }

    void sample(const ParameterCell& cell, const ExactPoint& point) {
        Box values;
        for (std::size_t i = 0; i < cell.box.size(); ++i) {
            const double value = Rational(reduction_.forms[i].at(point)).toDouble();
            // Rounding must not turn a pole or the edge of the domain into a value.
            const bool isZero = std::abs(value) <= 1e-14 * std::abs(reduction_.forms[i].roughOffset());
            values.push_back(Interval::point(std::clamp(isZero ? 0 : value, cell.box[i].lo, cell.box[i].hi)));
        }
        if (!std::ranges::all_of(values, &Interval::isBounded)) {
            return;
        }
        if (cell.part != sampled_) {
            lastDefined_.clear();
            sampled_ = cell.part;
        }
        if (offer(values)) {
            lastDefined_ = values;
            return;
        }
        // An extreme often lies on the edge of the domain, where no linear program would land.
        for (int step = 0; step < 60 && !lastDefined_.empty(); ++step) {
            Box middle(values.size());
            std::ranges::transform(values, lastDefined_, middle.begin(),
                                   [](Interval a, Interval b) { return Interval::point(hull(a, b).middle()); });
            (offer(middle) ? lastDefined_ : values) = middle;
        }
    }

    // Returns whether the formula is defined there.
    bool offer(const Box& values) {
        const Interval value = encloseIfDefined(reduction_.outer, values).value_or(Interval::whole());
        if (value.isBounded()) {
            ends_[0].best = std::max(ends_[0].best, -value.lo);
            ends_[1].best = std::max(ends_[1].best, value.hi);
        }
        return value.isBounded();
    }

    // Returns false if the cell holds no solution.
    bool contract(ParameterCell& cell) {
        for (std::size_t i = 0; i < cell.box.size(); ++i) {
            const double hi = maximise(cell, reduction_.forms[i]).bound.roundUp();
            const double lo = hi == -kInfinity ? kInfinity : -maximise(cell, -reduction_.forms[i]).bound.roundUp();
            cell.box[i] = intersect(cell.box[i], {lo, hi});
            if (cell.box[i].isEmpty()) {
                return false;
            }
        }
        return true;
    }

    void boundByMeanValue(const EndSearch& end, ParameterCell& cell) {
        if (!std::ranges::all_of(cell.box, &Interval::isBounded) || !encloseIfDefined(reduction_.outer, cell.box)) {
            return;
        }
        const Box middle = middleOf(cell.box);
        Interval rest = Interval::point(end.sign) * encloseWhereDefined(reduction_.outer, middle);
        Affine objective = Affine::zero(size_);
        for (std::size_t i = 0; i < cell.box.size(); ++i) {
            const Interval derivative =
                Interval::point(end.sign) * encloseIfDefined(reduction_.gradient[i], cell.box).value_or(Interval());
            if (!derivative.isBounded()) {
                return;
            }
            rest = rest + (derivative - Interval::point(derivative.middle())) * (cell.box[i] - middle[i]);
            objective = objective.plus(reduction_.forms[i].plus(-middle[i].lo), derivative.middle());
        }
        if (!rest.isBounded()) {
            return;
        }
        objective = objective.plus(rest.hi);
        cell.bound = std::min(cell.bound, maximise(cell, objective).bound.roundUp());
        if (std::isfinite(end.best)) {
            cell.cut = atMostZero(-objective.plus(-end.best));
        }
    }

    void examine(EndSearch& end, ParameterCell cell, bool isContracted) {
        for (bool hasShrunk = true; hasShrunk; isContracted = false) {
            const Box before = cell.box;
            if (!isContracted && !contract(cell)) {
                return;
            }
            const Interval values = Interval::point(end.sign) * encloseWhereDefined(reduction_.outer, cell.box);
            cell.bound = values.isEmpty() ? -kInfinity : std::min(cell.bound, values.hi);
            if (!isClose(end, cell.bound)) {
                boundByMeanValue(end, cell);
            }
            const auto isMuchNarrower = [](Interval now, Interval then) {
                return now.width() <= 0.4 * then.width();
            };
            hasShrunk =
                cell.cut && !isClose(end, cell.bound) && ++cell.depth < kDeepest &&
                (isContracted || (cell.box != before && std::ranges::equal(cell.box, before, isMuchNarrower)));
        }
        if (cell.bound > end.best) {
            end.cells.add(std::move(cell));
        }
    }

    // The form whose width costs most: by the spread of the gradient if there is one.
    std::optional<std::size_t> formToSplit(const ParameterCell& cell) const {
        std::optional<std::size_t> chosen;
        std::pair<double, double> most{0, 0};
        for (std::size_t i = 0; i < cell.box.size(); ++i) {
            const Interval range = cell.box[i];
            const double at = splitPointOf(range);
            const double share = range.width() / cell.scales[i];
            const std::optional<Interval> derivative = encloseIfDefined(reduction_.gradient[i], cell.box);
            const double cost =
                derivative && !derivative->isEmpty() ? magnitudeOf(*derivative) * range.width() : kInfinity;
            if (const std::pair rank{std::isfinite(cell.bound) ? cost * share : 0, share};
                range.lo < at && at < range.hi && share > 1e-18 && rank > most) {
                chosen = i;
                most = rank;
            }
        }
        return chosen;
    }

    void split(EndSearch& end, ParameterCell cell) {
        const std::optional<std::size_t> form = formToSplit(cell);
        if (!form || ++cell.depth >= kDeepest) {
            end.cells.putAside(std::move(cell));
            return;
        }
        const Interval range = cell.box[*form];
        // Poles and the edges of domains lie at zero more often than not.
        const double at = range.lo < 0 && 0 < range.hi ? 0 : splitPointOf(range);
        for (const Interval half : {Interval{range.lo, at}, Interval{at, range.hi}}) {
            cell.box[*form] = half;
            examine(end, cell, false);
        }
    }

    static constexpr int kDeepest = 150;

    Reduction reduction_;
    std::size_t size_;
    double tolerance_;
    const RunControl& control_;
    std::array<EndSearch, 2> ends_{EndSearch{.sign = -1}, EndSearch{.sign = 1}};
    double typical_ = 0;
    const Part* sampled_ = nullptr;
    Box lastDefined_; ///< The forms at a point of that part.
};

} // namespace

Extent nonlinearRange(std::vector<Subject>& subjects, const Formula& formula, double tolerance,
                      const RunControl& control) {
    const Preconditioner& preconditioner = subjects.front().design->preconditioner();
    Reduction reduction = reduce(formula, preconditioner);
    Range known;
    std::vector<Subject> remaining;
    for (const Subject& subject : subjects) {
        if (const std::optional<Range> range =
                control.mustStop() ? std::nullopt : rangeThroughRatio(reduction, *subject.part, control)) {
            known = hull(known, *range);
        } else {
            remaining.push_back(subject);
        }
    }
    Extent extent = DerivedRangeSearch(std::move(reduction), preconditioner, tolerance, control).run(remaining);
    extent.outer = hull(extent.outer, known);
    return extent;
}

} // namespace hullfit::linear
