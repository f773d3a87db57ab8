// Draws the answers that are read off the corridor: the range of y at an x, and the range of x for a reading of y.
#pragma once

#include "core/study/scene.h"
#include "ui/plots/plot_boxes.h"
#include "ui/plots/rectangles.h"

#include <QCoreApplication>

namespace hullfit {

class AnswerPainting {
    Q_DECLARE_TR_FUNCTIONS(AnswerPainting)

public:
    AnswerPainting(const Canvas& canvas, const Scene& scene, const Theme& theme)
        : canvas_(&canvas), scene_(&scene), theme_(&theme) {}

    void paint() const;
    /// The answers in figures. Those of several data sets would be too many, and are among the results.
    static std::vector<PlotNote> notes(const Scene& scene);
    /// What a plot must take in to show the answers, as far as its axes can.
    static Rectangle extent(const Scene& scene);

private:
    void paintMarker(const Decimal& at) const;
    void paintInversion(const DecimalRange& reading, const Range& range, const QColor& colour) const;
    void paintBar(QPointF from, QPointF to, const QColor& colour) const;

    const Canvas* canvas_;
    const Scene* scene_;
    const Theme* theme_;
};

} // namespace hullfit
