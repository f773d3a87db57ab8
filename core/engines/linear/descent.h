// Newton's method on the misfit, with stiff penalties for walls. It only steers: its points are where to take
// tangents.
#pragma once

#include "core/engines/linear/misfit.h"
#include "core/numerics/normal_equations.h"

namespace hullfit::linear {

class Descent {
public:
    /// The walls are moved inward by `clearance`.
    Descent(const Misfit& misfit, Halfspaces walls, const RunControl& control, double clearance = 0);

    Vector lowestFrom(Vector start);
    /// Where `direction` · z is greatest with the misfit at `threshold`. It is below that at `start`. Nothing if
    /// there seems to be no end.
    std::optional<Vector> farthestFrom(Vector start, const Vector& direction, double threshold);
    /// With the penalties.
    double valueAt(const Vector& point) const;
    /// A small problem obeys only cancellation.
    bool mustStop() const;

private:
    Vector residualsAt(const Vector& point, bool isDirection) const;
    /// Minimises v / 2 − pull · z. Returns false if that has no end.
    bool settle(Vector& point, const Vector& pull);
    /// Returns the downhill gradient, and leaves the factor of the Hessian.
    Vector linearise(const Vector& residuals, const Vector& pull);

    const Misfit* misfit_;
    Halfspaces walls_;
    const RunControl* control_;
    double clearance_;
    std::size_t size_;
    double steepness_ = 1; ///< The root of the curvature that all rows together would give.
    NormalEquations hessian_{0};
};

} // namespace hullfit::linear
