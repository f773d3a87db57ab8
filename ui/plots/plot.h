// What all plots share: the theme, the legend, zooming and panning, and layers that paint on a canvas.
#pragma once

#include "ui/document/scene.h"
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

    const Scene& scene() const { return scene_; }
    const Theme& theme() const { return theme_; }

    void setScene(Scene scene);
    /// The plot follows the palette until this is called.
    void setTheme(const Theme& theme);
    /// Fits the axes to what is shown, and again at each new result until the user zooms or pans.
    void frame();
    void holdFrame() { followsScene_ = false; }
    bool followsScene() const { return followsScene_; }

    /// Later layers lie on top.
    void addLayer(QCPAxisRect* axes, Depth depth, Painting painting);
    void redrawOverlay();
    QStringList legendTexts() const;

signals:
    /// The position under the mouse, for the status bar; empty when it leaves.
    void pointedAt(const QString& position);

protected:
    struct LegendEntry {
        QString text;
        Look look;
    };

    explicit Plot(QWidget* parent);

    /// Brings labels, layout and legend up to date with the scene.
    virtual void arrange() = 0;
    virtual void fitAxes() = 0;
    virtual QString describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const = 0;

    void prepareAxes(QCPAxisRect* axes);
    void setLegendEntries(const std::vector<LegendEntry>& entries, Qt::Alignment corner);
    /// With a margin, and with some width even if `range` is a point, empty or unbounded.
    static void showRange(QCPAxis& axis, Interval range, double marginBelow, double marginAbove);

    void changeEvent(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void applyTheme();
    void refresh();

    Scene scene_;
    Theme theme_;
    bool followsPalette_ = true;
    bool followsScene_ = true;
    bool isFraming_ = false;
};

/// `value` with the digits that one pixel of `axis` can tell apart.
Decimal roundedToPixel(const QCPAxis& axis, double value);

} // namespace hullfit
