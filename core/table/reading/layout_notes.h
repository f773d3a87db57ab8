#pragma once

#include "core/table/cells/table.h"
#include "core/table/reading/layout.h"

namespace hullfit {

/// Tells what was guessed or passed over in finding the table and its names.
void noteLayout(const Layout& layout, Table& table);

} // namespace hullfit
