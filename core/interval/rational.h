// Exact fractions with both infinities, and ranges of them: the form in which every bound is kept until printed.
#pragma once

#include "core/interval/decimal.h"
#include "core/interval/interval.h"

#include <gmpxx.h>

#include <compare>
#include <utility>

namespace hullfit {

class Rational {
public:
    Rational() = default;
    explicit Rational(mpq_class value) : value_(std::move(value)) {}
    explicit Rational(const Decimal& value);
    /// The very value of `value`, which is not NaN.
    explicit Rational(double value);

    static Rational infinity(int sign = 1);
    /// Both are finite and not both zero. A zero divisor gives the infinity of the dividend's sign.
    static Rational quotient(const Decimal& dividend, const Decimal& divisor);

    int sign() const { return infinity_ != 0 ? infinity_ : sgn(value_); }
    bool isInfinite() const { return infinity_ != 0; }
    /// The value is finite.
    const mpq_class& fraction() const { return value_; }

    /// Infinity plus its opposite is not defined. Infinity times zero is zero.
    friend Rational operator+(const Rational& left, const Rational& right);
    friend Rational operator*(const Rational& left, const Rational& right);
    friend Rational operator-(const Rational& left, const Rational& right) { return left + -right; }
    Rational operator-() const;

    friend std::strong_ordering operator<=>(const Rational& left, const Rational& right);
    friend bool operator==(const Rational& left, const Rational& right) { return std::is_eq(left <=> right); }

    double roundDown() const;
    double roundUp() const { return -(-*this).roundDown(); }
    /// The nearest double, or its neighbour for a subnormal.
    double toDouble() const;
    /// The greatest multiple of 10^place that is not above the value.
    Decimal floorAt(int place) const;
    Decimal ceilAt(int place) const { return -(-*this).floorAt(place); }
    /// The place of the leading digit: floor(log10 |value|). The value is finite and not zero.
    int leadingPlace() const;

private:
    mpq_class value_;
    int infinity_ = 0;
};

/// A closed range of real numbers with exact ends; by default empty.
struct Range {
    Rational lo = Rational::infinity(1);
    Rational hi = Rational::infinity(-1);

    static Range whole() { return {Rational::infinity(-1), Rational::infinity(1)}; }
    static Range point(const Rational& value) { return {value, value}; }
    static Range of(const DecimalRange& range) { return {Rational(range.lo), Rational(range.hi)}; }
    static Range of(Interval interval) { return {Rational(interval.lo), Rational(interval.hi)}; }

    bool isEmpty() const { return hi < lo; }
    bool isBounded() const { return !lo.isInfinite() && !hi.isInfinite(); }
    bool contains(const Rational& value) const { return lo <= value && value <= hi; }
    Interval enclosure() const { return {lo.roundDown(), hi.roundUp()}; }
    bool operator==(const Range&) const = default;
};

inline Range operator-(const Range& range) {
    return {-range.hi, -range.lo};
}
Range operator+(const Range& left, const Range& right);
Range operator*(const Range& left, const Range& right);
Range hull(const Range& left, const Range& right);
Range intersect(const Range& left, const Range& right);
/// `step` is finite.
inline Range shifted(const Range& range, const Rational& step) {
    return {range.lo + step, range.hi + step};
}

/// The narrowest interval of doubles that holds `value`, which is finite.
Interval enclose(const Decimal& value);

/// Rounded outward to about the digits of a double.
DecimalRange decimalsHolding(const Range& range);
/// The same with an eighth of its width to spare on each side, as far as `limits` allow. The two meet.
DecimalRange withRoom(const Range& range, const DecimalRange& limits);
/// `value` is finite and above zero.
Decimal roundedToDigits(double value, int digits, bool isUp);

/// To about the precision of a long double. The value is finite.
long double toLongDouble(const Decimal& value);

/// The fraction with the least denominator in `range`, which is not empty; of whole numbers, the nearest to zero.
Rational simplestIn(const Range& range);

} // namespace hullfit
