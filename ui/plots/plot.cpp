#include "ui/plots/plot.h"

#include "ui/plots/text_painting.h"
#include "ui/plots/tickers.h"

namespace hullfit {
namespace {

constexpr int kAboveAxes = 7;
constexpr double kAroundTitle = 4;

Medium mediumOf(const QCPPainter& painter) {
    if (painter.modes().testFlag(QCPPainter::pmVectorized)) {
        return Medium::Vectors;
    }
    return painter.modes().testFlag(QCPPainter::pmNonCosmetic) ? Medium::Image : Medium::Screen;
}

QFont inBold(QFont font) {
    font.setBold(true);
    return font;
}

class PaintedLayer final : public QCPLayerable {
public:
    PaintedLayer(QCPAxisRect* axes, const QString& layer, Plot::Painting painting)
        : QCPLayerable(axes->parentPlot(), layer, axes), axes_(axes), painting_(std::move(painting)) {}

protected:
    QRect clipRect() const override { return axes_->rect(); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override {
        if (axes_->width() > 0 && axes_->height() > 0) {
            painter->setFont(axes_->axis(QCPAxis::atLeft)->tickLabelFont());
            painting_(Canvas(*painter, *axes_->axis(QCPAxis::atBottom), *axes_->axis(QCPAxis::atLeft),
                             mediumOf(*painter)));
        }
    }

private:
    QCPAxisRect* axes_;
    Plot::Painting painting_;
};

// It may draw anywhere in the plot.
class Surroundings final : public QCPLayerable {
public:
    Surroundings(QCustomPlot* plot, std::function<void(QPainter&)> painting)
        : QCPLayerable(plot, QStringLiteral("legend")), painting_(std::move(painting)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { painting_(*painter); }

private:
    std::function<void(QPainter&)> painting_;
};

} // namespace

Plot::Plot(QWidget* parent) : QCustomPlot(parent), theme_(palette()) {
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setAutoAddPlottableToLegend(false);
    // The window then paints once for all that has changed, and not once for each plot.
    setPlottingHint(QCP::phImmediateRefresh, false);
    setMinimumSize(200, 140);
    // The plot owns it.
    new Surroundings(this, [this](QPainter& painter) { paintSurroundings(painter); });
    prepareAxes(axisRect());
}

void Plot::prepareAxes(QCPAxisRect* axes) {
    axes->setMinimumMargins({8, kAboveAxes, 12, 4});
    // In a fixed order, which is the order of drawing: the same figure must give the same file.
    for (const QCPAxis::AxisType type : {QCPAxis::atTop, QCPAxis::atRight, QCPAxis::atBottom, QCPAxis::atLeft}) {
        QCPAxis* axis = axes->axis(type);
        const bool isLabelled = axis->axisType() == QCPAxis::atLeft || axis->axisType() == QCPAxis::atBottom;
        axis->setVisible(true);
        axis->setTicks(isLabelled);
        axis->setTickLabels(isLabelled);
        axis->setLayer(QStringLiteral("axes"));
        axis->grid()->setVisible(isLabelled);
        axis->grid()->setLayer(QStringLiteral("grid"));
        axis->setPadding(0);
        axis->setTickLabelPadding(3);
        setAxisScale(*axis, false);
        connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
                [this] { framing_ = isFraming_ ? framing_ : Framing::Hold; });
    }
}

void Plot::addLayer(QCPAxisRect* axes, Depth depth, Painting painting) {
    // The plot owns it.
    new PaintedLayer(axes, depth == Depth::Main ? QStringLiteral("main") : QStringLiteral("overlay"),
                     std::move(painting));
}

// A dock behind another's tab counts as visible, but lies outside the window.
bool Plot::isInSight() const {
    return isVisible() && mapTo(window(), rect().bottomRight()).x() >= 0;
}

void Plot::redrawOverlay() {
    isStale_ |= !isInSight();
    if (!isStale_) {
        layer(QStringLiteral("overlay"))->replot();
    }
}

void Plot::setScene(Scene scene) {
    scene_ = std::move(scene);
    refreshIfShown();
}

void Plot::setPaper(const Paper& paper) {
    paper_ = paper;
    refresh();
}

void Plot::makeCell(Qt::Orientations labelled) {
    cell_ = labelled;
    xAxis->setSubTicks(false);
    yAxis->setSubTicks(false);
    refresh();
}

void Plot::frame() {
    framing_ = Framing::Follow;
    refreshIfShown();
}

std::optional<Frame> Plot::heldFrame() const {
    if (framing_ != Framing::Hold) {
        return std::nullopt;
    }
    return Frame{{xAxis->range().lower, xAxis->range().upper}, {yAxis->range().lower, yAxis->range().upper}};
}

void Plot::holdFrame(const Frame& frame) {
    refresh();
    xAxis->setRange(frame.x.lo, frame.x.hi);
    yAxis->setRange(frame.y.lo, frame.y.hi);
    framing_ = Framing::Hold;
}

void Plot::refreshIfShown() {
    isStale_ = true;
    if (isInSight()) {
        refresh();
    }
}

void Plot::showEvent(QShowEvent* event) {
    QCustomPlot::showEvent(event);
    refresh();
}

void Plot::refresh() {
    isStale_ = false;
    isFraming_ = true;
    applyTheme();
    arrange();
    frameAxes(cell_ ? AxisRanges() : typedRanges());
    isFraming_ = false;
    arrangeBoxes();
    replot(rpQueuedReplot);
}

void Plot::frameAxes(const AxisRanges& typed) {
    const std::array axes{xAxis, yAxis};
    const std::array zoom{xAxis->range(), yAxis->range()};
    for (std::size_t i = 0; i < axes.size(); ++i) {
        typedRanges_[i] != typed[i] ? reframe(axes[i]->orientation()) : void();
    }
    typedRanges_ = typed;
    const Qt::Orientations reframed = std::exchange(reframed_, {});
    const bool isAnyReframed = reframed.toInt() != 0;
    if (framing_ == Framing::Hold && !isAnyReframed) {
        fitOtherAxes();
        return;
    }
    const Framing framing = std::exchange(framing_, isAnyReframed ? Framing::Follow : framing_);
    fitAxes();
    for (std::size_t i = 0; i < axes.size(); ++i) {
        const bool isKept =
            framing != Framing::Follow && isAnyReframed && !reframed.testFlag(axes[i]->orientation());
        isKept ? axes[i]->setRange(zoom[i]) : showTypedRange(*axes[i], typed[i]);
    }
    framing_ = framing;
}

void Plot::showTypedRange(QCPAxis& axis, const DecimalRange& range) {
    const bool isLog = axis.scaleType() == QCPAxis::stLogarithmic;
    const auto isUsable = [isLog](const Decimal& end) { return !end.isInfinite() && (!isLog || end.sign() > 0); };
    const double lo = isUsable(range.lo) ? range.lo.approximate() : axis.range().lower;
    const double hi = isUsable(range.hi) ? range.hi.approximate() : axis.range().upper;
    if (lo < hi && !range.isWhole()) {
        axis.setRange(lo, hi);
    }
}

std::vector<LegendEntry> Plot::shownLegendEntries() const {
    const FigureStyle& style = scene_.study.style;
    std::vector<LegendEntry> entries = scene_.study.view.showsLegend && legendPlace().kind != BoxPlace::Kind::Off
                                           ? entries_
                                           : std::vector<LegendEntry>();
    for (LegendEntry& entry : entries) {
        const auto own = style.legendTexts.find(entry.look.part);
        entry.text = own != style.legendTexts.end() ? own->second : entry.text;
    }
    std::erase_if(entries, [](const LegendEntry& entry) { return entry.text.isEmpty(); });
    return entries;
}

void Plot::arrangeBoxes() {
    if (cell_) {
        boxes_ = {};
    } else {
        boxes_.setContent(shownLegendEntries(), legendPlace(), notes(), xAxis->tickLabelFont());
    }
    needsPlacing_ = true;
    for (QCPAxis* axis : {xAxis, yAxis}) {
        if (cell_ && !cell_->testFlag(axis->orientation())) {
            axis->setTickLabels(false);
            titles_.set(*axis, {});
        }
    }
}

void Plot::applyTheme() {
    const FigureStyle& style = scene_.study.style;
    theme_ = (paper_ ? Theme() : Theme(palette())).styled(style, paper_ ? paper_->lineScale : 1);
    font_ = paper_ ? paper_->font : font();
    if (!style.font.isEmpty()) {
        font_.setFamily(style.font);
    }
    if (style.fontSize && !paper_) {
        font_.setPointSizeF(*style.fontSize);
    }
    // A size that is asked for is mostly the least that a journal allows.
    QFont small = font_;
    if (!style.fontSize) {
        font_.pixelSize() > 0 ? small.setPixelSize(font_.pixelSize() - 1)
                              : small.setPointSizeF(font_.pointSizeF() * 0.92);
    }
    setBackground(theme_.background());
    const double width = theme_.lineScale();
    const bool hasGrid = style.grid == GridMode::On;
    for (const QCPAxisRect* axes : findChildren<QCPAxisRect*>()) {
        for (QCPAxis* axis : axes->axes()) {
            const QPen frame(theme_.shade(paper_ ? 0.8 : 0.55), width);
            axis->setBasePen(frame);
            axis->setTickPen(frame);
            axis->setSubTickPen(frame);
            axis->setTickLabelColor(theme_.shade(paper_ ? 1 : 0.85));
            axis->setTickLabelFont(small);
            axis->setTickLengthIn(paper_ ? 4 : 5);
            axis->grid()->setPen(hasGrid ? QPen(theme_.shade(0.07), width) : QPen(Qt::NoPen));
            const bool marksZero = hasGrid || (axes != axisRect() && axis->orientation() == Qt::Vertical);
            axis->grid()->setZeroLinePen(marksZero ? QPen(theme_.shade(0.18), width) : QPen(Qt::NoPen));
        }
    }
}

QStringList Plot::legendTexts() const {
    QStringList texts;
    std::ranges::transform(boxes_.legend().entries(), std::back_inserter(texts), &LegendEntry::text);
    return texts;
}

Interval Plot::widthOfStrip() const {
    const double letter =
        letter_.isEmpty() || !title_.isEmpty() ? 0 : sizeOfText(inBold(font_), letter_).width() + kAroundTitle;
    return {kAroundTitle + letter, viewport().width() - kAroundTitle};
}

QString Plot::shownTitle() const {
    constexpr qsizetype kMostLines = 3;
    const double letter = sizeOfText(inBold(font_), letter_).width();
    const QString text =
        wrappedText(inBold(font_), title_.simplified(), viewport().width() - 2 * (kAroundTitle + letter));
    return text.count(u'\n') < kMostLines ? text : text.section(u'\n', 0, kMostLines - 1) + u'…';
}

// Ticks, titles and margins depend on each other, and settle in a few rounds.
void Plot::layOutAxes() {
    constexpr int kMostRounds = 5;
    const double line = QFontMetricsF(font_).height();
    const double title = title_.isEmpty() ? 0 : sizeOfText(inBold(font_), shownTitle()).height() + kAroundTitle;
    QMargins margins = axisRect()->minimumMargins();
    margins.setTop(cell_ ? margins.top()
                         : kAboveAxes + qCeil(std::max(title + stripHeight_, letter_.isEmpty() ? 0 : line)));
    axisRect()->setMinimumMargins(margins);
    for (int round = 0; round < kMostRounds; ++round) {
        const QRect before = axisRect()->rect();
        QCustomPlot::updateLayout();
        const bool haveTitlesChanged = titles_.fit(font_);
        if (!adjustLayout() && !haveTitlesChanged && axisRect()->rect() == before) {
            break;
        }
    }
}

void Plot::placeBoxes(bool mayMove) {
    const auto toPixel = [this](QPointF anchor) {
        const QRectF area = axisRect()->rect();
        const double x = AxisMap(*xAxis).toPixel(anchor.x());
        return x < area.left() || x > area.right()
                   ? std::nullopt
                   : std::optional(
                         QPointF(x, std::clamp(AxisMap(*yAxis).toPixel(anchor.y()), area.top(), area.bottom())));
    };
    for (bool isAgain = true; isAgain;) {
        if (mayMove) {
            stripHeight_ = qCeil(boxes_.stripHeight(widthOfStrip()));
        }
        layOutAxes();
        const QRectF area = axisRect()->rect();
        const auto paint = [&](QPainter& painter) {
            if (mayMove || boxes_.hasAnchors()) {
                paintObstacles(Canvas(painter, *xAxis, *yAxis, Medium::Screen));
            }
        };
        isAgain = !boxes_.isEmpty() && !area.isEmpty() &&
                  boxes_.place(area, widthOfStrip(), Occupancy(area, paint), toPixel, mayMove);
    }
}

// Axes that changed their size under the mouse, or between one result and the next, would distract.
void Plot::updateLayout() {
    const bool isResized = std::exchange(placedIn_, viewport().size()) != viewport().size();
    const bool isAtRest =
        QGuiApplication::mouseButtons() == Qt::NoButton && (scene_.analysis || scene_.used.isEmpty());
    const bool mayMove = isResized || (needsPlacing_ && (paper_ || isAtRest));
    if (mayMove) {
        boxes_.leaveStrip();
    }
    if (mayMove || needsPlacing_ || boxes_.hasAnchors() || boxDrag_) {
        placeBoxes(mayMove);
    } else {
        const QRect before = axisRect()->rect();
        layOutAxes();
        axisRect()->rect() != before ? placeBoxes(false) : void();
    }
    needsPlacing_ &= !mayMove;
}

void Plot::paintSurroundings(QPainter& painter) const {
    painter.setFont(inBold(font_));
    painter.setPen(theme_.ink());
    const QRectF head(kAroundTitle, kAroundTitle, viewport().width() - 2 * kAroundTitle, 0);
    paintText(painter, head, letter_);
    paintText(painter, head, shownTitle(), Qt::AlignHCenter);
    titles_.paint(painter, theme_.ink());
    boxes_.paint(painter, theme_);
}

std::optional<PlotBoxes::Movable> Plot::boxAt(QPointF position) const {
    for (const PlotBoxes::Movable box : {PlotBoxes::Movable::Ranges, PlotBoxes::Movable::Legend}) {
        if (boxes_.boxOf(box).contains(position) && isSignalConnected(QMetaMethod::fromSignal(&Plot::boxMoved))) {
            return box;
        }
    }
    return std::nullopt;
}

void Plot::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<PlotBoxes::Movable> box = boxAt(event->position());
        box && event->button() == Qt::LeftButton) {
        boxDrag_ = {*box, event->position() - boxes_.boxOf(*box).topLeft()};
    } else {
        QCustomPlot::mousePressEvent(event);
    }
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<BoxDrag> drag = std::exchange(boxDrag_, std::nullopt);
    if (!drag) {
        QCustomPlot::mouseReleaseEvent(event);
    } else if (const std::optional<BoxPlace> place = drag->place) {
        emit boxMoved(drag->box, *place);
        refresh();
    }
}

void Plot::showRange(QCPAxis& axis, Interval range, double marginBelow, double marginAbove) const {
    const bool isLog = axis.scaleType() == QCPAxis::stLogarithmic;
    range = intersect(range, {isLog ? 1 / kLargestDrawn : -kLargestDrawn, kLargestDrawn});
    range = range.isEmpty() ? Interval{isLog ? 1.0 : 0.0, 10} : range;
    Interval scaled = isLog ? Interval{std::log(range.lo), std::log(range.hi)} : range;
    if (scaled.width() <= 1e-13 * std::abs(scaled.hi) + 1e-270) {
        const double half = std::abs(scaled.hi) < 1e-260 ? 1 : 0.05 * std::abs(scaled.hi);
        scaled = {scaled.lo - half, scaled.hi + half};
    }
    scaled = {scaled.lo - marginBelow * scaled.width(), scaled.hi + marginAbove * scaled.width()};
    Interval shown = isLog ? Interval{std::exp(scaled.lo), std::exp(scaled.hi)} : scaled;
    if (framing_ == Framing::Grow && axis.axisRect() == axisRect()) {
        const Interval current{axis.range().lower, axis.range().upper};
        shown = hull(current, range) == current ? current : hull(current, shown);
    }
    axis.setRange(shown.lo, shown.hi);
}

void Plot::changeEvent(QEvent* event) {
    QCustomPlot::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        refreshIfShown();
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    if (std::optional<BoxDrag>& drag = boxDrag_) {
        drag->place = boxes_.move(drag->box, event->position() - drag->grip);
        replot(rpQueuedReplot);
        return;
    }
    QCustomPlot::mouseMoveEvent(event);
    const QCPAxisRect* axes = axisRectAt(event->position());
    if (axes == nullptr || !axes->rect().contains(event->pos())) {
        emit pointedAt({});
        return;
    }
    const auto textAt = [axes](QCPAxis::AxisType type, double pixel) {
        return toQString(AxisMap(*axes->axis(type)).roundedValueAt(pixel));
    };
    emit pointedAt(describePoint(*axes, textAt(QCPAxis::atBottom, event->position().x()),
                                 textAt(QCPAxis::atLeft, event->position().y())));
}

// Over an axis's labels the wheel zooms that axis alone. Zooming stops before doubles run out of digits.
void Plot::wheelEvent(QWheelEvent* event) {
    constexpr double kZoomPerNotch = 0.85;
    constexpr double kFinest = 1e-13;
    const QCPAxisRect* axes = axisRectAt(event->position());
    if (axes == nullptr) {
        return;
    }
    const double factor = std::pow(kZoomPerNotch, event->angleDelta().y() / 120.0);
    const auto zoom = [factor](QCPAxis& axis, double pixel) {
        if (factor > 1 || axis.range().size() > kFinest * std::abs(axis.range().center())) {
            axis.scaleRange(factor, axis.pixelToCoord(pixel));
        }
    };
    if (event->position().x() >= axes->left()) {
        zoom(*axes->axis(QCPAxis::atBottom), event->position().x());
    }
    if (event->position().y() <= axes->bottom()) {
        zoom(*axes->axis(QCPAxis::atLeft), event->position().y());
    }
    replot(rpQueuedReplot);
    event->accept();
}

void Plot::leaveEvent(QEvent* event) {
    QCustomPlot::leaveEvent(event);
    emit pointedAt({});
}

// QCustomPlot reads the screen's scale only once, before the widget has a screen.
void Plot::paintEvent(QPaintEvent* event) {
    if (isStale_) {
        refresh();
        replot(rpQueuedRefresh);
    }
    if (!qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF())) {
        setBufferDevicePixelRatio(devicePixelRatioF());
        replot(rpQueuedReplot);
    }
    QCustomPlot::paintEvent(event);
}

} // namespace hullfit
