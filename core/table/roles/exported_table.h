// A table that Hullfit exported says by its columns what it meant, and is read back so.
#pragma once

#include "core/table/roles/roles.h"

namespace hullfit {

/// Columns after `edited` that say what the errors of y are.
inline constexpr const char* kMarkOfScatter = "is_scatter";
inline constexpr const char* kMarkOfCounts = "is_poisson";
inline constexpr const char* kMarkOfUnknownBound = "is_bound_unknown";
/// Ends the name of the column with a variable's σs.
inline constexpr QStringView kSuffixOfNoise = u"_noise";

/// Whether an export gives y a noise.
bool statesNoise(const Table& table);

/// Fills in what `given` leaves open. The table `isExported`.
Roles withRolesOfExport(const Table& table, Roles given);

/// Those that the file sets aside, and in an export those that were not in use.
RowSet rowsLeftOutBy(const Table& table);

} // namespace hullfit
