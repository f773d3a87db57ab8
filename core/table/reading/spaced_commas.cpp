#include "core/table/reading/spaced_commas.h"

#include "core/table/cells/cell_spelling.h"
#include "core/table/reading/splitting.h"

#include <algorithm>

namespace hullfit {

std::string withSemicolonsForSpacedCommas(std::string_view line) {
    std::string text(line);
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool isSpaced = at + 1 == text.size() || text[at + 1] == ' ' || text[at + 1] == '\t';
        text[at] = text[at] == ',' && isSpaced ? ';' : text[at];
    }
    return text;
}

// Unasked, a careless space in a table of whole numbers must not join the others. So the values must be as many in
// every line, and most lines must have two with a comma, or as many values as the header has names.
bool partsNumbersAtSpacedCommas(TextLines& lines, std::optional<char> decimalMark) {
    constexpr std::size_t kSample = 400;
    std::size_t rows = 0;
    std::size_t tellingRows = 0;
    std::size_t width = 0;
    std::size_t names = 0;
    for (std::size_t i = 0; i < kSample && lines.peek(i) != nullptr && decimalMark != '.'; ++i) {
        const std::string_view line = trimmed(*lines.peek(i));
        if (line.empty() || line.find_first_not_of("0123456789+-eE, \t") != std::string_view::npos) {
            names = rows == 0 && !line.empty() ? fieldsOf(line, ',').size() : names;
            continue;
        }
        const std::vector<std::string> values = fieldsOf(withSemicolonsForSpacedCommas(line), ';');
        const auto isOneNumber = [](const std::string& value) {
            return value.empty() || (std::ranges::count(value, ',') <= 1 && looksLikeValue(value));
        };
        if (values.size() < 2 || (rows++ > 0 && values.size() != width) ||
            !std::ranges::all_of(values, isOneNumber)) {
            return false;
        }
        width = values.size();
        const auto commas = std::ranges::count_if(
            values, [](const std::string& value) { return value.find(',') != std::string::npos; });
        const bool isAllNamed = names == width + static_cast<std::size_t>(commas);
        tellingRows += commas >= (decimalMark || names == width ? 1 : 2) && !isAllNamed ? 1U : 0U;
    }
    return decimalMark ? tellingRows > 0 : 2 * tellingRows > rows;
}

} // namespace hullfit
