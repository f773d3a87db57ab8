// The legend and the notes of a plot. Each goes where it hides nothing, or else into a strip above the axes.
#pragma once

#include "ui/plots/legend.h"
#include "ui/plots/occupancy.h"

namespace hullfit {

struct PlotNote {
    QString text;
    std::optional<QPointF> anchor; ///< In the plot's coordinates: what it is about.
    BoxPlace place;
    bool isRanges = false;
};

class PlotBoxes {
public:
    enum class Movable : std::uint8_t { Legend, Ranges };
    /// Nothing for an anchor that is out of view.
    using ToPixel = std::function<std::optional<QPointF>(QPointF)>;

    /// Until the next `place`, the legend stays about where it was.
    void setContent(std::vector<LegendEntry> entries, BoxPlace place, std::vector<PlotNote> notes,
                    const QFont& font);
    const Legend& legend() const { return legend_; }
    bool hasAnchors() const;
    bool isEmpty() const { return legend_.entries().empty() && notes_.empty(); }

    /// Gives all that has no fixed place another chance within the axes.
    void leaveStrip();
    /// The strip lies across `width`, above `area`. If it may grow, whatever finds no clear place moves there, and
    /// the result is true. The area must then shrink, and the rest be placed again.
    bool place(const QRectF& area, Interval width, Occupancy occupancy, const ToPixel& toPixel, bool mayGrow);
    double stripHeight(Interval width) const;

    /// Empty if it is not shown.
    QRectF boxOf(Movable which) const;
    std::vector<QRectF> allBoxes() const;
    /// Moves it at once, and returns the place that keeps it there.
    BoxPlace move(Movable which, QPointF topLeft);

    void paint(QPainter& painter, const Theme& theme) const;

private:
    struct Placed {
        QRectF box;
        bool isInStrip = false;
    };
    struct PlacedNote : Placed {
        PlotNote note;
        QString shown;
        std::optional<QPointF> target;
    };

    QRectF boxAt(const BoxPlace& place, QSizeF size) const;
    bool placeNote(PlacedNote& placed, Occupancy& occupancy, const ToPixel& toPixel);
    bool placeLegend(Occupancy& occupancy, bool mayMove);
    void fillStrip(Interval width);

    Legend legend_;
    BoxPlace legendPlace_;
    Placed legendBox_;
    std::size_t columns_ = 1;
    std::vector<PlacedNote> notes_;
    QFont font_;
    QRectF area_;
};

} // namespace hullfit
