// Which rows fail the conditions of `--where`. What the table says is worked out once, and edits are laid over
// that.
#pragma once

#include "core/table/roles/measurements.h"
#include "core/table/roles/row_test.h"

namespace hullfit {

/// Any thread may ask. A condition that does not suit the table is met by no row.
class RowConditions {
public:
    /// `columns` has the table's column of each of the inputs that were read, or is empty.
    RowConditions(const std::shared_ptr<const Table>& table, const Measurements& read,
                  const std::vector<std::optional<std::size_t>>& columns);

    /// Those of the measurements, or of no table if they have none.
    static const RowConditions& of(const Measurements& measurements);

    /// `current` is what was read, or that with edits.
    RowSet failing(const std::vector<QString>& conditions, const Measurements& current) const;
    /// The data sets in which no row that was read is left, in rising order.
    std::vector<std::size_t> emptiedDataSets(const std::vector<QString>& conditions, const RowSet& excluded) const;
    /// A sentence if the condition does not suit the table, or looks for a text that no row has.
    QString faultOf(const QString& condition) const { return outcomeOf(condition)->fault; }
    bool suitsTable(const QString& condition) const { return outcomeOf(condition)->suits; }

private:
    struct Outcome {
        RowSet failing;
        QString fault;
        bool suits = true;
    };
    struct Emptied {
        std::vector<QString> conditions;
        RowSet excluded;
        std::vector<std::size_t> dataSets;
    };

    static Outcome test(const QString& condition, const NamedCells& cells, const RowSet& rows);
    std::shared_ptr<const Outcome> outcomeOf(const QString& condition) const;

    NamedCells cells_;
    std::shared_ptr<const DataSets> dataSets_;
    mutable std::recursive_mutex mutex_;
    mutable std::map<QString, std::shared_ptr<const Outcome>> outcomes_;
    mutable Emptied emptied_;
};

} // namespace hullfit
