#include "core/fit/solve.h"

#include "core/fit/further_fits.h"
#include "core/fit/general_solution.h"
#include "core/fit/line/line_constraints.h"
#include "core/fit/line/line_solution.h"
#include "core/fit/obstacles.h"
#include "core/fit/questions.h"

namespace hullfit {
namespace {

void leaveUnsolved(Result& result) {
    SolutionSet unknown{.status = SetStatus::Undecided,
                        .predictions = std::vector(result.options.predictAt.size(), Range::whole())};
    for (const DecimalRange& prior : result.problem.priors) {
        unknown.hull.push_back(Range::of(prior));
    }
    result.sets.fill(unknown);
    result.levels.assign(result.problem.levels.size(), unknown);
    result.derived.assign(result.options.derivations.size(), Range::whole());
    result.inversions.assign(result.options.invertAt.size(), Range::whole());
    result.inversionsNearData.resize(result.inversions.size());
    result.converged = false;
}

} // namespace

Result solve(const Problem& given, const FitOptions& options, std::stop_token stop, ProgressCallback progress) {
    const RunControl control(std::move(stop), options.timeLimit, std::move(progress));
    Result result;
    result.problem = withPowersSettled(given);
    const Problem& problem = result.problem;
    result.options = options;
    result.solver = solverFor(problem, options);
    result.centre = centreOfData(problem);
    result.obstacle = findObstacle(problem, options, result.solver);
    if (result.obstacle) {
        leaveUnsolved(result);
        return result;
    }
    const bool hasFurtherFits = problem.random || options.asymptote || !problem.levels.empty();
    control.report({.stage = Stage::Sets});
    (problem.model->isLine() ? solveLine : solveGeneral)(result, control.withShareOfTime(hasFurtherFits ? 0.5 : 1));
    control.report({.stage = Stage::Questions});
    fitFurther(result, control.withShareOfTime(0.8));
    answerOverSet(result, control);
    result.isCancelled = control.isCancelled();
    result.converged &= !result.isCancelled;
    return result;
}

void predictAgain(Result& result, const std::vector<Decimal>& predictAt) {
    result.options.predictAt = predictAt;
    for (SolutionSet* set : result.allSets()) {
        if (!set->regions.empty()) {
            predictLines(*set, predictAt);
        }
    }
}

} // namespace hullfit
