// Columns of text that only say what the numbers beside them are, as in `Temp: 21.5 °C` between spaces.
#pragma once

#include "core/table/cells/table.h"

namespace hullfit {

/// Gives a column of numbers the label before it as its name, and the unit after it, unless it has its own. Where
/// the unit changes from row to row, the numbers are converted if that is safe, and there is a note either way.
void adoptLabelsAndUnits(Table& table);

} // namespace hullfit
