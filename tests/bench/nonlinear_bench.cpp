// The whole analysis of nonlinear models, on synthetic decays.
#include "core/engines/slicing/slicing_engine.h"
#include "core/fit/drawing.h"
#include "core/fit/solve.h"
#include "core/formula/affine_formula.h"
#include "core/formula/block_formula.h"
#include "tests/bench/bisection.h"
#include "tests/bench/comparison.h"
#include "tests/bench/glpk_baselines.h"
#include "tests/support/everyday_curves.h"
#include "tests/support/linear_problems.h"
#include "tests/support/problems.h"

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

Problem twoDecayProblem() {
    Problem problem = sampledCurve(
        "A*exp(-k*x) + B*exp(-l*x)", [](double x) { return 10 * std::exp(-1.5 * x) + 5 * std::exp(-0.2 * x); }, 20,
        Decimal(), Decimal(1, -1));
    problem.priors = {{Decimal(), Decimal(100)},
                      {Decimal(5, -1), Decimal(10)},
                      {Decimal(), Decimal(100)},
                      {Decimal(), Decimal(5, -1)}};
    return problem;
}

void twoDecays(benchmark::State& state) {
    const Problem problem = twoDecayProblem();
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(solve(problem));
    }
}

FoundSet slicedOn(unsigned threads, const Problem& problem) {
    return makeSlicingEngine({.threads = threads})->findSet(problem, SetKind::United, nullptr, {});
}

// Bisection proves no points, so it knows that it is done only once its boxes are small. The remark gives its time
// if it is told instead, from the points that slicing proved.
Comparison besideBisection(const std::string& work, const Problem& problem) {
    constexpr double kMostSeconds = 30;
    FoundSet found;
    const double seconds = secondsOf([&] { found = slicedOn(1, problem); });
    Box proved;
    Box target;
    for (const Range& range : found.set.inner.value_or(Hull())) {
        proved.push_back(range.enclosure());
        target.push_back(proved.back() + Interval::around(0, FitOptions().tolerance * proved.back().width()));
    }
    Box cover;
    const auto bisect = [&](double smallest) {
        return secondsOf([&] { cover = hullByBisection(problem, target, smallest, RunControl({}, kMostSeconds)); });
    };
    const double told = bisect(kInfinity);
    const double baseline = bisect(FitOptions().tolerance);
    const auto holds = [](Interval outer, Interval inner) { return hull(outer, inner) == outer; };
    return {work,
            "Bisection with contraction",
            seconds,
            baseline,
            Comparison::Aim::Faster,
            20,
            found.set.isConverged() && std::ranges::equal(cover, proved, holds) &&
                std::ranges::equal(target, cover, holds),
            "bisection that is told when to stop: " + durationText(told)};
}

void versusBisectionForOneDecay(benchmark::State& state) {
    Problem problem = oneDecay(state);
    problem.priors = {{Decimal(), Decimal(100)}, {Decimal(), Decimal(10)}};
    runComparison(state, [&] { return besideBisection("Hull of a decay, 20 rows", problem); });
}

void versusBisectionForTwoDecays(benchmark::State& state) {
    runComparison(state, [] { return besideBisection("Hull of two decays, 20 rows", twoDecayProblem()); });
}

void versusOneThread(benchmark::State& state) {
    Problem problem = sampledCurve(
        "A*exp(-k*x) + B*exp(-l*x) + C*exp(-m*x) + D*exp(-n*x)",
        [](double x) {
            return 10 * std::exp(-12 * x) + 9 * std::exp(-4 * x) + 8 * std::exp(-1.2 * x) + 5 * std::exp(-0.2 * x);
        },
        60, Decimal(), Decimal(1, -2));
    const DecimalRange amplitude{Decimal(1), Decimal(30)};
    problem.priors = {amplitude, {Decimal(7), Decimal(20)},    amplitude, {Decimal(2), Decimal(7)},
                      amplitude, {Decimal(6, -1), Decimal(2)}, amplitude, {Decimal(), Decimal(6, -1)}};
    runComparison(state, [&] {
        FoundSet shared;
        FoundSet alone;
        return Comparison{"Hull of four decays, on two threads",
                          "One thread",
                          secondsOf([&] { shared = slicedOn(2, problem); }),
                          secondsOf([&] { alone = slicedOn(1, problem); }),
                          Comparison::Aim::Faster,
                          1.7,
                          shared.set.isConverged() && shared.set.hull == alone.set.hull};
    });
}

void everydayCurve(benchmark::State& state) {
    const EverydayCurve& curve = everydayCurves()[static_cast<std::size_t>(state.range(0))];
    const Problem problem = curve.sampled(1);
    state.SetLabel(curve.name);
    for ([[maybe_unused]] const auto iteration : state) {
        if (!leadingResult(solve(problem, {.threads = 1})).converged) {
            state.SkipWithError("It did not converge.");
        }
    }
}

// Of two peaks over 1,000 rows: one row at a time, or in blocks.
void planes(benchmark::State& state) {
    constexpr std::size_t kRows = 1000;
    const Formula formula = typedModel("A1*exp(-((x-x1)/w1)^2/2)+A2*exp(-((x-x2)/w2)^2/2)+c")->formula;
    Box box;
    for (const double value : {5.0, 3.0, 0.6, 3.0, 6.5, 0.8, 1.0, 0.0}) {
        box.push_back(Interval::around(value, 0.005));
    }
    AffineFormula single(formula);
    AffineBlock block(formula, box.size() - 1, true);
    for ([[maybe_unused]] const auto iteration : state) {
        block.setBox(std::span(box).first(box.size() - 1));
        for (std::size_t row = 0; row < kRows; ++row) {
            box.back() = Interval::point(static_cast<double>(row) / 100);
            if (state.range(0) == 0) {
                benchmark::DoNotOptimize(single.over(box));
                continue;
            }
            block.setVariable(0, row % kBlockRows, box.back());
            if ((row + 1) % kBlockRows == 0 || row + 1 == kRows) {
                block.evaluate(row % kBlockRows + 1);
            }
        }
    }
}

// One row in twenty is far off.
void spoiledDecay(benchmark::State& state) {
    const Problem problem = sampledCurve(
        "A*exp(-k*x)",
        [](double x) { return 10 * std::exp(-0.5 * x) + (std::fmod(x * 1e3, 10) < 0.4 ? 2 + x : 0); },
        static_cast<int>(state.range(0)), Decimal(), Decimal(2, -1));
    for ([[maybe_unused]] const auto iteration : state) {
        if (!leadingResult(solve(problem, {.threads = 1})).converged) {
            state.SkipWithError("It did not converge.");
        }
    }
}

BENCHMARK(planes)->ArgName("inBlocks")->Arg(0)->Arg(1)->Unit(benchmark::kMicrosecond);
BENCHMARK(spoiledDecay)->ArgName("rows")->Arg(10'000)->Unit(benchmark::kMillisecond);
BENCHMARK(everydayCurve)
    ->DenseRange(0, static_cast<int>(everydayCurves().size()) - 1)
    ->Unit(benchmark::kMillisecond);
HULLFIT_COMPARISON(versusBisectionForOneDecay)->ArgName("rows")->Arg(20);
HULLFIT_COMPARISON(versusBisectionForTwoDecays);
HULLFIT_COMPARISON(versusOneThread);
BENCHMARK(decay)->ArgName("rows")->Arg(20)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK(decayDrawn)->ArgName("rows")->Arg(20)->Unit(benchmark::kMillisecond);
BENCHMARK(twoDecays)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hullfit::test
