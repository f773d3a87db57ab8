// Draws rows as rectangles: singly while they are few, and as a density once they would hide each other anyway.
#pragma once

#include "core/fit/line/region.h"
#include "core/io/row_set.h"
#include "ui/plots/canvas.h"

#include <optional>

namespace hullfit {

struct Rectangle {
    Interval x;
    Interval y;
};

class Rectangles {
public:
    /// With a baseline, y is measured from it. Such a residual reaches zero exactly when the line meets the row.
    Rectangles(Readings x, Readings y, std::optional<Line> baseline = {});
    /// The same for any curve, given by its values over the rows.
    Rectangles(Readings x, Readings y, Readings fitted);

    bool has(Row row) const { return row < x_.size() && !x_.isMissing(row) && !y_.isMissing(row); }
    /// The row is not missing.
    Rectangle of(Row row) const;
    /// The hull of the finite edges of `rows`; of the positive ones only, where asked for.
    Rectangle extent(const RowSet& rows, bool positiveX = false, bool positiveY = false) const;

    RowSet touching(const RowSet& rows, const Rectangle& area) const;

    /// No row in view is left out, and each covers at least a pixel.
    void draw(const Canvas& canvas, const RowSet& rows, const Look& look) const;
    /// Points at the rows that lie above or below the view.
    void drawPointers(const Canvas& canvas, const RowSet& rows, const Look& look) const;

    /// Calls `visit(row, rectangle)` for each row that is not missing and whose x reaches into `xs`.
    template <typename Visit>
    void forEach(const RowSet& rows, Interval xs, Visit visit) const {
        for (const RowSet::Run& run : rows.runs()) {
            for (Row row = run.first; row <= run.last && row < x_.size(); ++row) {
                if (row % Readings::kBlockRows == 0 && !mayReach(row / Readings::kBlockRows, xs)) {
                    row += Readings::kBlockRows - 1;
                    continue;
                }
                const Rectangle box = of(row);
                if (box.x.hi >= xs.lo && box.x.lo <= xs.hi && box.y.lo <= box.y.hi) {
                    visit(row, box);
                }
            }
        }
    }

private:
    bool mayReach(std::size_t block, Interval xs) const;

    Readings x_;
    Readings y_;
    std::optional<Line> baseline_;
    Readings fitted_;
};

/// In pixels, and at least `leastSize` each way.
QRectF toPixels(const AxisMap& x, const AxisMap& y, const Rectangle& box, double leastSize);

inline Rectangle Rectangles::of(Row row) const {
    const RoughReading x = x_.rough(row);
    const RoughReading y = y_.rough(row);
    Rectangle box{{x.lo(), x.hi()}, {y.lo(), y.hi()}};
    if (baseline_) {
        const double left = baseline_->slope == 0 ? baseline_->intercept : baseline_->at(box.x.lo);
        const double right = baseline_->slope == 0 ? baseline_->intercept : baseline_->at(box.x.hi);
        box.y = {box.y.lo - std::max(left, right), box.y.hi - std::min(left, right)};
    } else if (row < fitted_.size()) {
        const RoughReading fitted = fitted_.rough(row);
        box.y = {box.y.lo - fitted.hi(), box.y.hi - fitted.lo()};
    }
    return box;
}

} // namespace hullfit
