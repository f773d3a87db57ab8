// One column of a table. Numbers are kept exactly as typed, in ten bytes each.
#pragma once

#include "core/fit/readings.h"
#include "core/interval/decimal.h"

#include <QString>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hullfit {

enum class CellKind : std::uint8_t {
    Number,
    Infinite,
    Missing, ///< Empty, or a mark such as `n/a`.
    Text
};

class Column {
public:
    static constexpr qsizetype kLongestCell = 1 << 20;

    QString name;
    QString unit;

    /// `text` is UTF-8, trimmed, and has a point as its decimal mark.
    void append(std::string_view text) {
        const std::optional<TypedNumber> number = scanNumber(text);
        if (number && isCompact(*number)) {
            append(*number);
        } else {
            appendOther(text);
        }
    }

    Row size() const { return static_cast<Row>(tags_.size()); }
    Row count(CellKind kind) const { return counts_[static_cast<std::size_t>(kind)]; }
    CellKind kind(Row row) const;
    /// The cell's number if it has at most 19 digits and an ordinary size: the fast way to read nearly every cell.
    std::optional<TypedNumber> compactNumber(Row row) const {
        if (tags_[row] >= kFirstTextTag) {
            return std::nullopt;
        }
        return TypedNumber{
            .digits = payloads_[row], .exponent = tags_[row] >> 1, .negative = (tags_[row] & 1) != 0};
    }
    /// The cell is a number or infinite.
    Decimal number(Row row) const;
    /// Appending this text gives the same cell again.
    std::string text(Row row) const;

private:
    // A tag below this is twice the exponent, plus one if negative. From here on it gives the kind of a cell whose
    // text is in the pool, and the payload says where.
    static constexpr std::int16_t kFirstTextTag = 32'000;
    static constexpr int kLargestCompactExponent = 260;

    static bool isCompact(const TypedNumber& number) {
        return !number.tooLong && std::abs(number.exponent) <= kLargestCompactExponent;
    }
    void append(const TypedNumber& number) {
        payloads_.push_back(number.digits);
        tags_.push_back(
            static_cast<std::int16_t>(2 * number.exponent + (number.negative && number.digits != 0 ? 1 : 0)));
        ++counts_[static_cast<std::size_t>(CellKind::Number)];
    }
    void appendOther(std::string_view text);
    std::string_view pooledText(Row row) const;

    std::vector<std::uint64_t> payloads_;
    std::vector<std::int16_t> tags_;
    std::string pool_;
    std::array<Row, 4> counts_{};
};

/// What a cell with this text would be.
CellKind kindOfCell(std::string_view text);

} // namespace hullfit
