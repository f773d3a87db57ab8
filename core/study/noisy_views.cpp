#include "core/study/noisy_views.h"

#include "core/fit/row_values.h"
#include "core/study/noise.h"

namespace hullfit {
namespace {

// Only for drawing: they have no exact values.
template <typename WidthAt>
Readings withHalfWidths(const Readings& readings, WidthAt widthAt) {
    constexpr int kFinestGrid = -345;
    Readings::Builder builder;
    for (Row row = 0; row < readings.size(); ++row) {
        const double width = readings.isMissing(row) ? 0 : widthAt(row);
        builder.add(readings.isMissing(row) || !std::isfinite(width)
                        ? kMissingReading
                        : RoughReading{readings.rough(row).centre, width, width},
                    kFinestGrid);
    }
    return std::move(builder).finish({});
}

} // namespace

ShownRows::ShownRows(const Scene& scene) : x(scene.abscissa()), y(scene.boundedY()) {
    if (!scene.hasNoise()) {
        return;
    }
    const SortedErrors errors(scene.measurements, scene.study.settings);
    const Decimal factor = scene.study.settings.factor();
    noise = errors.noise();
    y = errors.limits().y.scaled(factor);
    if (noise == Noise::Counts) {
        sigmaOfY = withHalfWidths(y, [this](Row row) { return std::sqrt(std::max(y.rough(row).centre, 0.0)); });
    } else if (noise == Noise::Known) {
        sigmaOfY = errors.sigmasOfAxis(0);
    }
    if (scene.against() != kAgainstPrediction) {
        const auto variable = static_cast<std::size_t>(scene.against());
        x = errors.limits().variable(variable).scaled(factor);
        sigmaOfX = errors.sigmasOfAxis(variable + 1);
    } else if (x.summary().hasWidth && !scene.study.settings.found.hasLimits) {
        x = x.scaled(Decimal());
    }
}

Readings withOneSigma(const Scene& scene, const ShownRows& rows) {
    const Result* result = scene.result();
    const double factor = result != nullptr && result->mixed ? result->mixed->sigma.value_or(1) : 1;
    const std::optional<Readings>& sigmas = rows.sigmaOfY ? rows.sigmaOfY : scene.measurements.sigma;
    // An empty bin has noise too.
    const double least = rows.noise == Noise::Counts ? 1 : 0;
    return withHalfWidths(
        rows.y, [&](Row row) { return std::max(factor * (sigmas ? sigmas->rough(row).plus : 1), least); });
}

const Point* bestFitOf(const Result& result) {
    if (!result.mixed || !result.isSolved()) {
        return nullptr;
    }
    const std::optional<LeastSquares>& best = result.mixed->best ? result.mixed->best : result.leastSquares;
    return best ? &best->values : nullptr;
}

Readings valuesAtRows(const Scene& scene, const Model& model, const Point& parameters) {
    return valuesOverRows(scene.analysis ? curvesOf(scene.analysis->result, parameters)
                                         : curvesOf(model, parameters),
                          scene.boundedVariables(), modelFor(scene.measurements, scene.study.settings).ofRows);
}

bool isInDoubt(const Result& result) {
    return result.mixed && (!result.mixed->isBelievable() || result.mixed->goodness.isExact);
}

Conditions conditionsOfCorridor(const Result& result, const SolutionSet& set) {
    Conditions conditions = Conditions::of(result, set);
    conditions.isUnproved |= set.picture && !set.picture->isProved;
    return conditions;
}

} // namespace hullfit
