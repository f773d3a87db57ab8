// The bars of noisy rows, which reach one σ beyond a row's limits.
#pragma once

#include "core/study/noisy_views.h"
#include "ui/plots/rectangles.h"

namespace hullfit {

class ErrorBars {
public:
    /// `boxes` are the rows' limits, or their residuals. Both must outlive this.
    ErrorBars(const Scene& scene, const ShownRows& shown, const Rectangles& boxes);

    /// There are none if no σ is known, or if the rows are too many.
    bool areShown() const { return areShown_; }
    /// On a log axis, of the bars that stay positive.
    Rectangle extent(const RowSet& rows, bool isLogX = false, bool isLogY = false) const;
    void paint(const Canvas& canvas, const RowSet& rows, const QColor& colour, double width) const;

private:
    /// Calls `visit(box, reach)`.
    void forEach(const RowSet& rows, const std::function<void(const Rectangle&, const Rectangle&)>& visit) const;

    const ShownRows* shown_;
    const Rectangles* boxes_;
    bool areShown_;
    bool areCrowded_;
};

} // namespace hullfit
