#include "core/interval/rational.h"

#include <mpfr.h>

#include <limits>

namespace hullfit {
namespace {

double roundFraction(const mpq_class& value, mpfr_rnd_t direction) {
    __mpfr_struct number{};
    mpfr_init2(&number, std::numeric_limits<double>::digits);
    mpfr_set_q(&number, value.get_mpq_t(), direction);
    const double result = mpfr_get_d(&number, direction);
    mpfr_clear(&number);
    return result;
}

mpz_class floorOf(const mpq_class& value) {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return whole;
}

// Follows the continued fractions of 0 < lo <= hi until they part.
mpq_class simplestPositive(mpq_class lo, mpq_class hi) {
    std::vector<mpz_class> terms;
    mpq_class value;
    for (;;) {
        const mpz_class whole = floorOf(lo);
        value = lo == whole ? whole : mpz_class(whole + 1);
        if (value <= hi) {
            break;
        }
        terms.push_back(whole);
        const mpq_class nextHi = 1 / (lo - whole);
        lo = 1 / (hi - whole);
        hi = nextHi;
    }
    for (; !terms.empty(); terms.pop_back()) {
        value = terms.back() + 1 / value;
    }
    return value;
}

} // namespace

Rational::Rational(const Decimal& value) {
    if (value.isInfinite()) {
        infinity_ = value.sign();
    } else {
        value_ = value.toFraction();
    }
}

Rational::Rational(double value) {
    if (std::isinf(value)) {
        infinity_ = value < 0 ? -1 : 1;
    } else {
        value_ = value;
    }
}

Rational Rational::infinity(int sign) {
    Rational value;
    value.infinity_ = sign < 0 ? -1 : 1;
    return value;
}

Rational Rational::quotient(const Decimal& dividend, const Decimal& divisor) {
    if (divisor.isZero()) {
        return infinity(dividend.sign());
    }
    return Rational(mpq_class(dividend.toFraction() / divisor.toFraction()));
}

Rational operator+(const Rational& left, const Rational& right) {
    if (left.isInfinite() || right.isInfinite()) {
        return left.isInfinite() ? left : right;
    }
    return Rational(mpq_class(left.value_ + right.value_));
}

Rational operator*(const Rational& left, const Rational& right) {
    if (left.isInfinite() || right.isInfinite()) {
        const int sign = left.sign() * right.sign();
        return sign == 0 ? Rational() : Rational::infinity(sign);
    }
    return Rational(mpq_class(left.value_ * right.value_));
}

Rational Rational::operator-() const {
    return isInfinite() ? infinity(-infinity_) : Rational(mpq_class(-value_));
}

std::strong_ordering operator<=>(const Rational& left, const Rational& right) {
    if (left.isInfinite() || right.isInfinite()) {
        return left.infinity_ <=> right.infinity_;
    }
    return cmp(left.value_, right.value_) <=> 0;
}

double Rational::roundDown() const {
    return isInfinite() ? infinity_ * kInfinity : roundFraction(value_, MPFR_RNDD);
}

double Rational::toDouble() const {
    return isInfinite() ? infinity_ * kInfinity : roundFraction(value_, MPFR_RNDN);
}

Decimal Rational::floorAt(int place) const {
    if (isInfinite()) {
        return Decimal::infinity(infinity_);
    }
    return {floorOf(value_ * Decimal(1, -place).toFraction()), place};
}

int Rational::leadingPlace() const {
    const mpq_class magnitude = abs(value_);
    // Each length may be one too large, so this starts at or above the answer.
    int place = static_cast<int>(mpz_sizeinbase(magnitude.get_num_mpz_t(), 10)) -
                static_cast<int>(mpz_sizeinbase(magnitude.get_den_mpz_t(), 10)) + 1;
    while (Decimal(1, place).toFraction() > magnitude) {
        --place;
    }
    return place;
}

Range operator+(const Range& left, const Range& right) {
    return left.isEmpty() || right.isEmpty() ? Range() : Range{left.lo + right.lo, left.hi + right.hi};
}

Range operator*(const Range& left, const Range& right) {
    if (left.isEmpty() || right.isEmpty()) {
        return {};
    }
    const auto [least, most] =
        std::minmax({left.lo * right.lo, left.lo * right.hi, left.hi * right.lo, left.hi * right.hi});
    return {least, most};
}

Range hull(const Range& left, const Range& right) {
    return {std::min(left.lo, right.lo), std::max(left.hi, right.hi)};
}

Range intersect(const Range& left, const Range& right) {
    const Range common{std::max(left.lo, right.lo), std::min(left.hi, right.hi)};
    return common.isEmpty() ? Range() : common;
}

DecimalRange decimalsHolding(const Range& range) {
    constexpr int kDigits = 16;
    const auto below = [](const Rational& end) {
        if (end.isInfinite() || end.sign() == 0) {
            return end.sign() == 0 ? Decimal() : Decimal::infinity(end.sign());
        }
        return end.floorAt((end.sign() < 0 ? -end : end).leadingPlace() - kDigits).trimmed();
    };
    return {below(range.lo), -below(-range.hi)};
}

DecimalRange withRoom(const Range& range, const DecimalRange& limits) {
    const Rational room = range.isBounded() ? (range.hi - range.lo) * Rational(0.125) : Rational();
    return intersect(limits, decimalsHolding({range.lo - room, range.hi + room}));
}

Decimal roundedToDigits(double value, int digits, bool isUp) {
    const Rational exact(value);
    const int place = exact.leadingPlace() - digits + 1;
    return (isUp ? exact.ceilAt(place) : exact.floorAt(place)).trimmed();
}

long double toLongDouble(const Decimal& value) {
    if (const auto parts = value.exactParts()) {
        const auto mantissa = static_cast<long double>((*parts)[0]);
        const auto power = static_cast<long double>((*parts)[1]);
        return value.exponent() < 0 ? mantissa / power : mantissa * power;
    }
    const double high = value.toDouble();
    return std::isfinite(high) ? static_cast<long double>(high) +
                                     static_cast<long double>((Rational(value) - Rational(high)).toDouble())
                               : static_cast<long double>(high);
}

Interval enclose(const Decimal& value) {
    if (const auto parts = value.exactParts(); parts && !value.isZero()) {
        const Interval mantissa = Interval::point((*parts)[0]);
        const Interval power = Interval::point((*parts)[1]);
        return value.exponent() < 0 ? mantissa / power : mantissa * power;
    }
    const Rational exact(value);
    return {exact.roundDown(), exact.roundUp()};
}

Rational simplestIn(const Range& range) {
    if (range.contains(Rational())) {
        return {};
    }
    const bool negative = range.hi.sign() < 0;
    const Rational near = negative ? -range.hi : range.lo;
    const Rational far = negative ? -range.lo : range.hi;
    const Rational magnitude(
        simplestPositive(near.fraction(), far.isInfinite() ? mpq_class(near.fraction() + 1) : far.fraction()));
    return negative ? -magnitude : magnitude;
}

} // namespace hullfit
