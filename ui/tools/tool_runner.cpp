#include "ui/tools/tool_runner.h"

#include "core/output/number_style.h"
#include "core/study/tool_entries.h"
#include "core/text/formula_text.h"
#include "core/text/math_text.h"
#include "ui/document/progress_relay.h"

namespace hullfit {
namespace {

ToolAnswer answerOfTool(Tool tool, const Scene& scene, const RunControl& control) {
    ToolAnswer answer;
    try {
        answer.outcome = std::make_shared<const ToolOutcome>(runTool(tool, scene, control));
        answer.headline = mathAsPlainText(withPowersOfTen(ToolWording::headline(*answer.outcome)));
        answer.findings = ToolWording::typesetFindings(*answer.outcome);
        answer.wasStopped = control.isCancelled();
    } catch (const FormulaMistake& mistake) {
        answer.mistake = {mistake.cause.left(1).toUpper() + mistake.cause.mid(1) + u'.', QStringLiteral("formula"),
                          -1, mistake.position, mistake.length};
    } catch (const EntryMistake& mistake) {
        answer.mistake = {mistake.message(), mistake.field, mistake.row};
    }
    return answer;
}

} // namespace

ToolRunner::ToolRunner(Document& document, Tool tool, QObject* parent)
    : QObject(parent), document_(&document), tool_(tool) {
    // An answer that comes at once replaces the last with no blank frame. Old numbers must not stand for longer.
    constexpr int kMillisecondsOfOldAnswer = 200;
    staleTimer_.setSingleShot(true);
    staleTimer_.setInterval(kMillisecondsOfOldAnswer);
    connect(&staleTimer_, &QTimer::timeout, this, [this] { show({}); });
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& message) { show({.mistake = {message}}); });
    for (const auto signal : {&Document::toolsChanged, &Document::studyChanged, &Document::sceneChanged}) {
        connect(document_, signal, this, &ToolRunner::follow);
    }
}

void ToolRunner::setActive(bool isActive) {
    isActive_ = isActive;
    if (isActive && asked_ != currentQuestion()) {
        show({});
    } else if (!isActive && job_.isBusy()) {
        job_.abandon();
        asked_.reset();
    }
    follow();
}

void ToolRunner::runAgain() {
    asked_.reset();
    follow();
}

ToolRunner::Question ToolRunner::currentQuestion() const {
    const Scene& scene = document_->scene();
    Question question;
    copyEntries(tool_, scene.study.tools, question.entries);
    if (tool_ == Tool::Budget) {
        question.entries.budget = budgetWithConstants(scene.study);
    }
    if (dependsOnFit(tool_, question.entries)) {
        question.source = scene.study.source;
        question.edits = scene.study.edits;
        question.settings = scene.study.settings;
        question.titles = scene.study.titles;
        if (tool_ == Tool::Budget) {
            question.hasFit = scene.analysis ? !document_->isResultProvisional() : !document_->solver().isBusy();
            question.isFitCancelled = scene.analysis && scene.result()->isCancelled;
        }
    }
    return question;
}

void ToolRunner::follow() {
    if (!isActive_) {
        return;
    }
    Question question = currentQuestion();
    if (asked_ == question) {
        return;
    }
    asked_ = std::move(question);
    if (!asked_->entries.isUsed(tool_)) {
        job_.abandon();
        show({});
        return;
    }
    asked_->hasFit ? start() : job_.abandon();
    if (!staleTimer_.isActive()) {
        staleTimer_.start();
    }
}

void ToolRunner::start() {
    job_.start([this, tool = tool_, scene = document_->scene()](
                   const std::stop_token& stop, const BackgroundJob::Post& post) -> BackgroundJob::Task {
        const RunControl control(
            stop, scene.study.settings.options.timeLimit,
            relayProgress(post, [this](const Progress& progress) { emit progressed(progress.fraction); }));
        return [this, answer = answerOfTool(tool, scene, control)] { show(answer); };
    });
}

void ToolRunner::show(ToolAnswer answer) {
    staleTimer_.stop();
    answer_ = std::move(answer);
    emit answered();
}

} // namespace hullfit
