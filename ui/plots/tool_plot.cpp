#include "ui/plots/tool_plot.h"

#include "ui/plots/tickers.h"

namespace hullfit {

ToolPlot::ToolPlot(QWidget* parent) : Plot(parent) {
    addLayer(axisRect(), Depth::Main, [this](const Canvas& canvas) { paintChart(canvas); });
}

void ToolPlot::setOutcome(std::shared_ptr<const ToolOutcome> outcome) {
    chart_ = {};
    outcome_ = std::move(outcome);
    frame();
}

void ToolPlot::arrange() {
    chart_ =
        outcome_ ? std::visit([this](const auto& shown) { return chartOf(shown, theme()); }, *outcome_) : Chart();
    setAxisTitle(*xAxis, chart_.acrossLabel);
    setAxisTitle(*yAxis, chart_.upLabel);
    setAxisScale(*xAxis, chart_.isLogAcross);
    setAxisScale(*yAxis, false);
    if (!chart_.lanes.empty()) {
        const auto names = QSharedPointer<QCPAxisTickerText>::create();
        names->setTicks(QMap<double, QString>(chart_.lanes));
        yAxis->setTicker(names);
    }
    xAxis->setTickLabels(outcome_ != nullptr);
    yAxis->setTickLabels(outcome_ != nullptr);
    yAxis->grid()->setVisible(chart_.lanes.empty());
    axisRect()->setRangeDrag(chart_.lanes.empty() ? Qt::Horizontal | Qt::Vertical : Qt::Horizontal);
    setLegendEntries(chart_.legend);
}

void ToolPlot::fitAxes() {
    constexpr double kMargin = 0.05;
    showRange(*xAxis, chart_.across, kMargin, kMargin);
    showRange(*yAxis, chart_.up, kMargin, kMargin);
}

QString ToolPlot::describePoint(const QCPAxisRect& /*axes*/, const QString& x, const QString& y) const {
    return !outcome_ ? QString() : (chart_.lanes.empty() ? QStringLiteral("%1, %2").arg(x, y) : x);
}

void ToolPlot::paintChart(const Canvas& canvas) const {
    if (chart_.paint) {
        chart_.paint(canvas);
    }
}

// Here, since the room is known only now, on the screen and on paper alike.
bool ToolPlot::adjustLayout() {
    const QCPRange before = yAxis->range();
    if (chart_.hasEqualScales) {
        equaliseScales();
    }
    return std::abs(yAxis->range().size() - before.size()) > 1e-6 * before.size();
}

void ToolPlot::equaliseScales() {
    const Framing before = framing();
    if (before == Framing::Follow) {
        fitAxes();
    }
    const double width = std::max(axisRect()->width(), 1);
    const double height = std::max(axisRect()->height(), 1);
    const double perPixel = before == Framing::Follow
                                ? std::max(xAxis->range().size() / width, yAxis->range().size() / height)
                                : xAxis->range().size() / width;
    xAxis->setRange(xAxis->range().center(), perPixel * width, Qt::AlignCenter);
    yAxis->setRange(yAxis->range().center(), perPixel * height, Qt::AlignCenter);
    setFraming(before);
}

void ToolPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    frame();
}

} // namespace hullfit
