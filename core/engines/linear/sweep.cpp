#include "core/engines/linear/sweep.h"

namespace hullfit::linear {
namespace {

// From one end of a row to the next, both included, with the rows that hold all of it.
struct ValueSpan {
    DecimalRange values;
    Row met = 0;
};

// At one value, rows begin before any ends, so a stretch of no length counts all that touch there.
std::vector<ValueSpan> stretchesOf(const std::vector<DecimalRange>& rows, const DecimalRange& prior) {
    std::vector<std::pair<const Decimal*, bool>> ends;
    for (const DecimalRange& row : rows) {
        if (row.lo <= row.hi) {
            ends.insert(ends.end(), {{&row.lo, false}, {&row.hi, true}});
        }
    }
    std::ranges::sort(ends, [](const auto& left, const auto& right) {
        return *left.first != *right.first ? *left.first < *right.first : !left.second && right.second;
    });
    std::vector<ValueSpan> stretches{{prior, 0}};
    for (const auto& [value, isUpper] : ends) {
        stretches.back().values.hi = *value;
        const Row met = stretches.back().met;
        stretches.push_back({{*value, prior.hi}, isUpper ? met - 1 : met + 1});
    }
    return stretches;
}

std::vector<DecimalRange> piecesMeeting(Row least, const std::vector<ValueSpan>& stretches) {
    std::vector<DecimalRange> pieces;
    for (const auto& [values, met] : stretches) {
        if (met >= least && !pieces.empty() && pieces.back().hi == values.lo) {
            pieces.back().hi = values.hi;
        } else if (met >= least) {
            pieces.push_back(values);
        }
    }
    return pieces;
}

void blame(const std::vector<DecimalRange>& rows, const std::vector<DecimalRange>& pieces, Outliers& outliers) {
    for (Row row = 0; row < rows.size(); ++row) {
        const auto next = std::ranges::lower_bound(pieces, rows[row].lo, {}, &DecimalRange::hi);
        if (rows[row].lo > rows[row].hi || next == pieces.end() || next->lo > rows[row].hi) {
            outliers.certain.push_back(row);
        }
        if (rows[row].lo > pieces.front().lo || rows[row].hi < pieces.back().hi) {
            outliers.possible.push_back(row);
        }
    }
}

} // namespace

FoundOutliers sweepOutliers(const Problem& problem, const FitOptions& options, const Engine& engine,
                            const RunControl& control) {
    const DecimalRange& prior = problem.priors.front();
    std::vector<DecimalRange> rows;
    rows.reserve(problem.size());
    for (Row row = 0; row < problem.size(); ++row) {
        const Reading y = problem.y.exact(row);
        rows.push_back({std::max(y.lo(), prior.lo), std::min(y.hi(), prior.hi)});
    }
    const std::vector<ValueSpan> stretches = stretchesOf(rows, prior);
    const ValueSpan& best = *std::ranges::max_element(stretches, {}, &ValueSpan::met);
    FoundOutliers found;
    Outliers& outliers = found.outliers;
    outliers.fewest = problem.size() - best.met;
    outliers.isProven = true;
    outliers.isAllowance = options.outliers == OutlierMode::Allow;
    outliers.count = outliers.isAllowance ? options.allowedOutliers : outliers.fewest;
    const std::vector<DecimalRange> pieces =
        piecesMeeting(problem.size() - std::min(outliers.count, problem.size()), stretches);
    if (outliers.count == 0 || pieces.empty()) {
        return found;
    }
    blame(rows, pieces, outliers);
    Problem spanning;
    spanning.model = problem.model;
    spanning.x = Readings::of({Reading()});
    spanning.y = Readings::of({Reading::between(Decimal::infinity(-1), Decimal::infinity())});
    spanning.priors = {{pieces.front().lo, pieces.back().hi}};
    outliers.crude = engine.findSet(spanning, SetKind::United, nullptr, control.silenced()).set;
    for (std::size_t i = 0; i < pieces.size() && pieces.size() > 1; ++i) {
        outliers.crude.pieces.push_back({Range::of(pieces[i])});
    }
    found.central = Point{Range::of(best.values).enclosure().middle()};
    return found;
}

} // namespace hullfit::linear
