#include "core/table/reading/headings.h"

#include "core/table/cells/column_names.h"
#include "core/table/reading/splitting.h"
#include "core/table/reading/summary_rows.h"
#include "core/text/units.h"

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

// In brackets, anything is a unit.
bool isCellOfSymbol(std::string_view cell) {
    const QString text = QString::fromUtf8(cell);
    return withoutBrackets(text) != text || isUnitSymbol(text);
}

bool isCellOfUnit(std::string_view cell) {
    return isCellOfSymbol(cell) || isUnit(QString::fromUtf8(cell));
}

// A line that gives each column's type, or its mark for a missing value.
bool declaresTypes(const Texts& cells) {
    static const QRegularExpression kType(
        QRegularExpression::anchoredPattern(QStringLiteral(
            R"(|null|double|real|char|str(ing)?|bool(ean)?|long|short|numeric|(u?int(eger)?|float)\d*)")),
        QRegularExpression::CaseInsensitiveOption);
    return std::ranges::count(cells, "") + 2 <= std::ssize(cells) &&
           std::ranges::all_of(
               cells, [](const std::string& cell) { return QString::fromStdString(cell).contains(kType); });
}

// Only the cells over the data's values.
Texts cellsOverValues(const Texts& cells, const Layout& layout) {
    Texts over;
    for (std::size_t i = 0; i < layout.model.size(); ++i) {
        if (layout.model.at(i) == Pattern::kValue) {
            over.push_back(i < cells.size() ? cells[i] : std::string());
        }
    }
    return over;
}

// No list of units is complete, so half of the cells will do. Names such as T and V look like units too, so one
// must be longer than that.
bool isMostlyUnits(const Texts& all, const Layout& layout) {
    Texts cells = cellsOverValues(all, layout);
    const std::size_t columns = cells.size();
    std::erase(cells, "");
    const auto units = static_cast<std::size_t>(std::ranges::count_if(cells, isCellOfUnit));
    const bool hasTellingUnit = std::ranges::any_of(cells, [](const std::string& cell) {
        return (cell.size() > 1 || cell == "#" || cell == "%") && isCellOfUnit(cell);
    });
    return hasTellingUnit && !hasXOrY(cells) && (columns > 2 ? 2 * units >= cells.size() : units == cells.size());
}

bool namesEachValueOnce(const Texts& names, const Layout& layout) {
    const Texts cells = cellsOverValues(names, layout);
    return std::ranges::count(cells, "") == 0 && std::set(cells.begin(), cells.end()).size() == cells.size();
}

std::string joined(const std::string& first, const std::string& second) {
    return first.empty() || second.empty() ? first + second : first + ' ' + second;
}

// `KEY="Time" t` as `Time t`: the line is a setting whose value is the list of names.
Texts withoutKeyAndQuotes(Texts cells) {
    static const QRegularExpression kKey(QStringLiteral(R"(^[A-Za-z_]{3,}\s*=\s*(?=["\p{L}]))"));
    static const QRegularExpression kQuotedWord(QStringLiteral(R"~(^"([^"]+)"(?=\s))~"));
    const bool hasKey = std::ranges::count_if(cells, [](const std::string& cell) {
                            return cell.find('=') != std::string::npos;
                        }) == 1;
    for (std::string& cell : cells) {
        QString text = QString::fromStdString(cell);
        if (hasKey && &cell == cells.data()) {
            text.remove(kKey);
        }
        cell = text.replace(kQuotedWord, QStringLiteral("\\1")).toStdString();
    }
    return cells;
}

// Where units or labels stand between the values as fields of their own, a header names only the values.
Texts spreadOverValues(const Texts& names, const Layout& layout) {
    Texts cells(layout.model.size());
    auto name = names.begin();
    for (std::size_t i = 0; i < cells.size() && names.size() == layout.model.count(Pattern::kValue); ++i) {
        cells[i] = layout.model.at(i) == Pattern::kValue ? *name++ : std::string();
    }
    return cells;
}

// Words that are a little too many or too few for the columns, but plainly names.
bool areMiscountedNames(const Texts& words, const Layout& layout, bool isComment) {
    constexpr std::ptrdiff_t kMostMiscounted = 2;
    const std::ptrdiff_t surplus = std::ssize(words) - static_cast<std::ptrdiff_t>(layout.fields);
    if (words.size() < 2 || std::abs(surplus) > kMostMiscounted || readsAsProse(words) ||
        std::ranges::any_of(words, [](const std::string& word) { return word.starts_with('('); })) {
        return false;
    }
    const bool hasBoundOfAnother =
        words.size() < 100 &&
        std::ranges::any_of(
            words,
            [&words](const std::string& bound) {
                return std::ranges::any_of(words, [&bound](const std::string& value) {
                    return relationOf(QString::fromStdString(bound), QString::fromStdString(value)).role !=
                           NameRole::Value;
                });
            });
    const bool startsWithSymbol = keyOfName(QString::fromStdString(words.front())).size() <= 2;
    return hasBoundOfAnother || (!isComment && surplus > 0 && hasXOrY(words) && startsWithSymbol);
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
    std::vector<Texts> ways{withUnits, phrases, words, fieldsOf(text, ','), fieldsOf(text, ';')};
    if (text.find('|') != std::string_view::npos) {
        ways.insert(ways.begin(), fieldsOf(text, '|'));
    }
    if (!withUnits.empty() && withUnits.front().ends_with(':')) {
        ways.emplace(ways.begin(), withUnits.begin() + 1, withUnits.end());
    }
    return ways;
}

// `error (SD)`, `dy (V, 1σ)` and `mean ± SEM` say what kind of error a column has, which is no unit.
void takeKindOfError(std::vector<Column>& columns) {
    static const QRegularExpression kDeviation(
        QStringLiteral(R"((?:^(?:(?i)mean|avg|average)\s*)?(?:^|[\s,;]+|\s*(?:±|\+/-)\s*)(?:\d+(?:\.\d+)?[\s-]?)?)"
                       R"((?:σ|SD|sd|SEM?|sem?|[Ss]\.[Dd]\.|[Ss]\.[Ee]\.(?:[Mm]\.)?|k ?= ?\d|)"
                       R"((?i)(?:%1)\p{L}*\.?)$)")
            .arg(deviationStems()));
    for (Column& column : columns) {
        if (column.unit.contains(kDeviation)) {
            column.holdsDeviations = true;
            column.unit = column.unit.remove(kDeviation).trimmed();
            column.name =
                std::ranges::count(columns, column.name, &Column::name) > 1 ? column.heading : column.name;
        }
        column.holdsDeviations |=
            (column.name.contains(u'±') || column.name.contains(u"+/-")) && column.name.contains(kDeviation);
    }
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
    // As `[Data]` is.
    const bool isSectionMark =
        cells.size() == 1 && cells[0].starts_with('[') && !isUnit(withoutBrackets(QString::fromUtf8(cells[0])));
    return !isSectionMark && std::ranges::any_of(cells, isWorded) &&
           std::ranges::all_of(cells, [](std::string_view cell) { return cell.empty() || isCellOfSymbol(cell); });
}

std::optional<Texts> readHeadings(const Record& record, char separator, const Layout& layout) {
    const std::string_view text = record.isComment ? commentText(record.raw) : record.raw;
    const auto headsData = [&](const Texts& cells) {
        // A setting, and not a list of names.
        if (std::ranges::any_of(cells, [&record](const std::string& cell) {
                return cell.ends_with('=') || (record.isComment && cell.find("= ") != std::string::npos);
            })) {
            return false;
        }
        Record line;
        line.fields = viewsOf(cells);
        return layout.roleOf(line, layout.patternOf(line)) == RecordRole::Headings || looksLikeUnits(line.fields) ||
               declaresTypes(cells);
    };
    // A header may have another separator than the data.
    const bool isUnsplit = record.fields.size() == 1 && layout.model.size() > 1 && separator != '\0' &&
                           text.find_first_of(",;|\t") != std::string_view::npos;
    if (!record.isComment && separator != kSpaces && !isUnsplit) {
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
    if (separator != kSpaces && !record.isComment) {
        return std::nullopt;
    }
    for (const Texts& names : ways) {
        if (Texts cells = spreadOverValues(names, layout);
            separator == kSpaces && names.size() > 1 && !readsAsProse(names) && headsData(cells)) {
            return cells;
        }
    }
    Texts words = fieldsOf(text, separator);
    return headsData(words) && areMiscountedNames(words, layout, record.isComment) ? std::optional(std::move(words))
                                                                                   : std::nullopt;
}

bool isSurelyHeader(const Texts& cells, const Layout& layout) {
    const auto hasUnit = [](const std::string& cell) { return cell.ends_with(')') || cell.ends_with(']'); };
    const std::size_t width = Pattern(viewsOf(cells)).size();
    const bool fits = width == layout.model.size() && !readsAsProse(cells);
    return (hasXOrY(cells) && cells.size() >= layout.model.size()) ||
           (fits && (width > 2 || std::ranges::any_of(cells, hasUnit) || isMostlyUnits(cells, layout)));
}

// Units come under their names. Otherwise the names are the nearest line, unless one above it plainly says x or y.
void chooseNamesAndUnits(const std::vector<HeaderLine>& all, Layout& layout) {
    std::vector<HeaderLine> lines = all;
    std::erase_if(lines, [](const HeaderLine& line) {
        return declaresTypes(line.cells) || arePlusMinus(viewsOf(line.cells));
    });
    lines = lines.empty() ? all : lines;
    const auto isFull = [&layout](const HeaderLine& line) {
        return 2 * Pattern(viewsOf(line.cells)).countWithin(layout.model, Pattern::kText) >
               layout.model.count(Pattern::kValue);
    };
    std::size_t names = 0;
    bool hasSymbolsBelow = false;
    for (std::size_t i = 1; i < lines.size() && names == 0; ++i) {
        const Texts& cells = lines[i].cells;
        const Texts& below = lines[i - 1].cells;
        hasSymbolsBelow = (looksLikeUnits(viewsOf(below)) && !looksLikeUnits(viewsOf(cells))) ||
                          (hasXOrY(cells) && !hasXOrY(lines[0].cells) && cells.size() == lines[0].cells.size());
        const auto unitsIn = [&layout](const Texts& line) {
            return std::ranges::count_if(cellsOverValues(line, layout), [](const std::string& cell) {
                return !cell.empty() && isCellOfUnit(cell);
            });
        };
        const bool hasUnitsBelow = isMostlyUnits(below, layout) && unitsIn(below) > unitsIn(cells) &&
                                   Pattern(viewsOf(cells)).size() >= Pattern(viewsOf(below)).size();
        if (isFull(lines[i]) && (hasSymbolsBelow || hasUnitsBelow)) {
            names = i;
            layout.units = below;
        }
    }
    layout.names = lines[names].cells;
    if (names > 0 && !hasSymbolsBelow) {
        layout.headings = lines[0].cells;
    }
    // A line under the units may tell apart columns of one name.
    if (names > 1 && !namesEachValueOnce(layout.names, layout)) {
        const HeaderLine& further = lines[names - 2];
        for (std::size_t i = 0; i < std::min(layout.names.size(), further.cells.size()); ++i) {
            const bool isShared = std::ranges::count(lines[names].cells, lines[names].cells[i]) > 1;
            layout.names[i] = isShared ? joined(layout.names[i], further.cells[i]) : layout.names[i];
        }
        layout.joinedLine = further.record->line;
    }
    const Record& header = *lines[names].record;
    layout.isHeaderShifted = layout.startsWithIndex && header.fields.size() + 1 == layout.names.size() &&
                             layout.names[0].empty() && layout.model.count(Pattern::kValue) > header.fields.size();
    for (const HeaderLine& line : all) {
        layout.headerRecords.push_back(*line.record);
        if (line.record == &header) {
            break;
        }
        if (arePlusMinus(viewsOf(line.cells))) {
            layout.statedBounds.push_back(line.record->kept());
        } else if (line.record->line != layout.joinedLine &&
                   (names == 0 || line.record != lines[names - 1].record)) {
            layout.unusedLines.push_back(line.record->line);
        }
    }
}

void joinUpperLine(const Record& upper, char separator, Layout& layout) {
    const Texts cells = separator == kSpaces ? readHeadings(upper, separator, layout).value_or(Texts())
                                             : Texts(upper.fields.begin(), upper.fields.end());
    const Pattern pattern(viewsOf(cells));
    const std::size_t filled = pattern.size() - pattern.count(Pattern::kEmpty);
    if (upper.isComment || filled < 2 || pattern.size() > layout.names.size()) {
        return;
    }
    // Several columns called `error` need no other name, and an index beside x and y needs none at all.
    Texts plain = layout.names;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        const bool isBound = relationOf(QString::fromStdString(plain[i]), {}).role != NameRole::Value;
        plain[i] += isBound || (plain[i].empty() && hasXOrY(layout.names)) ? std::to_string(i) : std::string();
    }
    Texts names = layout.names;
    std::string group;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const bool isShared = std::ranges::count(layout.names, layout.names[i]) > 1;
        group = i < cells.size() && !cells[i].empty() ? cells[i] : (isShared ? group : std::string());
        names[i] = joined(group, names[i]);
    }
    if (!namesEachValueOnce(plain, layout) && namesEachValueOnce(names, layout)) {
        layout.headings = layout.headings.empty() ? layout.names : layout.headings;
        // Channels may be named by their numbers.
        if (layout.units.empty() && isMostlyUnits(layout.names, layout) && namesEachValueOnce(cells, layout)) {
            layout.units = layout.names;
            names = cells;
        }
        layout.names = std::move(names);
        layout.joinedLine = upper.line;
        layout.headerRecords.insert(layout.headerRecords.begin(), upper);
    } else if (pattern.count(Pattern::kText) == layout.model.size() && filled > 2 && !hasXOrY(layout.names)) {
        layout.unusedLines.push_back(upper.line);
    }
}

void nameColumns(const Layout& layout, std::vector<Column>& columns) {
    static const QRegularExpression kWithUnit(
        QStringLiteral(R"(^(.*?[^\s,])[\s,]*(?|\(((?:[^()]|\([^()]*\))*)\)|\[([^\]]*)\]|\s/\s*(\S+))$)"));
    // An apostrophe is how a name like =1+1 is kept from being run by a spreadsheet.
    static const QRegularExpression kGuard(QStringLiteral("^'(?=[-+=@])"));
    static const QRegularExpression kPercent(QStringLiteral(R"(%|[\s_](?:pct|percent)$)"),
                                             QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype kLongestParsed = 200;
    std::set<QString> stems;
    const Texts names = withoutKeyAndQuotes(layout.names);
    for (std::size_t i = 0; i < layout.names.size(); ++i) {
        Column& column = columns[i];
        column.heading = column.name = QString::fromStdString(names[i]).simplified().remove(kGuard);
        if (const auto parts =
                kWithUnit.match(column.heading.size() <= kLongestParsed ? column.heading : QString());
            parts.hasMatch()) {
            column.name = parts.captured(1);
            column.unit = parts.captured(2).trimmed();
        }
        column.unit = column.unit.isEmpty() && column.name.contains(kPercent) ? QStringLiteral("%") : column.unit;
        stems.insert(keyOfName(column.name));
    }
    for (std::size_t i = 0; i < layout.names.size(); ++i) {
        Column& column = columns[i];
        // In u(x), the x is not a unit.
        const bool isOfAnother = !column.unit.isEmpty() && stems.contains(keyOfName(column.unit)) &&
                                 relationOf(column.heading, column.unit).role != NameRole::Value;
        if (isOfAnother && (column.name != u"U" || !isUnitSymbol(column.unit))) {
            column.name = column.heading;
            column.unit.clear();
        }
        if (const QString unit =
                i < layout.units.size() ? withoutBrackets(QString::fromStdString(layout.units[i])) : QString();
            !unit.isEmpty() && unit != u"-" && unit != u"#" && layout.model.at(i) != Pattern::kEmpty) {
            column.name = column.heading;
            column.unit = unit;
        }
        if (i < layout.headings.size() && !layout.headings[i].empty()) {
            column.heading = QString::fromStdString(layout.headings[i]).simplified();
        }
    }
    takeKindOfError(columns);
}

} // namespace hullfit
