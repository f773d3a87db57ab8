// A table's rows as readings of y and of the model's variables.
#pragma once

#include "core/problem/computation.h"
#include "core/problem/problem.h"
#include "core/table/roles/data_sets.h"
#include "core/table/roles/further_bounds.h"
#include "core/table/roles/model_text.h"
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

/// Throws `InputError` for a mistake in the roles.
ReadColumn readColumn(const std::shared_ptr<const Table>& table, const AxisRoles& roles);

/// One reading of each for every row of the table.
struct Measurements {
    Readings x;
    Readings y;
    Quantity xQuantity{QStringLiteral("x"), {}};
    Quantity yQuantity{QStringLiteral("y"), {}};
    RowSet skipped; ///< Rows that lack a needed value. Any of their readings may be missing.
    RowSet deleted; ///< Rows that are gone, but keep their numbers.
    /// What the table holds, in skipped rows too.
    std::function<PartialReading(Row)> typedX;
    std::function<PartialReading(Row)> typedY;
    PartialReading newX{.centre = {}, .minus = Decimal(), .plus = Decimal()}; ///< Of a row that is added.

    std::vector<Readings> others; ///< The model's variables after x.
    std::vector<Quantity> otherQuantities;
    std::shared_ptr<const VariableNames> names = std::make_shared<const VariableNames>();

    std::vector<BoundKind> kinds; ///< Of y and then of each variable. Empty if the data were typed in.

    /// The columns that computed ones in use are made from, and for y and then each variable, how. Both are empty
    /// if none is computed.
    std::vector<ReadColumn> sources;
    std::vector<Provenance> provenance;
    bool isBoundUnknown = false; ///< Of y, whose widths then mean nothing.

    std::shared_ptr<const DataSets> dataSets; ///< Null if all rows are one.

    std::vector<Level> levels;
    std::optional<Readings> sigma;                ///< Each half-width is the row's σ.
    std::shared_ptr<const FurtherBounds> further; ///< Gives those two. Null if there are neither.

    /// The bound of y is that of its highest level, which is held with this confidence.
    std::optional<Decimal> confidenceOfBound;

    /// Of the bounds in use that are standard deviations times something: the least such factor.
    std::optional<Decimal> leastSigmas() const;
    Typing typing() const;
    /// Null if nothing is computed.
    std::shared_ptr<const Computation> computation() const;
    Row size() const { return x.size(); }
    /// A new row would lack a further variable.
    bool takesNewRows() const { return others.empty(); }
    std::size_t variables() const { return 1 + others.size(); }
    const Readings& variable(std::size_t index) const { return index == 0 ? x : others[index - 1]; }
    /// y and then the variables.
    const Readings& axis(std::size_t index) const { return axisOf(*this, index); }
    /// The levels, and then σ: in the order of `further`.
    Readings& furtherReadings(std::size_t index) {
        return index < levels.size() ? levels[index].y : (sigma ? *sigma : sigma.emplace());
    }
};

/// Throws `InputError` if the roles are incomplete or a cell does not suit its role. A bad cell in one of the
/// `forgiven` rows only makes that row skipped. A table without columns gives no rows.
Measurements readMeasurements(const std::shared_ptr<const Table>& table, const Roles& roles,
                              const RowSet& forgiven = {});

} // namespace hullfit
