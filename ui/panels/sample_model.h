// The cells of a sheet of unknown samples, and after them the x that was found for each row.
#pragma once

#include "core/output/answer_table.h"
#include "core/study/unknown_samples.h"

#include <QAbstractTableModel>

namespace hullfit {

/// It ends in a blank row, for a further sample.
class SampleModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const SampleSheet& sheet() const { return sheet_; }
    void setSheet(SampleSheet sheet);
    /// Tab-separated lines go in from this cell on, or further left if they would not fit. Throws `InputError`.
    void paste(const QString& text, const QModelIndex& corner);
    void clear(const QModelIndexList& cells);

    /// Null while they are not known. They belong to the sheet as it is.
    void showSamples(std::shared_ptr<const UnknownSamples> samples, const Scene& scene, std::size_t dataSet);
    /// Tab-separated, with the ends of a range in a column each.
    QString forSpreadsheet(const QString& decimalMark) const;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void sheetChanged();

private:
    enum FoundColumn : std::uint8_t { OfValue, OfRange, OfNote, FoundColumns };

    int inputs() const { return static_cast<int>(sheet_.columns()); }
    void change(Row rowsNeeded, const std::function<void()>& edit);
    const UnknownSamples::Found* foundAt(Row row) const;
    ShownEntry shownOf(const UnknownSamples::Found& found) const;
    QString noteOn(const UnknownSamples::Found& found) const;

    SampleSheet sheet_;
    std::shared_ptr<const UnknownSamples> samples_;
    Quantity x_;
    Basis basis_ = Basis::None;
    std::size_t dataSet_ = 0;
};

} // namespace hullfit
