// Copying and exporting what the page in view shows.
#include "core/output/text_summary.h"
#include "core/text/files.h"
#include "ui/labels.h"
#include "ui/panels/figure_dialog.h"
#include "ui/panels/file_dialogs.h"
#include "ui/report/exports.h"
#include "ui/tools/tools_window.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QMimeData>

namespace hullfit {

// For a moment after a change the last outcome is still on show, and it must not leave the window.
std::shared_ptr<const ToolOutcome> ToolsWindow::outcomeToExport() {
    const ToolRunner& runner = page().runner();
    if (!runner.isSettled()) {
        tell(tr("The result is not ready yet."));
        return nullptr;
    }
    return runner.answer().outcome;
}

void ToolsWindow::copyFindings() {
    if (const std::shared_ptr<const ToolOutcome> outcome = outcomeToExport()) {
        QApplication::clipboard()->setText(textSummary(*outcome));
        tell(tr("Copied the findings."));
    }
}

void ToolsWindow::copyPicture() {
    if (const std::shared_ptr<const ToolOutcome> outcome = outcomeToExport()) {
        const Figure figure(outcome, FigureDialog::lastSize());
        auto* picture = new QMimeData;
        picture->setImageData(figure.toImage());
        picture->setData(QStringLiteral("image/svg+xml"), figure.toSvg());
        QApplication::clipboard()->setMimeData(picture);
        tell(tr("Copied the picture."));
    }
}

void ToolsWindow::exportPicture() {
    if (const std::shared_ptr<const ToolOutcome> outcome = outcomeToExport()) {
        auto* dialog = new FigureDialog(outcome, this);
        dialog->open();
        connect(dialog, &QDialog::accepted, this, [this, outcome, dialog] {
            const FigureSize size = dialog->chosenSize();
            askForFileToWrite(this, tr("Export the picture"), files_->suggestedPath(QStringLiteral("-tool.png")),
                              {tr("PNG image (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF drawing (*.pdf)")},
                              [this, outcome, size](const QString& path) { writePicture(path, outcome, size); });
        });
    }
}

void ToolsWindow::writePicture(const QString& path, const std::shared_ptr<const ToolOutcome>& outcome,
                               const FigureSize& size) {
    try {
        Exports::refuseToOverwrite(document_->study().source->table->source, path);
        Exports::refuseToOverwrite(files_->path(), path);
        exporting_.abandonAndWait();
        exporting_.start([this, path, content = Exports::image(path, outcome, size)](
                             const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
            const QByteArray bytes = content();
            if (stop.stop_requested()) {
                return [this] { tell(tr("The export was cancelled.")); };
            }
            writeFileAtomically(path, bytes);
            return [this, path] { tell(tr("Wrote %1").arg(QDir::toNativeSeparators(path))); };
        });
    } catch (const InputError& error) {
        showError(this, tr("Cannot export"), error.message());
    }
}

} // namespace hullfit
