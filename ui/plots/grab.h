// What the mouse takes hold of on a rectangle, and what dragging that does to the reading.
#pragma once

#include "core/table/roles/measurements.h"
#include "ui/plots/rectangles.h"

#include <QPointF>

namespace hullfit {

struct Grab {
    Row row = 0;
    /// Which end of each axis: −1 the lower, +1 the upper, 0 neither. With both 0 it is the whole rectangle.
    int xEnd = 0;
    int yEnd = 0;

    bool isBody() const { return xEnd == 0 && yEnd == 0; }
    Qt::CursorShape cursor() const;
    bool operator==(const Grab&) const = default;
};

/// The rectangle in pixels, enlarged if it is too thin to tell its body from its edges.
QRectF grabBox(const AxisMap& x, const AxisMap& y, const Rectangle& box);

/// The best thing to grab at `position`, if any. A body beats an edge, and a row of `preferred` beats another.
std::optional<Grab> findGrab(const Rectangles& rectangles, const RowSet& rows, const RowSet& preferred,
                             const AxisMap& x, const AxisMap& y, QPointF position);

/// The change that a drag along one axis makes, worked out on the grabbed row and applicable to others.
class AxisDrag {
public:
    /// `factor` is what the plot multiplies the half-widths by. `end` is as in `Grab`.
    static AxisDrag move(const AxisMap& axis, const Reading& grabbed, double pixels);
    static AxisDrag resize(const AxisMap& axis, const Reading& grabbed, double factor, int end, double pixels,
                           bool bothSides);

    void applyTo(PartialReading& reading) const;

private:
    Decimal shift_;
    Decimal lowerGrowth_;
    Decimal upperGrowth_;
};

} // namespace hullfit
