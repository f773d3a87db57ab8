// Keeps one tool's outcome up to date with the document, on a worker.
#pragma once

#include "core/output/tool_wording.h"
#include "ui/document/document.h"

namespace hullfit {

/// Why a tool has no outcome, and where to mark it.
struct ToolMistake {
    QString message; ///< Empty if there is no mistake.
    QString field;   ///< As in `EntryMistake`.
    qsizetype row = -1;
    qsizetype position = -1; ///< With `length`, the stretch of a formula.
    qsizetype length = 0;
};

/// What there is to show of a tool. It is blank while nothing is entered, and while the answer is awaited.
struct ToolAnswer {
    std::shared_ptr<const ToolOutcome> outcome;
    QString headline;
    std::vector<FindingGroup> findings;
    bool wasStopped = false;
    ToolMistake mistake;
};

class ToolRunner : public QObject {
    Q_OBJECT

public:
    ToolRunner(Document& document, Tool tool, QObject* parent);

    const ToolAnswer& answer() const { return answer_; }
    BackgroundJob& job() { return job_; }
    bool isWaitingForFit() const { return asked_ && !asked_->hasFit; }
    /// The answer belongs to the document as it now is.
    bool isSettled() const { return asked_ && asked_->hasFit && !job_.isBusy(); }

    /// Nothing is worked out for a tool that is not in view.
    void setActive(bool isActive);
    void runAgain();

signals:
    void answered();
    void progressed(double fraction);

private:
    /// All that the outcome depends on.
    struct Question {
        ToolSettings entries;
        std::shared_ptr<const Source> source;
        std::shared_ptr<const Edits> edits;
        FitSettings settings;
        Titles titles;
        bool hasFit = true; ///< Or needs none.
        bool isFitCancelled = false;

        bool operator==(const Question&) const = default;
    };

    Question currentQuestion() const;
    void follow();
    void start();
    void show(ToolAnswer answer);

    Document* document_;
    Tool tool_;
    bool isActive_ = false;
    std::optional<Question> asked_;
    ToolAnswer answer_;
    QTimer staleTimer_;
    BackgroundJob job_;
};

} // namespace hullfit
