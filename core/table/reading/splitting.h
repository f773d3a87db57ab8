// Splits lines of text into fields.
#pragma once

#include "core/table/cells/record.h"

#include <functional>

namespace hullfit {

/// As a separator: any run of spaces and tabs.
inline constexpr char kSpaces = ' ';

/// Gives the lines after the one being split, from 0; null past the end.
using FollowingLines = std::function<const std::string*(std::size_t)>;

/// Fills in all of `record` but its line. Returns how many following lines it took, for a quoted field that runs
/// on.
std::size_t splitLine(std::string_view line, char separator, const FollowingLines& following, Record& record);

/// The fields of one line, even if it looks like a comment.
std::vector<std::string> fieldsOf(std::string_view line, char separator);

/// A comment without its marker.
std::string_view commentText(std::string_view line);

} // namespace hullfit
