#include "core/fit/solve.h"

#include "core/engines/line/line_engine.h"
#include "core/estimate/best_fit.h"
#include "core/fit/data_sets.h"
#include "core/fit/further_fits.h"
#include "core/fit/least_bound.h"
#include "core/fit/local_answer.h"
#include "core/fit/noise_plan.h"
#include "core/fit/obstacles.h"
#include "core/fit/plan.h"
#include "core/fit/profiled_fit.h"
#include "core/fit/questions.h"
#include "core/fit/solution_sets.h"

namespace hullfit {
namespace {

void leaveUnsolved(Result& result) {
    SolutionSet unknown{.status = SetStatus::Undecided,
                        .predictions = std::vector(result.options.predictAt.size() * result.model().dataSetCount(),
                                                   Range::whole())};
    for (const DecimalRange& prior : result.problem.priors) {
        unknown.hull.push_back(Range::of(prior));
    }
    result.sets.fill(unknown);
    result.levels.assign(result.problem.levels.size(), unknown);
    result.derived.assign(result.options.derivations.size(), Range::whole());
    result.inversions.assign(result.options.invertAt.size() * result.model().dataSetCount(), Range::whole());
    result.inversionsNearData.resize(result.inversions.size());
    result.converged = false;
}

// `result` has its problem and its options.
Result solvedAsPosed(Result result, const RunControl& control) {
    const Problem& problem = result.problem;
    const bool hasFurtherFits = problem.random || result.options.asymptote || !problem.levels.empty();
    control.report({.stage = Stage::Sets});
    findSolutionSets(result, control.with(hasFurtherFits ? Share::Half : Share::All));
    control.report({.stage = Stage::Questions});
    fitFurther(result,
               afterFinding(result.quoted(), control).withCutsAtMost(control.cuts().ofUnitedSet).with(Share::Most));
    answerOverSet(result, afterFinding(result.answeringSet(), control));
    result.isCancelled = control.isCancelled();
    result.converged &= !result.isCancelled;
    return result;
}

bool isOneBoundedPiece(const Result& result) {
    const SolutionSet& set = result.answeringSet();
    return set.isEmpty() || (result.converged && isBounded(set.hull) && set.pieces.size() < 2);
}

// No limits would make an answer of it.
bool isPlainlyWrong(const Result& result) {
    return result.verdict == Verdict::Inconsistent && result.outliers && !result.mixed &&
           !result.outliers->isAllowance &&
           (result.outliers->areBoundsTooTight ||
            areTooManyOutliers(result.outliers->fewest, result.problem.size()) ||
            result.outliers->fewest == result.problem.size());
}

// With a local answer to fall back on, the search for the whole set need not be long. A longer time limit buys
// more.
CutBudget budgetOfWholeSet(const FitOptions& options, const Problem& problem, const estimate::Copies& copies) {
    // In cuts times rows.
    constexpr std::size_t kWorkOfOpenSearch = 300'000;
    constexpr Row kWorkingRows = 80;
    // A set with endless copies is open for certain.
    constexpr CutBudget kForEndlessCopies{.far = 20, .farAtOnce = 20};
    if (options.limits == LimitMode::Off) {
        return CutBudget().times(options.patience());
    }
    CutBudget budget = copies.areEndless ? kForEndlessCopies : kBriefFarSearch;
    if (problem.hasOpenPrior()) {
        budget.ofUnitedSet = kWorkOfOpenSearch / (std::min(problem.size(), kWorkingRows) + 10);
    }
    return budget.times(options.patience());
}

SolveWithin solverLike(const Result& blank) {
    return [&blank](const Problem& problem, const RunControl& control) {
        Result result = blank;
        result.problem = problem;
        return solvedAsPosed(std::move(result), control);
    };
}

// A model that is not linear in its parameters.
Result solveCurve(Result blank, const RunControl& control) {
    Problem& problem = blank.problem;
    const estimate::ParameterRoles roles(problem);
    const std::optional<Point> fit = estimate::findBestFit(problem, roles, control.with(Share::Some));
    if (!fit) {
        return solvedAsPosed(std::move(blank), control);
    }
    estimate::Copies copies = estimate::findCopies(problem, roles, *fit);
    control.report({.bestFit = copies.usual});
    problem.guesses = {copies.usual};
    const bool mayBeLocal = blank.options.limits != LimitMode::Off;
    const bool isOpen = problem.hasOpenPrior();
    Result whole = blank;
    whole.problem.guesses.insert(whole.problem.guesses.end(), copies.others.begin(), copies.others.end());
    whole = solvedAsPosed(std::move(whole),
                          control.with(!mayBeLocal ? Share::All : (isOpen ? Share::Half : Share::Most))
                              .withCuts(budgetOfWholeSet(blank.options, problem, copies)));
    if (!mayBeLocal || whole.isCancelled || isOneBoundedPiece(whole) || isPlainlyWrong(whole)) {
        return whole;
    }
    if (whole.verdict == Verdict::Undecided && !whole.mixed) {
        whole.betterOrigin = estimate::findBetterOrigin(problem, *fit, control.with(Share::Some));
    }
    const SolutionSet& found = whole.answeringSet();
    const bool isEnclosed =
        isBounded(found.hull) && !found.pieces.empty() && problem.levels.empty() && !blank.options.asymptote;
    if (isEnclosed) {
        copies = estimate::keepingOtherSolutions(problem, roles, std::move(copies), found.pieces);
    }
    if (whole.betterOrigin || (isEnclosed && std::ranges::none_of(copies.limits, &Limits::isAssumed))) {
        return whole;
    }
    std::optional<Result> usualCopy =
        isEnclosed ? findUsualCopy(problem, found.pieces, copies, solverLike(blank), control) : std::nullopt;
    Result local = usualCopy ? std::move(*usualCopy)
                             : findLocalAnswer(problem, blank.options, roles, copies, solverLike(blank), control);
    // The best fit need not lie near a solution. But an uncertain x lets any fast wave fit, and that is no better
    // an answer than the curve that misses a row.
    const bool hasAnswer = local.answeringSet().status == SetStatus::NonEmpty && !local.isCutOff();
    if (whole.verdict == Verdict::Consistent && local.verdict != Verdict::Consistent && whole.reference &&
        !local.isCancelled && !(hasAnswer && blank.options.outliers == OutlierMode::Allow)) {
        copies = estimate::findCopies(problem, roles, *whole.reference);
        problem.guesses = {copies.usual};
        Result other = findLocalAnswer(problem, blank.options, roles, copies, solverLike(blank), control);
        if (!hasAnswer || isPlainlyWrong(local) || (other.verdict == Verdict::Consistent && !other.isCutOff())) {
            if (other.verdict != Verdict::Consistent) {
                return whole;
            }
            local = std::move(other);
        }
    }
    if (blank.options.limits == LimitMode::Auto) {
        return local;
    }
    whole.isCancelled = local.isCancelled;
    whole.local = std::make_shared<const Result>(std::move(local));
    return whole;
}

// Beyond a limit that the set reaches, curves may meet the rows that all within it miss.
Result withoutBlameFromLimits(Result result) {
    if (result.outliers && result.outliers->fewest > 0 && result.isCutOff()) {
        result.outliers->certain.clear();
        result.outliers->isProven = false;
    }
    if (result.local && result.local->isCutOff()) {
        Result local = *result.local;
        result.local = std::make_shared<const Result>(withoutBlameFromLimits(std::move(local)));
    }
    return result;
}

Result blankResult(const Problem& given, const FitOptions& options) {
    Result result;
    result.problem = given;
    result.options = options;
    const Plan plan(given, options);
    result.solver = plan.solver();
    result.centre = centreOfData(result.problem);
    result.obstacle = findObstacle(plan);
    if (!result.isSolved()) {
        leaveUnsolved(result);
    }
    return result;
}

Result solvePlain(const Problem& given, const FitOptions& options, const RunControl& control) {
    Result blank = blankResult(given, options);
    if (!blank.isSolved()) {
        return blank;
    }
    const bool isCurve = !blank.model().isLinear && blank.problem.freeParameters() > 0;
    return (isCurve ? solveCurve : solvedAsPosed)(std::move(blank), control);
}

Result solveWithBounds(const Problem& problem, const FitOptions& options, const RunControl& control) {
    if (!problem.model->dataSets) {
        return solvePlain(problem, options, control);
    }
    Result result{.problem = problem, .options = options};
    leaveUnsolved(result);
    return solveDataSets(std::move(result), solvePlain, solvedAsPosed, control);
}

// The sets that leave the noise out mean something only beside a known σ, and are no part of the answer.
void addBoundedSets(Result& result, const RunControl& control) {
    constexpr double kMoment = 0.3;
    Problem bounded = result.problem;
    const bool isKnown = bounded.random && bounded.random->noise == Noise::Known && bounded.random->shifts.empty();
    const bool isAsked =
        result.options.outliers == OutlierMode::Allow || result.options.asymptote || !bounded.levels.empty();
    const bool hasBounds = bounded.y.summary().hasWidth || bounded.hasUncertainVariable();
    if (!isAsked && !(isKnown && result.options.proof == Proof::Auto && (hasBounds || bounded.model->isLine()))) {
        return;
    }
    FitOptions options = result.options;
    options.outliers = options.outliers == OutlierMode::Allow ? OutlierMode::Allow : OutlierMode::Off;
    options.limits = LimitMode::Off;
    options.invertAt.clear();
    options.derivations.clear();
    options.directionSteps = 0;
    bounded.random.reset();
    const Result found = solveWithBounds(
        bounded, options, isAsked ? control.silenced().with(Share::Half) : control.silenced().withSeconds(kMoment));
    if (!found.obstacle) {
        std::tie(result.verdict, result.sets, result.outliers, result.inflation, result.support, result.asymptote,
                 result.levels) = std::tie(found.verdict, found.sets, found.outliers, found.inflation,
                                           found.support, found.asymptote, found.levels);
    }
    for (SolutionSet& set : result.sets) {
        set.search = nullptr;
    }
}

// A one-sided reading has no value to scatter, but does bear on the least bound.
Problem withoutOpenReadings(const Problem& problem) {
    std::vector<Row> rows;
    for (Row row = 0; row < problem.size(); ++row) {
        rows.insert(rows.end(), std::isinf(problem.y.rough(row).minus + problem.y.rough(row).plus) ? 0 : 1, row);
    }
    return problem.subset(rows);
}

Result solveNoisy(const Problem& given, FitOptions options, const RunControl& control) {
    const Problem problem =
        given.isBoundUnknown && given.y.summary().hasInfiniteEnd ? withoutOpenReadings(given) : given;
    const NoisePlan plan = NoisePlan::of(problem, options);
    if (!plan.isProfiled && !plan.obstacle) {
        return solveWithBounds(problem, options, control);
    }
    Result result{.problem = problem,
                  .options = std::move(options),
                  .solver = problem.model->isLinear ? Solver::Exact : Solver::Slicing};
    leaveUnsolved(result);
    result.centre = centreOfData(problem);
    result.obstacle = plan.obstacle ? plan.obstacle : findObstacleToProfiles(problem, result.options);
    if (result.obstacle && result.obstacle->cause == Obstacle::Cause::NoFreedom && problem.isBoundUnknown) {
        // The least bound takes no estimate of σ.
        result.obstacle.reset();
        result.problem = given;
        result.problem.random.reset();
        result.leastBound = findLeastBound(result, control);
        return result;
    }
    if (result.obstacle) {
        return result;
    }
    addBoundedSets(result, control);
    result = solveByProfiles(std::move(result), plan.freedom, control);
    if (problem.isBoundUnknown && !result.obstacle) {
        result.problem = given;
        result.leastBound = findLeastBound(result, control);
        if (result.local) {
            Result local = *result.local;
            local.leastBound = result.leastBound;
            result.local = std::make_shared<const Result>(std::move(local));
        }
    }
    return result;
}

} // namespace

Result solve(const Problem& given, const FitOptions& options, std::stop_token stop, ProgressCallback progress) {
    const RunControl control(std::move(stop), options.timeLimit, std::move(progress));
    const Problem problem = withPowersSettled(given);
    Result result =
        problem.random ? solveNoisy(problem, options, control) : solveWithBounds(problem, options, control);
    result.seconds = control.secondsOfRunSoFar();
    return withoutBlameFromLimits(std::move(result));
}

Result solveLocally(const Problem& given, const FitOptions& options, Assumption assumption, std::stop_token stop) {
    if (given.random && NoisePlan::of(given, options).isProfiled) {
        Problem guessed = given;
        guessed.guesses = {assumption.bestFit};
        guessed.isBoundUnknown = false;
        FitOptions quick = options;
        quick.proof = Proof::Off;
        return solve(guessed, quick, std::move(stop));
    }
    if (given.model->dataSets) {
        return solve(given, options, std::move(stop));
    }
    const RunControl control(std::move(stop), options.timeLimit);
    Result blank = blankResult(withPowersSettled(given), options);
    if (!blank.isSolved()) {
        return blank;
    }
    assumption.bestFit =
        estimate::improveFit(blank.problem, estimate::ParameterRoles(blank.problem), assumption.bestFit)
            .value_or(assumption.bestFit);
    return withoutBlameFromLimits(findLocalAnswerAgain(blank.problem, assumption, solverLike(blank), control));
}

Result leadingResult(Result result) {
    // Ranges that limits cut off say less than finite ones that assume none.
    if (!result.local || (result.local->isCutOff() && isBounded(result.answeringSet().hull))) {
        return result;
    }
    Result local = *result.local;
    local.whole = std::make_shared<const Result>(std::move(result));
    return local;
}

bool differOnlyInQuestions(FitOptions one, const FitOptions& other) {
    one.predictAt = other.predictAt;
    one.invertAt = other.invertAt;
    one.heldAt = other.heldAt;
    one.derivations = other.derivations;
    one.directionSteps = other.directionSteps;
    return one == other;
}

std::optional<Result> answerAgain(Result result, const FitOptions& options, std::stop_token stop) {
    if (findInQuestions(result.model(), options)) {
        return std::nullopt;
    }
    const RunControl control(std::move(stop), options.timeLimit);
    const auto answer = [&](Result& one, const RunControl& own) {
        one.options = options;
        one.derived.clear();
        one.directions.clear();
        if (one.mixed) {
            one.mixed->areAnswersProved = true;
        }
        for (SolutionSet* set : one.allSets()) {
            set->predictions.clear();
        }
        predictAgain(one, options.predictAt);
        answerOverSet(one, afterFinding(one.answeringSet(), own.withCuts(kBriefFarSearch)));
    };
    answer(result, control.with(Share::Most));
    if (const std::shared_ptr<const Result> beside = result.whole ? result.whole : result.local) {
        Result other = *beside;
        answer(other, control);
        if (result.whole) {
            result.whole = nullptr;
            other.local = std::make_shared<const Result>(result);
        }
        std::shared_ptr<const Result>& place = other.local ? result.whole : result.local;
        place = std::make_shared<const Result>(std::move(other));
    }
    return result;
}

void predictAgain(Result& result, const std::vector<Decimal>& predictAt) {
    result.options.predictAt = predictAt;
    for (SolutionSet* set : result.allSets()) {
        if (!set->regions.empty()) {
            set->predictFromRegions(predictAt);
        }
    }
}

} // namespace hullfit
