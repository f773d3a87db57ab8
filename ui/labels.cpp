#include "ui/labels.h"

#include "ui/control_names.h"
#include "ui/theme.h"

#include <QApplication>
#include <QComboBox>

namespace hullfit {

QLabel* makePlainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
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
