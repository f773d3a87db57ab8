#include "core/problem/region.h"

#include "core/numerics/polygon.h"

#include <algorithm>
#include <ranges>

namespace hullfit {
namespace {

// The corridor's edge on one side, exactly.
Rational edgeAt(const Region& region, Side side, const Decimal& x) {
    const std::vector<Corner>& chain = region.chains[side];
    if (chain.empty()) {
        return Rational::infinity(signOf(side));
    }
    const auto next = std::ranges::partition_point(chain, [&](const Corner& corner) {
        return (region.corners->exact(corner.id).x - x).sign() * signOf(side) <= 0;
    });
    const Corner& anchor = next == chain.begin() ? *next : *(next - 1);
    Slope slope = region.lowest;
    if (next != chain.begin()) {
        slope = next == chain.end() ? region.highest : region.corners->slopeThrough(anchor, *next);
    }
    const DecimalPoint point = region.corners->exact(anchor.id);
    return Rational(point.y) + slope.exact() * Rational(x - point.x);
}

double roughSlope(const Corner& from, const Corner& to) {
    return (to.y - from.y) / (to.x - from.x);
}

double roughEdgeAt(const Region& region, Side side, double x) {
    const std::vector<Corner>& chain = region.chains[side];
    if (chain.empty()) {
        return signOf(side) * kInfinity;
    }
    const auto next = std::ranges::partition_point(
        chain, [&](const Corner& corner) { return (corner.x - x) * signOf(side) <= 0; });
    const Corner& anchor = next == chain.begin() ? *next : *(next - 1);
    double slope = region.lowest.rough();
    if (next != chain.begin()) {
        slope = next == chain.end() ? region.highest.rough() : roughSlope(anchor, *next);
    }
    return x == anchor.x ? anchor.y : anchor.y + slope * (x - anchor.x);
}

// A vertex kept exact, so that two which round alike are still told apart.
struct Vertex {
    Slope slope;
    Decimal interceptTimesRun;

    Vertex(const Slope& through, const DecimalPoint& point)
        : slope(through), interceptTimesRun(point.y * through.run() - point.x * through.rise()) {}

    bool operator==(const Vertex& other) const {
        return slope == other.slope &&
               interceptTimesRun * other.slope.run() == other.interceptTimesRun * slope.run();
    }
    Line rounded() const {
        return {slope.exact().toDouble(), Rational::quotient(interceptTimesRun, slope.run()).toDouble()};
    }
};

// The vertices along one chain, by rising slope.
std::vector<Vertex> verticesOf(const Region& region, Side side) {
    const std::vector<Corner>& chain = region.chains[side];
    std::vector<Vertex> vertices;
    if (chain.empty()) {
        return vertices;
    }
    const Corners& corners = *region.corners;
    if (!region.lowest.isVertical()) {
        vertices.emplace_back(region.lowest, corners.exact(chain.front().id));
    }
    for (std::size_t i = 1; i < chain.size(); ++i) {
        vertices.emplace_back(corners.slopeThrough(chain[i - 1], chain[i]), corners.exact(chain[i].id));
    }
    if (!region.highest.isVertical()) {
        vertices.emplace_back(region.highest, corners.exact(chain.back().id));
    }
    if (vertices.empty()) {
        vertices.emplace_back(Slope(), corners.exact(chain.front().id));
    }
    return vertices;
}

std::vector<Line> raysOf(const Region& region) {
    std::vector<Line> rays;
    const auto add = [&rays](Line ray) {
        if (std::ranges::find(rays, ray) == rays.end()) {
            rays.push_back(ray);
        }
    };
    for (const Side side : kSides) {
        const std::vector<Corner>& chain = region.chains[side];
        const auto xOf = [&](const Corner& corner) { return region.corners->exact(corner.id).x.toDouble(); };
        if (chain.empty()) {
            add({0, static_cast<double>(signOf(side))});
            continue;
        }
        if (region.lowest.isVertical()) {
            add({-1, xOf(chain.front())});
        }
        if (region.highest.isVertical()) {
            add({1, -xOf(chain.back())});
        }
    }
    if (region.chains[Side::Ceiling].empty() && region.chains[Side::Floor].empty()) {
        for (const Slope* end : {&region.lowest, &region.highest}) {
            if (end->isVertical()) {
                add({static_cast<double>(end->sign()), 0});
            }
        }
    }
    return rays;
}

// One chain's edge between two finite slopes, as slopes against values at the pivot.
std::vector<Line> roughEdge(const std::vector<Corner>& chain, double pivot, Interval slopes) {
    std::vector<Line> edge;
    for (std::size_t i = 0; i < chain.size(); ++i) {
        const auto add = [&](double slope) { edge.push_back({slope, chain[i].y + slope * (pivot - chain[i].x)}); };
        const double until = i + 1 < chain.size() ? roughSlope(chain[i], chain[i + 1]) : kInfinity;
        if (!(until >= slopes.lo)) {
            continue;
        }
        if (edge.empty()) {
            add(slopes.lo);
        }
        add(std::min(until, slopes.hi));
        if (until >= slopes.hi) {
            break;
        }
    }
    return edge;
}

// The middle of a range; its finite end or zero if it has none. A simple fraction nearby is preferred, so that the
// last sliver of a set that is shrinking to a round answer gives that answer.
Rational middleOf(const Range& range) {
    constexpr double kSliver = 1e-8;
    if (!range.isBounded()) {
        return simplestIn(range);
    }
    const Rational middle = (range.lo + range.hi) * Rational(0.5);
    const bool isSliver = (range.hi - range.lo).toDouble() <= kSliver * std::abs(middle.toDouble());
    return isSliver ? simplestIn(range) : middle;
}

} // namespace

Range Region::valuesAt(const Decimal& x) const {
    return {edgeAt(*this, Side::Floor, x), edgeAt(*this, Side::Ceiling, x)};
}

Range Region::interceptsAt(const Rational& slope) const {
    Range intercepts = Range::whole();
    for (const Side side : kSides) {
        for (const Corner& corner : chains[side]) {
            const DecimalPoint point = corners->exact(corner.id);
            const Rational limit = Rational(point.y) - slope * Rational(point.x);
            if (side == Side::Ceiling) {
                intercepts.hi = std::min(intercepts.hi, limit);
            } else {
                intercepts.lo = std::max(intercepts.lo, limit);
            }
        }
    }
    return intercepts;
}

Outline Region::outline() const {
    std::vector<Vertex> ring = verticesOf(*this, Side::Floor);
    const std::vector<Vertex> top = verticesOf(*this, Side::Ceiling);
    ring.insert(ring.end(), top.rbegin(), top.rend());
    if (ring.empty()) {
        for (const Slope* end : {&lowest, &highest}) {
            if (!end->isVertical()) {
                ring.emplace_back(*end, DecimalPoint{});
            }
        }
    }
    if (ring.empty()) {
        ring.emplace_back(Slope(), DecimalPoint{});
    }
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    Outline result{.vertices = {}, .rays = raysOf(*this)};
    std::ranges::transform(ring, std::back_inserter(result.vertices), &Vertex::rounded);
    return result;
}

Interval Region::roughValuesAt(double x) const {
    const double floor = roughEdgeAt(*this, Side::Floor, x);
    const double ceiling = roughEdgeAt(*this, Side::Ceiling, x);
    return {std::min(floor, ceiling), std::max(floor, ceiling)};
}

std::vector<Line> Region::roughPolygon(double pivot, Interval slopeWindow, Interval valueWindow) const {
    const Interval visible = intersect(slopeWindow, {std::min(lowest.rough(), highest.rough()), highest.rough()});
    if (visible.isEmpty()) {
        return {};
    }
    BySide<std::vector<Line>> edges;
    Interval reach = valueWindow;
    for (const Side side : kSides) {
        edges[side] = roughEdge(chains[side], pivot, visible);
        for (const Line& point : edges[side]) {
            reach = hull(reach, Interval::point(point.intercept));
        }
    }
    for (const Side side : kSides) {
        if (edges[side].empty()) {
            const double beyond = side == Side::Ceiling ? reach.hi : reach.lo;
            edges[side] = {{visible.lo, beyond}, {visible.hi, beyond}};
        }
    }
    std::vector<Line> polygon = std::move(edges[Side::Floor]);
    polygon.insert(polygon.end(), edges[Side::Ceiling].rbegin(), edges[Side::Ceiling].rend());
    polygon = clipPolygon(polygon, [&](const Line& point) { return point.intercept - valueWindow.lo; });
    return clipPolygon(polygon, [&](const Line& point) { return valueWindow.hi - point.intercept; });
}

Line middleLine(const Regions& regions) {
    const Region& region = regions.back();
    Rational slope = middleOf(region.slopes());
    if (slope.sign() == 0 && region.corners->excludesZeroSlope()) {
        const Range slopes = region.slopes();
        slope = middleOf(intersect(slopes, {Rational(-1.0), Rational(1.0)}));
    }
    return {slope.toDouble(), middleOf(region.interceptsAt(slope)).toDouble()};
}

Range slopesOf(const Regions& regions) {
    if (regions.empty()) {
        return {};
    }
    return {std::ranges::min_element(regions, {}, &Region::lowest)->lowest.exact(),
            std::ranges::max_element(regions, {}, &Region::highest)->highest.exact()};
}

Range valuesAt(const Regions& regions, const Decimal& x) {
    Range values;
    for (const Region& region : regions) {
        values = hull(values, region.valuesAt(x));
    }
    return values;
}

Interval roughValuesAt(const Regions& regions, double x) {
    Interval values = Interval::empty();
    for (const Region& region : regions) {
        values = hull(values, region.roughValuesAt(x));
    }
    return values;
}

} // namespace hullfit
