#include "core/fit/data_sets.h"

#include "core/fit/apart/data_set_parts.h"
#include "core/fit/data_sets_alone.h"
#include "core/fit/data_sets_start.h"
#include "core/fit/engine_choice.h"
#include "core/fit/least_bound.h"
#include "core/fit/local_answer.h"
#include "core/fit/nuisance.h"
#include "core/fit/obstacles.h"
#include "core/fit/questions.h"
#include "core/fit/solution_sets.h"
#include "core/formula/exact_image.h"
#include "core/problem/joint_problem.h"
#include "core/problem/time_shares.h"

namespace hullfit {
namespace {

// The joint problem's answers are those of the data sets, whose model knows how to ask for the rest.
Result forDataSets(Result joint, const Result& blank, const RunControl& control) {
    if (joint.local) {
        Result local = *joint.local;
        joint.local = std::make_shared<const Result>(
            forDataSets(std::move(local), blank, control.withShareOfTime(timeShare::kHalf)));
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
    return !problem.random && problem.levels.empty() && !problem.isBoundUnknown && !options.asymptote &&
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

std::optional<Obstacle> findObstacleApart(const Problem& problem, const FitOptions& options, Solver solver) {
    const apart::DataSetParts parts(withNuisanceParameters(problem), SetKind::United);
    if (problem.random || (!parts.tied().empty() &&
                           parts.parametersOf(parts.tied().size() + 1) > apart::DataSetParts::kMostInJoint)) {
        return Obstacle{Obstacle::Cause::TooManyTiedTogether};
    }
    if (options.solver == Solver::Exact && solver != Solver::Exact) {
        return Obstacle{problem.model->isLinear ? Obstacle::Cause::TooManyParameters
                                                : Obstacle::Cause::NoExactSolver,
                        Model::kMostLinearParameters};
    }
    const FitOptions ofPart{.solver = options.solver};
    for (std::size_t set = 0; set < parts.size(); ++set) {
        const Problem part = parts.part(set, parts.problem().priors);
        if (std::optional<Obstacle> obstacle = findObstacle(part, ofPart, solverFor(part, ofPart))) {
            const bool namesRow = obstacle->cause == Obstacle::Cause::UndefinedAtRow;
            obstacle->index = namesRow ? problem.tableRow(static_cast<Row>(obstacle->index)) : obstacle->index;
            return obstacle;
        }
    }
    return std::nullopt;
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
        start = findStartOfDataSets(blank.problem, blank.options, solvePlain,
                                    control.withShareOfTime(timeShare::kRoundOfDataSets));
        blank.problem.guesses.assign(start.guess ? 1 : 0, start.guess.value_or(Point()));
        control.report({.bestFit = start.guess});
    }
    if (blank.problem.isBoundUnknown) {
        findLeastBound(blank, control);
        return blank;
    }
    const auto solveWithin = [&](const Problem& problem, const RunControl& own) {
        const RunControl brief = blank.options.isPatient() ? own : own.withCuts(kBriefFarSearch);
        return solveAsPosed({.problem = problem, .options = blank.options, .solver = blank.solver},
                            brief.withShareOfTime(timeShare::kWithinLimits));
    };
    if (!start.assumption) {
        return solveWithin(blank.problem, control);
    }
    const bool wantsWhole = start.isCommonBounded && blank.options.limits != LimitMode::Auto;
    Result local = findLocalAnswerAgain(blank.problem, *start.assumption, solveWithin,
                                        control.withShareOfTime(wantsWhole ? timeShare::kJointFit : 1));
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
        const RunControl own = control.withShareOfTime(result.local ? timeShare::kHalf : 1);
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

// A joint search also finds pieces and the rows that bind, and for a linear model it is exact. But its work grows
// much faster than the number of data sets.
bool isSolvedApart(const Problem& problem, const FitOptions& options) {
    constexpr std::size_t kFewDataSets = 3;
    constexpr std::size_t kFewLinearParameters = 24;
    const Model& model = *problem.model;
    if (!mayBeSolvedJointly(problem)) {
        return true;
    }
    const Problem joint = withNuisanceParameters(jointProblem(problem));
    const bool isExact = solverFor(jointProblem(problem), options) == Solver::Exact;
    if (joint.freeParameters() > (isExact ? Model::kMostLinearParameters : Model::kMostSlicedParameters)) {
        return true;
    }
    const bool hasOwn = model.size() > model.plain().size();
    return hasOwn && !problem.random && problem.relations.empty() && options.solver != Solver::Exact &&
           model.dataSetCount() > kFewDataSets && (!isExact || model.size() > kFewLinearParameters);
}

Result solveDataSets(Result blank, const PlainSolver& solvePlain, const PosedSolver& solveAsPosed,
                     const RunControl& control) {
    const Problem& problem = blank.problem;
    FitOptions options = blank.options;
    options.predictAt.clear();
    options.invertAt.clear();
    options.derivations.clear();
    options.directionSteps = 0;
    blank.obstacle = findInQuestions(*problem.model, blank.options);
    if (!blank.obstacle && isSolvedApart(problem, options)) {
        blank.solver = solverFor(problem, options);
        blank.obstacle = findObstacleApart(problem, options, blank.solver);
        return blank.obstacle ? blank
                              : withEachAlone(solveApart(blank, solvePlain, solveAsPosed, control), problem, {},
                                              solvePlain, control);
    }
    const Problem joint = blank.obstacle ? problem : jointProblem(problem);
    blank.obstacle = blank.obstacle ? blank.obstacle : findObstacle(joint, options, solverFor(joint, options));
    if (blank.obstacle) {
        return blank;
    }
    std::optional<BoundsAlone> bounds;
    if (!problem.model->isLinear && asksForUnitedSet(problem, options)) {
        bounds = boundAlone(problem, options, control.withShareOfTime(timeShare::kHalf));
    }
    Result result = solveJointly(joint, options, bounds, solvePlain, control.withShareOfTime(timeShare::kJointFit));
    return forDataSets(withEachAlone(std::move(result), problem, bounds, solvePlain, control), blank, control);
}

} // namespace hullfit
