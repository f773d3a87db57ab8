#include "ui/document/document.h"

#include "core/fit/solve.h"

#include <QElapsedTimer>

namespace hullfit {

// States share their tables, so keeping both costs next to nothing.
class StateChange final : public QUndoCommand {
public:
    StateChange(Document& document, const QString& description, DocumentState after)
        : QUndoCommand(description), document_(&document), before_(document.state()), after_(std::move(after)) {}

    void undo() override { document_->show(before_); }
    void redo() override { document_->show(after_); }

private:
    Document* document_;
    DocumentState before_;
    DocumentState after_;
};

Document::Document(QObject* parent) : QObject(parent) {
    constexpr int kMillisecondsToWaitForResult = 50;
    redrawTimer_.setSingleShot(true);
    redrawTimer_.setInterval(kMillisecondsToWaitForResult);
    connect(&redrawTimer_, &QTimer::timeout, this, &Document::sceneChanged);
}

void Document::reset(DocumentState state) {
    undoStack_.clear();
    show(std::move(state));
}

void Document::apply(const QString& description, DocumentState state) {
    if (state != scene_.state) {
        undoStack_.push(new StateChange(*this, description, std::move(state)));
    }
}

void Document::show(DocumentState state) {
    const bool hasNewData = state.source != scene_.state.source;
    if (!hasNewData && state.settings == scene_.state.settings) {
        scene_.state = std::move(state);
        emit stateChanged();
        announceScene();
        return;
    }
    scene_ = Scene(std::move(state));
    solve();
    if (hasNewData) {
        emit dataReplaced();
    }
    emit stateChanged();
}

void Document::solve() {
    scene_.analysis.reset();
    if (!redrawTimer_.isActive()) {
        redrawTimer_.start();
    }
    if (scene_.used.isEmpty()) {
        solver_.abandon();
        return;
    }
    solver_.start([this, measurements = scene_.measurements, settings = state().settings](
                      const std::stop_token& stop, const BackgroundJob::Post& post) -> BackgroundJob::Task {
        constexpr qint64 kMillisecondsBetweenReports = 40;
        QElapsedTimer sinceReport;
        sinceReport.start();
        const auto report = [&](const Progress& progress) {
            if (sinceReport.elapsed() >= kMillisecondsBetweenReports) {
                sinceReport.restart();
                post([this, progress] { emit progressed(progress); });
            }
        };
        auto analysis = std::make_shared<const Analysis>(
            hullfit::solve(makeProblem(measurements, settings), settings.options, stop, report));
        return [this, analysis = std::move(analysis)] {
            scene_.analysis = analysis;
            announceScene();
        };
    });
}

void Document::announceScene() {
    redrawTimer_.stop();
    emit sceneChanged();
}

} // namespace hullfit
