// Clipping of convex polygons in doubles, for drawing.
#pragma once

#include <cmath>
#include <vector>

namespace hullfit {

/// Sutherland and Hodgman's clipping: keeps the part where the linear function `room` is not negative. A vertex is
/// anything that unpacks into two doubles.
template <typename Vertex, typename Room>
std::vector<Vertex> clipPolygon(const std::vector<Vertex>& polygon, Room room) {
    std::vector<Vertex> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vertex& from = polygon[i];
        const Vertex& to = polygon[i + 1 < polygon.size() ? i + 1 : 0];
        const double before = room(from);
        const double after = room(to);
        if (before >= 0) {
            kept.push_back(from);
        }
        if ((before > 0 && after < 0) || (before < 0 && after > 0)) {
            const double share = before / (before - after);
            const auto& [fromAcross, fromUp] = from;
            const auto& [toAcross, toUp] = to;
            kept.push_back({std::lerp(fromAcross, toAcross, share), std::lerp(fromUp, toUp, share)});
        }
    }
    return kept;
}

} // namespace hullfit
