// The Export menu.
#pragma once

#include "core/study/unknown_samples.h"
#include "ui/actions/file_controller.h"
#include "ui/report/exports.h"

#include <QKeySequence>

class QMenu;

namespace hullfit {

class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, FileController& files, std::function<Frames()> frames, QWidget* window);

    QMenu* menu() const { return menu_; }
    /// The ways to copy the answer.
    QMenu* answerMenu() const { return answerMenu_; }
    BackgroundJob& job() { return job_; }
    void copyPlot(PlotKind kind);
    void showSamples();

signals:
    void finished(const QString& message);

private:
    using Prepare = std::function<Content(const QString& path, const Scene& scene)>;
    using Proceed = std::function<void(const QString& path, const Scene& scene)>;
    /// A `Fit` may still be under way, and an `Answer` is there already.
    enum class Needs : std::uint8_t { Rows, Fit, FitOrTool, Answer };

    void add(const char* name, const QString& text, Needs needs, const std::function<void()>& run,
             const QKeySequence& key = {});
    bool has(Needs needs) const;
    void addAnswerCopies();
    void exportImage();
    void exportSamples(const Scene& scene, const std::shared_ptr<const UnknownSamples>& samples);
    /// Not at all if the document changes before that.
    void whenSettled(Needs needs, const std::function<void()>& run);
    void runIfSettled();
    /// The dialog opens at once. If the export needs a fit that is under way, it is the writing that waits.
    void ask(const QString& title, const QString& suffix, const QStringList& filters, Needs needs,
             const Proceed& proceed);
    Proceed writing(const Prepare& prepare);
    void write(const QString& path, const Content& content);
    void writeReport(const QString& path, const Scene& scene);

    Document* document_;
    FileController* files_;
    std::function<Frames()> frames_;
    QWidget* window_;
    QMenu* menu_;
    QMenu* answerMenu_;
    std::function<void()> waiting_; ///< An export that was asked for before the pictures were drawn.
    BackgroundJob job_;
};

} // namespace hullfit
