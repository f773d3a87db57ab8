// Reads the lines above the data as names and units.
#pragma once

#include "core/table/cells/column.h"
#include "core/table/reading/layout.h"

#include <optional>

namespace hullfit {

struct HeaderLine {
    const Record* record;
    std::vector<std::string> cells;
};

/// The record as one cell for each column of the layout's data, if it can be read so. It may be a comment.
std::optional<std::vector<std::string>> readHeadings(const Record& record, char separator, const Layout& layout);

bool hasXOrY(const std::vector<std::string>& cells);
bool looksLikeUnits(std::span<const std::string_view> cells);

/// Enough to take them for the header although other text stands between them and the data.
bool isSurelyHeader(const std::vector<std::string>& cells, const Layout& layout);

/// The lines nearest to the data come first.
void chooseNamesAndUnits(const std::vector<HeaderLine>& all, Layout& layout);

/// Completes names that are missing or alike from the line above them, which may have a heading for several
/// columns.
void joinUpperLine(const Record& upper, char separator, Layout& layout);

/// Gives the columns their names, parting `U (V)` into name and unit.
void nameColumns(const Layout& layout, std::vector<Column>& columns);

} // namespace hullfit
