#include "core/fit/further_fits.h"

#include "core/fit/plan.h"
#include "core/fit/solution_sets.h"
#include "core/fit/source_proof.h"
#include "core/problem/rounded_widths.h"

#include "core/likelihood/goodness.h"
#include <numeric>

namespace hullfit {
namespace {

// Peeling a line is there to be watched, and nobody watches these fits.
Plan quickestPlanFor(const Problem& problem, FitOptions options) {
    options.solver = problem.model->isLine() ? Solver::Exact : options.solver;
    return {problem, std::move(options)};
}

SolutionSet unitedSetOf(const Problem& problem, Result& result, const RunControl& control) {
    FoundSet found =
        findTrueSet(*quickestPlanFor(problem, result.options).engine(), problem, SetKind::United, nullptr, control);
    result.converged &= found.set.isConverged();
    return std::move(found.set);
}

// It may miss as many rows as the answer does.
SolutionSet setOfLevel(const Problem& problem, Result& result, const RunControl& control) {
    if (!result.outliers || !result.hasCrudeSet()) {
        return unitedSetOf(problem, result, control);
    }
    SolutionSet crude = quickestPlanFor(problem, result.options).findSet({result.outliers->count, {}}, control);
    result.converged &= crude.isConverged();
    confineToPriors(crude, problem);
    return crude;
}

SetStatus unitedStatusOf(const Problem& problem, const FitOptions& options, const RunControl& control) {
    const std::unique_ptr<Engine> engine = quickestPlanFor(problem, options).engine();
    const SetStatus status = engine->findStatus(problem, control);
    const bool isDoubtful = status == SetStatus::NonEmpty && isRounded(problem) &&
                            engine->findStatus(innerProblem(problem, SetKind::United), control) != status;
    return statusBySources(problem, isDoubtful ? SetStatus::Undecided : status, {}, {}, options, control);
}

std::vector<Row> rowsFrom(const Readings& x, CurveEnd end) {
    std::vector<Row> order(x.size());
    std::iota(order.begin(), order.end(), Row{0});
    std::ranges::stable_sort(order, [&x](Row left, Row right) {
        const double first = x.unscaled(left).centre;
        const double second = x.unscaled(right).centre;
        const bool isClear = std::abs(first - second) > 0x1p-48 * std::abs(first);
        return isClear ? first < second : x.exact(left).centre < x.exact(right).centre;
    });
    if (end == CurveEnd::End) {
        std::ranges::reverse(order);
    }
    return order;
}

// What fits a run fits every shorter one, so the length is found by doubling and then halving.
Asymptote findAsymptote(Result& result, CurveEnd end, const RunControl& control) {
    std::vector<Row> order = rowsFrom(result.problem.x, end);
    const auto runOf = [&](std::size_t length) {
        return result.problem.subset({order.begin(), order.begin() + static_cast<std::ptrdiff_t>(length)});
    };
    Asymptote asymptote;
    std::size_t fits = result.verdict == Verdict::Consistent ? order.size() : 0;
    std::size_t fails = result.verdict == Verdict::Inconsistent ? order.size() : order.size() + 1;
    while (fits + 1 < fails) {
        const std::size_t length = std::min(2 * std::max(fits, result.model().size()), (fits + fails) / 2);
        const SetStatus status = unitedStatusOf(runOf(length), result.options, control.with(Share::Some));
        (status == SetStatus::NonEmpty ? fits : fails) = length;
        asymptote.isLongest = status == SetStatus::NonEmpty ? asymptote.isLongest : status == SetStatus::Empty;
    }
    result.converged &= asymptote.isLongest;
    if (fits > 0) {
        asymptote.set = unitedSetOf(runOf(fits), result, control);
    }
    order.resize(fits);
    asymptote.rows = result.problem.tableRowsOf(std::move(order));
    return asymptote;
}

Mixed findMixed(Result& result, const RunControl& control) {
    const Problem& problem = result.problem;
    Mixed mixed;
    mixed.testFreedom = problem.size() - std::min(problem.size(), static_cast<Row>(problem.freeParameters()));
    mixed.freedom = result.options.freedom.value_or(Freedom::Rows);
    mixed.setFreedom = mixed.freedom == Freedom::Residual ? mixed.testFreedom : problem.size();
    mixed.testThreshold = chiSquaredAt(result.options.confidence, mixed.testFreedom);
    mixed.setThreshold = chiSquaredAt(result.options.confidence, mixed.setFreedom);
    FoundMixed found = Plan(problem, result.options).findConfidenceSet(mixed.setThreshold, control);
    mixed.statistic = std::abs(found.statistic.hi);
    if (found.statistic.hi <= std::max(mixed.testThreshold, Mixed::kLeastThreshold)) {
        mixed.verdict = Verdict::Consistent;
    } else if (found.statistic.lo > mixed.testThreshold || found.found.set.isEmpty()) {
        mixed.verdict = Verdict::Inconsistent;
    }
    result.converged &= found.found.set.isConverged() && mixed.verdict != Verdict::Undecided;
    mixed.best = result.leastSquares;
    mixed.goodness.chance = mixed.testFreedom > 0 && std::isfinite(mixed.statistic)
                                ? std::optional(likelihood::chanceOfChiSquared(mixed.statistic, mixed.testFreedom))
                                : std::nullopt;
    mixed.set = std::move(found.found.set);
    confineToPriors(mixed.set, problem);
    if (result.verdict != Verdict::Consistent && found.found.central) {
        result.reference = found.found.central;
    }
    return mixed;
}

} // namespace

void fitFurther(Result& result, const RunControl& control) {
    if (result.problem.random) {
        result.mixed = findMixed(result, control.with(Share::Most));
    }
    if (const std::optional<CurveEnd> end = result.options.asymptote) {
        result.asymptote = findAsymptote(result, *end, control.silenced().with(Share::Half));
    }
    const std::vector<Level>& levels = result.problem.levels;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        Problem problem = result.problem;
        problem.y = levels[i].y;
        result.levels.push_back(setOfLevel(problem, result, control.silenced().forOneOf(levels.size() - i + 1)));
    }
}

} // namespace hullfit
