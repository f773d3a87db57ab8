#include "tests/support/special_oracle.h"

#include <gmpxx.h>

namespace hullfit::test {
namespace {

using Float = mpf_class;

// Of a function of MPFR's, at the precision of its argument.
template <typename Function>
Float throughMpfr(Function function, const Float& x) {
    __mpfr_struct value{};
    mpfr_init2(&value, static_cast<mpfr_prec_t>(x.get_prec()));
    mpfr_set_f(&value, x.get_mpf_t(), MPFR_RNDN);
    function(&value, &value, MPFR_RNDN);
    Float result(0, x.get_prec());
    mpfr_get_f(result.get_mpf_t(), &value, MPFR_RNDN);
    mpfr_clear(&value);
    return result;
}

Float floatOf(mpfr_srcptr x, mp_bitcnt_t bits) {
    Float result(0, bits);
    mpfr_get_f(result.get_mpf_t(), x, MPFR_RNDN);
    return result;
}

struct ComplexFloat {
    Float real;
    Float imaginary;

    ComplexFloat operator+(const ComplexFloat& other) const {
        return {real + other.real, imaginary + other.imaginary};
    }
    ComplexFloat operator*(const ComplexFloat& other) const {
        return {real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real};
    }
    ComplexFloat operator*(const Float& factor) const { return {real * factor, imaginary * factor}; }
    ComplexFloat turned() const { return {-imaginary, real}; }
    Float squaredSize() const { return real * real + imaginary * imaginary; }
    ComplexFloat inverse() const { return {real / squaredSize(), -imaginary / squaredSize()}; }
};

// Beyond this |z|², exp(−|z|²) is below the precision that is promised.
constexpr int kFarSquare = 260;

// Near the origin, w = exp(−z²) (1 + erf(iz)) with Maclaurin's series of erf. Far out, Laplace's continued
// fraction.
ComplexFloat faddeevaOf(const ComplexFloat& z, const Float& rootOfPi) {
    const Float zero(0, rootOfPi.get_prec());
    if (z.squaredSize() > kFarSquare) {
        ComplexFloat denominator = z;
        for (int k = z.squaredSize() > 1e6 ? 40 : kFarSquare; k > 0; --k) {
            denominator = z + denominator.inverse() * Float(-k / 2.0);
        }
        ComplexFloat w = (denominator * rootOfPi).inverse().turned();
        if (z.imaginary == 0 && z.squaredSize() < 1e6) {
            w.real = throughMpfr(mpfr_exp, -z.squaredSize());
        }
        return w;
    }
    const ComplexFloat square = z * z;
    const Float negligible = (zero + 1) >> 800;
    ComplexFloat sum{zero, zero};
    ComplexFloat power = z;
    for (int k = 0; k < 2 || abs(power.real) + abs(power.imaginary) > negligible; ++k) {
        sum = sum + ComplexFloat{power.real / (2 * k + 1), power.imaginary / (2 * k + 1)};
        power = power * ComplexFloat{square.real / (k + 1), square.imaginary / (k + 1)};
    }
    const ComplexFloat phase{throughMpfr(mpfr_cos, square.imaginary), -throughMpfr(mpfr_sin, square.imaginary)};
    return phase * throughMpfr(mpfr_exp, -square.real) *
           (ComplexFloat{zero + 1, zero} + sum.turned() * Float(2 / rootOfPi));
}

} // namespace

void preciseUnitVoigt(mpfr_ptr result, VoigtPart part, mpfr_srcptr t, mpfr_srcptr g) {
    if (mpfr_number_p(t) == 0 || mpfr_number_p(g) == 0 || mpfr_cmp_d(g, 0) < 0 || mpfr_cmp_d(g, 1) > 0) {
        mpfr_set_nan(result);
        return;
    }
    // The series cancels by up to exp(2|z|²), and each derivative by |z|².
    const double sigma = Float(1 - floatOf(g, 400)).get_d();
    const double size = (std::abs(mpfr_get_d(t, MPFR_RNDN)) + 1) / std::max(sigma, 1e-120);
    const auto bits =
        static_cast<mp_bitcnt_t>(400 + (size < 50 ? 1.5 * std::min(size * size, 2.0 * kFarSquare) : 0) +
                                 2 * static_cast<double>(part.order()) * std::min(std::log2(size) + 2, 1500.0));
    const Float zero(0, bits);
    const Float pi = throughMpfr(mpfr_acos, zero - 1);
    const ComplexFloat place{floatOf(t, bits), floatOf(g, bits)};
    ComplexFloat value{zero, zero};
    if (place.imaginary == 1) {
        value = (place * pi).inverse().turned();
        for (std::size_t k = 1; k <= part.order(); ++k) {
            value = value * place.inverse() * Float(-static_cast<double>(k));
        }
    } else {
        const Float rootOfPi = sqrt(pi);
        const Float stretch = 1 / ((1 - place.imaginary) * sqrt(Float(zero + 2)));
        const ComplexFloat z = place * stretch;
        ComplexFloat w = faddeevaOf(z, rootOfPi);
        ComplexFloat addend{zero, 2 / rootOfPi};
        Float scale = stretch / rootOfPi;
        for (std::size_t k = 1; k <= part.order(); ++k) {
            const ComplexFloat next = z * w * Float(-2) + addend;
            addend = w * Float(-2 * static_cast<double>(k));
            w = next;
            scale *= stretch;
        }
        value = w * scale;
    }
    mpfr_set_f(result, (part.isImaginary() ? value.imaginary : value.real).get_mpf_t(), MPFR_RNDN);
}

// Newton's method on w − x exp(−w), which is concave or convex as x is positive or negative, and so converges from
// one side. For a large x it is applied to w + log w − log x.
int preciseLambertW(mpfr_ptr result, mpfr_srcptr factor, mpfr_srcptr exponent, mpfr_rnd_t rounding) {
    constexpr mp_bitcnt_t kBits = 700;
    if (mpfr_number_p(factor) == 0 || mpfr_number_p(exponent) == 0) {
        mpfr_set_nan(result);
        return 0;
    }
    const Float c = floatOf(factor, kBits);
    if (c == 0) {
        return mpfr_set_d(result, 0, rounding);
    }
    const Float logarithm = throughMpfr(mpfr_log, abs(c)) + floatOf(exponent, kBits);
    if (c < 0 && logarithm >= -1) {
        return mpfr_set_d(result, logarithm == -1 ? -1 : std::numeric_limits<double>::quiet_NaN(), rounding);
    }
    const bool isLarge = logarithm > 1;
    // Anything smaller is as good as this, beside the least double.
    const Float x = sgn(c) * throughMpfr(mpfr_exp, std::clamp(logarithm, Float(-1e4, kBits), Float(1, kBits)));
    Float w(isLarge ? 1 : 0, kBits);
    for (Float change(1, kBits); abs(change) > abs(w) >> 340; w -= change) {
        if (isLarge) {
            change = (w + throughMpfr(mpfr_log, w) - logarithm) * w / (w + 1);
        } else {
            const Float product = x * throughMpfr(mpfr_exp, -w);
            change = (w - product) / (1 + product);
        }
    }
    return mpfr_set_f(result, w.get_mpf_t(), rounding);
}

} // namespace hullfit::test
