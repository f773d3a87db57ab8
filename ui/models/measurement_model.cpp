#include "ui/models/measurement_model.h"

#include "ui/models/row_status_text.h"

#include <QApplication>

namespace hullfit {

MeasurementModel::MeasurementModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(&document) {
    connect(document_, &Document::dataReplaced, this, [this] {
        beginResetModel();
        rows_ = static_cast<int>(document_->scene().measurements.size());
        endResetModel();
    });
    connect(document_, &Document::sceneChanged, this, &MeasurementModel::refresh);
}

int MeasurementModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rows_;
}

int MeasurementModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

void MeasurementModel::refresh() {
    if (rows_ > 0) {
        emit dataChanged(index(0, 0), index(rows_ - 1, ColumnCount - 1));
    }
}

QVariant MeasurementModel::statusData(Row row, int role) const {
    const RowStatus status = document_->scene().statusOf(row);
    switch (role) {
    case Qt::DisplayRole:
        return RowStatusText::name(status);
    case Qt::ToolTipRole:
        return RowStatusText::explanation(status);
    case Qt::CheckStateRole:
        return document_->scene().used.contains(row) ? Qt::Checked : Qt::Unchecked;
    default:
        return {};
    }
}

QVariant MeasurementModel::data(const QModelIndex& index, int role) const {
    const Scene& scene = document_->scene();
    const auto row = static_cast<Row>(index.row());
    if (!index.isValid() || row >= scene.measurements.size()) {
        return {};
    }
    if (role == Qt::ForegroundRole) {
        return RowStatusText::colour(scene.statusOf(row), Theme(QApplication::palette()));
    }
    if (index.column() == Status) {
        return statusData(row, role);
    }
    if (role == Qt::TextAlignmentRole) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    const Readings& readings = index.column() < YValue ? scene.measurements.x : scene.measurements.y;
    if (role != Qt::DisplayRole || readings.isMissing(row)) {
        return {};
    }
    const Reading reading = readings.exact(row);
    if (index.column() == XValue || index.column() == YValue) {
        return toQString(reading.centre);
    }
    return reading.minus == reading.plus
               ? toQString(reading.plus)
               : QStringLiteral("-%1 +%2").arg(toQString(reading.minus), toQString(reading.plus));
}

QVariant MeasurementModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || role != Qt::DisplayRole) {
        return QAbstractTableModel::headerData(section, orientation, role);
    }
    return QStringList{tr("x"), tr("± x"), tr("y"), tr("± y"), tr("Status")}.value(section);
}

Qt::ItemFlags MeasurementModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) |
           (index.column() == Status ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool MeasurementModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (index.column() != Status || role != Qt::CheckStateRole) {
        return false;
    }
    const RowSet row = RowSet::of({static_cast<Row>(index.row())});
    const bool isUsed = value.toInt() == Qt::Checked;
    document_->change(isUsed ? tr("Include row") : tr("Exclude row"), [&](DocumentState& state) {
        state.settings.excluded =
            isUsed ? state.settings.excluded.without(row) : state.settings.excluded.united(row);
    });
    return true;
}

} // namespace hullfit
