// Fills columns with cells, and works out per column what a comma, a point or the order of a date means.
#pragma once

#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/column.h"
#include "core/table/cells/dressed_cells.h"
#include "core/table/cells/read_options.h"
#include "core/text/notes.h"

#include <span>

namespace hullfit {

class ColumnFiller {
    Q_DECLARE_TR_FUNCTIONS(ColumnFiller)

public:
    /// Settles the conventions from the first rows.
    ColumnFiller(const ReadOptions& options, char separator, const std::vector<std::string>& headings,
                 const Dresses& dresses, const std::vector<const Record*>& sample);

    /// Whether more rows might settle what these leave open.
    bool isUndecided() const { return isUndecided_; }
    /// Whether plain numbers may be appended as they stand.
    bool takesPlainNumbers() const { return takesPlainNumbers_; }
    /// The decimal mark with which the numbers of the first `columns` can all be read alike, if there is one.
    std::optional<char> plainMark(std::size_t columns) const;
    /// For cells that did not pass through `append`.
    void addEvidence(std::size_t index, const MarkEvidence& shown) { conventions_[index].seen.add(shown); }
    bool hasPointsOrTimes() const;
    char decimalMark() const;
    bool holdsTimes(std::size_t index) const {
        return index < conventions_.size() && conventions_[index].time != TimeKind::None;
    }
    /// A date and a time in neighbouring columns: the date's column gets both.
    bool isFollowedByItsTime(std::size_t index) const {
        return index < conventions_.size() && conventions_[index].isFollowedByTime;
    }

    /// A cell whose meaning is unknown is stored as text, and refused if it is ever needed.
    void append(std::span<const std::string_view> fields, std::size_t index, Column& column);
    /// Takes note of how a workbook shows the cells of the row that was added last.
    void addLooks(const Record& record, Row row, std::vector<Column>& columns);
    /// Adds what the user should know. Throws `InputError` if later rows have contradicted the first.
    void finish(std::vector<Column>& columns, const QString& source, Notes& notes) const;

    static QString noteOnConversion(const QString& column, const QString& unit);

private:
    struct Conventions {
        NumberStyle style;
        MarkEvidence sampled;
        MarkEvidence seen;
        DateOrder order = DateOrder::Unknown;
        TimeKind time = TimeKind::None;
        bool isFollowedByTime = false;
        bool hasShortYears = false;
        bool hasTwoPartTimes = false;
        bool isStopwatch = false; ///< Its two-part times are minutes and seconds.
        bool isElapsed = false;   ///< Its times do not come round at midnight.
        bool isOrderOpen = false; ///< Its dates may or may not begin with their year.
        std::optional<Dress> dress;
        bool holdsCodes = false;
        bool hasConvertedUnits = false;
        int lastShift = 0;   ///< The decades by which the latest cell was converted.
        Row percentages = 0; ///< Cells that a workbook shows so.
    };

    void sampleColumn(std::size_t index, const std::vector<const Record*>& sample, DateOrder stated);
    void noteTimes(std::size_t index, std::vector<Column>& columns, Notes& notes) const;
    void noteDress(std::size_t index, std::vector<Column>& columns, Notes& notes) const;
    static void appendDressed(std::string_view text, const Dress& dress, Conventions& conventions, Column& column);
    NumberStyle styleFor(const MarkEvidence& own) const;
    void appendMoment(std::span<const std::string_view> fields, std::size_t index, Column& column) const;

    std::optional<char> givenMark_;
    DateOrder givenOrder_;
    char separator_;
    MarkEvidence table_;
    std::vector<Conventions> conventions_;
    bool isUndecided_ = false;
    bool takesPlainNumbers_ = true;
};

} // namespace hullfit
