#include "core/formula/calculus.h"

#include "core/formula/evaluate.h"
#include "core/formula/powers.h"
#include "core/interval/elementary.h"

namespace hullfit {
namespace {

Interval derivativeOfErf(Interval operand) {
    return Interval::point(2) / sqrt(kPi) * exp(-pown(operand, 2));
}

// Near zero the closed form cancels, and the alternating series holds it between two partial sums.
Interval derivativeOfSinc(Interval operand, Interval image) {
    constexpr Interval kAtMost{-0.437, 0.437};
    Interval derivative = operand.contains(0) ? kAtMost : intersect(kAtMost, (cos(operand) - image) / operand);
    if (abs(operand).hi <= 1) {
        const Interval square = pown(operand, 2);
        derivative = intersect(derivative,
                               -operand * (Interval::point(1) / Interval::point(3) - square / Interval::point(30) +
                                           Interval{0, 1} * pown(square, 2) / Interval::point(840)));
    }
    return derivative;
}

} // namespace

Interval derivativeOver(const Step& step, Interval operand, Interval image) {
    using enum Operation;
    const Interval one = Interval::point(1);
    switch (step.operation) {
    case IntegerPower:
        return step.exponent == 0 ? Interval::point(0)
                                  : Interval::point(step.exponent) * pown(operand, step.exponent - 1);
    case Negate:
        return -one;
    case Abs:
        return signOver(operand) != 0 ? Interval::point(signOver(operand)) : Interval{-1, 1};
    case Sqrt:
        return Interval::point(0.5) / image;
    case Exp:
        return image;
    case Log:
        return one / operand;
    case Log10:
        return one / (operand * log(Interval::point(10)));
    case Sin:
        return cos(operand);
    case Cos:
        return -sin(operand);
    case Tan:
        return one + pown(image, 2);
    case Asin:
    case Acos:
        return Interval::point(step.operation == Asin ? 1 : -1) / sqrt(one - pown(operand, 2));
    case Atan:
        return one / (one + pown(operand, 2));
    case Sinh:
        return cosh(operand);
    case Cosh:
        return sinh(operand);
    case Tanh:
        return one - pown(image, 2);
    case Erf:
        return derivativeOfErf(operand);
    case Erfc:
        return -derivativeOfErf(operand);
    case Sinc:
        return derivativeOfSinc(operand, image);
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
        break;
    }
    return Interval::whole();
}

int convexityOver(const Step& step, Interval operand, Interval image) {
    using enum Operation;
    switch (step.operation) {
    case IntegerPower:
        return step.exponent % 2 == 0 ? 1 : signOver(operand);
    case Negate:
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
        break;
    }
    return 0;
}

std::array<Interval, 2> partialsOver(const Step& step, Interval left, Interval right, Interval image) {
    using enum Operation;
    const Interval zero = Interval::point(0);
    const Interval one = Interval::point(1);
    std::array<Interval, 2> derivatives{};
    switch (step.operation) {
    case Add:
        return {one, one};
    case Subtract:
        return {one, -one};
    case Multiply:
        return {right, left};
    case Divide:
        derivatives = {one / right, -image / right};
        break;
    case Atan2:
        if (isDefinedThroughout(step, left, right, image)) {
            const Interval square = pown(left, 2) + pown(right, 2);
            derivatives = {right / square, -left / square};
        } else {
            derivatives = {Interval::whole(), Interval::whole()};
        }
        break;
    case Power:
        // At zero alone, `pow` would pass over the exponents for which the slope is not zero.
        derivatives = {left.hi == 0 && right.lo <= 1 ? Interval::whole() : right * pow(left, right - one),
                       image * log(left)};
        break;
    case FixedPower:
        if (const Step simplest = simplestPower(step, left, right); simplest != step) {
            derivatives = {partialsOver(simplest, left, right, image)[0],
                           left.lo > 0 ? image * log(left) : Interval::whole()};
        }
        break;
    case Min:
    case Max:
        if (left.hi > right.lo && right.hi > left.lo) {
            return {Interval{0, 1}, Interval{0, 1}};
        }
        return (left.hi <= right.lo) == (step.operation == Min) ? std::array{one, zero} : std::array{zero, one};
    case IntegerPower:
    case Negate:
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
        derivatives = {derivativeOver(step, left, image), zero};
        break;
    case Constant:
    case Symbol:
    case Pi:
        break;
    }
    // An operand that is pinned where the slope is vertical.
    for (Interval& derivative : derivatives) {
        derivative = derivative.isEmpty() ? Interval::whole() : derivative;
    }
    return derivatives;
}

Curvatures curvaturesOver(const Step& step, Interval left, Interval right, Interval image) {
    using enum Operation;
    const Interval one = Interval::point(1);
    const Interval two = Interval::point(2);
    const Interval derivative = partialsOver(step, left, right, image)[0];
    switch (step.operation) {
    case Add:
    case Subtract:
    case Negate:
        return {};
    case Multiply:
        return {.mixed = one};
    case Divide:
        return {.mixed = -pown(right, -2), .right = two * image * pown(right, -2)};
    case Power:
        return {right * (right - one) * pow(left, right - two), pow(left, right - one) * (one + right * log(left)),
                image * pown(log(left), 2)};
    case FixedPower:
        if (left.lo > 0) {
            return curvaturesOver({Power, step.left, step.right}, left, right, image);
        }
        if (const Step simplest = simplestPower(step, left, right); simplest != step) {
            return {curvaturesOver(simplest, left, right, image).left, Interval::whole(), Interval::whole()};
        }
        break;
    case Min:
    case Max:
    case Abs:
        return derivative.lo == derivative.hi ? Curvatures()
                                              : Curvatures{Interval::whole(), Interval::whole(), Interval::whole()};
    case IntegerPower:
        if (step.exponent == 0 || step.exponent == 1) {
            return {};
        }
        return {Interval::point(step.exponent) * Interval::point(step.exponent - 1) *
                pown(left, step.exponent - 2)};
    case Sqrt:
        return {-two * pown(derivative, 3)};
    case Log:
    case Log10:
        return {-derivative / left};
    case Sin:
    case Cos:
        return {-image};
    case Tan:
        return {two * image * derivative};
    case Asin:
    case Acos:
        return {left * pown(derivative, 3)};
    case Atan:
        return {-two * left * pown(derivative, 2)};
    case Tanh:
        return {-two * image * derivative};
    case Erf:
    case Erfc:
        return {-two * left * derivative};
    case Sinc: {
        constexpr Interval kAtMost{-0.334, 0.334};
        return {left.contains(0) ? kAtMost : intersect(kAtMost, -image - two * derivative / left)};
    }
    case Atan2:
        if (isDefinedThroughout(step, left, right, image)) {
            const Interval fourth = pown(pown(left, 2) + pown(right, 2), 2);
            return {-two * left * right / fourth, (pown(left, 2) - pown(right, 2)) / fourth,
                    two * left * right / fourth};
        }
        break;
    case Exp:
    case Sinh:
    case Cosh:
        return {image};
    case Constant:
    case Symbol:
    case Pi:
        break;
    }
    return {Interval::whole(), Interval::whole(), Interval::whole()};
}

} // namespace hullfit
