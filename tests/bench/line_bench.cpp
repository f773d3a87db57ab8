// The line's solvers on large tables, beside the cost of reading those tables once.
#include "core/fit/line/exact_solver.h"
#include "core/fit/solve.h"
#include "tests/support/problems.h"

#include <benchmark/benchmark.h>

#include <numeric>

namespace hullfit::test {
namespace {

Problem problemFor(const benchmark::State& state, int outlierPercent = 0) {
    return largeProblem(1, {.rows = static_cast<Row>(state.range(0)),
                            .outlierPercent = outlierPercent,
                            .isSorted = state.range(1) != 0});
}

void sumOfFourColumns(benchmark::State& state) {
    const Problem problem = problemFor(state);
    for ([[maybe_unused]] const auto iteration : state) {
        std::array<double, 8> sums{};
        for (std::size_t b = 0; b < problem.x.blocks().size(); ++b) {
            const Readings::Block& x = *problem.x.blocks()[b];
            const Readings::Block& y = *problem.y.blocks()[b];
            for (std::size_t row = 0; row + sums.size() <= x.centre.size(); row += sums.size()) {
                for (std::size_t lane = 0; lane < sums.size(); ++lane) {
                    sums[lane] +=
                        x.centre[row + lane] + x.minus[row + lane] + y.centre[row + lane] + y.minus[row + lane];
                }
            }
        }
        benchmark::DoNotOptimize(std::accumulate(sums.begin(), sums.end(), 0.0));
    }
}

void unitedSet(benchmark::State& state) {
    const Problem problem = problemFor(state);
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(slopesOf(solveExactly(problem, SetKind::United).regions));
    }
}

void wholeAnalysis(benchmark::State& state) {
    const Problem problem = problemFor(state, static_cast<int>(state.range(2)));
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(solve(problem));
    }
}

BENCHMARK(sumOfFourColumns)->ArgNames({"rows", "sorted"})->Args({1'000'000, 1})->Unit(benchmark::kMillisecond);
BENCHMARK(unitedSet)
    ->ArgNames({"rows", "sorted"})
    ->ArgsProduct({{100'000, 1'000'000}, {0, 1}})
    ->Unit(benchmark::kMillisecond);
BENCHMARK(wholeAnalysis)
    ->ArgNames({"rows", "sorted", "bad%"})
    ->ArgsProduct({{300, 10'000, 100'000, 1'000'000}, {1}, {0, 30}})
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hullfit::test
