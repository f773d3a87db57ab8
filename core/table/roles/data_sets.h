// Data sets: from a column of labels, and from tables or columns that are stacked into one table with such a
// column. Everything here throws `InputError`.
#pragma once

#include "core/problem/problem.h"
#include "core/table/roles/roles.h"
#include "core/text/row_set.h"

#include <map>
#include <mutex>

namespace hullfit {

/// The name of the column that stacking adds, but for any primes after it.
inline constexpr QStringView kStackLabels = u"data set";

/// Without the differences that cannot be seen.
QString labelOfCell(const QString& cell);

class DataSets {
public:
    /// In the order in which the labels first appear. A row without one is added to `unlabelled`.
    DataSets(const Table& table, const QString& column, RowSet& unlabelled);

    /// With rows up to `size`. Each joins the data set named for it, or is added to `unlabelled`.
    DataSets withRows(Row size, const std::map<Row, QString>& names, RowSet& unlabelled) const;

    const std::vector<std::string>& names() const { return names_; }
    Row size() const { return static_cast<Row>(ofRows_->size()); }
    const RowSet& rowsOf(std::size_t dataSet) const { return rows_[dataSet]; }
    const RowSet& unlabelled() const { return unlabelled_; }
    /// Empty if it belongs to none.
    QString nameOfRow(Row row) const {
        return row < ofRows_->size() && rows_[(*ofRows_)[row]].contains(row)
                   ? QString::fromStdString(names_[(*ofRows_)[row]])
                   : QString();
    }

    /// The data sets that take part in a fit.
    struct Chosen {
        std::shared_ptr<const Model> model;
        std::vector<std::size_t> places; ///< Of the model's data sets, among all.
        DataSetOfRows ofRows;            ///< Among the model's.
    };
    /// One whose rows are all excluded is left out, as are the `emptied`, unless all are. The last answer is
    /// remembered, and any thread may ask.
    Chosen chosen(const std::shared_ptr<const Model>& plain, const std::vector<QString>& own,
                  const RowSet& excluded, const std::vector<std::size_t>& emptied = {}) const;

private:
    std::vector<std::string> names_;
    DataSetOfRows ofRows_;
    std::vector<RowSet> rows_;
    RowSet unlabelled_; ///< Of the rows that were read.
    /// Copies with further rows share it, and so have the very same model.
    struct Memory {
        std::mutex mutex;
        Chosen last;
        DataSetOfRows ofRows; ///< That it was made for.
    };
    std::shared_ptr<Memory> memory_ = std::make_shared<Memory>();
};

/// One below the other, each named by the stem of its source. Columns are matched by name, or else by position.
Table stackedTables(const std::vector<Table>& tables);

/// The table with the rows of a further data set. `group` is its column of labels, or empty if it has none yet.
Table withDataSetAdded(const Table& table, const QString& group, Table added);

/// The table once for y and once for each of these further columns, which then stands in the place of y.
Table stackedColumns(const Table& table, const Roles& given, const QStringList& further);

} // namespace hullfit
