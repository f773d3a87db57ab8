// Lines such as `400,25, 1200,125`, in which only a comma with a space after it parts two values.
#pragma once

#include "core/table/reading/text_lines.h"

namespace hullfit {

/// Judged by the lines ahead, and by the decimal mark if the user gave one.
bool partsNumbersAtSpacedCommas(TextLines& lines, std::optional<char> decimalMark);

std::string withSemicolonsForSpacedCommas(std::string_view line);

} // namespace hullfit
