// What all plots share: the theme, the legend, zooming and panning, and layers that paint on a canvas.
#pragma once

#include "core/study/project.h"
#include "core/study/scene.h"
#include "ui/plots/canvas.h"

#include <qcustomplot.h>

#include <functional>
#include <vector>

namespace hullfit {

class Plot : public QCustomPlot {
    Q_OBJECT

public:
    using Painting = std::function<void(const Canvas&)>;
    enum class Depth : std::uint8_t {
        Main,
        Overlay ///< Buffered, so that it can follow the mouse without the rest being drawn again.
    };

    enum class Framing : std::uint8_t {
        Follow, ///< The axes are fitted to each new scene, until the user zooms or pans.
        Grow,   ///< They only widen.
        Hold
    };

    struct LegendEntry {
        enum class Sample : std::uint8_t { Area, Line, Dot };

        QString text;
        Look look;
        Sample sample = Sample::Area;
        std::optional<std::size_t> dataSet; ///< Whose marker lies on the sample.
    };

    const Scene& scene() const { return scene_; }
    const Theme& theme() const { return theme_; }

    void setScene(Scene scene);
    /// The plot follows the palette until this is called.
    void setTheme(const Theme& theme);
    /// Fits the axes to what is shown, and has them follow.
    void frame();
    Framing framing() const { return framing_; }
    void setFraming(Framing framing) { framing_ = framing; }
    /// Nothing while the axes follow the scene.
    std::optional<Frame> heldFrame() const;
    void holdFrame(const Frame& frame);

    /// Later layers lie on top.
    void addLayer(QCPAxisRect* axes, Depth depth, Painting painting);
    void redrawOverlay();
    QStringList legendTexts() const;
    /// Brings the layout and the axes up to date. A hidden plot puts this off until it is shown.
    void refresh();
    /// Places everything in the viewport without drawing.
    void layOut() { updateLayout(); }

signals:
    /// The position under the mouse, for the status bar; empty when it leaves.
    void pointedAt(const QString& position);

protected:
    explicit Plot(QWidget* parent);

    /// Brings labels, layout and legend up to date with the scene.
    virtual void arrange() = 0;
    virtual void fitAxes() = 0;
    /// While a frame is held: for axes that it says nothing of.
    virtual void fitOtherAxes() {}
    /// Asked once the axes are settled.
    virtual Qt::Alignment legendCorner() const { return Qt::AlignTop | Qt::AlignRight; }
    virtual QString describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const = 0;

    void prepareAxes(QCPAxisRect* axes);
    void setLegendEntries(const std::vector<LegendEntry>& entries);
    /// The corner that the fewest of the points lie in, with the axes as they now are.
    Qt::Alignment emptiestCorner(const std::vector<QPointF>& points) const;
    /// With a margin, and with some width even if `range` is a point, empty or unbounded.
    void showRange(QCPAxis& axis, Interval range, double marginBelow, double marginAbove) const;

    void changeEvent(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void applyTheme();
    bool isInSight() const;
    void refreshIfShown();

    Scene scene_;
    Theme theme_;
    bool followsPalette_ = true;
    Framing framing_ = Framing::Follow;
    bool isFraming_ = false;
    bool isStale_ = false; ///< Something changed while it was out of sight.
};

} // namespace hullfit
