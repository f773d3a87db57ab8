#include "ui/tools/outcome_panel.h"

#include "ui/labels.h"
#include "ui/panels/findings_view.h"
#include "ui/plots/tool_plot.h"
#include "ui/screen_fit.h"
#include "ui/tools/typing.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

namespace hullfit {
namespace {

constexpr qsizetype kLongestToolLabel = 40;

void embolden(QLabel& label, double enlargement) {
    QFont font = label.font();
    font.setBold(true);
    if (font.pointSizeF() > 0) {
        font.setPointSizeF(font.pointSizeF() * enlargement);
    }
    label.setFont(font);
}

} // namespace

OutcomePanel::OutcomePanel(Tool tool, QWidget* parent)
    : QStackedWidget(parent), status_(makePlainLabel()), examples_(new QWidget), headline_(makePlainLabel()),
      again_(new QPushButton(tr("Run again"))), plot_(new ToolPlot),
      findings_(new FindingsView(kLongestToolLabel)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    addWidget(scrolling(makeIntroduction(tool)));
    addWidget(makeAnswer(tool));
}

QWidget* OutcomePanel::makeIntroduction(Tool tool) {
    QLabel* title = makePlainLabel(ToolWording::title(tool));
    embolden(*title, 1.4);
    status_->setObjectName(QStringLiteral("toolStatus"));
    auto* offers = new QVBoxLayout(examples_);
    offers->setContentsMargins({});
    offers->addWidget(
        makePlainLabel(tr("Fill in the left side, and the result follows as you type. Or try an example:")));
    for (const Example& example : examples()) {
        if (example.tool == tool) {
            auto* button = new QPushButton(lineIcon("examples"), asMenuText(example.title));
            button->setObjectName(QStringLiteral("try-") + example.name);
            connect(button, &QPushButton::clicked, this, [this, example] { emit exampleChosen(example); });
            offers->addWidget(button, 0, Qt::AlignLeft);
        }
    }
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(24, 36, 24, 12);
    layout->setSpacing(14);
    layout->addWidget(title);
    layout->addWidget(makePlainLabel(ToolWording::purpose(tool)));
    layout->addWidget(status_);
    layout->addWidget(examples_);
    layout->addStretch();
    return page;
}

QWidget* OutcomePanel::makeAnswer(Tool tool) {
    headline_->setObjectName(QStringLiteral("toolHeadline"));
    headline_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // The picture must not jump when the sentence grows.
    headline_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
    embolden(*headline_, 1);
    again_->setObjectName(QStringLiteral("runAgain"));
    again_->setToolTip(
        asToolTip(tr("The run was cancelled. Its bounds hold, but may be wider than they need be.")));
    connect(again_, &QPushButton::clicked, this, &OutcomePanel::rerunRequested);
    plot_->setAccessibleName(tr("Picture of the result"));
    findings_->setAccessibleName(tr("Findings"));

    auto* banner = new QHBoxLayout;
    banner->setContentsMargins(10, 6, 10, 0);
    banner->addWidget(headline_, 1);
    banner->addWidget(again_);
    auto* parts = new QSplitter(Qt::Vertical);
    parts->setChildrenCollapsible(false);
    parts->addWidget(plot_);
    parts->addWidget(findings_);
    parts->setSizes(tool == Tool::Budget || tool == Tool::Acceptance ? QList{5500, 4500} : QList{7000, 3000});
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(banner);
    layout->addWidget(parts, 1);
    return page;
}

void OutcomePanel::showAnswer(const ToolAnswer& answer) {
    headline_->setText(answer.headline);
    again_->setVisible(answer.wasStopped);
    plot_->setOutcome(answer.outcome);
    // What is guaranteed has the united set's colour, as in the picture.
    std::vector<FindingGroup> groups = answer.findings;
    for (FindingGroup& group : groups) {
        group.set = group.isQuoted && !group.isStatistical ? SetKind::United : group.set;
    }
    findings_->showGroups(std::move(groups));
    setCurrentIndex(1);
}

void OutcomePanel::showIntroduction(const QString& status, bool isError) {
    showEntryMessage(*status_, status, !isError);
    examples_->setVisible(status.isEmpty());
    setCurrentIndex(0);
    headline_->clear();
    plot_->setOutcome(nullptr);
    findings_->showGroups({});
}

} // namespace hullfit
