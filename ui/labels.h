// Labels that show users' text as text. Qt would otherwise take a name like <b>R&D</b> for markup.
#pragma once

#include <QLabel>
#include <QMessageBox>
#include <QString>

class QComboBox;

class QFormLayout;

namespace hullfit {

QLabel* makePlainLabel(const QString& text = {});

/// Shows the text in the colour of errors.
void showAsError(QLabel& label, const QString& text);

/// Markup that shows `text` as it is and wraps it: for tooltips.
QString asToolTip(const QString& text);

/// For menus, buttons and tabs, where an ampersand would mark a shortcut.
QString asMenuText(QString text);

/// Leaves the list alone if it has these items already, since it may be open.
void setItems(QComboBox& box, const QStringList& items);

/// Use this in place of `QFormLayout::setRowVisible` in a form that has a label which wraps.
void setRowShown(QFormLayout& rows, QWidget* field, bool isShown);

/// It deletes itself when closed.
QMessageBox* makeMessageBox(QWidget* parent, QMessageBox::Icon icon, const QString& title, const QString& message);
/// Shows an error without stopping the event loop.
void showError(QWidget* parent, const QString& title, const QString& message);

} // namespace hullfit
