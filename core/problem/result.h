// Everything that a fit found. Rows are those of the table, from 0.
#pragma once

#include "core/problem/limits.h"
#include "core/problem/region.h"
#include "core/problem/run_control.h"

#include <algorithm>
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

Verdict verdictOf(SetStatus united);

/// A range for each parameter.
using Hull = std::vector<Range>;

inline bool isBounded(const Hull& hull) {
    return std::ranges::all_of(hull, &Range::isBounded);
}

/// What `draw` finds for a set of a general model. It covers the set.
struct Picture {
    struct Knot {
        Decimal x;
        Range y; ///< Holds every solution's value there. Empty where the model is undefined.
    };
    struct Prediction {
        Row row = 0;
        Interval y; ///< At the centres of the row's variables.
    };

    /// So many data sets get a corridor. More could not be told apart.
    static constexpr std::size_t kMostCorridors = 40;

    std::vector<std::vector<Knot>> corridors; ///< With one variable: for each data set, by rising x.
    std::vector<Prediction> atRows; ///< Unless the model is one curve; for a sample of the rows if they are many.
    ParameterPair pair;
    std::vector<Tile> tiles;
    bool isProved = true; ///< If not, the corridors are only what a local search shows.
    std::map<ParameterPair, std::vector<Tile>> ofEveryPair; ///< Only for a corner plot.
};

/// Which points a set holds: those that miss at most so many rows, or whose sum of squares is at most a threshold.
struct SetRule {
    Row misses = 0;
    std::optional<double> threshold;
};

class SetSearch;

struct SolutionSet {
    SetStatus status = SetStatus::Empty;
    Hull hull;                 ///< Holds every solution. It has no ranges if the set is empty.
    std::optional<Hull> inner; ///< From slicing: the span of verified solutions.
    std::vector<Range>
        predictions; ///< The range of y at each of `FitOptions::predictAt`, for each data set in turn.
    /// With shared errors: the hull that the rows' own errors alone would leave, if that is known and not empty.
    std::optional<Hull> withoutShared;

    /// Of the straight line: the set's shape, from exact geometry whichever solver found the hull. A superset if
    /// the run was cut short.
    Regions regions;

    /// Of other models: the hulls of parts that are proved to lie apart, if there are several.
    std::vector<Hull> pieces;
    std::shared_ptr<const SetSearch> search;
    std::shared_ptr<const Picture> picture; ///< Null until drawn.
    Stop stop = Stop::Finished;             ///< Of the search for the hull.

    /// It is proved empty, or its hull is within the tolerance.
    bool isConverged() const { return stop == Stop::Finished; }
    bool isEmpty() const { return status == SetStatus::Empty; }
    void predictFromRegions(const std::vector<Decimal>& predictAt);
};

struct Outliers {
    Row count = 0;                  ///< How many rows a curve of the crude set may miss.
    bool isAllowance = false;       ///< The count was asked for, and need not be the fewest.
    Row fewest = 0;                 ///< Some curve misses no more rows than this.
    bool isProven = false;          ///< No curve misses fewer than `fewest`.
    bool areBoundsTooTight = false; ///< A good part of the rows is missed, and most of those only narrowly.
    std::vector<Row> certain;
    std::vector<Row> possible; ///< Includes the certain rows.
    bool isComplete = true;    ///< If not, the crude set and the possible rows are supersets.
    SolutionSet crude;         ///< Found only when `count` is not zero.
};

/// The least factor on all half-widths at which the data are consistent.
struct Inflation {
    /// Encloses the factor. The data are proved consistent at the upper end, if that is finite, and proved
    /// inconsistent at the lower end, unless that is zero.
    DecimalRange factor;
    /// A point in the middle of those that fit at the upper end.
    std::optional<Point> estimate;
    /// No factor helps: rows without widths contradict each other or the prior bounds.
    bool isHopeless = false;
};

/// A statistical fit, for comparison only.
struct LeastSquares {
    Point values;
    /// Independent changes of the parameters by one σ each. The sum of their outer products is the covariance.
    std::vector<Point> deviations;
    double chi2 = 0;
    Row degreesOfFreedom = 0;

    /// The σ of a quantity with this gradient.
    double sigmaOf(const Point& gradient) const;
    double sigma(std::size_t parameter) const;
    double covariance(std::size_t one, std::size_t other) const;
};

/// The least-squares line in a form that is precise far from x = 0.
struct LineFit {
    Line line;
    double slopeSigma = 0;
    /// Where the line's value is uncorrelated with its slope, and that value with its standard deviation.
    double pivot = 0;
    double valueAtPivot = 0;
    double sigmaAtPivot = 0;
    double chi2 = 0;
    Row degreesOfFreedom = 0;

    double valueAt(double x) const { return valueAtPivot + line.slope * (x - pivot); }
    /// With the covariance of the parameters taken into account.
    double sigmaAt(double x) const { return std::hypot(sigmaAtPivot, slopeSigma * (x - pivot)); }
    LeastSquares asLeastSquares() const;
};

struct Direction {
    std::vector<Rational> coefficients;
    Range range;
};

/// The longest run of rows from one end of x that the model is proved to fit.
struct Asymptote {
    std::vector<Row> rows; ///< From that end inward.
    bool isLongest = true; ///< One more row is proved too many, or there is none.
    SolutionSet set;
};

/// Whether a fit to noisy rows is to be believed. Nothing here is rigorous.
struct Goodness {
    /// How far the curve misses the means of repeated readings, beside how far those scatter.
    struct LackOfFit {
        double statistic = 0; ///< F, or for counts the deviance between the means.
        Row freedom = 0;
        Row freedomWithin = 0;
        double chance = 1;
    };
    /// Below this chance, a test that was not asked for speaks up.
    static constexpr double kTellingChance = 0.002;

    std::optional<double> chance;    ///< Of so large a statistic, unless σ comes from the scatter.
    std::optional<double> explained; ///< R², with the rows' weights.
    std::optional<LackOfFit> lackOfFit;
    double autocorrelation = 0; ///< Of each residual with the next in x.
    /// If the residuals run in a pattern: about how many times too narrow that makes the ranges.
    std::optional<double> pattern;
    std::vector<Row> strays; ///< Rows that the noise cannot explain.
    bool isExact = false;    ///< The scatter is that of the arithmetic, so it says nothing of the errors.

    bool lacksFit() const { return lackOfFit && lackOfFit->chance < kTellingChance; }
};

namespace likelihood {
class ProfiledSet;
} // namespace likelihood

/// The analysis of random plus bounded error. It holds with a confidence, and is not guaranteed.
struct Mixed {
    /// A threshold of zero leaves no inside, so the set is found at a trace above it.
    static constexpr double kLeastThreshold = 1e-12;

    /// What is known of a question beside its range.
    struct Estimate {
        std::optional<double> value; ///< At the best fit.
        std::optional<Range> random; ///< What the random errors alone would give, if there are bounded ones too.
    };

    /// The least χ², sum of squares or deviance that was found, of what the bounds leave unexplained.
    double statistic = 0;
    double testThreshold = 0;
    Row testFreedom = 0;
    Verdict verdict = Verdict::Undecided; ///< Of the test. There is none if σ comes from the scatter.
    Freedom freedom = Freedom::Rows;
    double setThreshold = 0;
    Row setFreedom = 0;
    SolutionSet set;
    /// The set's search, unless the engines for bounded errors found it.
    std::shared_ptr<const likelihood::ProfiledSet> profiled;
    /// If not, the ranges of the parameters, or some of the questions', are only what a local search shows.
    bool isProved = true;
    bool areAnswersProved = true;

    /// The best fit to the centres of the readings. Its `chi2` is its whole loss.
    std::optional<LeastSquares> best;
    std::vector<Point> solutions; ///< The best fit of each piece of the set, if there are several.
    std::optional<double> sigma;  ///< The factor on the σs, if that is estimated.
    std::optional<Hull> random;   ///< What the random errors alone would give, if there are bounded ones too.
    /// With `profiled`, these follow the lists of the answer.
    std::vector<Estimate> derived;
    std::vector<Estimate> predictions;
    std::vector<Estimate> inversions;
    Goodness goodness;

    /// No test speaks against the model and the errors.
    bool isBelievable() const {
        return (sigma || verdict == Verdict::Consistent) && !goodness.pattern && !goodness.lacksFit();
    }
};

/// Why a problem cannot be solved as it is posed.
struct Obstacle {
    enum class Cause : std::uint8_t {
        NoParameters,
        TooManyParameters,   ///< For the solver that the problem needs; `index` is the most that it takes.
        TooManyTiedTogether, ///< Data sets, by relations or a random error, for one search.
        NoExactSolver,
        UndefinedAtRow,    ///< Whatever the parameters are; `index` is the table's row.
        NoSigmaAtRow,      ///< The random error is zero or infinite in the table's row `index`.
        NoCountAtRow,      ///< Its y is negative or no whole number.
        OpenReadingAtRow,  ///< It is one-sided, and the noise is not of a kind that allows for that.
        NoFreedom,         ///< The scatter cannot tell σ, since the rows are no more than the `index` parameters.
        FreedomNeedsSigma, ///< Those of Sun and others need a known σ of y, and no other.
        NeedsBounds,     ///< Outliers are allowed, levels are given or an asymptote is wanted, with only scatter or
                         ///< counts.
        NoBestFit,       ///< The model was undefined, or for counts negative, wherever it was tried.
        Overflow,        ///< x lies so far from zero that a parameter is beyond doubles.
        UnknownName,     ///< In derivation number `index`; `name` is no parameter.
        NeedsHeldValue,  ///< A prediction or inversion needs the variable `name`.
        UnknownHeldName, ///< `name` is held, and is no variable after x.
        ContradictoryRelations,
        TooManyDirections
    };

    Cause cause = Cause::NoParameters;
    std::size_t index = 0;
    std::string name;
};

struct Result {
    Problem problem;
    FitOptions options;
    Solver solver = Solver::Exact; ///< The one used.
    Verdict verdict = Verdict::Undecided;
    bool converged = true; ///< Every search ran to its end.
    bool isCancelled = false;
    double seconds = 0; ///< What the fit took.

    std::array<SolutionSet, kSetKinds.size()> sets;
    std::optional<Outliers> outliers; ///< Absent if not looked for, or if the verdict is undecided.
    std::optional<Inflation> inflation;
    /// If the bound of y is unknown: holds the least one, common to all rows, at which the model fits.
    std::optional<DecimalRange> leastBound;
    std::vector<Row> support;
    std::optional<LeastSquares> leastSquares;
    std::optional<LineFit> lineFit; ///< The same, if it is York's line.

    /// If there is one, nothing was solved: the verdict is undecided, and the sets are as wide as the priors.
    std::optional<Obstacle> obstacle;
    /// Parameters that can change together without changing the model at any row.
    std::vector<std::size_t> confounded;
    /// Parameters whose search ran off to infinity, and which need a prior bound.
    std::vector<std::size_t> needBounds;
    /// No fit was found, but the model fits once this is subtracted from x.
    std::optional<Decimal> betterOrigin;

    /// These three answer the options, in order, over the quoted set, or with a random error over the confidence
    /// set. An empty range means that there is no value. Each inversion is there for each data set in turn.
    std::vector<Range> inversions;
    std::vector<Range> derived;
    std::vector<Direction> directions;
    /// A curve that turns reaches the same y again far away. Where that widens an inversion, this has the range of
    /// just the branches that reach into the measured range of x. One for each inversion; show it beside that.
    std::vector<std::optional<Range>> inversionsNearData;
    std::optional<Asymptote> asymptote;
    std::vector<SolutionSet> levels; ///< The united set of each of `Problem::levels`.
    std::optional<Mixed> mixed;

    /// The united set of each data set's own fit, over the plain model's parameters. Only if nothing fits them all.
    std::vector<SolutionSet> alone;

    /// A point of the quoted set, or failing that an estimate: what residuals are measured from.
    std::optional<Point> reference;
    Decimal centre;                 ///< The x at which the data fix a line best.
    std::vector<PeeledBox> peeling; ///< From slicing a line: the united set's box as it shrank.

    /// The same fit within limits around the best one, if this one's sets are not one bounded piece.
    std::shared_ptr<const Result> local;
    std::optional<Assumption> assumption; ///< Of such a result.
    std::shared_ptr<const Result> whole;  ///< What it belongs to, once `leadingResult` has taken it out.

    bool isSolved() const { return !obstacle; }
    bool assumesLimits() const;
    /// Whether the solutions reach an assumed limit of this parameter on that side, and may go on beyond it.
    bool isCutOff(std::size_t parameter, std::size_t side) const;
    bool isCutOff() const;
    /// The result that assumes no limits but the user's.
    const Result& asPosed() const { return whole ? *whole : *this; }
    const Model& model() const { return *problem.model; }
    const SolutionSet& set(SetKind kind) const { return sets[static_cast<std::size_t>(kind)]; }
    SolutionSet& set(SetKind kind) { return sets[static_cast<std::size_t>(kind)]; }
    /// The three sets first, and then the crude set and those of the further fits.
    std::vector<SolutionSet*> allSets();
    /// By the options and the verdict. Rows that stray by a random error are not outliers unless asked for.
    bool wantsOutliers() const;
    /// The bounds seem to have been scaled or typed so that the data are only just consistent. The set is then
    /// small whatever the truth is.
    bool barelyFits() const;
    bool hasCrudeSet() const { return outliers && outliers->count > 0; }
    /// No set reaches beyond the united one.
    bool hasOnlyUnitedSet() const {
        return !hasCrudeSet() && !problem.random && problem.levels.empty() && !options.asymptote;
    }
    /// The set to quote: the crude set if there are outliers, and otherwise the united set.
    const SolutionSet& quoted() const {
        return outliers && outliers->count > 0 ? outliers->crude : set(SetKind::United);
    }
    /// The set that questions are answered over. With a random error, the others need not hold the true parameters.
    const SolutionSet& answeringSet() const { return mixed ? mixed->set : quoted(); }
    SolutionSet& answeringSet() {
        return mixed ? mixed->set : (outliers && hasCrudeSet() ? outliers->crude : set(SetKind::United));
    }
    SetRule answeringRule() const {
        return mixed ? SetRule{0, mixed->setThreshold} : SetRule{outliers ? outliers->count : 0, {}};
    }
    /// The two data sets whose own ranges of this parameter of the plain model lie furthest apart, if they do not
    /// meet.
    std::optional<std::array<std::size_t, 2>> conflictIn(std::size_t parameter) const;
};

} // namespace hullfit
