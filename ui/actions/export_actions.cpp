#include "ui/actions/export_actions.h"

#include "core/output/csv_export.h"
#include "core/output/text_summary.h"
#include "core/report/answer_formats.h"
#include "core/text/files.h"
#include "core/text/input_error.h"
#include "ui/labels.h"
#include "ui/panels/figure_dialog.h"
#include "ui/panels/file_dialogs.h"
#include "ui/panels/samples_dialog.h"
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
      menu_(new QMenu(tr("&Export"), window)), answerMenu_(new QMenu(tr("Copy the &answer"), window)) {
    menu_->setIcon(lineIcon("export"));
    add("exportImage", tr("&Image…"), Needs::Fit, [this] { exportImage(); }, Qt::CTRL | Qt::Key_E);
    add(
        "exportReport", tr("&Report…"), Needs::FitOrTool,
        [this] {
            ask(tr("Export a report"), QStringLiteral("-report.html"),
                {tr("Web page (*.html)"), tr("PDF document (*.pdf)"), tr("Markdown (*.md)"), tr("LaTeX (*.tex)")},
                Needs::FitOrTool, [this](const QString& path, const Scene& scene) { writeReport(path, scene); });
        },
        Qt::CTRL | Qt::SHIFT | Qt::Key_E);
    add("exportCorridor", tr("&Corridor as CSV…"), Needs::Fit, [this] {
        ask(tr("Export the corridor"), QStringLiteral("-corridor.csv"), {tr("CSV table (*.csv)")}, Needs::Fit,
            writing([this](const QString&, const Scene& scene) {
                return [scene, shown = frames_()] { return corridorToCsv(scene, shown); };
            }));
    });
    add("exportTable", tr("&Table as CSV…"), Needs::Rows, [this] {
        ask(tr("Export the table"), QStringLiteral("-table.csv"), {tr("CSV table (*.csv)")}, Needs::Rows,
            writing([](const QString&, const Scene& scene) { return [scene] { return tableToCsv(scene); }; }));
    });
    add("exportCalibration", tr("&Unknown samples…"), Needs::Fit, [this] { showSamples(); });
    menu_->addSeparator();
    addAnswerCopies();
    add(
        "copyDataPlot", tr("Copy the &data plot"), Needs::Fit,
        [this] { whenSettled(Needs::Fit, [this] { copyPlot(PlotKind::Data); }); },
        Qt::CTRL | Qt::SHIFT | Qt::Key_C);
    add("copyParameterPlot", tr("Copy the &parameter plot"), Needs::Fit,
        [this] { whenSettled(Needs::Fit, [this] { copyPlot(PlotKind::Parameters); }); });
    add("copyResults", tr("Copy the results as te&xt"), Needs::Fit, [this] {
        whenSettled(Needs::Fit, [this] {
            QApplication::clipboard()->setText(textSummary(files_->name(), document_->scene()));
            emit finished(tr("Copied the results."));
        });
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

bool ExportActions::has(Needs needs) const {
    const Scene& scene = document_->scene();
    const bool hasFit = scene.analysis || document_->solver().isBusy();
    const std::array holds{!scene.rows().isEmpty(), hasFit, hasFit || scene.study.tools.isAnyUsed(),
                           AnswerTable::existsFor(scene.result())};
    return !document_->isInGesture() && holds[static_cast<std::size_t>(needs)];
}

void ExportActions::add(const char* name, const QString& text, Needs needs, const std::function<void()>& run,
                        const QKeySequence& key) {
    QAction* action =
        (needs == Needs::Answer ? answerMenu_ : menu_)->addAction(text, key, this, [this, needs, run] {
            FileController::finishTyping();
            has(needs) ? run() : void();
        });
    action->setObjectName(QLatin1String(name));
    action->setEnabled(false);
    for (const auto signal : {&Document::sceneChanged, &Document::toolsChanged}) {
        connect(document_, signal, action, [this, action, needs] { action->setEnabled(has(needs)); });
    }
}

void ExportActions::addAnswerCopies() {
    answerMenu_->setObjectName(QStringLiteral("answerMenu"));
    menu_->addMenu(answerMenu_);
    const auto cells = [this] {
        return answerForSpreadsheet(AnswerTable::of(document_->scene()), QLocale::system().decimalPoint());
    };
    const auto copy = [this](const QString& text, const QString& html = {}) {
        auto* data = new QMimeData;
        data->setText(text);
        html.isEmpty() ? void() : data->setHtml(html);
        QApplication::clipboard()->setMimeData(data);
        emit finished(tr("Copied the answer, with its conditions."));
    };
    add("copyForSpreadsheet", tr("Table for a &spreadsheet"), Needs::Answer, [cells, copy] { copy(cells()); });
    add("copyForWordProcessor", tr("Table for a &word processor"), Needs::Answer,
        [this, cells, copy] { copy(cells(), answerToHtml(AnswerTable::of(document_->scene()))); });
    add("copyAsLatex", tr("Table as &LaTeX"), Needs::Answer,
        [this, copy] { copy(answerToLatex(AnswerTable::of(document_->scene()))); });
    add("copyMethods", tr("Sentence for the &methods"), Needs::Answer,
        [this, copy] { copy(Wording::methods(document_->scene())); });
}

void ExportActions::exportImage() {
    auto* dialog = new FigureDialog(*document_, frames_(), window_);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const std::optional<Scene> previewed =
            document_->isSettled() ? std::optional(dialog->scene()) : std::nullopt;
        ask(tr("Export an image"), QStringLiteral(".png"),
            {tr("PNG image (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF drawing (*.pdf)")}, Needs::Fit,
            writing([previewed, panels = dialog->panels(), frames = dialog->frames(),
                     size = dialog->chosenSize()](const QString& path, const Scene& scene) {
                return Exports::image(path, previewed.value_or(scene), panels, frames, size);
            }));
    });
    dialog->open();
}

void ExportActions::showSamples() {
    auto* dialog = window_->findChild<SamplesDialog*>();
    if (dialog == nullptr) {
        dialog = new SamplesDialog(*document_, window_);
        connect(dialog, &SamplesDialog::exportWanted, this, &ExportActions::exportSamples);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

void ExportActions::exportSamples(const Scene& scene, const std::shared_ptr<const UnknownSamples>& samples) {
    ask(tr("Export the unknown samples"), QStringLiteral("-calibrated.csv"), {tr("CSV table (*.csv)")}, Needs::Rows,
        writing([scene, samples](const QString& path, const Scene&) -> Content {
            Exports::refuseToOverwrite(samples->sheet.table().source, path);
            return [scene, samples] { return samplesToCsv(scene, *samples); };
        }));
}

void ExportActions::whenSettled(Needs needs, const std::function<void()>& run) {
    waiting_ = [this, needs, run] { has(needs) ? run() : emit finished(tr("The export was cancelled.")); };
    if (!document_->isSettled()) {
        emit finished(tr("The export will follow when the search and the plots are finished."));
    }
    runIfSettled();
}

void ExportActions::runIfSettled() {
    constexpr int kMillisecondsBetweenLooks = 30;
    if (waiting_ && !document_->isSettled()) {
        QTimer::singleShot(kMillisecondsBetweenLooks, this, &ExportActions::runIfSettled);
    } else if (const std::function<void()> run = std::exchange(waiting_, {})) {
        run();
    }
}

// A finished scene is taken before the dialog opens, so that what is written is what the user was looking at.
void ExportActions::ask(const QString& title, const QString& suffix, const QStringList& filters, Needs needs,
                        const Proceed& proceed) {
    const auto proceedWith = [this, proceed](const QString& path, const Scene& scene) {
        try {
            Exports::refuseToOverwrite(scene.study.source->table->source, path);
            Exports::refuseToOverwrite(files_->path(), path);
            job_.abandonAndWait();
            proceed(path, scene);
        } catch (const InputError& error) {
            showError(window_, tr("Cannot export"), error.message());
        }
    };
    const bool isFinished = needs == Needs::Rows || (document_->isSettled() && has(needs));
    askForFileToWrite(window_, title, files_->suggestedPath(suffix), filters,
                      [this, proceedWith, isFinished, needs, scene = document_->scene()](const QString& path) {
                          if (isFinished) {
                              proceedWith(path, scene);
                          } else {
                              whenSettled(needs,
                                          [this, proceedWith, path] { proceedWith(path, document_->scene()); });
                          }
                      });
}

ExportActions::Proceed ExportActions::writing(const Prepare& prepare) {
    return [this, prepare](const QString& path, const Scene& scene) { write(path, prepare(path, scene)); };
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
