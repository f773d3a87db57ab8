// A half-width as a data sheet gives it: a number, a column, or a formula such as `0.01+2%`, `sqrt(counts)` or
// `digits`.
#pragma once

#include "core/formula/formula.h"
#include "core/problem/problem.h"
#include "core/table/cells/table.h"

namespace hullfit {

/// The cells of one row, with errors that name their place. Both return nothing for a missing value.
class Cells {
    Q_DECLARE_TR_FUNCTIONS(Cells)

public:
    Cells(const Table& table, Row row) : table_(&table), row_(row) {}

    /// It may be infinite.
    std::optional<Decimal> number(std::size_t column) const;
    std::optional<Decimal> finiteNumber(std::size_t column) const;
    /// `cause` has `%1` for the cell's text.
    [[noreturn]] void refuse(std::size_t column, const QString& cause) const;

private:
    QString causeOfText(std::size_t column) const;

    const Table* table_;
    Row row_;
};

class Bound {
    Q_DECLARE_TR_FUNCTIONS(Bound)

public:
    struct Width {
        Decimal value;
        /// The true width is at least this share of `value`: below 1 if it had to be rounded up.
        double leastShare = 1;
    };

    /// Zero.
    Bound() = default;
    /// `reading` is the column that percentages and `digits` refer to. Throws `InputError`.
    Bound(const Table& table, const QString& text, std::optional<std::size_t> reading, bool takesEitherSign);

    /// Nothing if a value that it needs is missing. Throws `InputError`.
    std::optional<Width> at(const Table& table, Row row) const;
    /// The same for a reading that need not be the table's. Other cells come from `row`.
    std::optional<Width> around(const Decimal& reading, const Table& table, std::optional<Row> row) const;
    /// It depends on more than the reading.
    bool needsCells() const;
    bool countsDigits() const;
    /// Those that it reads beside that of the reading.
    std::vector<std::size_t> otherColumns() const;
    /// The number, if it is a column times a number.
    std::optional<Decimal> plainFactor() const;
    Typing typing() const;

    const std::optional<Decimal>& constant() const { return constant_; }
    std::optional<std::size_t> column() const { return column_; }

private:
    enum class Input : std::uint8_t { Column, Magnitude, Digits };

    void readFormulaOver(const Table& table, const QString& text);
    /// `reading` stands in for the cell of its column, if it is not null.
    std::optional<Decimal> inputAt(const Table& table, std::optional<Row> row, const Decimal* reading,
                                   std::size_t symbol) const;
    std::optional<Width> evaluateAt(const Table& table, std::optional<Row> row, const Decimal* reading) const;

    QString text_;
    std::optional<std::size_t> reading_;
    bool takesEitherSign_ = false; ///< Lower errors are often typed as negative numbers.
    std::optional<Decimal> constant_ = Decimal();
    std::optional<std::size_t> column_;
    Formula formula_;
    std::vector<std::pair<Input, std::optional<std::size_t>>> inputs_;
};

} // namespace hullfit
