// The Export menu.
#pragma once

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
    BackgroundJob& job() { return job_; }
    void copyPlot(PlotKind kind);

signals:
    void finished(const QString& message);

private:
    using Prepare = std::function<Content(const QString& path, const Scene& scene)>;
    using Proceed = std::function<void(const QString& path, const Scene& scene)>;
    enum class Needs : std::uint8_t { Rows, Fit, FitOrTool };

    void add(const char* name, const QString& text, Needs needs, const std::function<void()>& run,
             const QKeySequence& key = {});
    void readForCalibration(const QString& file);
    void runIfSettled();
    void askAndWrite(const QString& title, const QString& suffix, const QStringList& filters,
                     const Prepare& prepare);
    void ask(const QString& title, const QString& suffix, const QStringList& filters, const Proceed& proceed);
    void write(const QString& path, const Content& content);
    void writeReport(const QString& path, const Scene& scene);

    Document* document_;
    FileController* files_;
    std::function<Frames()> frames_;
    QWidget* window_;
    QMenu* menu_;
    std::function<void()> waiting_; ///< An export that was asked for before the pictures were drawn.
    BackgroundJob job_;
};

} // namespace hullfit
