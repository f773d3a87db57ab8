#include "ui/actions/file_controller.h"

#include "core/output/data_notes.h"
#include "core/study/knowledge.h"
#include "core/study/source_change.h"
#include "core/table/reading/table_reader.h"
#include "core/text/files.h"
#include "core/text/input_error.h"
#include "core/text/paths.h"
#include "ui/labels.h"
#include "ui/panels/file_dialogs.h"
#include "ui/panels/recent_files.h"
#include "ui/report/exports.h"

#include <QApplication>
#include <QBuffer>
#include <QDir>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace hullfit {

namespace {

constexpr const char* kPastedName = QT_TRANSLATE_NOOP("Examples", "Pasted data");

TableOrigin originOf(const QString& path) {
    return [path = absolutePath(path)](const ReadOptions& options, const std::stop_token& stop) {
        return readTableFile(path, options, stop);
    };
}

TableOrigin originOfText(const QString& text) {
    return [content = text.toUtf8()](const ReadOptions& options, const std::stop_token& stop) {
        QBuffer buffer;
        buffer.setData(content);
        buffer.open(QIODevice::ReadOnly);
        return readTable(buffer, QString::fromLatin1(kPastedName), options, stop);
    };
}

// A model goes on to the next file if it was chosen before there were data, or if that file has the same columns as
// the last. Limits and questions do not: they are about one experiment. What the user entered in the tools stays.
Study stateFor(std::shared_ptr<const Source> source, const Study& before) {
    const Source& old = *before.source;
    const bool isAlike =
        old.isFile && source->table->hasHeader &&
        std::ranges::equal(source->table->columns, old.table->columns, {}, &Column::heading, &Column::heading);
    const bool isAwaited = old.table->columns.empty() && before.edits->isEmpty();
    Study study;
    study.source = std::move(source);
    study.settings = withSettingsOf(*study.source->table, {});
    study.tools = withoutExamples(before.tools);
    try {
        if ((isAlike || isAwaited) && before.settings.model != study.settings.model) {
            study.setModel(before.settings.model);
        } else if (study.source->roles.x.column == kRowNumbers) {
            study.setModel(QStringLiteral("constant"));
        }
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): the line suits any table
    }
    return study;
}

} // namespace

FileController::FileController(Document& document, std::function<Frames()> frames, QWidget* window)
    : document_(&document), frames_(std::move(frames)), window_(window), saved_(document.study()),
      recovery_(
          [this] {
              return hasUnsavedWork() ? std::optional(Project{document_->committedStudy(), frames_()})
                                      : std::nullopt;
          },
          [this] { return name(); }) {
    connect(&reading_, &BackgroundJob::failed, this, [this](const QString& message) {
        if (!reading_.wasCancelled()) {
            showError(window_, tr("Cannot open the file"), message);
        }
    });
    connect(&saving_, &BackgroundJob::failed, this,
            [this](const QString& message) { showError(window_, tr("Cannot save"), message); });
    connect(document_, &Document::studyChanged, this, &FileController::statusChanged);
    connect(document_, &Document::toolsChanged, this, &FileController::statusChanged);
    connect(this, &FileController::statusChanged, &recovery_, &Recovery::noteChange);
}

QString FileController::name() const {
    return path_.isEmpty() ? DataNotes::name(document_->study()) : QFileInfo(path_).fileName();
}

bool FileController::hasUnsavedWork() const {
    return differsFromSaved(document_->committedStudy());
}

bool FileController::differsFromSaved(Study study) const {
    if (saved_ && path_.isEmpty()) {
        study.view = saved_->view;
        study.settings.options.solver = saved_->settings.options.solver;
    }
    return study != saved_;
}

QString FileController::savedPath() const {
    return hasUnsavedWork() ? QString() : path_;
}

QString FileController::suggestedPath(const QString& suffix) const {
    const Source& source = *document_->study().source;
    const QFileInfo file(path_.isEmpty() && source.isFile ? source.table->source : path_);
    return file.filePath().isEmpty() ? QDir(RecentFiles::folder()).filePath(tr("fit") + suffix)
                                     : file.dir().filePath(file.completeBaseName() + suffix);
}

void FileController::createNew() {
    whenSafeToDiscard([this] { load({}, {}, true); });
}

void FileController::askToOpen() {
    askForFileToOpen(
        window_,
        {tr("Tables and projects (*.hullfit *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.lvm *.asc *.prn *.log)"),
         tr("All files (*)")},
        [this](const QString& path) { open(path); });
}

void FileController::open(const QString& path) {
    if (!isProjectPath(path)) {
        whenSafeToImport([this, path] { importTable(path, originOf(path), true); });
        return;
    }
    whenSafeToDiscard([this, path] {
        reading_.start(
            [this, path](const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
                return [this, path, stop, project = readProjectFile(path)] {
                    if (!stop.stop_requested()) {
                        RecentFiles::add(path);
                        load(project, absolutePath(path), true);
                    }
                };
            });
    });
}

void FileController::openTogether(const QStringList& paths) {
    const auto read = [paths](const ReadOptions& options, const std::stop_token& stop) {
        std::vector<Table> tables;
        for (const QString& path : paths) {
            tables.push_back(originOf(path)(options, stop));
        }
        return stackedTables(tables);
    };
    whenSafeToImport([this, read, name = paths.front()] { importTable(name, read, false); });
}

void FileController::openExample(const Example& example) {
    whenSafeToDiscard([this, example] {
        loadState(example.load());
        if (example.tool) {
            emit toolOpened(*example.tool);
        }
    });
}

void FileController::openText(const QString& text) {
    whenSafeToImport([this, text] { importTable(QString::fromLatin1(kPastedName), originOfText(text), false); });
}

void FileController::addDataSet(const QString& path) {
    document_->study().source->table->columns.empty() ? open(path) : addDataSetFrom(originOf(path));
}

void FileController::pasteDataSet(const QString& text) {
    document_->study().source->table->columns.empty() ? openText(text) : addDataSetFrom(originOfText(text));
}

void FileController::addDataSetFrom(const TableOrigin& origin) {
    reading_.start([this, origin, study = document_->committedStudy()](
                       const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        return [this, origin, old = study.source,
                source = std::make_shared<const Source>(study.withDataSet(origin({}, stop)))] {
            old == document_->study().source ? replaceSource(tr("Add a data set"), source) : addDataSetFrom(origin);
        };
    });
}

// The tools' entries go on to the new data, so they alone are no reason to ask, unless a project would miss them.
void FileController::whenSafeToImport(const Then& then) {
    finishTyping();
    Study study = document_->committedStudy();
    study.tools = saved_ ? saved_->tools : study.tools;
    path_.isEmpty() && !saving_.isBusy() && !differsFromSaved(study) ? then() : whenSafeToDiscard(then);
}

// A file that leaves nothing to doubt opens at once. Any other goes to the dialog, which shows the cause.
void FileController::importTable(const QString& name, const TableOrigin& origin, bool isFile) {
    const auto accept = [this](std::shared_ptr<const Source> source, bool areDeviations) {
        const bool isSaved = source->isFile;
        if (isSaved) {
            RecentFiles::add(source->table->source);
        }
        Study study = stateFor(std::move(source), document_->committedStudy());
        areDeviations ? study.settings.setDeviations(true) : void();
        loadState(std::move(study));
        saved_ = isSaved ? saved_ : std::nullopt;
        if (saved_) {
            saved_->tools = {};
        }
        emit statusChanged();
    };
    reading_.start([this, name, origin, isFile, accept](const std::stop_token& stop,
                                                        const BackgroundJob::Post&) -> BackgroundJob::Task {
        // No choice in the dialog helps a file that cannot be opened.
        if (isFile) {
            openForReading(name);
        }
        Table unread;
        unread.source = name;
        Source source;
        source.table = std::make_shared<const Table>(std::move(unread));
        bool isClean = false;
        try {
            source.table = std::make_shared<const Table>(origin({}, stop));
            const GuessedRoles guess = guessRolesOfAnyTable(*source.table);
            source.roles = guess.roles;
            source = Source::read(source.table, guess);
            isClean = source.notes.isEmpty() && source.roles.x.column != kRowNumbers;
        } catch (const InputError&) {
            if (stop.stop_requested()) {
                throw;
            }
        }
        source.isFile = isFile;
        return [this, origin, accept, source, isClean] {
            if (isClean) {
                accept(std::make_shared<const Source>(source), false);
            } else {
                askForColumns(source, origin, {}, accept);
            }
        };
    });
}

void FileController::loadState(Study study) {
    if (study.settings.options.solver == Solver::Auto &&
        document_->study().settings.options.solver == Solver::Slicing) {
        study.settings.options.solver = Solver::Slicing;
    }
    load({std::move(study), {}}, {}, true);
}

void FileController::load(Project project, const QString& path, bool isSaved) {
    reading_.abandon();
    path_ = path;
    saved_ = isSaved ? std::optional(project.study) : std::nullopt;
    document_->reset(std::move(project.study));
    emit loaded(project.frames);
    // With no measurements, the main window would show nothing of it.
    const auto* const used =
        std::ranges::find_if(kTools, [this](Tool tool) { return document_->study().tools.isUsed(tool); });
    if (used != kTools.end() && document_->scene().rows().isEmpty()) {
        emit toolOpened(*used);
    }
}

void FileController::editColumns() {
    const Source& current = *document_->study().source;
    // A project does not record how its table was detected, and needs no file.
    const bool canReread =
        current.isFile && path_.isEmpty() && std::filesystem::exists(statusOf(current.table->source));
    askForColumns(
        current, canReread ? originOf(current.table->source) : TableOrigin(), document_->study().settings.excluded,
        [this](std::shared_ptr<const Source> source, bool areDeviations) {
            replaceSource(tr("Change the columns"), std::move(source), Document::Merge::Never, areDeviations);
        })
        ->setDeviations(document_->study().settings.statesDeviations());
}

void FileController::replaceSource(const QString& description, std::shared_ptr<const Source> source,
                                   Document::Merge merge, std::optional<bool> areDeviations) {
    const RowSet conflicts = rowsInConflict(document_->study(), *source);
    const auto replace = [this, description, merge, areDeviations,
                          source = std::move(source)](const RowSet& reverted) {
        // A table that is merely read again is still no work of the user's.
        const bool staysSaved = path_.isEmpty() && !hasUnsavedWork() &&
                                source->roles == document_->study().source->roles && source->isFile &&
                                !areDeviations;
        const QString model = document_->study().settings.model;
        const auto change = [&](Study& study) {
            changeSource(study, source, reverted);
            areDeviations ? study.settings.setDeviations(*areDeviations) : void();
            // Whoever cleared σ among the columns does not want it carried over.
            if (source->roles.sigmaY.isEmpty()) {
                study.setSigma({});
            }
        };
        try {
            document_->change(description, change, merge);
        } catch (const InputError& error) {
            showError(window_, description, error.message());
            return;
        }
        if (document_->study().settings.model != model) {
            showError(
                window_, description,
                tr("The model %1 does not suit these columns, so the straight line is fitted. Undo brings it back.")
                    .arg(inQuotes(model)));
        }
        saved_ = staysSaved ? std::optional(document_->study()) : saved_;
        emit statusChanged();
    };
    if (conflicts.isEmpty()) {
        replace({});
        return;
    }
    QMessageBox* box =
        makeMessageBox(window_, QMessageBox::Question, description,
                       tr("The row(s) %1, which you edited or left out, would now be read differently.", nullptr,
                          static_cast<int>(conflicts.size()))
                           .arg(conflicts.toDisplayString()));
    QPushButton* keep = box->addButton(tr("&Keep my edits"), QMessageBox::AcceptRole);
    QPushButton* drop = box->addButton(tr("&Take the new values"), QMessageBox::DestructiveRole);
    keep->setObjectName(QStringLiteral("keepEdits"));
    drop->setObjectName(QStringLiteral("dropEdits"));
    box->addButton(QMessageBox::Cancel);
    connect(keep, &QPushButton::clicked, this, [replace] { replace({}); });
    connect(drop, &QPushButton::clicked, this, [replace, conflicts] { replace(conflicts); });
    box->open();
}

// Every kind of editor enters its text when it loses the focus.
void FileController::finishTyping() {
    QWidget* editor = QApplication::focusWidget();
    if (qobject_cast<QLineEdit*>(editor) != nullptr || qobject_cast<QPlainTextEdit*>(editor) != nullptr) {
        editor->parentWidget()->setFocus();
    }
}

ImportDialog*
FileController::askForColumns(const Source& guess, const TableOrigin& origin, const RowSet& forgiven,
                              const std::function<void(std::shared_ptr<const Source>, bool)>& accept) {
    auto* dialog = new ImportDialog(guess, origin, forgiven, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [dialog, accept] { accept(dialog->source(), dialog->areDeviations()); });
    dialog->open();
    return dialog;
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
    finishTyping();
    // An earlier save must not land after this one.
    saving_.abandonAndWait();
    const Project project{document_->committedStudy(), frames_()};
    saving_.start(
        [this, path, then, project](const std::stop_token&, const BackgroundJob::Post&) -> BackgroundJob::Task {
            Exports::formatOf(path, {QStringLiteral("hullfit")});
            writeFileAtomically(path, projectToJson(project));
            return [this, path, then, study = project.study] {
                RecentFiles::add(path);
                path_ = absolutePath(path);
                saved_ = study;
                emit statusChanged();
                emit saved(path);
                if (then) {
                    whenSafeToDiscard(then);
                }
            };
        });
}

void FileController::whenSafeToDiscard(const Then& then) {
    finishTyping();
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
    QMessageBox* box =
        makeMessageBox(window_, QMessageBox::Question, tr("Recover unsaved work"),
                       tr("Hullfit did not close properly, and kept your unsaved work on %1 from %2.")
                           .arg(found->name.isEmpty() ? tr("a document") : inQuotes(found->name),
                                QLocale().toString(found->time, QLocale::ShortFormat)));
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
