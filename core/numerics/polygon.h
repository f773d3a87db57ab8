// Convex polygons in doubles, for drawing.
#pragma once

#include <algorithm>
#include <array>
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

/// Anticlockwise, by Andrew's monotone chain.
inline std::vector<std::array<double, 2>> convexHullOf(std::vector<std::array<double, 2>> points) {
    std::ranges::sort(points);
    std::vector<std::array<double, 2>> chain;
    for (int half = 0; half < 2 && points.size() > 2; ++half) {
        const std::size_t first = chain.size();
        for (const auto& next : points) {
            const auto turnsLeft = [&] {
                const auto& from = chain[chain.size() - 2];
                const auto& to = chain.back();
                return (to[0] - from[0]) * (next[1] - from[1]) > (to[1] - from[1]) * (next[0] - from[0]);
            };
            while (chain.size() >= first + 2 && !turnsLeft()) {
                chain.pop_back();
            }
            chain.push_back(next);
        }
        chain.pop_back();
        std::ranges::reverse(points);
    }
    return chain.empty() ? points : chain;
}

} // namespace hullfit
