// The open document: its state, its undo stack, and the result that belongs to that state.
#pragma once

#include "ui/document/background_job.h"
#include "ui/document/scene.h"

#include <QTimer>
#include <QUndoStack>

namespace hullfit {

class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    const Scene& scene() const { return scene_; }
    const DocumentState& state() const { return scene_.state; }
    QUndoStack& undoStack() { return undoStack_; }
    BackgroundJob& solver() { return solver_; }
    const BackgroundJob& solver() const { return solver_; }

    /// Nothing is being solved, and the views have been told of the latest change.
    bool isSettled() const { return !solver_.isBusy() && !redrawTimer_.isActive(); }

    /// Starts afresh, with no history.
    void reset(DocumentState state);
    /// The only way for a view to change the document: one undo step, unless nothing changes.
    void apply(const QString& description, DocumentState state);
    /// Applies what `change` does to a copy of the state.
    template <typename Change>
    void change(const QString& description, Change change) {
        DocumentState next = state();
        change(next);
        apply(description, std::move(next));
    }
    /// Solves again, after a run was cancelled.
    void solve();

signals:
    /// Other data have been loaded, so views should frame them anew. Comes before `stateChanged`.
    void dataReplaced();
    /// At once, after every change. A result that no longer applies is gone by then.
    void stateChanged();
    /// Time to redraw: when the result arrives, or sooner if it is slow to. Quick solves thus show no blank frame.
    void sceneChanged();
    void progressed(const hullfit::Progress& progress);

private:
    friend class StateChange;

    void show(DocumentState state);
    void announceScene();

    Scene scene_;
    QUndoStack undoStack_;
    QTimer redrawTimer_;
    BackgroundJob solver_;
};

} // namespace hullfit
