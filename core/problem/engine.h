// What a solver offers. Rows are those of the problem, from 0.
#pragma once

#include "core/problem/result.h"

#include <memory>
#include <span>

namespace hullfit {

/// What is known of a quantity's range over a solution set.
struct Extent {
    Range outer;         ///< Holds its value at every solution. Empty if it is defined at none.
    Range inner;         ///< Both ends are reached or passed at proved solutions. It may be empty.
    bool isTight = true; ///< The search ran to the tolerance.
    /// From slicing: the solutions at the ends of `inner`. Those of an inversion have its x as a last value.
    std::vector<Point> ends;
    bool isProved = true; ///< If not, `outer` is only what a local search shows.

    bool isWithin(double tolerance) const {
        const double reached = inner.enclosure().width();
        return isTight || (!inner.isEmpty() && outer.enclosure().width() - reached <= tolerance * reached);
    }
};

/// A solution set that has been found, and can be asked further questions, from any thread. However soon a run is
/// stopped, its answers hold. A tolerance is a share of each range's width.
class SetSearch {
public:
    SetSearch() = default;
    SetSearch(const SetSearch&) = delete;
    SetSearch& operator=(const SetSearch&) = delete;
    SetSearch(SetSearch&&) = delete;
    SetSearch& operator=(SetSearch&&) = delete;
    virtual ~SetSearch() = default;

    /// Each formula's symbols are the model's parameters.
    virtual std::vector<Extent> rangesOf(std::span<const Formula> quantities, double tolerance,
                                         const RunControl& control) const = 0;
    /// The x in `within` at which some solution takes a value in `y`, with the other variables at `held`. Either
    /// range may have infinite ends. Only slicing makes anything of a held range that has a width.
    virtual Extent invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                          double tolerance, const RunControl& control) const = 0;
    /// Convex tiles that together cover the set's shadow on the plane of two parameters. For drawing only.
    virtual std::vector<Tile> tiles(ParameterPair pair, const RunControl& control) const = 0;
};

struct FoundSet {
    SolutionSet set; ///< With its status, hull, inner span, pieces and search.

    std::vector<Row> support;     ///< Ascending: the rows that the set's extreme points touch.
    std::optional<Point> central; ///< A point well inside, if one is known.
    std::vector<PeeledBox> peeling;
};

struct FoundOutliers {
    Outliers outliers;
    std::optional<Point> central; ///< Of the crude set.
};

/// The parameters at which v(p) = Σ (distance from f(X) to y)² / σ² is at most a threshold. Every σ is finite and
/// above zero.
struct FoundMixed {
    Interval statistic; ///< Encloses the least v within the priors.
    FoundSet found;
};

/// Each call solves the problem that it is given, whose widths count as exact. Of the options, it heeds the
/// tolerance, the threads and those for outliers. A set comes with a `search` for further questions, or with its
/// exact `regions` and the predictions that follow from those.
class Engine {
public:
    Engine() = default;
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    Engine(Engine&&) = delete;
    Engine& operator=(Engine&&) = delete;
    virtual ~Engine() = default;

    /// `within`, if given, came from this engine and holds the whole set, so it can save work.
    virtual FoundSet findSet(const Problem& problem, SetKind kind, const SolutionSet* within,
                             const RunControl& control) const = 0;
    /// Only whether the united set is empty, which is quicker.
    virtual SetStatus findStatus(const Problem& problem, const RunControl& control) const = 0;
    /// `united` is the status of the united set. The crude set is found only if the count is not zero.
    virtual FoundOutliers findOutliers(const Problem& problem, SetStatus united,
                                       const RunControl& control) const = 0;
    /// Returns nothing if cancelled.
    virtual std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& united,
                                                   const RunControl& control) const = 0;
    /// A least-squares fit that needs no starting point, if the engine has one. It may run beside the other calls.
    virtual std::optional<LineFit> fitDirectly(const Problem& /*problem*/) const { return std::nullopt; }
};

using EngineFactory = std::function<std::unique_ptr<Engine>(const Problem&)>;

/// What the united set's status says of the inflation. Without any widths, that is all there is to say.
inline Inflation inflationKnownFrom(const Problem& problem, const FoundSet& united) {
    const bool fits = united.set.status == SetStatus::NonEmpty;
    const bool hasWidth = problem.y.summary().hasWidth || problem.hasUncertainVariable();
    return {{Decimal(united.set.isEmpty() ? 1 : 0), fits ? Decimal(hasWidth ? 1 : 0) : Decimal::infinity()},
            fits ? united.central : std::nullopt,
            united.set.isEmpty() && !hasWidth};
}

/// With so many rows missed, the model or the bounds are at fault, and an exact count helps nobody.
inline bool areTooManyOutliers(Row missed, Row rows) {
    constexpr Row kHandful = 6;
    return missed > kHandful && 3 * std::uint64_t{missed} >= rows;
}

/// For a count of outliers that helps nobody, unless the user has set it.
inline RunControl forMoment(double seconds, const FitOptions& options, const RunControl& control) {
    return options.outliers == OutlierMode::Allow ? control : control.withSeconds(seconds * options.patience());
}

inline RunControl forCountingOutliers(Row missed, Row rows, const FitOptions& options, const RunControl& control) {
    return areTooManyOutliers(missed, rows) ? forMoment(1, options, control) : control;
}

} // namespace hullfit
