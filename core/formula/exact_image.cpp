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
    const Range rising = exponent % 2 == 0 ? magnitudeOf(base) : base;
    Range power = Range::point(Rational(1.0));
    for (int i = 0; i < std::abs(exponent); ++i) {
        power = {power.lo * rising.lo, power.hi * rising.hi};
    }
    return exponent < 0 ? reciprocalOf(power) : power;
}

Range unshortenedImage(const Step& step, const Range& left, const Range& right) {
    using enum Operation;
    switch (step.operation) {
    case Add:
        return left + right;
    case Subtract:
        return step.left == step.right ? Range::point(Rational()) : left + -right;
    case Multiply:
        return step.left == step.right ? powerOf(left, 2) : left * right;
    case Divide:
        return left * reciprocalOf(right);
    case Min:
        return {std::min(left.lo, right.lo), std::min(left.hi, right.hi)};
    case Max:
        return {std::max(left.lo, right.lo), std::max(left.hi, right.hi)};
    case Negate:
        return -left;
    case Abs:
        return magnitudeOf(left);
    case IntegerPower:
        if (std::abs(step.exponent) <= kHighestExactPower) {
            return powerOf(left, step.exponent);
        }
        break;
    case FixedPower:
        if (const Step simplest = simplestPower(step, left.enclosure(), right.enclosure()); simplest != step) {
            return unshortenedImage(simplest, left, right);
        }
        break;
    case Constant:
    case Symbol:
    case Pi:
    case Power:
    case Atan2:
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
    return Range::of(applyStep(step, left.enclosure(), right.enclosure()));
}

} // namespace

Range shortened(Range range) {
    constexpr std::size_t kMostLimbs = 40;
    const auto isLong = [](const Rational& end) {
        return !end.isInfinite() &&
               mpz_size(end.fraction().get_num_mpz_t()) + mpz_size(end.fraction().get_den_mpz_t()) > kMostLimbs;
    };
    return isLong(range.lo) || isLong(range.hi) ? Range::of(range.enclosure()) : std::move(range);
}

Range imageOf(const Step& step, const Range& left, const Range& right) {
    const bool isEmpty = left.isEmpty() || (operandsOf(step.operation) == 2 && right.isEmpty());
    return isEmpty ? Range() : shortened(unshortenedImage(step, left, right));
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
