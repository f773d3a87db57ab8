#include "core/engines/line/crude_set.h"

#include "core/engines/line/slope_sweep.h"

#include <algorithm>
#include <map>

namespace hullfit {
namespace {

// Keeps memory within about 100 MB when nearly every pair of rows gives a line that ties.
constexpr std::size_t kMostPieces = 100'000;

// Per row: in how many of the ways of missing rows it is missed.
struct Tally {
    std::vector<std::uint64_t> missedWays;
    std::vector<bool> isDoubtful;
    std::uint64_t ways = 0;
};

// Whether `piece`, which has the slope of `section` at one end, holds all of that section.
bool holdsSection(const Region& piece, const Region& section) {
    return piece.corners == section.corners && std::ranges::all_of(kSides, [&](Side side) {
               const std::vector<Corner>& outer = piece.chains[side];
               const std::vector<Corner>& inner = section.chains[side];
               return outer.empty() ||
                      (!inner.empty() &&
                       signOf(side) * piece.corners->compareHeight(outer[0], inner[0], section.lowest) >= 0);
           });
}

// Pieces come by rising slope. Drops each section of one slope that is only the edge of a neighbouring piece.
void dropSharedEdges(Regions& pieces) {
    const auto isSection = [&pieces](std::size_t i) { return pieces[i].lowest == pieces[i].highest; };
    std::vector<bool> isEdge(pieces.size());
    for (std::size_t first = 0, end = 0; first < pieces.size(); first = std::max(end, first + 1)) {
        const Slope& slope = pieces[first].lowest;
        end = first;
        while (end < pieces.size() && isSection(end) && pieces[end].lowest == slope) {
            ++end;
        }
        const auto markEdgesOf = [&](const Region& piece) {
            for (std::size_t section = first; section < end; ++section) {
                isEdge[section] = isEdge[section] || holdsSection(piece, pieces[section]);
            }
        };
        for (std::size_t i = first; end > first && i > 0 && pieces[i - 1].highest == slope; --i) {
            markEdgesOf(pieces[i - 1]);
        }
        for (std::size_t i = end; end > first && i < pieces.size() && pieces[i].lowest == slope; ++i) {
            markEdgesOf(pieces[i]);
        }
    }
    Regions kept;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (!isEdge[i]) {
            kept.push_back(std::move(pieces[i]));
        }
    }
    pieces = std::move(kept);
}

// Whether the boundary stays convex where `left` ends and `right` begins.
bool continues(const Region& left, const Region& right) {
    return left.corners == right.corners && std::ranges::all_of(kSides, [&](Side side) {
               const std::vector<Corner>& before = left.chains[side];
               const std::vector<Corner>& after = right.chains[side];
               if (before.empty() || after.empty()) {
                   return before.empty() && after.empty();
               }
               return left.corners->compareHeight(before.back(), after[0], right.lowest) == 0 &&
                      signOf(side) * left.corners->compareX(after[0], before.back()) >= 0;
           });
}

// Joins the trapezoids, which come by rising slope, into as few convex regions as it readily can.
Regions joinPieces(Regions pieces) {
    dropSharedEdges(pieces);
    Regions joined;
    std::multimap<Slope, std::size_t> byEnd;
    for (Region& piece : pieces) {
        const bool isSection = piece.lowest == piece.highest;
        const auto [first, last] = byEnd.equal_range(piece.lowest);
        const auto match =
            std::find_if(first, last, [&](const auto& end) { return continues(joined[end.second], piece); });
        std::size_t index = joined.size();
        if (isSection || match == last) {
            joined.push_back(std::move(piece));
        } else {
            index = match->second;
            byEnd.erase(match);
            joined[index].highest = piece.highest;
            for (const Side side : kSides) {
                std::vector<Corner>& chain = joined[index].chains[side];
                if (!chain.empty() && piece.corners->compareX(piece.chains[side][0], chain.back()) != 0) {
                    chain.push_back(piece.chains[side][0]);
                }
            }
        }
        if (!isSection) {
            byEnd.emplace(joined[index].highest, index);
        }
    }
    return joined;
}

class PieceCollector final : public SweepVisitor {
public:
    PieceCollector(std::shared_ptr<const Corners> corners, Misses limit, Tally& tally)
        : corners_(std::move(corners)), centred_(corners_->centred()), limit_(limit), tally_(&tally) {}

    /// What the sweep runs on. The pieces are made of the corners as they were given.
    const Corners& centred() const { return centred_; }

    Misses limit() const override { return limit_; }
    bool isFull() const override { return pieces_.size() >= kMostPieces; }

    std::uint64_t finished(const SlopeCell& cell, const Ladder& ladder) override {
        const std::uint64_t ways = collectPieces(cell, ladder);
        if (ways > 0) {
            tallyLadder(ladder, ways);
        }
        return ways;
    }

    std::uint64_t unfinished(const SlopeCell& cell, std::span<const CornerId> open, Misses missed) override {
        isComplete_ = false;
        const CellSieve::Gate gate = CellSieve::enclose(centred_, cell, open, limit_ - missed);
        if (gate.y.isEmpty()) {
            return 0;
        }
        for (const CornerId id : open) {
            tally_->isDoubtful[rowOf(id)] = true;
        }
        pieces_.push_back(regionThrough(cell, gate));
        ++tally_->ways;
        return 1;
    }

    void missedThroughout(std::span<const CornerId> ids, std::uint64_t ways) override {
        for (const CornerId id : ids) {
            tally_->missedWays[rowOf(id)] += ways;
        }
    }

    bool isComplete() const { return isComplete_; }
    Regions takeRegions() { return joinPieces(std::move(pieces_)); }

private:
    Region regionThrough(const SlopeCell& cell, const CellSieve::Gate& gate) const {
        const DecimalPoint& origin = centred_.origin();
        Problem one;
        one.x = Readings::of({{origin.x + Decimal::exactly(gate.x), {}, {}}});
        one.y = Readings::of(
            {Reading::between(origin.y + Decimal::exactly(gate.y.lo), origin.y + Decimal::exactly(gate.y.hi))});
        Region region{std::make_shared<const Corners>(one, SetKind::United, Branch::Any), cell.lo, cell.hi, {}};
        for (const Side side : kSides) {
            if (region.corners->demand(cornerId(0, side)) == Demand::Finite) {
                region.chains[side].push_back(region.corners->at(cornerId(0, side)));
            }
        }
        return region;
    }

    // A rung has no more misses than the gaps beside it, so each stretch within the limit starts and ends on one.
    std::uint64_t collectPieces(const SlopeCell& cell, const Ladder& ladder) {
        const Region unbounded{corners_, cell.lo, cell.hi, {}};
        bool isInside = ladder.missesBelow <= limit_;
        std::uint64_t ways = isInside ? 1 : 0;
        if (isInside) {
            pieces_.push_back(unbounded);
        }
        for (const Ladder::Rung& rung : ladder.rungs) {
            if (rung.missesOn > limit_) {
                continue;
            }
            if (!isInside) {
                pieces_.push_back(unbounded);
                pieces_.back().chains[Side::Floor] = {corners_->at(ladder.corners[rung.first].id)};
            }
            isInside = rung.missesAbove <= limit_;
            ways += isInside ? 2 : 1;
            if (!isInside) {
                pieces_.back().chains[Side::Ceiling] = {corners_->at(ladder.corners[rung.first].id)};
            }
        }
        return ways;
    }

    // A floor is missed by every way below its rung, and a ceiling by every way above.
    void tallyLadder(const Ladder& ladder, std::uint64_t ways) {
        std::uint64_t below = ladder.missesBelow <= limit_ ? 1 : 0;
        for (std::size_t r = 0; r < ladder.rungs.size(); ++r) {
            const Ladder::Rung& rung = ladder.rungs[r];
            const std::uint64_t on = rung.missesOn <= limit_ ? 1 : 0;
            const std::size_t end = r + 1 < ladder.rungs.size() ? ladder.rungs[r + 1].first : ladder.corners.size();
            for (std::size_t i = rung.first; i < end; ++i) {
                const CornerId id = ladder.corners[i].id;
                tally_->missedWays[rowOf(id)] += sideOf(id) == Side::Floor ? below : ways - below - on;
            }
            below += on + (rung.missesAbove <= limit_ ? 1 : 0);
        }
        tally_->ways += ways;
    }

    std::shared_ptr<const Corners> corners_;
    Corners centred_;
    Misses limit_;
    Tally* tally_;
    Regions pieces_;
    bool isComplete_ = true;
};

} // namespace

CrudeSet findCrudeSet(const Problem& problem, Row allowedMisses, const RunControl& control) {
    const std::size_t withPrior = std::size_t{problem.size()} + 1;
    Tally tally{.missedWays = std::vector<std::uint64_t>(withPrior), .isDoubtful = std::vector<bool>(withPrior)};
    CrudeSet set;
    for (const auto& corners : Corners::branchesOf(problem, SetKind::United)) {
        PieceCollector collector(corners, std::min(allowedMisses, problem.size()), tally);
        SlopeSweep(collector.centred(), collector, control, 1, {0.5, 1}).visitAll();
        set.isComplete &= collector.isComplete();
        std::ranges::move(collector.takeRegions(), std::back_inserter(set.regions));
    }
    for (Row row = 0; row < problem.size() && tally.ways > 0; ++row) {
        if (tally.missedWays[row] == tally.ways) {
            set.certain.push_back(row);
        }
        if (tally.missedWays[row] > 0 || tally.isDoubtful[row]) {
            set.possible.push_back(row);
        }
    }
    return set;
}

} // namespace hullfit
