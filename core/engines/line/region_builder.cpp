#include "core/engines/line/region_builder.h"

#include <algorithm>
#include <utility>

namespace hullfit {
namespace {

// Chains of more corners than this come from rows in convex position, of which few are redundant.
constexpr std::size_t kLongChains = 1000;

} // namespace

RegionBuilder::RegionBuilder(std::shared_ptr<const Corners> corners)
    : region_{.corners = std::move(corners), .lowest = {}, .highest = {}, .chains = {}} {
    region_.lowest = region_.corners->lowestSlope();
    region_.highest = region_.corners->highestSlope();
    addRow(region_.corners->priorRow());
}

void RegionBuilder::add(CornerId id) {
    switch (region_.corners->demand(id)) {
    case Demand::Finite:
        waiting_[sideOf(id)].push_back(region_.corners->at(id));
        added_.push_back(id);
        break;
    case Demand::Impossible:
        impossibleRow_ = rowOf(id);
        isEmpty_ = true;
        break;
    case Demand::Nothing:
        break;
    }
}

void RegionBuilder::addRow(Row row) {
    for (const Side side : kSides) {
        add(cornerId(row, side));
    }
}

bool RegionBuilder::isWorthTightening() const {
    constexpr std::size_t kFewestWorthwhile = 12;
    const std::size_t waiting = waiting_[Side::Ceiling].size() + waiting_[Side::Floor].size();
    const std::size_t held = region_.chains[Side::Ceiling].size() + region_.chains[Side::Floor].size();
    return isEmpty_ || waiting > kFewestWorthwhile + (held > kLongChains ? 8 : 2) * held;
}

bool RegionBuilder::tighten() {
    if (isEmpty_) {
        return false;
    }
    for (const Side side : kSides) {
        buildChain(side);
    }
    isEmpty_ = !narrowSlopes();
    if (isEmpty_) {
        return false;
    }
    for (const Side side : kSides) {
        trimChain(side);
    }
    return true;
}

// The chain and the waiting corners together, in the chain's order.
std::vector<Corner> RegionBuilder::takeInOrder(Side side) {
    const Corners& corners = *region_.corners;
    const auto before = [&corners, side](const Corner& first, const Corner& second) {
        const int byX = corners.compareX(first, second);
        return signOf(side) * (byX != 0 ? byX : corners.compareY(first, second)) < 0;
    };
    std::vector<Corner> waiting = std::exchange(waiting_[side], {});
    // A merge sort, since rows mostly arrive in sorted runs, which for a floor are the wrong way round.
    if (side == Side::Floor) {
        std::ranges::reverse(waiting);
    }
    if (!std::ranges::is_sorted(waiting, before)) {
        std::ranges::stable_sort(waiting, before);
    }
    const std::vector<Corner> chain = std::exchange(region_.chains[side], {});
    std::vector<Corner> all;
    all.reserve(chain.size() + waiting.size());
    std::ranges::merge(chain, waiting, std::back_inserter(all), before);
    return all;
}

// Andrew's monotone chain.
void RegionBuilder::buildChain(Side side) {
    const Corners& corners = *region_.corners;
    std::vector<Corner> chain = takeInOrder(side);
    std::size_t links = 0;
    for (const Corner corner : chain) {
        if (links > 0 && corners.compareX(chain[links - 1], corner) == 0) {
            continue;
        }
        while (links > 1 && corners.cross(chain[links - 2], chain[links - 1], chain[links - 1], corner) <= 0) {
            --links;
        }
        chain[links++] = corner;
    }
    chain.resize(links);
    if (links < chain.capacity() / 4) {
        chain.shrink_to_fit();
    }
    region_.chains[side] = std::move(chain);
}

// A slope is possible when the ceiling that binds at it is not under the floor that binds at it. Walking both
// chains by rising slope meets every such pair, and each pair bounds the slope on one side.
bool RegionBuilder::narrowSlopes() {
    const Corners& corners = *region_.corners;
    const std::vector<Corner>& ceilings = region_.chains[Side::Ceiling];
    const std::vector<Corner>& floors = region_.chains[Side::Floor];
    struct Chord {
        const Corner* left = nullptr;
        const Corner* right = nullptr;
    };
    const auto keepIfTighter = [&corners](Chord& best, Chord chord, int direction) {
        if (best.left == nullptr ||
            direction * corners.cross(*best.left, *best.right, *chord.left, *chord.right) > 0) {
            best = chord;
        }
    };
    Chord lowest;
    Chord highest;
    for (std::size_t i = 0, j = 0; i < ceilings.size() && j < floors.size();) {
        const int order = corners.compareX(ceilings[i], floors[j]);
        if (order > 0) {
            keepIfTighter(highest, {&floors[j], &ceilings[i]}, -1);
        } else if (order < 0) {
            keepIfTighter(lowest, {&ceilings[i], &floors[j]}, 1);
        } else if (corners.compareY(ceilings[i], floors[j]) < 0) {
            return false;
        }
        const bool ceilingTurnsFirst =
            j + 1 == floors.size() ||
            (i + 1 < ceilings.size() && corners.cross(ceilings[i], ceilings[i + 1], floors[j + 1], floors[j]) > 0);
        ++(ceilingTurnsFirst ? i : j);
    }
    if (lowest.left != nullptr) {
        region_.lowest = std::max(region_.lowest, corners.slopeThrough(*lowest.left, *lowest.right));
    }
    if (highest.left != nullptr) {
        region_.highest = std::min(region_.highest, corners.slopeThrough(*highest.left, *highest.right));
    }
    const bool onlyZero = region_.lowest.sign() == 0 && region_.highest.sign() == 0;
    return region_.lowest <= region_.highest && !(onlyZero && corners.excludesZeroSlope());
}

void RegionBuilder::trimChain(Side side) {
    std::vector<Corner>& chain = region_.chains[side];
    const auto bindsAsMuch = [&](const Corner& corner, const Corner& other, const Slope& slope) {
        return signOf(side) * region_.corners->compareHeight(corner, other, slope) <= 0;
    };
    while (chain.size() > 1 && bindsAsMuch(chain[chain.size() - 2], chain.back(), region_.highest)) {
        chain.pop_back();
    }
    auto first = chain.begin();
    while (chain.end() - first > 1 && bindsAsMuch(*(first + 1), *first, region_.lowest)) {
        ++first;
    }
    chain.erase(chain.begin(), first);
}

bool RegionBuilder::touches(const Corner& corner) const {
    const Corners& corners = *region_.corners;
    const Side side = sideOf(corner.id);
    const std::vector<Corner>& chain = region_.chains[side];
    const auto next = std::ranges::partition_point(chain, [&](const Corner& link) {
        return link.id != corner.id && signOf(side) * corners.compareX(link, corner) < 0;
    });
    if (next != chain.end() && (next->id == corner.id || corners.compareX(*next, corner) == 0)) {
        return next->id == corner.id || corners.compareY(*next, corner) == 0;
    }
    if (next == chain.begin()) {
        return corners.compareHeight(corner, chain.front(), region_.lowest) == 0;
    }
    if (next == chain.end()) {
        return corners.compareHeight(corner, chain.back(), region_.highest) == 0;
    }
    return corners.cross(*(next - 1), *next, *(next - 1), corner) == 0;
}

std::vector<Row> RegionBuilder::decisiveRows() const {
    if (impossibleRow_) {
        return {*impossibleRow_};
    }
    std::vector<Row> rows;
    for (const std::vector<Corner>& chain : region_.chains.values) {
        std::ranges::transform(chain, std::back_inserter(rows),
                               [](const Corner& corner) { return rowOf(corner.id); });
    }
    if (!isEmpty_) {
        // A mark for each row spares long chains a search for each of their own corners.
        std::vector<bool> isLink(rows.size() > kLongChains ? region_.corners->priorRow() + 1 : 0);
        for (const Row row : std::span(rows).first(isLink.empty() ? 0 : rows.size())) {
            isLink[row] = true;
        }
        for (const CornerId id : added_) {
            if ((isLink.empty() || !isLink[rowOf(id)]) && touches(region_.corners->at(id))) {
                rows.push_back(rowOf(id));
            }
        }
    }
    std::erase(rows, region_.corners->priorRow());
    return rows;
}

} // namespace hullfit
