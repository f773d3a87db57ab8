#include "ui/plots/corridor_painting.h"

#include "core/fit/drawing.h"
#include "core/fit/row_values.h"
#include "core/problem/curve.h"
#include "core/study/noisy_views.h"
#include "ui/plots/shown_sets.h"

namespace hullfit {
namespace {

// A Gaussian lies within this many σ of its mean 95% of the time.
constexpr double kSigmasOfBand = 1.96;

Course courseOf(const Curve& curve) {
    return curve.line() ? Course::Plain : Course::Winding;
}

Graph graphOf(const Curve& curve) {
    return [curve](double x) { return curve.at(x); };
}

using Band = std::function<Interval(double)>;

// Where a curve has left the data plot, as it does near a pole, its band would only fill the whole height or leap
// across it. It is left out there.
Band whileInView(const Canvas& canvas, const Result& result, Interval valuesInView, Band band,
                 std::size_t dataSet = 0) {
    if (!result.reference || curveOf(result, *result.reference, dataSet).line()) {
        return band;
    }
    const auto near = [](Interval view) {
        constexpr double kHeightsAway = 2;
        return Interval{view.lo - kHeightsAway * view.width(), view.hi + kHeightsAway * view.width()};
    };
    const Interval height = canvas.y().visible();
    const bool isSetBounded = isBounded(result.answeringSet().hull);
    return [=, band = std::move(band), curve = curveOf(result, *result.reference, dataSet)](double x) {
        const Interval values = band(x);
        const double onCurve = curve.at(x);
        const bool isAtPole = isSetBounded && values == Interval::whole();
        const bool isUseless = hull(values, height) == values || intersect(values, near(height)).isEmpty() ||
                               (height == valuesInView && !near(valuesInView).contains(onCurve));
        return isAtPole || (isUseless && !valuesInView.contains(onCurve)) ? Interval::empty() : values;
    };
}

void paintLeastSquaresBand(const Canvas& canvas, const Result& result, const Graph& baseline, Interval valuesInView,
                           const Look& look) {
    if (!result.leastSquares) {
        return;
    }
    const Curve curve(result.model(), result.leastSquares->values);
    Graph value = graphOf(curve);
    Graph sigma = [&curve, &fit = *result.leastSquares](double x) { return fit.sigmaOf(curve.gradientAt(x)); };
    if (const std::optional<LineFit>& line = result.lineFit) {
        value = [fit = *line](double x) { return fit.valueAt(x); };
        sigma = [fit = *line](double x) { return fit.sigmaAt(x); };
    }
    const auto centre = [&](double x) { return value(x) - baseline(x); };
    const auto band = [&](double x) {
        const double middle = centre(x);
        const double half = kSigmasOfBand * sigma(x);
        return Interval{middle - half, middle + half};
    };
    canvas.band(Interval::whole(), whileInView(canvas, result, valuesInView, band), {Qt::NoPen, look.brush},
                courseOf(curve));
    canvas.graph(Interval::whole(), centre, look.pen, courseOf(curve));
}

void paintCorridor(const Canvas& canvas, const Result& result, const ShownSet& shown, const Graph& baseline,
                   Interval valuesInView, std::size_t dataSet = 0) {
    if (shown.set->regions.empty() && !shown.set->picture) {
        return;
    }
    const Band corridor = whileInView(
        canvas, result, valuesInView,
        [&](double x) {
            const Interval values = corridorAt(result, *shown.set, x, dataSet);
            const double base = baseline(x);
            return Interval{values.lo - base, values.hi - base};
        },
        dataSet);
    const Course course = shown.set->regions.empty() ? Course::Winding : Course::Plain;
    // A constant does not depend on x, so no x is an extrapolation.
    const Interval measured = result.model().kind == Model::Kind::Constant ? Interval::whole() : shown.measuredX;
    if (measured.isBounded()) {
        canvas.band({-kInfinity, measured.lo}, corridor, extrapolated(shown.look), course);
        canvas.band({measured.hi, kInfinity}, corridor, extrapolated(shown.look), course);
    }
    canvas.band(measured, corridor, shown.look, course);
}

// It is paler beyond the data, like its band.
void paintBestCurve(const Canvas& canvas, const Result& result, const Graph& baseline, Interval measured,
                    const QPen& pen, std::size_t dataSet = 0) {
    const Point* best = bestFitOf(result);
    if (best == nullptr) {
        return;
    }
    const Curve curve = curveOf(result, *best, dataSet);
    const Graph graph = [&](double x) { return curve.at(x) - baseline(x); };
    QPen pale = pen;
    pale.setColor(withAlpha(pen.color(), 0.4));
    if (measured.isBounded()) {
        canvas.graph({-kInfinity, measured.lo}, graph, pale, courseOf(curve));
        canvas.graph({measured.hi, kInfinity}, graph, pale, courseOf(curve));
    }
    canvas.graph(measured, graph, pen, courseOf(curve));
}

// Wider than the row's own bar, so that both can be seen.
void paintRangesAtRows(const Canvas& canvas, const Scene& scene, const ShownSet& shown, Ordinate ordinate) {
    constexpr std::size_t kMostWide = 100;
    if (!shown.set->picture) {
        return;
    }
    const std::vector<Picture::Prediction>& predictions = shown.set->picture->atRows;
    const double halfWidth = predictions.size() > kMostWide ? 2 : 4.5;
    const Readings abscissa = scene.abscissa();
    const Readings& fitted = scene.analysis->fitted();
    for (const auto& [row, y] : predictions) {
        if (row >= abscissa.size() || abscissa.isMissing(row) || y.isEmpty()) {
            continue;
        }
        const double base = ordinate == Ordinate::Residuals ? fitted.rough(row).centre : 0;
        const double x = canvas.x().toPixel(abscissa.rough(row).centre);
        if (std::isfinite(base)) {
            canvas.shape(QPolygonF(QRectF(QPointF(x - halfWidth, canvas.y().toPixel(y.hi - base)),
                                          QPointF(x + halfWidth, canvas.y().toPixel(y.lo - base)))),
                         shown.look);
        }
    }
}

// Only the set that answers the questions, since the data sets have taken the colours.
void paintDataSets(const Canvas& canvas, const Scene& scene, const Theme& theme, Ordinate ordinate,
                   Interval valuesInView, Filling filling) {
    const Result& result = scene.analysis->result;
    const std::vector<ShownSet> sets = shownSets(scene, theme);
    const auto answering = std::ranges::find(sets, &result.answeringSet(), &ShownSet::set);
    const std::vector<std::size_t> places = modelFor(scene.measurements, scene.study.settings).places;
    const std::size_t count = std::min({result.model().dataSetCount(), places.size(), Picture::kMostCorridors});
    for (std::size_t dataSet = 0; dataSet < count; ++dataSet) {
        ShownSet shown{&result.answeringSet(),
                       {},
                       theme.dataSet(places[dataSet]),
                       false,
                       scene.analysis->measuredXOf[dataSet]};
        if (shown.measuredX.isEmpty() || scene.hidesDataSet(places[dataSet])) {
            continue;
        }
        const QPen ofCurve = shown.look.pen;
        shown.look.brush = withAlpha(shown.look.pen.color(), filling == Filling::Outlines ? 0 : 0.14);
        // Three lines for each data set could not be told apart.
        shown.look.pen.setColor(withAlpha(ofCurve.color(), bestFitOf(result) != nullptr ? 0.15 : 1));
        const Graph baseline = ordinate == Ordinate::Residuals && result.reference
                                   ? graphOf(curveOf(result, *result.reference, dataSet))
                                   : Graph([](double) { return 0.0; });
        if (answering != sets.end()) {
            paintCorridor(canvas, result, shown, baseline, valuesInView, dataSet);
        }
        paintBestCurve(canvas, result, baseline, shown.measuredX, ofCurve, dataSet);
    }
}

} // namespace

void paintCorridors(const Canvas& canvas, const Scene& scene, const Theme& theme, Ordinate ordinate,
                    Interval valuesInView, Filling filling) {
    const Result* result = scene.result();
    if (result == nullptr) {
        return;
    }
    const bool hasCorridors = !result->model().hasSeveralVariables();
    if (hasCorridors && result->model().dataSets) {
        paintDataSets(canvas, scene, theme, ordinate, valuesInView, filling);
        return;
    }
    Graph baseline = [](double) { return 0.0; };
    if (ordinate == Ordinate::Residuals && result->reference) {
        baseline = graphOf(curveOf(*result, *result->reference));
    } else if (scene.against() == kAgainstPrediction) {
        canvas.graph(Interval::whole(), [](double predicted) { return predicted; }, theme.agreement().pen);
    }
    if (hasCorridors && filling == Filling::Filled && showsLeastSquares(scene)) {
        paintLeastSquaresBand(canvas, *result, baseline, valuesInView, theme.leastSquares());
    }
    bool isOutermost = true;
    for (ShownSet& shown : shownSets(scene, theme)) {
        // Unbounded corridors fill the plot, and several of them would only mix their colours.
        const bool isNarrow =
            !shown.set->regions.empty() ? shown.set->hull[kSlope].isBounded() : isBounded(shown.set->hull);
        if (!(std::exchange(isOutermost, false) || isNarrow) || filling == Filling::Outlines) {
            shown.look.brush = QColor(Qt::transparent);
        }
        hasCorridors ? paintCorridor(canvas, *result, shown, baseline, valuesInView)
                     : paintRangesAtRows(canvas, scene, shown, ordinate);
    }
    if (hasCorridors) {
        paintBestCurve(canvas, *result, baseline, scene.analysis->measuredX, theme.bestFit().pen);
    }
}

void paintCurve(const Canvas& canvas, const Model& model, const Point& parameters, const QPen& pen) {
    const Curve curve(model, parameters);
    canvas.graph(Interval::whole(), graphOf(curve), pen, courseOf(curve));
}

Look extrapolated(Look look) {
    look.pen.setColor(withAlpha(look.pen.color(), std::min(0.55, static_cast<double>(look.pen.color().alphaF()))));
    look.pen.setWidthF(0.75 * look.pen.widthF());
    look.part = QStringLiteral("extrapolated");
    look.pen.setDashPattern({2, 3});
    look.brush = withAlpha(look.brush.color(), static_cast<double>(look.brush.color().alphaF()) * 0.35);
    return look;
}

} // namespace hullfit
