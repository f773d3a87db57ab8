#include "ui/plots/peak_tool.h"

#include "core/study/peaks.h"
#include "ui/labels.h"
#include "ui/plots/data_plot.h"

namespace hullfit {

PeakTool::PeakTool(Document& document, DataPlot& plot)
    : PlotTool(document, plot, tr("Click where the peak is. Escape cancels.")) {
    action()->setObjectName(QStringLiteral("addPeak"));
    action()->setText(tr("Add a pea&k"));
    action()->setIconText(tr("Peak"));
    action()->setIcon(lineIcon("peak"));
    action()->setToolTip(asToolTip(tr("Adds a peak to the model where you then click in the plot.")));
    const auto offer = [this] { action()->setVisible(this->document().study().model()->peaks.has_value()); };
    connect(&document, &Document::studyChanged, this, offer);
    offer();
}

bool PeakTool::press(const QMouseEvent& event) {
    return action()->isChecked() && isInAxes(event.position());
}

bool PeakTool::release(const QMouseEvent& event) {
    if (!press(event)) {
        return false;
    }
    action()->setChecked(false);
    addPeakAt(event.position());
    return true;
}

void PeakTool::addPeakAt(QPointF position) {
    try {
        document().change(tr("Add a peak"), [&](Study& study) {
            study = withPeakAt(study, AxisMap(*plot().xAxis).toValue(position.x()), document().scene().result());
        });
    } catch (const InputError& error) {
        emit refused(error.message());
    }
}

} // namespace hullfit
