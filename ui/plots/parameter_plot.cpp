#include "ui/plots/parameter_plot.h"

#include "core/output/wording.h"
#include "ui/plots/parameter_lanes.h"
#include "ui/plots/region_painting.h"
#include "ui/plots/shown_sets.h"

#include "core/study/noisy_views.h"
#include <numbers>

namespace hullfit {
namespace {

// The root of the 95% point of χ² with two degrees of freedom.
constexpr double kEllipseRadius = 2.4477;
// And with one.
constexpr double kBarRadius = 1.96;
// Where the boxes of a running search are cut off.
constexpr double kFarAway = 1e100;

Look peelingLook(const Theme& theme) {
    return {QPen(withAlpha(theme.doubtful(), 0.7), 1), withAlpha(theme.doubtful(), 0.03)};
}

QPolygonF boxOf(const Canvas& canvas, Interval across, Interval up) {
    return QPolygonF({canvas.toPixel(across.lo, up.lo), canvas.toPixel(across.hi, up.lo),
                      canvas.toPixel(across.hi, up.hi), canvas.toPixel(across.lo, up.hi)});
}

// An open end is cut off a little beyond the other end, or beyond a typical value.
Interval finitePart(Interval range, double typical) {
    const double reach = 2 * std::max({typical, std::isfinite(range.lo) ? std::abs(range.lo) : 0,
                                       std::isfinite(range.hi) ? std::abs(range.hi) : 0});
    return {std::isfinite(range.lo) ? range.lo : -reach, std::isfinite(range.hi) ? range.hi : reach};
}

double sizeOf(const Readings& readings) {
    const double size = readings.summary().centres.width() + 2 * readings.summary().widest;
    return std::isnormal(size) ? size : 1;
}

std::shared_ptr<const std::vector<Tile>> shadowsOf(const std::vector<Box>& paving, ParameterPair pair) {
    std::vector<Tile> tiles;
    for (const Box& box : paving) {
        if (std::max(pair.across, pair.up) < box.size()) {
            const Interval across = intersect(box[pair.across], {-kFarAway, kFarAway});
            const Interval up = intersect(box[pair.up], {-kFarAway, kFarAway});
            if (!across.isEmpty() && !up.isEmpty()) {
                tiles.push_back({{across.lo, up.lo}, {across.hi, up.lo}, {across.hi, up.hi}, {across.lo, up.hi}});
            }
        }
    }
    return std::make_shared<const std::vector<Tile>>(std::move(tiles));
}

// While a search has not closed in on a parameter, the place where most of its boxes lie says more than their hull.
Interval busiestPart(const std::vector<Tile>& tiles, std::size_t axis, Interval all) {
    if (all.isEmpty() || std::max(-all.lo, all.hi) < kFarAway) {
        return all;
    }
    std::vector<double> places;
    for (const Tile& tile : tiles) {
        for (const std::array<double, 2>& corner : tile) {
            places.push_back(corner[axis]);
        }
    }
    std::erase_if(places, [](double place) { return std::abs(place) >= kFarAway; });
    std::ranges::sort(places);
    const std::size_t fringe = places.size() / 4;
    return places.empty() ? Interval{-10, 10} : Interval{places[fringe], places[places.size() - 1 - fringe]};
}

} // namespace

ParameterPlot::ParameterPlot(QWidget* parent) : Plot(parent) {
    constexpr int kMillisecondsPerStep = 160;
    setAccessibleName(tr("Parameter plot"));
    addLayer(axisRect(), Depth::Main, [this](const Canvas& canvas) {
        if (hasOneAxis()) {
            paintOneAxis(canvas);
        } else {
            paintPeeling(canvas);
            paintSets(canvas);
            paintLeastSquares(canvas);
            paintBestFits(canvas);
        }
    });
    replayTimer_.setInterval(kMillisecondsPerStep);
    connect(&replayTimer_, &QTimer::timeout, this, [this] {
        shownSteps_ += 1 + peeling().size() / 20;
        if (shownSteps_ >= peeling().size()) {
            replayTimer_.stop();
            shownSteps_ = std::numeric_limits<std::size_t>::max();
        }
        replot(rpQueuedReplot);
    });
    frame();
}

std::optional<std::size_t> ParameterPlot::disputedParameter() const {
    const Result* result = scene().result();
    if (result == nullptr || result->alone.empty()) {
        return std::nullopt;
    }
    const std::optional<DataSetLayout>& layout = result->model().dataSets;
    const std::vector<bool> isOwn = layout ? layout->isOwn : std::vector<bool>();
    for (std::size_t parameter = 0; parameter < isOwn.size(); ++parameter) {
        if (!isOwn[parameter] && result->conflictIn(parameter)) {
            return parameter;
        }
    }
    return std::nullopt;
}

double ParameterPlot::pivot() const {
    return scene().analysis && isCentred() ? scene().analysis->result.centre.toDouble() : 0;
}

std::optional<Point> ParameterPlot::parametersAt(QPointF position) const {
    const ParameterPair pair = scene().pair();
    const Result* result = scene().result();
    Point parameters(scene().model->size());
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (i == pair.across) {
            parameters[i] = xAxis->pixelToCoord(position.x());
        } else if (i == pair.up) {
            parameters[i] = yAxis->pixelToCoord(position.y()) - xAxis->pixelToCoord(position.x()) * pivot();
        } else if (result != nullptr && result->problem.priors[i].isPoint()) {
            parameters[i] = result->problem.priors[i].lo.toDouble();
        } else {
            return std::nullopt;
        }
    }
    return parameters;
}

QString ParameterPlot::nameOf(std::size_t parameter) const {
    if (const std::optional<std::size_t> disputed = disputedParameter()) {
        return tr("%1 of each data set alone")
            .arg(QString::fromStdString(scene().result()->model().plain().parameters[*disputed]));
    }
    return Wording::nameOfParameter(*scene().model, parameter, isCentred());
}

const std::vector<Tile>* ParameterPlot::tilesOf(const SolutionSet& set) const {
    if (set.picture && set.picture->ofEveryPair.contains(scene().pair())) {
        return &set.picture->ofEveryPair.at(scene().pair());
    }
    const bool isDrawn = set.picture && set.picture->pair == scene().pair() && !set.picture->tiles.empty();
    return isDrawn ? &set.picture->tiles : nullptr;
}

const std::vector<Tile>* ParameterPlot::liveTiles() const {
    const Result* result = scene().result();
    const bool isAwaited =
        result == nullptr || (!result->answeringSet().isEmpty() && result->answeringSet().regions.empty() &&
                              tilesOf(result->answeringSet()) == nullptr);
    return isAwaited ? liveTiles_.get() : nullptr;
}

const std::vector<PeeledBox>& ParameterPlot::peeling() const {
    return scene().analysis ? scene().analysis->result.peeling : liveBoxes_;
}

void ParameterPlot::showProgress(const Progress& progress) {
    constexpr std::size_t kMostBoxes = 30;
    if (progress.box && !scene().analysis) {
        liveBoxes_.resize(std::min(liveBoxes_.size(), kMostBoxes));
        liveBoxes_.push_back(*progress.box);
        if (liveBoxes_.size() == 1 && framing() != Framing::Hold) {
            frame();
        }
        replot(rpQueuedReplot);
    }
    if (progress.tiles || progress.paving) {
        liveTiles_ = progress.tiles ? progress.tiles : shadowsOf(*progress.paving, scene().pair());
        if (liveTiles() != nullptr && isVisible()) {
            refresh();
        }
    }
}

void ParameterPlot::replayPeeling() {
    shownSteps_ = 1;
    replayTimer_.start();
    replot(rpQueuedReplot);
}

Interval ParameterPlot::valuesOf(const PeeledBox& box) const {
    return scene().study.view.centresIntercept ? box.atCentre : box.intercept;
}

ParameterPlot::Extent ParameterPlot::extentOf(const std::vector<Tile>& tiles) const {
    Extent extent;
    const double shear = pivot();
    for (const Tile& tile : tiles) {
        for (const auto& [across, up] : tile) {
            extent = {hull(extent.across, Interval::point(across)),
                      hull(extent.up, Interval::point(up + shear * across))};
        }
    }
    return extent;
}

ParameterPlot::Extent ParameterPlot::extentOf(const SolutionSet& set) const {
    Extent extent{set.hull[scene().pair().across].enclosure(), set.hull[scene().pair().up].enclosure()};
    if (isCentred() && !set.regions.empty()) {
        extent.up = roughValuesAt(set.regions, pivot());
    } else if (isCentred()) {
        extent.up = tilesOf(set) != nullptr ? extentOf(*tilesOf(set)).up
                                            : extent.up + Interval::point(pivot()) * extent.across;
    }
    return extent;
}

ParameterPlot::Extent ParameterPlot::extentToFrame() const {
    const Result* result = scene().result();
    if (result == nullptr && liveTiles_) {
        const Extent all = extentOf(*liveTiles_);
        return {busiestPart(*liveTiles_, 0, all.across), busiestPart(*liveTiles_, 1, all.up)};
    }
    if (result == nullptr) {
        return {};
    }
    Extent extent;
    const auto include = [&extent](const Extent& more) {
        extent = {hull(extent.across, more.across), hull(extent.up, more.up)};
    };
    if (const std::optional<std::size_t> disputed = disputedParameter()) {
        for (const SolutionSet& alone : result->alone) {
            include({alone.isEmpty() ? Interval::empty() : alone.hull[*disputed].enclosure(), {0, 1}});
        }
        return extent;
    }
    if (result->isSolved() && !result->answeringSet().isEmpty()) {
        include(extentOf(result->answeringSet()));
    }
    for (const ShownSet& shown : shownSets(scene(), theme())) {
        if (shown.answersQuestion) {
            include(extentOf(*shown.set));
        }
    }
    return extent.across.isEmpty() ? extentOf(std::vector<Tile>{ellipse()}) : extent;
}

Tile ParameterPlot::ellipse() const {
    constexpr int kCorners = 120;
    const Result* result = scene().result();
    if (!showsLeastSquares(scene()) || result == nullptr) {
        return {};
    }
    // One σ of the first parameter, the change of the second that goes with it, and the σ that is then left.
    std::array<double, 2> centre{};
    double across = 0;
    double along = 0;
    double rest = 0;
    if (const std::optional<LineFit>& line = result->lineFit) {
        centre = {line->line.slope, line->valueAt(0)};
        across = line->slopeSigma;
        along = -line->pivot * across;
        rest = line->sigmaAtPivot;
    } else if (const std::optional<LeastSquares>& fit = result->leastSquares) {
        const ParameterPair pair = scene().pair();
        centre = {fit->values[pair.across], fit->values[pair.up]};
        across = fit->sigma(pair.across);
        for (const Point& deviation : fit->deviations) {
            along += across > 0 ? deviation[pair.across] / across * deviation[pair.up] : 0;
        }
        Point unexplained(fit->values.size());
        unexplained[pair.up] = 1;
        unexplained[pair.across] -= across > 0 ? along / across : 0;
        rest = fit->sigmaOf(unexplained);
    }
    Tile corners;
    for (int i = 0; i < kCorners && std::isfinite(across + along + rest); ++i) {
        const double angle = 2 * std::numbers::pi * i / kCorners;
        const double first = kEllipseRadius * std::cos(angle);
        const double second = kEllipseRadius * std::sin(angle);
        corners.push_back({centre[0] + first * across, centre[1] + first * along + second * rest});
    }
    return corners;
}

void ParameterPlot::arrangeLabels() {
    const Result* result = scene().result();
    const Units units = Units::of(scene().study);
    if (scene().offers().regions) {
        const QString value = isCentred() && result != nullptr
                                  ? tr("y at x = %1").arg(formatMoment(result->centre, units.time))
                                  : nameOf(kIntercept);
        setAxisTitle(*xAxis, Quantity{nameOf(kSlope), units.slope()}.label());
        setAxisTitle(*yAxis, Quantity{value, units.y}.label());
    } else {
        const bool isConstant = scene().model->kind == Model::Kind::Constant;
        setAxisTitle(*xAxis, Quantity{nameOf(scene().pair().across), isConstant ? units.y : QString()}.label());
        setAxisTitle(*yAxis, hasOneAxis() ? QString() : nameOf(scene().pair().up));
    }
    for (const auto& [axis, parameter] :
         {std::pair(xAxis, scene().pair().across), std::pair(yAxis, scene().pair().up)}) {
        const std::map<QString, QString>& labels = scene().study.style.parameterLabels;
        const auto own = parameter < scene().model->size()
                             ? labels.find(QString::fromStdString(scene().model->parameters[parameter]))
                             : labels.end();
        if (own != labels.end() && !disputedParameter() && (axis == xAxis || (!hasOneAxis() && !isCentred()))) {
            setAxisTitle(*axis, own->second);
        }
    }
    yAxis->setTicks(!hasOneAxis());
    yAxis->setTickLabels(!hasOneAxis());
    yAxis->grid()->setVisible(!hasOneAxis());
}

void ParameterPlot::arrange() {
    if (const std::pair axes(scene().study.settings.model, scene().pair());
        std::exchange(shownAxes_, axes) != axes) {
        setFraming(Framing::Follow);
    }
    arrangeLabels();
    std::vector<LegendEntry> entries;
    for (const ShownSet& shown : shownSets(scene(), theme())) {
        shown.addTo(entries, shown.name);
    }
    if (!entries.empty()) {
        entries.push_back({scene().hasNoise() ? tr("Ranges") : tr("Hull"), theme().hull()});
    }
    if (!entries.empty() && !bestFits().empty()) {
        entries.push_back({tr("Best fit"), theme().bestFit(), LegendEntry::Sample::Dot});
    }
    // With outliers, least squares may lie far outside the plot.
    const auto isNear = [](Interval shown, Interval other) {
        return !intersect(Interval::around(shown.middle(), 0.62 * shown.width()), other).isEmpty();
    };
    const Extent framed = extentToFrame();
    const Extent squares = extentOf(std::vector<Tile>{ellipse()});
    if (showsLeastSquares(scene()) &&
        (!framed.across.isBounded() || !framed.up.isBounded() || framing() == Framing::Hold ||
         (isNear(framed.across, squares.across) && isNear(framed.up, squares.up)))) {
        entries.push_back({tr("Least sq., 95%"), theme().leastSquares()});
    }
    if (!peeling().empty()) {
        entries.push_back({tr("Peeled boxes"), peelingLook(theme())});
    }
    if (liveTiles() != nullptr) {
        entries.push_back({tr("Not yet ruled out"), theme().unfinished()});
    }
    // Lanes carry their own names.
    setLegendEntries(hasOneAxis() ? std::vector<LegendEntry>() : entries);
    if (scene().analysis) {
        liveBoxes_.clear();
    }
}

void ParameterPlot::paintObstacles(const Canvas& canvas) const {
    if (hasOneAxis()) {
        canvas.fill(QPolygonF(canvas.area()), Qt::black);
        return;
    }
    paintLeastSquares(canvas);
    for (const ShownSet& shown : shownSets(scene(), theme())) {
        const Extent extent = extentOf(*shown.set);
        canvas.fill(boxOf(canvas, extent.across, extent.up), Qt::black);
    }
}

void ParameterPlot::fitAxes() {
    const Extent extent = extentToFrame();
    if (scene().offers().regions) {
        fitAxesOfLine(extent);
    } else if (!extent.across.isEmpty()) {
        const Result* result = scene().result();
        const auto typical = [result](std::size_t parameter) {
            const double size =
                result != nullptr && result->reference ? std::abs((*result->reference)[parameter]) : 1;
            return std::isnormal(size) ? size : 1;
        };
        showRange(*xAxis, finitePart(extent.across, typical(scene().pair().across)), 0.12, 0.12);
        showRange(*yAxis, finitePart(extent.up, typical(scene().pair().up)), 0.12, 0.12);
    }
}

void ParameterPlot::fitAxesOfLine(Extent extent) {
    auto& [slopes, values] = extent;
    // The first boxes are framed too, unless the set would then be a speck.
    for (const PeeledBox& box : peeling()) {
        if (box.slope.isBounded() && valuesOf(box).isBounded() &&
            (slopes.isEmpty() || box.slope.width() < 3 * slopes.width())) {
            slopes = hull(slopes, box.slope);
            values = hull(values, valuesOf(box));
            break;
        }
    }
    if (slopes.isEmpty()) {
        if (scene().used.isEmpty()) {
            xAxis->setRange(0, 1);
            yAxis->setRange(0, 1);
        }
        return;
    }
    const double ySize = sizeOf(scene().measurements.y);
    slopes = finitePart(slopes, ySize / sizeOf(scene().measurements.x));
    const double typicalValue =
        std::abs(scene().measurements.y.summary().centres.middle()) + ySize +
        slopes.width() * std::abs(scene().measurements.x.summary().centres.middle() - pivot()) / 4;
    showRange(*xAxis, slopes, 0.12, 0.12);
    showRange(*yAxis, finitePart(values, typicalValue), 0.12, 0.12);
}

QString ParameterPlot::describePoint(const QCPAxisRect& /*axes*/, const QString& x, const QString& y) const {
    const QString across = tr("%1 = %2").arg(nameOf(scene().pair().across), x);
    return hasOneAxis() ? across : tr("%1, %2 = %3").arg(across, nameOf(scene().pair().up), y);
}

void ParameterPlot::paintPeeling(const Canvas& canvas) const {
    const std::span<const PeeledBox> boxes = std::span(peeling()).first(peeledBoxesShown());
    for (const PeeledBox& box : boxes) {
        Look look = peelingLook(theme());
        if (&box == &boxes.back() && (replayTimer_.isActive() || !scene().analysis)) {
            look.pen = QPen(theme().doubtful(), 2);
        }
        canvas.shape(boxOf(canvas, box.slope, valuesOf(box)), look);
    }
}

void ParameterPlot::paintSets(const Canvas& canvas) const {
    const ParameterPair pair = scene().pair();
    const std::vector<ShownSet> sets = shownSets(scene(), theme());
    if (const std::vector<Tile>* tiles = liveTiles()) {
        paintTiles(canvas, *tiles, pivot(), theme().unfinished());
    }
    if (!sets.empty()) {
        const auto guaranteed = std::ranges::find(sets, false, &ShownSet::answersQuestion);
        const SolutionSet& framed = *(guaranteed != sets.end() ? guaranteed : sets.begin())->set;
        const Extent extent = extentOf(framed);
        canvas.shape(boxOf(canvas, extent.across, extent.up), theme().hull());
        for (const Hull& piece : framed.pieces) {
            canvas.shape(boxOf(canvas, piece[pair.across].enclosure(), piece[pair.up].enclosure()), theme().hull());
        }
    }
    for (const ShownSet& shown : sets) {
        if (!shown.set->regions.empty()) {
            paintRegions(canvas, shown.set->regions, pivot(), shown.look);
        } else if (const std::vector<Tile>* tiles = tilesOf(*shown.set)) {
            paintTiles(canvas, *tiles, pivot(), shown.look);
        }
    }
}

void ParameterPlot::paintLeastSquares(const Canvas& canvas) const {
    if (const Tile outline = ellipse(); !outline.empty()) {
        const Look look = theme().leastSquares();
        const Extent extent = extentOf(std::vector<Tile>{outline});
        paintTiles(canvas, {outline}, pivot(), look);
        canvas.marker(canvas.toPixel(extent.across.middle(), extent.up.middle()), {Qt::NoPen, look.pen.color()}, 2);
    }
}

std::vector<Point> ParameterPlot::bestFits() const {
    const Result* result = scene().result();
    const Point* best = result != nullptr ? bestFitOf(*result) : nullptr;
    if (best == nullptr || !result->mixed) {
        return {};
    }
    return result->mixed->solutions.empty() ? std::vector<Point>(1, *best) : result->mixed->solutions;
}

void ParameterPlot::paintBestFits(const Canvas& canvas) const {
    const ParameterPair pair = scene().pair();
    Look look = theme().bestFit();
    for (const Point& best : bestFits()) {
        canvas.marker(canvas.toPixel(best[pair.across], best[pair.up] + pivot() * best[pair.across]), look);
        // Those of the further solutions are open.
        look.brush = QBrush();
    }
}

void ParameterPlot::paintOneAxis(const Canvas& canvas) const {
    const std::size_t parameter = scene().pair().across;
    const Result* result = scene().result();
    std::vector<Lane> lanes;
    if (const std::optional<std::size_t> disputed = disputedParameter()) {
        paintLanes(canvas, lanesOfDataSets(scene(), *disputed, theme()), theme());
        return;
    }
    for (const ShownSet& shown : shownSets(scene(), theme())) {
        const std::vector<Tile>* tiles = tilesOf(*shown.set);
        lanes.push_back({(QStringList(shown.name) + shown.conditions).join(QStringLiteral(", ")), shown.look,
                         tiles != nullptr ? spansOf(*tiles) : std::vector{shown.set->hull[parameter].enclosure()}});
    }
    if (const std::vector<Point> bests = bestFits(); !bests.empty()) {
        Lane& lane = lanes.emplace_back(Lane{tr("Best fit"), theme().bestFit(), {}});
        std::ranges::transform(bests, std::back_inserter(lane.spans),
                               [parameter](const Point& best) { return Interval::point(best[parameter]); });
    }
    if (result == nullptr && liveTiles_) {
        lanes.push_back({tr("Not yet ruled out"), theme().unfinished(), spansOf(*liveTiles_)});
    } else if (result != nullptr && result->leastSquares && showsLeastSquares(scene())) {
        const LeastSquares& fit = *result->leastSquares;
        lanes.push_back({tr("Least squares, 95%"),
                         theme().leastSquares(),
                         {Interval::around(fit.values[parameter], kBarRadius * fit.sigma(parameter))}});
    }
    paintLanes(canvas, std::move(lanes), theme());
}

std::vector<PlotNote> ParameterPlot::notes() const {
    const Result* result = scene().result();
    if (result == nullptr || !result->isSolved() || disputedParameter()) {
        return {};
    }
    if (result->answeringSet().isEmpty() && shownSets(scene(), theme()).empty()) {
        return {{Wording::nothingFits(*scene().model)}};
    }
    const auto pieces = static_cast<int>(result->answeringSet().pieces.size());
    return {{pieces > 1 ? tr("%n separate piece(s)", nullptr, pieces) : QString()}};
}

} // namespace hullfit
