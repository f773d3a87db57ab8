// Values come from SLEEF's functions, which promise an error of at most one ulp where the C library promises
// nothing. Where SLEEF is known to break that promise, they come from MPFR.
#include "core/interval/elementary.h"

#include "core/interval/mpfr_cache.h"

#include <mpfr.h>
#include <sleef.h>

#include <cstdint>

namespace hullfit {
namespace {

constexpr Interval kNotNegative{0, kInfinity};
constexpr Interval kWithinOne{-1, 1};
constexpr double kLargestDouble = std::numeric_limits<double>::max();
// SLEEF's sinh and cosh overflow early, just past this.
constexpr double kLargestHyperbolic = 709;

// An ulp of the true value is up to two of the result's, and rounding here costs one more.
Interval widened(double value) {
    constexpr double kFourUlps = 0x1p-50;
    constexpr double kFourSubnormals = 0x1p-1072;
    const double finite = std::clamp(value, -kLargestDouble, kLargestDouble);
    const double error = std::abs(finite) * kFourUlps + kFourSubnormals;
    return {finite - error, finite + error};
}

// For a rising function that is exactly `fixedValue` at `fixedPoint`, which keeps signs and simple values sharp.
template <typename Function>
Interval rising(Function function, Interval x, double fixedPoint, double fixedValue) {
    if (x.isEmpty()) {
        return x;
    }
    const auto at = [&](double end) {
        return end == fixedPoint ? Interval::point(fixedValue) : widened(function(end));
    };
    Interval image = at(x.lo);
    image.hi = x.hi == x.lo ? image.hi : at(x.hi).hi;
    image.lo = x.lo > fixedPoint ? std::max(image.lo, fixedValue) : image.lo;
    image.hi = x.hi < fixedPoint ? std::min(image.hi, fixedValue) : image.hi;
    return image;
}

// Whether x may hold a point (offset + period × k)π for some whole k.
bool mayHold(Interval x, double offset, double period) {
    const Interval turns = (x / kPi - Interval::point(offset)) / Interval::point(period);
    return std::ceil(turns.lo) <= turns.hi;
}

struct Periodic {
    decltype(&Sleef_sin_u10) quick;
    int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
};

// Below 1e14, SLEEF subtracts a multiple of π that it holds in four doubles. The last product is rounded, and so
// are sums of up to 2^26 in double-double: the reduced argument is off by less than 2^-80. That is absolute, and
// near a zero or a pole it comes to thousands of ulps. At 2^-20 from those it is 2^-60 of the value, which
// `widened` has to spare. Larger arguments are reduced by another method, whose error we have not bounded.
Interval periodicAt(const Periodic& function, double x) {
    constexpr double kLargestQuickArgument = 1e14;
    constexpr double kLeastDistance = 0x1p-20;
    if (std::abs(x) < kLargestQuickArgument) {
        const double value = function.quick(x);
        // Up to 1, the sine and the tangent have their one zero at 0, where nothing is subtracted.
        if (std::abs(x) <= 1 || (std::abs(value) >= kLeastDistance && std::abs(value) <= 1 / kLeastDistance)) {
            return widened(value);
        }
    }
    freeMpfrCacheWithThread();
    __mpfr_struct value{};
    mpfr_init2(&value, std::numeric_limits<double>::digits);
    mpfr_set_d(&value, x, MPFR_RNDN);
    function.exact(&value, &value, MPFR_RNDD);
    const double below = mpfr_get_d(&value, MPFR_RNDD);
    mpfr_clear(&value);
    return {below, std::nextafter(below, kInfinity)};
}

// For sin and cos, whose maxima lie at (peak + 2k)π.
Interval wave(const Periodic& function, Interval x, double peak) {
    if (x.isEmpty()) {
        return x;
    }
    const bool hasPeak = x.lo < x.hi && (!x.isBounded() || mayHold(x, peak, 2));
    const bool hasTrough = x.lo < x.hi && (!x.isBounded() || mayHold(x, peak + 1, 2));
    if ((hasPeak && hasTrough) || !x.isBounded()) {
        return kWithinOne;
    }
    Interval image = periodicAt(function, x.lo);
    image = x.lo < x.hi ? hull(image, periodicAt(function, x.hi)) : image;
    return intersect({hasTrough ? -1 : image.lo, hasPeak ? 1 : image.hi}, kWithinOne);
}

// By repeated squaring; the base is not negative.
template <typename Multiply>
double raised(double base, unsigned exponent, Multiply multiply) {
    double power = 1;
    for (; exponent > 0; exponent /= 2) {
        power = exponent % 2 == 1 ? multiply(power, base) : power;
        base = exponent > 1 ? multiply(base, base) : base;
    }
    return power;
}

double rootDown(double x) {
    const double root = std::sqrt(x);
    const bool mayBeHigh = std::isfinite(x) && x > 0 && (x < 0x1p-960 || std::fma(root, root, -x) > 0);
    return mayBeHigh ? std::nextafter(root, 0.0) : root;
}

double rootUp(double x) {
    const double root = std::sqrt(x);
    const bool mayBeLow = std::isfinite(x) && x > 0 && (x < 0x1p-960 || std::fma(root, root, -x) < 0);
    return mayBeLow ? std::nextafter(root, kInfinity) : root;
}

} // namespace

Interval abs(Interval x) {
    return x.isEmpty() ? x : Interval{std::max({x.lo, -x.hi, 0.0}), std::max(-x.lo, x.hi)};
}

Interval min(Interval left, Interval right) {
    return left.isEmpty() || right.isEmpty() ? Interval::empty()
                                             : Interval{std::min(left.lo, right.lo), std::min(left.hi, right.hi)};
}

Interval max(Interval left, Interval right) {
    return -min(-left, -right);
}

Interval sqrt(Interval x) {
    x = intersect(x, kNotNegative);
    return x.isEmpty() ? x : Interval{rootDown(x.lo), rootUp(x.hi)};
}

// SLEEF's exp overflows a hair early, so the lower end stays clear of that.
Interval exp(Interval x) {
    constexpr double kLargestExponent = 709.78;
    return intersect(
        rising(Sleef_exp_u10, x.isEmpty() ? x : Interval{std::min(x.lo, kLargestExponent), x.hi}, 0, 1),
        kNotNegative);
}

Interval log(Interval x) {
    return x.hi <= 0 ? Interval::empty() : rising(Sleef_log_u10, intersect(x, kNotNegative), 1, 0);
}

Interval log10(Interval x) {
    return x.hi <= 0 ? Interval::empty() : rising(Sleef_log10_u10, intersect(x, kNotNegative), 1, 0);
}

Interval pown(Interval base, int exponent) {
    if (base.isEmpty()) {
        return base;
    }
    const auto count = static_cast<unsigned>(std::abs(std::int64_t{exponent}));
    const auto down = [count](double x) {
        return x < 0 ? -raised(-x, count, rounded::mulUp) : raised(x, count, rounded::mulDown);
    };
    const auto up = [count](double x) {
        return x < 0 ? -raised(-x, count, rounded::mulDown) : raised(x, count, rounded::mulUp);
    };
    const Interval x = count % 2 == 0 ? abs(base) : base;
    const Interval power{down(x.lo), up(x.hi)};
    return exponent < 0 ? Interval::point(1) / power : power;
}

Interval pow(Interval base, Interval exponent) {
    if (base.hi == 0) {
        return exponent.hi > 0 ? Interval::point(0) : Interval::empty();
    }
    return exp(exponent * log(base));
}

Interval powOfAnyBase(Interval base, Interval exponent) {
    if (base.isEmpty() || exponent.isEmpty()) {
        return Interval::empty();
    }
    Interval image = pow(base, exponent);
    const Interval wholes{std::ceil(exponent.lo), std::floor(exponent.hi)};
    if (base.lo < 0 && !wholes.isEmpty()) {
        const Interval size = pow(-base, wholes);
        const Interval ofOneExponent = std::fmod(wholes.lo, 2) == 0 ? size : -size;
        image = hull(image, wholes.lo == wholes.hi ? ofOneExponent : hull(size, -size));
    }
    return base.contains(0) && exponent.contains(0) ? hull(image, Interval::point(1)) : image;
}

Interval sin(Interval x) {
    return x == Interval::point(0) ? x : wave({Sleef_sin_u10, mpfr_sin}, x, 0.5);
}

Interval cos(Interval x) {
    return x == Interval::point(0) ? Interval::point(1) : wave({Sleef_cos_u10, mpfr_cos}, x, 0);
}

Interval tan(Interval x) {
    if (x.isEmpty() || x == Interval::point(0)) {
        return x;
    }
    if (!x.isBounded() || (x.lo < x.hi && mayHold(x, 0.5, 1))) {
        return Interval::whole();
    }
    const Periodic tangent{Sleef_tan_u10, mpfr_tan};
    const Interval first = periodicAt(tangent, x.lo);
    return {first.lo, x.lo < x.hi ? periodicAt(tangent, x.hi).hi : first.hi};
}

Interval asin(Interval x) {
    return rising(Sleef_asin_u10, intersect(x, kWithinOne), 0, 0);
}

Interval acos(Interval x) {
    return rising([](double negated) { return Sleef_acos_u10(-negated); }, -intersect(x, kWithinOne), -1, 0);
}

Interval atan(Interval x) {
    return rising(Sleef_atan_u10, x, 0, 0);
}

Interval sinh(Interval x) {
    return rising(Sleef_sinh_u10,
                  x.isEmpty()
                      ? x
                      : Interval{x.lo < -kLargestHyperbolic ? -kInfinity : std::min(x.lo, kLargestHyperbolic),
                                 x.hi > kLargestHyperbolic ? kInfinity : std::max(x.hi, -kLargestHyperbolic)},
                  0, 0);
}

Interval cosh(Interval x) {
    x = abs(x);
    return rising(Sleef_cosh_u10,
                  x.isEmpty()
                      ? x
                      : Interval{std::min(x.lo, kLargestHyperbolic), x.hi > kLargestHyperbolic ? kInfinity : x.hi},
                  0, 1);
}

Interval tanh(Interval x) {
    return intersect(rising(Sleef_tanh_u10, x, 0, 0), kWithinOne);
}

Interval erf(Interval x) {
    return intersect(rising(Sleef_erf_u10, x, 0, 0), kWithinOne);
}

// SLEEF promises only an ulp and a half here, and less where the result nears underflow.
Interval erfc(Interval x) {
    static constexpr double kLargestArgument = 26;
    if (x.isEmpty()) {
        return x;
    }
    const auto at = [](double end) {
        if (end == 0) {
            return Interval::point(1);
        }
        const Interval value = widened(Sleef_erfc_u15(std::min(end, kLargestArgument)));
        return Interval{end > kLargestArgument ? 0 : widened(value.lo).lo, widened(value.hi).hi};
    };
    return intersect({at(x.hi).lo, at(x.lo).hi}, {0, 2});
}

// It falls from 1 to its least value, −0.21723…, at 4.4934…, and never again exceeds 0.12837….
Interval sinc(Interval x) {
    constexpr double kStillFalling = 4.4934;
    constexpr Interval kFurtherOut{-0.21724, 0.12838};
    const auto at = [](double end) {
        const Interval point = Interval::point(end);
        return end < 0x1p-27 ? Interval{end == 0 ? 1 : 1 - 0x1p-53, 1} : sin(point) / point;
    };
    const Interval near = intersect(abs(x), {0, kStillFalling});
    const Interval far = intersect(abs(x), {kStillFalling, kInfinity});
    return hull(near.isEmpty() ? near : Interval{at(near.hi).lo, std::min(at(near.lo).hi, 1.0)},
                far.isEmpty() ? far : intersect(sin(far) / far, kFurtherOut));
}

// The upper half-plane has the negative axis, and the lower one is its mirror image without that.
Interval atan2(Interval y, Interval x) {
    if (y.isEmpty() || x.isEmpty()) {
        return Interval::empty();
    }
    const auto above = [x](Interval height) {
        return intersect(kPi * Interval::point(0.5) - atan(x / height), {0, kPi.hi});
    };
    // This form keeps small angles precise.
    if (x.lo > 0) {
        return atan(y / x);
    }
    Interval angles = Interval::empty();
    if (y.hi > 0) {
        angles = above({std::max(y.lo, 0.0), y.hi});
    }
    if (y.lo < 0) {
        angles = hull(angles, -above({std::max(-y.hi, 0.0), -y.lo}));
    }
    if (y.contains(0)) {
        angles = hull(angles,
                      hull(x.lo < 0 ? kPi : Interval::empty(), x.hi > 0 ? Interval::point(0) : Interval::empty()));
    }
    return angles;
}

} // namespace hullfit
