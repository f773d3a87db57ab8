#include "core/propagate/stepwise_mean.h"

#include "core/formula/calculus.h"
#include "core/formula/evaluate.h"
#include "core/formula/exact_image.h"
#include "core/formula/parts.h"
#include "core/formula/powers.h"
#include "core/propagate/box_range.h"
#include "core/propagate/envelope.h"

namespace hullfit::propagation {
namespace {

// An input that a step depends on. The step never falls as it rises if the trend is 1, and never rises if it is −1.
struct Dependency {
    std::uint32_t input = 0;
    int trend = 0;
};

struct StepMoments {
    Moments moments;
    std::vector<Dependency> influences; ///< By rising input.
    /// How many operations below it bend: with more than one, its moments may be far from sharp.
    int nonlinearSteps = 0;
};

std::vector<Dependency> merged(std::span<const Dependency> left, int leftTrend, std::span<const Dependency> right,
                               int rightTrend) {
    std::vector<Dependency> both;
    both.reserve(left.size() + right.size());
    while (!left.empty() || !right.empty()) {
        const bool takesLeft = right.empty() || (!left.empty() && left[0].input <= right[0].input);
        std::span<const Dependency>& from = takesLeft ? left : right;
        const Dependency next{from[0].input, from[0].trend * (takesLeft ? leftTrend : rightTrend)};
        from = from.subspan(1);
        if (both.empty() || both.back().input != next.input) {
            both.push_back(next);
        } else if (both.back().trend != next.trend) {
            both.back().trend = 0;
        }
    }
    return both;
}

Range domainOf(const Step& step) {
    using enum Operation;
    switch (step.operation) {
    case NotNegative:
    case Sqrt:
    case Log:
    case Log10:
    case Power:
        return Range::of(Interval{0, kInfinity});
    case Asin:
    case Acos:
        return Range::of(Interval{-1, 1});
    case Constant:
    case Symbol:
    case Pi:
    case Add:
    case Subtract:
    case Multiply:
    case Divide:
    case FixedPower:
    case Min:
    case Max:
    case Atan2:
    case Voigt:
    case LambertW:
    case IntegerPower:
    case Negate:
    case Abs:
    case Exp:
    case Sin:
    case Cos:
    case Tan:
    case Atan:
    case Sinh:
    case Cosh:
    case Tanh:
    case Erf:
    case Erfc:
    case Sinc:
        break;
    }
    return Range::whole();
}

// Keeps the promise of `Moments` even where no distribution fits the inputs, so that nothing need be claimed.
Moments confined(const Range& range, const Range& mean) {
    const Range some = range.isEmpty() ? Range::whole() : range;
    const Range within = intersect(shortened(mean), some);
    return {some, within.isEmpty() ? some : within};
}

class Stepper {
public:
    Stepper(const Formula& formula, const RandomInputs& inputs, double tolerance, std::size_t work,
            const RunControl& control)
        : formula_(&formula), inputs_(&inputs), tolerance_(tolerance), control_(&control) {
        const auto functions = std::ranges::count_if(
            formula.steps, [](const Step& step) { return step.operation > Operation::Subtract; });
        workOfStep_ = work / static_cast<std::size_t>(functions + 1);
    }

    Range run() {
        const std::vector<std::size_t> lastUses = lastUsesOf(*formula_);
        terms_.reserve(formula_->steps.size());
        for (const Step& step : formula_->steps) {
            if (control_->isCancelled()) {
                return Range::whole();
            }
            terms_.push_back(operandsOf(step.operation) == 0 ? leaf(step) : operate(step));
            for (int operand = 0; operand < operandsOf(step.operation); ++operand) {
                if (const std::uint32_t used = operand == 0 ? step.left : step.right;
                    lastUses[used] + 1 == terms_.size()) {
                    terms_[used] = {};
                }
            }
        }
        return terms_.back().moments.mean;
    }

private:
    StepMoments leaf(const Step& step) const {
        if (step.operation != Operation::Symbol) {
            const Range value = leafOf(*formula_, step, {});
            return {{value, value}};
        }
        StepMoments term{inputs_->moments[step.left]};
        if (!inputs_->isConstant[step.left]) {
            term.influences.push_back({step.left, 1});
        }
        return term;
    }

    StepMoments operate(const Step& step) {
        const bool isBinary = operandsOf(step.operation) == 2;
        if (isBinary && meetsOtherInputs(terms_[step.left], terms_[step.right])) {
            sharpen(step.left);
            sharpen(step.right);
        }
        return apply(step, terms_[step.left],
                     isBinary ? terms_[step.right] : StepMoments{{Range::whole(), Range::whole()}});
    }

    static bool meetsOtherInputs(const StepMoments& left, const StepMoments& right) {
        return !left.influences.empty() && !right.influences.empty() &&
               (left.influences.size() + right.influences.size() > 2 ||
                left.influences[0].input != right.influences[0].input);
    }

    // A function of one input has the same moments under any dependence, and the envelope finds them.
    void sharpen(std::uint32_t index) {
        StepMoments& term = terms_[index];
        if (term.influences.size() != 1 || term.nonlinearSteps < 2 || control_->mustStop()) {
            return;
        }
        const FormulaPart part = subformulaAt(*formula_, index);
        const std::vector<Moments> inputs = part.pick(inputs_->moments);
        std::vector<Range> ranges(inputs.size());
        std::ranges::transform(inputs, ranges.begin(), &Moments::range);
        const Range range =
            intersect(rangeOverBox(part.formula, ranges, tolerance_, 1e-4, *control_).outer, term.moments.range);
        term.moments =
            confined(range, intersect(term.moments.mean, meanByEnvelope(part.formula, inputs, range, tolerance_,
                                                                        workOfStep_, *control_)));
        term.nonlinearSteps = 1;
    }

    // Two functions are comonotone if every input of one is so with every input of the other, given their trends.
    Dependence dependenceOf(const StepMoments& left, const StepMoments& right) const {
        if (left.influences.empty() || right.influences.empty()) {
            return Dependence::Independent;
        }
        bool isIndependent = inputs_->graph->usual() == Dependence::Independent ||
                             left.influences.size() + right.influences.size() == 2;
        bool rises = true;
        bool falls = true;
        for (const Dependency& one : left.influences) {
            for (const Dependency& other : right.influences) {
                const Dependence pair =
                    one.input == other.input ? Dependence::Comonotone : inputs_->between(one.input, other.input);
                const int sign =
                    (pair == Dependence::Comonotone ? 1 : (pair == Dependence::Countermonotone ? -1 : 0)) *
                    one.trend * other.trend;
                isIndependent &= pair == Dependence::Independent;
                rises &= sign > 0;
                falls &= sign < 0;
                if (!isIndependent && !rises && !falls) {
                    return Dependence::Unknown;
                }
            }
        }
        return isIndependent ? Dependence::Independent
                             : (rises ? Dependence::Comonotone : Dependence::Countermonotone);
    }

    StepMoments apply(const Step& step, const StepMoments& left, const StepMoments& right) const {
        const Range range = imageOf(step, left.moments.range, right.moments.range);
        const Interval leftRange = left.moments.range.enclosure();
        const Interval rightRange = right.moments.range.enclosure();
        std::array<Interval, 2> derivatives{};
        if (isDefinedThroughout(step, leftRange, rightRange, range.enclosure())) {
            derivatives = partialsOver(step, leftRange, rightRange, range.enclosure());
        }
        StepMoments term{.influences = merged(left.influences, signOver(derivatives[0]), right.influences,
                                              signOver(derivatives[1]))};
        const bool isStraight = step.operation <= Operation::Subtract || step.operation == Operation::Negate ||
                                (step.operation <= Operation::Divide && right.influences.empty()) ||
                                (step.operation == Operation::Multiply && left.influences.empty());
        // A second use of an input costs as much sharpness as a bend.
        const bool repeats = term.influences.size() < left.influences.size() + right.influences.size();
        term.nonlinearSteps = term.influences.empty() ? 0
                                                      : std::min(2, left.nonlinearSteps + right.nonlinearSteps +
                                                                        (isStraight ? 0 : 1) + (repeats ? 1 : 0));
        term.moments =
            confined(range, term.influences.empty() || range.isEmpty() ? range : meanOf(step, left, right, range));
        return term;
    }

    Range meanOf(const Step& step, const StepMoments& left, const StepMoments& right, const Range& range) const {
        using enum Operation;
        switch (step.operation) {
        case Add:
        case Subtract:
        case Negate:
            return imageOf(step, left.moments.mean, right.moments.mean);
        case Multiply:
            return step.left == step.right ? meanOfFunction({IntegerPower, 0, 0, 2}, left.moments, range)
                                           : meanOfProduct(left.moments, right.moments, dependenceOf(left, right));
        case Divide: {
            const StepMoments reciprocal = apply({IntegerPower, 0, 0, -1}, right, {});
            return meanOfProduct(left.moments, reciprocal.moments, dependenceOf(left, reciprocal));
        }
        case Min:
            return meanOfMinimum(left.moments, right.moments, dependenceOf(left, right));
        case Max:
            return -meanOfMinimum(-left.moments, -right.moments, dependenceOf(left, right));
        case Power:
            return meanOfPower(step, left, right);
        case FixedPower: {
            const Step simplest =
                simplestPower(step, left.moments.range.enclosure(), right.moments.range.enclosure());
            return simplest == step ? range : meanOf(simplest, left, right, range);
        }
        case IntegerPower:
        case NotNegative:
        case Abs:
        case Sqrt:
        case Exp:
        case Log:
        case Log10:
        case Sin:
        case Cos:
        case Tan:
        case Asin:
        case Acos:
        case Atan:
        case Sinh:
        case Cosh:
        case Tanh:
        case Erf:
        case Erfc:
        case Sinc:
            return meanOfFunction(step, left.moments, range);
        case Constant:
        case Symbol:
        case Pi:
        case Atan2:
        case Voigt:
        case LambertW:
            break;
        }
        return range;
    }

    Range meanOfPower(const Step& step, const StepMoments& base, const StepMoments& exponent) const {
        const Range& powers = exponent.moments.range;
        const Rational one(1.0);
        const bool isConvex = powers.lo >= one || powers.hi.sign() <= 0;
        if (exponent.influences.empty() && (isConvex || (powers.lo.sign() >= 0 && powers.hi <= one))) {
            return meanOfBent(confined(intersect(base.moments.range, domainOf(step)), base.moments.mean),
                              isConvex ? 1 : -1, [&](const Range& over) { return imageOf(step, over, powers); });
        }
        if (base.moments.range.lo.sign() <= 0) {
            return Range::whole();
        }
        const StepMoments product = apply({Operation::Multiply, 0, 1}, exponent, apply({Operation::Log}, base, {}));
        return apply({Operation::Exp}, product, {}).moments.mean;
    }

    Range meanOfFunction(Step step, const Moments& whole, const Range& range) const {
        const Moments operand = confined(intersect(whole.range, domainOf(step)), whole.mean);
        const Interval over = operand.range.enclosure();
        const bool hasPole =
            step.operation == Operation::Tan ? !range.isBounded() : step.exponent < 0 && over.lo < 0 && over.hi > 0;
        if (hasPole) {
            return range;
        }
        if (const int convexity = convexityOver(step, over, range.enclosure()); convexity != 0) {
            return meanOfBent(operand, convexity, [&step](const Range& part) { return imageOf(step, part); });
        }
        step.left = 0;
        const Formula alone{.steps = {{Operation::Symbol}, step}, .symbols = {{}}};
        return meanByEnvelope(alone, {operand}, range, tolerance_, workOfStep_, *control_);
    }

    const Formula* formula_;
    const RandomInputs* inputs_;
    double tolerance_;
    std::size_t workOfStep_ = 0;
    const RunControl* control_;
    std::vector<StepMoments> terms_;
};

} // namespace

Range meanByStepping(const Formula& formula, const RandomInputs& inputs, double tolerance, std::size_t work,
                     const RunControl& control) {
    return Stepper(formula, inputs, tolerance, work, control).run();
}

} // namespace hullfit::propagation
