#include "ui/plots/data_plot.h"

#include "ui/plots/row_layers.h"
#include "ui/plots/shown_sets.h"
#include "ui/plots/tickers.h"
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

} // namespace

DataPlot::DataPlot(QWidget* parent)
    : Plot(parent), dataAxes_(axisRect()), residualAxes_(new QCPAxisRect(this)), title_(new QCPTextElement(this)) {
    setAccessibleName(tr("Data plot"));
    prepareAxes(residualAxes_);
    residualAxes_->setMinimumMargins({8, 0, 12, 4});
    plotLayout()->setRowSpacing(4);
    title_->setMargins({4, 6, 4, 0});
    title_->setLayer(QStringLiteral("axes"));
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
    const Result* result = scene().result();
    return result != nullptr && result->reference ? std::optional(Line::of(*result->reference)) : std::nullopt;
}

void DataPlot::arrange() {
    const bool hasResiduals = scene().state.view.showsResiduals;
    arrangeRows();
    arrangeScales();
    const QString xLabel = scene().state.xQuantity().label();
    xAxis->setTickLabels(!hasResiduals);
    xAxis->setLabel(hasResiduals ? QString() : xLabel);
    xAxis->setPadding(hasResiduals ? 0 : 5);
    yAxis->setLabel(scene().state.yQuantity().label());
    residualAxes_->axis(QCPAxis::atBottom)->setLabel(xLabel);
    residualAxes_->axis(QCPAxis::atLeft)
        ->setLabel(Quantity{tr("residual"), scene().state.yQuantity().unit}.label());
    arrangeLegend();
}

void DataPlot::arrangeRows() {
    constexpr double kResidualsToData = 0.36;
    QFont bold = font();
    bold.setBold(true);
    title_->setFont(bold);
    title_->setTextColor(theme().ink());
    title_->setText(scene().state.titles.title);
    // A long title must not widen the layout beyond the plot.
    title_->setMinimumSize(1, 0);
    title_->setVisible(!title_->text().isEmpty());
    residualAxes_->setVisible(scene().state.view.showsResiduals);

    QCPLayoutGrid& rows = *plotLayout();
    const std::array<QCPLayoutElement*, 3> parts{title_, dataAxes_, residualAxes_};
    if (std::ranges::all_of(
            parts, [](const QCPLayoutElement* part) { return part->visible() == (part->layout() != nullptr); })) {
        return;
    }
    for (QCPLayoutElement* part : parts) {
        if (part->layout() != nullptr) {
            rows.take(part);
        }
    }
    rows.simplify();
    for (QCPLayoutElement* part : parts) {
        if (part->visible()) {
            rows.addElement(rows.rowCount(), 0, part);
            rows.setRowStretchFactor(rows.rowCount() - 1, part == residualAxes_ ? kResidualsToData : 1);
        }
    }
}

void DataPlot::arrangeScales() {
    const ViewSettings& view = scene().state.view;
    const bool hasOtherTime =
        std::exchange(time_, scene().measurements.xQuantity.time) != scene().measurements.xQuantity.time;
    for (QCPAxis* axis : {xAxis, residualAxes_->axis(QCPAxis::atBottom), yAxis}) {
        const bool isLog = axis == yAxis ? view.logY : view.logX;
        if (hasOtherTime || isLog != (axis->scaleType() == QCPAxis::stLogarithmic)) {
            setAxisScale(*axis, isLog, axis == yAxis ? TimeKind::None : time_);
            setFraming(Framing::Follow);
        }
    }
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
    for (const RowLayer& rows : rowLayers(scene(), theme())) {
        if (!rows.name.isEmpty()) {
            entries.push_back({rows.name, rows.look});
        }
    }
    if (!scene().edited.isEmpty()) {
        entries.push_back({tr("Edited row"), theme().editedRow()});
    }
    const bool falls = reference().value_or(Line()).slope < 0;
    setLegendEntries(entries, Qt::AlignTop | (falls ? Qt::AlignRight : Qt::AlignLeft));
}

void DataPlot::fitAxes() {
    Rectangle extent = rectangles().extent(scene().rows(), scene().state.view.logX, scene().state.view.logY);
    const std::vector<Decimal>& predictAt = scene().state.settings.options.predictAt;
    const Result* result = scene().result();
    for (std::size_t i = 0; i < predictAt.size(); ++i) {
        if (scene().state.view.logX && predictAt[i].sign() <= 0) {
            continue;
        }
        extent.x = hull(extent.x, Interval::point(predictAt[i].approximate()));
        if (result != nullptr && i < result->quoted().predictions.size() &&
            result->quoted().predictions[i].isBounded() &&
            (!scene().state.view.logY || result->quoted().predictions[i].lo.sign() > 0)) {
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
    return (&axes == dataAxes_ ? tr("x = %1, y = %2") : tr("x = %1, residual = %2"))
        .arg(time_ == TimeKind::None ? x : formatMoment(parseNumber(x), time_), y);
}

void DataPlot::paintData(const Canvas& canvas) const {
    paintCorridors(canvas, Line());
    // A faint outline stays where an edited row was read.
    const Measurements& asRead = scene().state.asRead();
    const Decimal factor = scene().state.settings.factor();
    Rectangles(asRead.x.scaled(factor), asRead.y.scaled(factor))
        .draw(canvas, scene().edited, {QPen(withAlpha(theme().doubtful(), 0.7), 1, Qt::DotLine), {}});
    paintRows(canvas, rectangles(), Line());
    paintLogWarning(canvas);
    paintPredictions(canvas);
}

void DataPlot::paintResiduals(const Canvas& canvas) const {
    const std::optional<Line> baseline = reference();
    if (!baseline) {
        return;
    }
    const Rectangles residuals(scene().boundedX(), scene().boundedY(), baseline);
    paintCorridors(canvas, *baseline);
    paintRows(canvas, residuals, *baseline);
}

void DataPlot::paintCorridors(const Canvas& canvas, const Line& baseline, bool isFilled) const {
    if (const LineFit* fit = isFilled ? shownLeastSquares(scene()) : nullptr) {
        const auto centre = [&](double x) { return fit->valueAt(x) - baseline.at(x); };
        const auto band = [&](double x) {
            return Interval{centre(x) - kSigmasOfBand * fit->sigmaAt(x),
                            centre(x) + kSigmasOfBand * fit->sigmaAt(x)};
        };
        canvas.band(Interval::whole(), band, {Qt::NoPen, theme().leastSquares().brush});
        canvas.stroke(canvas.trace(Interval::whole(), centre), theme().leastSquares().pen);
    }
    bool isOutermost = true;
    for (ShownSet& shown : shownSets(scene(), theme())) {
        // Unbounded corridors fill the plot, and several of them would only mix their colours.
        if (!(std::exchange(isOutermost, false) || shown.set->hull[kSlope].isBounded()) || !isFilled) {
            shown.look.brush = QColor(Qt::transparent);
        }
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

void DataPlot::paintRows(const Canvas& canvas, const Rectangles& rows, const Line& baseline) const {
    constexpr Row kHidesCorridor = 300;
    rows.draw(canvas, scene().edited, theme().editedRow());
    for (const RowLayer& part : rowLayers(scene(), theme())) {
        rows.draw(canvas, part.rows, part.look);
    }
    if (scene().used.size() > kHidesCorridor) {
        paintCorridors(canvas, baseline, false);
    }
    rows.drawPointers(canvas, scene().edited, theme().editedRow());
    if (scene().analysis) {
        rows.drawPointers(canvas, scene().analysis->certainOutliers, theme().certainOutlier());
    }
}

void DataPlot::paintLogWarning(const Canvas& canvas) const {
    const ViewSettings& view = scene().state.view;
    if (!view.logX && !view.logY) {
        return;
    }
    const Interval positive{std::numeric_limits<double>::denorm_min(), kInfinity};
    const RowSet rows = scene().rows().without(scene().measurements.skipped);
    const Row hidden = rows.size() - rectangles()
                                         .touching(rows, {view.logX ? positive : Interval::whole(),
                                                          view.logY ? positive : Interval::whole()})
                                         .size();
    if (hidden > 0) {
        canvas.label(QRectF(canvas.area().bottomRight(), QSizeF()),
                     tr("A log axis cannot show %n row(s).", nullptr, static_cast<int>(hidden)), theme());
    }
}

void DataPlot::paintPredictions(const Canvas& canvas) const {
    constexpr double kCap = 5;
    const Result* result = scene().result();
    // During a drag the result may be a step behind the state, and its numbers belong to its own x.
    const std::vector<Decimal>& markers =
        (result != nullptr ? result->options : scene().state.settings.options).predictAt;
    int atFoot = 0;
    for (std::size_t i = 0; i < markers.size(); ++i) {
        const double x = canvas.x().toPixel(markers[i].approximate());
        const QPointF head(x, canvas.area().top());
        canvas.stroke(QPolygonF({head, QPointF(x, canvas.area().bottom())}),
                      QPen(theme().shade(0.45), 1, Qt::DashLine));
        // The handle is for the mouse, and not for paper.
        if (isVisible()) {
            canvas.fill(
                QPolygonF({head - QPointF(kCap, 0), head + QPointF(kCap, 0), head + QPointF(0, 1.5 * kCap)}),
                theme().shade(0.6));
        }
        if (result == nullptr || result->quoted().isEmpty() || x < canvas.area().left() ||
            x > canvas.area().right()) {
            continue;
        }
        const Range& range = result->quoted().predictions[i];
        const QPointF top(x, canvas.y().toPixel(range.hi.toDouble()));
        const QPointF bottom(x, canvas.y().toPixel(range.lo.toDouble()));
        const QPen pen(theme().ink(), 1.6);
        canvas.stroke(QPolygonF({top, bottom}), pen);
        for (const QPointF end : {top, bottom}) {
            canvas.stroke(QPolygonF({end - QPointF(kCap, 0), end + QPointF(kCap, 0)}), pen);
        }
        // Below the corridor it is free on the side to which the line rises. Without room there, the foot of the
        // plot is.
        const QString text =
            tr("y at x = %1\n%2")
                .arg(formatMoment(markers[i], time_), Wording::range(range) + u' ' + scene().state.yQuantity().unit)
                .trimmed();
        const bool falls = reference().value_or(Line()).slope < 0;
        const bool hasRoom = (falls ? x - canvas.area().left() : canvas.area().right() - x) >
                             canvas.labelSize(text).width() + Canvas::kLabelGap;
        const double stacked = canvas.area().bottom() - 17 - (atFoot + 1) * (canvas.labelSize(text).height() + 3);
        atFoot += hasRoom ? 0 : 1;
        canvas.label(QRectF(hasRoom ? bottom : QPointF(x, stacked), QSizeF(0, 0)), text, theme(), falls);
    }
}

} // namespace hullfit
