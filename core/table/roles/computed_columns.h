// Columns that are computed from others, and carry their bounds. Everything here throws `InputError`.
#pragma once

#include "core/formula/formula.h"
#include "core/table/roles/roles.h"

namespace hullfit {

struct Recipe {
    struct Entry {
        ComputedRole role;
        Formula formula; ///< Of the constants and the sources alone.
    };

    std::vector<DecimalRange> constants;
    std::vector<AxisRoles> sources; ///< Columns as they were read, with their bounds.
    std::vector<Entry> entries;     ///< In the order of the computed columns.

    static Recipe of(const Table& table, const Roles& roles);
};

/// The table with just the computed columns that the roles ask for. The bounds that are found for their sources go
/// into the roles' `errors`.
std::shared_ptr<const Table> withComputedColumns(std::shared_ptr<const Table> table, Roles& roles);

/// Refuses a name that a formula would take for a number of its own, such as `pi`.
void requireFreeName(const QString& name);

/// `NAME=FORMULA` and `NAME=BOUND`.
ComputedRole parseComputedRole(const QString& text);
AxisRoles parseErrorRole(const QString& text);

} // namespace hullfit
