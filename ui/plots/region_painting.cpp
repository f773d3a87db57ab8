#include "ui/plots/region_painting.h"

#include <QPainterPath>

namespace hullfit {
namespace {

// A little beyond the view, so that the edges made by clipping are not drawn.
Interval beyond(Interval visible) {
    return {visible.lo - visible.width() / 20, visible.hi + visible.width() / 20};
}

double areaOf(const QPolygonF& polygon) {
    double twice = 0;
    for (qsizetype i = 2; i < polygon.size(); ++i) {
        const QPointF first = polygon[i - 1] - polygon[0];
        const QPointF second = polygon[i] - polygon[0];
        twice += first.x() * second.y() - first.y() * second.x();
    }
    return std::abs(twice) / 2;
}

} // namespace

void paintRegions(const Canvas& canvas, const Regions& regions, double pivot, const Look& look) {
    constexpr std::size_t kMostMerged = 300;
    constexpr std::size_t kMostDrawn = 5000;
    QPainterPath merged;
    merged.setFillRule(Qt::WindingFill);
    for (std::size_t i = 0; i < regions.size(); i += regions.size() / kMostDrawn + 1) {
        QPolygonF polygon;
        for (const Line& point :
             regions[i].roughPolygon(pivot, beyond(canvas.x().visible()), beyond(canvas.y().visible()))) {
            const QPointF pixel = canvas.toPixel(point.slope, point.intercept);
            if (polygon.isEmpty() || (pixel - polygon.back()).manhattanLength() > 0.05) {
                polygon << pixel;
            }
        }
        // Pieces that share an edge are outlined as one shape.
        if (regions.size() > 1 && regions.size() <= kMostMerged && areaOf(polygon) > 4) {
            merged.addPolygon(polygon);
            merged.closeSubpath();
        } else {
            canvas.shape(polygon, look);
        }
    }
    for (const QPolygonF& polygon : merged.toSubpathPolygons()) {
        canvas.fill(polygon, look.brush);
    }
    for (const QPolygonF& outline : merged.simplified().toSubpathPolygons()) {
        canvas.stroke(outline, look.pen);
    }
}

} // namespace hullfit
