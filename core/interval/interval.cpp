#include "core/interval/interval.h"

#include <bit>
#include <cstdint>

namespace hullfit {
namespace {

// Below this size the error of a product or quotient can underflow, and then no longer shows its sign.
constexpr double kErrorUnderflows = 0x1p-960;

double stepDown(double value) {
    // The doubles of one sign are in the order of their bits.
    if (value == 0 || value == -kInfinity) {
        return value - std::numeric_limits<double>::denorm_min();
    }
    return std::bit_cast<double>(std::bit_cast<std::int64_t>(value) + (value > 0 ? -1 : 1));
}

// A result that may have underflowed keeps its sign.
double stepDownKeepingSign(double value, bool positive) {
    return positive ? std::max(0.0, stepDown(value)) : stepDown(value);
}

Interval divideByNonNegative(Interval left, Interval right) {
    const auto lowest = [&right](double numerator) {
        if (numerator >= 0) {
            return rounded::divDown(numerator, right.hi);
        }
        return right.lo == 0 ? -kInfinity : rounded::divDown(numerator, right.lo);
    };
    return {lowest(left.lo), -lowest(-left.hi)};
}

} // namespace

double rounded::addDown(double left, double right) {
    const double sum = left + right;
    if (std::isinf(sum)) {
        return std::isfinite(left) && std::isfinite(right) ? stepDown(sum) : sum;
    }
    // Dekker's two-sum: exact when the larger term comes first.
    const double error = std::abs(left) >= std::abs(right) ? right - (sum - left) : left - (sum - right);
    return error < 0 ? stepDown(sum) : sum;
}

double rounded::mulDown(double left, double right) {
    if (left == 0 || right == 0) {
        return 0;
    }
    const double product = left * right;
    if (std::isinf(product)) {
        return std::isfinite(left) && std::isfinite(right) ? stepDown(product) : product;
    }
    if (std::abs(product) < kErrorUnderflows) {
        return stepDownKeepingSign(product, (left > 0) == (right > 0));
    }
    return std::fma(left, right, -product) < 0 ? stepDown(product) : product;
}

double rounded::divDown(double left, double right) {
    const double quotient = left / right;
    if (left == 0 || std::isinf(left) || std::isinf(right)) {
        return quotient;
    }
    if (std::isinf(quotient) || std::abs(left) < kErrorUnderflows || std::abs(quotient) < kErrorUnderflows) {
        return stepDownKeepingSign(quotient, (left > 0) == (right > 0));
    }
    const double remainder = std::fma(-quotient, right, left);
    return remainder != 0 && (remainder < 0) == (right > 0) ? stepDown(quotient) : quotient;
}

Interval Interval::around(double value, double error) {
    if (!std::isfinite(value) || !std::isfinite(error)) {
        return whole();
    }
    return {rounded::addDown(value, -error), rounded::addUp(value, error)};
}

Interval operator+(Interval left, Interval right) {
    if (left.isEmpty() || right.isEmpty()) {
        return Interval::empty();
    }
    return {rounded::addDown(left.lo, right.lo), rounded::addUp(left.hi, right.hi)};
}

Interval operator*(Interval left, Interval right) {
    using rounded::mulDown;
    using rounded::mulUp;
    if (left.isEmpty() || right.isEmpty()) {
        return Interval::empty();
    }
    if (right.lo >= 0) {
        return {mulDown(left.lo, left.lo < 0 ? right.hi : right.lo),
                mulUp(left.hi, left.hi < 0 ? right.lo : right.hi)};
    }
    if (right.hi <= 0) {
        return {mulDown(left.hi, left.hi < 0 ? right.hi : right.lo),
                mulUp(left.lo, left.lo < 0 ? right.lo : right.hi)};
    }
    return {std::min(mulDown(left.lo, right.hi), mulDown(left.hi, right.lo)),
            std::max(mulUp(left.lo, right.lo), mulUp(left.hi, right.hi))};
}

Interval operator/(Interval left, Interval right) {
    Interval quotient = Interval::empty();
    if (left.isEmpty() || right.isEmpty()) {
        return quotient;
    }
    if (right.hi > 0) {
        quotient = divideByNonNegative(left, {std::max(right.lo, 0.0), right.hi});
    }
    if (right.lo < 0) {
        quotient = hull(quotient, divideByNonNegative(-left, {std::max(-right.hi, 0.0), -right.lo}));
    }
    return quotient;
}

} // namespace hullfit
