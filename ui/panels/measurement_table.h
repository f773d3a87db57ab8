// The table of measurements: typing, sorting, the clipboard, and a selection shared with the plots.
#pragma once

#include "ui/models/measurement_model.h"

#include <QTableView>

namespace hullfit {

class MeasurementTable : public QTableView {
    Q_OBJECT

public:
    explicit MeasurementTable(Document& document, QWidget* parent = nullptr);

    BackgroundJob& sorter() { return model_->sorter(); }
    /// As tab-separated text, which spreadsheets read.
    void copy();
    /// At the selection's top left cell, or after the last row. Whole rows from elsewhere find their columns.
    void paste(const QString& text);
    /// Deletes the rows if whole rows are selected, and otherwise blanks the cells.
    void deleteSelection();

signals:
    void refused(const QString& reason);

protected:
    void dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void commitData(QWidget* editor) override;
    void mousePressEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRect selectedCells() const;
    void showSelection(bool movesToIt);
    void sortBy(int column);
    void showSorting();
    void arrangeColumns();
    void widenColumns();

    Document* document_;
    MeasurementModel* model_;
    QString copied_;
    int entryColumn_ = -1; ///< Where the current run of Tabs began.
    bool isSyncing_ = false;
    bool wasRefused_ = false;
};

} // namespace hullfit
