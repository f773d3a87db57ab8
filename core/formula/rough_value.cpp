#include "core/formula/rough_value.h"

#include "core/formula/algebra.h"
#include "core/formula/derivative_rules.h"
#include "core/interval/lambert.h"
#include "core/interval/rational.h"
#include "core/lanes/kernels.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace hullfit {
namespace {

template <typename Real>
Real wholePower(Real base, int exponent) {
    Real power = 1;
    for (int left = std::abs(exponent); left > 0; left /= 2) {
        power *= left % 2 == 1 ? base : 1;
        base *= base;
    }
    return exponent < 0 ? 1 / power : power;
}

// Rounding may have moved a whole exponent, such as 0.1 × 30, by an ulp or two.
template <typename Real>
Real nearlyWhole(Real exponent) {
    const Real whole = std::round(exponent);
    return std::abs(exponent - whole) <= static_cast<Real>(0x1p-50) * std::abs(whole) ? whole : exponent;
}

template <typename Real>
Real roughStep(const Step& step, Real left, Real right) {
    using enum Operation;
    switch (step.operation) {
    case Add:
        return left + right;
    case Subtract:
        return left - right;
    case Multiply:
        return left * right;
    case Divide:
        return left / right;
    case Power:
        return left < 0 ? std::numeric_limits<Real>::quiet_NaN() : std::pow(left, right);
    case FixedPower:
        return std::pow(left, nearlyWhole(right));
    case Min:
        return std::isnan(right) ? right : std::min(left, right);
    case Max:
        return std::isnan(right) ? right : std::max(left, right);
    case IntegerPower:
        return wholePower(left, step.exponent);
    case Negate:
        return -left;
    case Abs:
        return std::abs(left);
    case Sqrt:
        return std::sqrt(left);
    case Exp:
        return std::exp(left);
    case Log:
        return std::log(left);
    case Log10:
        return std::log10(left);
    case Sin:
        return std::sin(left);
    case Cos:
        return std::cos(left);
    case Tan:
        return std::tan(left);
    case Asin:
        return std::asin(left);
    case Acos:
        return std::acos(left);
    case Atan:
        return std::atan(left);
    case Sinh:
        return std::sinh(left);
    case Cosh:
        return std::cosh(left);
    case Tanh:
        return std::tanh(left);
    case Erf:
        return std::erf(left);
    case Erfc:
        return std::erfc(left);
    case Sinc:
        return left == 0 ? 1 : std::sin(left) / left;
    case Atan2:
        // Adding zero turns −0 into 0, whose angle is π.
        return left == 0 && right == 0 ? std::numeric_limits<Real>::quiet_NaN() : std::atan2(left + 0, right);
    case Voigt:
        return static_cast<Real>(
            roughUnitVoigt(VoigtPart{step.exponent}, static_cast<double>(left), static_cast<double>(right)));
    case LambertW:
        return roughLambertW(left, right);
    case NotNegative:
        return left < 0 ? std::numeric_limits<Real>::quiet_NaN() : left;
    case Constant:
    case Symbol:
    case Pi:
        break;
    }
    return std::numeric_limits<Real>::quiet_NaN();
}

template <typename Real>
struct InFloats {
    static Real number(double value) { return static_cast<Real>(value); }
    static Real pi() { return std::numbers::pi_v<Real>; }
    static Real apply(const Step& step, Real left, Real right) { return roughStep(step, left, right); }
};

// By the step's two operands. A slope that is vertical at zero counts as none, so that a search can leave there.
template <typename Real>
std::array<Real, 2> roughPartials(const Step& step, Real left, Real right, Real value) {
    using enum Operation;
    if (step.operation == Abs) {
        return {static_cast<Real>(left < 0 ? -1 : 1), 0};
    }
    if (hasKink(step.operation)) {
        return value == left ? std::array<Real, 2>{1, 0} : std::array<Real, 2>{0, 1};
    }
    if (step.operation == Sinc && std::abs(left) < static_cast<Real>(1e-4)) {
        return {-left / 3, 0};
    }
    if (step.operation == Voigt) {
        const auto [unused, byLeft, byRight] =
            tangentOfUnitVoigt(VoigtPart{step.exponent}, static_cast<double>(left), static_cast<double>(right));
        return {static_cast<Real>(byLeft), static_cast<Real>(byRight)};
    }
    const bool isFixed = step.operation == FixedPower;
    if (left == 0 && (step.operation == Sqrt || step.operation == Power || (isFixed && right < 1))) {
        return {0, 0};
    }
    const auto [byLeft, byRight] =
        smoothPartials(InFloats<Real>(), step, left, isFixed ? nearlyWhole(right) : right, value);
    return {byLeft, isFixed && left <= 0 ? 0 : byRight};
}

} // namespace

template <typename Real>
RoughFormula<Real>::RoughFormula(const Formula& formula)
    : steps_(formula.steps), values_(steps_.size()), adjoints_(steps_.size()) {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        if (steps_[i].operation == Operation::Constant) {
            values_[i] = static_cast<Real>(toLongDouble(formula.constants[steps_[i].left]));
        } else if (steps_[i].operation == Operation::Pi) {
            values_[i] = std::numbers::pi_v<Real>;
        }
    }
}

template <typename Real>
Real RoughFormula<Real>::valueAt(std::span<const Real> symbols) {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        if (step.operation == Operation::Symbol) {
            values_[i] = symbols[step.left];
        } else if (operandsOf(step.operation) > 0) {
            values_[i] = roughStep(step, values_[step.left], values_[step.right]);
        }
    }
    return values_.back();
}

template <typename Real>
Real RoughFormula<Real>::valueAt(std::span<const Real> symbols, std::span<Real> gradient) {
    const Real value = valueAt(symbols);
    std::ranges::fill(gradient, 0);
    std::ranges::fill(adjoints_, 0);
    adjoints_.back() = 1;
    for (std::size_t i = steps_.size(); i-- > 0;) {
        const Step& step = steps_[i];
        if (step.operation == Operation::Symbol) {
            gradient[step.left] += adjoints_[i];
        } else if (operandsOf(step.operation) > 0 && adjoints_[i] != 0) {
            const auto [byLeft, byRight] = roughPartials(step, values_[step.left], values_[step.right], values_[i]);
            adjoints_[step.left] += adjoints_[i] * byLeft;
            adjoints_[step.right] += operandsOf(step.operation) > 1 ? adjoints_[i] * byRight : 0;
        }
    }
    return value;
}

RoughColumn::RoughColumn(const Formula& formula, std::size_t parameters,
                         std::span<const std::vector<double>> variables)
    : steps_(formula.steps), parameters_(parameters), rows_(variables.front().size()),
      varies_(stepsUsing(formula, parameters, formula.symbols.size())), isStale_(steps_.size(), 1),
      values_(steps_.size() * rows_) {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        if (step.operation == Operation::Constant || step.operation == Operation::Pi) {
            std::ranges::fill(valuesOf(i), step.operation == Operation::Pi
                                               ? std::numbers::pi
                                               : formula.constants[step.left].toDouble());
        } else if (step.operation == Operation::Symbol && step.left >= parameters) {
            std::ranges::copy(variables[step.left - parameters], valuesOf(i).begin());
        }
    }
}

void RoughColumn::compute(std::size_t index) {
    using enum Operation;
    const Step& step = steps_[index];
    const std::span<const double> left = valuesOf(step.left);
    const std::span<const double> right = valuesOf(step.right);
    const std::span<double> values = valuesOf(index);
    const auto apply = [&](auto function) { std::ranges::transform(left, right, values.begin(), function); };
    // The commonest steps get loops of their own, which the compiler turns into vector code.
    if (!varies_[index]) {
        std::ranges::fill(values, roughStep(step, left[0], right[0]));
    } else if (step.operation == Add || step.operation == Subtract) {
        step.operation == Add ? apply(std::plus()) : apply(std::minus());
    } else if (step.operation == Multiply || step.operation == Divide) {
        step.operation == Multiply ? apply(std::multiplies()) : apply(std::divides());
    } else if (step.operation == IntegerPower && step.exponent == 2) {
        apply([](double base, double) { return base * base; });
    } else if (const lanes::Rule rule = step.operation == Exp
                                            ? lanes::Rule::Exp
                                            : (step.operation == Sin ? lanes::Rule::Sin : lanes::Rule::Cos);
               (step.operation != Exp && step.operation != Sin && step.operation != Cos) ||
               !lanes::kernels().applyToAll(rule, left, values)) {
        apply([&step](double one, double other) { return roughStep(step, one, other); });
    }
}

std::span<const double> RoughColumn::at(std::span<const double> parameters) {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        const int operands = operandsOf(step.operation);
        if (step.operation == Operation::Symbol && step.left < parameters_ &&
            (isStale_[i] != 0 || valuesOf(i)[0] != parameters[step.left])) {
            std::ranges::fill(valuesOf(i), parameters[step.left]);
            isStale_[i] = 1;
        } else if (operands > 0 && (isStale_[step.left] != 0 || (operands > 1 && isStale_[step.right] != 0))) {
            compute(i);
            isStale_[i] = 1;
        }
    }
    std::ranges::fill(isStale_, 0);
    return valuesOf(steps_.size() - 1);
}

std::pair<double, double> roughTangent(const Step& step, double operand) {
    const double value = roughStep(step, operand, 0.0);
    return {value, roughPartials(step, operand, 0.0, value)[0]};
}

std::array<double, 3> roughTangent(const Step& step, double left, double right) {
    if (step.operation == Operation::Voigt) {
        return tangentOfUnitVoigt(VoigtPart{step.exponent}, left, right);
    }
    const double value = roughStep(step, left, right);
    const auto [byLeft, byRight] = roughPartials(step, left, right, value);
    return {value, byLeft, byRight};
}

template class RoughFormula<double>;
template class RoughFormula<long double>;

} // namespace hullfit
