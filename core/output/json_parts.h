// Parts that several places of a fit's JSON have.
#pragma once

#include "core/problem/result.h"
#include "core/text/json_writer.h"

namespace hullfit {

inline void writeRows(JsonWriter& json, const std::vector<Row>& rows) {
    json.array([&] {
        for (const Row row : rows) {
            json.integer(std::int64_t{row} + 1);
        }
    });
}

/// An object with a member for each parameter, whose value `write` gives.
template <typename Write>
void writeByParameter(JsonWriter& json, const Model& model, Write write) {
    json.object([&] {
        for (std::size_t i = 0; i < model.size(); ++i) {
            json.key(model.parameters[i]);
            write(i);
        }
    });
}

inline void writeHull(JsonWriter& json, const Model& model, const Hull& hull) {
    writeByParameter(json, model, [&](std::size_t i) { json.outerRange(hull[i]); });
}

} // namespace hullfit
