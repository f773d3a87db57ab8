// The line's solvers on large tables.
#include "core/engines/line/exact_solver.h"
#include "core/engines/line/fewest_outliers.h"
#include "core/fit/solve.h"
#include "tests/bench/comparison.h"
#include "tests/bench/glpk_baselines.h"
#include "tests/support/linear_problems.h"
#include "tests/support/problems.h"

#include <numeric>

namespace hullfit::test {
namespace {

Problem problemFor(const benchmark::State& state, int outlierPercent = 0) {
    return largeProblem(1, {.rows = static_cast<Row>(state.range(0)),
                            .outlierPercent = outlierPercent,
                            .isSorted = state.range(1) != 0});
}

std::string shapeOf(const benchmark::State& state) {
    std::string rows = std::to_string(state.range(0));
    for (auto place = std::ssize(rows) - 3; place > 0; place -= 3) {
        rows.insert(rows.begin() + place, ',');
    }
    return rows + (state.range(1) != 0 ? " sorted rows" : " rows in random order");
}

Hull unitedHullOf(const Problem& problem) {
    const Regions regions = solveExactly(problem, SetKind::United).regions;
    return {slopesOf(regions), valuesAt(regions, Decimal())};
}

// With the widest vectors that the processor has, as the solver uses them.
#if defined(__x86_64__) && defined(__linux__)
[[gnu::target_clones("avx512f", "avx2", "default")]]
#endif
double sumOfFourColumns(const Problem& problem) {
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
    return std::accumulate(sums.begin(), sums.end(), 0.0);
}

// How many rows a rising line misses by more than rounding.
Row missesOf(const Problem& problem, Line line) {
    Row misses = 0;
    for (Row row = 0; row < problem.size(); ++row) {
        const RoughReading x = problem.x.rough(row);
        const RoughReading y = problem.y.rough(row);
        misses += line.at(x.lo()) > y.hi() + 1e-10 || line.at(x.hi()) < y.lo() - 1e-10 ? 1U : 0U;
    }
    return misses;
}

void versusGlpkForLine(benchmark::State& state) {
    runComparison(state, [&] {
        const Problem problem = problemFor(state);
        Hull hull;
        const double seconds = secondsOf([&] { hull = unitedHullOf(problem); });
        const TimedHull glpk = hullByGlpk(problem);
        return Comparison{"United hull of a line, " + shapeOf(state),
                          "GLPK's dual simplex",
                          seconds,
                          glpk.seconds,
                          Comparison::Aim::Faster,
                          1000,
                          agrees(hull, glpk.hull, 1e-3)};
    });
}

// A sum has no hull to compare, so every vertex is checked against every row.
void versusOnePass(benchmark::State& state) {
    runComparison(state, [&] {
        const Problem problem = problemFor(state);
        const std::vector<Line> vertices = solveExactly(problem, SetKind::United).regions.at(0).outline().vertices;
        return Comparison{"United hull of a line, " + shapeOf(state),
                          "One pass over the columns",
                          secondsOf([&] { benchmark::DoNotOptimize(unitedHullOf(problem)); }),
                          secondsOf([&] { benchmark::DoNotOptimize(sumOfFourColumns(problem)); }),
                          Comparison::Aim::Within,
                          3,
                          std::ranges::all_of(vertices, [&](Line line) { return missesOf(problem, line) == 0; })};
    });
}

// Both ends of every y lie on parabolas, and are far enough apart for each to have its own tangent.
void versusSorting(benchmark::State& state) {
    runComparison(state, [&] {
        const std::int64_t half = state.range(0) / 2;
        std::vector<double> places(static_cast<std::size_t>(2 * half));
        std::iota(places.begin(), places.end(), static_cast<double>(-half));
        std::vector<double> shuffled = places;
        std::ranges::shuffle(shuffled, std::mt19937_64(Dice(1).bits()));
        std::vector<std::vector<Reading>> columns(2);
        for (const double place : state.range(1) != 0 ? places : shuffled) {
            const auto x = static_cast<std::int64_t>(place);
            const Decimal width(x * x + 2 * half * half);
            columns[0].push_back({Decimal(x), {}, {}});
            columns[1].push_back({Decimal(), width, width});
        }
        const Problem problem = linearProblem(Model::line(), std::move(columns));
        std::size_t decisive = 0;
        const double seconds =
            secondsOf([&] { decisive = solveExactly(problem, SetKind::United).decisiveRows.size(); }, 2);
        const double sorting = secondsOf([&] {
            places = shuffled;
            std::sort(places.begin(), places.end());
        });
        return Comparison{"United set of " + shapeOf(state) + ", none redundant",
                          "std::sort of as many doubles",
                          seconds,
                          sorting,
                          Comparison::Aim::Within,
                          10,
                          decisive == problem.size()};
    });
}

void versusGlpkForOutliers(benchmark::State& state) {
    runComparison(state, [] {
        const Problem problem = largeProblem(1, {.rows = 300, .outlierPercent = 20, .spacing = 30'000});
        FewestOutliers fewest;
        const double seconds = secondsOf([&] { fewest = findFewestOutliers(problem, {}, 0); });
        const TimedOutliers glpk = outliersByGlpk(problem, {{0, 10}, {-10, 10}}, 60);
        return Comparison{"Proven fewest outliers, 300 rows, 20% bad",
                          "GLPK's mixed-integer solver",
                          seconds,
                          glpk.seconds,
                          Comparison::Aim::Faster,
                          1000,
                          fewest.isProven &&
                              (glpk.isProven ? fewest.count == glpk.fewestFound : fewest.count <= glpk.fewestFound),
                          glpk.isProven ? "" : "GLPK was stopped before a proof"};
    });
}

// The planted line is y = 2x + 1.
void versusFewerOutliers(benchmark::State& state) {
    runComparison(state, [] {
        bool findsPlanted = true;
        const auto secondsFor = [&](Row rows) {
            const Problem problem = largeProblem(1, {.rows = rows, .outlierPercent = 30});
            FewestOutliers fewest;
            const double seconds = secondsOf([&] { fewest = findFewestOutliers(problem, {}, 0); }, 1);
            findsPlanted &= fewest.isProven && fewest.count == missesOf(problem, {2, 1});
            return seconds;
        };
        return Comparison{"Proven fewest outliers, 100,000 rows, 30% bad",
                          "The same at 10,000 rows",
                          secondsFor(100'000),
                          secondsFor(10'000),
                          Comparison::Aim::Within,
                          15,
                          findsPlanted};
    });
}

void wholeAnalysis(benchmark::State& state) {
    const Problem problem = problemFor(state, static_cast<int>(state.range(2)));
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(solve(problem));
    }
}

HULLFIT_COMPARISON(versusGlpkForLine)->ArgNames({"rows", "sorted"})->ArgsProduct({{100'000}, {0, 1}});
HULLFIT_COMPARISON(versusOnePass)->ArgNames({"rows", "sorted"})->ArgsProduct({{1'000'000, 10'000'000}, {0, 1}});
HULLFIT_COMPARISON(versusSorting)->ArgNames({"rows", "sorted"})->ArgsProduct({{1'000'000}, {0, 1}});
HULLFIT_COMPARISON(versusGlpkForOutliers);
HULLFIT_COMPARISON(versusFewerOutliers);
BENCHMARK(wholeAnalysis)
    ->ArgNames({"rows", "sorted", "bad%"})
    ->ArgsProduct({{300, 10'000, 100'000, 1'000'000}, {1}, {0, 30}})
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hullfit::test
