#include "ui/plots/rectangles.h"

#include "core/numerics/workers.h"
#include "ui/plots/wide_vectors.h"

#include <numeric>

namespace hullfit {
namespace {

constexpr std::size_t kMostSmooth = 400;
constexpr std::size_t kMostSingleOnScreen = 1500;
constexpr std::size_t kMostSingleInVectors = 3000;
constexpr Row kMostPointsOnScreen = 4000;
constexpr Row kMostPointsOnPaper = 12'000;

// Both ends of consecutive readings.
void copyEnds(const Readings& readings, Row first, std::span<double> lo, std::span<double> hi) {
    const Readings::Block& block = *readings.blocks()[first / Readings::kBlockRows];
    const auto centre = std::span(block.centre).subspan(first % Readings::kBlockRows);
    const auto minus = std::span(block.minus).subspan(first % Readings::kBlockRows);
    const auto plus = std::span(block.plus()).subspan(first % Readings::kBlockRows);
    // An infinite width stays so at a scale of zero.
    const double scale = std::max(readings.roughScale(), std::numeric_limits<double>::min());
    withWideVectors([=] {
        for (std::size_t i = 0; i < lo.size(); ++i) {
            const RoughReading reading{centre[i], minus[i] * scale, plus[i] * scale};
            lo[i] = reading.lo();
            hi[i] = reading.hi();
        }
    });
}

void drawSingly(const Canvas& canvas, const std::vector<QRectF>& boxes, const Look& look) {
    QPainter& painter = canvas.painter();
    painter.save();
    QPen pen = look.pen;
    if (boxes.size() > kMostSmooth && !canvas.isVector()) {
        // Thin pens without smoothing are several times faster.
        painter.setRenderHint(QPainter::Antialiasing, false);
        pen.setWidthF(1);
    }
    std::vector<QRectF> whole;
    for (const QRectF& box : boxes) {
        if (canvas.area().contains(box)) {
            whole.push_back(box);
        } else {
            canvas.fill(QPolygonF(box), look.brush);
            canvas.stroke(QPolygonF(box), pen);
        }
    }
    painter.setPen(pen);
    painter.setBrush(look.brush);
    painter.drawRects(whole.data(), static_cast<int>(whole.size()));
    painter.restore();
}

void drawCross(const Canvas& canvas, const QRectF& box, const QPen& pen) {
    constexpr double kLeastSide = 6;
    const QSizeF size = box.size().boundedTo({14, 14}).expandedTo({kLeastSide, kLeastSide});
    const QRectF cross(box.center() - QPointF(size.width(), size.height()) / 2, size);
    canvas.stroke(QPolygonF({cross.topLeft(), cross.bottomRight()}), pen);
    canvas.stroke(QPolygonF({cross.bottomLeft(), cross.topRight()}), pen);
}

// How many boxes lie side by side in the width of one.
double crowdingOf(const std::vector<QRectF>& boxes) {
    QRectF all;
    double widths = 0;
    for (const QRectF& box : boxes) {
        all |= box;
        widths += box.width();
    }
    // A few that overlap can still be told apart.
    constexpr double kFew = 60;
    return boxes.empty() ? 0 : widths / all.width() * std::min(1.0, static_cast<double>(boxes.size()) / kFew);
}

// One even tone, however many overlap.
void drawUnion(const Canvas& canvas, const std::vector<QRectF>& boxes, const Look& look) {
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (const QRectF& box : boxes) {
        path.addRect(box.adjusted(std::min(box.width() / 3, 1.0), 0, -std::min(box.width() / 3, 1.0), 0) &
                     canvas.area());
    }
    canvas.painter().fillPath(path, withAlpha(look.pen.color(), 0.3));
}

} // namespace

QRectF toPixels(const AxisMap& x, const AxisMap& y, const Rectangle& box, double leastSize) {
    const QRectF exact(QPointF(x.toPixel(box.x.lo), y.toPixel(box.y.hi)),
                       QPointF(x.toPixel(box.x.hi), y.toPixel(box.y.lo)));
    const double wider = std::max(0.0, leastSize - exact.width()) / 2;
    const double taller = std::max(0.0, leastSize - exact.height()) / 2;
    return exact.adjusted(-wider, -taller, wider, taller);
}

Rectangles::Rectangles(Readings x, Readings y, std::optional<Line> baseline)
    : x_(std::move(x)), y_(std::move(y)), baseline_(baseline) {}

Rectangles::Rectangles(Readings x, Readings y, Readings fitted)
    : x_(std::move(x)), y_(std::move(y)), fitted_(std::move(fitted)) {}

bool Rectangles::mayReach(std::size_t block, Interval xs) const {
    const Readings::Summary& summary = x_.blocks()[block]->summary;
    const double reach = summary.hasInfiniteEnd ? kInfinity : summary.widest * x_.roughScale();
    return summary.centres.lo - reach <= xs.hi && summary.centres.hi + reach >= xs.lo;
}

void Rectangles::append(Row first, Row count, EdgeBatch& batch) const {
    const auto part = [&](auto& all) { return std::span(all.data(), all.size()).subspan(batch.size, count); };
    copyEnds(x_, first, part(batch.left), part(batch.right));
    copyEnds(y_, first, part(batch.bottom), part(batch.top));
    std::iota(part(batch.rows).begin(), part(batch.rows).end(), first);
    batch.size += count;
}

void Rectangles::subtractBaseline(EdgeBatch& batch) const {
    if (baseline_ && baseline_->slope == 0) {
        const double level = baseline_->intercept;
        for (std::size_t i = 0; i < EdgeBatch::kCapacity; ++i) {
            batch.bottom[i] -= level;
            batch.top[i] -= level;
        }
    } else if (baseline_) {
        withWideVectors([&batch, line = *baseline_] {
            for (std::size_t i = 0; i < EdgeBatch::kCapacity; ++i) {
                const double left = line.at(batch.left[i]);
                const double right = line.at(batch.right[i]);
                batch.bottom[i] -= left > right ? left : right;
                batch.top[i] -= left < right ? left : right;
            }
        });
    } else {
        for (std::size_t i = 0; i < batch.size && batch.rows[i] < fitted_.size(); ++i) {
            const RoughReading fitted = fitted_.rough(batch.rows[i]);
            batch.bottom[i] -= fitted.hi();
            batch.top[i] -= fitted.lo();
        }
    }
}

void Rectangles::forEachBatch(const RowSet& rows, Interval xs, const BatchVisit& visit) const {
    EdgeBatch batch;
    const auto flush = [&] {
        subtractBaseline(batch);
        makeRelative(batch);
        const bool goesOn = visit(batch);
        batch.size = 0;
        return goesOn;
    };
    for (const RowSet::Run& run : rows.runs()) {
        const Row end = std::min(run.last + 1, x_.size());
        for (Row row = run.first, count = 0; row < end; row += count) {
            count = std::min(end - row, Readings::kBlockRows - row % Readings::kBlockRows);
            if (mayReach(row / Readings::kBlockRows, xs)) {
                count = std::min(count, static_cast<Row>(EdgeBatch::kCapacity - batch.size));
                append(row, count, batch);
            }
            if (batch.size == EdgeBatch::kCapacity && !flush()) {
                return;
            }
        }
    }
    if (batch.size > 0) {
        flush();
    }
}

Rectangle Rectangles::of(Row row) const {
    EdgeBatch batch;
    append(row, 1, batch);
    subtractBaseline(batch);
    makeRelative(batch);
    return {{batch.left[0], batch.right[0]}, {batch.bottom[0], batch.top[0]}};
}

Rectangle Rectangles::extent(const RowSet& rows, bool positiveX, bool positiveY) const {
    Rectangle all{Interval::empty(), Interval::empty()};
    const auto include = [](Interval& range, Interval side, double floor) {
        // Nearly every row lies within what came before it.
        if (side.lo < range.lo || side.hi > range.hi) {
            for (const double end : {side.lo, side.hi}) {
                if (end > floor && end < kInfinity) {
                    range = {std::min(range.lo, end), std::max(range.hi, end)};
                }
            }
        }
    };
    forEach(rows, Rectangle::whole(), [&](Row /*row*/, const Rectangle& box) {
        include(all.x, box.x, positiveX ? 0 : -kInfinity);
        include(all.y, box.y, positiveY ? 0 : -kInfinity);
    });
    return all;
}

RowSet Rectangles::touching(const RowSet& rows, const Rectangle& area) const {
    std::vector<Row> found;
    forEach(rows, area, [&found](Row row, const Rectangle& /*box*/) { found.push_back(row); });
    return RowSet::of(found);
}

Row Rectangles::countWithin(const RowSet& rows, Interval xs, Row most) const {
    Row count = 0;
    forEachBatch(rows, xs, [&](const EdgeBatch& batch) {
        forEachIn(batch, {xs, Interval::whole()}, [&count](Row /*row*/, const Rectangle& /*box*/) { ++count; });
        return count <= most;
    });
    return count;
}

void Rectangles::draw(const Canvas& canvas, const RowSet& rows, const Look& look, Emphasis emphasis) const {
    if (marks_ == RowMarks::Line && emphasis == Emphasis::Plain && !look.isCrossed) {
        drawLine(canvas, rows, look.pen);
    } else if (marks_ == RowMarks::Points || marks_ == RowMarks::Line) {
        drawPoints(canvas, rows, look);
    } else {
        drawBoxes(canvas, rows, look, emphasis);
    }
}

Look Rectangles::lookOfPoints(Look look, const RowSet& rows) const {
    constexpr Row kMostCrosses = 60;
    if (look.isCrossed && std::max(rows.size(), inView_ / 3) > kMostCrosses) {
        look.isCrossed = false;
        look.pen.setColor(withAlpha(look.pen.color(), 0.3));
    }
    return look;
}
void Rectangles::drawPoints(const Canvas& canvas, const RowSet& rows, const Look& look) const {

    const Row mostSingle = canvas.isPaper() ? kMostPointsOnPaper : kMostPointsOnScreen;
    const Row count = countWithin(rows, canvas.x().visible(), mostSingle);
    const Look shown = lookOfPoints(look, rows);
    if (count > mostSingle) {
        Rectangles shrunk = *this;
        shrunk.x_ = isRelative_ ? x_ : x_.scaled(Decimal());
        shrunk.y_ = isRelative_ ? y_ : y_.scaled(Decimal());
        shrunk.drawDensity(canvas, rows, look, look.isCrossed ? Emphasis::Plain : Emphasis::Marked);
        return;
    }
    const double crowd = std::max(count, inView_) * 500 / canvas.area().width();
    drawMarks(canvas, rows, shown, std::clamp(3.9 - 0.85 * std::log10(crowd + 1), 1.25, 2.6));
}

// Within a sliver of a pixel only the ends and the extremes count, so the rows may be many and in any order.
void Rectangles::drawLine(const Canvas& canvas, const RowSet& rows, const QPen& pen) const {
    struct Sliver {
        std::array<QPointF, 4> points; ///< The leftmost, lowest, highest and rightmost.
        bool isUsed = false;
    };
    const double perPixel = canvas.isPaper() ? 4 : 1;
    const QRectF& area = canvas.area();
    std::vector<Sliver> slivers(static_cast<std::size_t>(area.width() * perPixel) + 3);
    forEach(rows, Rectangle::whole(), [&](Row row, const Rectangle& box) {
        const QPointF at = centreOf(canvas, row, box);
        const double place =
            std::clamp((at.x() - area.left()) * perPixel + 1, 0.0, static_cast<double>(slivers.size() - 1));
        auto& [points, isUsed] = slivers[static_cast<std::size_t>(place)];
        const bool isFirst = !std::exchange(isUsed, true);
        const std::array isFurther{at.x() < points[0].x(), at.y() > points[1].y(), at.y() < points[2].y(),
                                   at.x() > points[3].x()};
        for (std::size_t k = 0; k < points.size(); ++k) {
            points[k] = isFirst || isFurther[k] ? at : points[k];
        }
    });
    QPolygonF line;
    for (Sliver& sliver : slivers) {
        std::ranges::stable_sort(sliver.points, {}, &QPointF::x);
        std::ranges::unique_copy(std::span(sliver.points).first(sliver.isUsed ? 4 : 0), std::back_inserter(line));
    }
    canvas.stroke(
        line, QPen(pen.color(), canvas.isPaper() ? pen.widthF() : 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void Rectangles::drawBoxes(const Canvas& canvas, const RowSet& rows, const Look& look, Emphasis emphasis) const {
    constexpr double kLeastSize = 3;
    const std::size_t mostSingle = canvas.isVector() ? kMostSingleInVectors : kMostSingleOnScreen;
    const Rectangle view{canvas.x().visible(), canvas.y().visible()};
    std::vector<QRectF> boxes;
    forEachBatch(rows, view.x, [&](const EdgeBatch& batch) {
        forEachIn(batch, view, [&](Row /*row*/, const Rectangle& box) {
            boxes.push_back(toPixels(canvas.x(), canvas.y(), box, kLeastSize));
        });
        return boxes.size() <= mostSingle;
    });
    // Outlines that all but touch are thinned, and beyond that would merge into black.
    constexpr double kCrowded = 0.5;
    constexpr double kMerged = 2;
    const double crowding = crowdingOf(boxes);
    Look thinned = look;
    thinned.pen.setWidthF(look.pen.widthF() * (crowding > kCrowded ? 0.65 : 1));
    if (boxes.size() > mostSingle || (crowding > kMerged && !canvas.isPaper())) {
        drawDensity(canvas, rows, look, emphasis);
    } else if (crowding > kMerged) {
        drawUnion(canvas, boxes, look);
    } else if (marks_ == RowMarks::Bars) {
        drawMarks(canvas, rows, thinned, crowding > kCrowded ? 1.3 : 2.1);
    } else {
        drawSingly(canvas, boxes, thinned);
        for (const QRectF& box : look.isCrossed ? boxes : std::vector<QRectF>()) {
            drawCross(canvas, box, thinned.pen);
        }
    }
}

Rectangles Rectangles::drawnAs(RowMarks marks, Row inView) const {
    Rectangles drawn = *this;
    drawn.inView_ = inView;
    drawn.marks_ = marks;
    return drawn;
}

Rectangles Rectangles::inUnitsOfBound() const {
    Rectangles relative = drawnAs(marks_ == RowMarks::Line ? marks_ : RowMarks::Points, inView_);
    relative.isRelative_ = true;
    return relative;
}

// A row without a finite width has no such residual, and is left out.
void Rectangles::makeRelative(EdgeBatch& batch) const {
    for (std::size_t i = 0; isRelative_ && i < batch.size; ++i) {
        const double residual = (batch.top[i] + batch.bottom[i]) / (batch.top[i] - batch.bottom[i]);
        batch.top[i] = batch.bottom[i] =
            std::isfinite(residual) ? residual : std::numeric_limits<double>::quiet_NaN();
    }
}

QPointF Rectangles::centreOf(const Canvas& canvas, Row row, const Rectangle& box) const {
    const RoughReading y = y_.rough(row);
    const double share = y.minus + y.plus > 0 ? y.minus / (y.minus + y.plus) : 0.5;
    const double level = box.y.isBounded() ? std::lerp(box.y.lo, box.y.hi, std::isfinite(share) ? share : 0.5)
                                           : (std::isfinite(box.y.lo) ? box.y.lo + y.minus : box.y.hi - y.plus);
    return canvas.toPixel(x_.rough(row).centre, level);
}

void Rectangles::drawMarks(const Canvas& canvas, const RowSet& rows, const Look& look, double radius) const {
    QPen pen = look.pen;
    pen.setStyle(Qt::SolidLine);
    // A dashed outline becomes an open dot.
    const bool isOpen = look.isRing || look.pen.style() != Qt::SolidLine;
    const Look dot{isOpen ? QPen(pen.color(), 0.7 * pen.widthF()) : QPen(Qt::NoPen),
                   isOpen ? QBrush() : QBrush(pen.color())};
    forEach(rows, {canvas.x().visible(), canvas.y().visible()}, [&](Row row, const Rectangle& box) {
        const QPointF centre = centreOf(canvas, row, box);
        const QRectF ends = toPixels(canvas.x(), canvas.y(), box, 0);
        const auto drawBar = [&](QPointF from, QPointF to, QPointF cap) {
            if (marks_ == RowMarks::Bars && (to - from).manhattanLength() > 2 * radius) {
                canvas.stroke(QPolygonF({from, to}), pen);
                canvas.stroke(QPolygonF({from - cap, from + cap}), pen);
                canvas.stroke(QPolygonF({to - cap, to + cap}), pen);
            }
        };
        drawBar({centre.x(), ends.top()}, {centre.x(), ends.bottom()}, {radius, 0});
        drawBar({ends.left(), centre.y()}, {ends.right(), centre.y()}, {0, radius});
        look.isCrossed
            ? drawCross(canvas, QRectF(centre, QSizeF(0, 0)), pen)
            : canvas.marker(centre, dot,
                            look.isRing ? radius + 2.5 : (marks_ == RowMarks::Bars ? 0.8 * radius : radius));
    });
}

void Rectangles::drawDensity(const Canvas& canvas, const RowSet& rows, const Look& look, Emphasis emphasis) const {
    constexpr Row kRowsPerTask = 16 * Readings::kBlockRows;
    constexpr unsigned kMostThreads = 4;
    const Row tasks = (x_.size() + kRowsPerTask - 1) / kRowsPerTask;
    Workers workers(rows.size() < 2 * kRowsPerTask ? 1 : std::min(usableCores(), kMostThreads));
    RowDensity density(canvas, emphasis == Emphasis::Marked ? 1 : 0, workers.size());
    workers.run(tasks, [&](std::size_t task, std::size_t thread) {
        const auto first = static_cast<Row>(task * kRowsPerTask);
        forEachBatch(rows.within({first, first + kRowsPerTask - 1}), canvas.x().visible(),
                     [&](const EdgeBatch& batch) {
                         density.add(batch, thread);
                         return true;
                     });
    });
    density.paint(look);
}

void Rectangles::drawPointers(const Canvas& canvas, const RowSet& rows, const Look& look) const {
    constexpr double kSize = 7;
    const Interval xs = canvas.x().visible();
    const Interval ys = canvas.y().visible();
    const auto halfPixels = static_cast<std::size_t>(canvas.area().right() / 2) + 2;
    std::array places{std::vector<bool>(halfPixels), std::vector<bool>(halfPixels)};
    forEach(rows, {xs, Interval::whole()}, [&](Row row, const Rectangle& box) {
        if (box.y.hi < ys.lo || box.y.lo > ys.hi) {
            const double pixel = canvas.x().toPixel(std::clamp(x_.unscaled(row).centre, xs.lo, xs.hi));
            places[box.y.lo > ys.hi ? 1 : 0][std::min(static_cast<std::size_t>(pixel + 1) / 2, halfPixels - 1)] =
                true;
        }
    });
    for (const bool isAbove : {false, true}) {
        const double inward = isAbove ? kSize : -kSize;
        for (std::size_t halfPixel = 0; halfPixel < halfPixels; ++halfPixel) {
            if (places[isAbove ? 1 : 0][halfPixel]) {
                const QPointF tip(2.0 * static_cast<double>(halfPixel),
                                  isAbove ? canvas.area().top() + 2 : canvas.area().bottom() - 2);
                canvas.fill(
                    QPolygonF({tip, tip + QPointF(kSize * 0.6, inward), tip + QPointF(-kSize * 0.6, inward)}),
                    look.pen.color());
            }
        }
    }
}

} // namespace hullfit
