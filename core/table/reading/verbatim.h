// Reads a table without guessing at its layout or its cells: see `ReadOptions::isVerbatim`.
#pragma once

#include "core/table/cells/record.h"
#include "core/table/cells/table.h"
#include "core/table/reading/text_lines.h"

namespace hullfit {

/// The first of tab, semicolon and comma that the header has; otherwise spaces.
char separatorOfHeader(TextLines& lines);

/// Fills in the columns. Returns nothing if there are no rows. Throws `InputError`.
std::optional<Table> assembleVerbatim(RecordSource& source, Table table);

} // namespace hullfit
