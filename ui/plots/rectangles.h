// Draws rows as rectangles: singly while they are few, and as a density once they would hide each other anyway.
#pragma once

#include "core/problem/region.h"
#include "core/text/row_set.h"
#include "ui/plots/row_density.h"

#include <optional>

namespace hullfit {

struct Rectangle {
    Interval x;
    Interval y;

    static Rectangle whole() { return {Interval::whole(), Interval::whole()}; }
};

enum class Emphasis : std::uint8_t {
    Plain,
    Marked ///< Such as an outlier, which must catch the eye even if it stands alone in a density.
};

class Rectangles {
public:
    /// With a baseline, y is measured from it. Such a residual reaches zero exactly when the line meets the row.
    Rectangles(Readings x, Readings y, std::optional<Line> baseline = {});
    /// The same for any curve, given by its values over the rows.
    Rectangles(Readings x, Readings y, Readings fitted);

    /// Residuals as points, each in units of its row's half-height.
    Rectangles inUnitsOfBound() const;
    /// Points are the smaller the more rows there are in view, of all layers together.
    Rectangles drawnAs(RowMarks marks, Row inView = 0) const;
    /// Of the rows whose x reaches into `xs`. It stops counting somewhere beyond `most`.
    Row countWithin(const RowSet& rows, Interval xs, Row most) const;

    bool has(Row row) const { return row < x_.size() && !x_.isMissing(row) && !y_.isMissing(row); }
    /// The row is not missing.
    Rectangle of(Row row) const;
    /// The hull of the finite edges of `rows`; of the positive ones only, where asked for.
    Rectangle extent(const RowSet& rows, bool positiveX = false, bool positiveY = false) const;

    RowSet touching(const RowSet& rows, const Rectangle& area) const;

    /// No row in view is left out. Each covers at least a pixel, and a marked one three by three.
    void draw(const Canvas& canvas, const RowSet& rows, const Look& look,
              Emphasis emphasis = Emphasis::Marked) const;
    /// Many crosses would be a blot, so they become faint dots.
    Look lookOfPoints(Look look, const RowSet& rows) const;
    /// Points at the rows that lie above or below the view.
    void drawPointers(const Canvas& canvas, const RowSet& rows, const Look& look) const;

    /// Calls `visit(row, rectangle)` for each row that is not missing and touches `area`.
    template <typename Visit>
    void forEach(const RowSet& rows, const Rectangle& area, Visit visit) const {
        forEachBatch(rows, area.x, [&](const EdgeBatch& batch) {
            forEachIn(batch, area, visit);
            return true;
        });
    }

private:
    using BatchVisit = std::function<bool(const EdgeBatch&)>;

    template <typename Visit>
    static void forEachIn(const EdgeBatch& batch, const Rectangle area, Visit visit) {
        for (std::size_t i = 0; i < batch.size; ++i) {
            // Rows come in any order, so four branches would be mispredicted far more often than one.
            const int sides = int{batch.right[i] >= area.x.lo} + int{batch.left[i] <= area.x.hi} +
                              int{batch.top[i] >= area.y.lo} + int{batch.bottom[i] <= area.y.hi};
            if (sides == 4) {
                visit(batch.rows[i], Rectangle{{batch.left[i], batch.right[i]}, {batch.bottom[i], batch.top[i]}});
            }
        }
    }

    /// Every row whose x reaches into `xs`, among others, for as long as `visit` returns true.
    void forEachBatch(const RowSet& rows, Interval xs, const BatchVisit& visit) const;
    /// Where the reading itself lies in its box.
    QPointF centreOf(const Canvas& canvas, Row row, const Rectangle& box) const;
    void drawMarks(const Canvas& canvas, const RowSet& rows, const Look& look, double radius) const;
    void drawPoints(const Canvas& canvas, const RowSet& rows, const Look& look) const;
    void drawLine(const Canvas& canvas, const RowSet& rows, const QPen& pen) const;
    void drawBoxes(const Canvas& canvas, const RowSet& rows, const Look& look, Emphasis emphasis) const;
    void makeRelative(EdgeBatch& batch) const;
    void drawDensity(const Canvas& canvas, const RowSet& rows, const Look& look, Emphasis emphasis) const;
    /// The rows lie in one block.
    void append(Row first, Row count, EdgeBatch& batch) const;
    void subtractBaseline(EdgeBatch& batch) const;
    bool mayReach(std::size_t block, Interval xs) const;

    Readings x_;
    Readings y_;
    std::optional<Line> baseline_;
    Readings fitted_;
    RowMarks marks_ = RowMarks::Rectangles;
    Row inView_ = 0;
    bool isRelative_ = false;
};

/// In pixels, and at least `leastSize` each way.
QRectF toPixels(const AxisMap& x, const AxisMap& y, const Rectangle& box, double leastSize);

} // namespace hullfit
