#include "core/interval/decimal.h"

#include "core/interval/interval.h"
#include "core/interval/rational.h"

#include <array>
#include <cctype>
#include <charconv>
#include <cmath>

namespace hullfit {
namespace {

__extension__ using Signed128 = __int128;
__extension__ using Unsigned128 = unsigned __int128;

constexpr int kSmallDigits = 38;
constexpr int kLargestPower = 308;
// Scaling a 128-bit mantissa by such a power of ten neither overflows nor underflows.
constexpr int kSafePower = 260;
// A zero has no magnitude to check, yet its exponent sets the length of every sum that it enters.
constexpr int kZeroExponentLimit = 400;

constexpr std::array<Signed128, kSmallDigits + 1> kSmallPowers = [] {
    std::array<Signed128, kSmallDigits + 1> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i) {
        powers[i] = powers[i - 1] * 10;
    }
    return powers;
}();

// The lowest 128-bit value is kept out, so that negation cannot overflow.
constexpr Signed128 kLowestSmall = static_cast<Signed128>(Unsigned128{1} << 127U);

mpz_class integerPower(unsigned long base, int exponent) {
    mpz_class power;
    mpz_ui_pow_ui(power.get_mpz_t(), base, static_cast<unsigned long>(exponent));
    return power;
}

double scaleByPowerOfTen(double mantissa, int exponent) {
    return exponent < 0 ? mantissa / powerOfTen(-exponent) : mantissa * powerOfTen(exponent);
}

bool spellsInfinity(std::string_view word) {
    const auto matches = [word](std::string_view lower) {
        return std::ranges::equal(
            word, lower, [](char typed, char wanted) { return typed == wanted || typed == wanted - 'a' + 'A'; });
    };
    return matches("inf") || matches("infinity") || word == "∞";
}

Decimal fromScanned(const TypedNumber& number, std::string_view text) {
    if (!number.tooLong) {
        return Decimal(number);
    }
    std::string digits(text.substr(0, text.find_first_of("eE")));
    std::erase_if(digits, [](char c) { return c == '.' || c == '+'; });
    return {mpz_class(digits, 10), number.exponent};
}

} // namespace

Decimal::Decimal(const mpz_class& mantissa, int exponent) : exponent_(exponent) {
    if (mpz_sizeinbase(mantissa.get_mpz_t(), 2) > 126) {
        large_ = std::make_shared<const mpz_class>(mantissa);
        return;
    }
    Unsigned128 magnitude = 0;
    mpz_export(&magnitude, nullptr, 1, sizeof magnitude, 0, 0, mantissa.get_mpz_t());
    small_ = static_cast<Small>(magnitude) * sgn(mantissa);
}

Decimal::Decimal(const TypedNumber& number)
    : small_(number.negative ? -Small{number.digits} : Small{number.digits}), exponent_(number.exponent) {}

Decimal Decimal::fromSmall(Small mantissa, int exponent) {
    Decimal value;
    value.small_ = mantissa;
    value.exponent_ = exponent;
    return value;
}

Decimal Decimal::infinity(int sign) {
    Decimal value(sign < 0 ? -1 : 1);
    value.infinite_ = true;
    return value;
}

std::optional<Decimal> Decimal::parse(std::string_view text) {
    const std::optional<TypedNumber> number = scanNumber(text);
    if (!number) {
        const bool hasSign = text.starts_with('-') || text.starts_with('+');
        if (spellsInfinity(text.substr(hasSign ? 1 : 0))) {
            return infinity(text.starts_with('-') ? -1 : 1);
        }
        return std::nullopt;
    }
    Decimal value = fromScanned(*number, text);
    if (value.isZero()) {
        return Decimal(0, std::abs(number->exponent) > kZeroExponentLimit ? 0 : number->exponent);
    }
    if (number->tooLong || std::abs(number->exponent) > kSafePower) {
        const double nearest = value.toDouble();
        if (nearest == 0 || std::isinf(nearest)) {
            return std::nullopt;
        }
    }
    return value;
}

Decimal Decimal::shortest(double value) {
    if (std::isinf(value)) {
        return infinity(value < 0 ? -1 : 1);
    }
    std::array<char, 32> text{};
    const char* end = std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific).ptr;
    return Decimal(scanNumber({text.data(), end}).value_or(TypedNumber{}));
}

Decimal Decimal::exactly(double value) {
    if (std::isinf(value)) {
        return infinity(value < 0 ? -1 : 1);
    }
    const mpq_class fraction(value);
    const int halvings = static_cast<int>(mpz_sizeinbase(fraction.get_den_mpz_t(), 2)) - 1;
    return {fraction.get_num() * integerPower(5, halvings), -halvings};
}

Decimal Decimal::roundedAt(double value, int place) {
    // With so few digits, the quotient is off by far less than its distance from a tie.
    if (const double steps = value / powerOfTen(place);
        std::abs(place) < 200 && std::abs(steps) < 1e13 && std::abs(steps - std::round(steps)) < 0.49) {
        return Decimal(std::llround(steps), place);
    }
    const mpq_class halfUp = mpq_class(value) + Decimal(5, place - 1).toFraction();
    return Rational(halfUp).floorAt(place);
}

int Decimal::sign() const {
    return large_ ? sgn(*large_) : static_cast<int>(small_ > 0) - static_cast<int>(small_ < 0);
}

mpz_class Decimal::mantissa() const {
    if (large_) {
        return *large_;
    }
    const auto magnitude = static_cast<Unsigned128>(small_ < 0 ? -small_ : small_);
    mpz_class value;
    mpz_import(value.get_mpz_t(), 1, 1, sizeof magnitude, 0, 0, &magnitude);
    return small_ < 0 ? mpz_class(-value) : value;
}

Decimal operator+(const Decimal& left, const Decimal& right) {
    if (left.infinite_ || right.infinite_) {
        return left.infinite_ ? left : right;
    }
    const Decimal& fine = left.exponent_ <= right.exponent_ ? left : right;
    const Decimal& coarse = left.exponent_ <= right.exponent_ ? right : left;
    const int shift = coarse.exponent_ - fine.exponent_;
    Decimal::Small sum = 0;
    if (!fine.large_ && !coarse.large_ && shift <= kSmallDigits &&
        !__builtin_mul_overflow(coarse.small_, kSmallPowers[static_cast<std::size_t>(shift)], &sum) &&
        !__builtin_add_overflow(sum, fine.small_, &sum) && sum != kLowestSmall) {
        return Decimal::fromSmall(sum, fine.exponent_);
    }
    return {coarse.mantissa() * integerPower(10, shift) + fine.mantissa(), fine.exponent_};
}

Decimal operator*(const Decimal& left, const Decimal& right) {
    if (left.infinite_ || right.infinite_) {
        const int sign = left.sign() * right.sign();
        return sign == 0 ? Decimal() : Decimal::infinity(sign);
    }
    const int exponent = left.exponent_ + right.exponent_;
    Decimal::Small product = 0;
    if (!left.large_ && !right.large_ && !__builtin_mul_overflow(left.small_, right.small_, &product) &&
        product != kLowestSmall) {
        return Decimal::fromSmall(product, exponent);
    }
    return {left.mantissa() * right.mantissa(), exponent};
}

Decimal Decimal::operator-() const {
    if (large_) {
        return {-*large_, exponent_};
    }
    Decimal negated = *this;
    negated.small_ = -small_;
    return negated;
}

Decimal Decimal::half() const {
    return !large_ && small_ % 2 == 0 ? fromSmall(small_ / 2, exponent_) : *this * Decimal(5, -1);
}

Decimal Decimal::trimmed() const {
    if (infinite_) {
        return *this;
    }
    mpz_class value = mantissa();
    int exponent = exponent_;
    for (; exponent < 0 && value % 10 == 0; ++exponent) {
        value /= 10;
    }
    return {value, exponent};
}

std::strong_ordering operator<=>(const Decimal& left, const Decimal& right) {
    if (left.infinite_ || right.infinite_) {
        return (left.infinite_ ? left.sign() : 0) <=> (right.infinite_ ? right.sign() : 0);
    }
    return (left - right).sign() <=> 0;
}

double Decimal::approximate() const {
    if (!infinite_ && !large_ && std::abs(exponent_) <= kSafePower) {
        const auto narrow = static_cast<std::int64_t>(small_);
        return scaleByPowerOfTen(narrow == small_ ? static_cast<double>(narrow) : static_cast<double>(small_),
                                 exponent_);
    }
    const double nearest = toDouble();
    return nearest == 0 ? sign() * std::numeric_limits<double>::denorm_min() : nearest;
}

std::string Decimal::digits() const {
    const auto narrow = static_cast<std::int64_t>(small_);
    const std::string text = !large_ && narrow == small_ ? std::to_string(narrow) : mantissa().get_str();
    return text.starts_with('-') ? text.substr(1) : text;
}

double Decimal::toDouble() const {
    if (infinite_) {
        return sign() * kInfinity;
    }
    const std::string figures = digits();
    const std::string text = figures + 'e' + std::to_string(exponent_);
    double magnitude = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), magnitude).ec != std::errc()) {
        magnitude = std::ssize(figures) + exponent_ > 0 ? kInfinity : 0;
    }
    return sign() * magnitude;
}

std::optional<std::array<double, 2>> Decimal::exactParts() const {
    constexpr Small kLargestWhole = Small{1} << 53;
    constexpr int kLargestExactPower = 22;
    if (infinite_ || large_ || small_ > kLargestWhole || small_ < -kLargestWhole ||
        std::abs(exponent_) > kLargestExactPower) {
        return std::nullopt;
    }
    return std::array{static_cast<double>(static_cast<std::int64_t>(small_)), powerOfTen(std::abs(exponent_))};
}

mpq_class Decimal::toFraction() const {
    if (exponent_ >= 0) {
        return {mantissa() * integerPower(10, exponent_)};
    }
    mpq_class fraction(mantissa(), integerPower(10, -exponent_));
    fraction.canonicalize();
    return fraction;
}

std::string Decimal::toString() const {
    const std::string minus = sign() < 0 ? "-" : "";
    if (infinite_) {
        return minus + "inf";
    }
    std::string text = digits();
    const int leading = static_cast<int>(text.size()) - 1 + exponent_;
    if (isZero() && (exponent_ > 0 || exponent_ < -12)) {
        return "0";
    }
    if (!isZero() && (leading < -4 || (exponent_ > 0 && leading > 11))) {
        return toScientificString();
    }
    if (exponent_ >= 0) {
        return minus + text + std::string(static_cast<std::size_t>(exponent_), '0');
    }
    text.insert(0, static_cast<std::size_t>(std::max(0, -leading)), '0');
    return minus + text.insert(text.size() - static_cast<std::size_t>(-exponent_), 1, '.');
}

std::string Decimal::toScientificString() const {
    std::string text = digits();
    const int leading = static_cast<int>(text.size()) - 1 + exponent_;
    if (text.size() > 1) {
        text.insert(1, 1, '.');
    }
    return (sign() < 0 ? "-" : "") + text + 'e' + std::to_string(leading);
}

std::string Decimal::toTypedString() const {
    return exponent_ > 0 || (isZero() && exponent_ < -12) ? toScientificString() : toString();
}

double powerOfTen(int exponent) {
    static const std::array<double, 2 * kLargestPower + 1> kPowers = [] {
        std::array<double, 2 * kLargestPower + 1> powers{};
        for (std::size_t i = 0; i < powers.size(); ++i) {
            powers[i] = Decimal(1, static_cast<int>(i) - kLargestPower).toDouble();
        }
        return powers;
    }();
    if (std::abs(exponent) > kLargestPower) {
        return exponent > 0 ? kInfinity : 0;
    }
    const int index = exponent + kLargestPower;
    return kPowers[static_cast<std::size_t>(index)];
}

double approximate(const TypedNumber& number) {
    if (std::abs(number.exponent) > kSafePower) {
        return Decimal(number).approximate();
    }
    const double magnitude = scaleByPowerOfTen(static_cast<double>(number.digits), number.exponent);
    return number.negative ? -magnitude : magnitude;
}

double approximateQuotient(const Decimal& dividend, const Decimal& divisor) {
    const double top = dividend.approximate();
    const double bottom = divisor.approximate();
    if (top == 0) {
        return 0;
    }
    if (std::isnormal(top) && std::isnormal(bottom) && std::isnormal(top / bottom)) {
        return top / bottom;
    }
    return Rational::quotient(dividend, divisor).toDouble();
}

} // namespace hullfit
