// Closed intervals of doubles with outward rounding, and boxes made of them.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace hullfit {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// The nearest doubles on either side of an exact result. The rounding mode is never changed: the error of the
/// nearest result is computed exactly, and says which way to step.
namespace rounded {
double addDown(double left, double right);
double mulDown(double left, double right); ///< Zero times infinity is zero, as for the ends of intervals.
double divDown(double left, double right); ///< `right` is not zero, and not both are infinite.
inline double addUp(double left, double right) {
    return -addDown(-left, -right);
}
inline double mulUp(double left, double right) {
    return -mulDown(-left, right);
}
inline double divUp(double left, double right) {
    return -divDown(-left, right);
}
} // namespace rounded

/// A set of real numbers. An infinite end is not a member. Every operation returns a superset of the exact image.
struct Interval {
    double lo = -kInfinity;
    double hi = kInfinity;

    static constexpr Interval whole() { return {}; }
    static constexpr Interval empty() { return {kInfinity, -kInfinity}; }
    static constexpr Interval point(double value) { return {value, value}; }
    /// Everything within `error` of `value`; the whole line if either overflowed.
    static Interval around(double value, double error);

    bool isEmpty() const { return !(lo <= hi); }
    bool isBounded() const { return std::isfinite(lo) && std::isfinite(hi); }
    bool contains(double value) const { return lo <= value && value <= hi; }
    /// Rounded to nearest: for steering and drawing, never for a bound.
    double width() const { return hi - lo; }
    double middle() const { return lo / 2 + hi / 2; }

    bool operator==(const Interval&) const = default;
};

inline Interval intersect(Interval left, Interval right) {
    const Interval common{std::max(left.lo, right.lo), std::min(left.hi, right.hi)};
    return common.isEmpty() ? Interval::empty() : common;
}

inline Interval hull(Interval left, Interval right) {
    return {std::min(left.lo, right.lo), std::max(left.hi, right.hi)};
}

inline Interval operator-(Interval value) {
    return {-value.hi, -value.lo};
}
Interval operator+(Interval left, Interval right);
inline Interval operator-(Interval left, Interval right) {
    return left + -right;
}
Interval operator*(Interval left, Interval right);
/// The hull of the quotients by every divisor but zero.
Interval operator/(Interval left, Interval right);

using Box = std::vector<Interval>;

} // namespace hullfit
