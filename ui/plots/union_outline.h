// The outline of thousands of overlapping polygons. Exact clipping would take seconds, so they are drawn on a fine
// grid, whose edges are then followed.
#pragma once

#include <QPolygonF>

#include <vector>

namespace hullfit {

/// The closed outlines of the union within `area`, true to about half a pixel. No polygon is too thin to count.
std::vector<QPolygonF> outlinesOfUnion(const std::vector<QPolygonF>& polygons, const QRectF& area);

/// Holes run the other way round.
bool isHole(const QPolygonF& outline);

} // namespace hullfit
