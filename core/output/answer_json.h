// The answer and its conditions under the names that scripts rely on.
#pragma once

#include "core/problem/answer.h"
#include "core/text/json_writer.h"

#include <QStringList>

namespace hullfit {

QStringList namesOfConditions(const Conditions& conditions);

/// The members `conditions`, and the figures that belong to them.
void writeConditions(JsonWriter& json, const Conditions& conditions);

/// The members of the object `answer`, for the result that leads.
void writeAnswer(JsonWriter& json, const Result& result);

/// The member `group` for the entry of a list that has one for each data set in turn.
void writeDataSetOfAnswer(JsonWriter& json, const Model& model, std::size_t entry);
void writeEndsOf(JsonWriter& json, const NewReading& reading);

} // namespace hullfit
