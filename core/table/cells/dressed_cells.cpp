#include "core/table/cells/dressed_cells.h"

#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/column.h"
#include "core/text/units.h"

#include <algorithm>
#include <map>

namespace hullfit {
namespace {

bool hasDigit(std::string_view text) {
    return text.find_first_of("0123456789") != std::string_view::npos;
}

bool isLetterByte(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) >= 0x80;
}

// A unit that we do not know must be one word, set off by a space.
bool mayBeUnit(std::string_view unit, bool followsSpace) {
    constexpr std::size_t kLongestUnknown = 12;
    const bool isWord = std::ranges::all_of(unit, [](char c) { return isLetterByte(c) || c == '/' || c == '%'; });
    return (followsSpace && isWord && unit.size() <= kLongestUnknown) || isUnit(QString::fromUtf8(unit));
}

// Any other word after a date may be a zone that we do not know.
bool mayShiftTime(const DressedCell& cell) {
    const std::optional<Moment> moment =
        cell.value.find(':') == std::string_view::npos ? std::nullopt : parseMoment(cell.value, DateOrder::Unknown);
    return moment && moment->kind == TimeKind::Date && cell.unit != "h" && cell.unit != "Uhr";
}

// The data are the records of the commonest width. Later ones count for more, since preambles are often long.
std::size_t widthOfData(std::span<const Record> records) {
    std::map<std::size_t, std::size_t> weights;
    for (std::size_t i = 0; i < records.size(); ++i) {
        weights[records[i].fields.size()] += std::ranges::any_of(records[i].fields, hasDigit) ? i + 1 : 0;
    }
    const auto most = std::ranges::max_element(weights, {}, &std::pair<const std::size_t, std::size_t>::second);
    return most == weights.end() ? 0 : most->first;
}

std::optional<Dress> dressOf(std::span<const Record* const> records, std::size_t column) {
    std::map<std::pair<std::string_view, QString>, std::pair<std::size_t, DressedCell>> kinds;
    std::size_t numbers = 0;
    for (const Record* record : records) {
        const std::string_view text = record->fields[column];
        numbers += hasDigit(text) ? 1U : 0U;
        if (const std::optional<DressedCell> cell = undress(text)) {
            ++kinds.try_emplace({cell->label, withoutPrefix(QString::fromUtf8(cell->unit))}, 0, *cell)
                  .first->second.first;
        }
    }
    for (const auto& [kind, found] : kinds) {
        const auto& [count, first] = found;
        if (2 * count >= numbers && count >= std::min<std::size_t>(2, records.size())) {
            return Dress{std::string(first.label), std::string(first.unit)};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<DressedCell> undress(std::string_view text) {
    constexpr std::size_t kLongest = 80;
    if (text.size() > kLongest || !hasDigit(text) || looksLikeValue(text) || marksMissingValue(text)) {
        return std::nullopt;
    }
    DressedCell cell{.value = text};
    if (const std::size_t mark = text.find_first_of(":=");
        mark != std::string_view::npos && isLetterByte(text.front())) {
        cell = {trimmed(text.substr(0, mark)), trimmed(text.substr(mark + 1))};
        if (looksLikeValue(cell.value)) {
            return cell;
        }
    }
    // The unit is as long as it can be, or the 2 of m2 would be lost.
    const std::string_view rest = cell.value;
    for (std::size_t at = 1; at < rest.size(); ++at) {
        if ((isLetterByte(rest[at]) || rest[at] == '%') && !isLetterByte(rest[at - 1])) {
            cell.value = trimmed(rest.substr(0, at));
            cell.unit = rest.substr(at);
            if (looksLikeValue(cell.value) && mayBeUnit(cell.unit, rest[at - 1] == ' ') && !mayShiftTime(cell)) {
                return cell;
            }
        }
    }
    return std::nullopt;
}

std::optional<DressedCell> Dress::undress(std::string_view text) const {
    std::string_view rest = text;
    if (!label.empty()) {
        rest = rest.starts_with(label) ? trimmed(rest.substr(label.size())) : std::string_view();
        if (!rest.starts_with(':') && !rest.starts_with('=')) {
            return std::nullopt;
        }
        rest = trimmed(rest.substr(1));
    }
    if (rest.ends_with(unit)) {
        rest = trimmed(rest.substr(0, rest.size() - unit.size()));
        if (scanNumber(rest) || marksMissingValue(rest)) {
            return DressedCell{label, rest, unit};
        }
    }
    const std::optional<DressedCell> cell = hullfit::undress(text);
    return cell && cell->label == label ? cell : std::nullopt;
}

Dresses findDresses(std::span<const Record> records) {
    constexpr std::size_t kSample = 400;
    records = records.last(std::min(records.size(), kSample));
    const std::size_t width = widthOfData(records);
    std::vector<const Record*> rows;
    for (const Record& record : records) {
        if (record.fields.size() == width && std::ranges::any_of(record.fields, hasDigit)) {
            rows.push_back(&record);
        }
    }
    Dresses dresses;
    for (std::size_t column = 0; column < width; ++column) {
        if (std::optional<Dress> dress = dressOf(rows, column)) {
            dresses.resize(column);
            dresses.push_back(std::move(dress));
        }
    }
    return dresses;
}

} // namespace hullfit
