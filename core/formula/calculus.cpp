#include "core/formula/calculus.h"

#include "core/formula/derivative_rules.h"
#include "core/formula/evaluate.h"
#include "core/formula/powers.h"
#include "core/interval/elementary.h"

namespace hullfit {
namespace {

struct InIntervals {
    static Interval number(double value) { return Interval::point(value); }
    static Interval pi() { return kPi; }
    static Interval apply(const Step& step, Interval left, Interval right) { return applyStep(step, left, right); }
};

// A value with its derivative by one operand.
struct Dual {
    Interval value;
    Interval slope = Interval::point(0);

    Dual operator-() const { return {-value, -slope}; }
    Dual operator+(const Dual& other) const { return {value + other.value, slope + other.slope}; }
    Dual operator-(const Dual& other) const { return *this + -other; }
    Dual operator*(const Dual& other) const {
        return {value * other.value, slope * other.value + value * other.slope};
    }
    Dual operator/(const Dual& other) const {
        const Interval quotient = value / other.value;
        return {quotient, (slope - quotient * other.slope) / other.value};
    }
};

struct InDuals {
    static Dual number(double value) { return {Interval::point(value)}; }
    static Dual pi() { return {kPi}; }
    static Dual apply(const Step& step, const Dual& left, const Dual& right) {
        const Interval image = applyStep(step, left.value, right.value);
        const auto [byLeft, byRight] = partialsOver(step, left.value, right.value, image);
        return {image, byLeft * left.slope + byRight * right.slope};
    }
};

// A rule has no value where an operand is pinned at a vertical slope.
Interval wholeIfEmpty(Interval derivative) {
    return derivative.isEmpty() ? Interval::whole() : derivative;
}

// Near zero the closed form cancels, and the alternating series holds it between two partial sums.
Interval sharpenedSlopeOfSinc(Interval operand, Interval closedForm) {
    constexpr Interval kAtMost{-0.437, 0.437};
    Interval derivative = operand.contains(0) ? kAtMost : intersect(kAtMost, closedForm);
    if (abs(operand).hi <= 1) {
        const Interval square = pown(operand, 2);
        derivative = intersect(derivative,
                               -operand * (Interval::point(1) / Interval::point(3) - square / Interval::point(30) +
                                           Interval{0, 1} * pown(square, 2) / Interval::point(840)));
    }
    return derivative;
}

std::array<Interval, 2> partialsAtKink(Operation operation, Interval left, Interval right) {
    const Interval zero = Interval::point(0);
    const Interval one = Interval::point(1);
    if (operation == Operation::Abs) {
        return {signOver(left) != 0 ? Interval::point(signOver(left)) : Interval{-1, 1}, zero};
    }
    if (left.hi > right.lo && right.hi > left.lo) {
        return {Interval{0, 1}, Interval{0, 1}};
    }
    return (left.hi <= right.lo) == (operation == Operation::Min) ? std::array{one, zero} : std::array{zero, one};
}

} // namespace

Interval derivativeOver(const Step& step, Interval operand, Interval image) {
    return partialsOver(step, operand, {}, image)[0];
}

// The cases are short cuts, which make a strip a third quicker. Any function may do without.
int convexityOver(const Step& step, Interval operand, Interval image) {
    using enum Operation;
    switch (step.operation) {
    case IntegerPower:
        return step.exponent % 2 == 0 ? 1 : signOver(operand);
    case Negate:
    case NotNegative:
    case Abs:
    case Exp:
    case Cosh:
        return 1;
    case Sqrt:
    case Log:
    case Log10:
        return -1;
    case Sin:
    case Cos:
        return -signOver(image);
    case Tan:
        return signOver(image);
    case Asin:
    case Sinh:
    case Erfc:
        return signOver(operand);
    case Acos:
    case Atan:
    case Tanh:
    case Erf:
        return -signOver(operand);
    case Sinc:
        // Its first inflection is at 2.08….
        return abs(operand).hi <= 2 ? -1 : 0;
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
        break;
    }
    return signOver(curvaturesOver(step, operand, {}, image).left);
}

std::array<Interval, 2> partialsOver(const Step& step, Interval left, Interval right, Interval image) {
    using enum Operation;
    if (hasKink(step.operation)) {
        return partialsAtKink(step.operation, left, right);
    }
    if (step.operation == FixedPower && left.lo <= 0) {
        const Step simplest = simplestPower(step, left, right);
        return {simplest == step ? Interval::whole() : partialsOver(simplest, left, right, image)[0],
                Interval::whole()};
    }
    if (step.operation == Atan2 && !isDefinedThroughout(step, left, right, image)) {
        return {Interval::whole(), Interval::whole()};
    }
    auto [byLeft, byRight] = smoothPartials(InIntervals(), step, left, right, image);
    if (step.operation == Sinc) {
        byLeft = sharpenedSlopeOfSinc(left, byLeft);
    } else if (step.operation == Power && left.hi == 0 && right.lo <= 1) {
        // At zero alone, `pow` passes over the exponents for which the slope is not zero.
        byLeft = Interval::whole();
    }
    return {wholeIfEmpty(byLeft), wholeIfEmpty(byRight)};
}

Curvatures curvaturesOver(const Step& step, Interval left, Interval right, Interval image) {
    using enum Operation;
    constexpr Curvatures kUnknown{Interval::whole(), Interval::whole(), Interval::whole()};
    if (step.operation == FixedPower && left.lo <= 0) {
        const Step simplest = simplestPower(step, left, right);
        return simplest == step
                   ? kUnknown
                   : Curvatures{curvaturesOver(simplest, left, right, image).left, kUnknown.mixed, kUnknown.right};
    }
    if (step.operation == Atan2 && !isDefinedThroughout(step, left, right, image)) {
        return kUnknown;
    }
    const auto [byLeft, byRight] = partialsOver(step, left, right, image);
    if (hasKink(step.operation)) {
        return byLeft.lo == byLeft.hi ? Curvatures() : kUnknown;
    }
    if (step.operation == Sinc) {
        constexpr Interval kAtMost{-0.334, 0.334};
        return {left.contains(0) ? kAtMost : intersect(kAtMost, -image - Interval::point(2) * byLeft / left)};
    }
    const Interval one = Interval::point(1);
    const auto alongLeft = smoothPartials(InDuals(), step, Dual{left, one}, Dual{right}, Dual{image, byLeft});
    if (operandsOf(step.operation) == 1) {
        return {wholeIfEmpty(alongLeft[0].slope)};
    }
    const auto alongRight = smoothPartials(InDuals(), step, Dual{left}, Dual{right, one}, Dual{image, byRight});
    return {wholeIfEmpty(alongLeft[0].slope), wholeIfEmpty(intersect(alongLeft[1].slope, alongRight[0].slope)),
            wholeIfEmpty(alongRight[1].slope)};
}

} // namespace hullfit
