// The acceptance threshold against the number of readings, with the limit and the largest reading.
#include "ui/plots/chart.h"

namespace hullfit {
namespace {

// At whole counts that are evenly spaced on a log axis.
QPolygonF thresholdCurve(const AcceptanceRule& rule, Interval counts) {
    constexpr int kSteps = 48;
    constexpr double kMostReadings = 1e19;
    QPolygonF curve;
    for (int step = 0; step <= kSteps; ++step) {
        const double count =
            std::min(std::round(counts.lo * std::pow(counts.hi / counts.lo, 1.0 * step / kSteps)), kMostReadings);
        if (curve.isEmpty() || count > curve.back().x()) {
            if (const std::optional<Interval> threshold = thresholdFor(rule, static_cast<std::uint64_t>(count))) {
                curve << QPointF(count, threshold->lo);
            }
        }
    }
    return curve;
}

} // namespace

Chart chartOf(const AcceptanceOutcome& outcome, const Theme& theme) {
    using Sample = LegendEntry::Sample;
    const AcceptanceQuestion& question = outcome.question;
    const auto fewest = static_cast<double>(fewestReadings(question.rule));
    const double limit = question.rule.limit.toDouble();
    const Look passing = theme.set(SetKind::United);
    const Look asked{passing.pen, passing.pen.color()};
    const Look limitLook{QPen(theme.bad(), 1.5, Qt::DashLine), {}};
    const bool isAccepted = outcome.isAccepted.value_or(false);
    const Look verdict{QPen(theme.ink(), 1.3), isAccepted ? theme.good() : theme.bad()};

    Chart chart{.acrossLabel = ChartText::tr("Number of readings, n"),
                .upLabel = ChartText::tr("Largest reading"),
                .across = {fewest, 20 * fewest},
                .up = {question.rule.mean.toDouble(), limit},
                .isLogAcross = true};
    chart.legend = {{ChartText::tr("Accepted: under t(n)"), passing},
                    {ChartText::tr("Limit"), limitLook, Sample::Line}};
    QPolygonF marks;
    for (std::size_t i = 0; i < question.counts.size(); ++i) {
        if (const std::optional<Interval>& threshold = outcome.thresholds[i]) {
            marks << QPointF(static_cast<double>(question.counts[i]), threshold->lo);
            chart.across = hull(chart.across, Interval::point(marks.back().x()));
        }
    }
    if (!marks.isEmpty()) {
        chart.legend.push_back({ChartText::tr("Counts asked for"), asked, Sample::Dot});
    }
    std::optional<QPointF> largest;
    if (question.readings > 0) {
        largest = QPointF(static_cast<double>(question.readings), question.largest.toDouble());
        chart.across = hull(chart.across, Interval::point(largest->x()));
        chart.up = withFiniteEnds(chart.up, Interval::point(largest->y()));
        chart.legend.push_back(
            {isAccepted ? ChartText::tr("Your largest: accepted") : ChartText::tr("Your largest: not accepted"),
             verdict, Sample::Dot});
    }
    chart.across.hi *= 1.5;
    const QPolygonF curve =
        thresholdCurve(question.rule, {fewest, chart.across.hi * std::pow(chart.across.hi, 0.3)});
    for (const QPointF point : curve + marks) {
        chart.up = point.x() <= chart.across.hi ? withFiniteEnds(chart.up, Interval::point(point.y())) : chart.up;
    }

    chart.paint = [=](const Canvas& canvas) {
        QPolygonF line;
        for (const QPointF point : curve) {
            line << canvas.toPixel(point.x(), point.y());
        }
        if (!line.isEmpty()) {
            const double floor = canvas.y().toPixel(-kInfinity);
            canvas.fill(QPolygonF(line) << QPointF(line.back().x(), floor) << QPointF(line.front().x(), floor),
                        passing.brush);
            canvas.stroke(line, passing.pen);
        }
        canvas.graph(Interval::whole(), [limit](double) { return limit; }, limitLook.pen);
        for (const QPointF mark : marks) {
            canvas.marker(canvas.toPixel(mark.x(), mark.y()), asked, 3.5);
        }
        if (largest) {
            canvas.marker(canvas.toPixel(largest->x(), largest->y()), verdict, 5.5);
        }
    };
    return chart;
}

} // namespace hullfit
