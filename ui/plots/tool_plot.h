// The picture of any tool's outcome.
#pragma once

#include "ui/plots/chart.h"

namespace hullfit {

class ToolPlot : public Plot {
    Q_OBJECT

public:
    explicit ToolPlot(QWidget* parent = nullptr);

    /// Null clears the plot.
    void setOutcome(std::shared_ptr<const ToolOutcome> outcome);

protected:
    void arrange() override;
    void fitAxes() override;
    QString describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const override;
    /// Bars and maps fill every corner.
    BoxPlace legendPlace() const override { return {BoxPlace::Kind::Above}; }
    std::vector<PlotNote> notes() const override { return {{chart_.notice, {}, legendPlace()}}; }
    bool adjustLayout() override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void paintChart(const Canvas& canvas) const;
    void equaliseScales();

    std::shared_ptr<const ToolOutcome> outcome_;
    Chart chart_;
};

} // namespace hullfit
