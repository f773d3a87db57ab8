#include "core/fit/line/row_influence.h"

#include "core/fit/line/exact_solver.h"

namespace hullfit {

Influence influenceOf(const Regions& set, const RoughReading& x, const RoughReading& y) {
    const Interval prediction = roughValuesAt(set, x.centre);
    const double slope =
        x.minus + x.plus > 0 ? Interval{set.front().lowest.rough(), set.back().highest.rough()}.middle() : 0;
    const Interval measured =
        Interval{y.lo(), y.hi()} - Interval::point(std::isfinite(slope) ? slope : 0) * Interval{-x.minus, x.plus};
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
