#include "core/fit/noise_plan.h"

#include "core/fit/plan.h"
#include "core/likelihood/local/sample.h"
#include "core/problem/nuisance_parameters.h"

namespace hullfit {

namespace {

// Bounds of so many σs in the mean confine the parameters better than their worst case would.
constexpr double kWideBounds = 2;

// A bound of x counts through the slope across all the data.
double meanBoundInSigmas(const Problem& problem, const Readings& sigma) {
    const double slope = problem.y.summary().centres.width() / problem.x.summary().centres.width();
    const bool countsX = problem.isUncertain(0) && std::isfinite(slope);
    double sum = 0;
    for (Row row = 0; row < problem.size() && (countsX || problem.y.summary().hasWidth); ++row) {
        const RoughReading x = problem.x.rough(row);
        const RoughReading y = problem.y.rough(row);
        sum += (y.minus + y.plus + (countsX ? slope * (x.minus + x.plus) : 0)) / 2 / sigma.rough(row).plus;
    }
    return sum / std::max<Row>(problem.size(), 1);
}

std::optional<Row> findOpenReading(const Problem& problem) {
    for (std::size_t axis = 0; axis <= problem.variables(); ++axis) {
        const Readings& readings = axis == 0 ? problem.y : problem.variable(axis - 1);
        for (Row row = 0; row < problem.size() && readings.summary().hasInfiniteEnd; ++row) {
            if (const RoughReading reading = readings.rough(row); std::isinf(reading.minus + reading.plus)) {
                return row;
            }
        }
    }
    return std::nullopt;
}

std::optional<Obstacle> findInNoise(const Problem& problem, const RandomError& random) {
    using enum Obstacle::Cause;
    const bool mayBeFractional = problem.y.summary().gridExponent < 0;
    for (Row row = 0; row < problem.size(); ++row) {
        const double y = problem.y.unscaled(row).centre;
        if (random.noise == Noise::Counts ? y < 0 || (mayBeFractional && std::abs(y - std::round(y)) > 0x1p-50 * y)
                                          : !std::isnormal(likelihood::ownSigmaAt(random, row))) {
            return Obstacle{random.noise == Noise::Counts ? NoCountAtRow : NoSigmaAtRow, problem.tableRow(row)};
        }
    }
    if (random.noise == Noise::Scatter && problem.size() <= problem.freeParameters()) {
        return Obstacle{NoFreedom, problem.freeParameters()};
    }
    return std::nullopt;
}

} // namespace

NoisePlan NoisePlan::of(const Problem& problem, const FitOptions& options) {
    using enum Obstacle::Cause;
    const RandomError random = problem.random.value_or(RandomError());
    NoisePlan plan{.obstacle = findInNoise(problem, random)};
    const bool allowsRows = random.noise == Noise::Known && random.shifts.empty();
    const std::optional<Row> open = findOpenReading(problem);
    const bool isWide = allowsRows && (open || meanBoundInSigmas(problem, random.sigma) >= kWideBounds);
    const bool wantsRows = options.freedom == Freedom::Rows || options.freedom == Freedom::Residual;
    const bool suitsEngines = (isWide || wantsRows) && Plan(problem, options).method() != Plan::Method::Apart &&
                              (problem.model->isLinear || problem.freeParameters() <= Model::kMostSlicedParameters);
    plan.freedom = options.freedom.value_or(isWide && suitsEngines ? Freedom::Rows : Freedom::One);
    if (plan.freedom == Freedom::Rows || plan.freedom == Freedom::Residual) {
        const bool isPlain = !problem.hasUncertainVariable() && !hasNuisance(problem) && !open;
        plan.isProfiled = isPlain && !(suitsEngines && (isWide || problem.model->isLinear));
    }
    const bool needsBounds = options.outliers == OutlierMode::Allow || options.asymptote || !problem.levels.empty();
    if (!plan.obstacle && wantsRows && !allowsRows) {
        plan.obstacle = {FreedomNeedsSigma};
    } else if (!plan.obstacle && open && plan.isProfiled) {
        plan.obstacle = {OpenReadingAtRow, problem.tableRow(*open)};
    } else if (!plan.obstacle && needsBounds && !allowsRows && !problem.y.summary().hasWidth) {
        plan.obstacle = {NeedsBounds};
    }
    return plan;
}

} // namespace hullfit
