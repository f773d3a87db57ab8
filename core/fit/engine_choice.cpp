#include "core/fit/engine_choice.h"

#include "core/engines/line/line_engine.h"
#include "core/engines/linear/linear_engine.h"
#include "core/engines/slicing/slicing_engine.h"

namespace hullfit {

std::unique_ptr<Engine> searchingEngineFor(const Problem& problem, const FitOptions& options) {
    const bool isSliced = options.solver == Solver::Slicing || !suitsLinearEngine(problem);
    return isSliced ? makeSlicingEngine(options) : makeLinearEngine(options);
}

std::unique_ptr<Engine> engineFor(const Problem& problem, const FitOptions& options) {
    const auto general = [options](const Problem& posed) { return searchingEngineFor(posed, options); };
    return problem.model->isLine() ? makeLineEngine(options, general) : general(problem);
}

Solver solverFor(const Problem& problem, const FitOptions& options) {
    const bool isExact =
        options.solver != Solver::Slicing && (problem.model->isLine() || suitsLinearEngine(problem));
    return isExact ? Solver::Exact : Solver::Slicing;
}

} // namespace hullfit
