// Adds a peak to the model where the user clicks.
#pragma once

#include "ui/plots/plot_tool.h"

namespace hullfit {

class PeakTool final : public PlotTool {
    Q_OBJECT

public:
    PeakTool(Document& document, DataPlot& plot);

    void addPeakAt(QPointF position);

private:
    bool press(const QMouseEvent& event) override;
    bool release(const QMouseEvent& event) override;
};

} // namespace hullfit
