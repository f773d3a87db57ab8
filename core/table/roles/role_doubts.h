// What could be a silent mistake in a table's roles: a bound that goes unused, or one in another unit than its
// value.
#pragma once

#include "core/table/roles/column_pool.h"

namespace hullfit {

Notes doubtsAbout(const Table& table, const Roles& roles, const ColumnPool& pool);

} // namespace hullfit
