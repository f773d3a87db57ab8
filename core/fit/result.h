// Everything that a fit found. Rows are those of the table, from 0.
#pragma once

#include "core/fit/line/inflation.h"
#include "core/fit/line/region.h"
#include "core/fit/line/york.h"
#include "core/fit/run_control.h"

#include <array>
#include <optional>
#include <vector>

namespace hullfit {

enum class SetStatus : std::uint8_t {
    NonEmpty, ///< A solution is verified.
    Empty,    ///< Proved.
    Undecided
};

enum class Verdict : std::uint8_t { Consistent, Inconsistent, Undecided };

/// Ranges of the slope a and the intercept b.
struct Hull {
    Range slope;
    Range intercept;
};

struct SolutionSet {
    SetStatus status = SetStatus::Empty;
    Hull hull;                      ///< Holds every solution.
    std::optional<Hull> inner;      ///< From slicing: the span of verified solutions.
    std::vector<Range> predictions; ///< The range of y at each of `FitOptions::predictAt`.
    /// The set's shape, from exact geometry whichever solver found the hull. A superset if the run was cut short.
    Regions regions;

    bool isEmpty() const { return status == SetStatus::Empty; }
};

struct Outliers {
    Row count = 0;            ///< How many rows a line of the crude set may miss.
    bool isAllowance = false; ///< The count was asked for, and need not be the fewest.
    Row fewest = 0;           ///< Some line misses no more rows than this.
    bool isProven = false;    ///< No line misses fewer than `fewest`.
    std::vector<Row> certain;
    std::vector<Row> possible; ///< Includes the certain rows.
    bool isComplete = true;    ///< If not, the crude set and the possible rows are supersets.
    SolutionSet crude;         ///< Found only when `count` is not zero.
};

struct Result {
    Problem problem;
    FitOptions options;
    Solver solver = Solver::Exact; ///< The one used.
    Verdict verdict = Verdict::Undecided;
    bool converged = true; ///< Every search ran to its end.
    bool isCancelled = false;

    std::array<SolutionSet, kSetKinds.size()> sets;
    std::optional<Outliers> outliers; ///< Absent if not looked for, or if the verdict is undecided.
    std::optional<Inflation> inflation;
    std::vector<Row> support;
    std::optional<LeastSquares> leastSquares;

    /// A line of the quoted set, or failing that the estimate: what residuals are measured from.
    std::optional<Line> reference;
    Decimal centre;                 ///< The x at which the data fix the line best.
    std::vector<PeeledBox> peeling; ///< From slicing: the united set's box as it shrank.

    const SolutionSet& set(SetKind kind) const { return sets[static_cast<std::size_t>(kind)]; }
    bool hasCrudeSet() const { return outliers && outliers->count > 0; }
    /// The set to quote: the crude set if there are outliers, and otherwise the united set.
    const SolutionSet& quoted() const {
        return outliers && outliers->count > 0 ? outliers->crude : set(SetKind::United);
    }
};

} // namespace hullfit
