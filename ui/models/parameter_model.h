// The model's parameters as a table: what is known of each beforehand, which can be typed, and what the fit found.
#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace hullfit {

class ParameterModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Limits, Found, ColumnCount };

    explicit ParameterModel(Document& document, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// What the marks in the table mean; empty if there are none.
    QString warning() const;

signals:
    void refused(const QString& reason);

private:
    /// Null unless it belongs to the parameters that are shown, and has numbers.
    const Result* result() const;
    bool isMarked(std::size_t parameter) const;
    QVariant limitsData(std::size_t parameter, int role) const;
    QVariant foundData(std::size_t parameter, int role) const;
    void followState();
    void refresh();

    Document* document_;
    std::vector<std::string> names_;
};

} // namespace hullfit
