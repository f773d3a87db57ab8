#include "ui/plots/plot.h"

#include "ui/plots/tickers.h"

namespace hullfit {
namespace {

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
                             painter->modes().testFlag(QCPPainter::pmVectorized)));
        }
    }

private:
    QCPAxisRect* axes_;
    Plot::Painting painting_;
};

class LegendItem final : public QCPAbstractLegendItem {
public:
    LegendItem(QCPLegend* legend, const Plot::LegendEntry& entry)
        : QCPAbstractLegendItem(legend), text_(entry.text), look_(entry.look), sample_(entry.sample),
          dataSet_(entry.dataSet) {
        setObjectName(text_);
    }

protected:
    static constexpr int kSampleWidth = 18;
    static constexpr int kGap = 6;

    QSize minimumOuterSizeHint() const override {
        const QFontMetrics metrics(font());
        return {kSampleWidth + kGap + metrics.horizontalAdvance(text_) + 4, metrics.height() + 2};
    }
    void draw(QCPPainter* painter) override {
        painter->setAntialiasing(true);
        const QRectF sample(mRect.left() + 1, mRect.center().y() - 4, kSampleWidth - 1, 9);
        painter->setPen(look_.pen);
        painter->setBrush(look_.brush);
        if (sample_ == Plot::LegendEntry::Sample::Line) {
            painter->drawLine(QLineF(sample.left(), sample.center().y(), sample.right(), sample.center().y()));
        } else if (sample_ == Plot::LegendEntry::Sample::Dot) {
            painter->drawEllipse(sample.center(), 4, 4);
        } else {
            painter->drawRect(sample);
        }
        if (dataSet_) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(look_.pen.color());
            painter->drawPolygon(markerOfDataSet(*dataSet_, sample.center()));
        }
        painter->setFont(font());
        painter->setPen(textColor());
        painter->drawText(mRect.adjusted(kSampleWidth + kGap, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, text_);
    }

private:
    QString text_;
    Look look_;
    Plot::LegendEntry::Sample sample_;
    std::optional<std::size_t> dataSet_;
};

} // namespace

Plot::Plot(QWidget* parent) : QCustomPlot(parent), theme_(palette()) {
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setAutoAddPlottableToLegend(false);
    // The window then paints once for all that has changed, and not once for each plot.
    setPlottingHint(QCP::phImmediateRefresh, false);
    setMinimumSize(220, 170);
    legend->setMargins({6, 4, 4, 4});
    legend->setRowSpacing(0);
    axisRect()->insetLayout()->setMargins({6, 6, 6, 6});
    prepareAxes(axisRect());
}

void Plot::prepareAxes(QCPAxisRect* axes) {
    axes->setMinimumMargins({8, 10, 12, 4});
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
        axis->setPadding(isLabelled ? 5 : 0);
        axis->setLabelPadding(3);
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

void Plot::setTheme(const Theme& theme) {
    theme_ = theme;
    followsPalette_ = false;
    refresh();
}

void Plot::frame() {
    framing_ = Framing::Follow;
    refreshIfShown();
}

std::optional<Frame> Plot::heldFrame() const {
    if (framing_ == Framing::Follow) {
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
    framing_ == Framing::Hold ? fitOtherAxes() : fitAxes();
    isFraming_ = false;
    // A legend that hopped about during a drag would distract.
    if (legend->layout() == axisRect()->insetLayout() &&
        (framing_ == Framing::Follow || QGuiApplication::mouseButtons() == Qt::NoButton)) {
        axisRect()->insetLayout()->setInsetAlignment(0, legendCorner());
    }
    replot(rpQueuedReplot);
}

void Plot::applyTheme() {
    QFont small = font();
    font().pixelSize() > 0 ? small.setPixelSize(font().pixelSize() - 1)
                           : small.setPointSizeF(font().pointSizeF() * 0.92);
    setBackground(theme_.background());
    for (const QCPAxisRect* axes : findChildren<QCPAxisRect*>()) {
        for (QCPAxis* axis : axes->axes()) {
            const QPen frame(theme_.shade(0.55), 1);
            axis->setBasePen(frame);
            axis->setTickPen(frame);
            axis->setSubTickPen(frame);
            axis->setTickLabelColor(theme_.shade(0.85));
            axis->setLabelColor(theme_.ink());
            axis->setTickLabelFont(small);
            axis->setLabelFont(font());
            axis->grid()->setPen(QPen(theme_.shade(0.07), 1));
            axis->grid()->setZeroLinePen(QPen(theme_.shade(0.18), 1));
        }
    }
    legend->setFont(small);
    legend->setTextColor(theme_.ink());
    legend->setBrush(withAlpha(theme_.background(), 0.85));
    legend->setBorderPen(QPen(theme_.shade(0.2), 1));
}

void Plot::setLegendEntries(const std::vector<LegendEntry>& entries) {
    legend->clearItems();
    for (const LegendEntry& entry : entries) {
        legend->addItem(new LegendItem(legend, entry));
    }
    legend->setVisible(!entries.empty() && scene_.study.view.showsLegend);
}

Qt::Alignment Plot::emptiestCorner(const std::vector<QPointF>& points) const {
    constexpr double kShareOfSide = 0.42;
    const auto shareOf = [](const QCPAxis& axis, double value) {
        const QCPRange range = axis.range();
        return axis.scaleType() == QCPAxis::stLogarithmic
                   ? std::log(value / range.lower) / std::log(range.upper / range.lower)
                   : (value - range.lower) / range.size();
    };
    const std::array<Qt::Alignment, 4> corners{Qt::AlignTop | Qt::AlignRight, Qt::AlignTop | Qt::AlignLeft,
                                               Qt::AlignBottom | Qt::AlignRight, Qt::AlignBottom | Qt::AlignLeft};
    // A point weighs the more, the deeper in the corner it lies.
    const auto crowdIn = [&](Qt::Alignment corner) {
        double crowd = 0;
        for (const QPointF point : points) {
            const double across = shareOf(*xAxis, point.x());
            const double up = shareOf(*yAxis, point.y());
            const double fromSide = corner.testFlag(Qt::AlignLeft) ? across : 1 - across;
            const double fromEnd = corner.testFlag(Qt::AlignBottom) ? up : 1 - up;
            if (fromSide >= 0 && fromEnd >= 0) {
                crowd += std::max(0.0, kShareOfSide - std::max(fromSide, fromEnd));
            }
        }
        return crowd;
    };
    return std::ranges::min(corners, {}, crowdIn);
}

QStringList Plot::legendTexts() const {
    QStringList texts;
    for (int i = 0; i < legend->itemCount(); ++i) {
        texts << legend->item(i)->objectName();
    }
    return texts;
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
    if (framing_ == Framing::Grow) {
        const Interval current{axis.range().lower, axis.range().upper};
        shown = hull(current, range) == current ? current : hull(current, shown);
    }
    axis.setRange(shown.lo, shown.hi);
}

void Plot::changeEvent(QEvent* event) {
    QCustomPlot::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        theme_ = followsPalette_ ? Theme(palette()) : theme_;
        refreshIfShown();
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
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
