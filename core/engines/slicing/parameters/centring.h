// A polynomial is searched in powers of x − origin. Far from zero its own coefficients are so correlated that no
// box of them follows the set.
#pragma once

#include "core/engines/slicing/parameters/shear.h"

namespace hullfit::slicing {

/// Between the model's own parameters and those of the search. Both are the same unless the origin has moved, or
/// there is a shear.
class Centring {
public:
    Centring() = default;
    /// Priors tie the search to the model's own parameters.
    explicit Centring(const Problem& problem, Shear shear = {});

    bool isMoved() const { return !origin_.isZero() || shear_.movesAny(); }
    const Decimal& origin() const { return origin_; }

    Problem searched(Problem problem) const;
    /// A formula of the model's parameters, in those of the search.
    Formula searched(const Formula& formula) const;
    Point searched(const Point& point) const { return shear_.moved(movedBy(point, origin_), -1); }
    Point own(const Point& point) const { return movedBy(shear_.moved(point, 1), -origin_); }

private:
    Formula aboutOrigin(const Formula& formula) const;
    static Point movedBy(const Point& coefficients, const Decimal& step);

    Decimal origin_;
    Shear shear_;
};

} // namespace hullfit::slicing
