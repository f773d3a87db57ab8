#include "core/fit/obstacles.h"

#include "core/engines/slicing/search/rows.h"
#include "core/fit/apart/data_set_parts.h"
#include "core/fit/nuisance.h"
#include "core/formula/algebra.h"
#include "core/formula/interval_formula.h"

namespace hullfit {
namespace {

using Cause = Obstacle::Cause;

std::optional<Obstacle> findInModel(const Problem& problem, const FitOptions& options, Solver solver) {
    const Model& model = *problem.model;
    if (model.isLinear && model.size() > Model::kMostLinearParameters) {
        return Obstacle{Cause::TooManyParameters, Model::kMostLinearParameters};
    }
    const bool isSliced = solver == Solver::Slicing;
    if (isSliced && options.solver == Solver::Exact) {
        return Obstacle{Cause::NoExactSolver};
    }
    if (isSliced && problem.freeParameters() > Model::kMostSlicedParameters) {
        return Obstacle{Cause::TooManyParameters, Model::kMostSlicedParameters};
    }
    return std::nullopt;
}

std::optional<Obstacle> findInRows(const Problem& problem) {
    const Model& model = *problem.model;
    IntervalFormula formula(model.formula);
    Box symbols(model.formula.symbols.size());
    formula.over(symbols);
    const bool isAlwaysDefined = formula.isDefined();
    std::ranges::transform(problem.priors, symbols.begin(),
                           [](const DecimalRange& prior) { return Range::of(prior).enclosure(); });
    const auto valueAt = [&](Row row, bool isSharp) {
        for (std::size_t v = 0; v < problem.variables(); ++v) {
            symbols[model.size() + v] = slicing::endsOf(problem.variable(v), row, isSharp).outer();
        }
        return formula.over(symbols);
    };
    for (Row row = 0; !isAlwaysDefined && row < problem.size(); ++row) {
        constexpr Row kMostSharp = 20'000;
        if (valueAt(row, false).isEmpty() ||
            (!formula.isDefined() && problem.size() <= kMostSharp && valueAt(row, true).isEmpty())) {
            return Obstacle{Cause::UndefinedAtRow, problem.tableRow(row)};
        }
    }
    return std::nullopt;
}

// One row that every curve meets leaves only the relations and the priors.
std::optional<Obstacle> findInRelations(const Problem& problem) {
    constexpr CutBudget kGlance{.all = 2000, .far = 500};
    if (problem.relations.empty()) {
        return std::nullopt;
    }
    const std::size_t count = problem.priors.size();
    FormulaBuilder builder(std::vector<Symbol>(count + 1));
    std::vector<std::optional<std::size_t>> variableOf(count);
    variableOf.emplace_back(0);
    const Problem bare{.model = Model::typed({}, builder.finish(builder.integer(0)), variableOf, {"x"}),
                       .x = Readings::of({Reading()}),
                       .y = Readings::of({{Decimal(), Decimal(1), Decimal(1)}}),
                       .priors = problem.priors,
                       .relations = problem.relations};
    const SetStatus status = engineFor(bare, {.threads = 1})->findStatus(bare, RunControl().withCuts(kGlance));
    return status == SetStatus::Empty ? std::optional(Obstacle{Cause::ContradictoryRelations}) : std::nullopt;
}

std::optional<Obstacle> findInDataSets(const Problem& problem, const FitOptions& options, Solver solver) {
    const apart::DataSetParts parts(withNuisanceParameters(problem), SetKind::United);
    if (problem.random || (!parts.tied().empty() &&
                           parts.parametersOf(parts.tied().size() + 1) > apart::DataSetParts::kMostInJoint)) {
        return Obstacle{Cause::TooManyTiedTogether};
    }
    if (options.solver == Solver::Exact && solver != Solver::Exact) {
        return Obstacle{problem.model->isLinear ? Cause::TooManyParameters : Cause::NoExactSolver,
                        Model::kMostLinearParameters};
    }
    const FitOptions ofPart{.solver = options.solver};
    for (std::size_t set = 0; set < parts.size(); ++set) {
        const Problem part = parts.part(set, parts.problem().priors);
        if (std::optional<Obstacle> obstacle = findObstacle(Plan(part, ofPart))) {
            const bool namesRow = obstacle->cause == Cause::UndefinedAtRow;
            obstacle->index = namesRow ? problem.tableRow(static_cast<Row>(obstacle->index)) : obstacle->index;
            return obstacle;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Obstacle> findInQuestions(const Model& model, const FitOptions& options) {
    for (std::size_t i = 0; i < options.derivations.size(); ++i) {
        for (const Symbol& symbol : parseFormula(options.derivations[i].formula).symbols) {
            if (!model.findKnown(symbol.name)) {
                return Obstacle{Cause::UnknownName, i, symbol.name};
            }
        }
    }
    const std::span<const std::string> others = std::span(model.variables).subspan(1);
    for (const auto& held : options.heldAt) {
        if (std::ranges::find(others, held.first) == others.end()) {
            return Obstacle{Cause::UnknownHeldName, 0, held.first};
        }
    }
    for (const std::string& name : others) {
        if (!options.heldAt.contains(name) && !(options.predictAt.empty() && options.invertAt.empty())) {
            return Obstacle{Cause::NeedsHeldValue, 0, name};
        }
    }
    if (std::pow(options.directionSteps + 1.0, static_cast<double>(model.size())) >
        FitOptions::kMostDirections + 1) {
        return Obstacle{Cause::TooManyDirections};
    }
    return std::nullopt;
}

// Data sets may be any number, so each is looked at alone.
std::optional<Obstacle> findObstacleToProfiles(const Problem& problem, const FitOptions& options) {
    const Model& plain = problem.model->plain();
    if (std::optional<Obstacle> obstacle = findInQuestions(*problem.model, options)) {
        return obstacle;
    }
    if (plain.size() == 0 || plain.size() > Model::kMostLinearParameters) {
        return Obstacle{plain.size() == 0 ? Cause::NoParameters : Cause::TooManyParameters,
                        Model::kMostLinearParameters};
    }
    if (!problem.model->dataSets) {
        const std::optional<Obstacle> obstacle = findInRows(problem);
        return obstacle || plain.size() > Model::kMostSlicedParameters ? obstacle
                                                                       : findInRelations(Unknowns(problem).whole());
    }
    const std::optional<DataSetLayout>& layout = problem.model->dataSets;
    return findInRows({.model = layout ? layout->plain : problem.model,
                       .x = problem.x,
                       .y = problem.y,
                       .others = problem.others,
                       .priors = std::vector<DecimalRange>(plain.size()),
                       .tableRows = problem.tableRows});
}

std::optional<Obstacle> findObstacle(const Plan& plan) {
    const Problem& problem = plan.posed();
    const FitOptions& options = plan.options();
    std::optional<Obstacle> obstacle = findInQuestions(*problem.model, options);
    if (plan.method() == Plan::Method::Apart) {
        return obstacle ? obstacle : findInDataSets(problem, options, plan.solver());
    }
    const Unknowns unknowns(plan.joined());
    const Problem& whole = unknowns.whole();
    obstacle = obstacle ? obstacle : findInRows(whole);
    if (!obstacle && problem.model->size() == 0) {
        return Obstacle{Cause::NoParameters};
    }
    obstacle = obstacle ? obstacle : findInModel(whole, options, plan.solver());
    return obstacle ? obstacle : findInRelations(whole);
}

} // namespace hullfit
