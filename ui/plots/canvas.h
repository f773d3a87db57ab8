// Drawing in data coordinates. Every shape is clipped here, because SVG output ignores the painter's clip region
// and Qt drops shapes whose pixel coordinates are huge.
#pragma once

#include "core/interval/decimal.h"
#include "core/interval/interval.h"
#include "ui/theme.h"

#include <QPainter>
#include <QPolygonF>

#include <functional>

class QCPAxis;

namespace hullfit {

/// The place of the last digit worth giving to a value that is known to within `step`.
int placeOfStep(double step);
Decimal roundedToStep(double value, double step);

/// One axis's mapping from values to pixels, cheap enough to run for a million rows.
class AxisMap {
public:
    explicit AxisMap(const QCPAxis& axis);

    /// Infinities, and values that a log axis cannot show, land far outside the plot on their own side.
    double toPixel(double value) const {
        constexpr double kFarOutside = 1e6;
        const double scaled = isLog_ ? (value > 0 ? std::log(value) : -kInfinity) : value;
        return std::clamp(firstPixel_ + (scaled - first_) * pixelsPerUnit_, -kFarOutside, kFarOutside);
    }
    double toValue(double pixel) const;
    /// How much the value changes over one pixel there.
    double stepAt(double pixel) const { return std::abs(toValue(pixel + 0.5) - toValue(pixel - 0.5)); }
    /// With only the digits that a pixel can tell apart.
    Decimal roundedValueAt(double pixel) const { return roundedToStep(toValue(pixel), stepAt(pixel)); }
    Interval visible() const { return visible_; }
    bool isLog() const { return isLog_; }

private:
    Interval visible_;
    bool isLog_;
    double first_;
    double firstPixel_;
    double pixelsPerUnit_;
};

using Graph = std::function<double(double)>;

/// How closely a function must be sampled.
enum class Course : std::uint8_t {
    Plain,  ///< It is defined throughout, and bends one way.
    Winding ///< It may have peaks, poles and gaps.
};

enum class Medium : std::uint8_t { Screen, Image, Vectors };

class Canvas {
public:
    Canvas(QPainter& painter, const QCPAxis& horizontal, const QCPAxis& vertical, Medium medium);

    QPainter& painter() const { return *painter_; }
    const AxisMap& x() const { return x_; }
    const AxisMap& y() const { return y_; }
    const QRectF& area() const { return area_; }
    bool isVector() const { return medium_ == Medium::Vectors; }
    bool isPaper() const { return medium_ != Medium::Screen; }
    QPointF toPixel(double x, double y) const { return {x_.toPixel(x), y_.toPixel(y)}; }

    /// These take pixels.
    void fill(const QPolygonF& polygon, const QBrush& brush) const;
    void stroke(const QPolygonF& polyline, const QPen& pen) const;
    /// A closed shape. One too small to see is drawn as a dot.
    void shape(QPolygonF polygon, const Look& look) const;
    void marker(QPointF centre, const Look& look, double radius = 3) const;
    /// A boxed text below and beside something, kept inside the plot. For what follows the mouse: others are notes.
    void label(const QRectF& anchor, const QString& text, const Theme& theme) const;

    /// The graph of `function` over the visible part of `xs`. It has gaps where the function is not finite.
    void graph(Interval xs, const Graph& function, const QPen& pen, Course course = Course::Plain) const;
    /// The band between the ends of `function`. It has gaps where that is empty.
    void band(Interval xs, const std::function<Interval(double)>& function, const Look& look,
              Course course = Course::Plain) const;

private:
    /// The visible stretches of `xs` on which `isDefined` holds, in pixels.
    std::vector<Interval> stretchesOf(Interval xs, const std::function<bool(double)>& isDefined,
                                      Course course) const;
    /// In pixels, with just the points that it needs.
    QPolygonF trace(Interval pixels, const Graph& function, Course course) const;

    QPainter* painter_;
    AxisMap x_;
    AxisMap y_;
    QRectF area_;
    Medium medium_;
};

} // namespace hullfit
