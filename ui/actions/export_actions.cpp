#include "ui/actions/export_actions.h"

#include "core/output/csv_export.h"
#include "core/output/text_summary.h"
#include "core/study/new_readings.h"
#include "core/table/reading/table_reader.h"
#include "core/text/files.h"
#include "core/text/input_error.h"
#include "ui/labels.h"
#include "ui/panels/figure_dialog.h"
#include "ui/panels/file_dialogs.h"
#include "ui/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QMenu>
#include <QMimeData>

namespace hullfit {

ExportActions::ExportActions(Document& document, FileController& files, std::function<Frames()> frames,
                             QWidget* window)
    : document_(&document), files_(&files), frames_(std::move(frames)), window_(window),
      menu_(new QMenu(tr("&Export"), window)) {
    menu_->setIcon(lineIcon("export"));
    add(
        "exportImage", tr("&Image…"), Needs::Fit,
        [this] {
            auto* dialog = new FigureDialog(*document_, frames_(), window_);
            connect(dialog, &QDialog::accepted, this, [this, dialog] {
                askAndWrite(tr("Export an image"), QStringLiteral(".png"),
                            {tr("PNG image (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF drawing (*.pdf)")},
                            [scene = dialog->scene(), panels = dialog->panels(), frames = dialog->frames(),
                             size = dialog->chosenSize()](const QString& path, const Scene&) {
                                return Exports::image(path, scene, panels, frames, size);
                            });
            });
            dialog->open();
        },
        Qt::CTRL | Qt::Key_E);
    add(
        "exportReport", tr("&Report…"), Needs::FitOrTool,
        [this] {
            ask(tr("Export a report"), QStringLiteral("-report.html"),
                {tr("Web page (*.html)"), tr("PDF document (*.pdf)"), tr("Markdown (*.md)"), tr("LaTeX (*.tex)")},
                [this](const QString& path, const Scene& scene) { writeReport(path, scene); });
        },
        Qt::CTRL | Qt::SHIFT | Qt::Key_E);
    add("exportCorridor", tr("&Corridor as CSV…"), Needs::Fit, [this] {
        askAndWrite(tr("Export the corridor"), QStringLiteral("-corridor.csv"), {tr("CSV table (*.csv)")},
                    [this](const QString&, const Scene& scene) {
                        return [scene, shown = frames_()] { return corridorToCsv(scene, shown); };
                    });
    });
    add("exportTable", tr("&Table as CSV…"), Needs::Rows, [this] {
        askAndWrite(tr("Export the table"), QStringLiteral("-table.csv"), {tr("CSV table (*.csv)")},
                    [](const QString&, const Scene& scene) { return [scene] { return tableToCsv(scene); }; });
    });
    add("exportCalibration", tr("x of &new readings as CSV…"), Needs::Fit, [this] {
        askForFileToOpen(window_, {tr("All files (*)")}, [this](const QString& path) { readForCalibration(path); });
    });
    menu_->addSeparator();
    add(
        "copyDataPlot", tr("Copy the &data plot"), Needs::Fit, [this] { copyPlot(PlotKind::Data); },
        Qt::CTRL | Qt::SHIFT | Qt::Key_C);
    add("copyParameterPlot", tr("Copy the &parameter plot"), Needs::Fit,
        [this] { copyPlot(PlotKind::Parameters); });
    add("copyResults", tr("Copy the results as te&xt"), Needs::Fit, [this] {
        QApplication::clipboard()->setText(textSummary(files_->name(), document_->scene()));
        emit finished(tr("Copied the results."));
    });
    // It would be an export of something else, and come as a surprise.
    connect(document_, &Document::studyChanged, this, [this] {
        if (std::exchange(waiting_, {})) {
            emit finished(tr("The export was cancelled."));
        }
    });
    connect(&job_, &BackgroundJob::failed, this,
            [this](const QString& message) { showError(window_, tr("Cannot export"), message); });
}

void ExportActions::add(const char* name, const QString& text, Needs needs, const std::function<void()>& run,
                        const QKeySequence& key) {
    const auto isPossible = [this, needs] {
        const Scene& scene = document_->scene();
        const bool hasResult = scene.analysis || (needs == Needs::FitOrTool && scene.study.tools.isAnyUsed());
        return !document_->isInGesture() && (needs == Needs::Rows ? !scene.rows().isEmpty() : hasResult);
    };
    const auto runIfPossible = [isPossible, run] {
        if (isPossible()) {
            run();
        }
    };
    QAction* action = menu_->addAction(text, key, this, [this, needs, isPossible, runIfPossible] {
        if (!isPossible() || needs == Needs::Rows || document_->isSettled()) {
            runIfPossible();
            return;
        }
        waiting_ = runIfPossible;
        emit finished(tr("The export will follow when the plots are finished."));
        runIfSettled();
    });
    action->setObjectName(QLatin1String(name));
    action->setEnabled(false);
    for (const auto signal : {&Document::sceneChanged, &Document::toolsChanged}) {
        connect(document_, signal, action, [action, isPossible] { action->setEnabled(isPossible()); });
    }
}

void ExportActions::readForCalibration(const QString& file) {
    job_.start([this, file, study = document_->study()](const std::stop_token& stop,
                                                        const BackgroundJob::Post&) -> BackgroundJob::Task {
        return [this, file, readings = readNewReadings(study, readTableFile(file, {}, stop), {})] {
            askAndWrite(tr("Export the x of each new reading"), QStringLiteral("-calibrated.csv"),
                        {tr("CSV table (*.csv)")},
                        [file, readings](const QString& path, const Scene& scene) -> Content {
                            Exports::refuseToOverwrite(file, path);
                            if (!scene.analysis) {
                                throw InputError(tr("The export was cancelled."));
                            }
                            return [scene, readings] { return calibrationToCsv(scene, readings); };
                        });
            if (!readings.notes.isEmpty()) {
                makeMessageBox(window_, QMessageBox::Information, QFileInfo(file).fileName(),
                               readings.notes.shown().join(u'\n'))
                    ->open();
            }
        };
    });
}

void ExportActions::runIfSettled() {
    constexpr int kMillisecondsBetweenLooks = 30;
    if (waiting_ && !document_->isSettled()) {
        QTimer::singleShot(kMillisecondsBetweenLooks, this, &ExportActions::runIfSettled);
    } else if (const std::function<void()> run = std::exchange(waiting_, {})) {
        run();
    }
}

// The scene is taken before the dialog opens, so that what is written is what the user was looking at.
void ExportActions::ask(const QString& title, const QString& suffix, const QStringList& filters,
                        const Proceed& proceed) {
    askForFileToWrite(window_, title, files_->suggestedPath(suffix), filters,
                      [this, proceed, scene = document_->scene()](const QString& path) {
                          try {
                              Exports::refuseToOverwrite(scene.study.source->table->source, path);
                              Exports::refuseToOverwrite(files_->path(), path);
                              job_.abandonAndWait();
                              proceed(path, scene);
                          } catch (const InputError& error) {
                              showError(window_, tr("Cannot export"), error.message());
                          }
                      });
}

void ExportActions::askAndWrite(const QString& title, const QString& suffix, const QStringList& filters,
                                const Prepare& prepare) {
    ask(title, suffix, filters,
        [this, prepare](const QString& path, const Scene& scene) { write(path, prepare(path, scene)); });
}

void ExportActions::write(const QString& path, const Content& content) {
    job_.start(
        [this, path, content](const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
            const QByteArray bytes = content();
            if (stop.stop_requested()) {
                return [this] { emit finished(tr("The export was cancelled.")); };
            }
            writeFileAtomically(path, bytes);
            return [this, path] { emit finished(tr("Wrote %1").arg(QDir::toNativeSeparators(path))); };
        });
}

// The tools are computed on the worker, their pictures drawn here, and the file written on the worker again.
void ExportActions::writeReport(const QString& path, const Scene& scene) {
    Exports::formatOf(path, Exports::reportSuffixes());
    const auto draw = [this, path, scene, frames = frames_(),
                       savedAt = files_->savedPath()](const std::vector<ToolRun>& tools) {
        write(path, Exports::report(path, scene, tools, frames, savedAt));
    };
    if (!scene.study.tools.isAnyUsed()) {
        draw({});
        return;
    }
    job_.start([this, scene, draw](const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        std::vector<ToolRun> tools = runUsedTools(scene, stop);
        if (stop.stop_requested()) {
            return [this] { emit finished(tr("The export was cancelled.")); };
        }
        return [draw, computed = std::move(tools)] { draw(computed); };
    });
}

void ExportActions::copyPlot(PlotKind kind) {
    const Figure figure(document_->scene(), {kind}, frames_(), FigureDialog::lastSize());
    auto* data = new QMimeData;
    data->setImageData(figure.toImage());
    data->setData(QStringLiteral("image/svg+xml"), figure.toSvg());
    QApplication::clipboard()->setMimeData(data);
    emit finished(tr("Copied the plot."));
}

} // namespace hullfit
