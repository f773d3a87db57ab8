#include "ui/tools/entry_model.h"

#include "ui/labels.h"
#include "ui/tools/typing.h"

namespace hullfit {

EntryModel::EntryModel(Document& document, QList<Heading> headings, QObject* parent)
    : QAbstractTableModel(parent), document_(&document), headings_(std::move(headings)) {}

int EntryModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rows_;
}

int EntryModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headings_.size());
}

void EntryModel::showRows(int count) {
    if (count > rows_) {
        beginInsertRows({}, rows_, count - 1);
        rows_ = count;
        endInsertRows();
    } else if (count < rows_) {
        beginRemoveRows({}, count, rows_ - 1);
        rows_ = count;
        endRemoveRows();
    }
    if (rows_ > 0) {
        emit dataChanged(index(0, 0), index(rows_ - 1, columnCount() - 1));
    }
}

QVariant EntryModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return text(index.row(), index.column());
    }
    if (role == Qt::BackgroundRole && index == marked_) {
        return backgroundOfMistake(text(index.row(), index.column()).isEmpty());
    }
    if (role == Qt::ToolTipRole) {
        return asToolTip(index == marked_ ? message_ : heading(index.column()).help);
    }
    return role == Qt::AccessibleDescriptionRole && index == marked_ ? message_ : QVariant();
}

QVariant EntryModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && section >= 0 && section < columnCount()) {
        if (role == Qt::DisplayRole) {
            return heading(section).title;
        }
        if (role == Qt::ToolTipRole) {
            return asToolTip(heading(section).help);
        }
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags EntryModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool EntryModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    const auto change = [&](Study& study) {
        setText(study.tools, index.row(), index.column(), value.toString().trimmed());
        dropBlankRows(study.tools, {});
    };
    document_->change(tr("Change “%1” in row %2").arg(heading(index.column()).title).arg(index.row() + 1), change,
                      Document::Merge::Typing);
    return true;
}

void EntryModel::fitBlock(const QModelIndex& corner, Block& block) const {
    for (const QStringList& line : block) {
        if (corner.column() + line.size() > columnCount()) {
            throw InputError(tr("The pasted cells have more columns than there is room for. Copy them with their "
                                "headings, or paste further left."));
        }
    }
}

void EntryModel::paste(const QModelIndex& corner, Block block) {
    fitBlock(corner, block);
    document_->change(tr("Paste"), [&](Study& study) {
        for (int line = 0; line < block.size(); ++line) {
            for (int cell = 0; cell < block[line].size(); ++cell) {
                setText(study.tools, corner.row() + line, corner.column() + cell, block[line][cell].trimmed());
            }
        }
        dropBlankRows(study.tools, std::vector(static_cast<std::size_t>(rows_ + block.size()), true));
    });
}

void EntryModel::erase(const QItemSelection& cells) {
    document_->change(tr("Delete"), [&](Study& study) {
        std::vector<bool> erased(static_cast<std::size_t>(rows_));
        for (const QItemSelectionRange& range : cells) {
            for (int row = range.top(); row <= range.bottom(); ++row) {
                erased[static_cast<std::size_t>(row)] = true;
                for (int column = range.left(); column <= range.right(); ++column) {
                    setText(study.tools, row, column, {});
                }
            }
        }
        dropBlankRows(study.tools, erased);
    });
}

QModelIndex EntryModel::mark(const ToolMistake& mistake) {
    const auto column = std::ranges::find(headings_, mistake.field, &Heading::field) - headings_.begin();
    const QModelIndex before = marked_;
    marked_ = mistake.row < 0 ? QModelIndex() : index(rowOfEntry(mistake.row), static_cast<int>(column));
    message_ = mistake.message;
    for (const QModelIndex& cell : {before, QModelIndex(marked_)}) {
        if (cell.isValid()) {
            emit dataChanged(cell, cell, {Qt::BackgroundRole});
        }
    }
    return marked_;
}

} // namespace hullfit
