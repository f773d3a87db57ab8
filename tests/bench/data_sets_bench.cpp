// Many data sets with common parameters, and a calibration of many readings.
#include "core/fit/calibration.h"
#include "core/fit/solve.h"
#include "core/table/roles/model_text.h"
#include "tests/support/problems.h"

#include <benchmark/benchmark.h>

namespace hullfit::test {
namespace {

// The first parameter and the third are each data set's own.
void manyDataSets(benchmark::State& state, const char* formula, double secondRate) {
    Dice dice(1);
    DataSetLayout layout{{}, readModel(formula), {true, false, true}};
    layout.isOwn.resize(layout.plain->size());
    std::vector<Reading> x;
    std::vector<Reading> y;
    std::vector<std::uint16_t> dataSetOf;
    for (int set = 0; set < state.range(0); ++set) {
        const double amplitude = dice.between(10, 50) / 10.0;
        const double offset = dice.between(0, 100) / 100.0;
        for (int row = 0; row < 20; ++row) {
            const double value = amplitude * std::exp(-row / 4.0) + offset * std::exp(-secondRate * row / 2) +
                                 dice.between(-19, 19) / 1000.0;
            x.push_back({Decimal(5L * row, -1)});
            y.push_back({Decimal::roundedAt(value, -4), Decimal(2, -2), Decimal(2, -2)});
            dataSetOf.push_back(static_cast<std::uint16_t>(set));
        }
        layout.names.push_back(std::to_string(set));
    }
    Problem problem{.model = Model::forDataSets(layout), .x = Readings::of(x), .y = Readings::of(y)};
    problem.priors.resize(problem.model->size());
    problem.dataSetOf = std::make_shared<const std::vector<std::uint16_t>>(dataSetOf);
    for ([[maybe_unused]] const auto iteration : state) {
        state.counters["converged"] = leadingResult(solve(problem, {.threads = 1})).converged ? 1 : 0;
    }
}

void manyDecays(benchmark::State& state) {
    manyDataSets(state, "A*exp(-k*x) + c", 0);
}

void manyDecaysOfTwoRates(benchmark::State& state) {
    manyDataSets(state, "A*exp(-k*x) + B*exp(-m*x)", 4);
}

void calibration(benchmark::State& state) {
    const Result result = solve(gutowskiProblem());
    const Readings y = largeProblem(1, {.rows = 100'000}).y;
    std::vector<NewReading> readings(y.size());
    for (Row row = 0; row < y.size(); ++row) {
        readings[row].y = y.exact(row);
    }
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(calibrate(result, readings, {}));
    }
}

BENCHMARK(manyDecays)->Arg(30)->Arg(300)->Unit(benchmark::kMillisecond);
BENCHMARK(manyDecaysOfTwoRates)->Arg(30)->Arg(300)->Unit(benchmark::kMillisecond);
BENCHMARK(calibration)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hullfit::test
