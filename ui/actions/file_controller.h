// The document's life as a file: new, open, save, the prompt for unsaved work, and recovery after a crash.
#pragma once

#include "core/study/examples.h"
#include "ui/document/document.h"
#include "ui/document/recovery.h"
#include "ui/panels/import_dialog.h"

namespace hullfit {

class FileController : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    /// `frames` says what the plots show at the moment.
    FileController(Document& document, std::function<Frames()> frames, QWidget* window);

    BackgroundJob& reading() { return reading_; }
    BackgroundJob& saving() { return saving_; }
    Recovery& recovery() { return recovery_; }

    /// The project file; empty until there is one.
    const QString& path() const { return path_; }
    QString name() const;
    /// Switching a layer in a table that was merely opened is not work to be saved.
    bool hasUnsavedWork() const;
    /// The project file if it holds the document as it now is, and otherwise nothing.
    QString savedPath() const;
    /// Where to offer to write a file that belongs to this document.
    QString suggestedPath(const QString& suffix) const;

    /// Each of these asks about unsaved work first. Reading happens on a worker; if it fails, nothing changes.
    void createNew();
    void askToOpen();
    void open(const QString& path);
    /// Each table is a data set of one fit.
    void openTogether(const QStringList& paths);
    void openExample(const Example& example);
    void openText(const QString& text);
    /// These add a data set to the fit, as one undo step.
    void addDataSet(const QString& path);
    void pasteDataSet(const QString& text);
    void editColumns();
    /// Keeps the edits, and asks first if any of them is of a row that now reads differently.
    void replaceSource(const QString& description, std::shared_ptr<const Source> source,
                       Document::Merge merge = Document::Merge::Never, std::optional<bool> areDeviations = {});
    /// Enters what is still being typed into a cell or a field.
    static void finishTyping();

    /// `then` runs once the file is safely written.
    void save(const Then& then = {});
    void askToSaveAs(const Then& then = {});
    void saveAs(const QString& path, const Then& then = {});
    /// Runs `then` when the work is saved or the user has given it up; never if they cancel.
    void whenSafeToDiscard(const Then& then);
    void offerRecovery();

signals:
    /// The name or the saved state has changed.
    void statusChanged();
    void loaded(const hullfit::Frames& frames);
    void saved(const QString& path);
    /// What was opened is about this tool.
    void toolOpened(hullfit::Tool tool);

private:
    bool differsFromSaved(Study study) const;
    void whenSafeToImport(const Then& then);
    void addDataSetFrom(const TableOrigin& origin);
    void importTable(const QString& name, const TableOrigin& origin, bool isFile);
    /// `accept` is also told whether the ± values are standard deviations.
    ImportDialog* askForColumns(const Source& guess, const TableOrigin& origin, const RowSet& forgiven,
                                const std::function<void(std::shared_ptr<const Source>, bool)>& accept);
    void loadState(Study study);
    void load(Project project, const QString& path, bool isSaved);
    void restore(const Recovery::Orphan& orphan);

    Document* document_;
    std::function<Frames()> frames_;
    QWidget* window_;
    QString path_;
    std::optional<Study> saved_; ///< What is on disk, or was opened. Nothing for recovered or pasted data.
    Recovery recovery_;
    BackgroundJob reading_;
    BackgroundJob saving_;
};

} // namespace hullfit
