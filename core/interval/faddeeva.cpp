// Taylor series about the nearest point of a grid. In the upper half-plane no derivative is larger than at the
// origin, which bounds the remainder. The derivatives at a grid point are worked out in whole numbers on first use.
#include "core/interval/faddeeva.h"

#include "core/interval/mpfr_cache.h"

#include <gmpxx.h>
#include <mpfr.h>

#include <array>
#include <cmath>
#include <mutex>

namespace hullfit {
namespace {

constexpr std::size_t kTaylorTerms = 22;
constexpr std::size_t kStoredOrders = kFaddeevaOrders + kTaylorTerms;
// The grid has a step of 1/2.
constexpr std::size_t kGridPoints = 21;
constexpr double kFarthestFromGrid = 0.3536;
// The series magnifies its truncations by less than 2¹⁷⁰, and the recurrence by less than 2²³⁰ more.
constexpr int kFixedBits = 512;
constexpr double kFixedError = 0x1p-100;

// In units of 2^−kFixedBits.
struct FixedComplex {
    mpz_class real;
    mpz_class imaginary;

    FixedComplex times(long byReal, long byImaginary) const {
        return {real * byReal - imaginary * byImaginary, real * byImaginary + imaginary * byReal};
    }
};

mpz_class fixedInverseRootOfPi() {
    freeMpfrCacheWithThread();
    __mpfr_struct value{};
    mpfr_init2(&value, kFixedBits + 16);
    mpfr_const_pi(&value, MPFR_RNDN);
    mpfr_rec_sqrt(&value, &value, MPFR_RNDN);
    mpfr_mul_2si(&value, &value, kFixedBits, MPFR_RNDN);
    mpz_class fixed;
    mpfr_get_z(fixed.get_mpz_t(), &value, MPFR_RNDN);
    mpfr_clear(&value);
    return fixed;
}

// w(z) = Σ (iz)ᵏ / Γ(k/2 + 1) at z = (a + ib)/2. Terms vanish only long after they have begun to halve.
FixedComplex fixedFaddeeva(long a, long b, const mpz_class& inverseRootOfPi) {
    std::array<FixedComplex, 2> terms{FixedComplex{mpz_class(1) << kFixedBits, 0},
                                      FixedComplex{inverseRootOfPi, 0}.times(-b, a)};
    FixedComplex sum;
    mpz_class real;
    for (long parity = 0; parity < 2; ++parity) {
        FixedComplex& term = terms[static_cast<std::size_t>(parity)];
        for (long k = parity; term.real != 0 || term.imaginary != 0; k += 2) {
            sum.real += term.real;
            sum.imaginary += term.imaginary;
            real = term.real * (b * b - a * a);
            real += term.imaginary * (2 * a * b);
            term.imaginary *= b * b - a * a;
            term.imaginary -= term.real * (2 * a * b);
            term.real = real / (2 * k + 4);
            term.imaginary /= 2 * k + 4;
        }
    }
    return sum;
}

struct GridPoint {
    std::once_flag isKnown;
    std::array<double, kStoredOrders> real{};
    std::array<double, kStoredOrders> imaginary{};
    /// Of each order, anywhere near the point.
    std::array<double, kFaddeevaOrders> errors{};
};

// w′ = 2i/√π − 2zw, and each further derivative follows from the two before it.
void findDerivatives(GridPoint& point, long a, long b) {
    static const mpz_class kInverseRootOfPi = fixedInverseRootOfPi();
    FixedComplex current = fixedFaddeeva(a, b, kInverseRootOfPi);
    FixedComplex addend{0, 2 * kInverseRootOfPi};
    for (std::size_t k = 0; k < kStoredOrders; ++k) {
        point.real[k] = std::ldexp(current.real.get_d(), -kFixedBits);
        point.imaginary[k] = std::ldexp(current.imaginary.get_d(), -kFixedBits);
        const FixedComplex product = current.times(-a, -b);
        FixedComplex next{product.real + addend.real, product.imaginary + addend.imaginary};
        addend = current.times(-2 * static_cast<long>(k + 1), 0);
        current = std::move(next);
    }
}

// The term j takes up to 5j roundings in its power, five in its product and one in each sum.
void findErrors(GridPoint& point, double distanceFromOrigin) {
    constexpr double kRounding = 0x1p-53;
    constexpr double kMargin = 1.01;
    std::array<double, kStoredOrders + 1> atOrigin{1, 1.1284};
    for (std::size_t k = 1; k < kStoredOrders; ++k) {
        atOrigin[k + 1] = 2 * static_cast<double>(k) * atOrigin[k - 1];
    }
    const auto sizeOf = [&point](std::size_t k) { return std::abs(point.real[k]) + std::abs(point.imaginary[k]); };
    for (std::size_t order = 0; order < kFaddeevaOrders; ++order) {
        double power = 1;
        double roundings = 0;
        double slope = 0;
        for (std::size_t j = 0; j < kTaylorTerms; ++j) {
            roundings += sizeOf(order + j) * power * static_cast<double>(5 * j + 5 + kTaylorTerms);
            slope += sizeOf(order + j + 1) * power;
            power *= kFarthestFromGrid / static_cast<double>(j + 1);
        }
        slope += atOrigin[order + kTaylorTerms + 1] * power;
        roundings += 8 * (distanceFromOrigin + kFarthestFromGrid) * slope;
        point.errors[order] =
            (kRounding * roundings + atOrigin[order + kTaylorTerms] * power + kFixedError) * kMargin;
    }
}

const GridPoint& gridPoint(std::size_t a, std::size_t b) {
    static std::array<GridPoint, kGridPoints * kGridPoints> grid;
    GridPoint& point = grid[b * kGridPoints + a];
    std::call_once(point.isKnown, [&] {
        findDerivatives(point, static_cast<long>(a), static_cast<long>(b));
        findErrors(point, std::sqrt(static_cast<double>(a * a + b * b)) / 2);
    });
    return point;
}

// What dʲ/j! is to be multiplied by, beside d², to give the term after the next.
constexpr auto kTermRatios = [] {
    std::array<double, kTaylorTerms> ratios{};
    for (std::size_t j = 0; j < kTaylorTerms; ++j) {
        ratios[j] = 1 / static_cast<double>((j + 1) * (j + 2));
    }
    return ratios;
}();

} // namespace

// Even and odd terms go side by side, so that neither waits for the other.
void faddeevaDerivatives(double x, double y, std::size_t first, std::span<ComplexBall> derivatives) {
    const std::size_t a = (static_cast<std::size_t>(static_cast<int>(4 * x)) + 1) / 2;
    const std::size_t b = (static_cast<std::size_t>(static_cast<int>(4 * y)) + 1) / 2;
    const GridPoint& point = gridPoint(a, b);
    const double dx = x - static_cast<double>(a) / 2;
    const double dy = y - static_cast<double>(b) / 2;
    const double squareReal = dx * dx - dy * dy;
    const double squareImaginary = 2 * dx * dy;
    std::array<double, kTaylorTerms> real{1, dx};
    std::array<double, kTaylorTerms> imaginary{0, dy};
    for (std::size_t j = 0; j + 2 < kTaylorTerms; ++j) {
        const double byReal = squareReal * kTermRatios[j];
        const double byImaginary = squareImaginary * kTermRatios[j];
        real[j + 2] = real[j] * byReal - imaginary[j] * byImaginary;
        imaginary[j + 2] = real[j] * byImaginary + imaginary[j] * byReal;
    }
    for (std::size_t n = 0; n < derivatives.size(); ++n) {
        const double* const ofReal = &point.real[first + n];
        const double* const ofImaginary = &point.imaginary[first + n];
        std::array<double, 2> sumReal{};
        std::array<double, 2> sumImaginary{};
        for (std::size_t pair = 0; pair < kTaylorTerms; pair += 2) {
            for (std::size_t side = 0; side < 2; ++side) {
                const std::size_t j = pair + side;
                sumReal[side] += ofReal[j] * real[j] - ofImaginary[j] * imaginary[j];
                sumImaginary[side] += ofReal[j] * imaginary[j] + ofImaginary[j] * real[j];
            }
        }
        derivatives[n] = {sumReal[0] + sumReal[1], sumImaginary[0] + sumImaginary[1], point.errors[first + n]};
    }
}

} // namespace hullfit
