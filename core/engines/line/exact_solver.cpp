#include "core/engines/line/exact_solver.h"

#include "core/engines/line/region_builder.h"
#include "core/engines/line/row_filter.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace hullfit {
namespace {

constexpr Row kFirstSample = 16;
constexpr Row kSecondSample = 128;

enum class Outcome : std::uint8_t { Empty, Found, Cancelled };

void addSample(RegionBuilder& builder, Row rows, Row sample) {
    const Row count = std::min(rows, sample);
    for (std::uint64_t i = 0; i < count; ++i) {
        builder.addRow(count == 1 ? 0 : static_cast<Row>(i * (rows - 1) / (count - 1)));
    }
}

// A step that visits every block once and spreads the first visits widely. Sorted rows taken in order would move
// the region all the way through, and leave the filter nothing to throw out.
std::size_t scatteringStep(std::size_t blocks) {
    constexpr double kGoldenSection = 0.618;
    auto step = static_cast<std::size_t>(kGoldenSection * static_cast<double>(blocks));
    while (std::gcd(step, blocks) != 1) {
        ++step;
    }
    return step;
}

Outcome intersectAll(RegionBuilder& builder, const Problem& problem, const RunControl& control) {
    // Most empty branches are found out by a handful of rows.
    addSample(builder, problem.size(), problem.size() <= kSecondSample ? kSecondSample : kFirstSample);
    if (!builder.tighten()) {
        return Outcome::Empty;
    }
    if (problem.size() <= kSecondSample) {
        return Outcome::Found;
    }
    addSample(builder, problem.size(), kSecondSample);
    if (!builder.tighten()) {
        return Outcome::Empty;
    }
    const std::size_t blocks = problem.x.blocks().size();
    const std::size_t step = scatteringStep(blocks);
    RowFilter filter(builder.region());
    std::vector<CornerId> suspects;
    for (std::size_t visit = 0; visit < blocks; ++visit) {
        if (control.isCancelled()) {
            return builder.tighten() ? Outcome::Cancelled : Outcome::Empty;
        }
        suspects.clear();
        filter.scan(visit * step % blocks, suspects);
        for (const CornerId id : suspects) {
            builder.add(id);
        }
        if (builder.isWorthTightening()) {
            if (!builder.tighten()) {
                return Outcome::Empty;
            }
            filter = RowFilter(builder.region());
        }
    }
    return builder.tighten() ? Outcome::Found : Outcome::Empty;
}

// Marks are quicker than sorting when the rows are a good share of the table.
void sortOnce(std::vector<Row>& rows, Row size) {
    if (rows.size() < size / 16) {
        std::ranges::sort(rows);
        rows.erase(std::ranges::unique(rows).begin(), rows.end());
        return;
    }
    std::vector<bool> isMarked(size);
    for (const Row row : std::exchange(rows, {})) {
        isMarked[row] = true;
    }
    for (Row row = 0; row < size; ++row) {
        if (isMarked[row]) {
            rows.push_back(row);
        }
    }
}

bool holdsOnlyFlatLines(const Region& region) {
    return region.lowest.sign() == 0 && region.highest.sign() == 0;
}

} // namespace

ExactSet solveExactly(const Problem& problem, SetKind kind, const RunControl& control,
                      std::span<const Row> likelyRows) {
    ExactSet set;
    std::vector<Row> conflictingRows;
    for (const auto& corners : Corners::branchesOf(problem, kind)) {
        RegionBuilder builder(corners);
        for (const Row row : likelyRows) {
            builder.addRow(row);
        }
        const Outcome outcome = intersectAll(builder, problem, control);
        std::vector<Row>& rows = outcome == Outcome::Empty ? conflictingRows : set.decisiveRows;
        std::ranges::copy(builder.decisiveRows(), std::back_inserter(rows));
        if (outcome != Outcome::Empty) {
            set.regions.push_back(builder.region());
            set.isComplete &= outcome == Outcome::Found;
        }
    }
    // Both signs hold the flat lines, so a region of nothing else repeats an edge of its neighbour.
    if (set.isComplete && set.regions.size() == 2 && !problem.x.summary().hasInfiniteEnd) {
        if (const auto flat = std::ranges::find_if(set.regions, holdsOnlyFlatLines); flat != set.regions.end()) {
            set.regions.erase(flat);
        }
    }
    if (set.regions.empty()) {
        set.decisiveRows = std::move(conflictingRows);
    }
    sortOnce(set.decisiveRows, problem.size());
    return set;
}

} // namespace hullfit
