#include "ui/plots/corridor_painting.h"

#include "core/fit/drawing.h"
#include "core/fit/row_values.h"
#include "core/study/peaks.h"
#include "ui/plots/answer_painting.h"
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
using Drawn = DrawnCurves::Entry;

Graph baselineOf(const Drawn& drawn, Ordinate ordinate) {
    return ordinate == Ordinate::Residuals && drawn.reference ? graphOf(*drawn.reference)
                                                              : [](double) { return 0.0; };
}

// Where a curve has left the data plot, as it does near a pole, its band would only fill the whole height or leap
// across it. It is left out there.
Band whileInView(const Canvas& canvas, const Result& result, Interval valuesInView, Band band, const Drawn& drawn) {
    if (!drawn.reference || drawn.reference->line()) {
        return band;
    }
    const auto near = [](Interval view) {
        constexpr double kHeightsAway = 2;
        return Interval{view.lo - kHeightsAway * view.width(), view.hi + kHeightsAway * view.width()};
    };
    const Interval height = canvas.y().visible();
    const bool isSetBounded = isBounded(result.answeringSet().hull);
    return [=, band = std::move(band), curve = *drawn.reference](double x) {
        const Interval values = band(x);
        const double onCurve = curve.at(x);
        const bool isAtPole = isSetBounded && values == Interval::whole();
        const bool isUseless = hull(values, height) == values || intersect(values, near(height)).isEmpty() ||
                               (height == valuesInView && !near(valuesInView).contains(onCurve));
        return isAtPole || (isUseless && !valuesInView.contains(onCurve)) ? Interval::empty() : values;
    };
}

void paintLeastSquaresBand(const Canvas& canvas, const Result& result, const Drawn& drawn, const Graph& baseline,
                           Interval valuesInView, const Look& look) {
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
    canvas.band(drawn.drawn, whileInView(canvas, result, valuesInView, band, drawn), {Qt::NoPen, look.brush},
                courseOf(curve));
    canvas.graph(drawn.drawn, centre, look.pen, courseOf(curve));
}

// Calls `paint(xs, isExtrapolated)`.
template <typename Paint>
void forEachStretch(Interval measured, Interval drawn, Paint paint) {
    if (drawn.lo < measured.lo) {
        paint({drawn.lo, measured.lo}, true);
    }
    if (drawn.hi > measured.hi) {
        paint({measured.hi, drawn.hi}, true);
    }
    paint(measured, false);
}

void paintCorridor(const Canvas& canvas, const Result& result, const ShownSet& shown, const Drawn& drawn,
                   const Graph& baseline, Interval valuesInView) {
    if (shown.set->regions.empty() && !shown.set->picture) {
        return;
    }
    const Band corridor = whileInView(
        canvas, result, valuesInView,
        [&](double x) {
            const Interval values = corridorAt(*shown.set, x, drawn.dataSet, drawn.reference);
            const double base = baseline(x);
            return Interval{values.lo - base, values.hi - base};
        },
        drawn);
    const Course course = shown.set->regions.empty() ? Course::Winding : Course::Plain;
    const bool isAsymptote = result.asymptote && shown.set == &result.asymptote->set;
    forEachStretch(isAsymptote ? shown.measuredX : drawn.measured, drawn.drawn,
                   [&](Interval xs, bool isExtrapolated) {
                       canvas.band(xs, corridor, isExtrapolated ? extrapolated(shown.look) : shown.look, course);
                   });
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

// Data sets have taken the colours, and three lines for each could not be told apart.
ShownSet ofDataSet(ShownSet shown, const Theme& theme, std::size_t place, std::size_t count, Filling filling) {
    constexpr std::size_t kFew = 5;
    const QColor colour = theme.dataSet(place).pen.color();
    shown.look = {QPen(withAlpha(colour, filling == Filling::Outlines ? 0.5 : (count > kFew ? 0 : 0.25)),
                       0.6 * theme.lineScale()),
                  withAlpha(colour, filling == Filling::Outlines ? 0 : (count > kFew ? 0.08 : 0.16))};
    return shown;
}

} // namespace

DrawnCurves::DrawnCurves(const Scene& scene) {
    const Result* result = scene.result();
    const auto held = result != nullptr && scene.against() == 0 ? heldVariablesOf(result->problem) : std::nullopt;
    if (!held) {
        return;
    }
    const bool hasSets = result->model().dataSets.has_value();
    const std::vector<std::size_t> places =
        hasSets ? modelFor(scene.measurements, scene.study.settings).places : std::vector<std::size_t>(1);
    for (std::size_t set = 0; set < std::min({held->size(), places.size(), Picture::kMostCorridors}); ++set) {
        // A constant does not depend on x, so no x is an extrapolation.
        const Interval measured =
            result->model().kind == Model::Kind::Constant ? Interval::whole() : scene.analysis->measuredXOf[set];
        if (measured.isEmpty() || (hasSets && scene.hidesDataSet(places[set]))) {
            continue;
        }
        // A question beyond the rows asks for the curve up to there.
        Entry& entry = entries_.emplace_back(Entry{set,
                                                   places[set],
                                                   {},
                                                   measured,
                                                   scene.study.style.shows(Aid::Extrapolation)
                                                       ? Interval::whole()
                                                       : hull(measured, AnswerPainting::extent(scene).x)});
        if (result->reference) {
            Curve& curve = entry.reference.emplace(curveOf(*result, *result->reference, set));
            for (std::size_t k = 0; k < (*held)[set].size(); ++k) {
                curve.hold(k + 1, (*held)[set][k].approximate());
            }
        }
    }
}

void paintCorridors(const Canvas& canvas, const Scene& scene, const Theme& theme, Ordinate ordinate,
                    Interval valuesInView, Filling filling) {
    const Result* result = scene.result();
    if (result == nullptr) {
        return;
    }
    if (ordinate == Ordinate::Values && scene.against() == kAgainstPrediction) {
        canvas.graph(Interval::whole(), [](double predicted) { return predicted; }, theme.agreement().pen);
    }
    const DrawnCurves curves(scene);
    const bool isOneCurve = result->model().isOneCurve();
    if (isOneCurve && !curves.isEmpty() && filling == Filling::Filled && showsLeastSquares(scene)) {
        const Drawn& drawn = curves.entries().front();
        paintLeastSquaresBand(canvas, *result, drawn, baselineOf(drawn, ordinate), valuesInView,
                              theme.leastSquares());
    }
    bool isOutermost = true;
    for (ShownSet& shown : shownSets(scene, theme)) {
        // Unbounded corridors fill the plot, and several of them would only mix their colours.
        const bool isNarrow =
            !shown.set->regions.empty() ? shown.set->hull[kSlope].isBounded() : isBounded(shown.set->hull);
        if (!(std::exchange(isOutermost, false) || isNarrow) || filling == Filling::Outlines) {
            shown.look.brush = QColor(Qt::transparent);
        }
        if (curves.isEmpty() && result->model().hasSeveralVariables()) {
            paintRangesAtRows(canvas, scene, shown, ordinate);
        }
        // A confidence band has no edge that could be relied on.
        shown.look.pen.setColor(withAlpha(shown.look.pen.color(), result->mixed ? 0.3 : 1));
        for (const Drawn& drawn : curves.entries()) {
            if (!result->model().dataSets) {
                paintCorridor(canvas, *result, shown, drawn, baselineOf(drawn, ordinate), valuesInView);
            } else if (shown.set == &result->answeringSet() &&
                       (ordinate == Ordinate::Values || curves.entries().size() < 4)) {
                paintCorridor(canvas, *result,
                              ofDataSet(shown, theme, drawn.place, curves.entries().size(), filling), drawn,
                              baselineOf(drawn, ordinate), valuesInView);
            }
        }
    }
}

Look lookOfCurve(const Scene& scene, const Theme& theme) {
    const Result* result = scene.result();
    return result == nullptr || result->mixed
               ? theme.bestFit()
               : theme.centralCurve(result->hasCrudeSet() ? theme.crudeSet() : theme.set(SetKind::United));
}

// Among the residuals a curve is the line at zero, which is one for all data sets.
void paintCurves(const Canvas& canvas, const Scene& scene, const Theme& theme, Ordinate ordinate) {
    const DrawnCurves curves(scene);
    for (const Drawn& drawn : curves.entries()) {
        const bool hasSets = scene.result()->model().dataSets.has_value();
        if (!drawn.reference || (hasSets && ordinate == Ordinate::Residuals)) {
            return;
        }
        const QPen pen = hasSets ? theme.dataSet(drawn.place).pen : lookOfCurve(scene, theme).pen;
        const std::vector<Curve> parts = ordinate == Ordinate::Values && scene.study.style.shows(Aid::Components)
                                             ? componentsOf(scene, drawn.dataSet)
                                             : std::vector<Curve>();
        // One peak on its background is the curve itself.
        for (const Curve& part : std::span(parts).first(parts.size() > 2 ? parts.size() : 0)) {
            QPen thin = theme.component().pen;
            thin.setColor(hasSets ? pen.color() : thin.color());
            canvas.graph(drawn.measured, graphOf(part), thin, Course::Winding);
        }
        const Graph graph = ordinate == Ordinate::Values ? graphOf(*drawn.reference) : [](double) { return 0.0; };
        forEachStretch(drawn.measured, drawn.drawn, [&](Interval xs, bool isExtrapolated) {
            QPen own = pen;
            own.setColor(withAlpha(pen.color(), isExtrapolated ? 0.3 : 1));
            canvas.graph(xs, graph, own, ordinate == Ordinate::Values ? courseOf(*drawn.reference) : Course::Plain);
        });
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
