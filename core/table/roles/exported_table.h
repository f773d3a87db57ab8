// A table that Hullfit exported says by its columns what it meant, and is read back so.
#pragma once

#include "core/table/roles/roles.h"

namespace hullfit {

/// Fills in what `given` leaves open. The table `isExported`.
Roles withRolesOfExport(const Table& table, Roles given);

/// Those that the file sets aside, and in an export those that were not in use.
RowSet rowsLeftOutBy(const Table& table);

} // namespace hullfit
