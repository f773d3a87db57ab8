#include "core/engines/line/line_constraints.h"

#include "core/engines/line/line_engine.h"
#include "core/engines/line/region_builder.h"

#include <algorithm>

namespace hullfit {
namespace {

constexpr double kFarOut = 1e70;

Decimal shortDecimalNear(double value, double spread) {
    if (!std::isfinite(value)) {
        return {};
    }
    if (!std::isnormal(spread)) {
        return Decimal::shortest(value);
    }
    return Decimal::roundedAt(value, static_cast<int>(std::floor(std::log10(spread))) - 2).trimmed();
}

double sizeOf(const Readings& readings) {
    const Readings::Summary summary = readings.summary();
    const double size = std::max({std::abs(summary.centres.lo), std::abs(summary.centres.hi), summary.widest});
    return std::isnormal(size) ? size : 1;
}

// A corner turned, if it is a floor, so that it reads slope·x + value <= y with the value turned too.
struct Ceiling {
    Interval x;
    double y;
    double yLow;

    explicit Ceiling(const Corner& corner)
        : x(Interval::around(signOf(sideOf(corner.id)) * corner.x, corner.xError)),
          y(Interval::around(signOf(sideOf(corner.id)) * corner.y, corner.yError).hi),
          yLow(Interval::around(signOf(sideOf(corner.id)) * corner.y, corner.yError).lo) {}
};

Interval turned(Interval value, Side side) {
    return side == Side::Ceiling ? value : -value;
}

// Narrows both under slope·x + value <= y. Returns false if nothing is left.
bool contractUnder(Interval x, double y, Interval& slope, Interval& value) {
    const Interval rise = slope * x;
    if (y == kInfinity) {
        return true;
    }
    value.hi = std::min(value.hi, rounded::addUp(y, -rise.lo));
    if (value.isEmpty()) {
        return false;
    }
    const double room = rounded::addUp(y, -value.lo);
    if (rise.hi > room && !x.contains(0)) {
        slope = intersect(slope, Interval{-kInfinity, room} / x);
    }
    return !slope.isEmpty();
}

} // namespace

Decimal centreOfData(const Problem& problem) {
    constexpr Row kSample = 4096;
    const Interval extent = problem.x.summary().centres;
    if (extent.isEmpty()) {
        return {};
    }
    // A row's grip on the line falls with its height, and with its width times a typical slope.
    const double yUnit = std::max(problem.y.summary().centres.width(), problem.y.summary().widest);
    double weights = 0;
    double moment = 0;
    for (Row row = 0; row < problem.size(); row += problem.size() / kSample + 1) {
        const RoughReading x = problem.x.rough(row);
        const RoughReading y = problem.y.rough(row);
        const double looseness = (y.minus + y.plus) / yUnit + (x.minus + x.plus) / extent.width() + 1e-9;
        if (std::isfinite(looseness)) {
            weights += 1 / (looseness * looseness);
            moment += (x.centre - extent.middle()) / (looseness * looseness);
        }
    }
    return shortDecimalNear(extent.middle() + (weights > 0 ? moment / weights : 0), extent.width());
}

CentredProblem::CentredProblem(Problem asGiven, Decimal centre)
    : original(std::move(asGiven)), xOrigin(std::move(centre)),
      yOrigin(shortDecimalNear(original.y.summary().centres.middle(), original.y.summary().centres.width())),
      problem(original),
      intercept(Range::of({original.priors[kIntercept].lo - yOrigin, original.priors[kIntercept].hi - yOrigin})) {
    problem.x = original.x.shifted(xOrigin);
    problem.y = original.y.shifted(yOrigin);
    problem.priors[kIntercept] = {};
}

LineConstraints::LineConstraints(const CentredProblem& centred, SetKind kind, const std::vector<Decimal>& predictAt)
    : centred_(&centred), kind_(kind) {
    for (auto& corners : Corners::branchesOf(centred.problem, kind)) {
        if (std::optional<Region> region = outerRegion(*corners)) {
            branches_.push_back(std::move(corners));
            outerRegions_.push_back(std::move(*region));
        }
    }
    std::vector<Decimal> xs{centred.xOrigin, centred.xOrigin, Decimal()};
    xs.insert(xs.end(), predictAt.begin(), predictAt.end());
    for (const Decimal& x : xs) {
        pivots_.push_back({x - centred.xOrigin, Rational(x - centred.xOrigin), enclose(x - centred.xOrigin)});
    }
}

std::vector<Coordinate> LineConstraints::coordinates() const {
    constexpr double kNoise = 0x1p-40;
    const double xSize = sizeOf(centred_->problem.x);
    const double ySize = sizeOf(centred_->problem.y);
    const double slopeUnit = std::clamp(ySize / xSize, 1e-300, 1e300);
    std::vector<Coordinate> all{{.isDivisible = true, .unit = slopeUnit, .resolution = kNoise * slopeUnit}};
    for (std::size_t i = kAtCentre; i < pivots_.size(); ++i) {
        const double unit = std::min(ySize + slopeUnit * std::abs(pivots_[i].enclosure.hi), 1e300);
        all.push_back({.isDivisible = false, .unit = unit, .resolution = kNoise * unit});
    }
    return all;
}

// As in Gutowski's equations (19) to (21), but from the outermost corners alone: they bound the slope if any do.
// Returns nothing if they already contradict each other.
std::optional<Region> LineConstraints::outerRegion(const Corners& corners) const {
    const auto original = std::make_shared<const Corners>(centred_->original, kind_, corners.branch());
    RegionBuilder builder(original);
    for (const Side side : kSides) {
        std::array<std::optional<Corner>, 2> outermost;
        for (Row row = 0; row < original->priorRow(); ++row) {
            if (original->demand(cornerId(row, side)) != Demand::Finite) {
                builder.add(cornerId(row, side));
                continue;
            }
            const Corner corner = original->at(cornerId(row, side));
            int outward = -1;
            for (std::optional<Corner>& best : outermost) {
                const int order = best ? outward * original->compareX(corner, *best) : 1;
                if (order > 0 || (order == 0 && best && signOf(side) * original->compareY(corner, *best) < 0)) {
                    best = corner;
                }
                outward = 1;
            }
        }
        for (const std::optional<Corner>& corner : outermost) {
            if (corner) {
                builder.add(corner->id);
            }
        }
    }
    return builder.tighten() ? std::optional(builder.region()) : std::nullopt;
}

Box LineConstraints::boxAround(const Region& region) const {
    Box box{region.slopes().enclosure()};
    const Rational origin(centred_->yOrigin);
    for (std::size_t i = kAtCentre; i < pivots_.size(); ++i) {
        const Range values = region.valuesAt(pivots_[i].x + centred_->xOrigin);
        box.push_back(Range{values.lo - origin, values.hi - origin}.enclosure());
    }
    return box;
}

std::vector<Slice> LineConstraints::start() const {
    std::vector<Slice> slices;
    for (std::size_t branch = 0; branch < branches_.size(); ++branch) {
        const Corners& corners = *branches_[branch];
        std::vector<CornerId> open;
        for (CornerId id = 0; id < cornerId(corners.priorRow(), Side::Ceiling); ++id) {
            if (corners.demand(id) == Demand::Finite) {
                open.push_back(id);
            }
        }
        slices.push_back({boxAround(outerRegions_[branch]), static_cast<int>(branch),
                          std::make_shared<const std::vector<CornerId>>(std::move(open))});
    }
    return slices;
}

bool LineConstraints::contract(Slice& slice) const {
    if (!contractByPivots(slice.box) || !contractByCorners(slice)) {
        return false;
    }
    const bool onlyZero = slice.box[kSlopeAxis] == Interval::point(0);
    return contractByPivots(slice.box) &&
           !(onlyZero && branches_[static_cast<std::size_t>(slice.branch)]->excludesZeroSlope());
}

// The value at each pivot is the value at the centre plus slope × pivot.
bool LineConstraints::contractByPivots(Box& box) const {
    for (std::size_t i = kInterceptAxis; i < box.size(); ++i) {
        const Interval pivot = pivots_[i].enclosure;
        box[i] = intersect(box[i], box[kAtCentre] + box[kSlopeAxis] * pivot);
        box[kAtCentre] = intersect(box[kAtCentre], box[i] - box[kSlopeAxis] * pivot);
        if (!pivot.contains(0)) {
            box[kSlopeAxis] = intersect(box[kSlopeAxis], (box[i] - box[kAtCentre]) / pivot);
        }
    }
    return std::ranges::none_of(box, &Interval::isEmpty);
}

// Each corner also bounds the value at every pivot directly. That settles at once a face that a whole edge lies on.
bool LineConstraints::contractByCorners(Slice& slice) const {
    constexpr std::size_t kFewCorners = 64;
    const Corners& corners = *branches_[static_cast<std::size_t>(slice.branch)];
    Box& box = slice.box;
    const std::size_t pivots = slice.open->size() <= kFewCorners ? box.size() : kInterceptAxis;
    std::vector<CornerId> stillOpen;
    for (const CornerId id : *slice.open) {
        const Side side = sideOf(id);
        const Ceiling ceiling(corners.at(id));
        if ((box[kSlopeAxis] * ceiling.x + turned(box[kAtCentre], side)).hi <= ceiling.yLow) {
            continue;
        }
        stillOpen.push_back(id);
        for (std::size_t i = kAtCentre; i < pivots; ++i) {
            Interval value = turned(box[i], side);
            Interval lever = ceiling.x - turned(pivots_[i].enclosure, side);
            if (lever.contains(0) && !box[kSlopeAxis].isBounded()) {
                lever = turned(enclose(corners.exact(id).x - pivots_[i].x), side);
            }
            if (!contractUnder(lever, ceiling.y, box[kSlopeAxis], value)) {
                return false;
            }
            box[i] = turned(value, side);
        }
    }
    if (stillOpen.size() < slice.open->size()) {
        slice.open = std::make_shared<const std::vector<CornerId>>(std::move(stillOpen));
    }
    return true;
}

// Exactly the solutions of the slice with this slope. Doubles pick out the few corners that can bind.
Range LineConstraints::valuesAtCentre(const Slice& slice, const Rational& slope) const {
    const Corners& corners = *branches_[static_cast<std::size_t>(slice.branch)];
    const Interval roughSlope = Range{slope, slope}.enclosure();
    const auto roomUnder = [&](CornerId id) {
        const Ceiling ceiling(corners.at(id));
        return Interval{ceiling.yLow, ceiling.y} - roughSlope * ceiling.x;
    };
    BySide<double> tightest{{slice.box[kAtCentre].hi, -slice.box[kAtCentre].lo}};
    for (const CornerId id : *slice.open) {
        tightest[sideOf(id)] = std::min(tightest[sideOf(id)], roomUnder(id).hi);
        if (tightest[Side::Ceiling] < -tightest[Side::Floor]) {
            return {};
        }
    }
    const Rational toIntercept = slope * pivots_[kInterceptAxis].exact;
    Range values = intersect(Range::of(slice.box[kAtCentre]),
                             {centred_->intercept.lo - toIntercept, centred_->intercept.hi - toIntercept});
    for (const CornerId id : *slice.open) {
        if (!values.isEmpty() && roomUnder(id).lo <= tightest[sideOf(id)]) {
            const DecimalPoint point = corners.exact(id);
            const Rational limit = Rational(point.y) - slope * Rational(point.x);
            values =
                intersect(values, sideOf(id) == Side::Ceiling ? Range{values.lo, limit} : Range{limit, values.hi});
        }
    }
    return values;
}

// Simple fractions are tried because a set that is a single point or a vertical segment lies at one.
std::vector<Range> LineConstraints::probe(const Slice& slice) const {
    const Corners& corners = *branches_[static_cast<std::size_t>(slice.branch)];
    const Range slopes =
        intersect(Range::of(slice.box[kSlopeAxis]), outerRegions_[static_cast<std::size_t>(slice.branch)].slopes());
    if (slopes.isEmpty()) {
        return {};
    }
    std::vector<Rational> candidates{simplestIn(slopes)};
    if (slopes.isBounded()) {
        const Rational quarter = (slopes.hi - slopes.lo) * Rational(0.25);
        candidates.insert(candidates.begin(), simplestIn({slopes.lo + quarter, slopes.hi - quarter}));
    }
    // A solution this far out shows the slicer that the face is open.
    for (const Rational* end : {&slopes.lo, &slopes.hi}) {
        if (end->isInfinite()) {
            const Rational unit(coordinates()[kSlopeAxis].unit);
            candidates.push_back(candidates.front() + Rational(end->sign() * kFarOut) * unit);
        }
    }
    std::vector<Range> spans;
    for (const Rational& slope : candidates) {
        const Range values =
            slope.sign() == 0 && corners.excludesZeroSlope() ? Range() : valuesAtCentre(slice, slope);
        if (values.isEmpty()) {
            continue;
        }
        spans.resize(pivots_.size());
        spans[kSlopeAxis] = hull(spans[kSlopeAxis], {slope, slope});
        for (std::size_t i = kAtCentre; i < pivots_.size(); ++i) {
            const Rational rise = slope * pivots_[i].exact;
            spans[i] = hull(spans[i], {values.lo + rise, values.hi + rise});
        }
    }
    return spans;
}

} // namespace hullfit
