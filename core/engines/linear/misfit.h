// The misfit v = Σ (excess / σ)² over the broken conditions, which is convex within an orthant.
#pragma once

#include "core/engines/linear/scan.h"

namespace hullfit::linear {

/// Throughout the orthant, function(z) − slopeError · |z| ≤ norm × √v(z). That is Cauchy's inequality for a
/// weighted sum of the excesses, and it is an equation at the point where the weights were taken.
struct Tangent {
    Affine function;
    Vector slopeError;
    double norm = 0;

    /// Holds every point where v is at most `threshold`.
    HalfspacePointer cutAt(double threshold) const;
};

class Misfit {
public:
    /// `signs` has one for every uncertain term.
    Misfit(DesignPointer design, Signs signs, const Readings& sigma);

    const Design& design() const { return *design_; }
    const Signs& signs() const { return signs_; }

    /// Each condition's excess over σ, or for a direction its rate. Rough.
    Vector residualsAt(const Vector& point, bool isDirection = false) const;
    /// The gradient of one of those.
    void normalOf(Key key, Vector& normal) const;
    double roughlyAt(const Vector& point) const;

    /// Proved, in any orthant.
    double atMostAt(const ExactPoint& point) const;
    /// An exact tangent takes much longer for each row, and has no slope error if the terms are rational.
    Tangent tangentAt(const Vector& point, bool isExact) const;
    /// From one condition alone.
    Tangent tangentOf(Key key) const;

private:
    double spreadFor(Key key, std::size_t uncertain) const;
    Tangent exactTangent(const Vector& weights) const;
    Tangent roughTangent(const Vector& weights) const;

    DesignPointer design_;
    Signs signs_;
    Vector sigmas_;
    Halfspaces exact_; ///< By key, if the rows are few.
};

} // namespace hullfit::linear
