// Cutting planes. A frame so large that it holds every crossing of two borders is cut down, in whole numbers, until
// no vertex breaks the order of the signals. What still touches the frame then is unbounded.
#include "core/plan/location.h"

#include "core/numerics/polygon.h"
#include "core/plan/sensor_order.h"

#include <list>
#include <map>

namespace hullfit {
namespace locating {
namespace {

using Place = std::array<double, 2>;

// Anticlockwise, the second side follows the first.
GridPoint crossingOf(const HalfPlane& first, const HalfPlane& second) {
    return {first.c * second.b - first.b * second.c, first.a * second.c - first.c * second.a,
            first.a * second.b - first.b * second.a};
}

// A convex polygon with an inside. A cut costs only as much as it removes.
class Cell {
public:
    struct Edge {
        HalfPlane side;
        GridPoint start;
        bool isStartChecked = false;
    };
    using Position = std::list<Edge>::iterator;

    explicit Cell(const mpz_class& reach) {
        const std::array<HalfPlane, 4> frame{
            {{1, 0, reach, {}}, {0, 1, reach, {}}, {-1, 0, reach, {}}, {0, -1, reach, {}}}};
        for (std::size_t i = 0; i < frame.size(); ++i) {
            edges_.push_back({frame[i], crossingOf(frame[(i + 3) % 4], frame[i])});
        }
    }

    Position first() { return edges_.begin(); }
    std::size_t size() const { return edges_.size(); }
    Position after(Position edge) { return ++edge == edges_.end() ? edges_.begin() : edge; }
    Position before(Position edge) { return std::prev(edge == edges_.begin() ? edges_.end() : edge); }

    /// The start of `outside` is strictly beyond `side`. Returns the new edge; or nothing, and leaves the cell as
    /// it is, if no inside would be left.
    std::optional<Position> cut(Position outside, const HalfPlane& side) {
        const auto isLost = [&side](Position edge) { return side.excessAt(edge->start) >= 0; };
        auto leaving = before(outside);
        for (; isLost(leaving); leaving = before(leaving)) {
            if (leaving == outside) {
                return std::nullopt;
            }
        }
        auto entering = after(leaving);
        while (isLost(after(entering))) {
            const auto lost = std::exchange(entering, after(entering));
            edges_.erase(lost);
        }
        entering->start = crossingOf(side, entering->side);
        entering->isStartChecked = false;
        return edges_.insert(entering, {side, crossingOf(leaving->side, side)});
    }

    /// For a side that leaves no inside: it and the edges at the vertex that comes nearest to it.
    std::vector<Pair> conflictWith(const HalfPlane& side) {
        const auto nearest = std::ranges::min_element(edges_, [&side](const Edge& left, const Edge& right) {
            return side.excessAt(left.start) * right.start.w < side.excessAt(right.start) * left.start.w;
        });
        std::vector<const HalfPlane*> sides{&before(nearest)->side, &nearest->side};
        const auto parallel = std::ranges::find_if(
            sides, [&side](const HalfPlane* other) { return crossingOf(side, *other).w == 0; });
        if (parallel != sides.end()) {
            sides = {*parallel};
        }
        sides.push_back(&side);
        std::vector<Pair> pairs;
        for (const HalfPlane* one : sides) {
            if (one->pair) {
                pairs.push_back(*one->pair);
            }
        }
        return pairs;
    }

private:
    std::list<Edge> edges_;
};

// Two sensors at one place have no border, and neither is ever nearer.
std::optional<Pair> orderedPairAtOnePlace(const std::vector<Sensor>& sensors) {
    std::map<std::pair<Decimal, Decimal>, Pair> extremes;
    for (std::size_t i = 0; i < sensors.size(); ++i) {
        auto& [strongest, weakest] = extremes.try_emplace({sensors[i].x, sensors[i].y}, Pair{i, i}).first->second;
        strongest = sensors[i].signal.lo > sensors[strongest].signal.lo ? i : strongest;
        weakest = sensors[i].signal.hi < sensors[weakest].signal.hi ? i : weakest;
        if (sensors[strongest].signal.lo > sensors[weakest].signal.hi) {
            return Pair{strongest, weakest};
        }
    }
    return std::nullopt;
}

Place unitVector(const mpz_class& x, const mpz_class& y) {
    const long bits = std::max(bitsOf(x), bitsOf(y));
    const Place scaled{scaledDown(x, bits), scaledDown(y, bits)};
    const double length = std::hypot(scaled[0], scaled[1]);
    return {scaled[0] / length, scaled[1] / length};
}

void addVertex(Location& location, const std::array<Rational, 2>& place) {
    location.x = hull(location.x, {place[0], place[0]});
    location.y = hull(location.y, {place[1], place[1]});
    location.vertices.push_back({place[0].toDouble(), place[1].toDouble()});
}

void addRay(Location& location, const mpz_class& x, const mpz_class& y) {
    const auto open = [](Range& range, int sign) {
        if (sign != 0) {
            (sign < 0 ? range.lo : range.hi) = Rational::infinity(sign);
        }
    };
    open(location.x, sgn(x));
    open(location.y, sgn(y));
    // Lowest terms, so that equal directions round alike.
    const mpz_class common = gcd(x, y);
    const Place ray = unitVector(x / common, y / common);
    if (std::ranges::find(location.rays, ray) == location.rays.end()) {
        location.rays.push_back(ray);
    }
}

Location regionOf(Cell& cell, const SensorOrder& order, SetStatus status) {
    Location location{.status = status};
    // An unbounded region is traced from where it leaves the frame.
    auto edge = cell.first();
    for (std::size_t i = 0; i < cell.size() && edge->side.pair; ++i) {
        edge = cell.after(edge);
    }
    const HalfPlane* last = nullptr;
    for (std::size_t i = 0; i < cell.size(); ++i, edge = cell.after(edge)) {
        const HalfPlane& side = edge->side;
        if (!side.pair) {
            continue;
        }
        last = &side;
        const std::array<Rational, 2> middle = order.placeOf(order.middleOf(*side.pair));
        location.decisive.push_back(*side.pair);
        location.borders.push_back({{middle[0].toDouble(), middle[1].toDouble()}, unitVector(side.a, side.b)});
        const bool hasStart = cell.before(edge)->side.pair.has_value();
        const bool hasEnd = cell.after(edge)->side.pair.has_value();
        if (hasStart || !hasEnd) {
            addVertex(location, hasStart ? order.placeOf(edge->start) : middle);
        }
        if (!hasStart) {
            addRay(location, side.b, -side.a);
        }
        if (!hasEnd) {
            addRay(location, -side.b, side.a);
        }
    }
    if (last == nullptr) {
        addVertex(location, order.placeOf({0, 0, 1}));
        for (const int sign : {1, -1}) {
            addRay(location, sign, 0);
            addRay(location, 0, sign);
        }
    } else if (location.decisive.size() == 1) {
        addRay(location, -last->a, -last->b);
    }
    return location;
}

} // namespace
} // namespace locating

std::vector<std::array<double, 2>> Location::polygonWithin(Interval across, Interval up) const {
    if (status == SetStatus::Empty) {
        return {};
    }
    Tile polygon{{across.lo, up.lo}, {across.hi, up.lo}, {across.hi, up.hi}, {across.lo, up.hi}};
    for (const Border& border : borders) {
        polygon = clipPolygon(polygon, [&border](const std::array<double, 2>& at) {
            return border.outward[0] * (border.through[0] - at[0]) +
                   border.outward[1] * (border.through[1] - at[1]);
        });
    }
    return polygon;
}

Location locateSource(const std::vector<Sensor>& sensors, const RunControl& control) {
    if (const auto pair = locating::orderedPairAtOnePlace(sensors)) {
        return {.status = SetStatus::Empty, .decisive = {*pair}};
    }
    locating::SensorOrder order(sensors);
    locating::Cell cell(order.reach());
    // The checked vertices are one run that ends just before `edge`, so meeting one again completes the round.
    for (auto edge = cell.first(); !edge->isStartChecked;) {
        if (control.mustStop()) {
            return locating::regionOf(cell, order, SetStatus::Undecided);
        }
        const std::optional<locating::Pair> broken = order.brokenAt(edge->start);
        if (!broken) {
            edge->isStartChecked = true;
            edge = cell.after(edge);
            continue;
        }
        const locating::HalfPlane side = order.halfPlaneOf(*broken);
        const auto added = cell.cut(edge, side);
        if (!added) {
            return {.status = SetStatus::Empty, .decisive = cell.conflictWith(side)};
        }
        edge = *added;
    }
    return locating::regionOf(cell, order, SetStatus::NonEmpty);
}

} // namespace hullfit
