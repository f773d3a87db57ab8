#include "ui/plots/plot_links.h"

#include "core/fit/line/row_influence.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"
#include "ui/plots/region_painting.h"
#include "ui/plots/status_plot.h"

namespace hullfit {

PlotLinks::PlotLinks(Document& document, DataPlot& data, ParameterPlot& parameters, StatusPlot& status)
    : QObject(&data), document_(&document), data_(&data), parameters_(&parameters), status_(&status) {
    parameters_->installEventFilter(this);
    status_->installEventFilter(this);
    data_->addLayer(data_->dataAxes(), Plot::Depth::Overlay, [this](const Canvas& canvas) { paintProbe(canvas); });
    parameters_->addLayer(parameters_->axisRect(), Plot::Depth::Overlay,
                          [this](const Canvas& canvas) { paintStrips(canvas); });
    status_->addLayer(status_->axisRect(), Plot::Depth::Overlay, [this](const Canvas& canvas) {
        status_->paintRows(canvas, document_->selection(), status_->theme().selection(), 6);
    });

    connect(document_, &Document::progressed, parameters_, &ParameterPlot::showProgress);
    connect(document_, &Document::sceneChanged, this, &PlotLinks::showScene);
    for (Plot* plot : std::initializer_list<Plot*>{data_, parameters_, status_}) {
        connect(document_, &Document::selectionChanged, plot, &Plot::redrawOverlay);
        connect(document_, &Document::dataReplaced, plot, [this, plot] {
            plot->setFraming(Plot::Framing::Follow);
            plot->setScene(document_->scene());
        });
    }
}

void PlotLinks::showScene() {
    const Scene& scene = document_->scene();
    const Result* result = scene.result();
    const Result* previous = parameters_->scene().result();
    const bool isNewPeeling =
        result != nullptr && !result->peeling.empty() && (previous == nullptr || previous->peeling.empty());
    for (Plot* plot : std::initializer_list<Plot*>{data_, parameters_, status_}) {
        // While something is dragged the axes only make room, so that a set is seen to shrink and grow.
        if (plot->framing() != Plot::Framing::Hold && (plot != data_ || document_->isInGesture())) {
            plot->setFraming(document_->isInGesture() ? Plot::Framing::Grow : Plot::Framing::Follow);
        }
        plot->setScene(scene);
    }
    if (isNewPeeling) {
        parameters_->replayPeeling();
    }
}

bool PlotLinks::eventFilter(QObject* watched, QEvent* event) {
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    if (watched == status_ && event->type() == QEvent::MouseButtonPress && mouse != nullptr) {
        if (const std::optional<Row> row = status_->rowAt(mouse->position())) {
            document_->select(RowSet::of({*row}));
        }
    } else if (watched == parameters_ && event->type() == QEvent::MouseMove && mouse != nullptr) {
        const double slope = parameters_->xAxis->pixelToCoord(mouse->position().x());
        const double value = parameters_->yAxis->pixelToCoord(mouse->position().y());
        const bool isProbing = parameters_->axisRect()->rect().contains(mouse->pos()) &&
                               mouse->buttons() == Qt::NoButton && !document_->scene().used.isEmpty();
        setProbe(isProbing ? std::optional(Line{slope, value - slope * parameters_->pivot()}) : std::nullopt);
    } else if (watched == parameters_ && event->type() == QEvent::Leave) {
        setProbe({});
    }
    return false;
}

void PlotLinks::setProbe(std::optional<Line> line) {
    const Scene& scene = document_->scene();
    probe_ = line;
    missed_ = {};
    if (line) {
        const Rectangles residuals(scene.boundedX(), scene.boundedY(), line);
        missed_ = scene.used.without(residuals.touching(scene.used, {Interval::whole(), Interval::point(0)}));
    }
    data_->redrawOverlay();
}

void PlotLinks::paintProbe(const Canvas& canvas) const {
    if (!probe_) {
        return;
    }
    const Theme& theme = data_->theme();
    const QColor colour = missed_.isEmpty() ? theme.good() : theme.bad();
    data_->rectangles().draw(canvas, missed_, {QPen(theme.bad(), 2.2), withAlpha(theme.bad(), 0.3)});
    canvas.stroke(canvas.trace(Interval::whole(), [line = *probe_](double x) { return line.at(x); }),
                  QPen(colour, 1.8));
    const QString text = missed_.isEmpty()
                             ? tr("This line meets every rectangle.")
                             : tr("This line misses %n rectangle(s).", nullptr, static_cast<int>(missed_.size()));
    canvas.label(QRectF(probe_->slope < 0 ? canvas.area().bottomLeft() : canvas.area().bottomRight(), QSizeF()),
                 text, theme);
}

void PlotLinks::paintStrips(const Canvas& canvas) const {
    constexpr Row kMostStrips = 12;
    const Scene& scene = document_->scene();
    const RowSet rows = document_->selection().without(scene.measurements.skipped);
    if (rows.size() > kMostStrips) {
        return;
    }
    const QColor colour = parameters_->theme().selection().pen.color();
    for (const Row row : rows.rows()) {
        paintRegions(canvas, stripOf(scene.boundedX().exact(row), scene.boundedY().exact(row)),
                     parameters_->pivot(), {QPen(colour, 1.3), withAlpha(colour, 0.12 / rows.size())});
    }
}

} // namespace hullfit
