// A polynomial is searched in powers of x − origin. Far from zero its own coefficients are so correlated that no
// box of them follows the set.
#pragma once

#include "core/problem/problem.h"

namespace hullfit::slicing {

/// Between the model's own parameters and those of the search. Both are the same unless the origin has moved.
class Centring {
public:
    /// Priors tie the search to the model's own parameters.
    explicit Centring(const Problem& problem);

    bool isMoved() const { return !origin_.isZero(); }
    const Decimal& origin() const { return origin_; }

    /// A formula of the model's parameters, in those of the search.
    Formula searched(const Formula& formula) const;
    Point searched(const Point& point) const { return movedBy(point, origin_); }
    Point own(const Point& point) const { return movedBy(point, -origin_); }

private:
    static Point movedBy(const Point& coefficients, const Decimal& step);

    Decimal origin_;
};

} // namespace hullfit::slicing
