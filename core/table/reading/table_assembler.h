// Builds a table from the records after the header, telling rows from remarks, footers and further tables.
#pragma once

#include "core/table/cells/table.h"
#include "core/table/reading/column_filler.h"
#include "core/table/reading/layout.h"
#include "core/table/reading/plain_rows.h"
#include "core/table/reading/preamble.h"
#include "core/table/reading/row_course.h"
#include "core/table/reading/text_lines.h"

namespace hullfit {

class TableAssembler {
    Q_DECLARE_TR_FUNCTIONS(TableAssembler)

public:
    /// `table` has its source and format. Everything here throws `InputError`.
    TableAssembler(Table table, Layout layout, Preamble preamble, ColumnFiller filler);

    /// Returns false once the table has ended.
    bool add(const Record& record);
    /// Takes any lines of plain numbers that come next, and adds them as `add` would, but many times faster.
    void addPlainLines(TextLines& lines);
    Table finish() &&;

private:
    /// A line that is a row if more data follow it, and otherwise part of the footer.
    struct Waiting {
        Record record;
        Pattern pattern;
        RecordRole role{};
        bool followsGap = false;
    };

    /// What has come since the last row, beside blank lines and those that wait.
    struct Interlude {
        qint64 firstLine = 0;
        std::optional<Record> commentAfterGap;
        bool repeatsHeader = false;
        std::vector<qint64> echoes; ///< Lines like those of the preamble, but for comments.
        int echoedLines = 0;
        bool hasOtherValues = false; ///< Some of those say something else this time.
    };

    bool isPlainlyNext() const;
    bool takesPlainLines() const;
    void reserveForRest(const TextLines& lines);
    void noteSpans(const Record& record);
    bool addQuickly(const Record& record);
    Interlude& interludeAt(qint64 line);
    bool passesOver(const Record& record, const Pattern& pattern, RecordRole role);
    bool continuesHeader(const Record& record, const Pattern& pattern);
    void noteComment(const Record& record);
    RowCourse courseOf(const Record& record) const;
    bool isOfAnotherShape(const Record& record, const Pattern& pattern) const;
    qint64 startOfAnotherTable(const Record& record, const Pattern& next) const;
    void endBefore(qint64 line);
    void joinAcrossBreak(const Record& record);
    void endRow(const Record& record);
    void addNotes(const std::vector<qint64>& numericFooter);
    bool isRowEvenAtTheEnd(const Waiting& line) const;
    void resolveWaiting();
    void addRow(const Record& record, const Pattern& pattern);
    std::vector<std::string_view> alignBySpaces(const Record& record, const Pattern& pattern);
    void checkWidth(const Record& record, const Pattern& pattern) const;
    void beginRow(qint64 line);
    void widenTo(std::size_t columns, qint64 line);
    QString placeOf(qint64 line) const;

    Table table_;
    Layout layout_;
    Preamble preamble_;
    ColumnFiller filler_;
    std::unique_ptr<PlainRows> plain_; ///< Only if the format allows plain lines.
    bool hasReserved_ = false;
    Row rows_ = 0;
    std::vector<TypedNumber> numbers_;
    std::vector<Waiting> waiting_;
    std::size_t width_ = 0; ///< A value beyond it is one too many.
    bool isAfterGap_ = false;
    bool hasSummaryLabels_ = false;
    std::optional<Interlude> interlude_;
    Pattern shape_; ///< Of the last row.
    bool hasOneShape_ = true;
    std::vector<std::pair<std::size_t, std::size_t>>
        spans_; ///< Of the columns in a typical line, if separated by spaces.
    std::size_t fieldsRead_ = 0;
    std::size_t paddedCells_ = 0;
    std::vector<Row> unaligned_;
    std::vector<Row> summaries_;
    std::vector<qint64> remarks_;
    std::vector<qint64> joinedBlocks_;
    std::vector<qint64> quotingLines_;
    std::vector<Row> hidden_;
    std::vector<Record> statedBounds_;
};

} // namespace hullfit
