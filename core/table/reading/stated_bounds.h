// Bounds that a file states once for a whole column.
#pragma once

#include "core/table/cells/record.h"
#include "core/table/cells/table.h"

namespace hullfit {

/// `line` is one that `statesUncertainties`. Throws `InputError` for a bound that cannot be understood.
void takeStatedBounds(const Record& line, Table& table);

/// From headings such as `U (V) ±0.05`.
void takeBoundsOfHeadings(Table& table);

} // namespace hullfit
