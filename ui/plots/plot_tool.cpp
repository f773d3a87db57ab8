#include "ui/plots/plot_tool.h"

#include "ui/plots/data_plot.h"

namespace hullfit {

PlotTool::PlotTool(Document& document, DataPlot& plot, QString hint)
    : QObject(&plot), document_(&document), plot_(&plot), action_(new QAction(this)), hint_(std::move(hint)) {
    action_->setCheckable(true);
    plot.installEventFilter(this);
    connect(action_, &QAction::toggled, this, [this](bool isOn) {
        for (const PlotTool* other : isOn ? plot_->findChildren<PlotTool*>() : QList<PlotTool*>()) {
            other->action_->setChecked(other == this);
        }
        isOn ? plot_->setCursor(Qt::CrossCursor) : plot_->unsetCursor();
        isOn ? plot_->setFocus() : void();
        emit hinted(isOn ? hint_ : QString());
    });
    const auto offer = [this] {
        action_->setEnabled(document_->scene().against() == 0 && document_->scene().measurements.size() > 1);
        action_->setChecked(action_->isChecked() && action_->isEnabled());
    };
    connect(document_, &Document::studyChanged, this, offer);
    connect(document_, &Document::dataReplaced, this, [this] { action_->setChecked(false); });
    offer();
}

bool PlotTool::isInAxes(QPointF position) const {
    return plot_->dataAxes()->rect().contains(position.toPoint()) ||
           (plot_->residualAxes()->visible() && plot_->residualAxes()->rect().contains(position.toPoint()));
}

bool PlotTool::eventFilter(QObject* /*watched*/, QEvent* event) {
    try {
        return handle(*event);
    } catch (const InputError& error) {
        cancel();
        action_->setChecked(false);
        emit refused(error.message());
        return true;
    }
}

bool PlotTool::handle(QEvent& event) {
    if (const auto* key = dynamic_cast<const QKeyEvent*>(&event);
        key != nullptr && event.type() == QEvent::KeyPress && key->key() == Qt::Key_Escape) {
        const bool wasBusy = cancel() || action_->isChecked();
        action_->setChecked(false);
        return wasBusy;
    }
    const auto* mouse = dynamic_cast<const QMouseEvent*>(&event);
    if (mouse == nullptr || !action_->isEnabled()) {
        return false;
    }
    const bool isLeft = mouse->button() == Qt::LeftButton;
    switch (event.type()) {
    case QEvent::MouseButtonPress:
        return isLeft ? press(*mouse) : cancel();
    case QEvent::MouseButtonRelease:
        return isLeft && release(*mouse);
    case QEvent::MouseButtonDblClick:
        return isLeft && doubleClick(*mouse);
    default:
        return move(*mouse) || (action_->isChecked() && mouse->buttons() == Qt::NoButton);
    }
}

} // namespace hullfit
