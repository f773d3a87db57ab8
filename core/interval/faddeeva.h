// The Faddeeva function w(z) = exp(−z²) erfc(−iz) and its derivatives near the origin, with proved errors.
#pragma once

#include <cstddef>
#include <span>

namespace hullfit {

/// A complex number, within `error` of the true one.
struct ComplexBall {
    double real = 0;
    double imaginary = 0;
    double error = 0;
};

inline constexpr double kFaddeevaRadius = 10;
inline constexpr std::size_t kFaddeevaOrders = 24;
inline constexpr std::size_t kMostOrdersAtOnce = 7;

/// The derivatives from the order `first` on, up to `kMostOrdersAtOnce` of them and below `kFaddeevaOrders`.
/// x and y are not negative, and within the radius but for rounding. The errors still hold if x and y are each off
/// by eight roundings.
void faddeevaDerivatives(double x, double y, std::size_t first, std::span<ComplexBall> derivatives);

} // namespace hullfit
