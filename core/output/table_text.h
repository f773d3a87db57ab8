// How a table was read, as plain text.
#pragma once

#include "core/table/roles/roles.h"

namespace hullfit {

QString describeTable(const Table& table, const GuessedRoles& guess);

} // namespace hullfit
