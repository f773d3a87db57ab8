#include "core/fit/source_proof.h"

#include "core/fit/nuisance.h"
#include "core/fit/plan.h"
#include "core/formula/algebra.h"
#include "core/problem/computation.h"
#include "core/problem/curve.h"
#include "core/problem/rounded_widths.h"

#include <numeric>

namespace hullfit {
namespace {

// Such a width stands for one value somewhere within it.
bool hasWidthOfRounding(const Readings& readings) {
    for (Row row = 0; row < readings.size(); ++row) {
        const RoughReading reading = readings.rough(row);
        if (const double width = reading.minus + reading.plus;
            width > 0 && width < 1e-9 * std::abs(reading.centre)) {
            return true;
        }
    }
    return false;
}

// For y and each variable: whether its range, narrowed for rounding, may hold values that the sources cannot give
// together with those of the others.
std::vector<bool> looseAxes(const Problem& problem) {
    const Computation& computation = *problem.computation;
    std::vector<std::vector<std::size_t>> usersOf(computation.sources.size());
    std::vector<bool> isLoose(problem.variables() + 1);
    for (std::size_t axis = 0; axis < computation.ofAxes.size(); ++axis) {
        const auto& [formula, source] = computation.ofAxes[axis];
        if (source) {
            usersOf[*source].push_back(axis);
        }
        if (!formula) {
            continue;
        }
        for (const std::size_t input : formula->inputs()) {
            usersOf[input].push_back(axis);
        }
        const auto jumps = [](const Step& step) { return step.operation == Operation::Atan2; };
        isLoose[axis] =
            hasWidthOfRounding(axisOf(problem, axis)) || std::ranges::any_of(formula->formula().steps, jumps);
        for (std::size_t k = 0; k < formula->constants().size(); ++k) {
            isLoose[axis] = isLoose[axis] || (!formula->constants()[k].isPoint() && uses(formula->formula(), k));
        }
    }
    for (std::size_t source = 0; source < usersOf.size(); ++source) {
        for (const std::size_t axis : usersOf[source]) {
            isLoose[axis] =
                isLoose[axis] || (usersOf[source].size() > 1 && computation.sources[source].summary().hasWidth);
        }
    }
    return isLoose;
}

bool needsProofBySources(const Problem& problem) {
    return problem.computation && std::ranges::count(looseAxes(problem), true) > 0;
}

// The same problem with the loose axes written out in their sources, which become further variables. A loose y
// moves into the model, which then has to give zero.
Problem overSources(const Problem& given) {
    const Computation& computation = *given.computation;
    const std::vector<bool> isLoose = looseAxes(given);
    const std::size_t firstConstant = given.model->plain().size();
    Problem problem = withNuisanceParameters(given, {}, true);
    const Model& plain = problem.model->plain();
    std::vector<Row> rows(given.size());
    std::iota(rows.begin(), rows.end(), Row{0});
    rows = given.tableRowsOf(std::move(rows));
    std::vector<std::string> names = plain.variables;
    for (const Readings& source : computation.sources) {
        problem.others.push_back(source.subset(rows));
        names.emplace_back();
    }
    FormulaBuilder builder(std::vector<Symbol>(plain.size() + names.size()));
    const auto sourceNode = [&](std::size_t source) {
        return builder.symbol(plain.size() + given.variables() + source);
    };
    const auto axisNode = [&](std::size_t axis) {
        const auto& [formula, source] = computation.ofAxes[axis];
        if (!formula) {
            return sourceNode(source.value_or(0));
        }
        std::vector<FormulaBuilder::Node> nodes;
        for (std::size_t k = 0; k < formula->constants().size(); ++k) {
            const DecimalRange& range = formula->constants()[k];
            const bool isOfModel = k < plain.size() - firstConstant && k < given.model->constants.size() &&
                                   given.model->constants[k].range == range;
            nodes.push_back(isOfModel ? builder.symbol(firstConstant + k)
                                      : builder.constant((range.lo + range.hi).half()));
        }
        for (std::size_t each = 0; each < computation.sources.size(); ++each) {
            nodes.push_back(sourceNode(each));
        }
        return builder.insert(formula->formula(), nodes);
    };
    std::vector<FormulaBuilder::Node> nodes;
    std::vector<std::optional<std::size_t>> variableOf(plain.size());
    nodes.reserve(plain.size());
    for (std::size_t j = 0; j < plain.size(); ++j) {
        nodes.push_back(builder.symbol(j));
    }
    for (std::size_t v = 0; v < names.size(); ++v) {
        nodes.push_back(v < given.variables() && isLoose[v + 1] ? axisNode(v + 1)
                                                                : builder.symbol(plain.size() + v));
        variableOf.emplace_back(v);
    }
    FormulaBuilder::Node value = builder.insert(plain.formula, nodes);
    if (isLoose[0]) {
        value = builder.difference(value, axisNode(0));
        problem.y = Readings::of(std::vector<Reading>(given.size()));
    }
    const std::shared_ptr<const Model> model = Model::typed({}, builder.finish(value), variableOf, names);
    const std::optional<DataSetLayout> layout = problem.model->dataSets;
    problem.model = layout ? Model::forDataSets({layout->names, model, layout->isOwn}) : model;
    problem.computation = nullptr;
    return problem;
}

SetStatus statusAtFactor(const Problem& problem, const Decimal& factor, const std::optional<Point>& near,
                         const FitOptions& options, const RunControl& control) {
    Problem scaled = rescaled(problem, factor, true);
    scaled.guesses.insert(scaled.guesses.begin(), near ? 1 : 0, near.value_or(Point()));
    const std::unique_ptr<Engine> engine = engineFor(scaled, options);
    if (engine->findStatus(scaled, control) == SetStatus::Empty) {
        return SetStatus::Empty;
    }
    const bool fits = engine->findStatus(innerProblem(scaled, SetKind::United), control) == SetStatus::NonEmpty;
    return statusBySources(scaled, fits ? SetStatus::NonEmpty : SetStatus::Undecided, {}, near, options, control);
}

} // namespace

SetStatus statusBySources(const Problem& problem, SetStatus apparent, const Hull& hull,
                          const std::optional<Point>& near, const FitOptions& options, const RunControl& control) {
    constexpr std::size_t kCutsOfProof = 3000;
    constexpr Row kFewestRowsByTolerance = 10'000;
    if (apparent == SetStatus::Empty || !needsProofBySources(problem)) {
        return apparent;
    }
    // A line that fits at every x of each row fits at the true one. That spares writing many rows out.
    if (problem.size() >= kFewestRowsByTolerance && !looseAxes(problem)[0] && problem.model->isLine() &&
        !hasNuisance(problem)) {
        const Problem inner = innerProblem(problem, SetKind::Tolerable);
        if (engineFor(inner, options)->findSet(inner, SetKind::Tolerable, nullptr, control.silenced()).set.status ==
            SetStatus::NonEmpty) {
            return SetStatus::NonEmpty;
        }
    }
    Problem given = problem;
    given.guesses.assign(near ? 1 : 0, near.value_or(Point()));
    for (std::size_t j = 0; j < hull.size(); ++j) {
        given.priors[j] = withRoom(hull[j], given.priors[j]);
    }
    Problem exact = overSources(given);
    const FitOptions searching{.tolerance = options.tolerance, .threads = options.threads};
    const bool isTooLarge = !exact.model->dataSets && exact.freeParameters() > Model::kMostSlicedParameters &&
                            Plan(exact, searching).solver() == Solver::Slicing;
    if (isTooLarge && !near) {
        return SetStatus::Undecided;
    }
    for (std::size_t j = 0; isTooLarge && j < exact.priors.size(); ++j) {
        DecimalRange& prior = exact.priors[j];
        prior.lo = prior.hi = std::clamp(Decimal::shortest(exact.guesses[0][j]), prior.lo, prior.hi);
    }
    const RunControl brief = control.silenced().withCutsAtMost(kCutsOfProof);
    const std::unique_ptr<Engine> engine = engineFor(exact, searching);
    const SetStatus status = engine->findStatus(innerProblem(exact, SetKind::United), brief);
    const bool isRefuted = status == SetStatus::Empty && !isTooLarge &&
                           (!isRounded(exact) || engine->findStatus(exact, brief) == SetStatus::Empty);
    return status == SetStatus::NonEmpty || isRefuted ? status : SetStatus::Undecided;
}

SetStatus crudeStatusBySources(const Problem& problem, const FoundOutliers& found, const FitOptions& options,
                               const RunControl& control) {
    const Outliers& outliers = found.outliers;
    if (outliers.crude.status != SetStatus::NonEmpty || !needsProofBySources(problem)) {
        return outliers.crude.status;
    }
    // Without the rows that its central curve comes closest to missing.
    std::vector<std::pair<double, Row>> misses;
    std::vector<RoughReading> variables(problem.variables());
    for (const Row row : found.central ? outliers.possible : std::vector<Row>()) {
        for (std::size_t v = 0; v < variables.size(); ++v) {
            variables[v] = problem.variable(v).rough(row);
        }
        const Interval value =
            Curve::of(*problem.model, found.central.value_or(Point()), problem.dataSetOfRow(row)).over(variables);
        const RoughReading y = problem.y.rough(row);
        misses.emplace_back(std::max(value.lo - y.hi(), y.lo() - value.hi), row);
    }
    std::ranges::sort(misses, std::greater());
    std::vector<Row> kept(problem.size());
    std::iota(kept.begin(), kept.end(), Row{0});
    for (std::size_t i = 0; i < std::min<std::size_t>(misses.size(), outliers.count); ++i) {
        kept[misses[i].second] = problem.size();
    }
    std::erase(kept, problem.size());
    const bool fits =
        kept.empty() || statusBySources(problem.subset(kept), SetStatus::NonEmpty, outliers.crude.hull,
                                        found.central, options, control) == SetStatus::NonEmpty;
    return fits ? SetStatus::NonEmpty : SetStatus::Undecided;
}

// The inflation that is left at a factor is nearly inverse to it, so a few secants through the logarithms find
// where it is 1. Each end is then proved by itself.
Inflation inflationOfSources(const Problem& problem, Inflation ofRectangles, SetStatus united,
                             const FitOptions& options, const RunControl& control) {
    constexpr int kMostSecants = 12;
    constexpr int kDigits = 8;
    if (!scalesUnevenly(problem) && !needsProofBySources(problem)) {
        return ofRectangles;
    }
    Inflation inflation = ofRectangles;
    const auto leftAt = [&](double factor) {
        const Problem scaled = rescaled(problem, Decimal::shortest(factor), true);
        const std::optional<Inflation> left =
            engineFor(scaled, options)
                ->findInflation(scaled, {.set = {SetStatus::Undecided}, .central = inflation.estimate}, control);
        inflation.estimate = left && left->estimate ? left->estimate : inflation.estimate;
        return std::log(left ? left->factor.hi.approximate() : kInfinity);
    };
    double tried = 0;
    double left = std::log(ofRectangles.factor.hi.approximate());
    double best = left;
    for (int secant = 0;
         secant < kMostSecants && scalesUnevenly(problem) && std::abs(best) < 40 && !control.mustStop(); ++secant) {
        const double next = leftAt(std::exp(best));
        if (!std::isfinite(next)) {
            best = (best + tried) / 2;
            continue;
        }
        const double slope = best != tried ? std::clamp((left - next) / (best - tried), 0.1, 10.0) : 1;
        tried = std::exchange(best, best + next / slope);
        left = next;
        if (std::abs(next) < 1e-6) {
            break;
        }
    }
    const bool hasNone = ofRectangles.factor.hi.isZero();
    inflation.factor = {Decimal(united == SetStatus::Empty ? 1 : 0),
                        united == SetStatus::NonEmpty ? Decimal(1) : Decimal::infinity()};
    if (hasNone && united == SetStatus::NonEmpty && !needsProofBySources(problem)) {
        return ofRectangles;
    }
    const double factor = hasNone ? 1e-9 : std::exp(best);
    for (const auto& [end, proof] :
         {std::pair(&DecimalRange::hi, SetStatus::NonEmpty), std::pair(&DecimalRange::lo, SetStatus::Empty)}) {
        for (const double margin : {1 + 1e-5, 1.001, 1.01, 1.1, 1.5, 2.0, 4.0, 16.0, 64.0}) {
            const bool isUp = proof == SetStatus::NonEmpty;
            const double rough = isUp ? factor * margin : factor / margin;
            const Decimal candidate =
                rough > 1e-17 && rough < 1e17 ? roundedToDigits(rough, kDigits, isUp) : Decimal(-1);
            if (!inflation.factor.contains(candidate) || control.mustStop()) {
                break;
            }
            if (statusAtFactor(problem, candidate, inflation.estimate, options, control) == proof) {
                inflation.factor.*end = candidate;
                break;
            }
        }
    }
    return inflation;
}

} // namespace hullfit
