// The analysis of a random error, as JSON.
#pragma once

#include "core/fit/model_choice.h"
#include "core/problem/result.h"
#include "core/text/json_writer.h"

namespace hullfit {

/// The members of `mixed` beside those of its set.
void writeMixed(JsonWriter& json, const Mixed& mixed, const Result& result);

/// The members of a compared model that only noise gives.
void writeChoice(JsonWriter& json, const Result& result, const std::optional<NestedTest>& nested);

} // namespace hullfit
