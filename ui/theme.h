// Colours, pens and icons. Each set has one look everywhere: a colour that colour-blind readers can tell apart
// (from Okabe and Ito's palette), and a line style that survives grey print.
#pragma once

#include "core/problem/problem.h"
#include "core/study/figure_style.h"

#include <QBrush>
#include <QColor>
#include <QIcon>
#include <QPalette>
#include <QPen>
#include <QPolygonF>

namespace hullfit {

/// How a filled shape is drawn.
struct Look {
    QPen pen;
    QBrush brush;
    QString part; ///< The name by which a style knows it, if it does.
    bool isCrossed = false;
    bool isRing = false; ///< As a point, it goes around that of the same row.
};

class Theme {
public:
    /// Black on white, for paper.
    Theme() = default;
    explicit Theme(const QPalette& palette);

    /// With the style's colours, and its lines' widths times `lineScale`.
    Theme styled(const FigureStyle& style, double lineScale = 1) const;
    /// The factor on the width of lines.
    double lineScale() const { return lineScale_; }

    bool isDark() const { return background_.lightness() < 128; }
    QColor background() const { return background_; }
    QColor ink() const { return ink_; }
    /// The ink thinned with the background: 0 is the background and 1 the ink.
    QColor shade(double strength) const;

    Look set(SetKind kind) const;
    Look crudeSet() const;
    Look leastSquares() const;
    /// Of nested sets, counted from the outermost. They darken inward.
    Look level(std::size_t depth, std::size_t count) const;

    Look confidenceSet() const;
    /// The best curve through noisy rows, and its point among the parameters.
    Look bestFit() const;
    /// The curve in the middle of a set that is drawn like this.
    Look centralCurve(const Look& ofSet) const;
    /// One term of a model.
    Look component() const;
    Look asymptote() const;
    /// What a running search has not yet ruled out.
    Look unfinished() const;

    /// The colours repeat after eight, and the lines' patterns then change.
    Look dataSet(std::size_t index) const;

    Look hull() const;
    /// The diagonal of the plot of observed against predicted.
    Look agreement() const;
    Look row() const;
    Look supportRow() const;
    Look unusedRow() const;
    Look certainOutlier() const;
    Look possibleOutlier() const;
    Look editedRow() const;
    Look selection() const;

    QColor good() const;
    /// For an answer that holds, but only under its conditions. Green is for one without any.
    QColor conditional() const;
    QColor bad() const;
    QColor doubtful() const;

private:
    QColor pick(QRgb onLight, QRgb onDark) const { return {isDark() ? onDark : onLight}; }

    Look lookOf(const QString& part, const QColor& usual, double fill, double width,
                Qt::PenStyle style = Qt::SolidLine) const;

    std::map<QString, QString> colours_;
    double lineScale_ = 1;
    QColor background_ = Qt::white;
    QColor ink_ = QColor(0x20, 0x23, 0x28);
};

QColor withAlpha(QColor colour, double alpha);

/// A circle, square, triangle or diamond, by the place of the data set.
QPolygonF markerOfDataSet(std::size_t index, QPointF centre, double scale = 1);

/// A small sample of a look, for buttons and lists.
QIcon swatchIcon(const Look& look);
/// A bundled line drawing in the text colour of the application's palette, whatever that is when it is drawn.
QIcon lineIcon(const char* name);

} // namespace hullfit
