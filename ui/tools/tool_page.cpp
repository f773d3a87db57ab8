#include "ui/tools/tool_page.h"

#include "ui/tools/tool_form.h"

#include <QEvent>

namespace hullfit {

ToolPage::ToolPage(Document& document, Tool tool, QWidget* parent)
    : QSplitter(parent), document_(&document), tool_(tool), form_(new ToolForm(document, tool)),
      outcome_(new OutcomePanel(tool)), runner_(new ToolRunner(document, tool, this)) {
    setChildrenCollapsible(false);
    addWidget(form_);
    addWidget(outcome_);
    setSizes(tool == Tool::Budget ? QList{4900, 5100} : QList{3500, 6500});
    setFocusProxy(form_);
    connect(runner_, &ToolRunner::answered, this, &ToolPage::refresh);
    connect(outcome_, &OutcomePanel::rerunRequested, runner_, &ToolRunner::runAgain);
}

void ToolPage::refresh() {
    const ToolAnswer& answer = runner_->answer();
    const bool isMarked = form_->mark(answer.mistake);
    if (answer.outcome) {
        outcome_->showAnswer(answer);
    } else if (!document_->study().tools.isUsed(tool_)) {
        outcome_->showIntroduction();
    } else if (isMarked) {
        outcome_->showIntroduction(tr("The result will appear here once this is in order:") + u'\n' +
                                   answer.mistake.message);
    } else if (!answer.mistake.message.isEmpty()) {
        outcome_->showIntroduction(answer.mistake.message, true);
    } else {
        outcome_->showIntroduction(runner_->isWaitingForFit() ? tr("Waiting for the fit…") : tr("Working…"));
    }
}

void ToolPage::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
    runner_->setActive(true);
}

// A window that is merely minimised works on.
void ToolPage::hideEvent(QHideEvent* event) {
    QSplitter::hideEvent(event);
    runner_->setActive(event->spontaneous());
}

void ToolPage::changeEvent(QEvent* event) {
    QSplitter::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && count() > 0) {
        refresh();
    }
}

} // namespace hullfit
