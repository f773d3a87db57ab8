// The error allowed in a total and in each of its readings, against the value.
#include "ui/plots/chart.h"

namespace hullfit {

Chart chartOf(const TotalOutcome& outcome, const Theme& theme) {
    const auto graphOf = [](const Accuracy& accuracy) -> Graph {
        return [absolute = accuracy.absolute.toDouble(), relative = accuracy.relative.toDouble()](double value) {
            return absolute + relative * value;
        };
    };
    const Graph total = graphOf(outcome.question.total);
    const Graph each = graphOf(outcome.each);
    const Look eachLook = theme.set(SetKind::United);
    const Look totalLook{QPen(theme.ink(), 1.5, Qt::DashLine), {}};
    // Far enough for the relative part to overtake the absolute one.
    const double crossing = outcome.question.total.absolute.toDouble() / outcome.question.total.relative.toDouble();
    const double reach = std::isnormal(crossing) ? 2 * crossing : 100;
    return {.acrossLabel = ChartText::tr("Value of the total, or of one reading"),
            .upLabel = ChartText::tr("Error allowed"),
            .across = {0, reach},
            .up = {0, total(reach)},
            .legend = {{ChartText::tr("In the total"), totalLook, LegendEntry::Sample::Line},
                       {ChartText::tr("In each instrument"), eachLook}},
            .paint = [=](const Canvas& canvas) {
                canvas.band({0, kInfinity}, [&each](double value) { return Interval{0, each(value)}; }, eachLook);
                canvas.graph({0, kInfinity}, total, totalLook.pen);
            }};
}

} // namespace hullfit
