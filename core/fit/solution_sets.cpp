#include "core/fit/solution_sets.h"

#include "core/estimate/least_squares.h"
#include "core/fit/plan.h"
#include "core/fit/source_proof.h"
#include "core/problem/rounded_widths.h"

#include <future>

namespace hullfit {
namespace {

constexpr CutBudget kAfterGivingUp{.all = 60, .far = 20};

// A single value covers no range.
bool isPlainlyUncontrollable(const Problem& problem) {
    for (Row row = 0; row < problem.size() && !problem.y.isRounded(); ++row) {
        if (const RoughReading y = problem.y.rough(row); y.minus + y.plus > 0) {
            return !problem.hasUncertainVariable();
        }
    }
    return false;
}

void findOtherSets(Result& result, const Engine& engine, const RunControl& control) {
    const SolutionSet& united = result.set(SetKind::United);
    for (const SetKind kind : {SetKind::Tolerable, SetKind::Controllable}) {
        if (united.isEmpty() || equalsUnited(result.problem, kind)) {
            result.set(kind) = united;
            continue;
        }
        if (kind == SetKind::Controllable && isPlainlyUncontrollable(result.problem)) {
            continue;
        }
        FoundSet found = findTrueSet(engine, result.problem, kind, &united, control.silenced().with(Share::Some));
        result.converged &= found.set.isConverged();
        result.set(kind) = std::move(found.set);
    }
}

std::optional<Point> addOutliers(Result& result, const Engine& engine, SetStatus united,
                                 const RunControl& control) {
    const Problem& problem = result.problem;
    FoundOutliers found = engine.findOutliers(problem, united, control);
    found.outliers.crude.status = crudeStatusBySources(problem, found, result.options, control);
    Outliers& outliers = result.outliers.emplace(std::move(found.outliers));
    // The count holds for the true widths if it holds for narrower ones.
    if (isRounded(problem) && outliers.fewest > 0) {
        const Outliers narrower =
            engine.findOutliers(innerProblem(problem, SetKind::United), SetStatus::Empty, control.silenced())
                .outliers;
        if (narrower.fewest != outliers.fewest) {
            outliers = narrower;
            outliers.isProven = false;
            FitOptions allowing = result.options;
            allowing.outliers = OutlierMode::Allow;
            allowing.allowedOutliers = outliers.count;
            const Outliers wider = engineFor(problem, allowing)
                                       ->findOutliers(problem, SetStatus::Undecided, control.silenced())
                                       .outliers;
            outliers.certain = wider.certain;
            outliers.possible = wider.possible;
            outliers.crude = wider.crude;
            outliers.isComplete = false;
        }
    }
    confineToPriors(outliers.crude, problem);
    // Of a set that may be empty, anything is true.
    if (outliers.crude.status != SetStatus::NonEmpty) {
        outliers.certain.clear();
    }
    outliers.certain = problem.tableRowsOf(std::move(outliers.certain));
    outliers.possible = problem.tableRowsOf(std::move(outliers.possible));
    result.converged &= outliers.isProven && outliers.isComplete;
    return found.central;
}

void addLeastSquares(Result& result, const std::optional<LineFit>& direct, const RunControl& control) {
    // The direct fit knows only the half-widths, and no limits.
    if (direct) {
        result.lineFit =
            result.problem.random || !result.problem.allows(direct->line.point()) ? std::nullopt : direct;
        result.leastSquares = result.lineFit ? direct->asLeastSquares()
                                             : fitLeastSquares(result.problem, {direct->line.point()}, control);
        return;
    }
    const std::vector<Point>& guesses = result.problem.guesses;
    std::vector<Point> starts(guesses.begin(), guesses.begin() + (guesses.empty() ? 0 : 1));
    for (const std::optional<Point>& start :
         {result.reference, result.inflation ? result.inflation->estimate : std::nullopt}) {
        if (start && std::ranges::find(starts, *start) == starts.end()) {
            starts.push_back(*start);
        }
    }
    if (starts.empty()) {
        starts.emplace_back(result.model().size(), 1);
    }
    starts.resize(result.model().isLinear ? 1 : starts.size());
    result.leastSquares = fitLeastSquares(result.problem, starts, control);
}

void explainOpenEnds(Result& result) {
    const SolutionSet& quoted = result.quoted();
    // Exact regions show by themselves in which directions they are open.
    const bool missesAll = result.outliers && result.outliers->count >= result.problem.size();
    if (quoted.isEmpty() || !quoted.regions.empty() || result.isCancelled || missesAll) {
        return;
    }
    // A bounded set may be confounded too, within its priors; but an exact solver's bounded set without any is not.
    // Nor is one that is open only because time ran out.
    const bool isOpen = !isBounded(quoted.hull) && (result.converged || result.solver == Solver::Slicing);
    if (isOpen || result.problem.hasPriors()) {
        result.confounded = findConfounded(result.problem, result.reference);
    }
    for (std::size_t j = 0; j < quoted.hull.size() && result.solver == Solver::Slicing; ++j) {
        if (!quoted.hull[j].isBounded()) {
            result.needBounds.push_back(j);
        }
    }
}

} // namespace

RunControl afterFinding(const SolutionSet& set, const RunControl& control) {
    const bool isLost = set.stop == Stop::OutOfCuts || (!set.isConverged() && !isBounded(set.hull));
    return isLost ? control.withCuts(kAfterGivingUp) : control;
}

void confineToPriors(SolutionSet& set, const Problem& problem) {
    const auto confine = [&problem](Hull& hull) {
        for (std::size_t j = 0; j < hull.size(); ++j) {
            hull[j] = intersect(hull[j], Range::of(problem.priors[j]));
        }
    };
    confine(set.hull);
    std::ranges::for_each(set.pieces, confine);
    if (std::ranges::any_of(set.hull, &Range::isEmpty)) {
        set = {};
    }
}

FoundSet findTrueSet(const Engine& engine, const Problem& problem, SetKind kind, const SolutionSet* within,
                     const RunControl& control) {
    const bool needsSecondRun = isRounded(problem);
    FoundSet found = engine.findSet(outerProblem(problem, kind), kind, within,
                                    control.with(needsSecondRun ? Share::Half : Share::All));
    if (needsSecondRun && found.set.status == SetStatus::NonEmpty) {
        const SolutionSet inner =
            engine.findSet(innerProblem(problem, kind), kind, &found.set, control.silenced()).set;
        found.set.status = inner.status == SetStatus::NonEmpty ? SetStatus::NonEmpty : SetStatus::Undecided;
        found.set.inner = inner.inner;
    }
    confineToPriors(found.set, problem);
    return found;
}

void findSolutionSets(Result& result, const RunControl& whole) {
    RunControl control = whole;
    const Problem& problem = result.problem;
    const std::unique_ptr<Engine> engine = engineFor(problem, result.options);
    // Least squares needs nothing of the rest, and takes a third of the time of a line through a large table.
    constexpr Row kFewestRowsShared = 100'000;
    const bool mayShare = problem.size() >= kFewestRowsShared && result.options.threads != 1;
    std::future<std::optional<LineFit>> direct =
        std::async(mayShare ? std::launch::async | std::launch::deferred : std::launch::deferred,
                   &Engine::fitDirectly, engine.get(), problem);
    // Outliers are sought only once it has come out empty.
    const bool standsAlone = !result.options.hasQuestions() && result.options.outliers != OutlierMode::Allow &&
                             !problem.hasUncertainVariable() && !problem.computation;
    FoundSet united = findTrueSet(
        *engine, problem, SetKind::United, nullptr,
        control.withCutsAtMost(control.cuts().ofUnitedSet).with(standsAlone ? Share::NearlyAll : Share::Most));
    const FoundSet ofRectangles = united;
    united.set.status =
        statusBySources(problem, united.set.status, united.set.hull, united.central, result.options, control);
    if (united.set.status != ofRectangles.set.status) {
        united.set.inner.reset();
        united = united.set.isEmpty() ? FoundSet() : united;
    }
    result.set(SetKind::United) = united.set;
    result.converged &= united.set.isConverged();
    result.support = problem.tableRowsOf(united.support);
    result.verdict = verdictOf(united.set.status);
    result.reference = united.central;
    result.peeling = united.peeling;
    control = afterFinding(united.set, control);
    findOtherSets(result, *engine, control);

    // The rectangles name no outliers where only their sources contradict each other.
    if (result.wantsOutliers() &&
        (ofRectangles.set.isEmpty() == united.set.isEmpty() || result.options.allowedOutliers > 0)) {
        control.report({.stage = Stage::Outliers});
        const std::optional<Point> central =
            addOutliers(result, *engine, ofRectangles.set.status, control.with(Share::Most));
        result.reference = central && result.verdict != Verdict::Consistent ? central : result.reference;
    }
    control.report({.stage = Stage::Inflation});
    const RunControl forInflation = control.withCutsAtMost(control.cuts().ofUnitedSet / 8).with(Share::Half);
    result.inflation = engine->findInflation(problem, ofRectangles, forInflation);
    if (result.inflation && isRounded(problem)) {
        widenRoundedInflation(problem, *result.inflation);
    }
    if (result.inflation && problem.computation) {
        result.inflation = inflationOfSources(problem, *result.inflation, united.set.status, result.options,
                                              forInflation.silenced());
    }
    if (result.inflation && result.inflation->estimate &&
        (result.verdict == Verdict::Consistent || !result.reference)) {
        result.reference = result.inflation->estimate;
    }
    result.isCancelled = control.isCancelled();
    if (!result.isCancelled) {
        addLeastSquares(result, direct.get(), control);
    }
    if (!result.reference && result.leastSquares) {
        result.reference = result.leastSquares->values;
    }
    explainOpenEnds(result);
}

} // namespace hullfit
