// A plot as a picture for paper: black on white, and the same whatever the screen and the window are like.
#pragma once

#include "core/report/report.h"
#include "core/study/project.h"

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
    /// At 96 to the inch: the units in which plots are laid out.
    QSize units() const;
    /// Throws `InputError` if out of range.
    void check() const;
};

/// Needs a `QApplication`, and its thread.
class Figure {
public:
    Figure(const Scene& scene, PlotKind kind, const Frames& frames, const FigureSize& size);
    Figure(std::shared_ptr<const ToolOutcome> outcome, const FigureSize& size);
    ~Figure();
    Q_DISABLE_COPY_MOVE(Figure)

    const FigureSize& size() const { return size_; }
    QImage toImage() const;
    QByteArray toSvg() const;
    QByteArray toPdf() const;
    /// A picture for LaTeX's pgf package.
    QString toPgf() const;

private:
    void setUpForPaper();
    void settle();
    void paint(QPaintDevice& device, QSizeF deviceSize, bool isVector) const;

    std::unique_ptr<Plot> plot_;
    FigureSize size_;
    QString title_;
};

QByteArray encodePng(const QImage& image);

} // namespace hullfit
