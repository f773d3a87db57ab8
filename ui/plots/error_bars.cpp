#include "ui/plots/error_bars.h"

namespace hullfit {
namespace {

constexpr Row kMostWithCaps = 120;

Interval widenedBy(Interval side, const std::optional<Readings>& sigmas, Row row) {
    const double sigma = !sigmas || row >= sigmas->size() || sigmas->isMissing(row) ? 0 : sigmas->rough(row).plus;
    return {side.lo - sigma, side.hi + sigma};
}

} // namespace

ErrorBars::ErrorBars(const Scene& scene, const ShownRows& shown, const Rectangles& boxes)
    : shown_(&shown), boxes_(&boxes),
      areShown_((shown.sigmaOfX || shown.sigmaOfY) && scene.used.size() <= ShownRows::kMostErrorBars),
      areCrowded_(scene.used.size() > kMostWithCaps) {}

void ErrorBars::forEach(const RowSet& rows,
                        const std::function<void(const Rectangle&, const Rectangle&)>& visit) const {
    if (!areShown_ || rows.size() > ShownRows::kMostErrorBars) {
        return;
    }
    boxes_->forEach(rows, Rectangle::whole(), [&](Row row, const Rectangle& box) {
        const Rectangle reach{widenedBy(box.x, shown_->sigmaOfX, row), widenedBy(box.y, shown_->sigmaOfY, row)};
        if (std::isfinite(reach.x.width() + reach.y.width())) {
            visit(box, reach);
        }
    });
}

Rectangle ErrorBars::extent(const RowSet& rows, bool isLogX, bool isLogY) const {
    Rectangle all{Interval::empty(), Interval::empty()};
    forEach(rows, [&](const Rectangle& /*box*/, const Rectangle& reach) {
        all.x = isLogX && reach.x.lo <= 0 ? all.x : hull(all.x, reach.x);
        all.y = isLogY && reach.y.lo <= 0 ? all.y : hull(all.y, reach.y);
    });
    return all;
}

void ErrorBars::paint(const Canvas& canvas, const RowSet& rows, const QColor& colour, double width) const {
    constexpr double kHalfCap = 2.5;
    const QPen pen(withAlpha(colour, areCrowded_ ? 0.3 : 0.85), width);
    const auto paintBar = [&](QPointF from, QPointF to, QPointF cap) {
        canvas.stroke(QPolygonF({from, to}), pen);
        if (!areCrowded_ && (to - from).manhattanLength() > 2 * kHalfCap) {
            canvas.stroke(QPolygonF({from - cap, from + cap}), pen);
            canvas.stroke(QPolygonF({to - cap, to + cap}), pen);
        }
    };
    forEach(rows, [&](const Rectangle& box, const Rectangle& reach) {
        if (reach.y != box.y) {
            paintBar(canvas.toPixel(box.x.middle(), reach.y.lo), canvas.toPixel(box.x.middle(), reach.y.hi),
                     {kHalfCap, 0});
        }
        if (reach.x != box.x) {
            paintBar(canvas.toPixel(reach.x.lo, box.y.middle()), canvas.toPixel(reach.x.hi, box.y.middle()),
                     {0, kHalfCap});
        }
    });
}

} // namespace hullfit
