#include "ui/plots/canvas.h"

#include "core/numerics/polygon.h"
#include "ui/plots/text_painting.h"

#include <qcustomplot.h>

#include <array>

namespace hullfit {
namespace {

constexpr double kLabelPadding = 4;

// How far inside each of the four edges a point lies.
std::array<double, 4> marginsOf(QPointF point, const QRectF& area) {
    return {point.x() - area.left(), area.right() - point.x(), point.y() - area.top(), area.bottom() - point.y()};
}

QPolygonF clippedTo(const QRectF& area, const QPolygonF& polygon) {
    std::vector<QPointF> corners(polygon.begin(), polygon.end());
    for (std::size_t edge = 0; edge < 4; ++edge) {
        corners = clipPolygon(corners, [&](QPointF corner) { return marginsOf(corner, area)[edge]; });
    }
    return QList<QPointF>(corners.begin(), corners.end());
}

// Liang and Barsky: the part of the way from one point to the other that lies inside.
Interval visibleShare(QPointF from, QPointF to, const QRectF& area) {
    Interval share{0, 1};
    const std::array<double, 4> start = marginsOf(from, area);
    const std::array<double, 4> end = marginsOf(to, area);
    for (std::size_t edge = 0; edge < 4; ++edge) {
        if (!(start[edge] >= 0) && !(end[edge] >= 0)) {
            return Interval::empty();
        }
        const double crossing = start[edge] / (start[edge] - end[edge]);
        share.lo = start[edge] < 0 ? std::max(share.lo, crossing) : share.lo;
        share.hi = end[edge] < 0 ? std::min(share.hi, crossing) : share.hi;
    }
    return share;
}

template <typename PointAt>
void refine(QPolygonF& points, QPointF to, const PointAt& pointAt) {
    constexpr double kVisibleError = 0.1;
    const QPointF from = points.back();
    if (to.x() - from.x() > 0.5) {
        const QPointF middle = pointAt((from.x() + to.x()) / 2);
        if (std::abs(middle.y() - (from.y() + to.y()) / 2) > kVisibleError) {
            refine(points, middle, pointAt);
            refine(points, to, pointAt);
            return;
        }
    }
    points << to;
}

} // namespace

int placeOfStep(double step) {
    return std::isnormal(step) ? static_cast<int>(std::floor(std::log10(3 * step))) : 0;
}

Decimal roundedToStep(double value, double step) {
    return std::isfinite(value) ? Decimal::roundedAt(value, placeOfStep(step)) : Decimal();
}

AxisMap::AxisMap(const QCPAxis& axis)
    : visible_{axis.range().lower, axis.range().upper}, isLog_(axis.scaleType() == QCPAxis::stLogarithmic),
      first_(isLog_ ? std::log(visible_.lo) : visible_.lo), firstPixel_(axis.coordToPixel(visible_.lo)),
      pixelsPerUnit_((axis.coordToPixel(visible_.hi) - firstPixel_) /
                     ((isLog_ ? std::log(visible_.hi) : visible_.hi) - first_)) {}

double AxisMap::toValue(double pixel) const {
    const double scaled = first_ + (pixel - firstPixel_) / pixelsPerUnit_;
    return isLog_ ? std::exp(scaled) : scaled;
}

Canvas::Canvas(QPainter& painter, const QCPAxis& horizontal, const QCPAxis& vertical, Medium medium)
    : painter_(&painter), x_(horizontal), y_(vertical),
      area_(toPixel(x_.visible().lo, y_.visible().hi), toPixel(x_.visible().hi, y_.visible().lo)), medium_(medium) {
}

void Canvas::fill(const QPolygonF& polygon, const QBrush& brush) const {
    if (const QPolygonF inside = clippedTo(area_, polygon); inside.size() > 2 && brush.style() != Qt::NoBrush) {
        painter_->setPen(Qt::NoPen);
        painter_->setBrush(brush);
        painter_->drawPolygon(inside);
    }
}

void Canvas::stroke(const QPolygonF& polyline, const QPen& pen) const {
    if (pen.style() == Qt::NoPen) {
        return;
    }
    painter_->setPen(pen);
    painter_->setBrush(Qt::NoBrush);
    QPolygonF run;
    const auto flush = [&] {
        if (run.size() > 1) {
            painter_->drawPolyline(run);
        }
        run.clear();
    };
    for (qsizetype i = 1; i < polyline.size(); ++i) {
        const QPointF from = polyline[i - 1];
        const Interval share = visibleShare(from, polyline[i], area_);
        if (!share.isEmpty()) {
            if (run.isEmpty()) {
                run << from + (polyline[i] - from) * share.lo;
            }
            run << from + (polyline[i] - from) * share.hi;
        }
        if (share.hi < 1) {
            flush();
        }
    }
    flush();
}

void Canvas::shape(QPolygonF polygon, const Look& look) const {
    constexpr double kTooSmall = 3;
    if (polygon.isEmpty()) {
        return;
    }
    if (const QRectF box = polygon.boundingRect(); box.width() < kTooSmall && box.height() < kTooSmall) {
        marker(box.center(), {QPen(look.pen.color()), look.pen.color()});
        return;
    }
    fill(polygon, look.brush);
    polygon << polygon.front();
    QPen pen = look.pen;
    pen.setJoinStyle(Qt::RoundJoin);
    stroke(polygon, pen);
}

void Canvas::marker(QPointF centre, const Look& look, double radius) const {
    if (area_.contains(centre)) {
        painter_->setPen(look.pen);
        painter_->setBrush(look.brush);
        painter_->drawEllipse(centre, radius, radius);
    }
}

void Canvas::label(const QRectF& anchor, const QString& text, const Theme& theme) const {
    constexpr double kGap = 10;
    QRectF box(anchor.bottomRight() + QPointF(kGap, kGap),
               sizeOfText(painter_->font(), text) + QSizeF(2 * kLabelPadding, kLabelPadding));
    if (box.right() > area_.right()) {
        box.moveRight(anchor.left() - kGap);
    }
    box.moveLeft(std::max(box.left(), area_.left() + 1));
    box.moveTop(std::max(area_.top() + 1, std::min(box.top(), area_.bottom() - box.height() - 7)));
    painter_->setPen(QPen(theme.shade(0.3), 1));
    painter_->setBrush(withAlpha(theme.background(), 0.92));
    painter_->drawRoundedRect(box, 3, 3);
    painter_->setPen(theme.ink());
    paintText(*painter_, box.adjusted(kLabelPadding, kLabelPadding / 2, 0, 0), text);
}

std::vector<Interval> Canvas::stretchesOf(Interval xs, const std::function<bool(double)>& isDefined,
                                          Course course) const {
    const Interval pixels = intersect({x_.toPixel(xs.lo), x_.toPixel(xs.hi)}, {area_.left(), area_.right()});
    if (pixels.isEmpty()) {
        return {};
    }
    if (course == Course::Plain) {
        return {pixels};
    }
    std::vector<Interval> stretches;
    const int steps = static_cast<int>(pixels.width()) + 1;
    bool wasDefined = false;
    for (int step = 0; step <= steps; ++step) {
        const double pixel = pixels.lo + pixels.width() * step / steps;
        if (!isDefined(x_.toValue(pixel))) {
            wasDefined = false;
        } else if (std::exchange(wasDefined, true)) {
            stretches.back().hi = pixel;
        } else {
            stretches.push_back(Interval::point(pixel));
        }
    }
    return stretches;
}

QPolygonF Canvas::trace(Interval pixels, const Graph& function, Course course) const {
    const double pixelsPerStep = course == Course::Plain ? 40 : 4;
    const auto pointAt = [&](double pixel) {
        const double value = function(x_.toValue(pixel));
        return QPointF(pixel, y_.toPixel(std::isnan(value) ? -kInfinity : value));
    };
    const int steps = static_cast<int>(pixels.width() / pixelsPerStep) + 1;
    QPolygonF points{pointAt(pixels.lo)};
    for (int step = 1; step <= steps; ++step) {
        refine(points, pointAt(pixels.lo + pixels.width() * step / steps), pointAt);
    }
    return points;
}

void Canvas::graph(Interval xs, const Graph& function, const QPen& pen, Course course) const {
    const auto isDefined = [&function](double x) { return std::isfinite(function(x)); };
    for (const Interval pixels : stretchesOf(xs, isDefined, course)) {
        QPolygonF branch;
        for (const QPointF point : trace(pixels, function, course)) {
            // A leap right across the plot is a pole.
            if (course == Course::Winding && !branch.isEmpty() &&
                std::min(point.y(), branch.back().y()) < area_.top() &&
                std::max(point.y(), branch.back().y()) > area_.bottom()) {
                stroke(std::exchange(branch, {}), pen);
            }
            branch << point;
        }
        stroke(branch, pen);
    }
}

void Canvas::band(Interval xs, const std::function<Interval(double)>& function, const Look& look,
                  Course course) const {
    const auto isDefined = [&function](double x) { return !function(x).isEmpty(); };
    for (const Interval pixels : stretchesOf(xs, isDefined, course)) {
        // A gap narrower than a pixel keeps the edges where they were.
        Interval last = function(x_.toValue(pixels.lo));
        const auto at = [&](double x) {
            const Interval values = function(x);
            return last = values.isEmpty() ? last : values;
        };
        const QPolygonF lower = trace(pixels, [&](double x) { return at(x).lo; }, course);
        const QPolygonF upper = trace(pixels, [&](double x) { return at(x).hi; }, course);
        QPolygonF outline = lower;
        std::copy(upper.rbegin(), upper.rend(), std::back_inserter(outline));
        fill(outline, look.brush);
        stroke(lower, look.pen);
        stroke(upper, look.pen);
    }
}

} // namespace hullfit
