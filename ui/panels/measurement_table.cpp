#include "ui/panels/measurement_table.h"

#include "ui/document/row_commands.h"
#include "ui/panels/cell_delegate.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QScopedValueRollback>

namespace hullfit {

MeasurementTable::MeasurementTable(Document& document, QWidget* parent)
    : QTableView(parent), document_(&document), model_(new MeasurementModel(document, this)) {
    setObjectName(QStringLiteral("measurements"));
    setAccessibleName(tr("Measurements"));
    setModel(model_);
    setItemDelegate(new CellDelegate(this));
    setFrameShape(QFrame::NoFrame);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    verticalHeader()->setHighlightSections(false);
    QHeaderView* header = horizontalHeader();
    header->setHighlightSections(false);
    header->setMinimumSectionSize(fontMetrics().horizontalAdvance(QStringLiteral("000000")));
    header->setResizeContentsPrecision(0);
    resizeColumnsToContents();

    // A click on a heading sorts, and does not select the column.
    disconnect(header, &QHeaderView::sectionPressed, this, nullptr);
    disconnect(header, &QHeaderView::sectionEntered, this, nullptr);
    connect(header, &QHeaderView::sectionClicked, this, &MeasurementTable::sortBy);
    connect(model_, &MeasurementModel::refused, this, [this](const QString& reason) {
        wasRefused_ = true;
        emit refused(reason);
    });
    connect(model_, &QAbstractItemModel::columnsInserted, this, &MeasurementTable::arrangeColumns);
    connect(model_, &QAbstractItemModel::columnsRemoved, this, &MeasurementTable::arrangeColumns);
    // Qt would carry a selection over cell by cell, so it is taken off while the rows move.
    connect(model_, &MeasurementModel::aboutToReorder, this, [this] {
        isSyncing_ = true;
        selectionModel()->clearSelection();
    });
    connect(model_, &MeasurementModel::reordered, this, [this] {
        isSyncing_ = false;
        showSelection(false);
    });
    connect(document_, &Document::selectionChanged, this, [this] { showSelection(true); });
    connect(document_, &Document::studyChanged, this, &MeasurementTable::showSorting);
    connect(document_, &Document::sceneChanged, this, &MeasurementTable::widenColumns);
    connect(document_, &Document::dataReplaced, this, [this] {
        for (int column = 0; column < MeasurementModel::Status; ++column) {
            setColumnWidth(column, horizontalHeader()->minimumSectionSize());
        }
        entryColumn_ = -1;
        reset();
    });
}

// The further variables are shown before the status.
void MeasurementTable::arrangeColumns() {
    QHeaderView* header = horizontalHeader();
    for (int column = MeasurementModel::FirstOther; column < model_->columnCount(); ++column) {
        header->moveSection(header->visualIndex(column), column - 1);
        setColumnWidth(column, header->minimumSectionSize());
    }
}

void MeasurementTable::widenColumns() {
    if (document_->isInGesture()) {
        return;
    }
    const bool hasOthers = model_->columnCount() > MeasurementModel::FirstOther;
    for (int column = 0; column < model_->columnCount(); ++column) {
        const int heading = hasOthers ? horizontalHeader()->sectionSizeHint(column) : 0;
        setColumnWidth(column, std::max({columnWidth(column), sizeHintForColumn(column), heading}));
    }
    const int rest = viewport()->width() - horizontalHeader()->sectionPosition(MeasurementModel::Status);
    setColumnWidth(MeasurementModel::Status, std::max(rest, sizeHintForColumn(MeasurementModel::Status)));
}

// Qt would repaint the whole view for any change of more than one cell.
void MeasurementTable::dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles) {
    if (first.row() != last.row()) {
        QTableView::dataChanged(first, last, roles);
        return;
    }
    for (int column = first.column(); column <= last.column(); ++column) {
        QTableView::dataChanged(first.siblingAtColumn(column), first.siblingAtColumn(column), roles);
    }
}

// Ascending, then descending, then the file's order again.
void MeasurementTable::sortBy(int column) {
    if (column >= MeasurementModel::FirstOther) {
        return;
    }
    document_->change(tr("Sort"), [column](Study& study) {
        ViewSettings& view = study.view;
        const bool isAgain = view.sortColumn == column;
        view.sortColumn = isAgain && view.sortsDescending ? -1 : column;
        view.sortsDescending = isAgain && !view.sortsDescending;
    });
}

void MeasurementTable::showSorting() {
    const ViewSettings& view = document_->study().view;
    horizontalHeader()->setSortIndicatorShown(view.sortColumn >= 0);
    horizontalHeader()->setSortIndicator(view.sortColumn,
                                         view.sortsDescending ? Qt::DescendingOrder : Qt::AscendingOrder);
}

void MeasurementTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!isSyncing_) {
        const QScopedValueRollback guard(isSyncing_, true);
        std::vector<std::pair<int, int>> lines;
        for (const QItemSelectionRange& range : selectionModel()->selection()) {
            lines.emplace_back(range.top(), range.bottom());
        }
        document_->select(model_->rowsOn(lines));
    }
}

void MeasurementTable::showSelection(bool movesToIt) {
    // Qt's selections take quadratic time in the number of separate runs.
    constexpr std::size_t kMostRuns = 1000;
    if (isSyncing_) {
        return;
    }
    const QScopedValueRollback guard(isSyncing_, true);
    std::vector<std::pair<int, int>> lines = model_->linesOf(document_->selection());
    lines.resize(std::min(lines.size(), kMostRuns));
    QItemSelection cells;
    for (const auto& [first, last] : lines) {
        cells.select(model_->index(first, 0), model_->index(last, model_->columnCount() - 1));
    }
    if (!lines.empty() && movesToIt && state() != EditingState) {
        selectionModel()->setCurrentIndex(model_->index(lines.front().first, 0), QItemSelectionModel::NoUpdate);
        scrollTo(currentIndex());
    }
    selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
}

// Tab runs through the cells that can be typed in.
QModelIndex MeasurementTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex next = QTableView::moveCursor(action, modifiers);
    entryColumn_ = action != MoveNext || next.column() >= MeasurementModel::Status
                       ? -1
                       : (entryColumn_ < 0 ? currentIndex().column() : entryColumn_);
    if (next.column() >= MeasurementModel::Status && action == MoveNext) {
        return model_->index(std::min(next.row() + 1, model_->rowCount() - 1), 0);
    }
    return next.column() >= MeasurementModel::Status && action == MovePrevious
               ? next.siblingAtColumn(MeasurementModel::YSecond)
               : next;
}

// Typing in the blank line inserts a row above it, and the cursor belongs in that row.
void MeasurementTable::commitData(QWidget* editor) {
    const int line = currentIndex().row();
    const int lines = model_->rowCount();
    wasRefused_ = false;
    QTableView::commitData(editor);
    if (model_->rowCount() > lines && currentIndex().row() == line + 1) {
        const QSignalBlocker quiet(selectionModel());
        selectionModel()->setCurrentIndex(currentIndex().siblingAtRow(line), QItemSelectionModel::ClearAndSelect);
        viewport()->update();
    }
}

// After a refused entry the cursor stays on its cell. As in a spreadsheet, Return moves down, and back to
// the column where the Tabs began.
void MeasurementTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const bool mayMove = !std::exchange(wasRefused_, false);
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (mayMove && hint == QAbstractItemDelegate::SubmitModelCache) {
        const int column = entryColumn_ >= 0 ? entryColumn_ : currentIndex().column();
        setCurrentIndex(moveCursor(MoveDown, {}).siblingAtColumn(column));
    } else if (mayMove &&
               (hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem)) {
        setCurrentIndex(moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {}));
    }
}

void MeasurementTable::mousePressEvent(QMouseEvent* event) {
    entryColumn_ = -1;
    QTableView::mousePressEvent(event);
}

void MeasurementTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    widenColumns();
}

void MeasurementTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && state() != EditingState) {
        document_->select({});
    } else {
        QTableView::keyPressEvent(event);
    }
}

QRect MeasurementTable::selectedCells() const {
    QRect cells;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    }
    return cells & QRect(0, 0, MeasurementModel::Status, model_->rowCount());
}

void MeasurementTable::copy() {
    const QRect cells = selectedCells();
    QString text;
    for (const auto& [first, last] : model_->linesOf(document_->selection())) {
        for (int line = first; line <= last; ++line) {
            for (int column = cells.left(); column <= cells.right(); ++column) {
                text += model_->index(line, column).data(Qt::EditRole).toString() +
                        (column < cells.right() ? u'\t' : u'\n');
            }
        }
    }
    if (!text.isEmpty()) {
        QApplication::clipboard()->setText(copied_ = text);
    }
}

void MeasurementTable::paste(const QString& text) {
    static const QRegularExpression kLineEnd(QStringLiteral("\r\n|\r|\n"));
    static const QRegularExpression kStartsLikeANumber(QStringLiteral(R"((^|\t)\s*[-+−±]?\s*([.,]?\d|inf))"));
    QStringList lines = text.split(kLineEnd);
    while (!lines.isEmpty() && lines.back().trimmed().isEmpty()) {
        lines.removeLast();
    }
    QStringList headings;
    if (lines.size() > 1 && !lines.front().trimmed().isEmpty() && !lines.front().contains(kStartsLikeANumber)) {
        headings = lines.takeFirst().split(u'\t');
    }
    QList<QStringList> block;
    for (const QString& line : lines) {
        block << line.split(u'\t');
    }
    const QRect cells = selectedCells();
    const int line = cells.isEmpty() ? model_->rowCount() - 1 : cells.top();
    const int column = cells.isEmpty() ? 0 : cells.left();
    // Cells that were copied here, or that go over others, keep their places. Anything else is rows from elsewhere.
    const bool areRows = column == 0 && text != copied_ && !block.isEmpty() &&
                         (!model_->rowAt(line) || block.front().size() > 2 || !headings.isEmpty()) &&
                         !(document_->study().view.showsEnds && block.front().size() == MeasurementModel::Status &&
                           headings.isEmpty());
    try {
        const auto rows = areRows ? pastedRows(document_->study(), headings, block) : std::nullopt;
        rows ? model_->enterRows(tr("Paste"), line, *rows) : model_->enterBlock(tr("Paste"), line, column, block);
    } catch (const InputError& error) {
        emit refused(error.message());
    }
}

void MeasurementTable::deleteSelection() {
    const QRect cells = selectedCells() & QRect(0, 0, MeasurementModel::Status, model_->rowCount() - 1);
    if (cells.isEmpty() || cells.width() == MeasurementModel::Status) {
        RowCommands(*document_).remove(document_->selection());
        return;
    }
    QList<QStringList> block;
    for (int line = cells.top(); line <= cells.bottom(); ++line) {
        QStringList& texts = block.emplace_back();
        for (int column = cells.left(); column <= cells.right(); ++column) {
            const QModelIndex cell = model_->index(line, column);
            texts << (selectionModel()->isSelected(cell) ? QString() : cell.data(Qt::EditRole).toString());
        }
    }
    model_->enterBlock(tr("Clear cells"), cells.top(), cells.left(), block);
}

} // namespace hullfit
