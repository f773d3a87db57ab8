#include "core/fit/data_sets.h"

#include "core/fit/data_sets_apart.h"
#include "core/fit/engine_choice.h"
#include "core/fit/joint_problem.h"
#include "core/fit/obstacles.h"
#include "core/fit/questions.h"
#include "core/fit/solution_sets.h"
#include "core/problem/time_shares.h"

namespace hullfit {
namespace {

// The joint problem's answers are those of the data sets, whose model knows how to ask for the rest.
Result forDataSets(Result joint, const Result& blank, const RunControl& control) {
    if (joint.local) {
        Result local = *joint.local;
        local.alone = joint.alone;
        joint.local = std::make_shared<const Result>(
            forDataSets(std::move(local), blank, control.withShareOfTime(timeShare::kHalf)));
    }
    Problem problem = blank.problem;
    problem.priors = joint.problem.priors;
    joint.problem = std::move(problem);
    joint.options = blank.options;
    if (joint.isSolved()) {
        answerAtPoints(joint, afterFinding(joint.answeringSet(), control));
        return joint;
    }
    joint.sets = blank.sets;
    joint.inversions = blank.inversions;
    joint.inversionsNearData = blank.inversionsNearData;
    return joint;
}

// No set that is asked for reaches beyond the united one, unless that is empty.
bool asksForUnitedSet(const Problem& problem, const FitOptions& options) {
    return !problem.random && problem.levels.empty() && !problem.isBoundUnknown && !options.asymptote &&
           options.outliers != OutlierMode::Allow;
}

// The data sets have nothing in common but parameters.
bool areSeparable(const Problem& problem) {
    const auto isExact = [](const KnownConstant& constant) { return constant.range.isPoint(); };
    return problem.relations.empty() && std::ranges::all_of(problem.model->constants, isExact) &&
           (!problem.hasSharedError() || problem.sharing == Sharing::EachDataSet);
}

// A search finds the ends of a curve's set far more easily for one data set than for all. Within those ends, the
// joint search misses no solution. Outliers and an inflation above 1 lie beyond them, and need a search without.
Result solveJointly(const Problem& joint, const FitOptions& options, const std::optional<BoundsApart>& bounds,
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
        result.derived.assign(result.derived.size(), Range());
        result.local = result.local && result.local->hasCrudeSet() ? result.local : nullptr;
    }
    return result;
}

} // namespace

Result solveDataSets(Result blank, const PlainSolver& solvePlain, const RunControl& control) {
    const Problem& problem = blank.problem;
    FitOptions options = blank.options;
    options.predictAt.clear();
    options.invertAt.clear();
    const bool isSmall = mayBeSolvedJointly(problem);
    const Problem joint = isSmall ? jointProblem(problem) : problem;
    blank.obstacle = findInQuestions(*problem.model, blank.options);
    if (!blank.obstacle) {
        const std::size_t most =
            problem.model->isLinear ? Model::kMostLinearParameters : Model::kMostSlicedParameters;
        blank.obstacle = isSmall ? findObstacle(joint, options, solverFor(joint, options))
                                 : Obstacle{Obstacle::Cause::TooManyParameters, most};
    }
    if (blank.obstacle && blank.obstacle->cause == Obstacle::Cause::TooManyParameters &&
        asksForUnitedSet(problem, options) && areSeparable(problem)) {
        blank.obstacle.reset();
        return solveApart(blank, solvePlain, control);
    }
    if (blank.obstacle) {
        return blank;
    }
    std::optional<BoundsApart> bounds;
    if (!problem.model->isLinear && asksForUnitedSet(problem, options)) {
        bounds = boundApart(blank, solvePlain, control.withShareOfTime(timeShare::kHalf));
    }
    Result result = solveJointly(joint, options, bounds, solvePlain, control.withShareOfTime(timeShare::kJointFit));
    if (result.verdict == Verdict::Inconsistent && !result.mixed) {
        result.alone = bounds ? bounds->alone : boundApart(blank, solvePlain, control).alone;
    }
    return forDataSets(std::move(result), blank, control);
}

} // namespace hullfit
