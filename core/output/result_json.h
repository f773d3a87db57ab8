// A fit's result as JSON. Scripts rely on these names and shapes: add to them, and change none.
#pragma once

#include "core/problem/result.h"
#include "core/study/names.h"
#include "core/table/roles/measurements.h"
#include "core/text/json_writer.h"

#include <string>

namespace hullfit {

/// The version that every top-level object carries.
inline constexpr int kJsonFormat = 1;

std::string resultToJson(const QString& file, const Roles& roles, const Measurements& measurements,
                         const RowSet& edited, const Result& result);
std::string errorToJson(const QString& file, const QString& message);

/// An object with the names of the column options.
void writeRoles(JsonWriter& json, const Roles& roles);

} // namespace hullfit
