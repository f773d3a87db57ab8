#include "core/output/noise_json.h"

#include "core/output/json_parts.h"
#include "core/problem/nuisance_parameters.h"
#include "core/study/names.h"

namespace hullfit {

namespace {

void writeOptional(JsonWriter& json, const std::optional<double>& value) {
    value&& std::isfinite(*value) ? json.number(*value) : json.null();
}

void writeGoodness(JsonWriter& json, const Goodness& goodness) {
    writeOptional(json.key("p_value"), goodness.chance);
    writeOptional(json.key("r_squared"), goodness.explained);
    if (const std::optional<Goodness::LackOfFit>& test = goodness.lackOfFit) {
        json.key("lack_of_fit").object([&json, &found = *test] {
            json.key("f").number(found.statistic);
            json.key("dof").integer(found.freedom);
            json.key("dof_within").integer(found.freedomWithin);
            json.key("p_value").number(found.chance);
        });
    }
    json.key("autocorrelation").number(goodness.autocorrelation);
    json.key("pattern").boolean(goodness.pattern.has_value());
    writeRows(json.key("outliers"), goodness.strays);
}

void writeBest(JsonWriter& json, const LeastSquares& best, const Model& model) {
    // The square of this is as many numbers as a reader could want.
    constexpr std::size_t kMostWithCovariance = 300;
    writeByParameter(json.key("best"), model, [&](std::size_t j) { json.number(best.values[j]); });
    if (model.size() > kMostWithCovariance || best.deviations.empty()) {
        return;
    }
    json.key("covariance").array([&] {
        for (std::size_t j = 0; j < model.size(); ++j) {
            json.array([&] {
                for (std::size_t k = 0; k < model.size(); ++k) {
                    writeOptional(json, best.covariance(j, k));
                }
            });
        }
    });
}

} // namespace

void writeChoice(JsonWriter& json, const Result& result, const std::optional<NestedTest>& nested) {
    if (result.mixed) {
        json.key("statistic").number(result.mixed->statistic);
        json.key("dof").integer(result.mixed->testFreedom);
        writeOptional(json.key("aic"), akaikeOf(result));
    }
    if (nested) {
        json.key("test").object([&json, &test = *nested] {
            json.key("kind").string(test.isF ? "f" : "likelihood_ratio");
            json.key("statistic").number(test.statistic);
            json.key("dof").integer(test.freedom);
            json.key("p_value").number(test.chance);
        });
    }
}

void writeMixed(JsonWriter& json, const Mixed& mixed, const Result& result) {
    const Model& model = result.model();
    json.key("noise").string(nameOf(result.problem.random ? result.problem.random->noise : Noise::Known));
    json.key("confidence").number(result.options.confidence);
    json.key("dof").string(nameOf(mixed.freedom));
    json.key("statistic").number(mixed.statistic);
    writeOptional(json.key("test_threshold"), mixed.sigma ? std::nullopt : std::optional(mixed.testThreshold));
    json.key("test_dof").integer(mixed.testFreedom);
    json.key("consistent");
    mixed.verdict == Verdict::Undecided ? json.null() : json.boolean(mixed.verdict == Verdict::Consistent);
    json.key("believable").boolean(mixed.isBelievable());
    if (mixed.sigma) {
        json.key("sigma").number(*mixed.sigma);
    }
    writeGoodness(json, mixed.goodness);
    writeOptional(json.key("aic"), akaikeOf(result));
    if (mixed.best) {
        writeBest(json, *mixed.best, model);
    }
    if (!mixed.solutions.empty()) {
        json.key("solutions").array([&] {
            for (const Point& point : mixed.solutions) {
                writeByParameter(json, model, [&](std::size_t j) { json.number(point[j]); });
            }
        });
    }
    json.key("set_threshold").number(mixed.setThreshold);
    json.key("set_dof").integer(mixed.setFreedom);
    json.key("proved").boolean(mixed.isProved);
    const bool isAllRandom = !result.problem.y.summary().hasWidth && !result.problem.hasUncertainVariable() &&
                             !hasNuisance(result.problem);
    if (mixed.random || (isAllRandom && !mixed.set.isEmpty())) {
        writeHull(json.key("random"), model, mixed.random.value_or(mixed.set.hull));
    }
}

} // namespace hullfit
