// File dialogs that do not stop the event loop. `accept` is not called if the user cancels.
#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace hullfit {

using PathHandler = std::function<void(const QString&)>;

void askForFileToOpen(QWidget* parent, const QStringList& filters, const PathHandler& accept);
/// Each filter names one suffix, which the file's name follows.
void askForFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters,
                       const PathHandler& accept);

} // namespace hullfit
