// Rows that speak about the readings and are none themselves: sums, means and stated uncertainties.
#pragma once

#include "core/table/cells/table.h"
#include "core/table/reading/layout.h"

namespace hullfit {

/// One of its cells is a label such as `Total` or `Mean`.
bool isSummary(const Record& record, const Pattern& pattern);

/// All its numbers begin with ±, or its label says that they are uncertainties.
bool statesUncertainties(const Record& record, const Pattern& pattern, const Pattern& model);

/// Each cell with a digit in it starts with ±, and there is one.
bool arePlusMinus(std::span<const std::string_view> cells);

/// How many of the last two rows are the means or sums of those above: in two columns or more, and in all that
/// vary.
Row countClosingMeansOrSums(const Table& table);

} // namespace hullfit
