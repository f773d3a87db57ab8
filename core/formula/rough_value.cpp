#include "core/formula/rough_value.h"

#include "core/interval/rational.h"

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
    case Constant:
    case Symbol:
    case Pi:
        break;
    }
    return std::numeric_limits<Real>::quiet_NaN();
}

// The derivatives of a step by its two operands.
template <typename Real>
std::pair<Real, Real> roughRates(const Step& step, Real left, Real right, Real value) {
    using enum Operation;
    switch (step.operation) {
    case Add:
        return {1, 1};
    case Subtract:
        return {1, -1};
    case Multiply:
        return {right, left};
    case Divide:
        return {1 / right, -value / right};
    case Power:
        return left == 0 ? std::pair<Real, Real>(0, 0) : std::pair(right * value / left, value * std::log(left));
    case FixedPower:
        if (left <= 0) {
            return {right >= 1 || left < 0 ? right * std::pow(left, nearlyWhole(right) - 1) : 0, 0};
        }
        return {right * value / left, value * std::log(left)};
    case Min:
    case Max:
        return value == left ? std::pair<Real, Real>(1, 0) : std::pair<Real, Real>(0, 1);
    case IntegerPower:
        return {step.exponent == 0 ? 0 : static_cast<Real>(step.exponent) * wholePower(left, step.exponent - 1), 0};
    case Negate:
        return {-1, 0};
    case Abs:
        return {left < 0 ? -1 : 1, 0};
    case Sqrt:
        return {value == 0 ? 0 : 1 / (2 * value), 0};
    case Exp:
        return {value, 0};
    case Log:
        return {1 / left, 0};
    case Log10:
        return {std::numbers::log10e_v<Real> / left, 0};
    case Sin:
        return {std::cos(left), 0};
    case Cos:
        return {-std::sin(left), 0};
    case Tan:
        return {1 + value * value, 0};
    case Asin:
        return {1 / std::sqrt(1 - left * left), 0};
    case Acos:
        return {-1 / std::sqrt(1 - left * left), 0};
    case Atan:
        return {1 / (1 + left * left), 0};
    case Sinh:
        return {std::cosh(left), 0};
    case Cosh:
        return {std::sinh(left), 0};
    case Tanh:
        return {1 - value * value, 0};
    case Constant:
    case Symbol:
    case Pi:
        break;
    }
    return {0, 0};
}

} // namespace

template <typename Real>
RoughFormula<Real>::RoughFormula(const Formula& formula)
    : steps_(formula.steps), values_(steps_.size()), rates_(steps_.size()) {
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
    std::ranges::fill(rates_, 0);
    rates_.back() = 1;
    for (std::size_t i = steps_.size(); i-- > 0;) {
        const Step& step = steps_[i];
        if (step.operation == Operation::Symbol) {
            gradient[step.left] += rates_[i];
        } else if (operandsOf(step.operation) > 0 && rates_[i] != 0) {
            const auto [byLeft, byRight] = roughRates(step, values_[step.left], values_[step.right], values_[i]);
            rates_[step.left] += rates_[i] * byLeft;
            rates_[step.right] += operandsOf(step.operation) > 1 ? rates_[i] * byRight : 0;
        }
    }
    return value;
}

template class RoughFormula<double>;
template class RoughFormula<long double>;

} // namespace hullfit
