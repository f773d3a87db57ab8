// The whole analysis of nonlinear models, on synthetic decays.
#include "core/fit/drawing.h"
#include "core/fit/solve.h"
#include "tests/support/linear_problems.h"
#include "tests/support/problems.h"

#include <benchmark/benchmark.h>

namespace hullfit::test {
namespace {

// Rows evenly over x up to 5, each within 90% of its bounds.
Problem sampledCurve(const std::string& formula, double (*curve)(double), int rows, const Decimal& dx,
                     const Decimal& dy) {
    Dice dice(1);
    const auto errorWithin = [&dice](const Decimal& bound) {
        return bound.approximate() * dice.between(-900, 900) / 1000;
    };
    std::vector<Reading> xs;
    std::vector<Reading> ys;
    for (int row = 1; row <= rows; ++row) {
        const Decimal x = Decimal::roundedAt(5.0 * row / rows, -6);
        const double y = curve(x.approximate() + errorWithin(dx));
        xs.push_back({x, dx, dx});
        ys.push_back({Decimal::roundedAt(y + errorWithin(dy), -5), dy, dy});
    }
    return linearProblem(typedModel(formula), {xs, ys});
}

Problem oneDecay(const benchmark::State& state) {
    return sampledCurve(
        "A*exp(-k*x)", [](double x) { return 10 * std::exp(-0.5 * x); }, static_cast<int>(state.range(0)),
        Decimal(2, -2), Decimal(2, -1));
}

void decay(benchmark::State& state) {
    const Problem problem = oneDecay(state);
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(solve(problem));
    }
}

void decayDrawn(benchmark::State& state) {
    const Result solved = solve(oneDecay(state));
    for ([[maybe_unused]] const auto iteration : state) {
        Result result = solved;
        draw(result, {});
    }
}

void twoDecays(benchmark::State& state) {
    Problem problem = sampledCurve(
        "A*exp(-k*x) + B*exp(-l*x)", [](double x) { return 10 * std::exp(-1.5 * x) + 5 * std::exp(-0.2 * x); }, 20,
        Decimal(), Decimal(1, -1));
    problem.priors = {{Decimal(), Decimal(100)},
                      {Decimal(5, -1), Decimal(10)},
                      {Decimal(), Decimal(100)},
                      {Decimal(), Decimal(5, -1)}};
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(solve(problem, {.threads = static_cast<unsigned>(state.range(0))}));
    }
}

BENCHMARK(decay)->ArgName("rows")->Arg(20)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK(decayDrawn)->ArgName("rows")->Arg(20)->Unit(benchmark::kMillisecond);
BENCHMARK(twoDecays)->ArgName("threads")->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hullfit::test
