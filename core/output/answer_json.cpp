#include "core/output/answer_json.h"

namespace hullfit {
namespace {

void writeEntry(JsonWriter& json, const Answer::Entry& entry) {
    json.key("value");
    entry.value ? json.number(*entry.value) : json.null();
    json.key("range").outerRange(entry.range);
    if (entry.random) {
        json.key("random").outerRange(*entry.random);
    }
}

} // namespace

QStringList namesOfConditions(const Conditions& conditions) {
    constexpr std::array kNames{"limits",         "cut_off",     "outliers", "confidence",
                                "sigma_multiple", "barely_fits", "unproved"};
    QStringList names;
    for (const Condition condition : conditions.list()) {
        names << QLatin1String(kNames[static_cast<std::size_t>(condition)]);
    }
    return names;
}

void writeConditions(JsonWriter& json, const Conditions& conditions) {
    json.key("conditions").array([&] {
        for (const QString& name : namesOfConditions(conditions)) {
            json.string(name);
        }
    });
    if (conditions.outliers > 0) {
        json.key("outliers").integer(conditions.outliers);
    }
    if (conditions.confidence) {
        json.key("confidence").number(*conditions.confidence);
    }
    if (conditions.sigmaMultiple) {
        json.key("sigma_multiple").number(conditions.sigmaMultiple->multiple);
        json.key("chance").number(conditions.sigmaMultiple->chance());
    }
}

void writeDataSetOfAnswer(JsonWriter& json, const Model& model, std::size_t entry) {
    if (model.dataSets) {
        json.key("group").string(model.dataSets->names[entry % model.dataSetCount()]);
    }
}

void writeEndsOf(JsonWriter& json, const NewReading& reading) {
    json.array([&] {
        json.number(reading.y.lo());
        json.number(reading.y.hi());
    });
}

void writeAnswer(JsonWriter& json, const Result& result) {
    constexpr std::array kBases{"united", "crude", "confidence", "none"};
    const Answer answer = Answer::of(result);
    const Model& model = result.model();
    const FitOptions& options = result.options;
    json.key("basis").string(kBases[static_cast<std::size_t>(answer.basis)]);
    writeConditions(json, answer.conditions);
    json.key("converged").boolean(answer.converged);
    json.key("parameters").object([&] {
        for (std::size_t j = 0; j < answer.parameters.size(); ++j) {
            json.key(model.parameters[j]).object([&] { writeEntry(json, answer.parameters[j]); });
        }
    });
    json.key("derived").object([&] {
        for (std::size_t i = 0; i < answer.derived.size(); ++i) {
            json.key(options.derivations[i].name).object([&] { writeEntry(json, answer.derived[i]); });
        }
    });
    json.key("predictions").array([&] {
        for (std::size_t i = 0; i < answer.predictions.size(); ++i) {
            json.object([&] {
                writeDataSetOfAnswer(json, model, i);
                json.key("x").number(options.predictAt[i / model.dataSetCount()]);
                writeEntry(json, answer.predictions[i]);
            });
        }
    });
    json.key("inversions").array([&] {
        for (std::size_t i = 0; i < answer.inversions.size(); ++i) {
            json.object([&] {
                writeDataSetOfAnswer(json, model, i);
                writeEndsOf(json.key("y"), options.invertAt[i / model.dataSetCount()]);
                writeEntry(json, answer.inversions[i]);
                if (const auto near =
                        i < result.inversionsNearData.size() ? result.inversionsNearData[i] : std::nullopt) {
                    json.key("near_data").outerRange(*near);
                }
            });
        }
    });
}

} // namespace hullfit
