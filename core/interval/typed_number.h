// The digits and exponent of a number as it was typed, read without the locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace hullfit {

/// ±digits × 10^exponent. Trailing zeros are kept, so the exponent is the place of the last digit typed.
struct TypedNumber {
    std::uint64_t digits = 0;
    int exponent = 0;
    bool negative = false;
    bool tooLong = false; ///< More than 19 significant digits: `digits` is meaningless.
};

/// Typed exponents are clamped to this, far outside the range of doubles.
inline constexpr int kTypedExponentLimit = 100'000'000;

/// Reads the whole of `text` as `[+-]digits[.digits][e[+-]digits]`.
inline std::optional<TypedNumber> scanNumber(std::string_view text) {
    constexpr std::uint64_t kFull = 1'000'000'000'000'000'000;
    TypedNumber number;
    std::size_t at = 0;
    const auto takeSign = [&] {
        const bool negative = at < text.size() && text[at] == '-';
        at += negative || (at < text.size() && text[at] == '+') ? 1U : 0U;
        return negative;
    };
    const auto atDigit = [&] { return at < text.size() && text[at] >= '0' && text[at] <= '9'; };
    const auto takeDigits = [&] {
        const std::size_t start = at;
        for (; atDigit(); ++at) {
            number.tooLong |= number.digits >= kFull;
            number.digits = number.digits * 10 + static_cast<std::uint64_t>(text[at] - '0');
        }
        return static_cast<int>(at - start);
    };

    number.negative = takeSign();
    const int whole = takeDigits();
    if (at < text.size() && text[at] == '.') {
        ++at;
        number.exponent = -takeDigits();
    }
    if (whole == 0 && number.exponent == 0) {
        return std::nullopt;
    }
    if (at < text.size() && (text[at] == 'e' || text[at] == 'E')) {
        ++at;
        const bool negative = takeSign();
        if (!atDigit()) {
            return std::nullopt;
        }
        int power = 0;
        for (; atDigit(); ++at) {
            power = power < kTypedExponentLimit / 10 ? power * 10 + (text[at] - '0') : kTypedExponentLimit;
        }
        number.exponent += negative ? -power : power;
    }
    return at == text.size() ? std::optional(number) : std::nullopt;
}

} // namespace hullfit
