#include "core/interval/shortest_number.h"

#include "core/interval/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace hullfit {
namespace {

// No two decimals of up to 15 digits round to the same normal double.
constexpr double kBeyondSafeDigits = 1e15;

template <typename Float>
TypedNumber shortestNumberOf(Float value) {
    std::array<char, 32> text{};
    const char* end = std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific).ptr;
    TypedNumber number = scanNumber({text.data(), end}).value_or(TypedNumber());
    for (; number.exponent > 0 && static_cast<double>(std::abs(value)) < kBeyondSafeDigits; --number.exponent) {
        number.digits *= 10;
    }
    return number;
}

// The division is of exact numbers, so it rounds as reading that decimal would.
bool areRoundedAt(std::span<const double> values, int place) {
    constexpr double kRounder = 0x1.8p52;
    const double scale = powerOfTen(-place);
    return std::ranges::all_of(values, [scale](double value) {
        const double digits = (value * scale + kRounder) - kRounder;
        return std::abs(digits) < kBeyondSafeDigits && digits / scale == value;
    });
}

} // namespace

TypedNumber shortestNumber(double value) {
    return shortestNumberOf(value);
}

TypedNumber shortestNumber(float value) {
    return shortestNumberOf(value);
}

int gridOfShortest(std::span<const double> values, Interval extent) {
    constexpr std::size_t kSampled = 8;
    constexpr int kLeastExactPlace = -22;
    int place = 0;
    for (const double value : values.first(std::min(values.size(), kSampled))) {
        place = std::min(place, shortestNumber(value).exponent);
    }
    if (extent.lo == extent.hi || (place >= kLeastExactPlace && areRoundedAt(values, place))) {
        return place;
    }
    double least = extent.contains(0) ? 1 : std::min(std::abs(extent.lo), std::abs(extent.hi));
    for (const double value : values.first(extent.contains(0) ? values.size() : 0)) {
        least = std::min(least, value == 0 ? 1 : std::abs(value));
    }
    // One place more than the digits need, for the rounding of the logarithm.
    return std::min(static_cast<int>(std::floor(std::log10(least))) - std::numeric_limits<double>::max_digits10, 0);
}

} // namespace hullfit
