#include "core/table/reading/table_assembler.h"

#include "core/table/reading/headings.h"
#include "core/table/reading/layout_notes.h"
#include "core/table/reading/limits.h"
#include "core/table/reading/splitting.h"
#include "core/table/reading/stated_bounds.h"
#include "core/table/reading/summary_rows.h"
#include "core/table/reading/wording_columns.h"
#include "core/text/input_error.h"
#include "core/text/row_set.h"
#include "core/text/thread_allowance.h"
#include "core/text/units.h"

#include <algorithm>

namespace hullfit {
namespace {

bool hasDigits(const Record& record) {
    return std::ranges::any_of(record.fields, [](std::string_view cell) {
        return cell.find_first_of("0123456789") != std::string_view::npos;
    });
}

// Rows that all have more values than the header has names are read, unless they are nothing but whole numbers:
// that is what decimal commas between commas look like.
bool mayOutgrowHeader(const Layout& layout, const ColumnFiller& filler) {
    return layout.isUniform &&
           (layout.model.count(Pattern::kValue) < layout.model.size() || filler.hasPointsOrTimes());
}

bool isLaidOutInRows(const Table& table) {
    constexpr Row kMostQuantities = 8;
    std::vector<std::string> labels;
    for (Row row = 0; row < table.rows() && table.rows() <= kMostQuantities && table.columns[0].countValues() == 0;
         ++row) {
        labels.push_back(table.columns[0].text(row));
    }
    return !table.hasHeader &&
           std::ranges::count_if(labels, [](const std::string& label) { return hasXOrY({label}); }) == 2;
}

} // namespace

TableAssembler::TableAssembler(Table table, Layout layout, Preamble preamble, ColumnFiller filler)
    : table_(std::move(table)), layout_(std::move(layout)), preamble_(std::move(preamble)),
      filler_(std::move(filler)) {
    // Between spaces, one heading may cover a date and its time.
    for (std::size_t i = 0; i < layout_.names.size() && layout_.names.size() < layout_.model.size(); ++i) {
        if (filler_.isFollowedByItsTime(i) && table_.format.separator == kSpaces) {
            layout_.names.emplace(layout_.names.begin() + static_cast<std::ptrdiff_t>(i) + 1);
        }
    }
    while (!layout_.names.empty() && layout_.names.back().empty()) {
        layout_.names.pop_back();
    }
    table_.hasHeader = !layout_.names.empty();
    table_.isHeaderDoubtful = layout_.isHeaderCommented;
    widenTo(std::max(layout_.names.size(), layout_.model.size()), table_.format.firstLine);
    nameColumns(layout_, table_.columns);
    const bool isBoundByHeader =
        table_.hasHeader && table_.format.separator == ',' && !layout_.isHeaderCommented &&
        (layout_.model.size() <= layout_.names.size() || !mayOutgrowHeader(layout_, filler_));
    width_ = isBoundByHeader ? layout_.names.size() : std::max(layout_.names.size(), layout_.fields);
    noteLayout(layout_, table_);
    const std::size_t columns = layout_.model.size();
    if (const std::optional<char> mark = filler_.plainMark(columns);
        mark && columns <= width_ && layout_.model.count(Pattern::kValue) == columns &&
        std::string_view(",;\t ").find(table_.format.separator) != std::string_view::npos) {
        plain_ = std::make_unique<PlainRows>(PlainFormat{table_.format.separator, *mark, columns},
                                             ThreadAllowance::threadsForReading());
    }
}

QString TableAssembler::placeOf(qint64 line) const {
    return tr("%1, row %2 (line %3)").arg(table_.source, QString::number(rows_ + 1), QString::number(line));
}

void TableAssembler::widenTo(std::size_t columns, qint64 line) {
    if (columns > kMostTableColumns) {
        throw InputError(tr("%1, line %2: there are more than 10,000 columns, which is the limit.")
                             .arg(table_.source, QString::number(line)));
    }
    table_.columns.resize(std::max(columns, table_.columns.size()));
}

void TableAssembler::beginRow(qint64 line) {
    if (rows_ >= kMostTableRows) {
        refuseTooManyRows(table_.source);
    }
    table_.noteLine(rows_, line);
    isAfterGap_ = false;
}

// Nothing stands between the last row and the next, and a row of the usual shape will be like it.
bool TableAssembler::isPlainlyNext() const {
    return rows_ > 0 && !interlude_ && waiting_.empty() && shape_ == layout_.model;
}

bool TableAssembler::takesPlainLines() const {
    return plain_ && isPlainlyNext() && !isAfterGap_ &&
           std::ranges::all_of(std::span(table_.columns).first(layout_.model.size()),
                               [this](const Column& column) { return column.storedCells() == rows_; });
}

// Growing step by step would copy every cell, and need room for it twice. Room that stays unused is never touched.
void TableAssembler::reserveForRest(const TextLines& lines) {
    constexpr double kMargin = 1.1;
    const double rest = kMargin * static_cast<double>(lines.bytesLeft()) * static_cast<double>(plain_->rows()) /
                        static_cast<double>(plain_->bytes());
    for (Column& column : std::span(table_.columns).first(layout_.model.size())) {
        column.reserve(static_cast<std::size_t>(std::min(rows_ + rest, double{kMostTableRows})));
    }
    hasReserved_ = true;
}

void TableAssembler::addPlainLines(TextLines& lines) {
    const std::size_t columns = layout_.model.size();
    while (takesPlainLines()) {
        const std::string_view text = lines.buffered();
        plain_->scan(text);
        const std::size_t rows = plain_->rows();
        if (rows == 0) {
            return;
        }
        if (std::cmp_greater(rows_ + rows, kMostTableRows)) {
            refuseTooManyRows(table_.source);
        }
        if (!hasReserved_ && plain_->isSteady()) {
            reserveForRest(lines);
        }
        beginRow(lines.number() + 1);
        plain_->appendTo(table_.columns);
        for (std::size_t i = 0; i < columns; ++i) {
            filler_.addEvidence(i, plain_->evidence(i));
        }
        // With decimal commas, `add` would have passed each row to `alignBySpaces`.
        if (table_.format.separator == kSpaces && !filler_.takesPlainNumbers()) {
            std::string_view last = text.substr(0, plain_->bytes() - 1);
            last = last.substr(last.rfind('\n') + 1);
            Record record;
            splitLine(last.substr(0, last.find('\r')), kSpaces, {}, record);
            noteSpans(record);
        }
        fieldsRead_ += rows * columns;
        rows_ += static_cast<Row>(rows);
        lines.skip(plain_->bytes(), static_cast<qint64>(rows));
    }
}

// A full row of plain numbers, from a workbook or from among other lines.
bool TableAssembler::addQuickly(const Record& record) {
    if (record.fields.size() != layout_.model.size() || record.fields.size() > width_ || !isPlainlyNext() ||
        !filler_.takesPlainNumbers() || layout_.model.count(Pattern::kValue) < layout_.model.size()) {
        return false;
    }
    numbers_.resize(record.fields.size());
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        const std::optional<TypedNumber> number = scanNumber(record.fields[i]);
        if (!number || !Column::isCompact(*number)) {
            return false;
        }
        numbers_[i] = *number;
    }
    joinAcrossBreak(record);
    beginRow(record.line);
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        table_.columns[i].extendTo(rows_);
        table_.columns[i].append(numbers_[i]);
    }
    fieldsRead_ += numbers_.size();
    endRow(record);
    return true;
}

void TableAssembler::endRow(const Record& record) {
    filler_.addLooks(record, rows_, table_.columns);
    if (record.isHidden) {
        hidden_.push_back(rows_);
    }
    if (record.quotesRows) {
        quotingLines_.push_back(record.line);
    }
    ++rows_;
}

bool TableAssembler::add(const Record& record) {
    constexpr std::size_t kLongestFooter = 100'000;
    if (addQuickly(record)) {
        return true;
    }
    Pattern pattern = layout_.patternOf(record);
    const RecordRole role = layout_.roleOf(record, pattern);
    if (passesOver(record, pattern, role)) {
        return true;
    }
    // A line with one number after a gap is a count or a checksum, unless data follow.
    const bool isStub = isAfterGap_ && rows_ > 0 && record.fields.size() <= layout_.model.lastValue();
    // If the very first row says "mean" or "max", that is a label like any other.
    hasSummaryLabels_ |= rows_ == 0 && waiting_.empty() && isSummary(record, pattern);
    const bool isStranger = role == RecordRole::Data && isOfAnotherShape(record, pattern);
    if (isStranger && !waiting_.empty()) {
        endBefore(waiting_.front().record.line);
        return false;
    }
    if (role != RecordRole::Data || (!hasSummaryLabels_ && isSummary(record, pattern)) || isStub || isStranger) {
        waiting_.push_back({record.kept(), std::move(pattern), role, std::exchange(isAfterGap_, false)});
        if (waiting_.size() > kLongestFooter) {
            resolveWaiting();
        }
        return true;
    }
    if (const qint64 line = startOfAnotherTable(record, pattern); line > 0) {
        endBefore(line);
        return false;
    }
    joinAcrossBreak(record);
    resolveWaiting();
    addRow(record, pattern);
    return true;
}

TableAssembler::Interlude& TableAssembler::interludeAt(qint64 line) {
    return interlude_ ? *interlude_ : interlude_.emplace(Interlude{.firstLine = line});
}

// Blank lines and comments, and the header or the preamble when they come again.
bool TableAssembler::passesOver(const Record& record, const Pattern& pattern, RecordRole role) {
    if (role == RecordRole::Blank && (!record.isComment || rows_ == 0)) {
        isAfterGap_ |= !record.isComment;
        return true;
    }
    const auto isSame = [&record](const Record& header) {
        return header.fields == record.fields && (!record.isComment || header.raw == record.raw);
    };
    if (role != RecordRole::Data && std::ranges::any_of(layout_.headerRecords, isSame)) {
        if (rows_ > 0) {
            interludeAt(record.line).repeatsHeader = true;
        }
        return true;
    }
    if (rows_ == 0) {
        return table_.hasHeader && continuesHeader(record, pattern);
    }
    if (!record.isComment && arePlusMinus(record.fields)) {
        statedBounds_.push_back(record.kept());
        return true;
    }
    const bool mayEcho = record.isComment || (pattern.at(0) == Pattern::kText &&
                                              (layout_.model.at(0) != Pattern::kText || role != RecordRole::Data));
    const Preamble::Echo echo = mayEcho ? preamble_.echoIn(record) : Preamble::Echo::None;
    if (echo != Preamble::Echo::None) {
        Interlude& interlude = interludeAt(record.line);
        ++interlude.echoedLines;
        interlude.hasOtherValues |= echo == Preamble::Echo::OtherValue;
        if (!record.isComment) {
            interlude.echoes.push_back(record.line);
        }
    }
    if (record.isComment) {
        noteComment(record);
    }
    return record.isComment || echo != Preamble::Echo::None;
}

// Dashes in place of units, stated uncertainties, or numbers that tell apart the columns under one heading.
bool TableAssembler::continuesHeader(const Record& record, const Pattern& pattern) {
    if (statesUncertainties(record, pattern, layout_.model)) {
        statedBounds_.push_back(record.kept());
        return true;
    }
    const bool lacksNames =
        layout_.names.size() < layout_.model.size() || std::ranges::count(layout_.names, "") > 0;
    if (lacksNames && waiting_.empty() && layout_.model.at(0) == Pattern::kValue && !layout_.names[0].empty() &&
        (pattern.at(0) == Pattern::kEmpty ||
         (pattern.at(0) == Pattern::kText && isUnit(QString::fromUtf8(record.fields[0])))) &&
        pattern.count(Pattern::kValue) + 1 == layout_.model.count(Pattern::kValue)) {
        table_.notes.add(
            [&] { return tr("Line %1 holds numbers, but is taken as the header. See --skip.").arg(record.line); });
        width_ = std::max(width_, pattern.size());
        return true;
    }
    return std::ranges::all_of(record.fields, [](std::string_view cell) { return cell.empty() || cell == "-"; });
}

void TableAssembler::noteComment(const Record& record) {
    Interlude& interlude = interludeAt(record.line);
    if (isAfterGap_) {
        interlude.commentAfterGap = record.kept();
    }
    // A label such as #2 makes a row look like a comment.
    if (layout_.model.at(0) == Pattern::kText && table_.format.separator != kSpaces) {
        if (const Record row = Record::of(record.line, fieldsOf(record.raw, table_.format.separator));
            layout_.patternOf(row) == layout_.model) {
            remarks_.push_back(record.line);
        }
    }
}

RowCourse TableAssembler::courseOf(const Record& record) const {
    const std::size_t column = layout_.model.firstValue();
    return column < record.fields.size() ? courseWith(table_.columns[column], rows_, record.fields[column])
                                         : RowCourse::Unknown;
}

// After a gap, a row that fills other columns than all before it, and does not carry on from them. Two such rows
// make another table.
bool TableAssembler::isOfAnotherShape(const Record& record, const Pattern& pattern) const {
    const bool isSecond =
        waiting_.size() == 1 && waiting_.front().followsGap && waiting_.front().pattern == pattern;
    return rows_ > 1 && hasOneShape_ && ((isAfterGap_ && waiting_.empty()) || isSecond) &&
           !pattern.hasShapeOf(shape_) &&
           courseOf(isSecond ? waiting_.front().record : record) != RowCourse::CarriesOn;
}

// Zero if this row belongs to the same table as the last.
qint64 TableAssembler::startOfAnotherTable(const Record& record, const Pattern& next) const {
    if (rows_ == 0 || (!interlude_ && waiting_.empty())) {
        return 0;
    }
    const bool startsAgain = courseOf(record) == RowCourse::StartsAgain;
    const qint64 firstWaiting = waiting_.empty() ? record.line : waiting_.front().record.line;
    if (interlude_) {
        const std::optional<Record>& comment = interlude_->commentAfterGap;
        const auto names = comment && layout_.isHeaderCommented
                               ? readHeadings(*comment, table_.format.separator, layout_)
                               : std::nullopt;
        if (comment && names && hasXOrY(*names) && *names != layout_.names) {
            return comment->line;
        }
        // A title or settings of its own make a block a table. A header alone may be that of a new page.
        const bool hasOwnPreamble = interlude_->echoedLines > 0 || (interlude_->repeatsHeader && !waiting_.empty());
        if ((hasOwnPreamble && startsAgain) || (interlude_->echoedLines > 1 && interlude_->hasOtherValues)) {
            return std::min(interlude_->firstLine, firstWaiting);
        }
    }
    if (waiting_.empty() || isRowEvenAtTheEnd(waiting_.front())) {
        return 0;
    }
    const bool hasNewHeadings = std::ranges::any_of(waiting_, [](const Waiting& line) {
        return line.role == RecordRole::Headings && line.pattern.count(Pattern::kText) > 1 &&
               line.record.fields[0] != line.record.fields[1];
    });
    const bool hasOtherWidth = next.size() != layout_.model.size();
    if (waiting_.front().followsGap) {
        return hasNewHeadings || (waiting_.back().role != RecordRole::Data && hasOtherWidth) ? firstWaiting : 0;
    }
    // Without a gap, a line of words may also be a row of faults.
    const bool hasSeveralLines = waiting_.front().record.fields != waiting_.back().record.fields;
    return hasNewHeadings && (hasOtherWidth || (startsAgain && table_.hasHeader) || hasSeveralLines) ? firstWaiting
                                                                                                     : 0;
}

void TableAssembler::endBefore(qint64 line) {
    table_.notes.add([&] {
        return tr("Another table begins at line %1, and is not read. To read that one instead, give --skip %2.")
            .arg(line)
            .arg(line - 1);
    });
    waiting_.clear();
    interlude_.reset();
}

// Remembers a break that may have parted two tables. Blank lines and comments among rows that carry on are no such.
void TableAssembler::joinAcrossBreak(const Record& record) {
    const bool hasGap = isAfterGap_ || (!waiting_.empty() && waiting_.front().followsGap);
    if (rows_ == 0 || (!interlude_ && !hasGap)) {
        return;
    }
    const Interlude interlude = std::exchange(interlude_, std::nullopt).value_or(Interlude());
    remarks_.insert(remarks_.end(), interlude.echoes.begin(), interlude.echoes.end());
    if (interlude.repeatsHeader || interlude.commentAfterGap || courseOf(record) == RowCourse::StartsAgain) {
        joinedBlocks_.push_back(record.line);
    }
}

// A bad cell in the last row is an error and not a footer, as long as the row begins like the others.
bool TableAssembler::isRowEvenAtTheEnd(const Waiting& line) const {
    const std::size_t column = layout_.model.firstValue();
    const bool isAsWide = line.record.fields.size() == layout_.fields ||
                          (table_.format.separator != kSpaces && line.pattern.size() > layout_.model.lastValue());
    if (line.role != RecordRole::Mixed || !isAsWide || isSummary(line.record, line.pattern) ||
        column >= line.record.fields.size()) {
        return false;
    }
    const bool hasMostValues =
        line.pattern.countWithin(layout_.model, Pattern::kValue) + 1 >= layout_.model.count(Pattern::kValue);
    const bool startsLikeRow =
        line.pattern.at(column) != Pattern::kText || line.record.fields[column].find_first_of("0123456789+-.") == 0;
    return startsLikeRow && (hasMostValues || !line.followsGap);
}

void TableAssembler::resolveWaiting() {
    for (const Waiting& line : std::exchange(waiting_, {})) {
        const bool isProse = table_.format.separator == kSpaces && line.record.fields.size() != layout_.fields &&
                             line.pattern.at(layout_.model.firstValue()) == Pattern::kText;
        if (line.role == RecordRole::Remark || isProse) {
            if (line.pattern.countWithin(layout_.model, Pattern::kText) > 0) {
                remarks_.push_back(line.record.line);
            }
        } else {
            if (!hasSummaryLabels_ && isSummary(line.record, line.pattern)) {
                summaries_.push_back(rows_);
            }
            addRow(line.record, line.pattern);
        }
    }
}

void TableAssembler::noteSpans(const Record& record) {
    spans_.resize(record.fields.size());
    for (std::size_t i = 0; i < spans_.size(); ++i) {
        spans_[i] = {record.starts[i], record.starts[i] + record.fields[i].size()};
    }
}

// With spaces, a missing value shifts those after it. Where columns are lined up, each field is put under its own;
// otherwise the row is left blank.
std::vector<std::string_view> TableAssembler::alignBySpaces(const Record& record, const Pattern& pattern) {
    const auto spanOf = [&record](std::size_t i) {
        return std::pair(record.starts[i], record.starts[i] + record.fields[i].size());
    };
    if (pattern == layout_.model) {
        noteSpans(record);
    }
    if (record.fields.size() > layout_.model.lastValue()) {
        return record.fields;
    }
    std::vector<std::string_view> fields(spans_.size());
    std::size_t column = 0;
    bool isLinedUp =
        record.raw.find('\t') == std::string_view::npos && trimmed(record.raw).find("  ") != std::string_view::npos;
    for (std::size_t i = 0; i < record.fields.size() && isLinedUp; ++i) {
        while (column < spans_.size() && spans_[column].second <= spanOf(i).first) {
            ++column;
        }
        isLinedUp = column < spans_.size() &&
                    (spans_[column].first == spanOf(i).first || spans_[column].second == spanOf(i).second);
        if (isLinedUp) {
            fields[column++] = record.fields[i];
        }
    }
    if (!isLinedUp) {
        unaligned_.push_back(rows_);
        fields.clear();
    }
    return fields;
}

// One number too many usually means that a comma or a space inside a number has split it, and shifted the rest.
void TableAssembler::checkWidth(const Record& record, const Pattern& pattern) const {
    const char separator = table_.format.separator;
    if ((separator == ',' || separator == kSpaces) && pattern.at(width_) == Pattern::kValue &&
        (separator == ',' || table_.hasHeader || rows_ > 0)) {
        throw InputError(tr("%1: the row has %2 values, but the table has %3 columns. If numbers hold commas or "
                            "spaces, put them in quotes or "
                            "save the file with semicolons or tabs. If the header is wrong, pass it with --skip.")
                             .arg(placeOf(record.line), QString::number(pattern.size()), QString::number(width_)));
    }
}

void TableAssembler::addRow(const Record& record, const Pattern& pattern) {
    constexpr std::size_t kFreePadding = 20'000'000;
    constexpr std::size_t kPaddingPerField = 8;
    checkWidth(record, pattern);
    const std::vector<std::string_view> aligned =
        table_.format.separator == kSpaces ? alignBySpaces(record, pattern) : std::vector<std::string_view>();
    std::span fields(table_.format.separator == kSpaces ? aligned : record.fields);
    while (!fields.empty() && fields.back().empty()) {
        fields = fields.first(fields.size() - 1);
    }
    widenTo(fields.size(), record.line);
    beginRow(record.line);
    fieldsRead_ += record.fields.size();
    for (std::size_t i = 0; i < fields.size(); ++i) {
        Column& column = table_.columns[i];
        if (fields[i].empty()) {
            continue;
        }
        paddedCells_ += rows_ - column.storedCells();
        if (paddedCells_ > kFreePadding + kPaddingPerField * fieldsRead_) {
            throw InputError(
                tr("%1: this row is far wider than the many before it, and the table would be almost all gaps.")
                    .arg(placeOf(record.line)));
        }
        column.extendTo(rows_);
        filler_.append(fields, i, column);
    }
    hasOneShape_ &= rows_ == 0 || pattern.hasShapeOf(shape_);
    shape_ = pattern;
    endRow(record);
}

Table TableAssembler::finish() && {
    const auto footer =
        std::ranges::find_if_not(waiting_, [this](const Waiting& line) { return isRowEvenAtTheEnd(line); });
    std::vector<qint64> numericFooter;
    for (const Waiting& line : std::ranges::subrange(footer, waiting_.end())) {
        if (hasDigits(line.record)) {
            numericFooter.push_back(line.record.line);
        }
    }
    if (interlude_) {
        numericFooter.insert(numericFooter.end(), interlude_->echoes.begin(), interlude_->echoes.end());
    }
    waiting_.erase(footer, waiting_.end());
    resolveWaiting();
    for (Column& column : table_.columns) {
        column.extendTo(rows_);
    }
    filler_.finish(table_.columns, table_.source, table_.notes);
    table_.format.decimal = filler_.decimalMark();
    if (isLaidOutInRows(table_)) {
        throw InputError(
            tr("%1 has x and y in rows. Hullfit needs them in columns: transpose the table.").arg(table_.source));
    }
    adoptLabelsAndUnits(table_);
    statedBounds_.insert(statedBounds_.begin(), layout_.statedBounds.begin(), layout_.statedBounds.end());
    for (const Record& line : statedBounds_) {
        takeStatedBounds(line, table_);
    }
    takeBoundsOfHeadings(table_);
    preamble_.applyTo(table_);
    for (Row row = rows_ - countClosingMeansOrSums(table_); row < rows_; ++row) {
        summaries_.push_back(row);
    }
    table_.setAside = RowSet::of(hidden_).united(RowSet::of(summaries_));
    addNotes(numericFooter);
    return std::move(table_);
}

void TableAssembler::addNotes(const std::vector<qint64>& numericFooter) {
    if (!joinedBlocks_.empty()) {
        table_.notes.add([&] {
            return tr("After a break, the rows from line(s) %1 on are read as part of the same table.", nullptr,
                      static_cast<int>(joinedBlocks_.size()))
                .arg(listOfLines(joinedBlocks_));
        });
    }
    if (!quotingLines_.empty()) {
        table_.notes.add([&] {
            return tr("A quoted cell on line(s) %1 runs on over lines with numbers, which are not read as rows.",
                      nullptr, static_cast<int>(quotingLines_.size()))
                .arg(listOfLines(quotingLines_));
        });
    }
    if (!hidden_.empty()) {
        table_.notes.add([&] {
            return tr("Row(s) %1: hidden in the workbook, and so left out. See --include.", nullptr,
                      static_cast<int>(hidden_.size()))
                .arg(RowSet::of(hidden_).toDisplayString(20));
        });
    }
    if (!summaries_.empty()) {
        table_.notes.add([&] {
            return tr("Row(s) %1: sums or means, it seems, and so left out. See --include.", nullptr,
                      static_cast<int>(summaries_.size()))
                .arg(RowSet::of(summaries_).toDisplayString(20));
        });
    }
    if (!remarks_.empty()) {
        table_.notes.add([&] {
            return tr("Text between the rows is passed over, on line(s) %1.", nullptr,
                      static_cast<int>(remarks_.size()))
                .arg(listOfLines(remarks_));
        });
    }
    if (!numericFooter.empty()) {
        table_.notes.add([&] {
            return tr("The numbers on line(s) %1 are taken as a footer, and not as data.", nullptr,
                      static_cast<int>(numericFooter.size()))
                .arg(listOfLines(numericFooter));
        });
    }
    if (!unaligned_.empty()) {
        table_.notes.add([&] {
            return tr("Row(s) %1: a value is missing, and spaces do not show which, so the whole row is left "
                      "blank. Write n/a in its place.",
                      nullptr, static_cast<int>(unaligned_.size()))
                .arg(RowSet::of(unaligned_).toDisplayString(5));
        });
    }
}

} // namespace hullfit
