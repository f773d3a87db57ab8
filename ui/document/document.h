// The open document: its state, its undo stack, the selection, and the result that belongs to that state.
#pragma once

#include "core/study/knowledge.h"
#include "core/text/input_error.h"
#include "ui/document/picture_job.h"

#include <QPointer>
#include <QTimer>
#include <QUndoStack>

#include <deque>

namespace hullfit {

class Document : public QObject {
    Q_OBJECT

public:
    /// Steps of one kind that follow each other, such as nudges, are undone together. Typing merges while the
    /// description stays the same, until `endTyping`.
    enum class Merge : std::int8_t { Never = -1, Nudge, Slider, Follow, Typing };

    /// A change that may read the columns again.
    struct Rereading {
        QString description;
        std::function<void(Study&)> change; ///< It may run on a worker, and throws `InputError`.
        QPointer<QObject> asker;
        std::function<void(const InputError*)> done; ///< Gets the refusal or null, if the asker is still there.
    };

    explicit Document(QObject* parent = nullptr);

    const Scene& scene() const { return scene_; }
    const Study& study() const { return scene_.study; }
    /// The state without the gesture in progress, if there is one.
    const Study& committedStudy() const { return beforeGesture_ ? *beforeGesture_ : scene_.study; }
    QUndoStack& undoStack() { return undoStack_; }
    BackgroundJob& solver() { return solver_; }
    BackgroundJob& reader() { return reader_; }
    BackgroundJob& comparer() { return comparer_; }
    BackgroundJob& answerer() { return answerer_; }
    PictureJob& pictures() { return pictures_; }
    /// Nothing is being solved or drawn, and the views have been told of the latest change.
    bool isSettled() const {
        return rereadings_.empty() && !comparer_.isBusy() && !answerer_.isBusy() && !solver_.isBusy() &&
               !pictures_.isPending() && !redrawTimer_.isActive();
    }
    /// The result comes from a gesture or awaits its proof, and a full one is to follow.
    bool isResultProvisional() const { return resultIsProvisional_ || isAwaitingProof(); }
    /// The result is that of a local search, and the solver is still proving it.
    bool isAwaitingProof() const { return showsUnproved_ && solver_.isBusy(); }

    /// Starts afresh, with no history.
    void reset(Study study);
    /// The only way for a view to change the document: what `change` does to a copy of the state becomes one undo
    /// step, unless that is nothing. If `change` throws, the document stays as it was.
    template <typename Change>
    void change(const QString& description, const Change& change, Merge merge = Merge::Never) {
        Study next = committedStudy();
        change(next);
        checkKnowledge(next.asRead(), next.settings);
        apply(description, std::move(next), merge);
    }
    /// Like `change`. For a long table it is done on a worker, after any others that wait.
    void reread(Rereading rereading);
    void endTyping() { ++typingRun_; }
    /// Solves again, after a run was cancelled.
    void solve();

    /// A gesture, such as a drag, shows states without recording them, and ends as one undo step or none. Its
    /// results come from short searches and follow as fast as they are found. Any other change cancels it.
    void beginGesture() { beforeGesture_ = committedStudy(); }
    /// Shows what `change` does to the state that the gesture began with.
    template <typename Change>
    void preview(const Change& change) {
        if (isInGesture()) {
            Study next = committedStudy();
            change(next);
            show(std::move(next));
        }
    }
    void commitGesture(const QString& description);
    void cancelGesture();
    bool isInGesture() const { return beforeGesture_.has_value(); }

    const RowSet& selection() const { return selection_; }
    void select(const RowSet& rows);

signals:
    /// Other data have been loaded, so views should frame them anew. Comes before `studyChanged`.
    void dataReplaced();
    /// At once, after every change but one of the tools alone. Outside a gesture, a result that no longer applies
    /// is gone by then.
    void studyChanged();
    /// At once, when the tools' entries have changed.
    void toolsChanged();
    /// Time to redraw: when the result arrives, or sooner if it is slow to. Quick solves thus show no blank frame.
    void sceneChanged();
    void selectionChanged();
    void progressed(const hullfit::Progress& progress);
    void comparisonProgressed(double fraction);

private:
    friend class StateChange;

    void apply(const QString& description, Study study, Merge merge);
    void startRereading();
    void showRecorded(Study study);
    void show(Study study);
    bool canKeepResult(const Study& next) const;
    bool canRefineResult(const Study& next) const;
    bool asksOtherQuestions(const Study& next) const;
    void startAnswerer();
    void startSolver(bool isLive);
    void receive(const std::shared_ptr<Analysis>& analysis, bool isLive);
    void receiveUnproved(const std::shared_ptr<Analysis>& analysis);
    void updatePictures();
    void updateComparison();
    void announceScene();

    Scene scene_;
    std::optional<Study> beforeGesture_;
    RowSet selection_;
    QUndoStack undoStack_;
    QTimer redrawTimer_;
    bool resultIsProvisional_ = false; ///< From a gesture: it lags behind the state, or its search was cut short.
    bool solverIsBehind_ = false;      ///< The gesture has moved on since the solver was started.
    bool isNew_ = false;               ///< The next state comes from `reset`.
    bool solverIsLive_ = false;
    bool showsUnproved_ = false; ///< Of the solver's latest run.
    quint64 typingRun_ = 0;
    std::deque<Rereading> rereadings_; ///< The first is under way.
    BackgroundJob reader_;
    BackgroundJob comparer_;
    BackgroundJob answerer_;
    PictureJob pictures_;
    BackgroundJob solver_;
};

} // namespace hullfit
