#include "ui/panels/file_dialogs.h"

#include "ui/panels/recent_files.h"

#include <QFileDialog>

namespace hullfit {
namespace {

void runFileDialog(QFileDialog* dialog, const QStringList& filters, const PathHandler& accept) {
    dialog->setNameFilters(filters);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, dialog->parent(),
                     [dialog, accept] { accept(dialog->selectedFiles().value(0)); });
    dialog->open();
}

} // namespace

void askForFileToOpen(QWidget* parent, const QStringList& filters, const PathHandler& accept) {
    auto* dialog =
        new QFileDialog(parent, QCoreApplication::translate("FileDialogs", "Open"), RecentFiles::folder());
    dialog->setFileMode(QFileDialog::ExistingFile);
    runFileDialog(dialog, filters, accept);
}

void askForFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters,
                       const PathHandler& accept) {
    auto* dialog = new QFileDialog(parent, title, QFileInfo(suggestion).path());
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->selectFile(QFileInfo(suggestion).fileName());
    const auto followFilter = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section(QStringLiteral("*."), -1).chopped(1));
    };
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, followFilter);
    followFilter(filters.front());
    runFileDialog(dialog, filters, accept);
}

} // namespace hullfit
