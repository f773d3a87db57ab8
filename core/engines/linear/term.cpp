#include "core/engines/linear/term.h"

#include "core/formula/evaluate.h"
#include "core/formula/exact_image.h"
#include "core/formula/interval_formula.h"
#include "core/formula/powers.h"
#include "core/interval/elementary.h"

namespace hullfit::linear {
namespace {

// Exact values stop here, so that a tower of powers cannot fill the memory.
constexpr std::size_t kLongestFraction = 50'000;

std::size_t lengthOf(const Range& range) {
    const auto bits = [](const mpq_class& value) {
        return mpz_sizeinbase(value.get_num_mpz_t(), 2) + mpz_sizeinbase(value.get_den_mpz_t(), 2);
    };
    return std::max(bits(range.lo.fraction()), bits(range.hi.fraction()));
}

bool isSquare(const Rational& value) {
    return mpz_perfect_square_p(value.fraction().get_num_mpz_t()) != 0 &&
           mpz_perfect_square_p(value.fraction().get_den_mpz_t()) != 0;
}

Rational rootOf(const Rational& square) {
    return Rational(mpq_class(::sqrt(square.fraction().get_num()), ::sqrt(square.fraction().get_den())));
}

std::optional<Interval> boundedImage(const Step& step, Interval left, Interval right) {
    const Interval image = applyStep(step, left, right);
    return image.isBounded() && isDefinedThroughout(step, left, right, image) ? std::optional(image) : std::nullopt;
}

std::optional<Range> boundedImage(const Step& step, const Range& left, const Range& right) {
    using enum Operation;
    if (step.operation == FixedPower) {
        if (const Step simplest = simplestPower(step, left.enclosure(), right.enclosure()); simplest != step) {
            return boundedImage(simplest, left, right);
        }
    }
    if ((step.operation == Divide && right.contains(Rational())) ||
        (step.operation == IntegerPower && step.exponent < 0 && left.contains(Rational()))) {
        return std::nullopt;
    }
    const auto times = static_cast<std::size_t>(step.operation == IntegerPower ? std::abs(step.exponent) : 1);
    if (lengthOf(left) * times + lengthOf(right) < kLongestFraction) {
        if (step.operation == Sqrt && isSquare(left.lo) && isSquare(left.hi)) {
            return Range{rootOf(left.lo), rootOf(left.hi)};
        }
        if (std::optional<Range> exact = rationalImage(step, left, right)) {
            return exact;
        }
    }
    const std::optional<Interval> image = boundedImage(step, left.enclosure(), right.enclosure());
    return image ? std::optional(Range::of(*image)) : std::nullopt;
}

template <typename Number>
Number fromInterval(Interval value) {
    if constexpr (std::is_same_v<Number, Interval>) {
        return value;
    } else if constexpr (std::is_same_v<Number, Range>) {
        return Range::of(value);
    } else {
        const auto end = fromInterval<decltype(Number::least)>(value);
        return {end, end};
    }
}

Interval asInterval(Interval value) {
    return value;
}

Interval asInterval(const Range& value) {
    return value.enclosure();
}

// Whether [from, to] surely holds a point that is `quarters` right angles past a whole number of turns.
bool holdsAngle(double from, double to, double quarters) {
    const double turns = std::ceil(from / (2 * kPi.lo) - quarters / 4);
    const Interval angle = (Interval::point(turns) * Interval::point(2) + Interval::point(quarters / 2)) * kPi;
    return std::abs(turns) < 1e15 && from <= angle.lo && angle.hi <= to;
}

// The image of the whole bounds the ends from outside. Values that are attained bound them from inside: those at
// the operands' ends and at turning points.
template <typename Number>
std::optional<Extremes<Number>> boundedImage(const Step& step, const Extremes<Number>& left,
                                             const Extremes<Number>& right) {
    const std::optional<Number> outer =
        boundedImage(step, Number{left.least.lo, left.greatest.hi}, Number{right.least.lo, right.greatest.hi});
    if (!outer) {
        return std::nullopt;
    }
    Extremes<Number> ends{*outer, *outer};
    const auto attain = [&ends](const std::optional<Number>& value) {
        if (value) {
            ends.least.hi = std::min(ends.least.hi, value->hi);
            ends.greatest.lo = std::max(ends.greatest.lo, value->lo);
        }
    };
    attain(boundedImage(step, left.least, right.least));
    attain(boundedImage(step, left.greatest, right.greatest));
    if (operandsOf(step.operation) == 2 && step.left != step.right) {
        attain(boundedImage(step, left.least, right.greatest));
        attain(boundedImage(step, left.greatest, right.least));
        return ends;
    }
    const auto zero = fromInterval<Number>(Interval::point(0));
    if (left.least.hi <= zero.lo && zero.lo <= left.greatest.lo) {
        attain(boundedImage(step, zero, zero));
    }
    if (step.operation == Operation::Sin || step.operation == Operation::Cos) {
        const double peak = step.operation == Operation::Sin ? 1 : 0;
        for (const double sign : {1.0, -1.0}) {
            if (holdsAngle(asInterval(left.least).hi, asInterval(left.greatest).lo, peak + 1 - sign)) {
                attain(fromInterval<Number>(Interval::point(sign)));
            }
        }
    }
    return ends;
}

template <typename Value, typename Constant>
std::optional<Value> runTape(const Formula& formula, const std::vector<Constant>& constants,
                             std::span<const Value> variables, std::size_t firstVariable) {
    thread_local std::vector<Value> values;
    values.resize(std::max(values.size(), formula.steps.size()));
    for (std::size_t i = 0; i < formula.steps.size(); ++i) {
        const Step& step = formula.steps[i];
        if (step.operation == Operation::Symbol) {
            values[i] = variables[step.left - firstVariable];
        } else if (step.operation == Operation::Pi) {
            values[i] = fromInterval<Value>(kPi);
        } else if (step.operation == Operation::Constant) {
            if constexpr (std::is_same_v<Value, Constant>) {
                values[i] = constants[step.left];
            } else {
                values[i] = {constants[step.left], constants[step.left]};
            }
        } else if (std::optional<Value> image = boundedImage(
                       step, values[step.left], values[operandsOf(step.operation) == 2 ? step.right : step.left])) {
            values[i] = std::move(*image);
        } else {
            return std::nullopt;
        }
    }
    return values[formula.steps.size() - 1];
}

} // namespace

Term::Term(Formula formula, std::size_t firstVariable)
    : formula_(std::move(formula)), firstVariable_(firstVariable) {
    for (const Decimal& constant : formula_.constants) {
        roughConstants_.push_back(exactConstants_.emplace_back(Range::point(Rational(constant))).enclosure());
    }
}

std::optional<Interval> Term::over(std::span<const Interval> variables) const {
    return runTape(formula_, roughConstants_, variables, firstVariable_);
}

std::optional<Range> Term::over(std::span<const Range> variables) const {
    return runTape(formula_, exactConstants_, variables, firstVariable_);
}

std::optional<Extremes<Interval>> Term::endsOver(std::span<const Extremes<Interval>> variables) const {
    return runTape(formula_, roughConstants_, variables, firstVariable_);
}

std::optional<Extremes<Range>> Term::endsOver(std::span<const Extremes<Range>> variables) const {
    return runTape(formula_, exactConstants_, variables, firstVariable_);
}

std::optional<std::size_t> Term::plainVariable() const {
    const Step& last = formula_.steps.back();
    return last.operation == Operation::Symbol ? std::optional(last.left - firstVariable_) : std::nullopt;
}

std::optional<Term::Monomial> Term::monomial() const {
    constexpr int kHighest = 64;
    const Step& first = formula_.steps.front();
    const Step& last = formula_.steps.back();
    if (last.operation == Operation::Constant) {
        const Decimal& value = formula_.constants[last.left];
        return value.isZero() || value == Decimal(1) ? std::optional(Monomial{value.toDouble()}) : std::nullopt;
    }
    const bool isPower = formula_.steps.size() == 2 && last.operation == Operation::IntegerPower &&
                         last.exponent >= 0 && last.exponent <= kHighest;
    if (first.operation != Operation::Symbol || (formula_.steps.size() > 1 && !isPower)) {
        return std::nullopt;
    }
    return Monomial{1, first.left - firstVariable_, isPower ? last.exponent : 1};
}

bool Term::isRational() const {
    return std::ranges::all_of(formula_.steps, [](const Step& step) {
        return step.operation <= Operation::Abs && step.operation != Operation::Pi &&
               step.operation != Operation::Power && step.operation != Operation::FixedPower &&
               step.operation != Operation::Voigt && step.operation != Operation::LambertW;
    });
}

bool Term::isSameAs(const Term& other) const {
    return std::ranges::equal(formula_.steps, other.formula_.steps, [&](const Step& mine, const Step& theirs) {
        return mine.operation == Operation::Constant && theirs.operation == Operation::Constant
                   ? formula_.constants[mine.left] == other.formula_.constants[theirs.left]
                   : mine == theirs;
    });
}

Interval encloseWhereDefined(const Formula& formula, std::span<const Interval> symbols) {
    return IntervalFormula(formula).over(symbols);
}

std::optional<Interval> encloseIfDefined(const Formula& formula, std::span<const Interval> symbols) {
    IntervalFormula tape(formula);
    const Interval value = tape.over(symbols);
    return tape.isDefined() ? std::optional(value) : std::nullopt;
}

} // namespace hullfit::linear
