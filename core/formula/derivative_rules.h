// The one table of derivatives. Applied to doubles it steers searches, to intervals it bounds slopes, to a
// builder's nodes it writes formulas, and to dual numbers it gives second derivatives.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/voigt.h"

namespace hullfit {

/// Those of `abs`, `min` and `max`, for which each arithmetic has a way of its own.
inline bool hasKink(Operation operation) {
    return operation == Operation::Abs || operation == Operation::Min || operation == Operation::Max;
}

/// The derivatives of a step without a kink by its operands `u` and `v`, where it has the value `f`.
///
/// A `Number` has + − × ÷. `in` makes one with `number(double)` and `pi()`, and has `apply(Step, left, right)`.
/// Write a rule so that each number stands in it once if it can, since intervals then give its true range.
template <typename Arithmetic, typename Number>
std::array<Number, 2> smoothPartials(const Arithmetic& in, const Step& step, Number u, Number v, Number f) {
    using enum Operation;
    const Number zero = in.number(0);
    const Number one = in.number(1);
    const auto of = [&](Operation function, Number x) { return in.apply({function}, x, zero); };
    const auto power = [&](Number x, int exponent) { return in.apply({IntegerPower, 0, 0, exponent}, x, zero); };
    const auto bell = [&](Number x) { return in.number(2) / of(Sqrt, in.pi()) * of(Exp, -power(x, 2)); };
    // A quotient is far quicker than a second power, but over intervals far wider.
    const auto lowerPower = [&] {
        if constexpr (std::is_floating_point_v<Number>) {
            if (u != 0) {
                return f / u;
            }
        }
        return in.apply(step, u, v - one);
    };
    switch (step.operation) {
    case Add:
        return {one, one};
    case Subtract:
        return {one, -one};
    case Multiply:
        return {v, u};
    case Divide:
        return {one / v, -(f / v)};
    case Power:
    case FixedPower:
        return {v * lowerPower(), f * of(Log, u)};
    case Atan2: {
        const Number square = power(u, 2) + power(v, 2);
        return {v / square, -(u / square)};
    }
    case Voigt: {
        // The profile is analytic in u + iγ, and spreads with σ as heat does.
        const auto at = [&](VoigtPart part) { return in.apply({Voigt, 0, 1, part.code}, u, v); };
        const VoigtPart next = VoigtPart{step.exponent}.derivative();
        const Number byGamma = next.isImaginary() ? at(next.other()) : -at(next.other());
        return {at(next), byGamma - (one - v) * at(next.derivative())};
    }
    case LambertW:
        return {of(Exp, v - f) / (one + f), f / (one + f)};
    case NotNegative:
        return {one, zero};
    case IntegerPower:
        return {step.exponent == 0 ? zero : in.number(step.exponent) * power(u, step.exponent - 1), zero};
    case Negate:
        return {-one, zero};
    case Sqrt:
        return {in.number(0.5) / f, zero};
    case Exp:
        return {f, zero};
    case Log:
        return {one / u, zero};
    case Log10:
        return {one / of(Log, in.number(10)) / u, zero};
    case Sin:
        return {of(Cos, u), zero};
    case Cos:
        return {-of(Sin, u), zero};
    case Tan:
        return {one + power(f, 2), zero};
    case Asin:
        return {one / of(Sqrt, one - power(u, 2)), zero};
    case Acos:
        return {-(one / of(Sqrt, one - power(u, 2))), zero};
    case Atan:
        return {one / (one + power(u, 2)), zero};
    case Sinh:
        return {of(Cosh, u), zero};
    case Cosh:
        return {of(Sinh, u), zero};
    case Tanh:
        return {one - power(f, 2), zero};
    case Erf:
        return {bell(u), zero};
    case Erfc:
        return {-bell(u), zero};
    case Sinc:
        return {(of(Cos, u) - f) / u, zero};
    case Constant:
    case Symbol:
    case Pi:
    case Abs:
    case Min:
    case Max:
        break;
    }
    throw std::logic_error("The step has no smooth derivative.");
}

} // namespace hullfit
