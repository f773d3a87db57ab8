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

    bool operator==(const Quantity&) const = default;
};

/// One reading of each for every row of the table.
struct Measurements {
    Readings x;
    Readings y;
    Quantity xQuantity;
    Quantity yQuantity;
    RowSet skipped; ///< Rows that lack a needed value. Their x or y is missing.

    Row size() const { return x.size(); }
};

/// Throws `InputError` if the roles are incomplete or a cell does not suit its role. A bad cell in one of the
/// `forgiven` rows only makes that row skipped.
Measurements readMeasurements(const std::shared_ptr<const Table>& table, const Roles& roles,
                              const RowSet& forgiven = {});

} // namespace hullfit
