#include "ui/document/document.h"

#include "core/fit/solve.h"
#include "core/problem/curve.h"
#include "ui/document/progress_relay.h"

namespace hullfit {
namespace {

// The pictures of a coarse answer cover the sets of the full one, and stand in until it has its own.
void lendPictures(Analysis coarse, Analysis& full) {
    const std::vector<SolutionSet*> lenders = coarse.sets();
    const std::vector<SolutionSet*> borrowers = full.sets();
    for (std::size_t i = 0; i < std::min(lenders.size(), borrowers.size()); ++i) {
        if (lenders[i] != nullptr && borrowers[i] != nullptr && !borrowers[i]->isEmpty()) {
            borrowers[i]->picture = lenders[i]->picture;
        }
    }
}

std::shared_ptr<Analysis> analysisOf(const Measurements& measurements, const FitSettings& settings, Result solved) {
    auto analysis = std::make_shared<Analysis>(measurements, settings, std::move(solved));
    // Here, so that the window's thread need not work it out.
    if (const Result& result = analysis->result;
        result.reference && !Curve(result.model(), *result.reference).line()) {
        analysis->fitted();
    }
    return analysis;
}

} // namespace

// States share their tables, so keeping both costs next to nothing.
class StateChange final : public QUndoCommand {
public:
    StateChange(Document& document, const QString& description, Study after, Document::Merge merge)
        : QUndoCommand(description), document_(&document), before_(document.committedStudy()),
          after_(std::move(after)), selection_(document.selection()), merge_(merge),
          typingRun_(document.typingRun_) {}

    void undo() override {
        document_->endTyping();
        document_->showRecorded(before_);
    }
    void redo() override { document_->showRecorded(after_); }

    int id() const override { return static_cast<int>(merge_); }
    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const StateChange*>(other);
        if (next == nullptr || (merge_ == Document::Merge::Nudge && next->selection_ != selection_)) {
            return false;
        }
        if (merge_ == Document::Merge::Typing && (next->typingRun_ != typingRun_ || next->text() != text())) {
            return false;
        }
        after_ = next->after_;
        setObsolete(merge_ == Document::Merge::Typing && after_ == before_);
        return true;
    }

private:
    Document* document_;
    Study before_;
    Study after_;
    RowSet selection_;
    Document::Merge merge_;
    quint64 typingRun_;
};

Document::Document(QObject* parent) : QObject(parent) {
    constexpr int kMillisecondsToWaitForResult = 50;
    redrawTimer_.setSingleShot(true);
    redrawTimer_.setInterval(kMillisecondsToWaitForResult);
    connect(&redrawTimer_, &QTimer::timeout, this, &Document::sceneChanged);
    connect(&reader_, &BackgroundJob::failed, this, [this] { rereadings_.clear(); });
    connect(&pictures_, &PictureJob::progressed, this, &Document::progressed);
    connect(&pictures_, &PictureJob::viewChanged, this, &Document::updatePictures);
    connect(&pictures_, &PictureJob::drawn, this, [this](std::shared_ptr<const Analysis> analysis) {
        // Other questions may have been answered meanwhile.
        if (scene_.analysis && scene_.analysis->result.options != analysis->result.options) {
            auto current = std::make_shared<Analysis>(*scene_.analysis);
            lendPictures(*analysis, *current);
            analysis = std::move(current);
        }
        scene_.analysis = std::move(analysis);
        announceScene();
    });
}

void Document::reset(Study study) {
    undoStack_.clear();
    rereadings_.clear();
    reader_.abandon();
    isNew_ = true;
    select({});
    showRecorded(std::move(study));
}

void Document::apply(const QString& description, Study study, Merge merge) {
    if (study != committedStudy()) {
        undoStack_.push(new StateChange(*this, description, std::move(study), merge));
    } else {
        cancelGesture();
    }
}

void Document::reread(Rereading rereading) {
    // So many are read between two frames.
    constexpr Row kMostReadAtOnce = 5000;
    if (study().source->table->rows() > kMostReadAtOnce) {
        rereadings_.push_back(std::move(rereading));
        rereadings_.size() == 1 ? startRereading() : void();
        return;
    }
    try {
        change(rereading.description, rereading.change);
    } catch (const InputError& error) {
        rereading.done(&error);
        return;
    }
    rereading.asker.isNull() ? void() : rereading.done(nullptr);
}

void Document::startRereading() {
    reader_.start([this, before = committedStudy(), change = rereadings_.front().change](
                      const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        Study next = before;
        std::exception_ptr refusal;
        try {
            change(next);
            checkKnowledge(next.asRead(), next.settings);
        } catch (const InputError&) {
            refusal = std::current_exception();
        }
        return [this, before, next, refusal, stop] {
            // It must not undo what the user has done meanwhile.
            if (before != committedStudy() && !stop.stop_requested()) {
                startRereading();
                return;
            }
            const Rereading finished = std::move(rereadings_.front());
            rereadings_.pop_front();
            try {
                refusal ? std::rethrow_exception(refusal) : void();
                stop.stop_requested() ? void() : apply(finished.description, next, Merge::Never);
                finished.asker.isNull() ? void() : finished.done(nullptr);
            } catch (const InputError& error) {
                finished.asker.isNull() ? void() : finished.done(&error);
            }
            rereadings_.empty() ? void() : startRereading();
        };
    });
}

void Document::commitGesture(const QString& description) {
    apply(description, study(), Merge::Never);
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

void Document::showRecorded(Study study) {
    const bool wasInGesture = std::exchange(beforeGesture_, std::nullopt).has_value();
    const bool hasOtherTools = study.tools != scene_.study.tools;
    // The fit knows nothing of the tools, so it is neither solved nor drawn again for them.
    scene_.study.tools = study.tools;
    if (!hasOtherTools || wasInGesture || study != scene_.study) {
        show(std::move(study));
    }
    if (hasOtherTools) {
        emit toolsChanged();
    }
}

// The exact solver's regions of a line answer any prediction, so moving a marker needs no new search.
bool Document::canKeepResult(const Study& next) const {
    FitSettings settings = next.settings;
    settings.compared = study().settings.compared;
    if (scene_.analysis && !solver_.isBusy() && !answerer_.isBusy() &&
        scene_.analysis->result.solver == Solver::Exact && scene_.offers().regions &&
        scene_.analysis->result.isSolved() && !scene_.analysis->needsPictures()) {
        settings.options.predictAt = study().settings.options.predictAt;
    }
    const bool isTemporary = !isInGesture() && (resultIsProvisional_ || (solver_.isBusy() && solverIsLive_));
    return !isTemporary && next.source == study().source && next.edits == study().edits &&
           settings == study().settings;
}

// A search can take seconds. When a gesture ends, its coarse answer stays on show until the full one replaces it.
bool Document::canRefineResult(const Study& next) const {
    return !isInGesture() && scene_.analysis && (!scene_.offers().regions || scene_.analysis->needsPictures()) &&
           next.source == study().source && next.edits == study().edits && next.settings == study().settings;
}

bool Document::asksOtherQuestions(const Study& next) const {
    FitSettings settings = next.settings;
    settings.options = study().settings.options;
    settings.inversions = study().settings.inversions;
    const Result* result = scene_.result();
    return result != nullptr && result->isSolved() && !result->isCancelled && !solver_.isBusy() &&
           !resultIsProvisional_ && next.source == study().source && next.edits == study().edits &&
           settings == study().settings && differOnlyInQuestions(next.settings.options, settings.options);
}

// The sets stay on show, with the old answers, until the new ones are there.
void Document::startAnswerer() {
    answerer_.start([this, analysis = scene_.analysis, measurements = scene_.measurements,
                     settings = study().settings](const std::stop_token& stop,
                                                  const BackgroundJob::Post&) -> BackgroundJob::Task {
        std::optional<Result> result = answerAgain(analysis->result, optionsFor(measurements, settings), stop);
        if (!result) {
            return [this] { solve(); };
        }
        auto answered = std::make_shared<Analysis>(*analysis);
        answered->result = std::move(*result);
        return [this, answered] {
            lendPictures(*scene_.analysis, *answered);
            scene_.analysis = answered;
            announceScene();
        };
    });
}

void Document::show(Study study) {
    if (!canKeepResult(study) && asksOtherQuestions(study)) {
        study.settings.found = scene_.study.settings.found;
        scene_.study = std::move(study);
        startAnswerer();
        emit studyChanged();
        announceScene();
        return;
    }
    if (const bool keeps = canKeepResult(study); keeps || canRefineResult(study)) {
        if (study.settings.compared != scene_.study.settings.compared) {
            scene_.comparison.reset();
            comparer_.abandon();
        }
        if (scene_.analysis && study.settings.options != scene_.study.settings.options) {
            auto analysis = std::make_shared<Analysis>(*scene_.analysis);
            predictAgain(analysis->result, study.settings.options.predictAt);
            scene_.analysis = std::move(analysis);
        }
        study.settings.found = scene_.study.settings.found;
        scene_.study = std::move(study);
        if (!keeps && !solver_.isBusy()) {
            startSolver(false);
        }
        updatePictures();
        updateComparison();
        emit studyChanged();
        announceScene();
        return;
    }
    // The same file, reloaded or with other bounds, keeps its view.
    const Source& old = *scene_.study.source;
    const bool hasNewData = study.source != scene_.study.source &&
                            (std::exchange(isNew_, false) || study.source->roles.x.column != old.roles.x.column ||
                             study.source->roles.y.column != old.roles.y.column);
    const std::shared_ptr<const Analysis> previous = scene_.analysis;
    comparer_.abandon();
    answerer_.abandon();
    scene_ = Scene(std::move(study));
    if (isInGesture() && !scene_.used.isEmpty()) {
        scene_.analysis = previous;
        resultIsProvisional_ = true;
        // A short search is left to finish: starting over at every move of the mouse would show nothing at all.
        solverIsBehind_ = solver_.isBusy() && solverIsLive_;
        if (!solverIsBehind_) {
            startSolver(true);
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
    emit studyChanged();
    select(selection_);
}

void Document::solve() {
    answerer_.abandon();
    showsUnproved_ = false;
    scene_.analysis.reset();
    resultIsProvisional_ = false;
    redrawTimer_.start();
    pictures_.startAfresh();
    scene_.used.isEmpty() ? solver_.abandon() : startSolver(isInGesture());
}

void Document::startSolver(bool isLive) {
    constexpr double kSecondsWhileDragging = 0.2;
    solverIsBehind_ = false;
    solverIsLive_ = isLive;
    showsUnproved_ = false;
    pictures_.abandon();
    FitSettings settings = study().settings;
    if (isLive) {
        settings.options.timeLimit = std::min(settings.options.timeLimit, kSecondsWhileDragging);
        // The proof for a curve through noisy rows would not keep up with the mouse.
        settings.options.proof = scene_.hasNoise() && !scene_.model->isLinear ? Proof::Off : settings.options.proof;
    }
    // There is no time to look for limits anew.
    const Result* previous = scene_.result();
    const std::optional<Assumption> assumption =
        isLive && previous != nullptr && previous->problem.model == scene_.model ? previous->assumption
                                                                                 : std::nullopt;
    solver_.start([this, measurements = scene_.measurements, settings, isLive, assumption,
                   sketch = pictures_.sketchRequest(scene_.pair())](
                      const std::stop_token& stop, const BackgroundJob::Post& post) -> BackgroundJob::Task {
        const Problem problem = makeProblem(measurements, settings);
        const FitOptions options = optionsFor(measurements, settings);
        const ProgressCallback relay =
            relayProgress(post, [this](const Progress& progress) { emit progressed(progress); });
        const auto watch = [&](const Progress& progress) {
            if (progress.unproved && !isLive) {
                post([this, first = analysisOf(measurements, settings, *progress.unproved)] {
                    receiveUnproved(first);
                });
            }
            relay(progress);
        };
        Result solved = assumption ? solveLocally(problem, options, *assumption, stop)
                                   : hullfit::solve(problem, options, stop, watch);
        auto analysis = analysisOf(measurements, settings, std::move(solved));
        // Numbers and pictures that came one after the other would flicker.
        if (isLive && analysis->needsPictures()) {
            draw(analysis->result, sketch, stop);
        }
        return [this, isLive, analysis = std::move(analysis)] { receive(analysis, isLive); };
    });
}

void Document::receive(const std::shared_ptr<Analysis>& analysis, bool isLive) {
    if (std::exchange(showsUnproved_, false)) {
        pictures_.abandon();
    }
    if (!isLive && scene_.analysis) {
        lendPictures(*scene_.analysis, *analysis);
    }
    scene_.analysis = analysis;
    resultIsProvisional_ =
        (isLive && (!analysis->result.converged || analysis->result.assumption)) || solverIsBehind_;
    if (solverIsBehind_ || (resultIsProvisional_ && !isInGesture())) {
        startSolver(solverIsBehind_);
    }
    updatePictures();
    updateComparison();
    announceScene();
}

void Document::receiveUnproved(const std::shared_ptr<Analysis>& analysis) {
    if (scene_.analysis) {
        lendPictures(*scene_.analysis, *analysis);
    }
    scene_.analysis = analysis;
    resultIsProvisional_ = false;
    showsUnproved_ = true;
    updatePictures();
    announceScene();
}

void Document::updateComparison() {
    if (study().settings.compared.empty() || scene_.comparison || !scene_.analysis || isInGesture() ||
        solver_.isBusy() || comparer_.isBusy()) {
        return;
    }
    comparer_.start([this, study = study()](const std::stop_token& stop,
                                            const BackgroundJob::Post& post) -> BackgroundJob::Task {
        const ProgressCallback progress =
            relayProgress(post, [this](const Progress& done) { emit comparisonProgressed(done.fraction); });
        return [this, comparison = std::make_shared<const Comparison>(
                          compareModels(study, study.settings.options.timeLimit, stop, progress))] {
            scene_.comparison = comparison;
            announceScene();
        };
    });
}

void Document::updatePictures() {
    if (scene_.analysis && !isInGesture() && (!solver_.isBusy() || showsUnproved_)) {
        pictures_.complete(scene_.analysis, scene_.pair());
    }
}

void Document::announceScene() {
    redrawTimer_.stop();
    emit sceneChanged();
}

} // namespace hullfit
