#include "ui/panels/job_indicator.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace hullfit {

JobIndicator::JobIndicator(BackgroundJob& job, QString text, QWidget* parent)
    : QWidget(parent), defaultText_(std::move(text)), text_(new QLabel), bar_(new QProgressBar) {
    constexpr int kMillisecondsUnseen = 200;
    auto* cancel = new QToolButton;
    cancel->setText(tr("Cancel"));
    cancel->setMaximumHeight(fontMetrics().height() + 4);
    bar_->setTextVisible(false);
    bar_->setFixedSize(140, fontMetrics().height() - 2);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(text_);
    layout->addWidget(bar_);
    layout->addWidget(cancel);
    hide();

    delay_.setSingleShot(true);
    delay_.setInterval(kMillisecondsUnseen);
    connect(&delay_, &QTimer::timeout, this, &QWidget::show);
    connect(cancel, &QToolButton::clicked, &job, &BackgroundJob::cancel);
    connect(&job, &BackgroundJob::busyChanged, this, [this](bool isBusy) {
        text_->setText(defaultText_);
        bar_->setRange(0, 0);
        isBusy ? delay_.start() : delay_.stop();
        hide();
    });
}

void JobIndicator::showProgress(const QString& text, double fraction) {
    constexpr int kSteps = 1000;
    text_->setText(text);
    bar_->setRange(0, fraction > 0 ? kSteps : 0);
    bar_->setValue(qRound(fraction * kSteps));
}

} // namespace hullfit
