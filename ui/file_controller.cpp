#include "ui/file_controller.h"

#include "core/io/input_error.h"
#include "core/io/table_reader.h"
#include "ui/panels/import_dialog.h"
#include "ui/panels/labels.h"

#include <QFileDialog>

namespace hullfit {

FileController::FileController(Document& document, QWidget* window) : document_(&document), window_(window) {
    connect(&job_, &BackgroundJob::failed, this,
            [this](const QString& message) { showError(window_, tr("Cannot open the file"), message); });
}

void FileController::askToOpen() {
    auto* dialog = new QFileDialog(window_, tr("Open"), {}, tr("Tables (*.csv *.tsv *.txt *.dat);;All files (*)"));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QFileDialog::fileSelected, this, &FileController::open);
    dialog->open();
}

void FileController::open(const QString& path) {
    job_.start([this, path](const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        const auto table = std::make_shared<const Table>(readTableFile(path, stop));
        const GuessedRoles guess = guessRoles(*table);
        try {
            return [this, source = Source::read(table, guess)] { load(source); };
        } catch (const InputError&) {
            // The dialog shows the cause, and lets the user choose other columns.
            return [this, table, guess] {
                askForColumns(table, guess.roles, [this](auto source) { load(std::move(source)); });
            };
        }
    });
}

void FileController::load(std::shared_ptr<const Source> source) {
    DocumentState state;
    state.source = std::move(source);
    state.settings.options.solver = document_->state().settings.options.solver;
    document_->reset(std::move(state));
}

void FileController::openExample(const Example& example) {
    job_.abandon();
    load(example.load().source);
}

void FileController::editColumns() {
    const Source& current = *document_->state().source;
    askForColumns(current.table, current.roles, [this](std::shared_ptr<const Source> source) {
        document_->change(tr("Change the columns"),
                          [&source](DocumentState& state) { state.source = std::move(source); });
    });
}

void FileController::askForColumns(std::shared_ptr<const Table> table, const Roles& roles,
                                   const std::function<void(std::shared_ptr<const Source>)>& accept) {
    auto* dialog = new ImportDialog(std::move(table), roles, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [dialog, accept] { accept(dialog->source()); });
    dialog->open();
}

} // namespace hullfit
