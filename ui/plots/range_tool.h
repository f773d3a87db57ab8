// The range of x that is fitted: drag across the plot to choose it, and then drag its handles.
#pragma once

#include "ui/plots/canvas.h"
#include "ui/plots/plot_tool.h"

namespace hullfit {

class RangeTool final : public PlotTool {
    Q_OBJECT

public:
    RangeTool(Document& document, DataPlot& plot);

    QAction* clearAction() const { return clear_; }

private:
    struct Drag {
        std::optional<std::size_t> side; ///< Of a handle. Without one, a new range is being drawn.
        double from = 0;
        double to = 0;
    };

    bool press(const QMouseEvent& event) override;
    bool move(const QMouseEvent& event) override;
    bool release(const QMouseEvent& event) override;
    bool doubleClick(const QMouseEvent& event) override;
    bool cancel() override;

    std::optional<std::size_t> handleAt(QPointF position) const;
    DecimalRange rangeOf(const Drag& drag) const;
    void paint(const Canvas& canvas, bool hasGrips) const;

    QAction* clear_;
    std::optional<Drag> drag_;
    bool wasFollowing_ = false; ///< The axes, before the drag.
};

} // namespace hullfit
