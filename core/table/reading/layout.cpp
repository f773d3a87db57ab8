#include "core/table/reading/layout.h"

#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/column.h"
#include "core/table/cells/column_names.h"
#include "core/table/reading/headings.h"
#include "core/table/reading/splitting.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

namespace hullfit {
namespace {

// Purely numeric lines make the best data, and lines with one number, like most metadata, the worst.
double worthOf(const Pattern& pattern) {
    const auto values = static_cast<double>(pattern.count(Pattern::kValue));
    return values == 0
               ? 0
               : (values > 1 ? 1 : 0.25) * values / (values + static_cast<double>(pattern.count(Pattern::kText)));
}

// However many lines of "name, value" there are, two rows of numbers outweigh them.
double mostWorthOf(const Pattern& pattern) {
    return pattern.count(Pattern::kValue) == 1 && pattern.count(Pattern::kText) > 0
               ? 1.2
               : std::numeric_limits<double>::max();
}

// Like `4*` or `8.1 V`: a number with something wrong, and not a name.
bool isSpoiledNumber(std::string_view cell) {
    const std::size_t digit = cell.find_first_of("0123456789");
    return digit != std::string_view::npos &&
           cell.substr(0, digit).find_first_not_of("+-.*~$ ") == std::string_view::npos;
}

class LayoutFinder {
public:
    LayoutFinder(const std::vector<Record>& records, char separator) : records_(&records), separator_(separator) {
        layout_.dresses = findDresses(records);
        patterns_.reserve(records.size());
        for (const Record& record : records) {
            patterns_.push_back(layout_.patternOf(record));
        }
    }

    Layout find(bool prefersFirst) && {
        chooseModel();
        if (layout_.model.isBlank()) {
            return std::move(layout_);
        }
        layout_.firstData = firstOfMainTable();
        extendUpward();
        findEarlierTable(prefersFirst);
        layout_.startsWithIndex = countsItsRows();
        findHeader();
        listUnusedLines();
        judge();
        return std::move(layout_);
    }

private:
    const Record& recordAt(std::size_t i) const { return (*records_)[i]; }
    RecordRole roleAt(std::size_t i) const { return layout_.roleOf(recordAt(i), patterns_[i]); }

    // Later lines count for more, since preambles are commoner and longer than footers.
    void chooseModel() {
        std::map<Pattern, double> worths;
        double best = 0;
        for (std::size_t i = 0; i < patterns_.size(); ++i) {
            double& worth = worths[patterns_[i]];
            worth +=
                worthOf(patterns_[i]) * (1 + 0.3 * static_cast<double>(i) / static_cast<double>(patterns_.size()));
            worth = std::min(worth, mostWorthOf(patterns_[i]));
            if (worth > best) {
                best = worth;
                layout_.model = patterns_[i];
                layout_.fields = recordAt(i).fields.size();
            }
        }
    }

    std::size_t nextModelFrom(std::size_t from) const {
        return static_cast<std::size_t>(
            std::find(patterns_.begin() + static_cast<std::ptrdiff_t>(from), patterns_.end(), layout_.model) -
            patterns_.begin());
    }

    // A few lines of numbers, followed by a header and many more, are settings and not the table.
    std::size_t firstOfMainTable() {
        std::size_t first = nextModelFrom(0);
        auto after = std::ranges::count(patterns_, layout_.model);
        std::ptrdiff_t before = 0;
        for (std::size_t i = first; i < patterns_.size() && after > 0; ++i) {
            if (patterns_[i] == layout_.model) {
                ++before;
                --after;
            } else if (before > 0 && roleAt(i) == RecordRole::Headings && isNewHeader(i, first)) {
                if (before * (headingsAbove(first) ? 4 : 1) >= after) {
                    break;
                }
                layout_.doubtfulLine = recordAt(first).line;
                first = nextModelFrom(i);
                before = 0;
            }
        }
        return first;
    }

    // Three like lines that are mostly numbers are no preamble.
    void findEarlierTable(bool prefersFirst) {
        constexpr std::size_t kFewestRows = 3;
        constexpr std::ptrdiff_t kMostHeaderLines = 4;
        for (std::size_t i = 0; i + kFewestRows <= layout_.firstData; ++i) {
            const Pattern& row = patterns_[i];
            if (row.count(Pattern::kValue) < std::max<std::size_t>(2, 2 * row.count(Pattern::kText) + 1) ||
                !std::ranges::all_of(std::span(patterns_).subspan(i, kFewestRows),
                                     [&row](const Pattern& other) { return other == row; })) {
                continue;
            }
            const auto above = std::ranges::count_if(std::span(patterns_).first(i), std::not_fn(&Pattern::isBlank));
            if (prefersFirst && above <= kMostHeaderLines) {
                layout_.model = row;
                layout_.fields = recordAt(i).fields.size();
                layout_.firstData = i;
            } else {
                layout_.earlierTableLine = recordAt(i - std::min<std::size_t>(i, 2)).line;
            }
            layout_.doubtfulLine = 0;
            return;
        }
    }

    bool isNewHeader(std::size_t i, std::size_t first) const {
        const std::vector<std::string_view>& names = recordAt(i).fields;
        const auto isSame = [&names](const Record& earlier) { return earlier.fields == names; };
        return std::set(names.begin(), names.end()).size() + 1 >= patterns_[i].size() &&
               std::set(names.begin(), names.end()).size() > 1 &&
               std::ranges::none_of(std::span(*records_).first(first), isSame);
    }

    std::optional<std::size_t> previousLine(std::size_t i) const {
        while (i > 0) {
            if (!patterns_[--i].isBlank()) {
                return i;
            }
        }
        return std::nullopt;
    }

    bool headingsAbove(std::size_t i) const {
        const std::optional<std::size_t> above = previousLine(i);
        return above && roleAt(*above) == RecordRole::Headings;
    }

    // Rows with gaps or bad cells may come before the first typical one. Under a header they are all data.
    void extendUpward() {
        std::size_t top = layout_.firstData;
        bool isClean = true;
        for (auto above = previousLine(top); above; above = previousLine(top)) {
            const RecordRole role = roleAt(*above);
            const bool isAsWide = recordAt(*above).fields.size() > layout_.model.lastValue() ||
                                  patterns_[*above].countWithin(layout_.model, Pattern::kValue) > 1;
            if ((role != RecordRole::Data && role != RecordRole::Mixed) || (!isAsWide && !headingsAbove(*above)) ||
                isUnitsUnderHeadings(*above)) {
                break;
            }
            top = *above;
            isClean &=
                role == RecordRole::Data || (!startsWithWord(top) && patterns_[top].count(Pattern::kValue) > 0);
            layout_.firstData = isClean ? top : layout_.firstData;
        }
        layout_.firstData = headingsAbove(top) || commentedHeaderAbove(top) ? top : layout_.firstData;
    }

    bool countsItsRows() const {
        constexpr std::int64_t kSample = 20;
        std::int64_t rows = 0;
        std::optional<Decimal> first;
        for (std::size_t i = layout_.firstData; i < patterns_.size() && rows < kSample; ++i) {
            if (roleAt(i) == RecordRole::Data) {
                const std::optional<Decimal> number = Decimal::parse(recordAt(i).fields[0]);
                first = rows == 0 ? number : first;
                if (!first || !number || number->exponent() != 0 || *number != *first + Decimal(rows++)) {
                    return false;
                }
            }
        }
        return first == Decimal(0) || first == Decimal(1);
    }

    // The line above the data, or above a label or two that stand under the header.
    std::optional<std::size_t> lineAboveLabels() const {
        const std::optional<std::size_t> nearest = previousLine(layout_.firstData);
        std::optional<std::size_t> above = nearest;
        for (int labels = 0; labels < 2 && above && !namesOn(recordAt(*above)) &&
                             !looksLikeUnits(recordAt(*above).fields) && roleAt(*above) != RecordRole::Mixed;
             ++labels) {
            above = previousLine(*above);
        }
        const std::optional<std::vector<std::string>> names = above ? namesOn(recordAt(*above)) : std::nullopt;
        return names && isSurelyHeader(*names, layout_) ? above : nearest;
    }

    bool isUnitsUnderHeadings(std::size_t i) const {
        return headingsAbove(i) && looksLikeUnits(recordAt(i).fields);
    }

    bool startsWithWord(std::size_t i) const {
        const std::size_t column = layout_.model.firstValue();
        return patterns_[i].at(column) == Pattern::kText &&
               recordAt(i).fields[column].find_first_of("0123456789+-.") != 0;
    }

    std::optional<std::vector<std::string>> namesOn(const Record& record) const {
        return readHeadings(record, separator_, layout_);
    }

    std::optional<std::size_t> commentedHeaderAbove(std::size_t first) const {
        // Further up, only a comment that names x or y is likelier to be the header than prose.
        constexpr int kNearComments = 3;
        constexpr int kMostComments = 30;
        int seen = 0;
        for (std::size_t i = first; i > 0 && patterns_[i - 1].isBlank() && seen < kMostComments; --i) {
            const auto names = recordAt(i - 1).isComment ? namesOn(recordAt(i - 1)) : std::nullopt;
            if (names && (seen < kNearComments || hasXOrY(*names))) {
                return i - 1;
            }
            seen += recordAt(i - 1).isComment ? 1 : 0;
        }
        return std::nullopt;
    }

    void findHeader() {
        constexpr std::size_t kMostLines = 6;
        const std::optional<std::size_t> commented = commentedHeaderAbove(layout_.firstData);
        const std::optional<std::size_t> above = lineAboveLabels();
        const bool hasPlainHeader =
            above && (roleAt(*above) == RecordRole::Headings || isUnitsUnderHeadings(*above) ||
                      looksLikeUnits(recordAt(*above).fields) || namesOn(recordAt(*above)));
        layout_.isHeaderCommented = commented && (!hasPlainHeader || !namesOn(recordAt(*above)));
        // The candidates, nearest first: names, units, and perhaps group names or remarks.
        std::vector<HeaderLine> lines;
        std::optional<std::size_t> at =
            layout_.isHeaderCommented ? commented : (hasPlainHeader ? above : std::nullopt);
        for (; at && lines.size() < kMostLines && recordAt(*at).isComment == layout_.isHeaderCommented;
             at = *at > 0 ? std::optional(*at - 1) : std::nullopt) {
            if (std::optional<std::vector<std::string>> names = namesOn(recordAt(*at))) {
                lines.push_back({&recordAt(*at), std::move(*names)});
            } else if (!patterns_[*at].isBlank() || recordAt(*at).isComment ||
                       (trimmed(recordAt(*at).raw).empty() &&
                        !(lines.size() == 1 && looksLikeUnits(lines[0].record->fields)))) {
                break;
            }
        }
        if (lines.empty()) {
            takeNumericHeader(above);
            const bool isUnmatched = layout_.names.empty() && above && roleAt(*above) == RecordRole::Headings &&
                                     !readsAsProse(fieldsOf(recordAt(*above).raw, kSpaces));
            layout_.unmatchedLine = isUnmatched ? recordAt(*above).line : 0;
            return;
        }
        chooseNamesAndUnits(lines, layout_);
        const auto names = std::ranges::find(*records_, layout_.headerRecords.back().line, &Record::line);
        if (names != records_->begin() && !layout_.isHeaderCommented) {
            joinUpperLine(*(names - 1), separator_, layout_);
        }
    }

    void listUnusedLines() {
        for (std::size_t i = layout_.firstData; i-- > 0 && !layout_.headerRecords.empty();) {
            const Record& record = recordAt(i);
            if (record.line <= layout_.headerRecords.back().line) {
                break;
            }
            // A label such as #1 makes a row look like a comment.
            const bool mayBeRow =
                record.isComment &&
                layout_.patternOf(Record::of(record.line, fieldsOf(record.raw, separator_))) == layout_.model;
            if ((mayBeRow || !patterns_[i].isBlank()) &&
                std::ranges::count(layout_.headerRecords, record.line, &Record::line) == 0) {
                layout_.unusedLines.push_back(record.line);
            }
        }
        std::ranges::sort(layout_.unusedLines);
    }

    // Columns may be headed by numbers, such as wavelengths. The first cell is then a word, or the only gap in its
    // column.
    void takeNumericHeader(std::optional<std::size_t> above) {
        const std::size_t first = layout_.firstData;
        const auto hasGap = [](const Pattern& pattern) {
            return !pattern.isBlank() && pattern.at(0) == Pattern::kEmpty;
        };
        std::optional<std::size_t> header;
        if (above && roleAt(*above) == RecordRole::Mixed && patterns_[*above].size() == layout_.model.size()) {
            header = above;
        } else if (layout_.model.firstValue() == 0 && hasGap(patterns_[first]) &&
                   std::ranges::count_if(patterns_, hasGap) == 1) {
            header = layout_.firstData++;
        }
        if (header) {
            layout_.names.assign(recordAt(*header).fields.begin(), recordAt(*header).fields.end());
            layout_.headerRecords = {recordAt(*header)};
            layout_.doubtfulLine = recordAt(*header).line;
        }
    }

    void judge() {
        constexpr std::size_t kSureRows = 200;
        constexpr std::size_t kLastLines = 20;
        std::size_t rows = 0;
        std::size_t last = 0;
        for (std::size_t i = layout_.firstData; i < patterns_.size(); ++i) {
            const bool isData = roleAt(i) == RecordRole::Data;
            layout_.score += worthOf(patterns_[i]) * (patterns_[i] == layout_.model ? 1 : (isData ? 0.9 : 0.5));
            rows += isData ? 1 : 0;
            layout_.isUniform &= !isData || recordAt(i).fields.size() == layout_.fields;
            last = isData ? i : last;
        }
        layout_.score = std::min(layout_.score, mostWorthOf(layout_.model));
        layout_.score *= layout_.names.size() >= layout_.model.size() ? 1.2 : 1;
        layout_.isSettled = rows >= kSureRows && last + kLastLines >= patterns_.size() &&
                            layout_.model.count(Pattern::kValue) >= layout_.model.count(Pattern::kText) / 4 &&
                            (layout_.model.count(Pattern::kValue) > 1 || layout_.model.count(Pattern::kText) == 0);
    }

    const std::vector<Record>* records_;
    char separator_;
    std::vector<Pattern> patterns_;
    Layout layout_;
};

} // namespace

Pattern::Pattern(std::span<const std::string_view> fields, const Dresses& dresses) {
    for (std::string_view field : fields) {
        const std::size_t column = letters_.size();
        static const std::optional<Dress> kNone;
        if (const std::optional<Dress>& dress = column < dresses.size() ? dresses[column] : kNone) {
            field = dress->undress(field).value_or(DressedCell{.value = field}).value;
        }
        letters_ += field.empty()
                        ? kEmpty
                        : (looksLikeValue(field) ? kValue : (marksMissingValue(field) ? kMissing : kText));
    }
    letters_.erase(letters_.find_last_not_of(kEmpty) + 1);
}

bool Pattern::hasShapeOf(const Pattern& other) const {
    const auto isNumeric = [](char letter) { return letter == kValue || letter == kMissing; };
    for (std::size_t column = 0; column < std::max(size(), other.size()); ++column) {
        if (isNumeric(at(column)) != isNumeric(other.at(column))) {
            return false;
        }
    }
    return true;
}

std::size_t Pattern::count(char letter) const {
    return static_cast<std::size_t>(std::ranges::count(letters_, letter));
}

std::size_t Pattern::countWithin(const Pattern& model, char letter) const {
    std::size_t found = 0;
    for (std::size_t i = 0; i < std::min(size(), model.size()); ++i) {
        found += model.letters_[i] == kValue && letters_[i] == letter ? 1U : 0U;
    }
    return found;
}

RecordRole Layout::roleOf(const Record& record, const Pattern& pattern) const {
    if (pattern.isBlank()) {
        return RecordRole::Blank;
    }
    const std::size_t texts = pattern.countWithin(model, Pattern::kText);
    const std::size_t values = pattern.countWithin(model, Pattern::kValue);
    if (texts == 0) {
        const bool isRowOfGaps = pattern.countWithin(model, Pattern::kMissing) > 0 ||
                                 (model.count(Pattern::kText) > 0 && record.fields.size() == fields && fields > 1);
        return values > 0 || isRowOfGaps ? RecordRole::Data : RecordRole::Remark;
    }
    std::size_t spoiled = 0;
    for (std::size_t i = 0; i < pattern.size() && values == 0; ++i) {
        spoiled +=
            model.at(i) == Pattern::kValue && pattern.at(i) == Pattern::kText && isSpoiledNumber(record.fields[i])
                ? 1U
                : 0U;
    }
    if (values > 0 || (spoiled == texts && pattern.size() > 1)) {
        return RecordRole::Mixed;
    }
    const bool spansColumns = pattern.size() > 1 || model.size() == 1;
    return spansColumns && 2 * texts >= model.count(Pattern::kValue) ? RecordRole::Headings : RecordRole::Remark;
}

Layout findLayout(const std::vector<Record>& records, char separator, bool prefersFirst) {
    return LayoutFinder(records, separator).find(prefersFirst);
}

} // namespace hullfit
