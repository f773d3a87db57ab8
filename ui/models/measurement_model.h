// The document's rows as a table: each row's status, and its readings as typed.
#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace hullfit {

class MeasurementModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { XValue, XBound, YValue, YBound, Status, ColumnCount };

    explicit MeasurementModel(Document& document, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    QVariant statusData(Row row, int role) const;
    void refresh();

    Document* document_;
    int rows_ = 0;
};

} // namespace hullfit
