#include "core/interval/printing.h"

#include <array>
#include <charconv>

namespace hullfit {
namespace {

// With no finite width to go by, a bound shows this many digits of its own.
constexpr int kDigitsOfLoneBound = 6;
constexpr int kDigitsOfPoint = 12;
constexpr int kMostDigits = 20;

// The last place for one end. An end much smaller than the width gets a few more, so that it does not print as 0.
int placeOfEnd(const Rational& end, int placeByWidth) {
    constexpr int kMostExtraPlaces = 3;
    if (end.sign() == 0) {
        return placeByWidth;
    }
    const int leading = end.leadingPlace();
    const int place =
        leading - 1 < placeByWidth - kMostExtraPlaces ? placeByWidth : std::min(placeByWidth, leading - 1);
    return std::max(place, leading - kMostDigits);
}

Decimal floorToDigits(const Rational& end, int digits) {
    if (end.isInfinite() || end.sign() == 0) {
        return end.floorAt(0);
    }
    return end.floorAt(end.leadingPlace() - digits + 1).trimmed();
}

} // namespace

double printableBelow(const Rational& bound) {
    const double below = bound.roundDown();
    // The text of the next double down lies within half a step of it, and so under `below`.
    return (Rational(Decimal::shortest(below)) <= bound ? below : std::nextafter(below, -kInfinity)) + 0.0;
}

std::string shortestText(double value) {
    // Plain `to_chars` writes every digit of a large whole number, which is another decimal than the shortest.
    constexpr double kLargestExactInteger = 0x1p53;
    std::array<char, 32> text{};
    char* end = std::abs(value) < kLargestExactInteger
                    ? std::to_chars(text.begin(), text.end(), value + 0.0).ptr
                    : std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific).ptr;
    return {text.data(), end};
}

DecimalRange roundOutward(const Range& range, int digits) {
    if (!range.isBounded() || range.lo == range.hi) {
        const int own = range.isBounded() ? kDigitsOfPoint : kDigitsOfLoneBound;
        return {floorToDigits(range.lo, own), -floorToDigits(-range.hi, own)};
    }
    const int place = (range.hi - range.lo).leadingPlace() - digits + 1;
    return {range.lo.floorAt(placeOfEnd(range.lo, place)), range.hi.ceilAt(placeOfEnd(range.hi, place))};
}

std::array<std::string, 2> pairText(const Decimal& first, const Decimal& second) {
    constexpr int kLeastPlain = -4;
    constexpr int kMostPlain = 5;
    // Ends that differ so much in size would be written with a row of zeros.
    constexpr int kMostPlacesApart = 4;
    const Decimal larger = std::max(first.abs(), second.abs());
    const Decimal smaller = std::min(first.abs(), second.abs());
    if (larger.isInfinite() || larger.isZero()) {
        return {first.toString(), second.toString()};
    }
    const int leading = Rational(larger).leadingPlace();
    const bool isPadded = larger.exponent() > 0 && (smaller.isZero() || smaller.exponent() > 0);
    const bool isScaled = leading < kLeastPlain || (leading > kMostPlain && isPadded);
    const auto write = [&](const Decimal& value) {
        if (!isScaled || value.isZero()) {
            return value.isZero() && (isScaled || value.exponent() < kLeastPlain) ? "0" : value.toString();
        }
        const bool isApart = Rational(value.abs()).leadingPlace() < leading - kMostPlacesApart;
        return isApart ? value.toScientificString()
                       : (value * Decimal(1, -leading)).toString() + 'e' + std::to_string(leading);
    };
    return {write(first), write(second)};
}

std::array<std::string, 2> estimateWithSigma(double value, double sigma) {
    if (!std::isfinite(value) || !std::isnormal(sigma)) {
        return {estimateText(value, sigma), estimateText(sigma, sigma)};
    }
    const int place = Rational(sigma).leadingPlace() - 1;
    const int finest = value == 0 ? place : Rational(value).leadingPlace() - std::numeric_limits<double>::digits10;
    return pairText(Decimal::roundedAt(value, std::max(place, finest)), Decimal::roundedAt(sigma, place));
}

std::string estimateText(double value, double uncertainty, int digits) {
    if (!std::isfinite(value)) {
        return std::isnan(value) ? "nan" : Decimal::shortest(value).toString();
    }
    const int leading = value == 0 ? 0 : Rational(value).leadingPlace();
    if (!std::isfinite(uncertainty) || uncertainty <= 0) {
        return Decimal::roundedAt(value, leading - kDigitsOfLoneBound + 1).trimmed().toString();
    }
    const int place = Rational(uncertainty).leadingPlace() - digits + 1;
    const int finest = value == 0 ? place : leading - std::numeric_limits<double>::digits10;
    const Decimal rounded = Decimal::roundedAt(value, std::max(place, finest));
    return rounded.isZero() ? rounded.toString() : pairText(rounded, rounded)[0];
}

} // namespace hullfit
