// What the user has changed, kept apart from what was read so that it can be shown, listed and reverted.
//
// A row keeps its number for good: deleted rows leave a gap, and added rows are numbered after the table's last.
#pragma once

#include "core/table/roles/measurements.h"

#include <map>
#include <memory>

namespace hullfit {

struct RowValues {
    PartialReading x;
    PartialReading y;
    /// Of `Measurements::sources`. A computed x or y follows these.
    std::vector<PartialReading> sources;

    bool operator==(const RowValues&) const = default;
};

struct Edits {
    Q_DECLARE_TR_FUNCTIONS(Edits)

public:
    /// Each edited row is stored singly, which is quick enough up to about this many.
    static constexpr Row kMostRows = 50'000;

    std::map<Row, std::shared_ptr<const RowValues>> rows;
    Row added = 0;
    std::map<Row, Row> insertedBefore; ///< For added rows that are not shown at the end.
    std::map<Row, QString> dataSetOf;  ///< For added rows, if the table has data sets.
    RowSet deleted;

    bool isEmpty() const { return rows.empty() && added == 0 && deleted.isEmpty(); }
    RowValues valuesOf(const Measurements& asRead, Row row) const;
    /// The rows that differ from what was read or were added, and are not deleted.
    RowSet changedRows(const Measurements& asRead) const;
    Measurements appliedTo(const Measurements& asRead) const;

    /// Values equal to those read are no edit. A change of a computed x or y is carried back to its source. Throws
    /// `InputError` if that cannot be, and past `kMostRows`.
    void set(const Measurements& asRead, Row row, const RowValues& wanted);
    /// Returns the new, blank row. It joins the data set of the row `like`.
    Row add(const Measurements& asRead, std::optional<Row> before = {}, std::optional<Row> like = {});
    /// Restores what was read. An added row has nothing to go back to, and is deleted.
    void revert(const Measurements& asRead, const RowSet& reverted);

    bool operator==(const Edits& other) const;
};

} // namespace hullfit
