#include "core/formula/evaluate.h"

#include "core/formula/powers.h"
#include "core/interval/elementary.h"
#include "core/interval/lambert.h"
#include "core/interval/voigt.h"

namespace hullfit {
namespace {

// Exact values stop here, so that a tower of squares cannot fill the memory.
constexpr int kLargestExactExponent = 400;
constexpr int kLargestExactPower = 16;

FormulaValue valueOf(Decimal value) {
    const double rough = value.approximate();
    if (value.isZero()) {
        return {Decimal(), Interval::point(0)};
    }
    const Interval enclosure =
        Interval::around(rough, 0x1p-51 * std::abs(rough) + std::numeric_limits<double>::denorm_min());
    if (std::abs(value.exponent()) > kLargestExactExponent || std::isinf(rough)) {
        return {std::nullopt, enclosure};
    }
    return {std::move(value), enclosure};
}

// A quotient or a root that ends within 14 digits shows in its double. The caller checks the guess.
Decimal shortGuess(double value) {
    constexpr int kDigits = 14;
    if (!std::isnormal(value)) {
        return {};
    }
    const int place = static_cast<int>(std::floor(std::log10(std::abs(value)))) - kDigits + 1;
    const double scaled = value * powerOfTen(-place);
    std::int64_t digits = std::isfinite(scaled) ? std::llround(scaled) : 0;
    int exponent = place;
    for (; digits != 0 && digits % 10 == 0; ++exponent) {
        digits /= 10;
    }
    return Decimal(digits, exponent);
}

std::optional<Decimal> exactQuotient(const Decimal& dividend, const Decimal& divisor) {
    const Decimal guess = divisor.isZero() ? Decimal() : shortGuess(approximateQuotient(dividend, divisor));
    return !divisor.isZero() && guess * divisor == dividend ? std::optional(guess) : std::nullopt;
}

std::optional<Decimal> applyExactly(const Step& step, const Decimal& left, const Decimal& right) {
    switch (step.operation) {
    case Operation::Add:
        return left + right;
    case Operation::Subtract:
        return left - right;
    case Operation::Multiply:
        return left * right;
    case Operation::Divide:
        return exactQuotient(left, right);
    case Operation::Min:
        return std::min(left, right);
    case Operation::Max:
        return std::max(left, right);
    case Operation::Negate:
        return -left;
    case Operation::Abs:
        return left.abs();
    case Operation::NotNegative:
        return left.sign() < 0 ? std::nullopt : std::optional(left);
    case Operation::Sqrt: {
        const Decimal guess = shortGuess(std::sqrt(std::abs(left.approximate())));
        return guess * guess == left ? std::optional(guess) : std::nullopt;
    }
    case Operation::IntegerPower: {
        if (std::abs(step.exponent) > kLargestExactPower) {
            return std::nullopt;
        }
        Decimal power(1);
        for (int i = 0; i < std::abs(step.exponent); ++i) {
            power = power * left;
        }
        return step.exponent < 0 ? exactQuotient(Decimal(1), power) : power;
    }
    case Operation::Constant:
    case Operation::Symbol:
    case Operation::Pi:
    case Operation::Power:
    case Operation::Atan2:
    case Operation::Voigt:
    case Operation::LambertW:
    case Operation::FixedPower:
    case Operation::Exp:
    case Operation::Log:
    case Operation::Log10:
    case Operation::Sin:
    case Operation::Cos:
    case Operation::Tan:
    case Operation::Asin:
    case Operation::Acos:
    case Operation::Atan:
    case Operation::Sinh:
    case Operation::Cosh:
    case Operation::Tanh:
    case Operation::Erf:
    case Operation::Erfc:
    case Operation::Sinc:
        break;
    }
    return std::nullopt;
}

} // namespace

Interval applyStep(const Step& step, Interval left, Interval right) {
    switch (step.operation) {
    case Operation::Add:
        return left + right;
    case Operation::Subtract:
        return left - right;
    case Operation::Multiply:
        return step.left == step.right ? pown(left, 2) : left * right;
    case Operation::Divide:
        return left / right;
    case Operation::Power:
        return pow(left, right);
    case Operation::FixedPower: {
        const Step simplest = simplestPower(step, left, right);
        if (right.isEmpty() || simplest == step) {
            return powOfAnyBase(left, right);
        }
        return applyStep(simplest, left, right);
    }
    case Operation::Min:
        return min(left, right);
    case Operation::Max:
        return max(left, right);
    case Operation::IntegerPower:
        return pown(left, step.exponent);
    case Operation::Negate:
        return -left;
    case Operation::Abs:
        return abs(left);
    case Operation::Sqrt:
        return sqrt(left);
    case Operation::Exp:
        return exp(left);
    case Operation::Log:
        return log(left);
    case Operation::Log10:
        return log10(left);
    case Operation::Sin:
        return sin(left);
    case Operation::Cos:
        return cos(left);
    case Operation::Tan:
        return tan(left);
    case Operation::Asin:
        return asin(left);
    case Operation::Acos:
        return acos(left);
    case Operation::Atan:
        return atan(left);
    case Operation::Sinh:
        return sinh(left);
    case Operation::Cosh:
        return cosh(left);
    case Operation::Tanh:
        return tanh(left);
    case Operation::Erf:
        return erf(left);
    case Operation::Erfc:
        return erfc(left);
    case Operation::Sinc:
        return sinc(left);
    case Operation::Atan2:
        return atan2(left, right);
    case Operation::Voigt:
        return unitVoigt(VoigtPart{step.exponent}, left, right);
    case Operation::LambertW:
        return lambertW(left, right);
    case Operation::NotNegative:
        return intersect(left, {0, kInfinity});
    case Operation::Pi:
        return kPi;
    case Operation::Constant:
    case Operation::Symbol:
        break;
    }
    return left;
}

bool isDefinedThroughout(const Step& step, Interval left, Interval right, Interval image) {
    switch (step.operation) {
    case Operation::Divide:
        return !right.contains(0);
    case Operation::Power:
        return left.lo > 0 || (left.lo == 0 && right.lo > 0);
    case Operation::FixedPower:
        if (right.lo == right.hi && right.lo == std::round(right.lo)) {
            return right.lo >= 0 || !left.contains(0);
        }
        return isDefinedThroughout({Operation::Power}, left, right, image);
    case Operation::IntegerPower:
        return step.exponent >= 0 || !left.contains(0);
    case Operation::NotNegative:
    case Operation::Sqrt:
        return left.lo >= 0;
    case Operation::LambertW:
        return isLambertWDefined(left, right);
    case Operation::Log:
    case Operation::Log10:
        return left.lo > 0;
    case Operation::Tan:
        return image.isBounded();
    case Operation::Atan2:
        // Callers take a defined step to be continuous, so the jump at the negative axis counts as a gap.
        return right.lo > 0 || !left.contains(0) || (left.lo == 0 && right.hi < 0);
    case Operation::Asin:
    case Operation::Acos:
        return left.lo >= -1 && left.hi <= 1;
    case Operation::Constant:
    case Operation::Symbol:
    case Operation::Pi:
    case Operation::Add:
    case Operation::Subtract:
    case Operation::Multiply:
    case Operation::Min:
    case Operation::Max:
    case Operation::Voigt:
    case Operation::Negate:
    case Operation::Abs:
    case Operation::Exp:
    case Operation::Sin:
    case Operation::Cos:
    case Operation::Atan:
    case Operation::Sinh:
    case Operation::Cosh:
    case Operation::Tanh:
    case Operation::Erf:
    case Operation::Erfc:
    case Operation::Sinc:
        break;
    }
    return true;
}

FormulaValue evaluate(const Formula& formula, std::span<const Decimal> symbols) {
    std::vector<FormulaValue> values;
    values.reserve(formula.steps.size());
    for (Step step : formula.steps) {
        if (step.operation == Operation::Constant || step.operation == Operation::Symbol) {
            values.push_back(
                valueOf(step.operation == Operation::Constant ? formula.constants[step.left] : symbols[step.left]));
            continue;
        }
        if (step.operation == Operation::Pi) {
            values.push_back({std::nullopt, kPi});
            continue;
        }
        const FormulaValue& left = values[step.left];
        const FormulaValue& right = values[operandsOf(step.operation) == 2 ? step.right : step.left];
        // A small whole number is its own enclosure, which keeps log(1) and the like sharp.
        const auto sharp = [](const FormulaValue& value) {
            const double whole = std::round(value.enclosure.middle());
            return std::abs(whole) < 1e15 && value.exact == Decimal(static_cast<std::int64_t>(whole))
                       ? Interval::point(whole)
                       : value.enclosure;
        };
        if (step.operation == Operation::Power || step.operation == Operation::FixedPower) {
            // Every symbol is fixed here.
            step = simplestPower({Operation::FixedPower, step.left, step.right}, sharp(left), sharp(right));
        }
        if (std::optional<Decimal> exact =
                left.exact && right.exact ? applyExactly(step, *left.exact, *right.exact) : std::nullopt) {
            values.push_back(valueOf(std::move(*exact)));
            continue;
        }
        const Interval leftRange = sharp(left);
        const Interval rightRange = sharp(right);
        const Interval image = applyStep(step, leftRange, rightRange);
        if (!isDefinedThroughout(step, leftRange, rightRange, image)) {
            return {std::nullopt, Interval::empty()};
        }
        values.push_back(image.lo == image.hi ? valueOf(Decimal::exactly(image.lo))
                                              : FormulaValue{std::nullopt, image});
    }
    return values.back();
}

} // namespace hullfit
