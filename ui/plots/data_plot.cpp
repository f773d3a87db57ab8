#include "ui/plots/data_plot.h"

#include "ui/plots/shown_sets.h"
#include "ui/report/wording.h"

namespace hullfit {
namespace {

// A Gaussian lies within this many σ of its mean 95% of the time.
constexpr double kSigmasOfBand = 1.96;

Look extrapolated(Look look) {
    look.pen.setColor(withAlpha(look.pen.color(), 0.55));
    look.pen.setWidthF(1);
    look.pen.setDashPattern({2, 3});
    look.brush = withAlpha(look.brush.color(), static_cast<double>(look.brush.color().alphaF()) * 0.35);
    return look;
}

QString axisLabel(const Quantity& quantity) {
    return quantity.unit.isEmpty() ? quantity.name : QStringLiteral("%1 (%2)").arg(quantity.name, quantity.unit);
}

} // namespace

DataPlot::DataPlot(QWidget* parent) : Plot(parent), dataAxes_(axisRect()), residualAxes_(new QCPAxisRect(this)) {
    setAccessibleName(tr("Data plot"));
    prepareAxes(residualAxes_);
    residualAxes_->setMinimumMargins({8, 0, 12, 4});
    plotLayout()->setRowSpacing(4);
    plotLayout()->addElement(1, 0, residualAxes_);
    auto* sides = new QCPMarginGroup(this);
    for (QCPAxisRect* axes : {dataAxes_, residualAxes_}) {
        axes->setMarginGroup(QCP::msLeft | QCP::msRight, sides);
        QCPAxis* other = (axes == dataAxes_ ? residualAxes_ : dataAxes_)->axis(QCPAxis::atBottom);
        connect(axes->axis(QCPAxis::atBottom), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), other,
                qOverload<const QCPRange&>(&QCPAxis::setRange));
    }
    addLayer(dataAxes_, Depth::Main, [this](const Canvas& canvas) { paintData(canvas); });
    addLayer(residualAxes_, Depth::Main, [this](const Canvas& canvas) { paintResiduals(canvas); });
    frame();
}

std::optional<Line> DataPlot::reference() const {
    return scene().analysis ? scene().analysis->result.reference : std::nullopt;
}

void DataPlot::arrange() {
    const bool hasResiduals = scene().state.view.showsResiduals;
    arrangeResiduals(hasResiduals);
    const QString xLabel = axisLabel(scene().measurements.xQuantity);
    xAxis->setTickLabels(!hasResiduals);
    xAxis->setLabel(hasResiduals ? QString() : xLabel);
    xAxis->setPadding(hasResiduals ? 0 : 5);
    yAxis->setLabel(axisLabel(scene().measurements.yQuantity));
    residualAxes_->axis(QCPAxis::atBottom)->setLabel(xLabel);
    residualAxes_->axis(QCPAxis::atLeft)->setLabel(tr("residual"));
    arrangeLegend();
}

void DataPlot::arrangeResiduals(bool isShown) {
    constexpr double kShareOfHeight = 0.36;
    if (!isShown && residualAxes_->layout() != nullptr) {
        plotLayout()->take(residualAxes_);
        residualAxes_->setParent(this);
        plotLayout()->simplify();
    } else if (isShown && residualAxes_->layout() == nullptr) {
        plotLayout()->addElement(plotLayout()->rowCount(), 0, residualAxes_);
    }
    if (isShown) {
        plotLayout()->setRowStretchFactor(plotLayout()->rowCount() - 1, kShareOfHeight);
    }
    residualAxes_->setVisible(isShown);
}

void DataPlot::arrangeLegend() {
    std::vector<LegendEntry> entries;
    const std::vector<ShownSet> sets = shownSets(scene(), theme());
    entries.reserve(sets.size());
    for (const ShownSet& shown : sets) {
        entries.push_back({shown.name, shown.look});
    }
    if (!sets.empty()) {
        entries.push_back({tr("Extrapolated"), extrapolated(sets.front().look)});
    }
    if (shownLeastSquares(scene()) != nullptr) {
        entries.push_back({tr("Least squares, 95%"), theme().leastSquares()});
    }
    const auto addRows = [&entries](const RowSet& rows, const QString& text, const Look& look) {
        if (!rows.isEmpty()) {
            entries.push_back({text, look});
        }
    };
    if (const std::shared_ptr<const Analysis>& analysis = scene().analysis) {
        addRows(analysis->support, tr("Support row"), theme().supportRow());
        addRows(analysis->certainOutliers, tr("Outlier"), theme().certainOutlier());
        addRows(analysis->possibleOutliers, tr("Possible outlier"), theme().possibleOutlier());
    }
    addRows(scene().unused().without(scene().measurements.skipped), tr("Left out"), theme().unusedRow());
    const bool falls = reference().value_or(Line()).slope < 0;
    setLegendEntries(entries, Qt::AlignTop | (falls ? Qt::AlignRight : Qt::AlignLeft));
}

void DataPlot::fitAxes() {
    Rectangle extent = rectangles().extent(RowSet::firstRows(scene().measurements.size()));
    const std::vector<Decimal>& predictAt = scene().state.settings.options.predictAt;
    const Result* result = scene().result();
    for (std::size_t i = 0; i < predictAt.size(); ++i) {
        extent.x = hull(extent.x, Interval::point(predictAt[i].approximate()));
        if (result != nullptr && i < result->quoted().predictions.size() &&
            result->quoted().predictions[i].isBounded()) {
            extent.y = hull(extent.y, result->quoted().predictions[i].enclosure());
        }
    }
    showRange(*xAxis, extent.x, 0.1, 0.1);
    showRange(*yAxis, extent.y, 0.1, 0.1);

    // Outliers would squash the rest, so they are pointed at instead.
    const RowSet rows = scene().analysis ? scene().used.without(scene().analysis->certainOutliers) : RowSet();
    const Interval residuals = Rectangles(scene().boundedX(), scene().boundedY(), reference()).extent(rows).y;
    const double reach = residuals.isEmpty() || !reference() ? 1 : std::max(-residuals.lo, residuals.hi);
    showRange(*residualAxes_->axis(QCPAxis::atLeft), {-reach, reach}, 0.12, 0.12);
}

QString DataPlot::describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const {
    return (&axes == dataAxes_ ? tr("x = %1, y = %2") : tr("x = %1, residual = %2")).arg(x, y);
}

void DataPlot::paintData(const Canvas& canvas) const {
    paintCorridors(canvas, Line());
    paintRows(canvas, rectangles());
    paintPredictions(canvas);
}

void DataPlot::paintResiduals(const Canvas& canvas) const {
    const std::optional<Line> baseline = reference();
    if (!baseline) {
        return;
    }
    const Rectangles residuals(scene().boundedX(), scene().boundedY(), baseline);
    paintCorridors(canvas, *baseline);
    paintRows(canvas, residuals);
    residuals.drawPointers(canvas, scene().analysis->certainOutliers, theme().certainOutlier());
}

void DataPlot::paintCorridors(const Canvas& canvas, const Line& baseline) const {
    if (const LeastSquares* fit = shownLeastSquares(scene())) {
        const auto centre = [&](double x) { return fit->valueAt(x) - baseline.at(x); };
        const auto band = [&](double x) {
            return Interval{centre(x) - kSigmasOfBand * fit->sigmaAt(x),
                            centre(x) + kSigmasOfBand * fit->sigmaAt(x)};
        };
        canvas.band(Interval::whole(), band, {Qt::NoPen, theme().leastSquares().brush});
        canvas.stroke(canvas.trace(Interval::whole(), centre), theme().leastSquares().pen);
    }
    for (const ShownSet& shown : shownSets(scene(), theme())) {
        const Interval measured = scene().analysis->measuredX;
        const auto corridor = [&](double x) {
            const Interval values = roughValuesAt(shown.set->regions, x);
            return Interval{values.lo - baseline.at(x), values.hi - baseline.at(x)};
        };
        if (!shown.set->regions.empty()) {
            canvas.band({-kInfinity, measured.lo}, corridor, extrapolated(shown.look));
            canvas.band({measured.hi, kInfinity}, corridor, extrapolated(shown.look));
            canvas.band(measured, corridor, shown.look);
        }
    }
}

void DataPlot::paintRows(const Canvas& canvas, const Rectangles& rows) const {
    rows.draw(canvas, scene().unused(), theme().unusedRow());
    const std::shared_ptr<const Analysis>& analysis = scene().analysis;
    if (!analysis) {
        rows.draw(canvas, scene().used, theme().row());
        return;
    }
    const RowSet outliers = analysis->certainOutliers.united(analysis->possibleOutliers);
    rows.draw(canvas, scene().used.without(outliers).without(analysis->support), theme().row());
    rows.draw(canvas, analysis->support.without(outliers), theme().supportRow());
    rows.draw(canvas, analysis->possibleOutliers, theme().possibleOutlier());
    rows.draw(canvas, analysis->certainOutliers, theme().certainOutlier());
}

void DataPlot::paintPredictions(const Canvas& canvas) const {
    constexpr double kCap = 5;
    const Result* result = scene().result();
    for (std::size_t i = 0; result != nullptr && i < result->quoted().predictions.size(); ++i) {
        const Range& range = result->quoted().predictions[i];
        const double x = result->options.predictAt[i].approximate();
        const QPointF top = canvas.toPixel(x, range.hi.toDouble());
        const QPointF bottom = canvas.toPixel(x, range.lo.toDouble());
        if (top.x() < canvas.area().left() || top.x() > canvas.area().right()) {
            continue;
        }
        canvas.stroke(QPolygonF({QPointF(top.x(), canvas.area().top()), QPointF(top.x(), canvas.area().bottom())}),
                      QPen(theme().shade(0.35), 1, Qt::DashLine));
        const QPen pen(theme().ink(), 1.6);
        canvas.stroke(QPolygonF({top, bottom}), pen);
        for (const QPointF end : {top, bottom}) {
            canvas.stroke(QPolygonF({end - QPointF(kCap, 0), end + QPointF(kCap, 0)}), pen);
        }
        canvas.label(
            bottom, QStringLiteral("y(%1): %2").arg(toQString(result->options.predictAt[i]), Wording::range(range)),
            theme());
    }
}

} // namespace hullfit
