#include "ui/plots/status_plot.h"

#include "core/fit/drawing.h"
#include "core/fit/row_values.h"
#include "ui/plots/row_layers.h"

namespace hullfit {
namespace {

Look zoneLook(const QColor& colour) {
    return {QPen(withAlpha(colour, 0.6), 1), withAlpha(colour, 0.12)};
}

} // namespace

StatusPlot::StatusPlot(QWidget* parent) : Plot(parent) {
    setAccessibleName(tr("Status diagram"));
    addLayer(axisRect(), Depth::Main, [this](const Canvas& canvas) { paint(canvas); });
    frame();
}

std::vector<StatusPlot::Dot> StatusPlot::dotsOf(const RowSet& rows) const {
    constexpr std::size_t kMostEvaluations = 3000;
    std::vector<Dot> dots;
    const Result* result = scene().result();
    if (result == nullptr || result->mixed) {
        return dots;
    }
    const SolutionSet& set = result->quoted();
    const Readings x = scene().boundedX();
    const Readings y = scene().boundedY();
    const auto add = [&dots](Row row, const Influence& influence) {
        if (std::isfinite(influence.leverage + influence.residual)) {
            dots.push_back({row, influence});
        }
    };
    const auto addPredicted = [&](Row row, Interval prediction) {
        const Readings& fitted = scene().analysis->fitted();
        add(row, influenceOf(prediction, row < fitted.size() ? fitted.rough(row) : RoughReading(), y.rough(row)));
    };
    if (set.picture && result->model().hasSeveralVariables()) {
        for (const auto& [row, prediction] : set.picture->atRows) {
            if (rows.contains(row)) {
                addPredicted(row, prediction);
            }
        }
        return dots;
    }
    const std::size_t stride = rows.size() * (1 + set.regions.size() / 100) / kMostEvaluations + 1;
    std::size_t index = 0;
    for (const RowSet::Run& run : rows.runs()) {
        for (Row row = run.first; row <= run.last && row < x.size(); ++row) {
            if (index++ % stride != 0 || x.isMissing(row)) {
                continue;
            }
            if (!set.regions.empty()) {
                add(row, influenceOf(set.regions, x.rough(row), y.rough(row)));
            } else if (set.picture) {
                addPredicted(row, corridorAt(*result, set, x.rough(row).centre));
            }
        }
    }
    return dots;
}

std::vector<StatusPlot::Dot> StatusPlot::allDots() const {
    std::vector<Dot> dots;
    for (const RowLayer& rows : rowLayers(scene(), theme())) {
        std::ranges::copy(dotsOf(rows.rows), std::back_inserter(dots));
    }
    return dots;
}

std::optional<Row> StatusPlot::rowAt(QPointF position) const {
    double nearest = 12;
    std::optional<Row> found;
    for (const Dot& dot : allDots()) {
        const QPointF pixel(xAxis->coordToPixel(dot.influence.leverage),
                            yAxis->coordToPixel(dot.influence.residual));
        if (const double distance = (pixel - position).manhattanLength(); distance < nearest) {
            nearest = distance;
            found = dot.row;
        }
    }
    return found;
}

void StatusPlot::arrange() {
    xAxis->setLabel(tr("leverage"));
    yAxis->setLabel(tr("residual / half-width"));
}

void StatusPlot::fitAxes() {
    Interval leverages{0, 1};
    double reach = 2;
    for (const Dot& dot : allDots()) {
        leverages.hi = std::max(leverages.hi, dot.influence.leverage);
        reach = std::max(reach, std::abs(dot.influence.residual));
    }
    showRange(*xAxis, leverages, 0.03, 0.15);
    showRange(*yAxis, {-reach, reach}, 0.12, 0.12);
}

QString StatusPlot::describePoint(const QCPAxisRect& /*axes*/, const QString& x, const QString& y) const {
    return tr("leverage = %1, residual = %2").arg(x, y);
}

void StatusPlot::paintRows(const Canvas& canvas, const RowSet& rows, const Look& look, double radius) const {
    for (const Dot& dot : dotsOf(rows)) {
        canvas.marker(canvas.toPixel(dot.influence.leverage, dot.influence.residual), look, radius);
    }
}

void StatusPlot::paint(const Canvas& canvas) const {
    constexpr Row kMostNumbered = 40;
    if (scene().measurements.sigma) {
        canvas.label(QRectF(canvas.area().topLeft(), QSizeF()), tr("This diagram is for bounded errors only."),
                     theme());
        return;
    }
    canvas.band(
        {0, 1}, [](double leverage) { return Interval{leverage - 1, 1 - leverage}; }, zoneLook(theme().good()));
    canvas.band(
        {0, kInfinity}, [](double leverage) { return Interval{1 + leverage, kInfinity}; }, zoneLook(theme().bad()));
    canvas.band(
        {0, kInfinity}, [](double leverage) { return Interval{-kInfinity, -1 - leverage}; },
        zoneLook(theme().bad()));
    canvas.painter().setPen(theme().bad());
    for (const Qt::Alignment corner : {Qt::AlignTop, Qt::AlignBottom}) {
        canvas.painter().drawText(canvas.area().adjusted(20, 3, 0, -6), static_cast<int>(corner), tr("conflicts"));
    }
    if (const QPointF start = canvas.toPixel(0.05, 0) + QPointF(0, 4);
        canvas.area().contains(start) && canvas.area().contains(start + QPointF(90, 0))) {
        canvas.painter().setPen(theme().good());
        canvas.painter().drawText(start, tr("adds nothing"));
    }
    const bool isFew = scene().rows().size() <= kMostNumbered;
    for (const RowLayer& rows : rowLayers(scene(), theme())) {
        paintRows(
            canvas, rows.rows,
            {QPen(rows.look.pen.color(), std::min(rows.look.pen.widthF(), isFew ? 2.0 : 1.0)), rows.look.brush},
            isFew ? 3.5 : 2);
    }
    canvas.painter().setPen(theme().shade(0.75));
    std::vector<QRectF> taken;
    const std::vector<Dot> numbered = isFew ? allDots() : std::vector<Dot>();
    taken.reserve(2 * numbered.size());
    for (const Dot& dot : numbered) {
        taken.emplace_back(canvas.toPixel(dot.influence.leverage, dot.influence.residual) - QPointF(4, 4),
                           QSizeF(8, 8));
    }
    for (const Dot& dot : numbered) {
        const QString number = QString::number(dot.row + 1);
        const QPointF baseline = canvas.toPixel(dot.influence.leverage, dot.influence.residual) + QPointF(6, 4);
        const QRectF box = QFontMetricsF(canvas.painter().font()).tightBoundingRect(number).translated(baseline);
        if (canvas.area().contains(box) &&
            std::ranges::none_of(taken, [&box](const QRectF& other) { return other.intersects(box); })) {
            canvas.painter().drawText(baseline, number);
            taken.push_back(box.adjusted(-2, -1, 2, 1));
        }
    }
}

} // namespace hullfit
