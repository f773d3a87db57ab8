// What all plots share: the theme, the legend, zooming and panning, and layers that paint on a canvas.
#pragma once

#include "core/study/project.h"
#include "core/study/scene.h"
#include "ui/plots/axis_titles.h"
#include "ui/plots/canvas.h"
#include "ui/plots/plot_boxes.h"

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

    /// How a plot is drawn for print.
    struct Paper {
        QFont font;
        double lineScale = 1;
    };

    const Scene& scene() const { return scene_; }
    const Theme& theme() const { return theme_; }

    void setScene(Scene scene);
    /// Black on white from now on, whatever the palette.
    void setPaper(const Paper& paper);
    /// For a cell of a corner plot: no title, legend or notes, and labels only on these axes.
    void makeCell(Qt::Orientations labelled);
    /// Room at the top left for the letter of a panel.
    void setPanelLetter(const QString& letter) { letter_ = letter; }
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
    /// As they would be without the style's own texts.
    const std::vector<LegendEntry>& legendEntries() const { return entries_; }
    std::vector<LegendEntry> shownLegendEntries() const;
    const PlotBoxes& boxes() const { return boxes_; }
    const AxisTitles& titles() const { return titles_; }
    /// The legend or the box of ranges, if one is there.
    std::optional<PlotBoxes::Movable> boxAt(QPointF position) const;
    /// Brings the layout and the axes up to date. A hidden plot puts this off until it is shown.
    void refresh();
    /// Places everything in the viewport without drawing.
    void layOut() { updateLayout(); }

signals:
    /// The position under the mouse, for the status bar; empty when it leaves.
    void pointedAt(const QString& position);
    /// The user has dragged it there.
    void boxMoved(hullfit::PlotBoxes::Movable box, const hullfit::BoxPlace& place);

protected:
    explicit Plot(QWidget* parent);

    /// Brings labels, layout and legend up to date with the scene.
    virtual void arrange() = 0;
    virtual void fitAxes() = 0;
    /// While a frame is held: for axes that it says nothing of.
    virtual void fitOtherAxes() {}
    /// What the legend and the notes must not hide, in opaque colours, and what they had better not, in faint ones.
    virtual void paintObstacles(const Canvas& /*canvas*/) const {}
    /// Asked once the axes are settled.
    virtual std::vector<PlotNote> notes() const { return {}; }
    virtual BoxPlace legendPlace() const { return {}; }
    virtual AxisRanges typedRanges() const { return {}; }
    /// After each pass of the layout. True if it needs another.
    virtual bool adjustLayout() { return false; }
    virtual QString describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const = 0;

    void prepareAxes(QCPAxisRect* axes);
    void setLegendEntries(std::vector<LegendEntry> entries) { entries_ = std::move(entries); }
    void setAxisTitle(QCPAxis& axis, const QString& text) { titles_.set(axis, text); }
    void setTitle(const QString& text) { title_ = text; }
    /// At the next refresh that axis is fitted anew, while a zoom of the other one stays.
    void reframe(Qt::Orientation axis) { reframed_ |= axis; }
    /// Its finite ends replace those of the axis.
    static void showTypedRange(QCPAxis& axis, const DecimalRange& range);
    /// With a margin, and with some width even if `range` is a point, empty or unbounded.
    void showRange(QCPAxis& axis, Interval range, double marginBelow, double marginAbove) const;

    void changeEvent(QEvent* event) override;
    void updateLayout() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct BoxDrag {
        PlotBoxes::Movable box;
        QPointF grip; ///< From its top left corner.
        std::optional<BoxPlace> place;
    };

    void applyTheme();
    void frameAxes(const AxisRanges& typed);
    void arrangeBoxes();
    void layOutAxes();
    void placeBoxes(bool mayMove);
    Interval widthOfStrip() const;
    QString shownTitle() const;
    void paintSurroundings(QPainter& painter) const;
    bool isInSight() const;
    void refreshIfShown();

    Scene scene_;
    Theme theme_;
    std::optional<Paper> paper_;
    std::optional<Qt::Orientations> cell_;
    QFont font_; ///< Of the titles.
    QString title_;
    QString letter_;
    AxisTitles titles_;
    std::vector<LegendEntry> entries_;
    PlotBoxes boxes_;
    std::optional<BoxDrag> boxDrag_;
    int stripHeight_ = 0;
    bool needsPlacing_ = true;
    QSize placedIn_;
    AxisRanges typedRanges_;
    Framing framing_ = Framing::Follow;
    Qt::Orientations reframed_;
    bool isFraming_ = false;
    bool isStale_ = false; ///< Something changed while it was out of sight.
};

} // namespace hullfit
