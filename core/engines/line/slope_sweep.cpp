#include "core/engines/line/slope_sweep.h"

#include <algorithm>

namespace hullfit {
namespace {

struct Crossing {
    double slope;
    Corner first;
    Corner second;
};

Crossing crossingOf(const Corner& first, const Corner& second) {
    const double slope = (second.y - first.y) / (second.x - first.x);
    return {std::isnan(slope) ? 0 : slope, first, second};
}

// The median halves the number of crossings, whatever the scale of the slopes.
std::optional<Slope> medianOf(const Corners& corners, std::vector<Crossing>& crossings) {
    if (crossings.empty()) {
        return std::nullopt;
    }
    const auto median = crossings.begin() + std::ssize(crossings) / 2;
    std::ranges::nth_element(crossings, median, {}, &Crossing::slope);
    return corners.slopeThrough(median->first, median->second);
}

} // namespace

SlopeSweep::SlopeSweep(const Corners& corners, SweepVisitor& visitor, const RunControl& control, Row stride,
                       Interval share)
    : corners_(&corners), visitor_(&visitor), control_(&control), share_(share) {
    ids_.reserve(2 * (std::size_t{corners.priorRow()} / stride + 2));
    const auto addRow = [&](Row row) {
        for (const Side side : kSides) {
            if (corners.demand(cornerId(row, side)) == Demand::Finite) {
                ids_.push_back(cornerId(row, side));
            }
        }
    };
    for (Row row = 0; row < corners.priorRow(); row += stride) {
        addRow(row);
    }
    addRow(corners.priorRow());
}

void SlopeSweep::visitSlope(const Slope& slope) {
    if (!slope.isVertical() && corners_->lowestSlope() <= slope && slope <= corners_->highestSlope() &&
        !(slope.sign() == 0 && corners_->excludesZeroSlope())) {
        visit({slope, slope, true}, ids_, 0, share_);
    }
}

void SlopeSweep::visitAll() {
    const SlopeCell all{corners_->lowestSlope(), corners_->highestSlope()};
    visitSlope(all.lo);
    if (all.lo.isVertical() && all.hi.isVertical()) {
        split(all, Slope(), ids_, 0, share_);
    } else if (all.lo < all.hi) {
        visit(all, ids_, 0, share_);
        visitSlope(all.hi);
    }
}

std::uint64_t SlopeSweep::visit(const SlopeCell& cell, std::span<CornerId> ids, Misses missed, Interval share) {
    if (missed > visitor_->limit()) {
        return 0;
    }
    visitor_->attained(cell, missed + sieve_.survey(*corners_, cell, ids));
    const CellSieve::Outcome outcome = sieve_.sift(ids, visitor_->limit() - missed);
    if (outcome.isHopeless) {
        return 0;
    }
    const std::span<CornerId> open = ids.first(outcome.open);
    const std::span<CornerId> newlyMissed = ids.subspan(outcome.open, outcome.missed);
    for (const CornerId id : newlyMissed) {
        missed += weightOf(*corners_, id);
    }
    // Far fewer corners make for a finer histogram, which is cheaper than a split or a sort.
    constexpr std::size_t kWorthSiftingAgain = 24;
    const bool siftAgain = open.size() > kWorthSiftingAgain && open.size() < ids.size() / (cell.isPoint ? 2 : 8);
    const std::uint64_t ways = siftAgain ? visit(cell, open, missed, share) : visitOpen(cell, open, missed, share);
    if (ways > 0) {
        visitor_->missedThroughout(newlyMissed, ways);
    }
    return ways;
}

std::uint64_t SlopeSweep::visitOpen(const SlopeCell& cell, std::span<CornerId> ids, Misses missed, Interval share) {
    if (missed > visitor_->limit()) {
        return 0;
    }
    if (control_->mustStop() || visitor_->isFull()) {
        return visitor_->unfinished(cell, ids, missed);
    }
    std::optional<Slope> crossing = cell.isPoint ? std::nullopt : sampleCrossing(cell, ids);
    if (!crossing) {
        Ladder ladder;
        ladder.corners.reserve(ids.size());
        for (const CornerId id : ids) {
            ladder.corners.push_back(corners_->at(id));
        }
        std::ranges::stable_sort(ladder.corners, [&](const Corner& first, const Corner& second) {
            return compareWithin(cell, first, second) < 0;
        });
        crossing = cell.isPoint ? std::nullopt : findCrossing(cell, ladder.corners);
        if (!crossing) {
            addRungs(cell, ladder, missed);
            return visitor_->finished(cell, ladder);
        }
    }
    return split(cell, *crossing, ids, missed, share);
}

std::uint64_t SlopeSweep::split(const SlopeCell& cell, const Slope& at, std::span<CornerId> ids, Misses missed,
                                Interval share) {
    control_->report({.stage = Stage::Outliers, .fraction = share.lo, .box = {}});
    const SlopeCell point{at, at, true};
    // A single slope gives a sharp count to beat before either side is searched.
    if (visitor_->wantsEarlyCounts()) {
        visit(point, ids, missed, share);
    }
    std::uint64_t ways = visit({cell.lo, at}, ids, missed, {share.lo, share.middle()});
    if (!visitor_->wantsEarlyCounts()) {
        ways += visit(point, ids, missed, share);
    }
    return ways + visit({at, cell.hi}, ids, missed, {share.middle(), share.hi});
}

std::optional<Slope> SlopeSweep::sampleCrossing(const SlopeCell& cell, std::span<const CornerId> ids) {
    constexpr std::size_t kFewCorners = 8;
    const std::size_t wanted = ids.size() > 200 ? 15 : 3;
    std::vector<Crossing> crossings;
    for (std::size_t tries = ids.size() > kFewCorners ? ids.size() : 0; tries > 0 && crossings.size() < wanted;
         --tries) {
        const Corner first = corners_->at(ids[random_() % ids.size()]);
        const Corner second = corners_->at(ids[random_() % ids.size()]);
        if (first.id != second.id &&
            corners_->compareHeight(first, second, cell.lo) * corners_->compareHeight(first, second, cell.hi) < 0) {
            crossings.push_back(crossingOf(first, second));
        }
    }
    return medianOf(*corners_, crossings);
}

// The corners are in order at the cell's low end, so any two out of order at its high end cross inside it. Looking
// both ways finds all the crossings of one corner that runs through many others, and not only its first.
std::optional<Slope> SlopeSweep::findCrossing(const SlopeCell& cell, const std::vector<Corner>& sorted) const {
    std::vector<Crossing> crossings;
    const auto collect = [&](const auto& begin, const auto& end, int direction) {
        for (auto record = begin, corner = begin; corner != end; ++corner) {
            if (corner != record && direction * corners_->compareHeight(*corner, *record, cell.hi) < 0) {
                crossings.push_back(crossingOf(*record, *corner));
            } else {
                record = corner;
            }
        }
    };
    collect(sorted.begin(), sorted.end(), 1);
    if (!crossings.empty()) {
        collect(sorted.rbegin(), sorted.rend(), -1);
    }
    return medianOf(*corners_, crossings);
}

// The order of height just inside the cell's low end.
int SlopeSweep::compareWithin(const SlopeCell& cell, const Corner& first, const Corner& second) const {
    const int order = corners_->compareHeight(first, second, cell.lo);
    return order != 0 || cell.isPoint ? order : corners_->compareHeight(first, second, cell.hi);
}

void SlopeSweep::addRungs(const SlopeCell& cell, Ladder& ladder, Misses missed) const {
    for (const Corner& corner : ladder.corners) {
        missed += sideOf(corner.id) == Side::Floor ? weightOf(*corners_, corner.id) : 0;
    }
    ladder.missesBelow = missed;
    for (std::size_t i = 0; i < ladder.corners.size(); ++i) {
        const Corner& corner = ladder.corners[i];
        if (i == 0 || compareWithin(cell, ladder.corners[i - 1], corner) != 0) {
            ladder.rungs.push_back({.first = i, .missesOn = missed, .missesAbove = missed});
        }
        const Misses weight = weightOf(*corners_, corner.id);
        const bool isFloor = sideOf(corner.id) == Side::Floor;
        missed += isFloor ? -weight : weight;
        ladder.rungs.back().missesOn -= isFloor ? weight : 0;
        ladder.rungs.back().missesAbove = missed;
    }
}

} // namespace hullfit
