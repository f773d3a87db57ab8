// One column of a table with its bounds, as readings.
#pragma once

#include "core/problem/problem.h"
#include "core/table/roles/roles.h"
#include "core/text/quantity.h"
#include "core/text/row_set.h"

#include <memory>

namespace hullfit {

/// A reading whose cells may be blank.
struct PartialReading {
    std::optional<Decimal> centre;
    std::optional<Decimal> minus;
    std::optional<Decimal> plus;

    static PartialReading of(const Reading& reading) { return {reading.centre, reading.minus, reading.plus}; }
    std::optional<Reading> complete() const {
        return centre && minus && plus ? std::optional(Reading{*centre, *minus, *plus}) : std::nullopt;
    }
    void moveBy(const Decimal& step) { centre = centre && !step.isZero() ? *centre + step : centre; }
    /// Throws `InputError` if a part could not be typed, being beyond the range of doubles.
    void checkRange() const;
    bool operator==(const PartialReading&) const = default;
};

/// What is known of a column's bounds beside their values.
struct BoundKind {
    /// They are standard deviations times this, by their name or their spelling.
    std::optional<Decimal> sigmas;
    Typing typing = Typing::None;
    bool countsDigits = false;
    /// The widths that another reading would get, with any cells that they need from a row. Absent where that takes
    /// a row and none is given, and where there is no rule.
    std::function<PartialReading(const Decimal&, std::optional<Row>)> around;
};

/// One column with its bounds. A row with a bad cell is missing.
struct ReadColumn {
    Readings readings;
    Quantity quantity;
    std::function<PartialReading(Row)> typed;
    std::function<QString(Row)> faultAt; ///< What is wrong with the row; empty if it only lacks a value.
    BoundKind kind;
};

/// All throw `InputError` for a mistake in the roles, and call the column by `letter`. The first reads no cell, and
/// has no `around`.
BoundKind kindOfBounds(const Table& table, const AxisRoles& roles, const QString& letter);
/// It also throws for a bad cell outside the `forgiven` rows. Those without a reading are added to `skipped`.
ReadColumn readAxis(const std::shared_ptr<const Table>& table, const AxisRoles& roles, const QString& letter,
                    const RowSet& forgiven, RowSet& skipped);
/// Every row is forgiven.
ReadColumn readColumn(const std::shared_ptr<const Table>& table, const AxisRoles& roles);

} // namespace hullfit
