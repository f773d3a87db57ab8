#include "ui/plots/data_plot.h"

#include "core/fit/row_values.h"
#include "core/output/data_notes.h"
#include "core/output/wording.h"
#include "core/study/peaks.h"
#include "ui/plots/answer_painting.h"
#include "ui/plots/error_bars.h"
#include "ui/plots/shown_sets.h"
#include "ui/plots/tickers.h"

namespace hullfit {

namespace {

// More rectangles than this in view could not be told apart.
constexpr Row kMostRectangles = 250;

RowSet rowsToFrame(const Scene& scene) {
    const RowSet used = scene.used.without(scene.hiddenRows());
    return used.isEmpty() ? scene.rows() : used;
}

} // namespace

DataPlot::DataPlot(QWidget* parent) : Plot(parent), dataAxes_(axisRect()), residualAxes_(new QCPAxisRect(this)) {
    setAccessibleName(tr("Data plot"));
    prepareAxes(residualAxes_);
    residualAxes_->setMinimumMargins({8, 0, 12, 4});
    plotLayout()->setRowSpacing(2);
    auto* sides = new QCPMarginGroup(this);
    for (QCPAxisRect* axes : {dataAxes_, residualAxes_}) {
        axes->setMarginGroup(QCP::msLeft | QCP::msRight, sides);
        QCPAxis* other = (axes == dataAxes_ ? residualAxes_ : dataAxes_)->axis(QCPAxis::atBottom);
        connect(axes->axis(QCPAxis::atBottom), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), other,
                qOverload<const QCPRange&>(&QCPAxis::setRange));
    }
    connect(residualAxes_->axis(QCPAxis::atLeft), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
            [this] { isResidualAxisHeld_ = true; });
    addLayer(dataAxes_, Depth::Main, [this](const Canvas& canvas) { paintData(canvas); });
    addLayer(residualAxes_, Depth::Main, [this](const Canvas& canvas) { paintResiduals(canvas); });
    frame();
}

std::optional<Rectangles> DataPlot::residuals() const {
    const Result* result = scene().result();
    if (result == nullptr || !result->reference) {
        return std::nullopt;
    }
    const std::optional<Line> line = curveOf(*result, *result->reference).line();
    const Readings& y = withOneSigma_ ? *withOneSigma_ : shown_.y;
    const auto fitted = [this] {
        const Readings& values = scene().analysis->fitted();
        return shown_.noise && !scene().study.settings.found.hasLimits ? values.scaled(Decimal()) : values;
    };
    const Rectangles plain = line ? Rectangles(shown_.x, y, line) : Rectangles(shown_.x, y, fitted());
    return areResidualsRelative() ? withMarks(plain).inUnitsOfBound() : withMarks(plain);
}

Row DataPlot::rowsInView() const {
    constexpr Row kCrowd = 5000;
    return Rectangles(shown_.x, shown_.y)
        .countWithin(scene().used, {xAxis->range().lower, xAxis->range().upper}, kCrowd);
}

RowMarks DataPlot::marks() const {
    const RowMarks chosen = scene().study.style.marks;
    if (shown_.hasOnlyNoise()) {
        return chosen == RowMarks::Line ? chosen : RowMarks::Points;
    }
    return chosen != RowMarks::Auto ? chosen
                                    : (rowsInView() > kMostRectangles ? RowMarks::Points : RowMarks::Rectangles);
}

Quantity DataPlot::horizontalQuantity() const {
    const Quantity y = scene().study.yQuantity();
    return scene().against() == kAgainstPrediction
               ? Quantity{tr("predicted %1").arg(y.name), y.unit}
               : scene().study.variableQuantity(static_cast<std::size_t>(scene().against()));
}

void DataPlot::arrange() {
    const bool hasResiduals = scene().study.view.showsResiduals;
    layers_ = rowLayers(scene(), theme());
    shown_ = ShownRows(scene());
    const bool isInSigmas = areResidualsRelative() && shown_.noise && !shown_.y.summary().hasWidth;
    withOneSigma_ = isInSigmas ? std::optional(withOneSigma(scene(), shown_)) : std::nullopt;
    const QString relativeUnit = isInSigmas ? QStringLiteral("σ") : tr("bounds");
    arrangeRows();
    arrangeScales();
    const QString xLabel = horizontalQuantity().label();
    xAxis->setTickLabels(!hasResiduals);
    setTitle(scene().study.titles.title);
    setAxisTitle(*xAxis, hasResiduals ? QString() : xLabel);
    setAxisTitle(*yAxis, scene().study.yQuantity().label());
    setAxisTitle(*residualAxes_->axis(QCPAxis::atBottom), xLabel);
    setAxisTitle(
        *residualAxes_->axis(QCPAxis::atLeft),
        Quantity{tr("residual"), areResidualsRelative() ? relativeUnit : scene().study.yQuantity().unit}.label());
    const std::pair residualStyle(scene().study.style.residualScale, scene().study.style.residualAxis);
    isResidualAxisHeld_ &= std::exchange(residualStyle_, residualStyle) == residualStyle;
    arrangeLegend();
}

void DataPlot::arrangeRows() {
    const bool hasResiduals = scene().study.view.showsResiduals;
    residualAxes_->setVisible(hasResiduals);
    if (hasResiduals && residualAxes_->layout() == nullptr) {
        plotLayout()->addElement(1, 0, residualAxes_);
    } else if (!hasResiduals && residualAxes_->layout() != nullptr) {
        plotLayout()->take(residualAxes_);
        plotLayout()->simplify();
    }
}

// The residuals get a share of the two axes' height, whatever their margins take.
bool DataPlot::adjustLayout() {
    constexpr double kShareOfResiduals = 0.26;
    const auto marginsOf = [](const QCPAxisRect* axes) { return axes->margins().top() + axes->margins().bottom(); };
    const int both =
        viewport().height() - marginsOf(dataAxes_) - marginsOf(residualAxes_) - plotLayout()->rowSpacing();
    const int height = std::max(qRound(kShareOfResiduals * both), 20);
    const bool hasChanged = residualAxes_->visible() && residualAxes_->minimumSize().height() != height;
    residualAxes_->setMinimumSize(50, height);
    residualAxes_->setMaximumSize(QWIDGETSIZE_MAX, height);
    return hasChanged;
}

void DataPlot::arrangeScales() {
    const ViewSettings& view = scene().study.view;
    const bool hasOtherTime = std::exchange(time_, horizontalQuantity().time) != horizontalQuantity().time;
    if (std::exchange(against_, scene().against()) != scene().against()) {
        setFraming(Framing::Follow);
    }
    for (QCPAxis* axis : {xAxis, residualAxes_->axis(QCPAxis::atBottom), yAxis}) {
        const bool isLog = axis == yAxis ? view.logY : view.logX;
        if (hasOtherTime || isLog != (axis->scaleType() == QCPAxis::stLogarithmic)) {
            const bool keepsZoom = !hasOtherTime && framing() == Framing::Hold && axis->range().lower > 0;
            setAxisScale(*axis, isLog, axis == yAxis ? TimeKind::None : time_);
            keepsZoom ? void() : reframe(axis->orientation());
        }
    }
}

std::vector<LegendEntry> DataPlot::legendOfSets() const {
    std::vector<LegendEntry> entries;
    const Result* result = scene().result();
    const bool isOneCurve = scene().model->isOneCurve();
    const bool hasCurves =
        result != nullptr ? !DrawnCurves(scene()).isEmpty() : !scene().model->hasSeveralVariables();
    const std::vector<ShownSet> sets = shownSets(scene(), theme(), Aspect::Corridor);
    // Data sets have the colours of their rows, so their curves and bands are grey here.
    if (hasCurves && result != nullptr && result->reference) {
        entries.push_back({result->mixed ? tr("Best fit") : tr("Fitted curve"),
                           isOneCurve ? lookOfCurve(scene(), theme()) : Look{QPen(theme().shade(0.6), 1.2), {}},
                           LegendEntry::Sample::Line});
    }
    for (ShownSet shown : sets) {
        if (hasCurves && !isOneCurve) {
            shown.look = {QPen(Qt::NoPen), withAlpha(theme().ink(), 0.16)};
        }
        if (isOneCurve || !hasCurves || shown.set == &result->answeringSet()) {
            shown.addTo(entries, hasCurves ? shown.name : tr("%1: predicted range").arg(shown.name));
        }
    }
    if (hasCurves && scene().study.style.shows(Aid::Components) && isOneCurve &&
        componentsOf(scene(), 0).size() > 2) {
        entries.push_back({tr("Single peaks"), theme().component(), LegendEntry::Sample::Line});
    }
    if (scene().against() == kAgainstPrediction && scene().analysis) {
        entries.push_back({tr("Observed = predicted"), theme().agreement(), LegendEntry::Sample::Line});
    }
    if (!sets.empty() && isOneCurve && !result->mixed && scene().model->kind != Model::Kind::Constant &&
        scene().study.style.shows(Aid::Extrapolation)) {
        entries.push_back({tr("Extrapolated"), extrapolated(sets.front().look)});
    }
    if (isOneCurve && showsLeastSquares(scene())) {
        entries.push_back({tr("Least squares, 95%"), theme().leastSquares()});
    }
    return entries;
}

void DataPlot::arrangeLegend() {
    std::vector<LegendEntry> entries = legendOfSets();
    using enum LegendEntry::Sample;
    const LegendEntry::Sample ofRows = std::array{Area, Area, Bar, Dot, Line}[static_cast<std::size_t>(marks())];
    for (const RowLayer& rows : layers_) {
        // Ordinary rows have no name until a style gives them one.
        LegendEntry& entry = entries.emplace_back(
            LegendEntry{rows.name, rows.look,
                        ofRows == Line && (rows.emphasis == Emphasis::Marked || rows.look.isCrossed) ? Dot : ofRows,
                        rows.dataSet});
        if (entry.sample == LegendEntry::Sample::Dot && rows.look.pen.style() == Qt::SolidLine) {
            entry.look = limits().lookOfPoints(rows.look, rows.rows);
            entry.look.brush = rows.look.isRing ? QBrush() : QBrush(entry.look.pen.color());
        }
    }
    if (const Rectangles rows = limits(); ErrorBars(scene(), shown_, rows).areShown()) {
        entries.push_back({shown_.noise == Noise::Counts ? tr("Error bars: √count") : tr("Error bars: one σ"),
                           {theme().row().pen, {}, QStringLiteral("sigma")},
                           LegendEntry::Sample::Bar});
    }
    if (!scene().edited.isEmpty()) {
        entries.push_back({tr("Edited row"), theme().editedRow()});
    }
    setLegendEntries(entries);
}

void DataPlot::paintObstacles(const Canvas& canvas) const {
    constexpr Row kMostSampled = 2000;
    constexpr double kLeastSize = 6;
    // A thin line would come out faint.
    constexpr double kBoldForObstacles = 3;
    const Theme bold = theme().styled({}, kBoldForObstacles);
    paintCorridors(canvas, scene(), bold, Ordinate::Values, valuesInView());
    paintCurves(canvas, scene(), bold, Ordinate::Values);
    AnswerPainting(canvas, scene(), bold).paint();
    const Rectangles rows = limits();
    const auto cover = [&](Row /*row*/, const Rectangle& box) {
        canvas.painter().fillRect(toPixels(canvas.x(), canvas.y(), box, kLeastSize) & canvas.area(), Qt::black);
    };
    const Rectangle view{canvas.x().visible(), canvas.y().visible()};
    for (const RowLayer& layer : layers_) {
        const Row count = layer.rows.size();
        std::vector<Row> sample;
        for (const RowSet::Run& run : count > kMostSampled ? layer.rows.runs() : std::vector<RowSet::Run>()) {
            const Row stride = count / kMostSampled + 1;
            for (Row row = (run.first + stride - 1) / stride * stride; row <= run.last; row += stride) {
                sample.push_back(row);
            }
        }
        if (sample.empty()) {
            rows.forEach(layer.rows, view, cover);
        }
        for (const Row row : sample) {
            rows.has(row) ? cover(row, rows.of(row)) : void();
        }
    }
    ErrorBars(scene(), shown_, rows).paint(canvas, scene().used, Qt::black, 3);
}

std::vector<PlotNote> DataPlot::notes() const {
    std::vector<PlotNote> notes = AnswerPainting::notes(scene());
    if (const BoxPlace& place = scene().study.style.rangesBox; place.kind != BoxPlace::Kind::Off) {
        notes.push_back({Wording::rangesInBrief(scene()), {}, place, true});
    }
    notes.push_back({remark()});
    return notes;
}

void DataPlot::fitAxes() {
    const ViewSettings& view = scene().study.view;
    const RowSet visible = rowsToFrame(scene());
    const Rectangles boxes = limits();
    const Rectangle rows = boxes.extent(visible, view.logX, view.logY);
    const Rectangle bars =
        ErrorBars(scene(), shown_, boxes).extent(visible.common(scene().used), view.logX, view.logY);
    const Rectangle answers = AnswerPainting::extent(scene());
    // Predictions come with the result, and the axes wait for them.
    if (scene().against() == kAgainstPrediction && rows.x.isEmpty()) {
        return;
    }
    const double margin = visible.size() > kMostRectangles ? 0.03 : 0.07;
    showRange(*xAxis, hull(hull(rows.x, answers.x), bars.x), margin, margin);
    showRange(*yAxis, hull(hull(rows.y, answers.y), bars.y), 0.1, 0.1);
    fitResidualAxis();
}

// A frame does not hold the residuals' scale, which comes only with the result. Under a drag it stays still.
void DataPlot::fitOtherAxes() {
    if (!isResidualAxisHeld_ && residuals() && QGuiApplication::mouseButtons() == Qt::NoButton) {
        fitResidualAxis();
    }
}

void DataPlot::fitResidualAxis() {
    double reach = 1;
    if (const std::optional<Rectangles> all = residuals()) {
        // Outliers that the fit leaves out would squash the rest, so they are pointed at instead.
        const RowSet rows = shown_.noise ? scene().used : scene().used.without(scene().analysis->certainOutliers);
        const Interval spread =
            hull(all->extent(rows).y,
                 areResidualsRelative() ? Interval{-1.15, 1.15} : ErrorBars(scene(), shown_, *all).extent(rows).y);
        reach = spread.isEmpty() ? 1 : std::max(-spread.lo, spread.hi);
    }
    showRange(*residualAxes_->axis(QCPAxis::atLeft), {-reach, reach}, 0.12, 0.12);
    showTypedRange(*residualAxes_->axis(QCPAxis::atLeft), scene().study.style.residualAxis);
    isResidualAxisHeld_ = false;
}

QString DataPlot::describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const {
    return (&axes == dataAxes_ ? tr("%1 = %2, y = %3") : tr("%1 = %2, residual = %3"))
        .arg(scene().model->hasSeveralVariables() ? horizontalQuantity().name : tr("x"),
             time_ == TimeKind::None ? x : formatMoment(parseNumber(x), time_), y);
}

void DataPlot::paintData(const Canvas& canvas) const {
    paintCorridors(canvas, scene(), theme(), Ordinate::Values, valuesInView());
    // A faint outline stays where an edited row was read.
    const Measurements& asRead = scene().study.asRead();
    const Decimal factor = scene().study.settings.factor();
    Rectangles(scene().against() == 0 ? asRead.x.scaled(factor) : scene().abscissa(), asRead.y.scaled(factor))
        .draw(canvas, scene().edited.common(RowSet::firstRows(asRead.size())),
              {QPen(withAlpha(theme().doubtful(), 0.7), 1, Qt::DotLine), {}});
    paintRows(canvas, limits(), Ordinate::Values);
    AnswerPainting(canvas, scene(), theme()).paint();
}

void DataPlot::paintResiduals(const Canvas& canvas) const {
    const std::optional<Rectangles> rows = residuals();
    if (!rows || !DataNotes::beyondDrawing(scene()).isEmpty()) {
        return;
    }
    if (areResidualsRelative()) {
        canvas.band(Interval::whole(), [](double) { return Interval{-1, 1}; },
                    {QPen(theme().shade(0.5), theme().lineScale(), Qt::DashLine), withAlpha(theme().ink(), 0.05)});
    } else {
        paintCorridors(canvas, scene(), theme(), Ordinate::Residuals, valuesInView());
    }
    paintRows(canvas, *rows, Ordinate::Residuals);
}

void DataPlot::paintMarkersOfDataSets(const Canvas& canvas, const Rectangles& rows) const {
    const double scale =
        std::min(1.0, theme().lineScale() + 0.1) * (scene().used.size() > kMostRectangles / 3 ? 0.8 : 1);
    for (const RowLayer& part : layers_) {
        rows.forEach(part.dataSet ? part.rows : RowSet(), {canvas.x().visible(), canvas.y().visible()},
                     [&](Row, const Rectangle& box) {
                         if (box.x.isBounded() && box.y.isBounded()) {
                             canvas.fill(markerOfDataSet(part.dataSet.value_or(0),
                                                         canvas.toPixel(box.x.middle(), box.y.middle()), scale),
                                         part.look.pen.color());
                         }
                     });
    }
}

void DataPlot::paintRows(const Canvas& canvas, const Rectangles& rows, Ordinate ordinate) const {
    const Row inView = rowsInView();
    const RowMarks shownAs = marks();
    const bool isCrowded = inView > kMostRectangles;
    const bool wouldHideCurve = inView > kMostRectangles / 4 && !scene().model->dataSets;
    const bool hasMarkers = !isCrowded && shownAs != RowMarks::Line;
    rows.draw(canvas, scene().edited, theme().editedRow());
    const auto drawLayers = [&](Emphasis emphasis) {
        for (const RowLayer& part : layers_) {
            if (part.emphasis == emphasis && !(part.dataSet && hasMarkers && shownAs == RowMarks::Points)) {
                Look look = part.look;
                // Dark dots would swallow the curve.
                if (wouldHideCurve && shownAs == RowMarks::Points && look.pen.color() == theme().shade(0.72)) {
                    look.pen.setColor(theme().shade(0.55));
                }
                rows.draw(canvas, part.rows, look, emphasis);
            }
        }
    };
    const bool hasUnitOfY = ordinate == Ordinate::Values || !areResidualsRelative();
    // Behind dense points, their limits are one pale tone.
    if (isCrowded && hasUnitOfY && !shown_.hasOnlyNoise() && scene().study.style.marks == RowMarks::Auto) {
        rows.drawnAs(RowMarks::Rectangles)
            .draw(canvas, scene().used.without(scene().hiddenRows()), {QPen(theme().shade(0.3)), {}},
                  Emphasis::Plain);
    }
    const ErrorBars bars(scene(), shown_, rows);
    for (const RowLayer& part : layers_) {
        bars.paint(canvas, hasUnitOfY && !part.look.isRing ? part.rows : RowSet(), part.look.pen.color(),
                   theme().lineScale());
    }
    if (!isCrowded && !wouldHideCurve && hasUnitOfY) {
        paintCurves(canvas, scene(), theme(), ordinate);
    }
    drawLayers(Emphasis::Plain);
    if (hasMarkers) {
        paintMarkersOfDataSets(canvas, rows);
    }
    if (isCrowded && hasUnitOfY && !shown_.noise) {
        paintCorridors(canvas, scene(), theme(), ordinate, valuesInView(), Filling::Outlines);
    }
    if ((isCrowded || wouldHideCurve) && hasUnitOfY) {
        paintCurves(canvas, scene(), theme(), ordinate);
    }
    drawLayers(Emphasis::Marked);
    rows.drawPointers(canvas, scene().edited, theme().editedRow());
    // Among the residuals, any row that is off the scale is news. So many would be a solid line, and slow to find.
    constexpr Row kMostPointedAt = 20'000;
    for (const RowLayer& part : layers_) {
        if (ordinate == Ordinate::Residuals && part.rows.size() <= kMostPointedAt && !part.look.isCrossed) {
            rows.drawPointers(canvas, part.rows, part.look);
        }
    }
    if (scene().analysis) {
        rows.drawPointers(canvas, scene().analysis->certainOutliers, theme().certainOutlier());
    }
}

QString DataPlot::remark() const {
    const ViewSettings& view = scene().study.view;
    if (QString note = DataNotes::beyondDrawing(scene()); !note.isEmpty()) {
        return note;
    }
    if (scene().against() == kAgainstPrediction && !residuals()) {
        return scene().analysis ? tr("The fit gives no prediction to plot against.") : QString();
    }
    if (!view.logX && !view.logY) {
        return {};
    }
    const Interval positive{std::numeric_limits<double>::denorm_min(), kInfinity};
    const RowSet rows = rowsOnShow(scene()).without(scene().measurements.skipped);
    const Row hidden = rows.size() - rectangles()
                                         .touching(rows, {view.logX ? positive : Interval::whole(),
                                                          view.logY ? positive : Interval::whole()})
                                         .size();
    return hidden > 0 ? tr("A log axis cannot show %n row(s).", nullptr, static_cast<int>(hidden)) : QString();
}

} // namespace hullfit
