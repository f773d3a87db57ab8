#include "core/formula/interval_formula.h"

#include "core/formula/calculus.h"
#include "core/formula/evaluate.h"
#include "core/formula/powers.h"
#include "core/interval/elementary.h"
#include "core/interval/rational.h"
#include "core/interval/voigt.h"

namespace hullfit {
namespace {

constexpr Interval kFromZero{0, kInfinity};

// The part of `factor` that gives a value in `product` when multiplied by some point of `other`.
Interval factorOf(Interval factor, Interval product, Interval other) {
    if (!other.contains(0)) {
        return intersect(factor, product / other);
    }
    if (product.contains(0)) {
        return factor;
    }
    return hull(intersect(factor, product / Interval{other.lo, 0}),
                intersect(factor, product / Interval{0, other.hi}));
}

Interval withMagnitude(Interval value, Interval magnitude) {
    magnitude = intersect(magnitude, kFromZero);
    return hull(intersect(value, magnitude), intersect(value, -magnitude));
}

// The roots of the part that is not negative.
Interval rootsOf(Interval power, int degree) {
    power = intersect(power, kFromZero);
    if (power.isEmpty() || degree == 1) {
        return power;
    }
    return degree == 2 ? sqrt(power) : pow(power, Interval::point(1) / Interval::point(degree));
}

Interval baseOf(Interval base, Interval power, int exponent) {
    if (exponent == 0) {
        return base;
    }
    const int degree = std::abs(exponent);
    power = exponent < 0 ? Interval::point(1) / power : power;
    if (degree % 2 == 0) {
        return withMagnitude(base, rootsOf(power, degree));
    }
    return hull(intersect(base, rootsOf(power, degree)), intersect(base, -rootsOf(-power, degree)));
}

// For a rising odd function, given its inverse for a point that is not negative.
template <typename Inverse>
Interval oddInverse(Interval image, Inverse inverse) {
    const auto below = [&inverse](double end) {
        if (std::isinf(end)) {
            return end;
        }
        const Interval found = inverse(Interval::point(std::abs(end)));
        return found.isEmpty() ? -kInfinity : (end < 0 ? -found.hi : found.lo);
    };
    return {below(image.lo), -below(-image.hi)};
}

Interval operandOf(const Step& step, Interval operand, Interval image) {
    using enum Operation;
    constexpr Interval kOne = Interval::point(1);
    switch (step.operation) {
    case IntegerPower:
        return baseOf(operand, image, step.exponent);
    case Negate:
        return -image;
    case NotNegative:
        return image;
    case Abs:
        return withMagnitude(operand, image);
    case Sqrt:
        return pown(intersect(image, kFromZero), 2);
    case Exp:
        return log(image);
    case Log:
        return exp(image);
    case Log10:
        return exp(image * log(Interval::point(10)));
    case Asin:
        return sin(image);
    case Acos:
        return cos(image);
    case Atan:
        return oddInverse(image, [](Interval y) { return y.hi < kPi.lo / 2 ? tan(y) : kFromZero; });
    case Sinh:
        return oddInverse(image, [&](Interval y) { return log(y + sqrt(pown(y, 2) + kOne)); });
    case Cosh:
        return withMagnitude(operand, log(image + sqrt(pown(image, 2) - kOne)));
    case Tanh:
        return oddInverse(image, [&](Interval y) {
            return y.hi < 1 ? log((kOne + y) / (kOne - y)) * Interval::point(0.5) : kFromZero;
        });
    case Constant:
    case Symbol:
    case Pi:
    case Add:
    case Subtract:
    case Multiply:
    case Divide:
    case Power:
    case FixedPower:
    case Min:
    case Max:
    case Atan2:
    case Voigt:
    case LambertW:
    case Sin:
    case Cos:
    case Tan:
    case Erf:
    case Erfc:
    case Sinc:
        break;
    }
    return operand;
}

std::pair<Interval, Interval> operandsGiving(const Step& step, Interval left, Interval right, Interval image) {
    using enum Operation;
    switch (step.operation) {
    case Add:
        return {image - right, image - left};
    case Subtract:
        return {image + right, left - image};
    case Multiply:
        if (step.left == step.right) {
            return {baseOf(left, image, 2), right};
        }
        return {factorOf(left, image, right), factorOf(right, image, left)};
    case Divide:
        return {image * right, factorOf(right, left, image)};
    case Power: {
        // A base of zero has no logarithm, and gives zero.
        if (left.lo <= 0 && image.lo <= 0) {
            return {kFromZero, right};
        }
        const Interval product = log(image);
        return {exp(factorOf(log(left), product, right)), factorOf(right, product, log(left))};
    }
    case FixedPower: {
        const Step simplest = simplestPower(step, left, right);
        return simplest == step ? std::pair(left, right) : operandsGiving(simplest, left, right, image);
    }
    case Voigt:
        return {step.exponent == 0 ? placesOfUnitVoigt(image) : left, right};
    case LambertW: {
        // The factor is W exp(W − the exponent).
        const Interval factor = intersect(left, image * exp(image - right));
        return {factor, factor.contains(0) ? right : image + log(image / factor)};
    }
    case Min:
        return {{image.lo, right.lo > image.hi ? image.hi : kInfinity},
                {image.lo, left.lo > image.hi ? image.hi : kInfinity}};
    case Max:
        return {{right.hi < image.lo ? image.lo : -kInfinity, image.hi},
                {left.hi < image.lo ? image.lo : -kInfinity, image.hi}};
    case Constant:
    case Symbol:
    case Pi:
    case IntegerPower:
    case Negate:
    case NotNegative:
    case Abs:
    case Sqrt:
    case Exp:
    case Log:
    case Log10:
    case Sin:
    case Cos:
    case Tan:
    case Atan2:
    case Asin:
    case Acos:
    case Atan:
    case Sinh:
    case Cosh:
    case Tanh:
    case Erf:
    case Erfc:
    case Sinc:
        break;
    }
    return {operandOf(step, left, image), right};
}

// A value as factor × far^order.
struct Growth {
    Interval factor;
    int order = 0;
};

} // namespace

std::vector<Interval> constantsOf(const Formula& formula) {
    std::vector<Interval> values(formula.steps.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const Step& step = formula.steps[i];
        if (step.operation == Operation::Constant || step.operation == Operation::Pi) {
            values[i] = step.operation == Operation::Pi ? kPi : enclose(formula.constants[step.left]);
        }
    }
    return values;
}

IntervalFormula::IntervalFormula(const Formula& formula)
    : steps_(formula.steps), fixed_(constantsOf(formula)), values_(steps_.size()), isNarrowed_(steps_.size()) {}

Interval IntervalFormula::over(std::span<const Interval> symbols) {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        if (operandsOf(step.operation) > 0) {
            values_[i] = applyStep(step, values_[step.left], values_[step.right]);
        } else {
            values_[i] = step.operation == Operation::Symbol ? symbols[step.left] : fixed_[i];
        }
    }
    return values_.back();
}

Interval IntervalFormula::overFar(std::span<const Interval> symbols, std::size_t far) const {
    using enum Operation;
    constexpr int kHighestOrder = 1000;
    const auto at = [&](const Growth& value, int order) {
        return value.order == order ? value.factor : value.factor * pown(symbols[far], value.order - order);
    };
    std::vector<Growth> values(steps_.size());
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        if (operandsOf(step.operation) == 0) {
            const bool isSymbol = step.operation == Symbol;
            values[i] = isSymbol && step.left == far ? Growth{Interval::point(1), 1}
                                                     : Growth{isSymbol ? symbols[step.left] : fixed_[i]};
            continue;
        }
        const Growth& left = values[step.left];
        const Growth& right = values[step.right];
        if (step.operation == Add || step.operation == Subtract) {
            const int order = std::max(left.order, right.order);
            values[i] = {applyStep(step, at(left, order), at(right, order)), order};
        } else if (step.operation == Multiply || step.operation == Divide) {
            values[i] = {applyStep(step, left.factor, right.factor),
                         left.order + (step.operation == Multiply ? right.order : -right.order)};
        } else if (step.operation == Negate || step.operation == IntegerPower) {
            values[i] = {applyStep(step, left.factor, {}),
                         left.order * (step.operation == Negate ? 1 : step.exponent)};
        } else {
            values[i] = {applyStep(step, at(left, 0), at(right, 0))};
        }
        if (std::abs(values[i].order) > kHighestOrder) {
            values[i] = {at(values[i], 0)};
        }
    }
    return at(values.back(), 0);
}

bool IntervalFormula::isDefined() const {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        if (operandsOf(step.operation) > 0 &&
            !isDefinedThroughout(step, values_[step.left], values_[step.right], values_[i])) {
            return false;
        }
    }
    return !values_.back().isEmpty();
}

bool IntervalFormula::isDefinedAlong(const std::vector<bool>& varies) const {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        if (!varies[i] || operandsOf(step.operation) == 0 ||
            (step.operation == Operation::Divide && !varies[step.right])) {
            continue;
        }
        if (!isDefinedThroughout(step, values_[step.left], values_[step.right], values_[i]) ||
            ((step.operation == Operation::Power || step.operation == Operation::FixedPower) &&
             values_[step.left].lo <= 0)) {
            return false;
        }
    }
    return true;
}

std::span<const Interval> IntervalFormula::adjointsOfSteps() {
    adjoints_.assign(steps_.size(), Interval::point(0));
    adjoints_.back() = Interval::point(1);
    for (std::size_t i = steps_.size(); i-- > 0;) {
        const Step& step = steps_[i];
        if (operandsOf(step.operation) == 0) {
            continue;
        }
        const auto [byLeft, byRight] = partialsOver(step, values_[step.left], values_[step.right], values_[i]);
        adjoints_[step.left] = adjoints_[step.left] + adjoints_[i] * byLeft;
        if (operandsOf(step.operation) == 2) {
            adjoints_[step.right] = adjoints_[step.right] + adjoints_[i] * byRight;
        }
    }
    return adjoints_;
}

void IntervalFormula::gradient(std::span<Interval> derivatives) {
    adjointsOfSteps();
    std::ranges::fill(derivatives, Interval::point(0));
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        if (steps_[i].operation == Operation::Symbol) {
            derivatives[steps_[i].left] = derivatives[steps_[i].left] + adjoints_[i];
        }
    }
}

bool IntervalFormula::narrow(Interval target, std::span<Interval> symbols) {
    std::ranges::fill(isNarrowed_, 0);
    const auto limit = [this](std::size_t index, Interval allowed) {
        const Interval common = intersect(values_[index], allowed);
        isNarrowed_[index] = common != values_[index] ? 1 : isNarrowed_[index];
        values_[index] = common;
        return !common.isEmpty();
    };
    if (!limit(steps_.size() - 1, target)) {
        return false;
    }
    for (std::size_t i = steps_.size(); i-- > 0;) {
        const Step& step = steps_[i];
        if (step.operation == Operation::Symbol) {
            symbols[step.left] = values_[i];
        }
        if (operandsOf(step.operation) == 0 ||
            (isNarrowed_[i] == 0 &&
             isDefinedThroughout(step, values_[step.left], values_[step.right], values_[i]))) {
            continue;
        }
        const auto [left, right] = operandsGiving(step, values_[step.left], values_[step.right], values_[i]);
        if (!limit(step.left, left) || (operandsOf(step.operation) == 2 && !limit(step.right, right))) {
            return false;
        }
    }
    return true;
}

} // namespace hullfit
