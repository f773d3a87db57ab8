#include "core/formula/exact_image.h"

#include "core/formula/evaluate.h"
#include "core/formula/powers.h"
#include "core/interval/elementary.h"

namespace hullfit {
namespace {

constexpr int kHighestExactPower = 16;

Range magnitudeOf(const Range& range) {
    return {std::max({range.lo, -range.hi, Rational()}), std::max(-range.lo, range.hi)};
}

Range reciprocalOf(const Range& range) {
    if (range.contains(Rational())) {
        return Range::of(Interval::point(1) / range.enclosure());
    }
    const auto inverse = [](const Rational& end) {
        return end.isInfinite() ? Rational() : Rational(mpq_class(1 / end.fraction()));
    };
    return {inverse(range.hi), inverse(range.lo)};
}

Range powerOf(const Range& base, int exponent) {
    const auto raise = [times = static_cast<unsigned long>(std::abs(exponent))](const Rational& end) {
        if (end.isInfinite()) {
            return times == 0 ? Rational(1.0) : end;
        }
        mpq_class power;
        mpz_pow_ui(power.get_num_mpz_t(), end.fraction().get_num_mpz_t(), times);
        mpz_pow_ui(power.get_den_mpz_t(), end.fraction().get_den_mpz_t(), times);
        return Rational(std::move(power));
    };
    const Range rising = exponent % 2 == 0 ? magnitudeOf(base) : base;
    const Range power{raise(rising.lo), raise(rising.hi)};
    return exponent < 0 ? reciprocalOf(power) : power;
}

Range productOf(const Range& left, const Range& right) {
    return left.lo == left.hi && right.lo == right.hi ? Range::point(left.lo * right.lo) : left * right;
}

} // namespace

std::optional<Range> rationalImage(const Step& step, const Range& left, const Range& right) {
    using enum Operation;
    switch (step.operation) {
    case Add:
        return left + right;
    case Subtract:
        return left + -right;
    case Multiply:
        return step.left == step.right ? powerOf(left, 2) : productOf(left, right);
    case Divide:
        return productOf(left, reciprocalOf(right));
    case Min:
        return Range{std::min(left.lo, right.lo), std::min(left.hi, right.hi)};
    case Max:
        return Range{std::max(left.lo, right.lo), std::max(left.hi, right.hi)};
    case Negate:
        return -left;
    case NotNegative:
        return left.lo.sign() < 0 ? std::nullopt : std::optional(left);
    case Abs:
        return magnitudeOf(left);
    case IntegerPower:
        return powerOf(left, step.exponent);
    case FixedPower:
    case Constant:
    case Symbol:
    case Pi:
    case Power:
    case Atan2:
    case Voigt:
    case LambertW:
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
        break;
    }
    return std::nullopt;
}

Range shortened(Range range) {
    constexpr std::size_t kMostLimbs = 40;
    const auto isLong = [](const Rational& end) {
        return !end.isInfinite() &&
               mpz_size(end.fraction().get_num_mpz_t()) + mpz_size(end.fraction().get_den_mpz_t()) > kMostLimbs;
    };
    return isLong(range.lo) || isLong(range.hi) ? Range::of(range.enclosure()) : std::move(range);
}

Range imageOf(const Step& step, const Range& left, const Range& right) {
    if (left.isEmpty() || (operandsOf(step.operation) == 2 && right.isEmpty())) {
        return {};
    }
    if (step.operation == Operation::Subtract && step.left == step.right) {
        return Range::point(Rational());
    }
    const Step simplest =
        step.operation == Operation::FixedPower ? simplestPower(step, left.enclosure(), right.enclosure()) : step;
    const std::optional<Range> exact =
        std::abs(simplest.exponent) <= kHighestExactPower ? rationalImage(simplest, left, right) : std::nullopt;
    return exact ? shortened(*exact) : Range::of(applyStep(simplest, left.enclosure(), right.enclosure()));
}

Range leafOf(const Formula& formula, const Step& step, std::span<const Range> symbols) {
    if (step.operation == Operation::Symbol) {
        return symbols[step.left];
    }
    return step.operation == Operation::Pi ? Range::of(kPi) : Range::point(Rational(formula.constants[step.left]));
}

ExactImage imageOver(const Formula& formula, std::span<const Range> symbols) {
    std::vector<Range> values;
    values.reserve(formula.steps.size());
    bool isDefined = true;
    for (const Step& step : formula.steps) {
        if (operandsOf(step.operation) == 0) {
            values.push_back(leafOf(formula, step, symbols));
            continue;
        }
        const Range& left = values[step.left];
        const Range& right = values[step.right];
        values.push_back(imageOf(step, left, right));
        isDefined = isDefined &&
                    (step.operation < Operation::Divide ||
                     isDefinedThroughout(step, left.enclosure(), right.enclosure(), values.back().enclosure()));
    }
    return {values.back(), isDefined && !values.back().isEmpty()};
}

} // namespace hullfit
