// The complex profile H(t, g) = (1/π) ∫ exp(ikt − gk − σ²k²/2) dk over k > 0, with σ = 1 − g and g from 0 to 1. Its
// real part is the Voigt profile with that σ and γ = g. Orders count its derivatives by t.
#pragma once

#include "core/interval/faddeeva.h"
#include "core/interval/interval.h"

namespace hullfit {

/// From the order `first` on, up to `kMostOrdersAtOnce` of them. Those from `kFaddeevaOrders` on are not known:
/// their errors are infinite. t is no NaN.
void complexVoigtDerivatives(double t, double g, std::size_t first, std::span<ComplexBall> derivatives);

/// Bounds the integral of the magnitude along some ray in k, for each order from `first` on and all over a box. So
/// it bounds those derivatives, and any sum of them term by term.
void boundComplexVoigt(Interval t, Interval g, std::size_t first, std::span<double> bounds);

} // namespace hullfit
