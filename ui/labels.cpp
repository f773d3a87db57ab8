#include "ui/labels.h"

#include "ui/control_names.h"
#include "ui/theme.h"

#include <QApplication>
#include <QComboBox>
#include <QFormLayout>

namespace hullfit {

QLabel* makePlainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

// A row that Qt hides remembers its place among the visible ones, and takes the height away from whichever row
// comes to stand there. One that is inserted anew has no place yet.
void setRowShown(QFormLayout& rows, QWidget* field, bool isShown) {
    int row = 0;
    QFormLayout::ItemRole role{};
    rows.getWidgetPosition(field, &row, &role);
    if (!isShown && rows.isRowVisible(row)) {
        QWidget* label = rows.labelForField(field);
        const QFormLayout::TakeRowResult taken = rows.takeRow(row);
        const std::unique_ptr<QLayoutItem> labelItem(taken.labelItem);
        const std::unique_ptr<QLayoutItem> fieldItem(taken.fieldItem);
        role == QFormLayout::SpanningRole ? rows.insertRow(row, field) : rows.insertRow(row, label, field);
    }
    rows.setRowVisible(row, isShown);
}

void showAsError(QLabel& label, const QString& text) {
    QPalette colours;
    colours.setColor(QPalette::WindowText, Theme(QApplication::palette()).bad());
    label.setPalette(colours);
    label.setText(withControlNames(text));
}

QString asToolTip(const QString& text) {
    return QStringLiteral("<p>%1</p>").arg(text.toHtmlEscaped());
}

QString asMenuText(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

void setItems(QComboBox& box, const QStringList& items) {
    QStringList shown;
    for (int i = 0; i < box.count(); ++i) {
        shown << box.itemText(i);
    }
    if (shown != items) {
        box.clear();
        box.addItems(items);
    }
}

QMessageBox* makeMessageBox(QWidget* parent, QMessageBox::Icon icon, const QString& title, const QString& message) {
    auto* box = new QMessageBox(icon, title, {}, QMessageBox::NoButton, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(withControlNames(message));
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

void showError(QWidget* parent, const QString& title, const QString& message) {
    makeMessageBox(parent, QMessageBox::Warning, title, message)->open();
}

} // namespace hullfit
