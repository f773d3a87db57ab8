// The tools' sections of a project file.
#pragma once

#include "core/study/tool_settings.h"
#include "core/text/json_field.h"
#include "core/text/json_writer.h"

namespace hullfit {

/// A member for each tool that is used.
void writeTools(JsonWriter& json, const ToolSettings& tools);
/// Entries are kept as they were typed, mistakes and all. Throws `InputError` for a damaged section.
ToolSettings readTools(const JsonField& json);

} // namespace hullfit
