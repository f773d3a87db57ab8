#include "ui/models/table_model.h"

#include "ui/theme.h"

#include <QApplication>

namespace hullfit {

void TableModel::setTable(std::shared_ptr<const Table> table) {
    beginResetModel();
    table_ = std::move(table);
    endResetModel();
}

void TableModel::showRoles(std::map<std::size_t, QString> roles) {
    roles_ = std::move(roles);
    if (rowCount() > 0 && columnCount() > 0) {
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_->rows());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_->columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Column& column = table_->columns[static_cast<std::size_t>(index.column())];
    const auto row = static_cast<Row>(index.row());
    const bool isNumber = column.kind(row) != CellKind::Text && column.kind(row) != CellKind::Missing;
    switch (role) {
    case Qt::DisplayRole:
        return column.displayText(row);
    case Qt::TextAlignmentRole:
        return QVariant::fromValue((isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    case Qt::ForegroundRole:
        return Theme(QApplication::palette()).shade(isNumber ? 1 : 0.55);
    case Qt::BackgroundRole:
        return roles_.contains(static_cast<std::size_t>(index.column()))
                   ? QVariant(withAlpha(QApplication::palette().color(QPalette::Highlight), 0.1))
                   : QVariant();
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || role != Qt::DisplayRole || section < 0 || section >= columnCount()) {
        return QAbstractTableModel::headerData(section, orientation, role);
    }
    const Column& column = table_->columns[static_cast<std::size_t>(section)];
    const QString name = column.name.isEmpty() ? QStringLiteral("@%1").arg(section + 1) : column.name;
    const auto use = roles_.find(static_cast<std::size_t>(section));
    return (column.unit.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, column.unit)) + u'\n' +
           (use != roles_.end() ? use->second : QString()) + QStringLiteral(" ▾");
}

} // namespace hullfit
