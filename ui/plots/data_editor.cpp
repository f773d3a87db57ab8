#include "ui/plots/data_editor.h"

#include "core/output/cell_text.h"
#include "core/text/input_error.h"
#include "ui/document/row_commands.h"
#include "ui/plots/data_plot.h"

namespace hullfit {
namespace {

constexpr double kDragThreshold = 3;

void drawHandles(const Canvas& canvas, const QRectF& box, const Theme& theme) {
    constexpr double kHalf = 2.5;
    const QRectF ring = box.adjusted(-2, -2, 2, 2);
    for (const double x : {ring.left(), ring.center().x(), ring.right()}) {
        for (const double y : {ring.top(), ring.center().y(), ring.bottom()}) {
            if (QPointF(x, y) != ring.center()) {
                const QPolygonF handle(QRectF(x - kHalf, y - kHalf, 2 * kHalf, 2 * kHalf));
                canvas.fill(handle, theme.background());
                canvas.stroke(handle, QPen(theme.selection().pen.color(), 1));
            }
        }
    }
}

} // namespace

DataEditor::DataEditor(Document& document, DataPlot& plot) : QObject(&plot), document_(&document), plot_(&plot) {
    plot_->setFocusPolicy(Qt::StrongFocus);
    plot_->installEventFilter(this);
    plot_->addLayer(plot_->dataAxes(), Plot::Depth::Overlay, [this](const Canvas& canvas) { paint(canvas); });
    connect(document_, &Document::dataReplaced, this, &DataEditor::forgetMouse);
}

void DataEditor::forgetMouse() {
    mode_ = Mode::Idle;
    if (!std::exchange(wasHeld_, true)) {
        plot_->setFraming(Plot::Framing::Grow);
    }
    hover({-1, -1});
}

bool DataEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    try {
        return handle(event);
    } catch (const InputError& error) {
        cancel();
        // The message takes the release of the button.
        forgetMouse();
        emit refused(error.message());
        return true;
    }
}

bool DataEditor::handle(QEvent* event) {
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    const auto* key = dynamic_cast<const QKeyEvent*>(event);
    // Undo or a reload ends the gesture from outside.
    if ((mode_ == Mode::DraggingRows || mode_ == Mode::DraggingMarker) && (mouse != nullptr || key != nullptr) &&
        !document_->isInGesture()) {
        mode_ = Mode::Cancelled;
    }
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        return mouse != nullptr && press(*mouse);
    case QEvent::MouseMove:
        return mouse != nullptr && move(*mouse);
    case QEvent::MouseButtonRelease:
        return mouse != nullptr && release(*mouse);
    case QEvent::MouseButtonDblClick:
        return mouse != nullptr && doubleClick(*mouse);
    case QEvent::KeyPress:
        return key != nullptr && keyPress(*key);
    case QEvent::Wheel:
    case QEvent::ContextMenu:
        return isDragging() || mode_ == Mode::Cancelled;
    case QEvent::FocusOut:
        cancel();
        return false;
    case QEvent::Leave:
        if (mode_ == Mode::Idle) {
            hover({-1, -1});
        }
        return false;
    default:
        return false;
    }
}

bool DataEditor::isInData(QPointF position) const {
    return plot_->dataAxes()->rect().contains(position.toPoint());
}

bool DataEditor::showsX() const {
    return document_->scene().against() == 0;
}

bool DataEditor::canAddPoints() const {
    return document_->scene().measurements.takesNewRows();
}

std::optional<Grab> DataEditor::grabAt(QPointF position) const {
    const Scene& scene = document_->scene();
    if (!isInData(position)) {
        return std::nullopt;
    }
    std::optional<Grab> grab =
        findGrab({scene.abscissa(), scene.boundedY()}, rowsOnShow(scene), document_->selection(),
                 AxisMap(*plot_->xAxis), AxisMap(*plot_->yAxis), position);
    if (grab && !showsX()) {
        grab->xEnd = 0;
    }
    return grab;
}

std::optional<std::size_t> DataEditor::markerAt(QPointF position) const {
    constexpr double kReach = 5;
    const std::vector<Decimal>& markers = document_->study().settings.options.predictAt;
    for (std::size_t i = 0; i < markers.size() && isInData(position) && showsX(); ++i) {
        if (std::abs(AxisMap(*plot_->xAxis).toPixel(markers[i].approximate()) - position.x()) <= kReach) {
            return i;
        }
    }
    return std::nullopt;
}

void DataEditor::hover(QPointF position) {
    const std::optional<Grab> before = std::exchange(grab_, grabAt(position));
    if (!grab_ && plot_->boxAt(position)) {
        plot_->setCursor(Qt::SizeAllCursor);
        emit hinted(tr("Drag to move this box."));
    } else if (grab_ && grab_->isBody() && !showsX()) {
        plot_->setCursor(grab_->cursor());
        emit hinted(tr("Drag up or down to change y. Arrow keys nudge. Escape cancels."));
    } else if (grab_) {
        plot_->setCursor(grab_->cursor());
        emit hinted(grab_->isBody()
                        ? tr("Drag to move; with Shift, along one axis. Arrow keys nudge. Escape cancels.")
                        : tr("Drag to resize; with Shift, one side only. Escape cancels."));
    } else if (markerAt(position)) {
        plot_->setCursor(Qt::SplitHCursor);
        emit hinted(tr("Drag to read the corridor at another x. Double-click to remove the marker."));
    } else {
        plot_->unsetCursor();
        const QString hint =
            canAddPoints() ? tr("Drag to pan, Shift-drag to select, double-click to add a point, scroll to zoom.")
                           : tr("Drag to pan, Shift-drag to select, scroll to zoom.");
        emit hinted(isInData(position) ? hint : QString());
    }
    if (grab_ != before) {
        plot_->redrawOverlay();
    }
}

void DataEditor::selectAt(QPointF position) {
    if (const std::optional<Grab> grab = grabAt(position); grab && !document_->selection().contains(grab->row)) {
        document_->select(RowSet::of({grab->row}));
    }
}

bool DataEditor::press(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton) {
        const bool wasDragging = isDragging();
        cancel();
        return wasDragging;
    }
    plot_->setFocus(Qt::MouseFocusReason);
    pressedAt_ = position_ = event.position();
    grab_ = grabAt(position_);
    const bool adds = (event.modifiers() & (Qt::ControlModifier | Qt::ShiftModifier)) != 0;
    if (grab_) {
        mode_ = Mode::Pressed;
    } else if (adds && isInData(position_)) {
        mode_ = Mode::Banding;
    } else if (const std::optional<std::size_t> marker =
                   plot_->boxAt(position_) ? std::nullopt : markerAt(position_)) {
        mode_ = Mode::DraggingMarker;
        marker_ = *marker;
        beginDrag();
    } else {
        mode_ = Mode::Panning;
    }
    return mode_ != Mode::Panning;
}

bool DataEditor::move(const QMouseEvent& event) {
    position_ = event.position();
    if (mode_ == Mode::Pressed && grab_ && (position_ - pressedAt_).manhattanLength() >= kDragThreshold) {
        mode_ = Mode::DraggingRows;
        selectAt(pressedAt_);
        dragged_ = document_->selection().without(document_->scene().measurements.skipped);
        beginDrag();
    }
    switch (mode_) {
    case Mode::Idle:
        hover(position_);
        return false;
    case Mode::Panning:
        return false;
    case Mode::DraggingRows:
        dragRows(event.modifiers());
        break;
    case Mode::DraggingMarker:
        document_->preview([this](Study& study) {
            study.settings.options.predictAt[marker_] = AxisMap(*plot_->xAxis).roundedValueAt(position_.x());
        });
        break;
    default:
        break;
    }
    plot_->redrawOverlay();
    return true;
}

void DataEditor::dragRows(Qt::KeyboardModifiers modifiers) {
    const Grab grab = grab_.value_or(Grab());
    const bool isModified = (modifiers & (Qt::ShiftModifier | Qt::AltModifier | Qt::ControlModifier)) != 0;
    const RowValues start = document_->committedStudy().valuesOf(grab.row);
    const double factor = document_->study().settings.factor().approximate();
    QPointF by = position_ - pressedAt_;
    if (!showsX()) {
        by.rx() = 0;
    } else if (grab.isBody() && isModified) {
        (std::abs(by.x()) > std::abs(by.y()) ? by.ry() : by.rx()) = 0;
    }
    const auto dragOf = [&](const QCPAxis& axis, const PartialReading& reading, int end, double pixels) {
        const Reading grabbed = reading.complete().value_or(Reading{reading.centre.value_or(Decimal())});
        return grab.isBody() ? AxisDrag::move(AxisMap(axis), grabbed, pixels)
                             : AxisDrag::resize(AxisMap(axis), grabbed, factor, end, pixels, !isModified);
    };
    const AxisDrag alongX = dragOf(*plot_->xAxis, start.x, grab.xEnd, by.x());
    const AxisDrag alongY = dragOf(*plot_->yAxis, start.y, grab.yEnd, by.y());
    document_->preview([&](Study& study) {
        RowCommands::editRows(study, dragged_, [&](RowValues& values) {
            alongX.applyTo(values.x);
            alongY.applyTo(values.y);
        });
    });
}

bool DataEditor::release(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton) {
        return false;
    }
    const Mode mode = std::exchange(mode_, Mode::Idle);
    if (!std::exchange(wasHeld_, true)) {
        plot_->setFraming(Plot::Framing::Grow);
    }
    const RowSet& selection = document_->selection();
    const bool adds = event.modifiers().testFlag(Qt::ControlModifier);
    if (mode == Mode::Panning && (event.position() - pressedAt_).manhattanLength() < kDragThreshold) {
        document_->select({});
    } else if (mode == Mode::Pressed && grab_) {
        const RowSet row = RowSet::of({grab_->row});
        const bool toggles = adds || event.modifiers().testFlag(Qt::ShiftModifier);
        document_->select(
            !toggles ? row : (selection.contains(grab_->row) ? selection.without(row) : selection.united(row)));
    } else if (mode == Mode::DraggingRows && grab_) {
        const int count = static_cast<int>(dragged_.size());
        document_->commitGesture(grab_->isBody() ? tr("Move %n row(s)", nullptr, count)
                                                 : tr("Resize %n row(s)", nullptr, count));
    } else if (mode == Mode::DraggingMarker) {
        document_->commitGesture(tr("Move a marker"));
    } else if (mode == Mode::Banding) {
        const QRectF band = QRectF(pressedAt_, event.position()).normalized();
        const AxisMap x(*plot_->xAxis);
        const AxisMap y(*plot_->yAxis);
        const RowSet inside = plot_->rectangles().touching(
            rowsOnShow(document_->scene()),
            {{x.toValue(band.left()), x.toValue(band.right())}, {y.toValue(band.bottom()), y.toValue(band.top())}});
        document_->select(adds ? selection.united(inside) : inside);
    }
    hover(event.position());
    plot_->redrawOverlay();
    return mode != Mode::Panning;
}

bool DataEditor::doubleClick(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton || grabAt(event.position())) {
        return true;
    }
    if (const std::optional<std::size_t> marker = markerAt(event.position())) {
        removeMarker(*marker);
    } else if (isInData(event.position())) {
        addPointAt(event.position());
    } else if (!plot_->residualAxes()->visible() || !plot_->residualAxes()->rect().contains(event.pos())) {
        emit titlesRequested();
    }
    return true;
}

bool DataEditor::keyPress(const QKeyEvent& event) {
    constexpr int kLargeStep = 10;
    if (event.key() == Qt::Key_Escape) {
        isDragging() ? cancel() : document_->select({});
        return true;
    }
    const int right =
        showsX() ? static_cast<int>(event.key() == Qt::Key_Right) - static_cast<int>(event.key() == Qt::Key_Left)
                 : 0;
    const int up = static_cast<int>(event.key() == Qt::Key_Up) - static_cast<int>(event.key() == Qt::Key_Down);
    const RowSet rows = document_->selection().without(document_->scene().measurements.skipped);
    if ((right == 0 && up == 0) || rows.isEmpty() || mode_ != Mode::Idle) {
        return false;
    }
    const Row first = rows.runs().front().first;
    const auto stepOf = [&](const QCPAxis& axis, const Readings& readings, int direction) {
        const AxisMap map(axis);
        const int size = event.modifiers().testFlag(Qt::ShiftModifier) ? kLargeStep : 1;
        return Decimal(std::int64_t{direction} * size,
                       placeOfStep(map.stepAt(map.toPixel(readings.rough(first).centre))));
    };
    const Measurements& measurements = document_->scene().measurements;
    steadyAxes();
    RowCommands(*document_)
        .nudge(rows, stepOf(*plot_->xAxis, measurements.x, right), stepOf(*plot_->yAxis, measurements.y, up));
    return true;
}

// Editing must not rescale the plot under the user's hand. From now on its axes only make room.
void DataEditor::steadyAxes() {
    if (plot_->framing() != Plot::Framing::Hold) {
        plot_->setFraming(Plot::Framing::Grow);
    }
}

void DataEditor::beginDrag() {
    wasHeld_ = plot_->framing() == Plot::Framing::Hold;
    plot_->setFraming(Plot::Framing::Hold);
    document_->beginGesture();
}

void DataEditor::cancel() {
    if (isDragging()) {
        mode_ = Mode::Cancelled;
        document_->cancelGesture();
        plot_->redrawOverlay();
    }
}

void DataEditor::addPointAt(QPointF position) {
    if (!canAddPoints()) {
        return;
    }
    steadyAxes();
    RowCommands(*document_)
        .addPoint(AxisMap(*plot_->xAxis).roundedValueAt(position.x()),
                  AxisMap(*plot_->yAxis).roundedValueAt(position.y()));
}

void DataEditor::addMarkerAt(QPointF position) {
    constexpr double kPixelsOfRounding = 10;
    const AxisMap x(*plot_->xAxis);
    const Decimal at = roundedToStep(x.toValue(position.x()), kPixelsOfRounding * x.stepAt(position.x())).trimmed();
    document_->change(tr("Add a marker"), [&at](Study& study) {
        study.settings.options.predictAt.push_back(at);
        study.holdFurtherVariables();
    });
}

void DataEditor::removeMarker(std::size_t marker) {
    document_->change(tr("Remove a marker"), [marker](Study& study) {
        std::vector<Decimal>& markers = study.settings.options.predictAt;
        if (marker < markers.size()) {
            markers.erase(markers.begin() + static_cast<std::ptrdiff_t>(marker));
        }
    });
}

// From the document and not the plot's scene, so that the held rectangle never trails the mouse.
void DataEditor::paint(const Canvas& canvas) const {
    const Scene& scene = document_->scene();
    const Theme& theme = plot_->theme();
    const Rectangles rectangles(scene.abscissa(), scene.boundedY());
    const RowSet& selection = document_->selection();
    rectangles.draw(canvas, selection, theme.selection());
    if (mode_ == Mode::Banding) {
        canvas.shape(QPolygonF(QRectF(pressedAt_, position_).normalized()),
                     {QPen(theme.selection().pen.color(), 1, Qt::DashLine), theme.selection().brush});
    }
    if (!grab_ && selection.size() != 1) {
        return;
    }
    const Row row = grab_ ? grab_->row : selection.runs().front().first;
    if (!scene.rows().contains(row) || scene.measurements.skipped.contains(row) || !rectangles.has(row)) {
        return;
    }
    const QRectF box = grabBox(canvas.x(), canvas.y(), rectangles.of(row));
    drawHandles(canvas, box, theme);
    if (grab_) {
        const RowValues values = scene.study.valuesOf(row);
        const QString number = QString::number(row + 1);
        canvas.label(box,
                     showsX() ? tr("Row %1\nx = %2\ny = %3")
                                    .arg(number, CellText::of(values.x, scene.study.xQuantity().time),
                                         CellText::of(values.y))
                              : tr("Row %1\ny = %2").arg(number, CellText::of(values.y)),
                     theme);
    }
}

} // namespace hullfit
