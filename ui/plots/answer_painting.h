// Draws the answers that are read off the corridor: the range of y at an x, and the range of x for a reading of y.
#pragma once

#include "core/study/scene.h"
#include "ui/plots/rectangles.h"

#include <QCoreApplication>

namespace hullfit {

class AnswerPainting {
    Q_DECLARE_TR_FUNCTIONS(AnswerPainting)

public:
    /// Markers get handles for the mouse, which paper does not need.
    AnswerPainting(const Canvas& canvas, const Scene& scene, const Theme& theme, bool hasHandles)
        : canvas_(&canvas), scene_(&scene), theme_(&theme), hasHandles_(hasHandles) {}

    void paint();
    /// What a plot must take in to show the answers, as far as its axes can.
    static Rectangle extent(const Scene& scene);

private:
    void paintPrediction(const Decimal& at, const Range* range);
    void paintInversion(const DecimalRange& reading, const Range& range, bool hasFarBranches);
    QString describe(const Range& range, const QString& unit) const;
    void paintBar(QPointF from, QPointF to) const;
    bool fallsAt(double x) const;
    /// Beside `anchor` on the side that the curve leaves free, or failing that at the foot of the plot.
    void label(QPointF anchor, const QString& text, bool prefersLeft);

    const Canvas* canvas_;
    const Scene* scene_;
    const Theme* theme_;
    bool hasHandles_;
    int labelsAtFoot_ = 0;
};

} // namespace hullfit
