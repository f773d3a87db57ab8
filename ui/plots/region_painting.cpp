#include "ui/plots/region_painting.h"

#include "ui/plots/union_outline.h"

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

// The part on one side of a line along an axis. A crossing is measured from the nearer end of its edge, since the
// other may lie so far out that it has no digits left for the view.
Tile cutAt(const Tile& tile, std::size_t axis, double limit, double side) {
    Tile kept;
    for (std::size_t i = 0; i < tile.size(); ++i) {
        std::array<double, 2> from = tile[i];
        std::array<double, 2> to = tile[(i + 1) % tile.size()];
        const bool isKept = side * (from[axis] - limit) >= 0;
        if (isKept) {
            kept.push_back(from);
        }
        if (isKept != (side * (to[axis] - limit) >= 0)) {
            if (std::abs(to[axis] - limit) < std::abs(from[axis] - limit)) {
                std::swap(from, to);
            }
            from[1 - axis] += (to[1 - axis] - from[1 - axis]) * ((limit - from[axis]) / (to[axis] - from[axis]));
            from[axis] = limit;
            kept.push_back(from);
        }
    }
    return kept;
}

QPolygonF pixelsOf(const Canvas& canvas, Tile tile, double pivot) {
    const std::array window{beyond(canvas.x().visible()), beyond(canvas.y().visible())};
    bool isInside = true;
    for (auto& [across, up] : tile) {
        up += pivot * across;
        isInside &= window[0].contains(across) && window[1].contains(up);
    }
    for (std::size_t axis = 0; axis < window.size() && !isInside; ++axis) {
        tile = cutAt(cutAt(tile, axis, window[axis].lo, 1), axis, window[axis].hi, -1);
    }
    QPolygonF polygon;
    for (const auto& [across, up] : tile) {
        polygon << canvas.toPixel(across, up);
    }
    return polygon;
}

// Pieces that share an edge are outlined as one shape.
void paintMerged(const Canvas& canvas, const std::vector<QPolygonF>& polygons, const Look& look) {
    constexpr std::size_t kMostMerged = 300;
    QPainterPath merged;
    merged.setFillRule(Qt::WindingFill);
    for (const QPolygonF& polygon : polygons) {
        if (polygons.size() > 1 && polygons.size() <= kMostMerged && areaOf(polygon) > 4) {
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

} // namespace

void paintRegions(const Canvas& canvas, const Regions& regions, double pivot, const Look& look) {
    constexpr std::size_t kMostDrawn = 5000;
    std::vector<QPolygonF> polygons;
    for (std::size_t i = 0; i < regions.size(); i += regions.size() / kMostDrawn + 1) {
        QPolygonF& polygon = polygons.emplace_back();
        for (const Line& point :
             regions[i].roughPolygon(pivot, beyond(canvas.x().visible()), beyond(canvas.y().visible()))) {
            const QPointF pixel = canvas.toPixel(point.slope, point.intercept);
            if (polygon.isEmpty() || (pixel - polygon.back()).manhattanLength() > 0.05) {
                polygon << pixel;
            }
        }
    }
    paintMerged(canvas, polygons, look);
}

void paintTiles(const Canvas& canvas, const std::vector<Tile>& tiles, double pivot, const Look& look) {
    constexpr double kSpeck = 3;
    constexpr double kMargin = 3;
    std::vector<QPolygonF> polygons;
    for (const Tile& tile : tiles) {
        if (QPolygonF polygon = pixelsOf(canvas, tile, pivot); !polygon.isEmpty()) {
            polygons.push_back(std::move(polygon));
        }
    }
    if (polygons.size() == 1) {
        canvas.shape(polygons.front(), look);
        return;
    }
    const QRectF& area = canvas.area();
    const std::vector<QPolygonF> outlines =
        outlinesOfUnion(polygons, area.adjusted(-kMargin, -kMargin, kMargin, kMargin));
    QPainterPath inside;
    for (QPolygonF outline : outlines) {
        for (QPointF& point : outline) {
            point = {std::clamp(point.x(), area.left(), area.right()),
                     std::clamp(point.y(), area.top(), area.bottom())};
        }
        inside.addPolygon(outline);
        inside.closeSubpath();
    }
    canvas.painter().fillPath(inside, look.brush);
    for (const QPolygonF& outline : outlines) {
        // A tiny piece must be seen, and a tiny hole must not be taken for one.
        const QRectF box = outline.boundingRect();
        if (box.width() >= kSpeck || box.height() >= kSpeck || !isHole(outline)) {
            canvas.shape(outline, {look.pen, {}});
        }
    }
}

} // namespace hullfit
