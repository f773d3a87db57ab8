#include "core/engines/slicing/criteria/all_rows_but.h"

#include "core/engines/slicing/search/relaxation.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace hullfit::slicing {

// If at most k rows are missed, one of any k + 1 groups of rows is met in full. With many groups, each would find
// the same solutions again, so those serve only to bring an open box in from infinity.
std::vector<Node> AllRowsBut::rootsOver(const Box& box, const WorkingRows& rows) const {
    const std::size_t groups = std::size_t{misses_} + 1;
    const bool isGrouped = misses_ > 0 && rows.size() >= groups && groups * rows.size() <= kMostStates / 8 &&
                           (misses_ <= kFewMisses || !std::ranges::all_of(box, &Interval::isBounded));
    std::vector<Node> roots(isGrouped ? groups : 1, {.box = box, .spare = misses_});
    // Each group needs its share of every data set, which the further variables tell apart.
    std::vector<std::size_t> order(isGrouped ? rows.size() : 0);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&rows](std::size_t one, std::size_t other) {
        const auto centreOf = [](const ReadingEnds& ends) { return ends.rough.centre; };
        return std::ranges::lexicographical_compare(std::span(rows[one].variables).subspan(1),
                                                    std::span(rows[other].variables).subspan(1), {}, centreOf,
                                                    centreOf);
    });
    for (std::size_t turn = 0; turn < order.size(); ++turn) {
        roots[turn % groups].set(order[turn], RowState::Binding);
    }
    return roots;
}

// Many groups of rows have done their work once they bound the set.
void AllRowsBut::mergeRoots(std::vector<Node>& roots) const {
    const auto isBounded = [](const Node& node) { return std::ranges::all_of(node.box, &Interval::isBounded); };
    if (misses_ > kFewMisses && roots.size() > 1 && std::ranges::all_of(roots, isBounded)) {
        roots = {{.box = hullOf(boxesOf(roots)), .spare = misses_}};
    }
}

// A solution lies in the boxes of all the open rows but the spare ones, and so does each of its coordinates.
bool AllRowsBut::narrow(RowModel& model, const WorkingRows& rows, Node& node) const {
    if (node.spare == 0 || node.spare > kFewMisses) {
        return true;
    }
    std::vector<Box> boxes;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (node.mayMiss(i) && !model.narrow(rows[i], boxes.emplace_back(node.box))) {
            boxes.pop_back();
            node.set(i, RowState::Dropped);
        }
    }
    if (boxes.size() <= node.spare) {
        return true;
    }
    std::vector<double> ends(boxes.size());
    for (std::size_t j = 0; j < node.box.size(); ++j) {
        for (const double sign : kSides) {
            std::ranges::transform(boxes, ends.begin(),
                                   [&](const Box& box) { return sign > 0 ? box[j].hi : -box[j].lo; });
            std::ranges::nth_element(ends, ends.begin() + node.spare);
            (sign > 0 ? node.box[j].hi : node.box[j].lo) = sign * ends[node.spare];
        }
    }
    return std::ranges::none_of(node.box, &Interval::isEmpty);
}

// The same from the open rows' planes, each of which bounds a coordinate if the others are at their most lenient.
bool AllRowsBut::narrow(const Relaxation& planes, const Box& relaxed, Node& node) const {
    const std::span<const Relaxation::OpenPlane> open = planes.openPlanes();
    std::vector<double> ends;
    ends.reserve(open.size());
    for (std::size_t face = 0; face < 2 * relaxed.size() && open.size() > node.spare; ++face) {
        const double sign = kSides[face % 2];
        ends.clear();
        std::optional<std::size_t> lastRow;
        for (std::size_t k = 0; k < open.size(); ++k) {
            const auto& [row, limit, reach, width] = open[k];
            const double slope = sign * planes.openSlopes(k)[face / 2];
            const double room = limit + reach + 0x1p-36 * (reach + std::abs(limit));
            if (slope > 0 && room < 2 * slope && std::exchange(lastRow, row) != row) {
                ends.push_back(room / slope - 1 + 0x1p-40);
            }
        }
        if (ends.size() > node.spare) {
            std::ranges::nth_element(ends, ends.begin() + node.spare);
            if (!narrowToFace(node.box[face / 2], relaxed[face / 2], sign, ends[node.spare])) {
                return false;
            }
        }
    }
    return true;
}

// Deciding a row beats cutting the box when the planes are good, and when nothing yet holds the box in.
std::optional<std::size_t> AllRowsBut::rowToDecide(const WorkingRows& rows, const Node& node,
                                                   const std::function<const Relaxation*()>& solve) const {
    constexpr float kGoodPlanes = 0.5F;
    std::vector<std::size_t> open;
    std::size_t binding = 0;
    for (std::size_t i = 0; i < rows.size() && node.spare > 0; ++i) {
        open.insert(open.end(), node.mayMiss(i) ? 1 : 0, i);
        binding += node.binds(i) ? 1U : 0U;
    }
    if (open.size() <= node.spare) {
        return std::nullopt;
    }
    if (std::ranges::any_of(node.box, isVast) && binding < node.box.size() + 3) {
        // Steps of the golden ratio spread the rows over x.
        const double place = std::fmod(0.618034 * static_cast<double>(binding), 1.0);
        return open[static_cast<std::size_t>(place * static_cast<double>(open.size()))];
    }
    const Relaxation* planes = node.looseness > kGoodPlanes ? nullptr : solve();
    if (planes == nullptr) {
        return std::nullopt;
    }
    // The one that the vertex misses worst, if it misses too many.
    const std::span<const double> vertex = planes->vertex();
    std::pair<double, std::size_t> worst{0, 0};
    std::size_t missed = 0;
    for (std::size_t k = 0; k < planes->openPlanes().size(); ++k) {
        const auto& [row, limit, reach, width] = planes->openPlanes()[k];
        const double value = std::inner_product(vertex.begin(), vertex.end(), planes->openSlopes(k).begin(), 0.0);
        missed += value > limit ? 1 : 0;
        worst = std::max(worst, {(value - limit) / width, row});
    }
    return missed > node.spare ? std::optional(worst.second) : std::nullopt;
}

} // namespace hullfit::slicing
