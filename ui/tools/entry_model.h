// A table of texts in the tools' settings. Its cells take any text, and a mistake is marked afterwards.
#pragma once

#include "ui/tools/tool_runner.h"

#include <QAbstractTableModel>
#include <QItemSelection>

namespace hullfit {

class EntryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Heading {
        QString field; ///< As in `EntryMistake`.
        QString title;
        QString help;
        QString placeholder;
    };
    using Block = QList<QStringList>;
    /// Enters what was read from a table: from a row on, or in place of all rows.
    using Import = std::function<void(ToolSettings&, std::optional<int> firstRow)>;
    /// Runs on a worker, and throws `InputError`.
    using Importer = std::function<Import(const Table&)>;

    Document& document() const { return *document_; }
    const Heading& heading(int column) const { return headings_[column]; }
    virtual Importer importer() const = 0;
    /// Where cells are pasted if none is selected.
    virtual int firstFreeRow() const { return rows_ - 1; }
    virtual ReadOptions readOptions() const { return {}; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// As typing, which merges into one undo step.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// These are one undo step each. Throws `InputError` if the block does not fit.
    void paste(const QModelIndex& corner, Block block);
    /// Empties the cells. In a list, rows that are then blank go.
    void erase(const QItemSelection& cells);

    /// Returns the cell that is now marked, if the mistake is in this table.
    QModelIndex mark(const ToolMistake& mistake);

protected:
    EntryModel(Document& document, QList<Heading> headings, QObject* parent);

    const ToolSettings& tools() const { return document_->study().tools; }
    /// Rows come and go at the end, so a cell that is being typed in stays where it is.
    void showRows(int count);

    virtual QString text(int row, int column) const = 0;
    virtual void setText(ToolSettings& tools, int row, int column, const QString& text) const = 0;
    /// After cells were set. `erased` flags the rows that go if they are blank: each row, or it is empty.
    virtual void dropBlankRows(ToolSettings& /*tools*/, const std::vector<bool>& /*erased*/) const {}
    /// Makes a pasted block fit, or throws `InputError`.
    virtual void fitBlock(const QModelIndex& corner, Block& block) const;
    /// The row that shows this place of the settings' list, or −1.
    virtual int rowOfEntry(qsizetype entry) const { return static_cast<int>(entry); }

private:
    Document* document_;
    QList<Heading> headings_;
    int rows_ = 0;
    QPersistentModelIndex marked_;
    QString message_;
};

} // namespace hullfit
