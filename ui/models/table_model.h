// A table as it was read, with every column, for choosing among them.
#pragma once

#include "core/table/cells/table.h"

#include <QAbstractTableModel>

#include <map>
#include <memory>

namespace hullfit {

class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const std::shared_ptr<const Table>& table() const { return table_; }
    void setTable(std::shared_ptr<const Table> table);
    /// By column: what it is used for, which its heading then shows.
    void showRoles(std::map<std::size_t, QString> roles);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const Table> table_ = std::make_shared<const Table>();
    std::map<std::size_t, QString> roles_;
};

} // namespace hullfit
