#include "ui/plots/plot_links.h"

#include "core/fit/row_values.h"
#include "core/output/wording.h"
#include "core/problem/curve.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"
#include "ui/plots/region_painting.h"
#include "ui/plots/status_plot.h"

namespace hullfit {

PlotLinks::PlotLinks(Document& document, DataPlot& data, ParameterPlot& parameters, StatusPlot& status)
    : QObject(&data), document_(&document), data_(&data), parameters_(&parameters), status_(&status) {
    parameters_->installEventFilter(this);
    status_->installEventFilter(this);
    data_->addLayer(data_->dataAxes(), Plot::Depth::Overlay, [this](const Canvas& canvas) {
        paintBestFit(canvas);
        paintProbe(canvas);
    });
    parameters_->addLayer(parameters_->axisRect(), Plot::Depth::Overlay,
                          [this](const Canvas& canvas) { paintStrips(canvas); });
    status_->addLayer(status_->axisRect(), Plot::Depth::Overlay, [this](const Canvas& canvas) {
        status_->paintRows(canvas, document_->selection(), status_->theme().selection(), 6);
    });

    connect(document_, &Document::progressed, parameters_, [this](const Progress& progress) {
        // The plot learns of a change a moment after the search has begun.
        if (parameters_->scene().study == document_->study()) {
            parameters_->showProgress(progress);
        }
        if (progress.bestFit) {
            bestFit_ = progress.bestFit;
            data_->redrawOverlay();
        }
    });
    connect(document_, &Document::studyChanged, this, [this] { bestFit_.reset(); });
    connect(document_, &Document::studyChanged, parameters_, &ParameterPlot::forgetProgress);
    connect(data_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), document_,
            [this](const QCPRange& range) {
                document_->pictures().setView({range.lower, range.upper},
                                              data_->xAxis->scaleType() == QCPAxis::stLogarithmic);
            });
    for (Plot* plot : std::initializer_list<Plot*>{data_, parameters_}) {
        connect(plot, &Plot::boxMoved, this, [this, plot](PlotBoxes::Movable box, const BoxPlace& place) {
            const bool isLegend = box == PlotBoxes::Movable::Legend;
            document_->change(isLegend ? tr("Move the legend") : tr("Move the box of ranges"), [&](Study& study) {
                BoxPlace& legend = plot == data_ ? study.style.legend : study.style.parameterLegend;
                (isLegend ? legend : study.style.rangesBox) = place;
            });
        });
    }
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
    // The probe's numbers mean nothing to another model.
    if (scene.model != parameters_->scene().model) {
        setProbe({});
    }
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
        const bool isProbing = parameters_->axisRect()->rect().contains(mouse->pos()) &&
                               mouse->buttons() == Qt::NoButton && !document_->scene().used.isEmpty();
        setProbe(isProbing ? parameters_->parametersAt(mouse->position()) : std::nullopt);
    } else if (watched == parameters_ && event->type() == QEvent::Leave) {
        setProbe({});
    }
    return false;
}

void PlotLinks::setProbe(std::optional<Point> parameters) {
    // A formula takes too long over more rows than this to follow the mouse.
    constexpr Row kMostEvaluated = 100'000;
    const Scene& scene = data_->scene();
    const bool isQuick = scene.offers().regions || scene.measurements.size() <= kMostEvaluated;
    probe_ = isQuick && !scene.model->dataSets && scene.model == parameters_->scene().model ? std::move(parameters)
                                                                                            : std::nullopt;
    missed_ = {};
    // A curve need not meet a noisy row.
    if (probe_ && !scene.hasNoise()) {
        const std::optional<Line> line = Curve(*scene.model, *probe_).line();
        const Rectangles residuals =
            line ? Rectangles(scene.boundedX(), scene.boundedY(), line)
                 : Rectangles(scene.boundedX(), scene.boundedY(),
                              valuesOverRows(curvesOf(*scene.model, *probe_), scene.boundedVariables()));
        missed_ = scene.used.without(residuals.touching(scene.used, {Interval::whole(), Interval::point(0)}));
    }
    data_->redrawOverlay();
}

QString PlotLinks::describeProbe() const {
    return Wording::missedByProbe(*data_->scene().model, static_cast<int>(missed_.size()));
}

void PlotLinks::paintBestFit(const Canvas& canvas) const {
    const Scene& scene = data_->scene();
    if (bestFit_ && !scene.analysis && scene.study == document_->study() && scene.model->isOneCurve()) {
        paintCurve(canvas, *scene.model, *bestFit_, QPen(data_->theme().leastSquares().pen.color(), 1.8));
        canvas.label(QRectF(canvas.area().bottomRight(), QSizeF()),
                     scene.hasNoise() ? tr("Best fit. The ranges follow.") : tr("Best fit. The bounds follow."),
                     data_->theme());
    }
}

void PlotLinks::paintProbe(const Canvas& canvas) const {
    const Model& model = *data_->scene().model;
    if (!probe_ || probe_->size() != model.size()) {
        return;
    }
    const Theme& theme = data_->theme();
    if (data_->scene().hasNoise()) {
        model.hasSeveralVariables() ? void()
                                    : paintCurve(canvas, model, *probe_, QPen(theme.selection().pen.color(), 1.8));
        return;
    }
    data_->rectangles().draw(canvas, missed_, {QPen(theme.bad(), 2.2), withAlpha(theme.bad(), 0.3)});
    if (!model.hasSeveralVariables()) {
        paintCurve(canvas, model, *probe_, QPen(missed_.isEmpty() ? theme.good() : theme.bad(), 1.8));
    }
    // The corner across from the legend's is as free as that.
    const bool isLeft = data_->boxes().boxOf(PlotBoxes::Movable::Legend).center().x() > canvas.area().center().x();
    canvas.label(QRectF(isLeft ? canvas.area().bottomLeft() : canvas.area().bottomRight(), QSizeF()),
                 describeProbe(), theme);
}

void PlotLinks::paintStrips(const Canvas& canvas) const {
    constexpr Row kMostStrips = 12;
    const Scene& scene = document_->scene();
    const RowSet rows = document_->selection().without(scene.measurements.skipped);
    if (rows.size() > kMostStrips || !scene.offers().regions || scene.hasNoise()) {
        return;
    }
    const QColor colour = parameters_->theme().selection().pen.color();
    for (const Row row : rows.rows()) {
        paintRegions(canvas, stripOf(scene.boundedX().exact(row), scene.boundedY().exact(row)),
                     parameters_->pivot(), {QPen(colour, 1.3), withAlpha(colour, 0.12 / rows.size())});
    }
}

} // namespace hullfit
