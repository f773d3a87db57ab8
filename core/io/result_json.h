// A fit's result as JSON. Scripts rely on these names and shapes: add to them, and change none.
#pragma once

#include "core/fit/result.h"
#include "core/io/json_writer.h"
#include "core/io/measurements.h"

#include <string>

namespace hullfit {

/// The version that every top-level object carries.
inline constexpr int kJsonFormat = 1;

std::string resultToJson(const QString& file, const Roles& roles, const Measurements& measurements,
                         const RowSet& edited, const Result& result);
std::string errorToJson(const QString& file, const QString& message);

/// The words that JSON, project files and the command line use.
const char* nameOf(SetKind kind);
const char* nameOf(SetStatus status);
const char* nameOf(Solver solver);
const char* nameOf(LimitMode mode);
const char* nameOf(TimeKind kind);

/// An object with the names of the column options.
void writeRoles(JsonWriter& json, const Roles& roles);

} // namespace hullfit
