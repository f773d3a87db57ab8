// Exact decimal numbers: what the user typed, and sums and products of it.
#pragma once

#include "core/interval/typed_number.h"

#include <gmpxx.h>

#include <array>
#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace hullfit {

/// mantissa × 10^exponent, or ±infinity. The mantissa lives in 128 bits until it outgrows them.
class Decimal {
public:
    Decimal() = default;
    explicit Decimal(std::int64_t mantissa, int exponent = 0) : small_(mantissa), exponent_(exponent) {}
    Decimal(const mpz_class& mantissa, int exponent);
    /// `number` is not too long.
    explicit Decimal(const TypedNumber& number);

    static Decimal infinity(int sign = 1);
    /// A number within the range of doubles, or `inf` with an optional sign.
    static std::optional<Decimal> parse(std::string_view text);
    /// The shortest decimal that reads back as `value`, which is not NaN.
    static Decimal shortest(double value);
    /// The very value of `value`, which is not NaN.
    static Decimal exactly(double value);
    /// The multiple of 10^place nearest to `value`, which is finite.
    static Decimal roundedAt(double value, int place);

    int sign() const;
    bool isZero() const { return sign() == 0; }
    bool isInfinite() const { return infinite_; }
    /// The value is a multiple of 10^exponent().
    int exponent() const { return exponent_; }

    /// Infinity plus its opposite is not defined. Infinity times zero is zero.
    friend Decimal operator+(const Decimal& left, const Decimal& right);
    friend Decimal operator*(const Decimal& left, const Decimal& right);
    friend Decimal operator-(const Decimal& left, const Decimal& right) { return left + -right; }
    Decimal operator-() const;
    Decimal abs() const { return sign() < 0 ? -*this : *this; }
    Decimal half() const;
    /// The same value without trailing zeros after the point.
    Decimal trimmed() const;

    friend std::strong_ordering operator<=>(const Decimal& left, const Decimal& right);
    friend bool operator==(const Decimal& left, const Decimal& right) { return std::is_eq(left <=> right); }

    /// Within 3 × 2^-53 of the value, relatively, or within the least subnormal. Zero only for zero.
    double approximate() const;
    /// The nearest double; infinite on overflow.
    double toDouble() const;
    /// If the mantissa and the power of ten are both doubles: those two, of which the value is the product, or for
    /// a negative exponent the quotient.
    std::optional<std::array<double, 2>> exactParts() const;
    /// The value is finite.
    mpq_class toFraction() const;
    /// Every digit, trailing zeros too; with an exponent only for very large or small values.
    std::string toString() const;
    /// Of a finite value.
    std::string toScientificString() const;
    /// Text that reads back with the same last place too: 15 × 10² is `1.5e3`, where `toString` gives `1500`.
    std::string toTypedString() const;

private:
    __extension__ using Small = __int128;

    static Decimal fromSmall(Small mantissa, int exponent);
    mpz_class mantissa() const;
    std::string digits() const;

    Small small_ = 0;
    std::shared_ptr<const mpz_class> large_;
    int exponent_ = 0;
    bool infinite_ = false;
};

/// The nearest double to 10^exponent, or zero or infinity beyond the range of doubles.
double powerOfTen(int exponent);

/// As `Decimal(number).approximate()`, without building the decimal.
double approximate(const TypedNumber& number);

/// Within 7 × 2^-53 of the quotient, relatively, or within the least subnormal. Both are finite, the divisor not
/// zero.
double approximateQuotient(const Decimal& dividend, const Decimal& divisor);

/// A closed range whose ends were typed; by default the whole line.
struct DecimalRange {
    Decimal lo = Decimal::infinity(-1);
    Decimal hi = Decimal::infinity(1);

    bool isWhole() const { return lo.isInfinite() && hi.isInfinite(); }
    bool isPoint() const { return lo == hi; }
    bool contains(const Decimal& value) const { return lo <= value && value <= hi; }
    bool operator==(const DecimalRange&) const = default;
};

/// Its ends are in the wrong order if the two do not meet.
inline DecimalRange intersect(const DecimalRange& left, const DecimalRange& right) {
    return {left.lo < right.lo ? right.lo : left.lo, right.hi < left.hi ? right.hi : left.hi};
}

} // namespace hullfit
