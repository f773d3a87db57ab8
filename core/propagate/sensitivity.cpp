#include "core/propagate/sensitivity.h"

#include "core/formula/calculus.h"
#include "core/formula/exact_image.h"
#include "core/formula/interval_formula.h"
#include "core/formula/rough_value.h"
#include "core/interval/elementary.h"

namespace hullfit::propagation {
namespace {

// A vertical slope times a level one would pass for zero, as at the tip of sqrt(x² + y²).
bool hasVerticalSlope(const Budget& budget, std::span<const Interval> values) {
    const auto scatters = [hasNoisyFit = budget.noiseOfFit() != nullptr](const BudgetInput& input) {
        return input.parameter ? hasNoisyFit : input.sigma.has_value();
    };
    std::vector<bool> isRandom;
    for (const Step& step : budget.formula.steps) {
        const int operands = operandsOf(step.operation);
        const bool left = operands > 0 && isRandom[step.left];
        const bool right = operands > 1 && isRandom[step.right];
        if (left || right) {
            const auto [byLeft, byRight] =
                partialsOver(step, values[step.left], values[step.right], values[isRandom.size()]);
            if ((left && !byLeft.isBounded()) || (right && !byRight.isBounded())) {
                return true;
            }
        }
        isRandom.push_back(left || right ||
                           (step.operation == Operation::Symbol && scatters(budget.inputs[step.left])));
    }
    return false;
}

// Nothing where the formula or its slope is undefined.
std::optional<Box> derivativesAt(const Budget& budget, const std::vector<Decimal>& values) {
    const Formula& formula = budget.formula;
    const bool hasKinks = std::ranges::any_of(formula.steps, [](const Step& step) {
        return step.operation == Operation::Abs || step.operation == Operation::Min ||
               step.operation == Operation::Max;
    });
    Box box(values.size());
    std::ranges::transform(values, box.begin(), enclose);
    // On a kink, the slopes of both sides count.
    for (Interval& range : box) {
        range = hasKinks ? range + Interval::around(0, std::numeric_limits<double>::denorm_min()) : range;
    }
    IntervalFormula enclosure(formula);
    enclosure.over(box);
    if (!enclosure.isDefined() || hasVerticalSlope(budget, enclosure.valuesOfSteps())) {
        return std::nullopt;
    }
    enclosure.gradient(box);
    return box;
}

// Sampled, which also shows an input whose slope is zero at its value.
Interval swingOf(RoughFormula<double>& rough, Point point, std::size_t input, Interval range, int samples) {
    if (!range.isBounded()) {
        return Interval::empty();
    }
    const double value = rough.valueAt(point);
    Interval swing = Interval::point(0);
    for (int sample = 0; sample < samples; ++sample) {
        point[input] = std::lerp(range.lo, range.hi, sample / (samples - 1.0));
        const double change = rough.valueAt(point) - value;
        swing = std::isfinite(change) ? hull(swing, Interval::point(change)) : swing;
    }
    return swing;
}

// Samples would step over a pole.
bool mayReachPole(const Formula& formula, const Point& point, std::size_t input, const DecimalRange& range) {
    Box box(point.size());
    std::ranges::transform(point, box.begin(), Interval::point);
    box[input] = Range::of(range).enclosure();
    return !IntervalFormula(formula).over(box).isBounded();
}

// On a kink the steeper side counts. Infinite if a slope is.
double sigmaFromFit(const Budget& budget, const LeastSquares& best, const Box& derivatives) {
    Point gradient(best.values.size());
    for (std::size_t j = 0; j < derivatives.size(); ++j) {
        if (const std::optional<std::size_t>& parameter = budget.inputs[j].parameter) {
            if (!derivatives[j].isBounded()) {
                return kInfinity;
            }
            gradient[*parameter] = -derivatives[j].lo > derivatives[j].hi ? derivatives[j].lo : derivatives[j].hi;
        }
    }
    return best.sigmaOf(gradient);
}

// The noise of the fitted rows is independent of the other inputs, whatever those are to each other.
void addInSquares(SumSigma& sum, double sigma) {
    for (double* each : {&sum.independent, &sum.worstCase, &sum.stated, &sum.attained}) {
        *each = std::hypot(*each, sigma);
    }
}

} // namespace

void addSensitivities(const Budget& budget, const std::vector<Decimal>& values, const RunControl& control,
                      Propagation& result) {
    std::vector<Range> exact;
    Point point;
    for (const Decimal& value : values) {
        exact.push_back(Range::point(Rational(value)));
        point.push_back(value.toDouble());
    }
    if (const ExactImage image = imageOver(budget.formula, exact);
        image.isDefined && image.range.enclosure().isBounded()) {
        result.value = ((image.range.lo + image.range.hi) * Rational(0.5)).toDouble();
    }
    const std::optional<Box> derivatives = derivativesAt(budget, values);
    RoughFormula<double> rough(budget.formula);
    const int samples = values.size() * budget.formula.steps.size() < 100'000 ? 33 : 2;
    Box terms(values.size(), Interval::point(0));
    Contribution ofFit;
    bool hasSigma = false;
    for (std::size_t j = 0; j < values.size(); ++j) {
        const BudgetInput& input = budget.inputs[j];
        if (input.parameter) {
            ofFit.inputs.push_back(j);
            continue;
        }
        Contribution& contribution = result.contributions.emplace_back(Contribution{{j}});
        if (result.value && !control.isCancelled() &&
            (result.range.outer.isBounded() || !mayReachPole(budget.formula, point, j, input.range))) {
            contribution.swing =
                swingOf(rough, point, j, {input.range.lo.toDouble(), input.range.hi.toDouble()}, samples);
        }
        if (input.sigma && derivatives) {
            terms[j] = (*derivatives)[j] * enclose(*input.sigma);
            contribution.sigma = terms[j].isBounded() ? std::optional(abs(terms[j]).hi) : std::nullopt;
            hasSigma = true;
        }
    }
    const LeastSquares* best = budget.noiseOfFit();
    const double sigmaOfFit = best != nullptr && derivatives ? sigmaFromFit(budget, *best, *derivatives) : 0;
    if (best != nullptr && derivatives && std::isfinite(sigmaOfFit)) {
        ofFit.sigma = sigmaOfFit;
        hasSigma = true;
    }
    if (!ofFit.inputs.empty()) {
        result.contributions.insert(result.contributions.begin() + static_cast<std::ptrdiff_t>(ofFit.inputs[0]),
                                    ofFit);
    }
    if (hasSigma && std::isfinite(sigmaOfFit) && std::ranges::all_of(terms, &Interval::isBounded)) {
        result.sigma = sigmaOfSum(terms, budget.dependence, control);
        addInSquares(*result.sigma, sigmaOfFit);
        result.converged &= result.sigma->isTight;
    }
}

} // namespace hullfit::propagation
