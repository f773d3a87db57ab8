// A table's rows as readings of x and y.
#pragma once

#include "core/fit/readings.h"
#include "core/io/roles.h"
#include "core/io/row_set.h"

#include <memory>

namespace hullfit {

struct Quantity {
    QString name;
    QString unit;
    TimeKind time = TimeKind::None; ///< How its values, which are seconds, are shown.

    /// Reads `speed (m/s)` and `speed [m/s]`.
    static Quantity fromLabel(const QString& label);
    QString label() const {
        return unit.isEmpty() || (unit == u"%" && name.contains(unit)) || time != TimeKind::None
                   ? name
                   : QStringLiteral("%1 (%2)").arg(name, unit);
    }
    QString format(const Decimal& value) const { return formatMoment(value, time); }
    bool operator==(const Quantity&) const = default;
};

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

/// One reading of each for every row of the table.
struct Measurements {
    Readings x;
    Readings y;
    Quantity xQuantity{QStringLiteral("x"), {}};
    Quantity yQuantity{QStringLiteral("y"), {}};
    RowSet skipped; ///< Rows that lack a needed value. Their x or y is missing.
    RowSet deleted; ///< Rows that are gone, but keep their numbers.
    /// What the table holds, in skipped rows too.
    std::function<PartialReading(Row)> typedX;
    std::function<PartialReading(Row)> typedY;

    Row size() const { return x.size(); }
};

/// Throws `InputError` if the roles are incomplete or a cell does not suit its role. A bad cell in one of the
/// `forgiven` rows only makes that row skipped.
Measurements readMeasurements(const std::shared_ptr<const Table>& table, const Roles& roles,
                              const RowSet& forgiven = {});

} // namespace hullfit
