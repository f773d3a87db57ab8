// The document's rows as an editable table, with a blank line at the end for typing a new row.
//
// A *line* is a position in the table. It differs from the row's number once rows are sorted, inserted or deleted.
#pragma once

#include "core/output/cell_text.h"
#include "core/study/pasted_rows.h"
#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace hullfit {

class MeasurementModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Last come, one column each: σ, the data set, the model's further variables, and what x and y are computed
    /// from. Of these, only the last can be edited.
    enum Column : std::uint8_t { XFirst, XSecond, YFirst, YSecond, Status, FirstOther };

    explicit MeasurementModel(Document& document, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    BackgroundJob& sorter() { return sorter_; }
    /// Nothing for the blank line.
    std::optional<Row> rowAt(int line) const;
    /// Runs of lines, first and last.
    std::vector<std::pair<int, int>> linesOf(const RowSet& rows) const;
    RowSet rowsOn(const std::vector<std::pair<int, int>>& lines) const;

    /// Enters a block of cells as one undo step, adding rows where it runs past the end. If any cell is refused,
    /// nothing changes.
    bool enterBlock(const QString& description, int firstLine, int firstColumn, const QList<QStringList>& block);
    /// The same for whole rows, however the table shows them.
    bool enterRows(const QString& description, int firstLine, const std::vector<PastedRow>& rows);

signals:
    void refused(const QString& reason);
    /// Around a change of the order, with any rows that come or go with it.
    void aboutToReorder();
    void reordered();

private:
    struct Extra {
        enum class Kind : std::uint8_t { Sigma, DataSet, Variable, Source };

        Kind kind = Kind::Sigma;
        std::size_t index = 0;
    };

    static std::vector<Extra> extrasOf(const Measurements& measurements);
    /// Null for the first five columns.
    const Extra* extraAt(int column) const;
    bool isSource(int column) const;
    /// The data set of a row that was added.
    bool isOwnLabel(const QModelIndex& index) const;
    bool moveToDataSet(Row row, const QString& name);
    bool takesNewRows() const { return shown_.asRead().takesNewRows(); }
    CellPart partOf(int column) const;
    bool enterLines(const QString& description, int firstLine, qsizetype count,
                    const std::function<void(Row, RowValues&, qsizetype)>& enter);
    CellText::WidthRule ruleFor(Row row, int column) const;
    void enterLine(Row row, RowValues& values, int firstColumn, const QStringList& cells) const;
    QVariant statusData(Row row, int role) const;
    QVariant readingData(Row row, int column, int role) const;
    QVariant extraData(Row row, const Extra& extra, int role) const;
    QString headingOf(int column) const;
    void followState();
    void sortRows();
    std::vector<Row> currentOrder() const;
    void showOrder(std::vector<Row> order);
    void reorder(std::vector<Row> order);
    void refresh();

    Document* document_;
    Study shown_;
    Scene announced_; ///< At the last `dataChanged`.
    std::vector<Extra> extras_;
    /// The order at the last sort. Editing a value does not move its row from under the user's hands.
    std::vector<Row> sorted_;
    std::vector<Row> order_;
    BackgroundJob sorter_;
};

} // namespace hullfit
