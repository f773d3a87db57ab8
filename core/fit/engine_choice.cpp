#include "core/fit/engine_choice.h"

#include "core/engines/line/line_engine.h"
#include "core/engines/linear/linear_engine.h"
#include "core/engines/slicing/slicing_engine.h"
#include "core/fit/apart/apart_engine.h"
#include "core/fit/nuisance.h"
#include "core/fit/shared_line.h"

namespace hullfit {

namespace {

bool isPlainLine(const Problem& problem) {
    return problem.model->isLine() && problem.relations.empty() && !hasNuisance(problem);
}

bool isSharedLine(const Problem& problem, const FitOptions& options) {
    return options.solver != Solver::Slicing && suitsSharedLineEngine(problem);
}

} // namespace

std::unique_ptr<Engine> searchingEngineFor(const Problem& problem, const FitOptions& options) {
    if (hasNuisance(problem)) {
        return makeNuisanceEngine([options](const Problem& posed) { return searchingEngineFor(posed, options); });
    }
    if (problem.model->dataSets) {
        return makeApartEngine(options, engineFor);
    }
    const bool isSliced = options.solver == Solver::Slicing || !suitsLinearEngine(problem);
    return isSliced ? makeSlicingEngine(options) : makeLinearEngine(options);
}

std::unique_ptr<Engine> engineFor(const Problem& problem, const FitOptions& options) {
    const auto general = [options](const Problem& posed) { return searchingEngineFor(posed, options); };
    if (isSharedLine(problem, options)) {
        return makeSharedLineEngine(options, general);
    }
    return isPlainLine(problem) ? makeLineEngine(options, general) : general(problem);
}

Solver solverFor(const Problem& problem, const FitOptions& options) {
    if (problem.model->dataSets) {
        const apart::DataSetParts parts(withNuisanceParameters(problem), SetKind::United);
        return parts.common().size() > 1 || !parts.tied().empty()
                   ? Solver::Slicing
                   : solverFor(parts.part(parts.byStrength().front(), parts.problem().priors), options);
    }
    const bool isExact = options.solver != Solver::Slicing &&
                         (isPlainLine(problem) || (isSharedLine(problem, options) && !problem.random) ||
                          suitsLinearEngine(hasNuisance(problem) ? withNuisanceParameters(problem) : problem));
    return isExact ? Solver::Exact : Solver::Slicing;
}

} // namespace hullfit
