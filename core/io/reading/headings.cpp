#include "core/io/reading/headings.h"

#include "core/io/column_names.h"
#include "core/io/reading/splitting.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace hullfit {
namespace {

using Texts = std::vector<std::string>;

std::vector<std::string_view> viewsOf(const Texts& cells) {
    return {cells.begin(), cells.end()};
}

QString withoutBrackets(const QString& text) {
    const bool isBracketed = text.size() > 1 && ((text.front() == u'(' && text.back() == u')') ||
                                                 (text.front() == u'[' && text.back() == u']'));
    return isBracketed ? text.mid(1, text.size() - 2).trimmed() : text;
}

bool isUnit(std::string_view cell) {
    static const QRegularExpression kUnit(QRegularExpression::anchoredPattern(QStringLiteral(
        R"((?:(?:[pnuµμmcdhkMGT]?(?:m|s|g|A|V|K|N|J|W|Pa|Hz|T|C|F|H|S|L|l|Ω|[Oo]hms?|eV|mol|bar|rad|Oe|Bq|Gy|Sv|Wh|cd|lx)|°[CF]?|deg[CF]?|%|‰|)"
        R"(1|-|sec|min|h|hr|d|days?|dBm?|ppm|ppb|rpm|psi|Torr|atm|emu|counts|cps|a\.?u\.?|arb\.?|Å|in|ft|lb|[мкМ]{0,2}[ВАсмгНК]|Ом|Гц))"
        R"((?:\^?-?\d|[²³]|⁻[¹²³])?[/*·. ]?)+)")));
    const QString text = QString::fromUtf8(cell);
    constexpr qsizetype kLongestUnit = 16;
    return withoutBrackets(text) != text || (text.size() <= kLongestUnit && text.contains(kUnit));
}

// Between spaces a name may have spaces of its own, or a label before it.
std::vector<Texts> waysToSplitBySpaces(std::string_view text) {
    static const QRegularExpression kWideGap(QStringLiteral(R"(\s*\t\s*| {2,})"));
    const Texts words = fieldsOf(text, kSpaces);
    Texts withUnits;
    for (const std::string& word : words) {
        if (!withUnits.empty() && (word.starts_with('(') || word.starts_with('['))) {
            withUnits.back() += ' ' + word;
        } else {
            withUnits.push_back(word);
        }
    }
    Texts phrases;
    for (const QString& phrase : QString::fromUtf8(text).split(kWideGap, Qt::SkipEmptyParts)) {
        phrases.push_back(phrase.trimmed().toStdString());
    }
    std::vector<Texts> ways{withUnits, phrases, words, fieldsOf(text, ',')};
    if (!withUnits.empty() && withUnits.front().ends_with(':')) {
        ways.emplace(ways.begin(), withUnits.begin() + 1, withUnits.end());
    }
    return ways;
}

} // namespace

bool hasXOrY(const Texts& cells) {
    return std::ranges::any_of(cells, [](const std::string& cell) {
        const QString key = keyOfName(QString::fromStdString(cell));
        return key == u"x" || key == u"y";
    });
}

bool looksLikeUnits(std::span<const std::string_view> cells) {
    const auto isWorded = [](std::string_view cell) {
        return cell.find_first_not_of("1-") != std::string_view::npos;
    };
    return std::ranges::any_of(cells, isWorded) &&
           std::ranges::all_of(cells, [](std::string_view cell) { return cell.empty() || isUnit(cell); });
}

std::optional<Texts> readHeadings(const Record& record, char separator, const Layout& layout) {
    const std::string_view text = record.isComment ? commentText(record.raw) : record.raw;
    const auto headsData = [&](const Texts& cells) {
        Record line;
        line.fields = viewsOf(cells);
        return layout.roleOf(line, Pattern(line.fields)) == RecordRole::Headings || looksLikeUnits(line.fields);
    };
    if (!record.isComment && separator != kSpaces) {
        Texts cells(record.fields.begin(), record.fields.end());
        // R leaves out the heading of its row names.
        const bool isQuoted = text.starts_with('"') && text.ends_with('"');
        if (cells.size() + 1 == layout.model.size() && cells.size() > 1 &&
            (isQuoted || (separator != ',' && separator != '\0' && layout.startsWithIndex))) {
            cells.emplace(cells.begin());
        }
        return headsData(cells) ? std::optional(cells) : std::nullopt;
    }
    std::vector<Texts> ways = waysToSplitBySpaces(text);
    if (separator != kSpaces) {
        ways.insert(ways.begin(), fieldsOf(text, separator));
    }
    if (record.isComment && separator != kSpaces) {
        ways.push_back(fieldsOf(record.raw, separator));
    } else if (Texts afterRowNames = fieldsOf(text, kSpaces);
               !record.isComment && (text.starts_with('"') || layout.model.at(0) == Pattern::kText ||
                                     (layout.startsWithIndex && text.starts_with(' ')))) {
        afterRowNames.emplace(afterRowNames.begin());
        ways.push_back(std::move(afterRowNames));
    }
    const auto fits = [&](const Texts& cells) {
        return (cells.size() == layout.fields || cells.size() == layout.model.size()) && headsData(cells);
    };
    const auto way = std::ranges::find_if(ways, fits);
    if (way != ways.end()) {
        return *way;
    }
    // Further names may head columns that the typical row leaves empty.
    Texts words = fieldsOf(text, kSpaces);
    return !record.isComment && words.size() > layout.fields && hasXOrY(words) &&
                   keyOfName(QString::fromStdString(words.front())).size() <= 2 &&
                   words.size() <= layout.fields + 2 && headsData(words) &&
                   std::ranges::none_of(
                       words, [](const std::string& word) { return word.starts_with('(') || word == "vs"; })
               ? std::optional(std::move(words))
               : std::nullopt;
}

// Units come under their names. Otherwise the names are the nearest line, unless one above it plainly says x or y.
void chooseNamesAndUnits(const std::vector<HeaderLine>& lines, Layout& layout) {
    const auto isFull = [&layout](const HeaderLine& line) {
        return 2 * Pattern(viewsOf(line.cells)).countWithin(layout.model, Pattern::kText) >
               layout.model.count(Pattern::kValue);
    };
    std::size_t names = 0;
    for (std::size_t i = 1; i < lines.size() && names == 0; ++i) {
        const bool hasUnitsBelow =
            looksLikeUnits(viewsOf(lines[i - 1].cells)) && !looksLikeUnits(viewsOf(lines[i].cells));
        if (isFull(lines[i]) && (hasUnitsBelow || (hasXOrY(lines[i].cells) && !hasXOrY(lines[0].cells) &&
                                                   lines[i].cells.size() == lines[0].cells.size()))) {
            names = i;
            layout.units = lines[i - 1].cells;
        }
    }
    layout.names = lines[names].cells;
    const Record& header = *lines[names].record;
    layout.isHeaderShifted =
        layout.startsWithIndex && header.fields.size() + 1 == layout.names.size() && layout.names[0].empty();
    for (std::size_t i = 0; i <= names; ++i) {
        layout.headerRecords.push_back(*lines[i].record);
    }
}

void nameColumns(const Layout& layout, std::vector<Column>& columns) {
    static const QRegularExpression kWithUnit(
        QStringLiteral(R"(^(.*?[^\s,])[\s,]*(?|\(((?:[^()]|\([^()]*\))*)\)|\[([^\]]*)\]|\s/\s*(\S+))$)"));
    // An apostrophe is how a name like =1+1 is kept from being run by a spreadsheet.
    static const QRegularExpression kGuard(QStringLiteral("^'(?=[-+=@])"));
    constexpr qsizetype kLongestParsed = 200;
    std::set<QString> stems;
    for (std::size_t i = 0; i < layout.names.size(); ++i) {
        Column& column = columns[i];
        column.heading = column.name = QString::fromStdString(layout.names[i]).simplified().remove(kGuard);
        if (const auto parts =
                kWithUnit.match(column.heading.size() <= kLongestParsed ? column.heading : QString());
            parts.hasMatch()) {
            column.name = parts.captured(1);
            column.unit = parts.captured(2).trimmed();
        }
        column.unit = column.unit.isEmpty() && column.name.contains(u'%') ? QStringLiteral("%") : column.unit;
        stems.insert(keyOfName(column.name));
    }
    for (std::size_t i = 0; i < layout.names.size(); ++i) {
        Column& column = columns[i];
        // In u(x), the x is not a unit.
        const bool isOfAnother = !column.unit.isEmpty() && stems.contains(keyOfName(column.unit)) &&
                                 relationOf(column.heading, column.unit).role != NameRole::Value;
        if (isOfAnother && (column.name != u"U" || !isUnit(column.unit.toStdString()))) {
            column.name = column.heading;
            column.unit.clear();
        }
        if (const QString unit =
                i < layout.units.size() ? withoutBrackets(QString::fromStdString(layout.units[i])) : QString();
            !unit.isEmpty() && unit != u"-") {
            column.name = column.heading;
            column.unit = unit;
        }
    }
}

} // namespace hullfit
