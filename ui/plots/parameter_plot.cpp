#include "ui/plots/parameter_plot.h"

#include "ui/plots/region_painting.h"
#include "ui/plots/shown_sets.h"
#include "ui/report/wording.h"

#include <numbers>

namespace hullfit {
namespace {

// The root of the 95% point of χ² with two degrees of freedom.
constexpr double kEllipseRadius = 2.4477;

Look hullLook(const Theme& theme) {
    return {QPen(theme.shade(0.6), 1, Qt::DashLine), {}};
}

Look peelingLook(const Theme& theme) {
    return {QPen(withAlpha(theme.doubtful(), 0.7), 1), withAlpha(theme.doubtful(), 0.03)};
}

QPolygonF boxOf(const Canvas& canvas, Interval slopes, Interval values) {
    return QPolygonF({canvas.toPixel(slopes.lo, values.lo), canvas.toPixel(slopes.hi, values.lo),
                      canvas.toPixel(slopes.hi, values.hi), canvas.toPixel(slopes.lo, values.hi)});
}

// An open end is cut off a little beyond the other end, or beyond a typical value.
Interval finitePart(Interval range, double typical) {
    const double reach = 2 * std::max({typical, std::isfinite(range.lo) ? std::abs(range.lo) : 0,
                                       std::isfinite(range.hi) ? std::abs(range.hi) : 0});
    return {std::isfinite(range.lo) ? range.lo : -reach, std::isfinite(range.hi) ? range.hi : reach};
}

double sizeOf(const Readings& readings) {
    const double size = readings.summary().centres.width() + 2 * readings.summary().widest;
    return std::isnormal(size) ? size : 1;
}

} // namespace

ParameterPlot::ParameterPlot(QWidget* parent) : Plot(parent) {
    constexpr int kMillisecondsPerStep = 160;
    setAccessibleName(tr("Parameter plot"));
    addLayer(axisRect(), Depth::Main, [this](const Canvas& canvas) {
        paintPeeling(canvas);
        paintSets(canvas);
        paintLeastSquares(canvas);
    });
    replayTimer_.setInterval(kMillisecondsPerStep);
    connect(&replayTimer_, &QTimer::timeout, this, [this] {
        shownSteps_ += 1 + peeling().size() / 20;
        if (shownSteps_ >= peeling().size()) {
            replayTimer_.stop();
            shownSteps_ = std::numeric_limits<std::size_t>::max();
        }
        replot(rpQueuedReplot);
    });
    frame();
}

double ParameterPlot::pivot() const {
    return scene().analysis && scene().state.view.centresIntercept ? scene().analysis->result.centre.toDouble() : 0;
}

const std::vector<PeeledBox>& ParameterPlot::peeling() const {
    return scene().analysis ? scene().analysis->result.peeling : liveBoxes_;
}

void ParameterPlot::showProgress(const Progress& progress) {
    constexpr std::size_t kMostBoxes = 30;
    if (progress.box && !scene().analysis) {
        liveBoxes_.resize(std::min(liveBoxes_.size(), kMostBoxes));
        liveBoxes_.push_back(*progress.box);
        if (liveBoxes_.size() == 1 && framing() != Framing::Hold) {
            frame();
        }
        replot(rpQueuedReplot);
    }
}

void ParameterPlot::replayPeeling() {
    shownSteps_ = 1;
    replayTimer_.start();
    replot(rpQueuedReplot);
}

Interval ParameterPlot::valuesOf(const PeeledBox& box) const {
    return scene().state.view.centresIntercept ? box.atCentre : box.intercept;
}

Interval ParameterPlot::valuesOf(const SolutionSet& set) const {
    return scene().state.view.centresIntercept ? roughValuesAt(set.regions, pivot())
                                               : set.hull[kIntercept].enclosure();
}

void ParameterPlot::arrange() {
    const Result* result = scene().result();
    const Units units = Units::of(scene().state);
    xAxis->setLabel(Quantity{tr("slope a"), units.slope()}.label());
    if (!scene().state.view.centresIntercept) {
        yAxis->setLabel(Quantity{tr("intercept b"), units.y}.label());
    } else {
        yAxis->setLabel(Quantity{result != nullptr ? tr("y at x = %1").arg(formatMoment(result->centre, units.time))
                                                   : tr("y at the centre"),
                                 units.y}
                            .label());
    }
    std::vector<LegendEntry> entries;
    for (const ShownSet& shown : shownSets(scene(), theme())) {
        entries.push_back({shown.name, shown.look});
    }
    if (!entries.empty()) {
        entries.push_back({tr("Hull"), hullLook(theme())});
    }
    if (shownLeastSquares(scene()) != nullptr) {
        entries.push_back({tr("Least sq., 95%"), theme().leastSquares()});
    }
    if (!peeling().empty()) {
        entries.push_back({tr("Peeled boxes"), peelingLook(theme())});
    }
    // The sets slope down to the right when x is positive, which leaves the upper right corner free.
    const bool rises = result != nullptr && result->centre.toDouble() < pivot();
    setLegendEntries(entries, Qt::AlignTop | (rises ? Qt::AlignLeft : Qt::AlignRight));
    if (result != nullptr) {
        liveBoxes_.clear();
    }
}

void ParameterPlot::fitAxes() {
    Interval slopes = Interval::empty();
    Interval values = Interval::empty();
    const Result* result = scene().result();
    const LineFit* fit = shownLeastSquares(scene());
    if (result != nullptr && !result->quoted().isEmpty()) {
        slopes = result->quoted().hull[kSlope].enclosure();
        values = valuesOf(result->quoted());
    } else if (fit != nullptr) {
        slopes = Interval::around(fit->line.slope, kEllipseRadius * fit->slopeSigma);
        values = Interval::around(fit->valueAt(pivot()), kEllipseRadius * fit->sigmaAt(pivot()));
    }
    // The first boxes are framed too, unless the set would then be a speck.
    for (const PeeledBox& box : peeling()) {
        if (box.slope.isBounded() && valuesOf(box).isBounded() &&
            (slopes.isEmpty() || box.slope.width() < 3 * slopes.width())) {
            slopes = hull(slopes, box.slope);
            values = hull(values, valuesOf(box));
            break;
        }
    }
    if (slopes.isEmpty()) {
        if (scene().used.isEmpty()) {
            xAxis->setRange(0, 1);
            yAxis->setRange(0, 1);
        }
        return;
    }
    const double ySize = sizeOf(scene().measurements.y);
    slopes = finitePart(slopes, ySize / sizeOf(scene().measurements.x));
    const double typicalValue =
        std::abs(scene().measurements.y.summary().centres.middle()) + ySize +
        slopes.width() * std::abs(scene().measurements.x.summary().centres.middle() - pivot()) / 4;
    showRange(*xAxis, slopes, 0.12, 0.2);
    showRange(*yAxis, finitePart(values, typicalValue), 0.12, scene().state.view.centresIntercept ? 0.7 : 0.2);
}

QString ParameterPlot::describePoint(const QCPAxisRect& /*axes*/, const QString& x, const QString& y) const {
    return tr("slope a = %1, %2 = %3")
        .arg(x, scene().state.view.centresIntercept ? tr("y at the centre") : tr("intercept b"), y);
}

void ParameterPlot::paintPeeling(const Canvas& canvas) const {
    const std::span<const PeeledBox> boxes = std::span(peeling()).first(peeledBoxesShown());
    for (const PeeledBox& box : boxes) {
        Look look = peelingLook(theme());
        if (&box == &boxes.back() && (replayTimer_.isActive() || !scene().analysis)) {
            look.pen = QPen(theme().doubtful(), 2);
        }
        canvas.shape(boxOf(canvas, box.slope, valuesOf(box)), look);
    }
}

void ParameterPlot::paintSets(const Canvas& canvas) const {
    const std::vector<ShownSet> sets = shownSets(scene(), theme());
    if (!sets.empty()) {
        const SolutionSet& outermost = *sets.front().set;
        canvas.shape(boxOf(canvas, outermost.hull[kSlope].enclosure(), valuesOf(outermost)), hullLook(theme()));
    } else if (scene().analysis && scene().analysis->result.quoted().isEmpty()) {
        canvas.label(QRectF(canvas.area().bottomLeft(), QSizeF()), tr("No line fits."), theme());
    }
    for (const ShownSet& shown : sets) {
        paintRegions(canvas, shown.set->regions, pivot(), shown.look);
    }
}

void ParameterPlot::paintLeastSquares(const Canvas& canvas) const {
    constexpr int kPoints = 120;
    const LineFit* fit = shownLeastSquares(scene());
    if (fit == nullptr) {
        return;
    }
    QPolygonF ellipse;
    for (int i = 0; i < kPoints; ++i) {
        const double angle = 2 * std::numbers::pi * i / kPoints;
        const double turn = kEllipseRadius * fit->slopeSigma * std::cos(angle);
        const double lift = kEllipseRadius * fit->sigmaAtPivot * std::sin(angle);
        ellipse << canvas.toPixel(fit->line.slope + turn,
                                  fit->valueAt(pivot()) + lift + turn * (pivot() - fit->pivot));
    }
    const Look look = theme().leastSquares();
    canvas.shape(ellipse, look);
    canvas.marker(canvas.toPixel(fit->line.slope, fit->valueAt(pivot())), {Qt::NoPen, look.pen.color()}, 2);
}

} // namespace hullfit
