#include "core/engines/line/row_influence.h"

#include "core/engines/line/exact_solver.h"

namespace hullfit {

double middleSlopeOf(const Regions& set) {
    const double slope = Interval{set.front().lowest.rough(), set.back().highest.rough()}.middle();
    return std::isfinite(slope) ? slope : 0;
}

Influence influenceOf(Interval prediction, double slope, const RoughReading& x, const RoughReading& y) {
    const Interval measured = Interval{y.lo(), y.hi()} - Interval::point(slope) * Interval{-x.minus, x.plus};
    return {prediction.width() / measured.width(),
            2 * (measured.middle() - prediction.middle()) / measured.width()};
}

Regions stripOf(const Reading& x, const Reading& y) {
    Problem one;
    one.x = Readings::of({x});
    one.y = Readings::of({y});
    return solveExactly(one, SetKind::United).regions;
}

} // namespace hullfit
