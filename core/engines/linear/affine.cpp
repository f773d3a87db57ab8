#include "core/engines/linear/affine.h"

namespace hullfit::linear {
namespace {

double scaledKeepingSign(double fraction, long exponent) {
    constexpr long kFarthest = 5000;
    constexpr double kLeast = 1e-300;
    const double value = std::ldexp(fraction, static_cast<int>(std::clamp(exponent, -kFarthest, kFarthest)));
    return fraction != 0 && std::abs(value) < kLeast ? std::copysign(kLeast, fraction) : value;
}

} // namespace

mpz_class dot(const Integers& left, const Integers& right) {
    mpz_class sum;
    for (std::size_t i = 0; i < left.size(); ++i) {
        mpz_addmul(sum.get_mpz_t(), left[i].get_mpz_t(), right[i].get_mpz_t());
    }
    return sum;
}

double distanceBetween(const Vector& left, const Vector& right) {
    double squares = 0;
    for (std::size_t i = 0; i < left.size(); ++i) {
        squares += (left[i] - right[i]) * (left[i] - right[i]);
    }
    return std::sqrt(squares);
}

double roughQuotient(const mpz_class& dividend, const mpz_class& divisor, long shift) {
    long above = 0;
    long below = 0;
    const double fraction =
        mpz_get_d_2exp(&above, dividend.get_mpz_t()) / mpz_get_d_2exp(&below, divisor.get_mpz_t());
    return scaledKeepingSign(fraction, above - below - shift);
}

double roughlyShifted(const mpz_class& value, long shift) {
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, value.get_mpz_t());
    return scaledKeepingSign(fraction, exponent - shift);
}

long bitsOf(const Integers& values) {
    std::size_t bits = 0;
    for (const mpz_class& value : values) {
        bits = std::max(bits, value == 0 ? 0 : mpz_sizeinbase(value.get_mpz_t(), 2));
    }
    return static_cast<long>(bits);
}

mpq_class timesPowerOfTwo(const mpq_class& value, long exponent) {
    const auto bits = static_cast<mp_bitcnt_t>(std::abs(exponent));
    return exponent < 0 ? mpq_class(value >> bits) : mpq_class(value << bits);
}

mpq_class middleOf(const Range& range) {
    return range.lo == range.hi ? range.lo.fraction() : (range.lo.fraction() + range.hi.fraction()) / 2;
}

mpq_class radiusOf(const Range& range) {
    return (range.hi.fraction() - range.lo.fraction()) / 2;
}

double magnitudeOf(Interval interval) {
    return std::max(std::abs(interval.lo), std::abs(interval.hi));
}

ExactPoint ExactPoint::of(const Fractions& coordinates) {
    Affine common = Affine::of(coordinates, 0);
    return {std::move(common.slopes), std::move(common.divisor)};
}

ExactPoint ExactPoint::of(const Vector& coordinates) {
    return of(Fractions(coordinates.begin(), coordinates.end()));
}

Vector ExactPoint::rough() const {
    Vector point;
    point.reserve(numerators.size());
    for (const mpz_class& numerator : numerators) {
        point.push_back(roughQuotient(numerator, divisor));
    }
    return point;
}

Affine Affine::of(const Fractions& slopes, const mpq_class& offset) {
    Affine result{Integers(slopes.size()), 0, offset.get_den()};
    for (const mpq_class& slope : slopes) {
        mpz_lcm(result.divisor.get_mpz_t(), result.divisor.get_mpz_t(), slope.get_den_mpz_t());
    }
    const auto widen = [&result](mpz_class& whole, const mpq_class& value) {
        mpz_divexact(whole.get_mpz_t(), result.divisor.get_mpz_t(), value.get_den_mpz_t());
        whole *= value.get_num();
    };
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        widen(result.slopes[i], slopes[i]);
    }
    widen(result.offset, offset);
    return result;
}

Affine Affine::coordinate(std::size_t index, std::size_t size) {
    Affine result{Integers(size), 0, 1};
    result.slopes[index] = 1;
    return result;
}

Affine Affine::operator-() const {
    Affine result = *this;
    for (mpz_class& slope : result.slopes) {
        slope = -slope;
    }
    result.offset = -offset;
    return result;
}

Affine Affine::plus(const mpq_class& constant) const {
    const mpq_class added = constant * divisor;
    Affine result = *this;
    for (mpz_class& slope : result.slopes) {
        slope *= added.get_den();
    }
    result.offset = offset * added.get_den() + added.get_num();
    result.divisor *= added.get_den();
    return result;
}

Affine Affine::plus(const Affine& other, const mpq_class& factor) const {
    const mpq_class share = factor * divisor / other.divisor;
    Affine result{Integers(slopes.size()), offset * share.get_den() + other.offset * share.get_num(),
                  divisor * share.get_den()};
    for (std::size_t k = 0; k < slopes.size(); ++k) {
        result.slopes[k] = slopes[k] * share.get_den() + other.slopes[k] * share.get_num();
    }
    return result;
}

mpq_class Affine::at(const ExactPoint& point) const {
    mpq_class value(dot(slopes, point.numerators) + offset * point.divisor, divisor * point.divisor);
    value.canonicalize();
    return value;
}

Vector Affine::roughSlopes() const {
    Vector rough;
    rough.reserve(slopes.size());
    for (const mpz_class& slope : slopes) {
        rough.push_back(roughQuotient(slope, divisor));
    }
    return rough;
}

HalfspacePointer atMostZero(Affine function, const Vector& slopeError, Key key) {
    auto result = std::make_shared<Halfspace>();
    result->shift = bitsOf(function.slopes);
    result->shift = result->shift > 0 ? result->shift : bitsOf({function.offset});
    for (const mpz_class& slope : function.slopes) {
        result->normal.push_back(roughlyShifted(slope, result->shift));
    }
    result->limit = -roughlyShifted(function.offset, result->shift);
    result->unit = roughlyShifted(function.divisor, result->shift);
    if (sumOfMagnitudes(slopeError) != 0) {
        const double unitAbove = rounded::mulUp(result->unit, 1 + 0x1p-50);
        for (const double share : slopeError) {
            result->slopeError.push_back(rounded::mulUp(share, unitAbove));
        }
    }
    result->slopes = std::move(function.slopes);
    result->offset = std::move(function.offset);
    result->key = key;
    return result;
}

HalfspacePointer withMargin(const Halfspace& halfspace, double weight) {
    constexpr long kLeastShift = 64;
    auto result = std::make_shared<Halfspace>(halfspace);
    // Short integers would round the weight away.
    const auto growth = static_cast<mp_bitcnt_t>(std::max(0L, kLeastShift - halfspace.shift));
    for (mpz_class& slope : result->slopes) {
        slope <<= growth;
    }
    result->offset <<= growth;
    result->shift += static_cast<long>(growth);
    result->slopes.emplace_back(timesPowerOfTwo(std::isfinite(weight) ? weight : 0, result->shift));
    result->normal.push_back(roughlyShifted(result->slopes.back(), result->shift));
    return result;
}

} // namespace hullfit::linear
