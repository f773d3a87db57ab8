// The mouse and the keyboard in the data plot: selecting, dragging rectangles and markers, and adding points.
//
// A drag is always computed from where it began, so it cannot drift. It is one undo step, and Escape cancels it.
#pragma once

#include "ui/document/document.h"
#include "ui/plots/grab.h"

#include <QObject>

class QKeyEvent;
class QMouseEvent;

namespace hullfit {

class DataPlot;

class DataEditor : public QObject {
    Q_OBJECT

public:
    DataEditor(Document& document, DataPlot& plot);

    /// Whether x is on the horizontal axis. Against anything else only y can be dragged, and there are no markers.
    bool showsX() const;
    /// Not with several variables, of which a click would give only one.
    bool canAddPoints() const;

    /// Positions are pixels of the plot.
    bool isInData(QPointF position) const;
    void addPointAt(QPointF position);
    void addMarkerAt(QPointF position);
    std::optional<std::size_t> markerAt(QPointF position) const;
    void removeMarker(std::size_t marker);
    /// Selects the row there, unless it is selected already.
    void selectAt(QPointF position);

signals:
    /// What can be done at the mouse's position.
    void hinted(const QString& hint);
    void refused(const QString& reason);
    void titlesRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Mode : std::uint8_t {
        Idle,
        Panning, ///< The plot itself handles it.
        Pressed, ///< On a rectangle, but not yet moved far enough to be a drag.
        DraggingRows,
        DraggingMarker,
        Banding,
        Cancelled ///< Until the button is released.
    };

    bool handle(QEvent* event);
    bool press(const QMouseEvent& event);
    bool move(const QMouseEvent& event);
    bool release(const QMouseEvent& event);
    bool doubleClick(const QMouseEvent& event);
    bool keyPress(const QKeyEvent& event);
    void hover(QPointF position);
    void dragRows(Qt::KeyboardModifiers modifiers);
    void steadyAxes();
    void beginDrag();
    void cancel();
    void forgetMouse();
    bool isDragging() const {
        return mode_ == Mode::DraggingRows || mode_ == Mode::DraggingMarker || mode_ == Mode::Banding;
    }
    std::optional<Grab> grabAt(QPointF position) const;
    void paint(const Canvas& canvas) const;

    Document* document_;
    DataPlot* plot_;
    Mode mode_ = Mode::Idle;
    std::optional<Grab> grab_; ///< Under the mouse, or held.
    std::size_t marker_ = 0;
    bool wasHeld_ = true; ///< The axes, before the drag.
    RowSet dragged_;
    QPointF pressedAt_;
    QPointF position_;
};

} // namespace hullfit
