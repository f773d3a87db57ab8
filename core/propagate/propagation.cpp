// Terms that share no input add their ranges and their means, so a sum is taken apart first.
#include "core/propagate/propagation.h"

#include "core/formula/exact_image.h"
#include "core/formula/parts.h"
#include "core/formula/powers.h"
#include "core/propagate/box_range.h"
#include "core/propagate/envelope.h"
#include "core/propagate/fit_range.h"
#include "core/propagate/peak.h"
#include "core/propagate/quadratic_mean.h"
#include "core/propagate/sensitivity.h"

#include <ranges>

namespace hullfit {
namespace propagation {
namespace {

// In steps evaluated, for all the envelopes of a formula: some tenths of a second.
constexpr std::size_t kWorkForMeans = 2'000'000;

class Propagator {
public:
    Propagator(const Budget& budget, const RunControl& control)
        : budget_(&budget), control_(&control), fitRanges_(budget.fit) {
        std::vector<bool> isParameter;
        for (const BudgetInput& input : budget.inputs) {
            parameters_.push_back(input.parameter);
            isParameter.push_back(input.parameter.has_value());
            if (const std::optional<std::size_t> parameter = input.parameter) {
                const Range& hull = budget.fit->answeringSet().hull[*parameter];
                const std::optional<Point>& reference = budget.fit->reference;
                const bool hasReference = reference && std::isfinite((*reference)[*parameter]);
                ranges_.push_back(hull);
                means_.push_back(hull);
                values_.push_back(
                    Decimal::shortest(hasReference ? (*reference)[*parameter] : innerPointOf(hull.enclosure())));
            } else {
                ranges_.push_back(Range::of(input.range));
                means_.push_back(Range::of(input.mean));
                values_.push_back(input.value);
            }
        }
        parts_ = splitSum(budget.formula, isParameter);
    }

    Propagation run() {
        Propagation result;
        const std::vector<Extent> extents = extentsOver(ranges_, control_->with(Share::Half));
        result.range = totalOf(extents);
        result.mayBeUndefined = !std::ranges::all_of(
            parts_, [this](const FormulaPart& part) { return isDefinedOverBox(part.formula, part.pick(ranges_)); });
        result.converged = result.range.isTight;
        report(0.3);
        if (!result.range.outer.isEmpty()) {
            addMean(extents, control_->with(Share::Half), result);
        }
        report(0.7);
        addSensitivities(*budget_, values_, control_->with(Share::Half), result);
        addSwingOfFit(result);
        report(0.9);
        addLevels(result);
        result.converged &= !control_->isCancelled();
        result.isProved = isProved_;
        return result;
    }

private:
    void report(double fraction) const { control_->report({.stage = Stage::Questions, .fraction = fraction}); }

    bool isFitted(const FormulaPart& part) const {
        return std::ranges::any_of(part.symbols, [this](std::size_t j) { return parameters_[j].has_value(); });
    }

    Extent extentOf(const FormulaPart& part, const std::vector<Range>& ranges, const RunControl& control) {
        if (isFitted(part)) {
            Extent extent = fitRanges_.rangeOf(part.formula, part.pick(ranges), part.pick(parameters_),
                                               budget_->tolerance, control);
            isProved_ &= extent.isProved;
            return extent;
        }
        const double share =
            static_cast<double>(part.symbols.size()) / static_cast<double>(std::max<std::size_t>(ranges.size(), 1));
        return rangeOverBox(part.formula, part.pick(ranges), budget_->tolerance, share, control);
    }

    std::vector<Extent> extentsOver(const std::vector<Range>& ranges, const RunControl& control) {
        std::vector<Extent> extents;
        extents.reserve(parts_.size());
        for (const FormulaPart& part : parts_) {
            extents.push_back(extentOf(part, ranges, control));
        }
        return extents;
    }

    Extent totalOf(const std::vector<Extent>& extents) const {
        Extent sum = sumOf(extents);
        sum.isTight |= isWithinTolerance(sum, budget_->tolerance);
        return sum;
    }

    RandomInputs randomInputsOf(const FormulaPart& part) const {
        RandomInputs inputs{.places = part.symbols, .graph = &budget_->dependence};
        for (const std::size_t j : part.symbols) {
            // A mean at the very end of the range leaves no room to vary.
            const bool isPinned = means_[j].hi == ranges_[j].lo || means_[j].lo == ranges_[j].hi;
            inputs.moments.push_back({isPinned ? means_[j] : ranges_[j], means_[j]});
            inputs.isConstant.push_back(isPinned || parameters_[j].has_value());
        }
        return inputs;
    }

    // Narrows `mean`, which encloses it already.
    Range meanOf(const FormulaPart& part, const RandomInputs& inputs, const Range& range, Range mean,
                 const RunControl& control) const {
        const std::size_t work = kWorkForMeans / parts_.size();
        mean = intersect(mean, meanByStepping(part.formula, inputs, budget_->tolerance, work / 4, control));
        if (mean.lo < mean.hi) {
            mean = intersect(
                mean, meanByEnvelope(part.formula, inputs.moments, range, budget_->tolerance, work, control));
        }
        // The formula is undefined wherever the means put the inputs.
        return mean.isEmpty() ? range : mean;
    }

    void addMean(const std::vector<Extent>& extents, const RunControl& control, Propagation& result) {
        const Range zero = Range::point(Rational());
        QuadraticMean quadratic{zero, zero, zero, true};
        bool hasQuadratic = true;
        result.mean = zero;
        for (std::size_t k = 0; k < parts_.size(); ++k) {
            const FormulaPart& part = parts_[k];
            const RandomInputs inputs = randomInputsOf(part);
            // An input may be any constant in its range, unless its mean says otherwise.
            const bool isFree = part.pick(means_) == part.pick(ranges_);
            const std::optional<Bias> bias = biasOf(part.formula, inputs, control);
            Range mean = extents[k].outer;
            bool isSharp = isFree;
            if (bias) {
                const Range atMeans = isFree ? mean : extentOf(part, means_, control.with(Share::Half)).outer;
                quadratic.pairwise = shortened(quadratic.pairwise + atMeans + Range::of(bias->pairwise));
                quadratic.eigen = shortened(quadratic.eigen + atMeans + Range::of(bias->eigen));
                quadratic.isQuadratic &= bias->isQuadratic;
                mean = intersect(mean, atMeans + Range::of(intersect(bias->pairwise, bias->eigen)));
                isSharp |= bias->pairwise == Interval::point(0);
            }
            hasQuadratic &= bias.has_value();
            result.mean =
                shortened(result.mean + (isSharp ? mean : meanOf(part, inputs, extents[k].outer, mean, control)));
        }
        if (hasQuadratic) {
            quadratic.best = intersect(quadratic.pairwise, quadratic.eigen);
            result.mean = intersect(result.mean, quadratic.best);
            result.quadratic = quadratic;
        }
        result.mean = intersect(result.mean, result.range.outer);
    }

    void addSwingOfFit(Propagation& result) {
        const auto part = std::ranges::find_if(parts_, [this](const FormulaPart& each) { return isFitted(each); });
        if (part == parts_.end() || !result.value) {
            return;
        }
        std::vector<Range> atValues(values_.size());
        std::vector<Range> ranges = ranges_;
        for (std::size_t j = 0; j < values_.size(); ++j) {
            atValues[j] = Range::point(Rational(values_[j]));
            ranges[j] = parameters_[j] ? ranges[j] : atValues[j];
        }
        const Interval swing = (extentOf(*part, ranges, control_->with(Share::Some)).outer +
                                -imageOver(part->formula, part->pick(atValues)).range)
                                   .enclosure();
        for (Contribution& contribution : result.contributions) {
            contribution.swing =
                parameters_[contribution.inputs[0]] && swing.isBounded() ? swing : contribution.swing;
        }
    }

    void addLevels(Propagation& result) {
        for (const BudgetInput& input : budget_->inputs) {
            for (const auto& level : input.levels) {
                if (!input.parameter) {
                    result.levels[level.first];
                }
            }
        }
        // From the highest down, so that each can be kept within the one before.
        Range wider = result.range.outer;
        std::size_t left = result.levels.size();
        for (auto& [confidence, extent] : result.levels | std::views::reverse) {
            std::vector<Range> ranges = ranges_;
            for (std::size_t j = 0; j < ranges.size(); ++j) {
                const BudgetInput& input = budget_->inputs[j];
                if (const auto level = input.levels.lower_bound(confidence);
                    level != input.levels.end() && !input.parameter) {
                    ranges[j] = Range::of(level->second);
                }
            }
            extent = totalOf(extentsOver(ranges, control_->forOneOf(left--)));
            wider = extent.outer = intersect(extent.outer, wider);
            result.converged &= extent.isTight;
        }
    }

    const Budget* budget_;
    const RunControl* control_;
    FitRanges fitRanges_;
    std::vector<FormulaPart> parts_;
    std::vector<Range> ranges_;
    std::vector<Range> means_;
    std::vector<Decimal> values_;
    std::vector<std::optional<std::size_t>> parameters_;
    bool isProved_ = true;
};

} // namespace
} // namespace propagation

const LeastSquares* Budget::noiseOfFit() const {
    if (!fit || !fit->leastSquares) {
        return nullptr;
    }
    const std::optional<Mixed>& mixed = fit->mixed;
    return mixed && mixed->best && !mixed->best->deviations.empty() ? &*mixed->best : nullptr;
}

bool Budget::hasScatter() const {
    return noiseOfFit() != nullptr ||
           std::ranges::any_of(inputs, [](const BudgetInput& input) { return input.sigma.has_value(); });
}

Propagation propagate(const Budget& budget, const RunControl& control) {
    if (!hasUnsettledPower(budget.formula)) {
        return propagation::Propagator(budget, control).run();
    }
    std::vector<Fixity> inputs;
    for (const BudgetInput& input : budget.inputs) {
        Fixity& fixity = inputs.emplace_back(input.parameter ? budget.fit->problem.fixityOf(*input.parameter)
                                                             : Fixity::of(Range::of(input.range)));
        // The formula must keep its slope by an input that has a σ.
        fixity.value = input.sigma && !input.sigma->isZero() && !input.parameter ? std::nullopt : fixity.value;
    }
    Budget settled = budget;
    settled.formula = withPowersSettled(budget.formula, inputs);
    return propagation::Propagator(settled, control).run();
}

} // namespace hullfit
