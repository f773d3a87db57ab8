// One column of a table. Numbers are kept exactly as typed, in ten bytes each.
#pragma once

#include "core/numerics/large_pages.h"
#include "core/problem/readings.h"
#include "core/table/cells/copy_on_write.h"
#include "core/text/dates.h"

#include <QString>

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace hullfit {

enum class CellKind : std::uint8_t {
    Number,
    Infinite,
    Bounded,  ///< A reading with its own bound: `1.2±0.1`, `1.2+0.1-0.2` or `[1.1,1.3]`.
    OneSided, ///< `<0.05` or `>5`.
    Missing,  ///< Empty, or a mark such as `n/a`.
    Text
};

/// How a column's cells hold percentages.
enum class Percentages : std::uint8_t {
    None,
    AsShown,    ///< `2%` is stored as 2.
    AsFractions ///< `2%` is stored as 0.02, as a workbook does.
};

/// Stands in a cell whose formula has never been calculated.
inline constexpr std::string_view kUncalculated = "=…";

class Column {
public:
    static constexpr qsizetype kLongestCell = 1 << 20;

    QString name;
    QString unit;
    QString heading;                ///< As it stands in the file.
    TimeKind time = TimeKind::None; ///< Dates and times are stored as seconds.
    int timeResolution = 1;         ///< The coarsest last unit typed, in seconds.
    Percentages percentages = Percentages::None;
    /// The bounds that it gives are σs, whatever its name says: as those of `1.23(5)` are.
    bool holdsDeviations = false;
    QString statedBound;     ///< Of all its cells, from a line of ± values or from its heading.
    bool wasDressed = false; ///< Its cells had a unit or a label, so it may be there only to describe the rows.

    /// Of a column that is computed from others. Where it has no reading, a cell of text may say why.
    struct Origin {
        QString formula;
        std::vector<std::size_t> sources;
        bool hasBounds = false; ///< Some source has.
        Readings readings;
    };
    std::optional<Origin> origin;

    /// Some cell holds `kUncalculated`.
    bool isUncalculated() const { return pool_.find(kUncalculated) != std::string::npos; }
    bool isInPercent() const { return percentages != Percentages::None || unit.contains(u'%'); }
    /// The power of ten of the last digit that a workbook shows, where it stores other digits.
    std::optional<int> lastShownPlace(Row row) const {
        return row < shownPlaces_.size() ? shownPlaces_[row] : std::nullopt;
    }
    void setLastShownPlace(Row row, std::int16_t place) {
        shownPlaces_.resize(std::max<std::size_t>(shownPlaces_.size(), row + std::size_t{1}));
        shownPlaces_[row] = place;
    }
    bool hasShownPlaces() const { return !shownPlaces_.empty(); }

    /// `text` is UTF-8 in one of the spellings above, with a point as its decimal mark.
    void append(std::string_view text) {
        const std::optional<TypedNumber> number = scanNumber(text);
        number&& isCompact(*number) ? append(*number) : appendOther(text);
    }
    /// `number` is compact.
    void append(const TypedNumber& number) { store(number.digits, tagOf(number), CellKind::Number); }
    /// Compact numbers, by their digits and `tagOf`. The column does not end in empty cells.
    void append(std::span<const std::uint64_t> digits, std::span<const std::int16_t> tags);
    /// The shortest decimal that reads back as the value in its own precision. NaN is an empty cell.
    void appendShortest(double value);
    void appendShortest(float value);
    /// The same for each. The digits of a long run are worked out only where they are asked for.
    void appendShortest(std::span<const double> values);
    static std::int16_t tagOf(const TypedNumber& number) {
        return static_cast<std::int16_t>(2 * number.exponent + (number.negative && number.digits != 0 ? 1 : 0));
    }
    /// Makes room for this many cells in all.
    void reserve(std::size_t cells);
    /// Whatever it looks like.
    void appendAsText(std::string_view text) { storeText(text, CellKind::Text); }
    /// Adds empty cells. They take no memory unless something follows them.
    void extendTo(Row rows) { size_ = std::max(size_, rows); }
    /// Its readings become the cells of their rows, which are empty so far.
    void setOrigin(Origin computed);
    static bool isCompact(const TypedNumber& number) {
        return !number.tooLong && std::abs(number.exponent) <= kLargestCompactExponent;
    }

    Column withoutCells() const;

    Row size() const { return size_; }
    std::size_t storedCells() const { return origin ? size_ : cells_->tags.size(); }
    Row count(CellKind kind) const;
    /// The cells that hold a value of any kind.
    Row countValues() const { return size_ - count(CellKind::Missing) - count(CellKind::Text); }
    CellKind kind(Row row) const;
    /// The cell's number if it has at most 19 digits and an ordinary size: the fast way to read nearly every cell.
    std::optional<TypedNumber> compactNumber(Row row) const {
        if (row >= cells_->tags.size() || cells_->tags[row] >= kFirstTextTag) {
            return std::nullopt;
        }
        if (cells_->tags[row] == kDoubleTag) [[unlikely]] {
            return shortestNumberAt(row);
        }
        return TypedNumber{.digits = cells_->payloads[row],
                           .exponent = cells_->tags[row] >> 1,
                           .negative = (cells_->tags[row] & 1) != 0};
    }
    /// What holds for a run of compact numbers.
    struct Extent {
        Interval values;
        int leastExponent = 0;
    };
    /// Fills `values` with the numbers from `first` on, as closely as `approximate` does. Returns nothing unless
    /// all
    /// are compact.
    std::optional<Extent> approximateRun(Row first, std::span<double> values) const;
    /// The cell holds a value. Of a reading, this is the centre.
    Decimal number(Row row) const;
    /// The cell is bounded or one-sided.
    Reading reading(Row row) const;
    /// Appending this text gives the same cell again, unless that was appended as text.
    std::string text(Row row) const;
    /// With dates as dates.
    QString displayText(Row row) const;

private:
    // A tag below this is twice the exponent, plus one if negative. From here on it gives the kind of a cell whose
    // text is in the pool, and the payload says where.
    static constexpr int kFirstTextTag = 32'000;
    // The payload is a double that stands for its shortest decimal, which is compact.
    static constexpr int kDoubleTag = kFirstTextTag - 1;
    static constexpr int kLargestCompactExponent = 260;

    void store(std::uint64_t payload, int tag, CellKind kind) {
        auto& [payloads, tags] = cells_.edit();
        if (tags.size() < size_) [[unlikely]] {
            payloads.resize(size_);
            tags.resize(size_, kFirstTextTag + static_cast<int>(CellKind::Missing));
        }
        payloads.push_back(payload);
        tags.push_back(static_cast<std::int16_t>(tag));
        ++counts_[static_cast<std::size_t>(kind)];
        ++size_;
    }
    bool isComputedAt(Row row) const {
        return origin && row < origin->readings.size() && !origin->readings.isMissing(row);
    }
    TypedNumber shortestNumberAt(Row row) const;
    Extent copyDoubles(Row first, std::span<double> values) const;
    void storeText(std::string_view text, CellKind kind);
    void appendOther(std::string_view text);
    std::string_view pooledText(Row row) const;

    struct Cells {
        std::pmr::vector<std::uint64_t> payloads{largePages()};
        std::pmr::vector<std::int16_t> tags{largePages()};
    };
    CopyOnWrite<Cells> cells_; ///< A table with computed columns is a copy of that without.
    std::string pool_;
    std::vector<std::optional<std::int16_t>> shownPlaces_;
    std::array<Row, static_cast<std::size_t>(CellKind::Text) + 1> counts_{};
    Row size_ = 0;
};

/// Its name in quotes, or its position if it has none.
QString nameForNotes(const std::vector<Column>& columns, std::size_t index);

/// Also what a spreadsheet writes for a formula that failed, in any language.
bool marksMissingValue(std::string_view text);

} // namespace hullfit
