#pragma once

#include "core/io/reading/layout.h"
#include "core/io/table.h"

namespace hullfit {

/// Tells what was guessed or passed over in finding the table and its names.
void noteLayout(const Layout& layout, Table& table);

} // namespace hullfit
