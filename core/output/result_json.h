// A fit's result as JSON. Scripts rely on these names and shapes: add to them, and change none.
#pragma once

#include "core/problem/result.h"
#include "core/study/names.h"
#include "core/study/scene.h"
#include "core/text/json_writer.h"

#include <string>

namespace hullfit {

/// The version that every top-level object carries.
inline constexpr int kJsonFormat = 1;

/// The scene has its result.
std::string resultToJson(const QString& file, const Scene& scene);
std::string errorToJson(const QString& file, const QString& message);

/// An object with the names of the column options.
void writeRoles(JsonWriter& json, const Roles& roles);

} // namespace hullfit
