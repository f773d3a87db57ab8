#pragma once

#include <QLineEdit>
#include <QStyledItemDelegate>

namespace hullfit {

/// Qt fills an open editor anew whenever its cell is announced as changed, as it is with each result. This leaves
/// what the user has typed, and the cursor, alone.
class CellDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        const auto* line = qobject_cast<const QLineEdit*>(editor);
        if (line == nullptr || (!line->isModified() && line->text() != index.data(Qt::EditRole).toString())) {
            QStyledItemDelegate::setEditorData(editor, index);
        }
    }
};

} // namespace hullfit
