#include "ui/plots/status_plot.h"

#include "core/fit/drawing.h"
#include "core/fit/row_values.h"
#include "ui/plots/row_layers.h"

namespace hullfit {
namespace {

Look zoneLook(const QColor& colour) {
    return {QPen(withAlpha(colour, 0.6), 1), withAlpha(colour, 0.12)};
}

// The corridor at the x of each of `rows`. For many rows it is interpolated between a sample of them.
class CorridorAtRows {
public:
    CorridorAtRows(const Result& result, const Readings& x, const std::vector<Row>& rows) : result_(&result) {
        const std::size_t stride = strideFor(result, rows.size());
        if (stride == 1) {
            return;
        }
        const Interval span = x.summary().centres;
        knots_ = {span.lo, span.hi};
        for (std::size_t i = 0; i < rows.size(); i += stride) {
            knots_.push_back(x.unscaled(rows[i]).centre);
        }
        std::ranges::sort(knots_);
        knots_.erase(std::ranges::unique(knots_).begin(), knots_.end());
        for (const double knot : knots_) {
            values_.push_back(corridorAt(result, result.quoted(), knot));
        }
    }

    /// Every so many rows can be afforded an evaluation of their own.
    static std::size_t strideFor(const Result& result, std::size_t rows) {
        constexpr std::size_t kMostEvaluations = 3000;
        return rows * (1 + result.quoted().regions.size() / 100) / kMostEvaluations + 1;
    }

    Interval at(double x) const {
        if (knots_.size() < 2) {
            return values_.empty() ? corridorAt(*result_, result_->quoted(), x) : values_.front();
        }
        const auto next =
            static_cast<std::size_t>(std::lower_bound(knots_.begin() + 1, knots_.end() - 1, x) - knots_.begin());
        const double share = (x - knots_[next - 1]) / (knots_[next] - knots_[next - 1]);
        return {std::lerp(values_[next - 1].lo, values_[next].lo, share),
                std::lerp(values_[next - 1].hi, values_[next].hi, share)};
    }

private:
    const Result* result_;
    std::vector<double> knots_;
    std::vector<Interval> values_;
};

} // namespace

StatusPlot::StatusPlot(QWidget* parent) : Plot(parent) {
    setAccessibleName(tr("Status diagram"));
    addLayer(axisRect(), Depth::Main, [this](const Canvas& canvas) { paint(canvas); });
    frame();
}

std::vector<StatusPlot::Dot> StatusPlot::dotsOf(const RowSet& rows, Emphasis emphasis) const {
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
    if (set.picture && !result->model().isOneCurve()) {
        for (const auto& [row, prediction] : set.picture->atRows) {
            if (rows.contains(row)) {
                addPredicted(row, prediction);
            }
        }
        return dots;
    }
    if (set.regions.empty() && !set.picture) {
        return dots;
    }
    const std::vector<Row> all = rows.common(RowSet::firstRows(x.size())).rows();
    const std::size_t stride = emphasis == Emphasis::Marked ? 1 : CorridorAtRows::strideFor(*result, all.size());
    std::vector<Row> shown;
    for (std::size_t i = 0; i < all.size(); i += stride) {
        if (!x.isMissing(all[i])) {
            shown.push_back(all[i]);
        }
    }
    const CorridorAtRows corridor(*result, x, shown);
    const double slope = set.regions.empty() ? 0 : middleSlopeOf(set.regions);
    for (const Row row : shown) {
        const Interval prediction = corridor.at(x.unscaled(row).centre);
        set.regions.empty() ? addPredicted(row, prediction)
                            : add(row, influenceOf(prediction, slope, x.rough(row), y.rough(row)));
    }
    return dots;
}

std::optional<Row> StatusPlot::rowAt(QPointF position) const {
    double nearest = 12;
    std::optional<Row> found;
    for (const Dot& dot : dots_) {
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
    const bool applies = !scene().hasNoise();
    setAxisTitle(*xAxis, applies ? tr("leverage") : QString());
    setAxisTitle(*yAxis, applies ? tr("residual / half-width") : QString());
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setTicks(applies);
        axis->setTickLabels(applies);
        axis->grid()->setVisible(applies);
    }
    dots_.clear();
    layers_.clear();
    for (const RowLayer& rows : rowLayers(scene(), theme())) {
        const std::vector<Dot> dots = dotsOf(rows.rows, rows.emphasis);
        layers_.push_back({rows.look, dots_.size(), dots.size()});
        dots_.insert(dots_.end(), dots.begin(), dots.end());
    }
}

void StatusPlot::fitAxes() {
    Interval leverages{0, 1};
    double reach = 2;
    for (const Dot& dot : dots_) {
        leverages.hi = std::max(leverages.hi, dot.influence.leverage);
        reach = std::max(reach, std::abs(dot.influence.residual));
    }
    showRange(*xAxis, leverages, 0.03, 0.15);
    showRange(*yAxis, {-reach, reach}, 0.12, 0.12);
}

QString StatusPlot::describePoint(const QCPAxisRect& /*axes*/, const QString& x, const QString& y) const {
    return scene().hasNoise() ? QString() : tr("leverage = %1, residual = %2").arg(x, y);
}

void StatusPlot::paintRows(const Canvas& canvas, const RowSet& rows, const Look& look, double radius) const {
    paintDots(canvas, dotsOf(rows, Emphasis::Plain), look, radius);
}

// Of the dots whose centres share a cell of two pixels, one is drawn, for it would all but cover the others.
void StatusPlot::paintDots(const Canvas& canvas, std::span<const Dot> dots, const Look& look, double radius) {
    const auto cellOf = [](double pixel) { return static_cast<std::size_t>(pixel / 2); };
    const std::size_t columns = cellOf(canvas.area().right()) + 1;
    std::vector<bool> isTaken(columns * (cellOf(canvas.area().bottom()) + 1));
    for (const Dot& dot : dots) {
        const QPointF pixel = canvas.toPixel(dot.influence.leverage, dot.influence.residual);
        if (canvas.area().contains(pixel) && !isTaken[cellOf(pixel.y()) * columns + cellOf(pixel.x())]) {
            isTaken[cellOf(pixel.y()) * columns + cellOf(pixel.x())] = true;
            canvas.marker(pixel, look, radius);
        }
    }
}

void StatusPlot::paint(const Canvas& canvas) const {
    constexpr Row kMostNumbered = 40;
    if (scene().hasNoise()) {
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
    const QPointF start = canvas.toPixel(0.05, 0) + QPointF(0, 4);
    const QRectF words = QFontMetricsF(canvas.painter().font()).boundingRect(tr("adds nothing")).translated(start);
    if (canvas.area().contains(words) && std::ranges::none_of(dots_, [&](const Dot& dot) {
            return words.contains(canvas.toPixel(dot.influence.leverage, dot.influence.residual));
        })) {
        canvas.painter().setPen(theme().good());
        canvas.painter().drawText(start, tr("adds nothing"));
    }
    const bool isFew = scene().rows().size() <= kMostNumbered;
    for (const Layer& rows : layers_) {
        paintDots(
            canvas, std::span(dots_).subspan(rows.first, rows.count),
            {QPen(rows.look.pen.color(), std::min(rows.look.pen.widthF(), isFew ? 2.0 : 1.0)), rows.look.brush},
            isFew ? 3.5 : 2);
    }
    canvas.painter().setPen(theme().shade(0.75));
    std::vector<QRectF> taken;
    const std::span<const Dot> numbered = std::span(dots_).first(isFew ? dots_.size() : 0);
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
