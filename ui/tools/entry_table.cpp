#include "ui/tools/entry_table.h"

#include "core/table/reading/table_reader.h"
#include "ui/theme.h"
#include "ui/tools/typing.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QRegularExpression>
#include <QStyledItemDelegate>

namespace hullfit {
namespace {

class LiveCellDelegate final : public QStyledItemDelegate {
public:
    LiveCellDelegate(EntryModel& model, EntryTable* table)
        : QStyledItemDelegate(table), model_(&model), table_(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* editor = new QLineEdit(parent);
        editor->setFrame(false);
        editor->setPlaceholderText(model_->heading(index.column()).placeholder);
        editor->setProperty(kBefore, index.data(Qt::EditRole));
        model_->document().endTyping();
        typeIntoDocument(*editor, model_->document());
        connect(editor, &QLineEdit::textEdited, model_,
                [model = model_, cell = QPersistentModelIndex(index)](const QString& text) {
                    model->setData(cell, text, Qt::EditRole);
                });
        // The view tells an open editor only of changes to its one cell, and an undo changes them all.
        connect(model_, &QAbstractItemModel::dataChanged, editor,
                [this, editor, cell = QPersistentModelIndex(index)] { setEditorData(editor, cell); });
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        auto* line = qobject_cast<QLineEdit*>(editor);
        if (const QString text = index.data(Qt::EditRole).toString(); line->text().trimmed() != text) {
            line->setText(text);
        }
    }

    // Every key has been entered already.
    void setModelData(QWidget* /*editor*/, QAbstractItemModel* /*model*/,
                      const QModelIndex& /*index*/) const override {}

    // The style's grid is lost in a dark palette, and a selection would hide the tint of a mistake.
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const Theme theme(option.palette);
        const QRect& cell = option.rect;
        painter->save();
        painter->setPen(theme.shade(0.18));
        painter->drawPolyline(QPolygon({cell.bottomLeft(), cell.bottomRight(), cell.topRight()}));
        if (index.data(Qt::BackgroundRole).isValid()) {
            painter->setPen(QPen(index.data().toString().isEmpty() ? theme.doubtful() : theme.bad(), 2,
                                 Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter->drawRect(cell.adjusted(1, 1, -1, -1));
        }
        painter->restore();
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        // The first row shows by example what to type.
        if (index.row() == 0 && option->text.isEmpty() && (model_->rowCount() == 1 || index.column() == 0)) {
            const QString& example = model_->heading(index.column()).placeholder;
            option->text =
                example.isEmpty() || !example[0].isDigit() ? example : EntryTable::tr("e.g. %1").arg(example);
            option->palette.setBrush(QPalette::Text, option->palette.placeholderText());
        }
    }

    bool eventFilter(QObject* editor, QEvent* event) override {
        const auto* key = dynamic_cast<const QKeyEvent*>(event);
        auto* line = qobject_cast<QLineEdit*>(editor);
        if (line != nullptr && event->type() == QEvent::KeyPress && key->matches(QKeySequence::Cancel)) {
            emit line->textEdited(line->property(kBefore).toString());
        }
        // Several cells are meant for the table, though one happens to be open.
        if (line != nullptr && event->type() == QEvent::KeyPress && key->matches(QKeySequence::Paste) &&
            QApplication::clipboard()->text().trimmed().contains(QRegularExpression(QStringLiteral("[\t\r\n]")))) {
            emit closeEditor(line);
            table_->paste();
            return true;
        }
        return QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    static constexpr const char* kBefore = "textBefore";

    EntryModel* model_;
    EntryTable* table_;
};

} // namespace

EntryTable::EntryTable(EntryModel& model, QWidget* parent) : QTableView(parent), model_(&model) {
    setModel(model_);
    setItemDelegate(new LiveCellDelegate(model, this));
    setWordWrap(false);
    setShowGrid(false);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("0000")));
    verticalHeader()->setHighlightSections(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);

    const auto add = [this](const QString& text, QKeySequence::StandardKey key, const std::function<void()>& run) {
        addAction(text, key, this, run)->setShortcutContext(Qt::WidgetShortcut);
    };
    add(tr("Cu&t"), QKeySequence::Cut, [this] {
        copy();
        deleteSelection();
    });
    add(tr("&Copy"), QKeySequence::Copy, [this] { copy(); });
    add(tr("&Paste"), QKeySequence::Paste, [this] { paste(); });
    add(tr("&Delete"), QKeySequence::Delete, [this] { deleteSelection(); });
    setContextMenuPolicy(Qt::ActionsContextMenu);

    connect(this, &QAbstractItemView::pressed, this, [this] { entryColumn_ = -1; });
    connect(&reading_, &BackgroundJob::failed, this, [this](const QString& message) {
        if (!reading_.wasCancelled()) {
            emit refused(message);
        }
    });
}

void EntryTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QTableView::keyPressEvent(event);
    } else if (state() != EditingState) {
        moveToNextRow();
    }
}

// As in a spreadsheet, Return moves down, and back to the column where the Tabs began.
void EntryTable::moveToNextRow() {
    const QModelIndex cell = currentIndex();
    const int column = entryColumn_ >= 0 ? std::exchange(entryColumn_, -1) : cell.column();
    setCurrentIndex(model_->index(std::min(cell.row() + 1, model_->rowCount() - 1), column));
}

QModelIndex EntryTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex next = QTableView::moveCursor(action, modifiers);
    const bool runsOn = action == MoveNext && next.row() == currentIndex().row();
    entryColumn_ = !runsOn ? -1 : (entryColumn_ < 0 ? currentIndex().column() : entryColumn_);
    return next;
}

// The next cell is not opened, so that the arrow keys still move.
void EntryTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::SubmitModelCache) {
        moveToNextRow();
    } else if (hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem) {
        setCurrentIndex(moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {}));
    }
}

void EntryTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         emptyText_);
    }
}

void EntryTable::deleteSelection() {
    model_->erase(selectionModel()->selection());
}

void EntryTable::copy() const {
    QRect cells;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    }
    QString text;
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        if (!selectionModel()->rowIntersectsSelection(row)) {
            continue;
        }
        for (int column = cells.left(); column <= cells.right(); ++column) {
            text +=
                model_->index(row, column).data(Qt::EditRole).toString() + (column < cells.right() ? u'\t' : u'\n');
        }
    }
    if (!text.isEmpty()) {
        QApplication::clipboard()->setText(text);
    }
}

QModelIndex EntryTable::corner() const {
    const QItemSelection cells = selectionModel()->selection();
    if (!cells.isEmpty()) {
        return cells.front().topLeft();
    }
    return model_->index(model_->firstFreeRow(), 0);
}

// Cells with headings are read like a file, so that their columns may come in any order.
void EntryTable::paste() {
    static const QRegularExpression kLineBreak(QStringLiteral("\r\n|\r|\n"));
    static const QRegularExpression kHasNumberCell(QStringLiteral(R"((^|\t)\s*[-+−±:\[]?\s*([.,]?\d|inf))"));
    const QString text = QApplication::clipboard()->text();
    QStringList lines = text.split(kLineBreak);
    while (!lines.isEmpty() && lines.back().trimmed().isEmpty()) {
        lines.removeLast();
    }
    if (lines.size() > 1 && !lines.front().trimmed().isEmpty() && !lines.front().contains(kHasNumberCell)) {
        const auto read = [content = text.toUtf8(), options = model_->readOptions()](const std::stop_token& stop) {
            QBuffer buffer;
            buffer.setData(content);
            buffer.open(QIODevice::ReadOnly);
            return readTable(buffer, tr("Pasted data"), options, stop);
        };
        import(tr("Paste"), read, corner().row());
        return;
    }
    EntryModel::Block block;
    for (const QString& line : lines) {
        block << line.split(u'\t');
    }
    try {
        model_->paste(corner(), std::move(block));
    } catch (const InputError& error) {
        emit refused(error.message());
    }
}

void EntryTable::openFile(const QString& path) {
    import(tr("Load a table"),
           [path, options = model_->readOptions()](const std::stop_token& stop) {
               return readTableFile(path, options, stop);
           },
           {});
}

void EntryTable::import(const QString& description, std::function<Table(const std::stop_token&)> read,
                        std::optional<int> firstRow) {
    reading_.start([this, description, firstRow, read = std::move(read), importer = model_->importer()](
                       const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        const Table table = read(stop);
        return [this, description, firstRow, stop, notes = table.notes.shown(), enter = importer(table)] {
            if (!stop.stop_requested()) {
                model_->document().change(description, [&](Study& study) { enter(study.tools, firstRow); });
                emit imported(notes);
            }
        };
    });
}

} // namespace hullfit
