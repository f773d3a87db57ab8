// How a table was read, for `hullfit table`.
#pragma once

#include "core/table/roles/roles.h"

#include <string>

namespace hullfit {

/// The least and the greatest value; empty if the column has none.
std::optional<DecimalRange> rangeOfValues(const Column& column);

std::string tableToJson(const QString& file, const Table& table, const GuessedRoles& roles);

} // namespace hullfit
