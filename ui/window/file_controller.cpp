#include "ui/window/file_controller.h"

#include "core/io/files.h"
#include "core/io/input_error.h"
#include "core/io/table_reader.h"
#include "ui/panels/import_dialog.h"
#include "ui/panels/labels.h"
#include "ui/report/data_notes.h"
#include "ui/report/exports.h"
#include "ui/window/file_dialogs.h"
#include "ui/window/recent_files.h"

#include <QBuffer>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>

namespace hullfit {

FileController::FileController(Document& document, std::function<Frames()> frames, QWidget* window)
    : document_(&document), frames_(std::move(frames)), window_(window), saved_(document.state()),
      recovery_([this] {
          return hasUnsavedWork() ? std::optional(Project{document_->committedState(), frames_()}) : std::nullopt;
      }) {
    connect(&reading_, &BackgroundJob::failed, this, [this](const QString& message) {
        if (!reading_.wasCancelled()) {
            showError(window_, tr("Cannot open the file"), message);
        }
    });
    connect(&saving_, &BackgroundJob::failed, this,
            [this](const QString& message) { showError(window_, tr("Cannot save"), message); });
    connect(document_, &Document::stateChanged, this, &FileController::statusChanged);
    connect(this, &FileController::statusChanged, &recovery_, &Recovery::noteChange);
}

QString FileController::name() const {
    return path_.isEmpty() ? DataNotes::name(document_->state()) : QFileInfo(path_).fileName();
}

bool FileController::hasUnsavedWork() const {
    DocumentState state = document_->committedState();
    if (saved_ && path_.isEmpty()) {
        state.view = saved_->view;
        state.settings.options.solver = saved_->settings.options.solver;
    }
    return state != saved_;
}

QString FileController::savedPath() const {
    return hasUnsavedWork() ? QString() : path_;
}

QString FileController::suggestedPath(const QString& suffix) const {
    const Source& source = *document_->state().source;
    const QFileInfo file(path_.isEmpty() && source.isFile ? source.table->source : path_);
    return file.filePath().isEmpty() ? QDir(RecentFiles::folder()).filePath(tr("fit") + suffix)
                                     : file.dir().filePath(file.completeBaseName() + suffix);
}

void FileController::createNew() {
    whenSafeToDiscard([this] { load({}, {}, true); });
}

void FileController::askToOpen() {
    askForFileToOpen(window_, {tr("Tables and projects (*.hullfit *.csv *.tsv *.txt *.dat)"), tr("All files (*)")},
                     [this](const QString& path) { open(path); });
}

void FileController::open(const QString& path) {
    whenSafeToDiscard([this, path] {
        if (!isProjectPath(path)) {
            readTable([path](const std::stop_token& stop) { return readTableFile(path, stop); }, true);
            return;
        }
        reading_.start(
            [this, path](const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
                return [this, path, stop, project = readProjectFile(path)] {
                    if (!stop.stop_requested()) {
                        RecentFiles::add(path);
                        load(project, QFileInfo(path).absoluteFilePath(), true);
                    }
                };
            });
    });
}

void FileController::openExample(const Example& example) {
    whenSafeToDiscard([this, example] { loadSource(example.load().source); });
}

void FileController::openText(const QString& text) {
    const auto read = [content = text.toUtf8()](const std::stop_token& stop) {
        QBuffer buffer;
        buffer.setData(content);
        buffer.open(QIODevice::ReadOnly);
        return hullfit::readTable(buffer, tr("Pasted data"), stop);
    };
    whenSafeToDiscard([this, read] { readTable(read, false); });
}

void FileController::readTable(const std::function<Table(const std::stop_token&)>& read, bool isFile) {
    reading_.start(
        [this, read, isFile](const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
            const auto accept = [this](std::shared_ptr<const Source> source) {
                const bool isSaved = source->isFile;
                if (isSaved) {
                    RecentFiles::add(source->table->source);
                }
                loadSource(std::move(source));
                saved_ = isSaved ? saved_ : std::nullopt;
                emit statusChanged();
            };
            Source source;
            source.table = std::make_shared<const Table>(read(stop));
            const GuessedRoles guess = guessRoles(*source.table);
            try {
                source = Source::read(source.table, guess);
                source.isFile = isFile;
                return [accept, source] { accept(std::make_shared<const Source>(source)); };
            } catch (const InputError&) {
                // The dialog shows the cause, and lets the user choose other columns.
                source.roles = guess.roles;
                source.isFile = isFile;
                return [this, accept, source] { askForColumns(source, accept); };
            }
        });
}

void FileController::loadSource(std::shared_ptr<const Source> source) {
    Project project;
    project.state.source = std::move(source);
    project.state.settings.options.solver = document_->state().settings.options.solver;
    load(std::move(project), {}, true);
}

void FileController::load(Project project, const QString& path, bool isSaved) {
    reading_.abandon();
    path_ = path;
    saved_ = isSaved ? std::optional(project.state) : std::nullopt;
    document_->reset(std::move(project.state));
    emit loaded(project.frames);
}

void FileController::editColumns() {
    askForColumns(*document_->state().source, [this](std::shared_ptr<const Source> source) {
        document_->change(tr("Change the columns"),
                          [&source](DocumentState& state) { state.source = std::move(source); });
    });
}

void FileController::askForColumns(const Source& guess,
                                   const std::function<void(std::shared_ptr<const Source>)>& accept) {
    auto* dialog = new ImportDialog(guess, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [dialog, accept] { accept(dialog->source()); });
    dialog->open();
}

void FileController::save(const Then& then) {
    path_.isEmpty() ? askToSaveAs(then) : saveAs(path_, then);
}

void FileController::askToSaveAs(const Then& then) {
    askForFileToWrite(window_, tr("Save the project"), suggestedPath(QStringLiteral(".hullfit")),
                      {tr("Hullfit project (*.hullfit)")},
                      [this, then](const QString& path) { saveAs(path, then); });
}

void FileController::saveAs(const QString& path, const Then& then) {
    // An earlier save must not land after this one.
    saving_.abandonAndWait();
    const Project project{document_->committedState(), frames_()};
    saving_.start(
        [this, path, then, project](const std::stop_token&, const BackgroundJob::Post&) -> BackgroundJob::Task {
            Exports::formatOf(path, {QStringLiteral("hullfit")});
            writeFileAtomically(path, projectToJson(project));
            return [this, path, then, state = project.state] {
                RecentFiles::add(path);
                path_ = QFileInfo(path).absoluteFilePath();
                saved_ = state;
                emit statusChanged();
                emit saved(path);
                if (then) {
                    whenSafeToDiscard(then);
                }
            };
        });
}

void FileController::whenSafeToDiscard(const Then& then) {
    if (saving_.isBusy()) {
        connect(
            &saving_, &BackgroundJob::busyChanged, this, [this, then] { whenSafeToDiscard(then); },
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
        return;
    }
    if (!hasUnsavedWork()) {
        then();
        return;
    }
    QMessageBox* box = makeMessageBox(window_, QMessageBox::Warning, tr("Unsaved work"),
                                      tr("Save your work on %1?").arg(inQuotes(name())));
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    connect(box, &QDialog::finished, this, [this, then](int button) {
        if (button == QMessageBox::Save) {
            save(then);
        } else if (button == QMessageBox::Discard) {
            then();
        }
    });
    box->open();
}

void FileController::offerRecovery() {
    const std::optional<Recovery::Orphan> found = Recovery::findOrphan();
    if (!found) {
        return;
    }
    QMessageBox* box = makeMessageBox(window_, QMessageBox::Question, tr("Recover unsaved work"),
                                      tr("Hullfit did not close properly, and kept your unsaved work from %1.")
                                          .arg(QLocale().toString(found->time, QLocale::ShortFormat)));
    QPushButton* restoreButton = box->addButton(tr("&Restore"), QMessageBox::AcceptRole);
    restoreButton->setObjectName(QStringLiteral("restore"));
    box->setDefaultButton(restoreButton);
    connect(restoreButton, &QPushButton::clicked, this,
            [this, orphan = *found] { whenSafeToDiscard([this, orphan] { restore(orphan); }); });
    connect(box->addButton(QMessageBox::Discard), &QPushButton::clicked, this,
            [orphan = *found] { orphan.discard(); });
    box->setEscapeButton(box->addButton(tr("&Later"), QMessageBox::RejectRole));
    box->open();
}

void FileController::restore(const Recovery::Orphan& orphan) {
    reading_.start([this, orphan](const std::stop_token&, const BackgroundJob::Post&) -> BackgroundJob::Task {
        return [this, orphan, project = readProjectFile(orphan.path)] {
            load(project, {}, false);
            recovery_.adopt(orphan);
        };
    });
}

} // namespace hullfit
