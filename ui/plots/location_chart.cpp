// A map of the sensors, each the larger the stronger its signal, with the region that holds the source.
#include "ui/plots/chart.h"

namespace hullfit {
namespace {

struct SensorMark {
    QPointF place;
    double signal = 0;
    double strength = 1; ///< From 0 for the weakest to 1 for the strongest.
    bool isDecisive = false;
};

std::vector<SensorMark> marksOf(const LocationOutcome& outcome) {
    std::vector<SensorMark> marks;
    std::vector<double> sorted;
    for (const Sensor& sensor : outcome.sensors) {
        const Interval ends =
            withFiniteEnds(Interval::empty(), {sensor.signal.lo.toDouble(), sensor.signal.hi.toDouble()});
        marks.push_back({{sensor.x.toDouble(), sensor.y.toDouble()}, ends.isEmpty() ? 0 : ends.middle()});
        sorted.push_back(marks.back().signal);
    }
    // By rank, since only the order counts, and signals may span decades.
    std::ranges::sort(sorted);
    for (SensorMark& mark : marks) {
        const auto weaker = std::ranges::lower_bound(sorted, mark.signal) - sorted.begin();
        mark.strength = static_cast<double>(weaker) / std::max(static_cast<double>(sorted.size()) - 1, 1.0);
    }
    for (const auto& [stronger, weaker] : outcome.location.decisive) {
        marks[stronger].isDecisive = marks[weaker].isDecisive = true;
    }
    return marks;
}

// A far corner would shrink the sensors to a dot, so only the near ones are framed, and always the nearest.
void frameMap(Chart& chart, const std::vector<SensorMark>& marks, const Location& location) {
    const auto include = [&chart](double x, double y) {
        chart.across = withFiniteEnds(chart.across, Interval::point(x));
        chart.up = withFiniteEnds(chart.up, Interval::point(y));
    };
    for (const SensorMark& mark : marks) {
        include(mark.place.x(), mark.place.y());
    }
    const double size = std::max(chart.across.width(), chart.up.width());
    const auto distanceOf = [x = chart.across.middle(),
                             y = chart.up.middle()](const std::array<double, 2>& vertex) {
        return std::hypot(vertex[0] - x, vertex[1] - y);
    };
    const auto nearest = std::ranges::min_element(location.vertices, {}, distanceOf);
    for (const std::array<double, 2>& vertex : location.vertices) {
        if (distanceOf(vertex) <= distanceOf(*nearest) + 1.5 * size) {
            include(vertex[0], vertex[1]);
        }
    }
    const double margin = 0.06 * std::max(chart.across.width(), chart.up.width());
    if (margin > 0) {
        chart.across = {chart.across.lo - margin, chart.across.hi + margin};
        chart.up = {chart.up.lo - margin, chart.up.hi + margin};
    }
}

// It reaches beyond the plot, so that no edge is drawn where the region has none.
void paintSourceRegion(const Canvas& canvas, const Location& location, const Look& look) {
    const auto beyond = [](Interval seen) {
        return Interval{seen.lo - seen.width() / 8, seen.hi + seen.width() / 8};
    };
    QPolygonF polygon;
    for (const auto& [x, y] : location.polygonWithin(beyond(canvas.x().visible()), beyond(canvas.y().visible()))) {
        polygon << canvas.toPixel(x, y);
    }
    canvas.shape(polygon, look);
}

void paintSensors(const Canvas& canvas, const std::vector<SensorMark>& marks, const Theme& theme,
                  const QPen& decisive) {
    constexpr std::size_t kMostNumbered = 40;
    const bool isSparse = marks.size() <= kMostNumbered;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const SensorMark& mark = marks[i];
        const QPointF centre = canvas.toPixel(mark.place.x(), mark.place.y());
        const double radius = (3 + 6 * mark.strength) * (isSparse ? 1 : 0.4);
        canvas.marker(centre, {QPen(theme.shade(0.8), 0.8), theme.shade(0.1 + 0.7 * mark.strength)}, radius);
        if (mark.isDecisive && decisive.style() != Qt::NoPen) {
            canvas.marker(centre, {decisive, {}}, radius + 3);
        }
        if (isSparse && canvas.area().contains(centre)) {
            canvas.painter().setPen(theme.ink());
            canvas.painter().drawText(centre + QPointF(radius + 5, 4), QString::number(i + 1));
        }
    }
}

} // namespace

Chart chartOf(const LocationOutcome& outcome, const Theme& theme) {
    using Sample = LegendEntry::Sample;
    const Location& location = outcome.location;
    const std::vector<SensorMark> marks = marksOf(outcome);
    const bool hasRegion = location.status == SetStatus::NonEmpty;
    const Look region = theme.set(SetKind::United);
    const QPen conflict = location.status == SetStatus::Empty ? QPen(theme.bad(), 1.8) : QPen(Qt::NoPen);
    Chart chart{.acrossLabel = ChartText::tr("x"), .upLabel = ChartText::tr("y"), .hasEqualScales = true};
    frameMap(chart, marks, location);
    chart.legend = {
        {ChartText::tr("Sensor: larger is stronger"), {QPen(theme.shade(0.8)), theme.shade(0.5)}, Sample::Dot}};
    if (hasRegion) {
        const bool isClosed = location.x.isBounded() && location.y.isBounded();
        chart.legend.push_back(
            {isClosed ? ChartText::tr("Holds the source") : ChartText::tr("Holds the source (unbounded)"), region});
    } else if (location.status == SetStatus::Empty) {
        chart.legend.push_back({ChartText::tr("In conflict"), {conflict, {}}, Sample::Dot});
        chart.notice = ChartText::tr("No place gives the signals this order.");
    } else {
        chart.notice = ChartText::tr("The search was stopped.");
    }
    chart.paint = [=, &location](const Canvas& canvas) {
        paintSensors(canvas, marks, theme, conflict);
        if (hasRegion) {
            paintSourceRegion(canvas, location, region);
        }
    };
    return chart;
}

} // namespace hullfit
