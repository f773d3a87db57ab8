// The engine for linear models, from a table that is dragged to the largest that it takes.
#include "core/engines/linear/linear_engine.h"
#include "tests/bench/comparison.h"
#include "tests/bench/glpk_baselines.h"
#include "tests/support/linear_problems.h"

namespace hullfit::test {
namespace {

// Up to a dozen parameters make a polynomial, and more a regression.
Problem linearProblemFor(const benchmark::State& state, PlantedShape shape = {}) {
    const auto parameters = static_cast<std::size_t>(state.range(1));
    shape.rows = static_cast<Row>(state.range(0));
    return plantedProblem(
        1, parameters <= 12 ? Model::polynomial(static_cast<int>(parameters) - 1) : regressionModel(parameters - 1),
        shape);
}

void timeHull(benchmark::State& state, const Problem& problem) {
    for ([[maybe_unused]] const auto iteration : state) {
        state.counters["converged"] =
            makeLinearEngine({})->findSet(problem, SetKind::United, nullptr, {}).set.isConverged() ? 1 : 0;
    }
}

void versusGlpkForPolynomial(benchmark::State& state) {
    runComparison(state, [] {
        const Problem problem = plantedProblem(1, Model::polynomial(5), {.rows = 100'000});
        Hull hull;
        const double seconds = secondsOf(
            [&] { hull = makeLinearEngine({})->findSet(problem, SetKind::United, nullptr, {}).set.hull; }, 1);
        const TimedHull glpk = hullByGlpk(problem);
        return Comparison{"Hull of a degree-5 polynomial, 100,000 rows",
                          "GLPK on all the rows",
                          seconds,
                          glpk.seconds,
                          Comparison::Aim::Faster,
                          100,
                          agrees(hull, glpk.hull, 1e-3)};
    });
}

void linearHull(benchmark::State& state) {
    timeHull(state, linearProblemFor(state));
}

void linearHullOfTimestamps(benchmark::State& state) {
    timeHull(state, linearProblemFor(state, {.origin = Decimal(17, 8)}));
}

void linearCorridor(benchmark::State& state) {
    const Problem problem = linearProblemFor(state);
    const FoundSet found = makeLinearEngine({})->findSet(problem, SetKind::United, nullptr, {});
    std::vector<Formula> predictions(100);
    for (std::size_t i = 0; i < predictions.size(); ++i) {
        predictions[i] = problem.model->at({Decimal(static_cast<std::int64_t>(i), -1)});
    }
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(found.set.search->rangesOf(predictions, 1e-4, {}));
    }
}

void linearInflation(benchmark::State& state) {
    const Problem problem = linearProblemFor(state);
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(makeLinearEngine({})->findInflation(problem, {}, {}));
    }
}

void linearOutliers(benchmark::State& state) {
    const Problem problem = linearProblemFor(state, {.outliers = static_cast<Row>(state.range(2))});
    for ([[maybe_unused]] const auto iteration : state) {
        const Outliers found =
            makeLinearEngine({})->findOutliers(problem, SetStatus::Empty, RunControl({}, 60)).outliers;
        state.counters["converged"] = found.isProven && found.isComplete ? 1 : 0;
    }
}

void linearMixed(benchmark::State& state) {
    const Problem problem = linearProblemFor(state);
    Problem narrow = problem;
    narrow.y = problem.y.scaled(Decimal(1, -1));
    for ([[maybe_unused]] const auto iteration : state) {
        const FoundMixed mixed = findLinearConfidenceSet(narrow, {problem.y}, problem.size(), RunControl({}, 60));
        state.counters["converged"] = mixed.found.set.isConverged() ? 1 : 0;
    }
}

void shaped(benchmark::internal::Benchmark* each, const std::vector<std::vector<std::int64_t>>& shapes) {
    each->Unit(benchmark::kMillisecond);
    for (const std::vector<std::int64_t>& shape : shapes) {
        each->Args(shape);
    }
}

HULLFIT_COMPARISON(versusGlpkForPolynomial);
// The arguments are the rows, the parameters and the outliers.
BENCHMARK(linearHull)->Apply([](auto* each) {
    shaped(each, {{20, 3}, {100, 11}, {1'000'000, 4}, {1000, 50}, {1'000'000, 50}});
});
BENCHMARK(linearHullOfTimestamps)->Apply([](auto* each) { shaped(each, {{1'000'000, 4}}); });
BENCHMARK(linearCorridor)->Apply([](auto* each) { shaped(each, {{20, 3}, {100, 11}, {1'000'000, 4}}); });
BENCHMARK(linearInflation)->Apply([](auto* each) { shaped(each, {{20, 3}, {1'000'000, 4}, {1000, 50}}); });
BENCHMARK(linearOutliers)->Apply([](auto* each) {
    shaped(each, {{100, 3, 20}, {100'000, 3, 5}, {100'000, 3, 300}});
});
BENCHMARK(linearMixed)->Apply([](auto* each) { shaped(each, {{20, 3}, {100'000, 4}, {1000, 50}}); });

} // namespace
} // namespace hullfit::test
