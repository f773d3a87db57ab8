// The integral may follow any ray k = r exp(iφ) with φ up to 45°, toward the sign of t. There the integrand is at
// most exp(−r (|t| sin φ + g cos φ) − σ²r² cos(2φ)/2). Both the far series and the bounds rest on that.
#include "core/interval/complex_voigt.h"

#include <array>
#include <numbers>
#include <utility>

namespace hullfit {
namespace {

constexpr double kOneRounding = 0x1p-53;
constexpr double kAnyUnderflow = 0x1p-1000;

double magnitudeOf(const ComplexBall& ball) {
    return std::abs(ball.real) + std::abs(ball.imaginary);
}

// H = w(z/(σ√2)) / (σ√(2π)). Each order adds five roundings to the scale.
void nearDerivatives(double t, double g, std::size_t first, std::span<ComplexBall> derivatives) {
    const double stretch = 1 / ((1 - g) * std::numbers::sqrt2);
    faddeevaDerivatives(t * stretch, g * stretch, first, derivatives);
    double scale = std::numbers::inv_sqrtpi;
    for (std::size_t order = 0; order < first; ++order) {
        scale *= stretch;
    }
    const double roundings = kOneRounding * static_cast<double>(5 * (first + derivatives.size()) + 4);
    for (ComplexBall& ball : derivatives) {
        scale *= stretch;
        ball = {ball.real * scale, ball.imaginary * scale,
                (ball.error + roundings * (magnitudeOf(ball) + ball.error)) * scale};
    }
}

// The far series has no term for the Gaussian itself, which is all of the real part where g is next to nothing.
void addGaussian(double t, std::size_t first, std::span<ComplexBall> derivatives) {
    double current = std::exp(-t * t / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
    double last = 0;
    for (std::size_t order = 0; order < first + derivatives.size() && current != 0; ++order) {
        if (order >= first) {
            derivatives[order - first].real += current;
            derivatives[order - first].error += 2 * std::abs(current);
        }
        last = std::exchange(current, -t * current - static_cast<double>(order) * last);
    }
}

// Expanding exp(−σ²k²/2) gives the derivatives of the Lorentzian i/(πz), with z = t + ig. Some ray has the rate
// ρ = |z|/√2, so J terms of the order n leave at most (σ²/|z|²)^J (n + 2J)! / (J! π ρ^(n+1)).
void farDerivatives(double t, double g, std::size_t first, std::span<ComplexBall> derivatives) {
    constexpr std::size_t kMostTerms = 32;
    constexpr double kNegligible = 0x1p-56;
    constexpr double kRoundingsOfFactor = 16;
    // 1/z, without squaring a huge t.
    const double larger = std::max(t, g);
    const double ratio = std::min(t, g) / larger;
    const double ofLarger = 1 / larger / (1 + ratio * ratio);
    const double inverseReal = t >= g ? ofLarger : ofLarger * ratio;
    const double inverseImaginary = t >= g ? -ofLarger * ratio : -ofLarger;
    const double inverseSize = ofLarger * std::sqrt(1 + ratio * ratio);
    const double variance = (1 - g) * (1 - g);

    std::array<double, kMostTerms + 1> weights{1};
    std::size_t terms = 0;
    double share = 1;
    for (; terms < kMostTerms && share > kNegligible; ++terms) {
        const auto order = static_cast<double>(first + 2 * terms);
        const double factor = variance / static_cast<double>(terms + 1);
        share *= factor * inverseSize * inverseSize * (order + 1) * (order + 2);
        weights[terms + 1] = weights[terms] * (factor / 2);
    }

    const std::size_t orders = first + derivatives.size() + 2 * (terms - 1);
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): clearing it would take as long as the series.
    std::array<std::array<double, 2>, kFaddeevaOrders + 2 * kMostTerms> lorentzian;
    lorentzian[0] = {-inverseImaginary * std::numbers::inv_pi, inverseReal * std::numbers::inv_pi};
    for (std::size_t k = 1; k < orders; ++k) {
        const double byReal = -static_cast<double>(k) * inverseReal;
        const double byImaginary = -static_cast<double>(k) * inverseImaginary;
        const auto [real, imaginary] = lorentzian[k - 1];
        lorentzian[k] = {real * byReal - imaginary * byImaginary, real * byImaginary + imaginary * byReal};
    }

    const double inverseRate = inverseSize * std::numbers::sqrt2;
    double remainder = 1.01 * share * std::numbers::inv_pi * inverseRate;
    for (std::size_t order = 1; order <= first; ++order) {
        remainder *= static_cast<double>(order) * inverseRate;
    }
    for (std::size_t order = first; order < first + derivatives.size(); ++order) {
        ComplexBall sum;
        for (std::size_t j = terms; j-- > 0;) {
            const auto [real, imaginary] = lorentzian[order + 2 * j];
            sum.real += weights[j] * real;
            sum.imaginary += weights[j] * imaginary;
            sum.error +=
                weights[j] * (std::abs(real) + std::abs(imaginary)) * static_cast<double>(order + 3 * j + 1);
        }
        sum.error = kRoundingsOfFactor * kOneRounding * sum.error + remainder + kAnyUnderflow;
        derivatives[order - first] = sum;
        remainder *= static_cast<double>(order + 2 * terms + 1) * inverseRate;
    }
    if (g < 0x1p-64) {
        addGaussian(t, first, derivatives);
    }
}

// For any μ, the Gaussian factor is at most exp(μ²/(2 cos 2φ) − μσr). So the integrand is at most
// `height` × exp(−r × rate), and the rate is linear in |t| and g.
struct Ray {
    double sine; ///< This and the cosine are rounded down.
    double cosine;
    double mu;
    double height;
    double merit; ///< About height^(−1/7), by which rays are compared.
};

constexpr std::array<Ray, 8> kRays{{
    {0, 1, 1, 1.649, 0.931},
    {0, 1, 2.4, 17.82, 0.663},
    {0.2588, 0.9659, 2, 10.07, 0.719},
    {0.4226, 0.9063, 1.4, 4.594, 0.804},
    {0.5735, 0.8191, 0.8, 2.549, 0.875},
    {0.6427, 0.7660, 0.35, 1.423, 0.951},
    {0.7071, 0.7071, 0, 1, 1},
    {0, 1, 0, 1, 1},
}};

} // namespace

void complexVoigtDerivatives(double t, double g, std::size_t first, std::span<ComplexBall> derivatives) {
    if (first + derivatives.size() > kFaddeevaOrders) {
        std::ranges::fill(derivatives, ComplexBall{0, 0, kInfinity});
        derivatives = derivatives.first(kFaddeevaOrders - std::min(first, kFaddeevaOrders));
        if (derivatives.empty()) {
            return;
        }
    }
    const bool isNear = t * t + g * g < 2 * kFaddeevaRadius * kFaddeevaRadius * (1 - g) * (1 - g);
    (isNear ? nearDerivatives : farDerivatives)(std::abs(t), g, first, derivatives);
    // H(−t) is the conjugate of H(t).
    for (std::size_t n = 0; t < 0 && n < derivatives.size(); ++n) {
        ((first + n) % 2 == 0 ? derivatives[n].imaginary : derivatives[n].real) *= -1;
    }
}

void boundComplexVoigt(Interval t, Interval g, std::size_t first, std::span<double> bounds) {
    // Covers the roundings of each order.
    constexpr double kGrowth = 1 + 0x1p-48;
    const double nearest = std::max({t.lo, -t.hi, 0.0});
    double rate = 0;
    const Ray* best = kRays.data();
    for (const Ray& ray : kRays) {
        const double slowest = ray.cosine < ray.mu ? g.hi : g.lo;
        const double own = nearest * ray.sine + slowest * ray.cosine + (1 - slowest) * ray.mu;
        if (own * ray.merit > rate * best->merit) {
            rate = own;
            best = &ray;
        }
    }
    const double inverseRate = kGrowth / rate;
    double bound = best->height * std::numbers::inv_pi * inverseRate;
    for (std::size_t order = 0; order < first + bounds.size(); ++order) {
        if (order >= first) {
            bounds[order - first] = bound + kAnyUnderflow;
        }
        bound *= static_cast<double>(order + 1) * inverseRate;
    }
}

} // namespace hullfit
