// Finds the table among the first records of a file: where its data begin, and what its columns are called.
//
// The commonest pattern of numbers and text is taken for the data. Whatever lies above its first occurrence is a
// preamble, and the last line of that, if it has text over the numbers, is the header.
#pragma once

#include "core/table/cells/dressed_cells.h"

#include <QStringList>

#include <span>

namespace hullfit {

/// One letter for each field up to the last that is not empty.
class Pattern {
public:
    static constexpr char kValue = 'n';
    static constexpr char kText = 't';
    static constexpr char kMissing = 'm';
    static constexpr char kEmpty = ' ';

    Pattern() = default;
    /// A cell with a label or a unit is a value only in a column that has such a dress.
    explicit Pattern(std::span<const std::string_view> fields, const Dresses& dresses = {});

    std::size_t size() const { return letters_.size(); }
    bool isBlank() const { return letters_.empty(); }
    char at(std::size_t column) const { return column < letters_.size() ? letters_[column] : kEmpty; }
    std::size_t count(char letter) const;
    /// Counting only the columns where `model` has a value.
    std::size_t countWithin(const Pattern& model, char letter) const;
    std::size_t firstValue() const { return letters_.find(kValue); }
    std::size_t lastValue() const { return letters_.rfind(kValue); }

    /// Both have their values, and their marks for missing ones, in the same columns.
    bool hasShapeOf(const Pattern& other) const;

    auto operator<=>(const Pattern&) const = default;

private:
    std::string letters_;
};

enum class RecordRole : std::uint8_t {
    Blank,
    Data,     ///< Values or gaps, and no text, where the data have values.
    Mixed,    ///< Some of each: a row with a bad cell, or a line of metadata.
    Headings, ///< Text over the values.
    Remark
};

struct Layout {
    Pattern model; ///< Blank if there are no data.
    Dresses dresses;
    std::size_t fields = 0;
    bool isUniform = true;     ///< Every row has that many fields.
    std::size_t firstData = 0; ///< Index among the records.
    std::vector<std::string> names;
    std::vector<std::string> units;
    /// What stands nearest the data, where the names come from further up. A column can be called by either.
    std::vector<std::string> headings;
    std::vector<Record> statedBounds;  ///< Lines of the header such as `±0.1 s, ±2 mV`.
    std::vector<Record> headerRecords; ///< The last one has the names.
    qint64 joinedLine = 0;             ///< A further line that the names are made of.
    std::vector<qint64> unusedLines;   ///< Beside the names, and not their units.
    qint64 unmatchedLine = 0;          ///< Words right above the data that do not match their columns.
    qint64 earlierTableLine = 0;       ///< Where a smaller table above this one begins.
    bool isHeaderCommented = false;
    bool startsWithIndex = false; ///< The first column counts from 0 or 1.
    bool isHeaderShifted = false; ///< It was one name short, and the index was taken to be the one without.
    /// Lines with numbers were passed over just above the data, or taken for the header; the line of the last.
    qint64 doubtfulLine = 0;

    double score = 0;       ///< How well the records make a table, for comparing separators.
    bool isSettled = false; ///< The data run on to the end of the records, and long enough to be sure of.

    Pattern patternOf(const Record& record) const { return Pattern(record.fields, dresses); }
    RecordRole roleOf(const Record& record, const Pattern& pattern) const;
};

/// `separator` is that of the records, or zero for a workbook. With `prefersFirst`, a table at the very start is
/// taken even if a larger one follows.
Layout findLayout(const std::vector<Record>& records, char separator, bool prefersFirst = false);

} // namespace hullfit
