// A plot as a picture for paper: black on white, and the same whatever the screen and the window are like.
#pragma once

#include "core/report/report.h"
#include "core/study/project.h"

#include <QFont>
#include <QImage>

#include <memory>

class QPaintDevice;

namespace hullfit {

class Plot;

struct FigureSize {
    Q_DECLARE_TR_FUNCTIONS(FigureSize)

public:
    static constexpr int kLeastMillimetres = 60;
    static constexpr int kMostMillimetres = 1000;
    static constexpr int kLeastDpi = 36;
    static constexpr int kMostDpi = 2400;

    QSizeF millimetres{160, 110};
    int dpi = 300;

    QSize pixels() const;
    /// At 96 to the inch: the units of SVG and of the reports.
    QSize units() const;
    /// Throws `InputError` if out of range.
    void check() const;
};

/// Needs a `QApplication`, and its thread.
class Figure {
public:
    /// Several panels get letters. For a corner plot, the scene has been drawn with every pair.
    Figure(const Scene& scene, const std::vector<PlotKind>& panels, const Frames& frames, const FigureSize& size);
    Figure(std::shared_ptr<const ToolOutcome> outcome, const FigureSize& size);
    ~Figure();
    Q_DISABLE_COPY_MOVE(Figure)

    const FigureSize& size() const { return size_; }
    /// For checks of the layout.
    std::vector<const Plot*> plots() const;
    QImage toImage() const;
    QByteArray toSvg() const;
    QByteArray toPdf() const;
    /// A picture for LaTeX's pgf package.
    QString toPgf() const;

private:
    struct Panel {
        std::unique_ptr<Plot> plot;
        QRect place;
    };

    void setUpPaper(const FigureStyle& style, double panelWidth);
    Plot& addPanel(std::unique_ptr<Plot> plot, const QRect& place);
    void addPlot(const Scene& scene, PlotKind kind, const Frames& frames, const QRect& place,
                 const QString& letter);
    void addCorner(const Scene& scene, const QRect& place, const QString& letter);
    void paint(QPaintDevice& device, QSizeF deviceSize, bool isVector) const;

    std::vector<Panel> panels_;
    /// Of a corner plot, which has room for it beside its cells.
    std::function<void(QPainter&)> paintKey_;
    QFont font_;
    double lineScale_ = 1;
    QSize layout_; ///< The size in the plots' pixels.
    FigureSize size_;
    QString title_;
};

/// Throws `InputError` unless the scene has what these panels need.
void checkPanels(const Scene& scene, const std::vector<PlotKind>& panels);

QByteArray encodePng(const QImage& image);

} // namespace hullfit
