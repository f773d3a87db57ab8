#include "ui/document/document.h"

#include "core/fit/solve.h"

#include <QElapsedTimer>

namespace hullfit {

// States share their tables, so keeping both costs next to nothing.
class StateChange final : public QUndoCommand {
public:
    StateChange(Document& document, const QString& description, DocumentState after, Document::Merge merge)
        : QUndoCommand(description), document_(&document), before_(document.committedState()),
          after_(std::move(after)), selection_(document.selection()), merge_(merge) {}

    void undo() override { document_->showRecorded(before_); }
    void redo() override { document_->showRecorded(after_); }

    int id() const override { return static_cast<int>(merge_); }
    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const StateChange*>(other);
        if (next == nullptr || (merge_ == Document::Merge::Nudge && next->selection_ != selection_)) {
            return false;
        }
        after_ = next->after_;
        return true;
    }

private:
    Document* document_;
    DocumentState before_;
    DocumentState after_;
    RowSet selection_;
    Document::Merge merge_;
};

Document::Document(QObject* parent) : QObject(parent) {
    constexpr int kMillisecondsToWaitForResult = 50;
    redrawTimer_.setSingleShot(true);
    redrawTimer_.setInterval(kMillisecondsToWaitForResult);
    connect(&redrawTimer_, &QTimer::timeout, this, &Document::sceneChanged);
}

void Document::reset(DocumentState state) {
    undoStack_.clear();
    isNew_ = true;
    select({});
    showRecorded(std::move(state));
}

void Document::apply(const QString& description, DocumentState state, Merge merge) {
    if (state != committedState()) {
        undoStack_.push(new StateChange(*this, description, std::move(state), merge));
    } else {
        cancelGesture();
    }
}

void Document::commitGesture(const QString& description) {
    apply(description, state(), Merge::Never);
}

void Document::cancelGesture() {
    if (beforeGesture_) {
        showRecorded(*beforeGesture_);
    }
}

void Document::select(const RowSet& rows) {
    RowSet existing = rows.common(scene_.rows());
    if (existing != selection_) {
        selection_ = std::move(existing);
        emit selectionChanged();
    }
}

void Document::showRecorded(DocumentState state) {
    beforeGesture_.reset();
    show(std::move(state));
}

// The exact solver's regions answer any prediction, so moving a marker needs no new search.
bool Document::canKeepResult(const DocumentState& next) const {
    FitSettings settings = next.settings;
    if (scene_.analysis && !solver_.isBusy() && scene_.analysis->result.solver == Solver::Exact) {
        settings.options.predictAt = state().settings.options.predictAt;
    }
    const bool isTemporary = !isInGesture() && (resultIsProvisional_ || (solver_.isBusy() && solverIsLive_));
    return !isTemporary && next.source == state().source && next.edits == state().edits &&
           settings == state().settings;
}

void Document::show(DocumentState state) {
    if (canKeepResult(state)) {
        if (scene_.analysis && state.settings != scene_.state.settings) {
            auto analysis = std::make_shared<Analysis>(*scene_.analysis);
            predictAgain(analysis->result, state.settings.options.predictAt);
            scene_.analysis = std::move(analysis);
        }
        scene_.state = std::move(state);
        emit stateChanged();
        announceScene();
        return;
    }
    // The same file, reloaded, keeps its view.
    const Source& old = *scene_.state.source;
    const bool hasNewData =
        state.source != scene_.state.source && (std::exchange(isNew_, false) || state.source->roles != old.roles);
    const std::shared_ptr<const Analysis> previous = scene_.analysis;
    scene_ = Scene(std::move(state));
    if (isInGesture() && !scene_.used.isEmpty()) {
        scene_.analysis = previous;
        resultIsProvisional_ = true;
        // A short search is left to finish: starting over at every move of the mouse would show nothing at all.
        solverIsBehind_ = solver_.isBusy() && solverIsLive_;
        if (!solverIsBehind_) {
            startSolver();
        }
    } else {
        solve();
    }
    if (!redrawTimer_.isActive()) {
        redrawTimer_.start();
    }
    if (hasNewData) {
        emit dataReplaced();
    }
    emit stateChanged();
    select(selection_);
}

void Document::solve() {
    scene_.analysis.reset();
    resultIsProvisional_ = false;
    redrawTimer_.start();
    scene_.used.isEmpty() ? solver_.abandon() : startSolver();
}

void Document::startSolver() {
    constexpr double kSecondsWhileDragging = 0.2;
    solverIsBehind_ = false;
    solverIsLive_ = isInGesture();
    FitSettings settings = state().settings;
    if (solverIsLive_) {
        settings.options.timeLimit = std::min(settings.options.timeLimit, kSecondsWhileDragging);
    }
    solver_.start([this, measurements = scene_.measurements, settings, isLive = solverIsLive_](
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
        auto analysis = std::make_shared<const Analysis>(measurements, settings, stop, report);
        return [this, isLive, analysis = std::move(analysis)] {
            receive(analysis, isLive && !analysis->result.converged);
        };
    });
}

void Document::receive(std::shared_ptr<const Analysis> analysis, bool isProvisional) {
    scene_.analysis = std::move(analysis);
    resultIsProvisional_ = isProvisional || solverIsBehind_;
    if (solverIsBehind_) {
        startSolver();
    }
    announceScene();
}

void Document::announceScene() {
    redrawTimer_.stop();
    emit sceneChanged();
}

} // namespace hullfit
