#include "core/fit/model_choice.h"

#include "core/fit/row_values.h"
#include "core/likelihood/goodness.h"
#include "core/likelihood/starts.h"
#include "core/likelihood/survey.h"

namespace hullfit {

namespace {

// The best curve of the simpler model stands for the data, with the noise that the rows have.
bool canFollow(const Result& richer, const Result& simpler, const Point& best, double sigma,
               const RunControl& control) {
    constexpr double kNegligibleLoss = 1e-4;
    const Problem& own = simpler.problem;
    std::vector<Readings> variables{own.x};
    variables.insert(variables.end(), own.others.begin(), own.others.end());
    const Readings curve = valuesOverRows(curvesOf(simpler, best), variables, own.dataSetOf);
    Readings::Builder y;
    for (Row row = 0; row < curve.size(); ++row) {
        y.add({curve.unscaled(row).centre, 0, 0}, 0);
    }
    Problem problem = richer.problem;
    problem.y =
        std::move(y).finish([curve](Row row) { return Reading{Decimal::shortest(curve.unscaled(row).centre)}; });
    problem.random = {problem.random.value_or(RandomError()).sigma.scaled(Decimal::shortest(sigma))};
    std::vector<Point> starts = likelihood::findStarts(problem, {}, control).points;
    starts.push_back(richer.reference.value_or(Point(problem.priors.size())));
    const std::optional<likelihood::Survey> survey = likelihood::Survey::of(problem, {}, starts, 1, control);
    return survey && survey->region.best().loss < kNegligibleLoss;
}

} // namespace

std::optional<double> akaikeOf(const Result& result) {
    if (!result.mixed || !result.mixed->best) {
        return std::nullopt;
    }
    const double loss = result.mixed->best->chi2;
    const auto rows = static_cast<double>(result.problem.size());
    const double value = (result.mixed->sigma ? rows * std::log(loss / rows) : loss) +
                         2 * static_cast<double>(result.problem.freeParameters());
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<NestedTest> testNested(const Result& one, const Result& other, const RunControl& control) {
    const bool isSimpler = one.problem.freeParameters() < other.problem.freeParameters();
    const Result& simpler = isSimpler ? one : other;
    const Result& richer = isSimpler ? other : one;
    if (!simpler.mixed || !richer.mixed || !simpler.mixed->best || !richer.mixed->best ||
        richer.mixed->goodness.isExact) {
        return std::nullopt;
    }
    const double sigma = richer.mixed->sigma.value_or(1);
    NestedTest test{.isF = richer.mixed->sigma.has_value(),
                    .freedom =
                        static_cast<Row>(richer.problem.freeParameters() - simpler.problem.freeParameters())};
    if (test.freedom == 0 || !canFollow(richer, simpler, simpler.mixed->best->values, sigma, control)) {
        return std::nullopt;
    }
    const double gain = std::max(simpler.mixed->best->chi2 - richer.mixed->best->chi2, 0.0) / (sigma * sigma);
    test.freedomBelow = test.isF ? richer.mixed->testFreedom : 0;
    test.statistic = test.isF ? gain / test.freedom : gain;
    test.chance = test.isF ? likelihood::chanceOfF(test.statistic, test.freedom, test.freedomBelow)
                           : likelihood::chanceOfChiSquared(gain, test.freedom);
    return test;
}

} // namespace hullfit
