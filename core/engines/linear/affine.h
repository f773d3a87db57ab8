// Linear functions, points and half-spaces in exact integers, each with an image in doubles.
#pragma once

#include "core/interval/rational.h"
#include "core/problem/readings.h"

#include <memory>
#include <numeric>
#include <span>
#include <vector>

namespace hullfit::linear {

using Vector = std::vector<double>;
using Integers = std::vector<mpz_class>;
using Fractions = std::vector<mpq_class>;

/// More than any error that underflow can cause in a short sum.
inline constexpr double kUnderflow = 1e-290;

[[gnu::always_inline]] inline double dot(std::span<const double> left, std::span<const double> right) {
    double even = 0;
    double odd = 0;
    std::size_t i = 0;
    for (; i + 1 < left.size(); i += 2) {
        even += left[i] * right[i];
        odd += left[i + 1] * right[i + 1];
    }
    return even + odd + (i < left.size() ? left[i] * right[i] : 0);
}
mpz_class dot(const Integers& left, const Integers& right);
inline double sumOfMagnitudes(std::span<const double> values) {
    double sum = 0;
    for (const double value : values) {
        sum += std::abs(value);
    }
    return sum;
}
double distanceBetween(const Vector& left, const Vector& right);

/// dividend / divisor × 2^-shift, within 2^-50 relatively or else within `kUnderflow`. Zero only for zero.
double roughQuotient(const mpz_class& dividend, const mpz_class& divisor, long shift = 0);
/// value × 2^-shift, within 2^-52 relatively or else within `kUnderflow`. Zero only for zero.
double roughlyShifted(const mpz_class& value, long shift);
/// The length of the longest, in bits.
long bitsOf(const Integers& values);
mpq_class timesPowerOfTwo(const mpq_class& value, long exponent);

/// The range is bounded.
mpq_class middleOf(const Range& range);
mpq_class radiusOf(const Range& range);
double magnitudeOf(Interval interval);

struct ExactPoint {
    Integers numerators;
    mpz_class divisor = 1; ///< Positive.

    static ExactPoint of(const Fractions& coordinates);
    /// The coordinates are finite.
    static ExactPoint of(const Vector& coordinates);
    Vector rough() const;
};

/// (slopes · z + offset) / divisor.
struct Affine {
    Integers slopes;
    mpz_class offset;
    mpz_class divisor = 1; ///< Positive.

    static Affine of(const Fractions& slopes, const mpq_class& offset);
    static Affine zero(std::size_t size) { return {Integers(size), 0, 1}; }
    static Affine coordinate(std::size_t index, std::size_t size);

    Affine operator-() const;
    Affine plus(const mpq_class& constant) const;
    Affine plus(const Affine& other, const mpq_class& factor) const;
    mpq_class at(const ExactPoint& point) const;
    Vector roughSlopes() const;
    double roughOffset() const { return roughQuotient(offset, divisor); }
    double roughlyAt(const Vector& point) const { return roughOffset() + dot(roughSlopes(), point); }
};

/// Names one of a row's two conditions.
using Key = std::uint32_t;
inline constexpr Key kNoKey = ~Key{0};

/// The first condition keeps the model from lying too high, and the second from lying too low.
inline Key keyOf(Row row, bool isFloor) {
    return 2 * row + (isFloor ? 1 : 0);
}
inline Row rowOf(Key key) {
    return key / 2;
}
inline bool isFloor(Key key) {
    return key % 2 == 1;
}

/// Every solution z has slopes · z + offset ≤ 2^shift × slopeError · |z|.
struct Halfspace {
    Integers slopes;
    mpz_class offset;
    long shift = 0;
    Vector normal;     ///< The slopes, roughly shifted so that the largest is near one.
    double limit = 0;  ///< The opposite of the offset, shifted alike.
    Vector slopeError; ///< Empty if the slopes are known exactly.
    double unit = 1;   ///< What one unit of the function that it was made from has become.
    Key key = kNoKey;

    bool holdsAt(const ExactPoint& point) const {
        return dot(slopes, point.numerators) + offset * point.divisor <= 0;
    }
    double slackAt(const Vector& point) const { return limit - dot(normal, point); }
};

using HalfspacePointer = std::shared_ptr<const Halfspace>;
using Halfspaces = std::vector<HalfspacePointer>;

/// Where function(z) ≤ slopeError · |z|.
HalfspacePointer atMostZero(Affine function, const Vector& slopeError = {}, Key key = kNoKey);
/// With one more coordinate t, where the slack is at least `weight` × t.
HalfspacePointer withMargin(const Halfspace& halfspace, double weight);

} // namespace hullfit::linear
