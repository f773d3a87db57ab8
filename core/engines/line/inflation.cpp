// A few rows decide the factor. It is bisected exactly on a small working set of rows, which grows by the rows that
// the set's best line misses worst, until the factor holds for the whole table.
#include "core/engines/line/inflation.h"

#include "core/engines/line/exact_solver.h"

#include <algorithm>

namespace hullfit {
namespace {

constexpr double kRelativePrecision = 1e-10;
constexpr int kLargestExponent = 16;
constexpr int kSmallestExponent = -16;
constexpr Row kFirstRows = 12;
constexpr std::size_t kStretches = 6;

Problem restrictedTo(const Problem& problem, const std::vector<Row>& rows) {
    Problem part = problem;
    part.x = problem.x.subset(rows);
    part.y = problem.y.subset(rows);
    return part;
}

bool isConsistentAt(const Problem& problem, const Decimal& factor) {
    return !solveExactly(inflated(problem, factor), SetKind::United).regions.empty();
}

// A line that fits once every width is infinite also fits at some finite factor, and conversely.
bool isHopeless(const Problem& problem) {
    const auto unlimited = [](const Readings& readings) {
        std::vector<Reading> all;
        all.reserve(readings.size());
        for (Row row = 0; row < readings.size(); ++row) {
            all.push_back(readings.exact(row).scaled(Decimal::infinity()));
        }
        return Readings::of(std::move(all));
    };
    Problem limit = problem;
    limit.x = unlimited(problem.x);
    limit.y = unlimited(problem.y);
    return solveExactly(limit, SetKind::United).regions.empty();
}

// A short decimal well inside the range, so that a round answer such as 1 is hit exactly.
Decimal shortDecimalWithin(const DecimalRange& range) {
    const Interval rough{range.lo.approximate(), range.hi.approximate()};
    const int place = static_cast<int>(std::floor(std::log10(rough.width() / 2)));
    return Decimal::roundedAt(rough.middle(), place);
}

// A guess in doubles, from the slopes that each pair of rows allows. It knows of no limits on the parameters.
bool seemsConsistentAt(const std::vector<std::pair<RoughReading, RoughReading>>& rows, double factor) {
    const auto hasSlopeOfSign = [&](double sign) {
        Interval steepness{0, kInfinity};
        for (const auto& [x, y] : rows) {
            const double lowering = sign * x.centre - factor * (sign > 0 ? x.minus : x.plus);
            for (const auto& [otherX, otherY] : rows) {
                const double run =
                    lowering - (sign * otherX.centre + factor * (sign > 0 ? otherX.plus : otherX.minus));
                const double rise = y.centre - otherY.centre + factor * (y.plus + otherY.minus);
                if (run > 0) {
                    steepness.hi = std::min(steepness.hi, rise / run);
                } else if (rise < 0) {
                    steepness.lo = std::max(steepness.lo, std::abs(rise / run));
                }
            }
        }
        return steepness.lo <= steepness.hi && steepness.lo < kInfinity;
    };
    return hasSlopeOfSign(1) || hasSlopeOfSign(-1);
}

// `knownInconsistent` is zero or a factor at which these rows are inconsistent.
DecimalRange bisectFactor(const std::function<bool(const Decimal&)>& isConsistent,
                          const Decimal& knownInconsistent) {
    DecimalRange factor{knownInconsistent, Decimal::infinity()};
    const auto test = [&](const Decimal& candidate) {
        if (factor.lo < candidate && candidate < factor.hi) {
            (isConsistent(candidate) ? factor.hi : factor.lo) = candidate;
        }
    };
    if (factor.lo.isZero() && isConsistent(Decimal())) {
        return {Decimal(), Decimal()};
    }
    for (int exponent = 0; exponent <= kLargestExponent && factor.hi.isInfinite(); ++exponent) {
        test(Decimal(1, exponent));
    }
    for (int exponent = -1; exponent >= kSmallestExponent && factor.lo.isZero(); --exponent) {
        test(Decimal(1, exponent));
    }
    while (!factor.lo.isZero() && !factor.hi.isInfinite() &&
           (factor.hi - factor.lo).approximate() > kRelativePrecision * factor.hi.approximate()) {
        test(shortDecimalWithin(factor));
    }
    return factor;
}

// If the two ends that guesses lead to are right, so was every guess on the way.
DecimalRange leastFactor(const Problem& problem, const Decimal& knownInconsistent) {
    constexpr Row kMostPaired = 48;
    if (problem.size() <= kMostPaired) {
        std::vector<std::pair<RoughReading, RoughReading>> rows;
        rows.reserve(problem.size());
        for (Row row = 0; row < problem.size(); ++row) {
            rows.emplace_back(problem.x.rough(row), problem.y.rough(row));
        }
        DecimalRange guessed =
            bisectFactor([&rows](const Decimal& factor) { return seemsConsistentAt(rows, factor.approximate()); },
                         knownInconsistent);
        if (!guessed.hi.isInfinite() && isConsistentAt(problem, guessed.hi) &&
            (guessed.hi.isZero() || !isConsistentAt(problem, guessed.lo))) {
            return guessed;
        }
    }
    return bisectFactor(std::bind_front(isConsistentAt, std::cref(problem)), knownInconsistent);
}

struct Miss {
    double factor = 0;
    Row row = 0;
};

// Updates the worst miss above the line and the worst below it, over one block. This only steers the search.
void findWorstMisses(const Problem& problem, std::size_t block, Line line, BySide<Miss>& worst) {
    const Readings::Block& x = *problem.x.blocks()[block];
    const Readings::Block& y = *problem.y.blocks()[block];
    const double xWeight = std::abs(line.slope) * problem.x.roughScale();
    const double yWeight = problem.y.roughScale();
    const Readings::Block::Values& xLowering = line.slope < 0 ? x.plus() : x.minus;
    const Readings::Block::Values& xRaising = line.slope < 0 ? x.minus : x.plus();
    const Readings::Block::Values& yPlus = y.plus();
    BySide<Miss> found = worst;
    for (std::size_t i = 0; i < x.centre.size(); ++i) {
        const double excess = line.at(x.centre[i]) - y.centre[i];
        const double roomOver = xWeight * xLowering[i] + yWeight * yPlus[i];
        const double roomUnder = xWeight * xRaising[i] + yWeight * y.minus[i];
        if (excess > found[Side::Ceiling].factor * roomOver) [[unlikely]] {
            found[Side::Ceiling] = {excess / roomOver, static_cast<Row>(block * Readings::kBlockRows + i)};
        }
        if (-excess > found[Side::Floor].factor * roomUnder) [[unlikely]] {
            found[Side::Floor] = {-excess / roomUnder, static_cast<Row>(block * Readings::kBlockRows + i)};
        }
    }
    worst = found;
}

// The worst rows of each stretch of the table that need more than `factor` to reach `line`.
std::vector<Row> worstRows(const Problem& problem, Line line, double factor) {
    const std::size_t blocks = problem.x.blocks().size();
    std::vector<Row> rows;
    for (std::size_t stretch = 0; stretch < kStretches; ++stretch) {
        BySide<Miss> worst{{Miss{factor, 0}, Miss{factor, 0}}};
        for (std::size_t block = stretch * blocks / kStretches; block < (stretch + 1) * blocks / kStretches;
             ++block) {
            findWorstMisses(problem, block, line, worst);
        }
        for (const Miss& miss : worst.values) {
            if (miss.factor > factor) {
                rows.push_back(miss.row);
            }
        }
    }
    return rows;
}

// Returns whether any row was new.
bool addRows(std::vector<Row>& rows, const std::vector<Row>& more) {
    const std::size_t before = rows.size();
    rows.insert(rows.end(), more.begin(), more.end());
    std::ranges::sort(rows);
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
    return rows.size() > before;
}

} // namespace

std::optional<Inflation> findInflation(const Problem& problem, const RunControl& control) {
    std::vector<Row> rows;
    const Row firstRows = std::min(problem.size(), kFirstRows);
    rows.reserve(firstRows);
    for (std::uint64_t i = 0; i < firstRows; ++i) {
        rows.push_back(static_cast<Row>(i * (problem.size() - 1) / std::max<Row>(firstRows - 1, 1)));
    }
    Inflation result{.factor = {Decimal(), Decimal::infinity()}, .estimate = {}};
    // Rounding can keep offering rows that change nothing; the exact check below always makes progress.
    constexpr int kMostRoughRounds = 30;
    for (int round = 0; !control.isCancelled(); ++round) {
        const Problem part = restrictedTo(problem, rows);
        if (round == 0 || !isConsistentAt(part, result.factor.hi)) {
            result.factor = leastFactor(part, round == 0 ? Decimal() : result.factor.hi);
        }
        if (result.factor.hi.isInfinite()) {
            result.isHopeless = isHopeless(part);
            return result;
        }
        const Line line = middleLine(solveExactly(inflated(part, result.factor.hi), SetKind::United).regions);
        if (rows.size() == problem.size()) {
            result.estimate = line.point();
            return result;
        }

        if (round < kMostRoughRounds && addRows(rows, worstRows(problem, line, result.factor.hi.approximate()))) {
            continue;
        }
        const ExactSet all = solveExactly(inflated(problem, result.factor.hi), SetKind::United, control, rows);
        if (all.isComplete && !all.regions.empty()) {
            result.estimate = middleLine(all.regions).point();
            return result;
        }
        addRows(rows, all.decisiveRows);
    }
    return std::nullopt;
}

} // namespace hullfit
