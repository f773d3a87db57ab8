#include "core/fit/data_sets.h"

#include "core/fit/apart/data_set_parts.h"
#include "core/fit/data_sets_alone.h"
#include "core/fit/data_sets_start.h"
#include "core/fit/local_answer.h"
#include "core/fit/nuisance.h"
#include "core/fit/obstacles.h"
#include "core/fit/plan.h"
#include "core/fit/questions.h"
#include "core/fit/solution_sets.h"
#include "core/formula/exact_image.h"
#include "core/problem/joint_problem.h"

namespace hullfit {
namespace {

// The joint problem's answers are those of the data sets, whose model knows how to ask for the rest.
Result forDataSets(Result joint, const Result& blank, const RunControl& control) {
    if (joint.local) {
        Result local = *joint.local;
        joint.local =
            std::make_shared<const Result>(forDataSets(std::move(local), blank, control.with(Share::Half)));
    }
    Problem problem = blank.problem;
    problem.priors = joint.problem.priors;
    joint.problem = std::move(problem);
    joint.options = blank.options;
    if (joint.isSolved()) {
        answerOverSet(joint, afterFinding(joint.answeringSet(), control));
        return joint;
    }
    joint.sets = blank.sets;
    joint.derived = blank.derived;
    joint.inversions = blank.inversions;
    joint.inversionsNearData = blank.inversionsNearData;
    return joint;
}

// No set that is asked for reaches beyond the united one, unless that is empty.
bool asksForUnitedSet(const Problem& problem, const FitOptions& options) {
    return !problem.random && problem.levels.empty() && !options.asymptote &&
           options.outliers != OutlierMode::Allow;
}

// A search finds the ends of a curve's set far more easily for one data set than for all. Within those ends, the
// joint search misses no solution. Outliers and an inflation above 1 lie beyond them, and need a search without.
Result solveJointly(const Problem& joint, const FitOptions& options, const std::optional<BoundsAlone>& bounds,
                    const PlainSolver& solvePlain, const RunControl& control) {
    bool isEmpty = bounds && !bounds->priors;
    if (bounds && bounds->priors) {
        Problem narrowed = joint;
        narrowed.priors = *bounds->priors;
        FitOptions direct = options;
        direct.outliers = OutlierMode::Off;
        Result result = solvePlain(narrowed, direct, control);
        isEmpty = result.verdict == Verdict::Inconsistent;
        if (result.verdict == Verdict::Consistent && !result.local && !result.assumption) {
            result.problem.priors = joint.priors;
            result.outliers =
                options.outliers == OutlierMode::Off ? std::nullopt : std::optional(Outliers{.isProven = true});
            return result;
        }
    }
    Result result = solvePlain(joint, options, control);
    if (isEmpty && result.isSolved() && result.verdict != Verdict::Inconsistent) {
        result.verdict = Verdict::Inconsistent;
        result.sets.fill({});
        result.needBounds.clear();
        result.local = result.local && result.local->hasCrudeSet() ? result.local : nullptr;
    }
    return result;
}

// For a set of which nothing is known but a box that holds it.
class HullSearch final : public SetSearch {
public:
    explicit HullSearch(Hull hull) : hull_(std::move(hull)) {}

    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double /*tolerance*/,
                                 const RunControl& /*control*/) const override {
        std::vector<Extent> extents;
        for (const Formula& formula : quantities) {
            Hull symbols = hull_;
            symbols.resize(std::max(symbols.size(), formula.symbols.size()), Range::whole());
            extents.push_back({imageOver(formula, symbols).range, {}, false});
        }
        return extents;
    }
    Extent invert(const DecimalRange& /*y*/, const DecimalRange& within, std::span<const DecimalRange> /*held*/,
                  double /*tolerance*/, const RunControl& /*control*/) const override {
        return {Range::of(within), {}, false};
    }
    std::vector<Tile> tiles(ParameterPair /*pair*/, const RunControl& /*control*/) const override { return {}; }

private:
    Hull hull_;
};

// What the leading data sets prove is all that is known beyond the limits.
Result withoutLimits(Result blank, const StartOfDataSets& start, const Result& local) {
    const bool fits = local.verdict == Verdict::Consistent;
    blank.verdict = !start.hull ? Verdict::Inconsistent : (fits ? Verdict::Consistent : Verdict::Undecided);
    for (SolutionSet& set : blank.sets) {
        set.hull = start.hull.value_or(Hull());
        set.search = std::make_shared<const HullSearch>(set.hull);
        set = start.hull ? set : SolutionSet();
    }
    blank.set(SetKind::United).status = fits ? SetStatus::NonEmpty : blank.set(SetKind::United).status;
    for (std::size_t j = 0; start.hull && j < start.hull->size(); ++j) {
        blank.needBounds.insert(blank.needBounds.end(), (*start.hull)[j].isBounded() ? 0 : 1, j);
    }
    if (local.inflation) {
        blank.inflation = {{Decimal(start.hull ? 0 : 1), local.inflation->factor.hi}, local.inflation->estimate};
    }
    blank.leastSquares = local.leastSquares;
    blank.reference = local.reference;
    return blank;
}

Result solveApart(Result blank, const PlainSolver& solvePlain, const PosedSolver& solveAsPosed,
                  const RunControl& control) {
    StartOfDataSets start;
    if (!blank.model().isLinear) {
        start = findStartOfDataSets(blank.problem, blank.options, solvePlain, control.with(Share::Half));
        blank.problem.guesses.assign(start.guess ? 1 : 0, start.guess.value_or(Point()));
        control.report({.bestFit = start.guess});
    }
    const auto solveWithin = [&](const Problem& problem, const RunControl& own) {
        const RunControl brief = own.withCuts(kBriefFarSearch.times(blank.options.patience()));
        return solveAsPosed({.problem = problem, .options = blank.options, .solver = blank.solver}, brief);
    };
    if (!start.assumption) {
        return solveWithin(blank.problem, control);
    }
    const bool wantsWhole = start.isCommonBounded && blank.options.limits != LimitMode::Auto;
    Result local = findLocalAnswerFrom(blank.problem, blank.options, *start.assumption, solveWithin,
                                       control.with(wantsWhole ? Share::Most : Share::All));
    if (blank.options.limits == LimitMode::Auto) {
        return local;
    }
    Result whole = withoutLimits(blank, start, local);
    // Of copies that lie apart, only the outer ends are wanted, and roughly.
    if (const BoundsAlone bounds =
            wantsWhole ? boundAlone(blank.problem, {.tolerance = 0.02}, control) : BoundsAlone();
        bounds.priors && start.hull) {
        for (std::size_t j = 0; j < start.hull->size(); ++j) {
            (*start.hull)[j] = intersect((*start.hull)[j], Range::of((*bounds.priors)[j]));
        }
        whole = withoutLimits(blank, start, local);
    }
    whole.isCancelled = local.isCancelled;
    whole.local = std::make_shared<const Result>(std::move(local));
    return whole;
}

// `known` has each data set's own set without assumed limits, if that has been found.
Result withEachAlone(Result result, const Problem& posed, const std::optional<BoundsAlone>& known,
                     const PlainSolver& solvePlain, const RunControl& control) {
    if (result.verdict == Verdict::Inconsistent && !result.mixed) {
        const RunControl own = control.with(result.local ? Share::Half : Share::All);
        result.alone = result.assumption ? fitAloneBeyondLimits(posed, result, solvePlain, own)
                                         : (known ? *known : boundAlone(posed, result.options, own)).alone;
    }
    if (result.local) {
        Result local = *result.local;
        result.local =
            std::make_shared<const Result>(withEachAlone(std::move(local), posed, known, solvePlain, control));
    }
    return result;
}

} // namespace

Result solveDataSets(Result blank, const PlainSolver& solvePlain, const PosedSolver& solveAsPosed,
                     const RunControl& control) {
    const Problem& problem = blank.problem;
    FitOptions options = blank.options;
    options.predictAt.clear();
    options.invertAt.clear();
    options.derivations.clear();
    options.directionSteps = 0;
    const Plan plan(problem, blank.options);
    blank.solver = plan.solver();
    blank.obstacle = findObstacle(plan);
    if (blank.obstacle) {
        return blank;
    }
    if (plan.method() == Plan::Method::Apart) {
        return withEachAlone(solveApart(blank, solvePlain, solveAsPosed, control), problem, {}, solvePlain,
                             control);
    }
    std::optional<BoundsAlone> bounds;
    if (!problem.model->isLinear && asksForUnitedSet(problem, options)) {
        bounds = boundAlone(problem, options, control.with(Share::Half));
    }
    Result result = solveJointly(plan.joined(), options, bounds, solvePlain, control.with(Share::Most));
    return forDataSets(withEachAlone(std::move(result), problem, bounds, solvePlain, control), blank, control);
}

} // namespace hullfit
