#include "ui/plots/range_tool.h"

#include "ui/labels.h"
#include "ui/plots/data_plot.h"

namespace hullfit {
namespace {

constexpr double kReachOfHandle = 5;
constexpr double kHeightOfGrip = 26;

Decimal& endOf(DecimalRange& range, std::size_t side) {
    return side == 0 ? range.lo : range.hi;
}

} // namespace

RangeTool::RangeTool(Document& document, DataPlot& plot)
    : PlotTool(document, plot, tr("Drag across the part of the plot that is to be fitted. Escape cancels.")),
      clear_(new QAction(tr("Fit the &whole range of x"), this)) {
    action()->setObjectName(QStringLiteral("chooseRange"));
    action()->setText(tr("C&hoose the range of x"));
    action()->setIconText(tr("Range"));
    action()->setIcon(lineIcon("range"));
    action()->setShortcut(Qt::CTRL | Qt::Key_G);
    action()->setToolTip(asToolTip(tr("Fits only a range of x: drag across it in the plot.")));
    clear_->setObjectName(QStringLiteral("clearRange"));
    connect(clear_, &QAction::triggered, this, [this] {
        this->document().change(tr("Fit the whole range of x"), [](Study& study) { study.settings.xRange = {}; });
    });
    const auto offer = [this] { clear_->setVisible(!this->document().study().settings.xRange.isWhole()); };
    connect(&document, &Document::studyChanged, this, offer);
    offer();
    plot.addLayer(plot.dataAxes(), Plot::Depth::Overlay, [this](const Canvas& canvas) { paint(canvas, true); });
    plot.addLayer(plot.residualAxes(), Plot::Depth::Overlay,
                  [this](const Canvas& canvas) { paint(canvas, false); });
}

std::optional<std::size_t> RangeTool::handleAt(QPointF position) const {
    DecimalRange range = document().study().settings.xRange;
    const auto distanceOf = [&](std::size_t side) {
        return std::abs(AxisMap(*plot().xAxis).toPixel(endOf(range, side).approximate()) - position.x());
    };
    const std::size_t side = distanceOf(0) <= distanceOf(1) ? 0 : 1;
    return isInAxes(position) && !plot().boxAt(position) && distanceOf(side) <= kReachOfHandle ? std::optional(side)
                                                                                               : std::nullopt;
}

DecimalRange RangeTool::rangeOf(const Drag& drag) const {
    const AxisMap x(*plot().xAxis);
    DecimalRange range{x.roundedValueAt(drag.from), x.roundedValueAt(drag.to)};
    if (drag.side) {
        range = document().committedStudy().settings.xRange;
        endOf(range, *drag.side) = x.roundedValueAt(drag.to);
    }
    return {std::min(range.lo, range.hi), std::max(range.lo, range.hi)};
}

bool RangeTool::press(const QMouseEvent& event) {
    const std::optional<std::size_t> side =
        action()->isChecked() || event.modifiers() != Qt::NoModifier ? std::nullopt : handleAt(event.position());
    if (!side && !(action()->isChecked() && isInAxes(event.position()))) {
        return false;
    }
    drag_ = {side, event.position().x(), event.position().x()};
    wasFollowing_ = plot().framing() != Plot::Framing::Hold;
    plot().setFocus(Qt::MouseFocusReason);
    plot().setFraming(Plot::Framing::Hold);
    document().beginGesture();
    return true;
}

bool RangeTool::move(const QMouseEvent& event) {
    // Undo or a reload ends the gesture from outside.
    if (drag_ && !document().isInGesture()) {
        cancel();
    }
    if (!drag_) {
        const bool isOnHandle =
            !action()->isChecked() && event.buttons() == Qt::NoButton && handleAt(event.position());
        if (isOnHandle) {
            plot().setCursor(Qt::SizeHorCursor);
            emit hinted(tr("Drag to move this end of the range. Double-click to remove it."));
        }
        return isOnHandle;
    }
    const QRect area = plot().dataAxes()->rect();
    drag_->to = std::clamp<double>(event.position().x(), area.left(), area.right());
    if (drag_->side) {
        document().preview([range = rangeOf(*drag_)](Study& study) { study.settings.xRange = range; });
    }
    plot().redrawOverlay();
    return true;
}

bool RangeTool::release(const QMouseEvent& /*event*/) {
    if (!drag_) {
        return false;
    }
    const Drag drag = *drag_;
    if (std::abs(drag.to - drag.from) < (drag.side ? 1 : kReachOfHandle)) {
        return cancel();
    }
    document().preview([range = rangeOf(drag)](Study& study) { study.settings.xRange = range; });
    if (document().scene().used.isEmpty()) {
        throw InputError(tr("No row in use lies in that range of x."));
    }
    document().commitGesture(tr("Choose the range of x"));
    action()->setChecked(false);
    return cancel();
}

bool RangeTool::doubleClick(const QMouseEvent& event) {
    const std::optional<std::size_t> side = handleAt(event.position());
    if (side) {
        document().change(tr("Choose the range of x"), [side = *side](Study& study) {
            endOf(study.settings.xRange, side) = Decimal::infinity(side == 0 ? -1 : 1);
        });
    }
    return side.has_value();
}

// The rows beyond a new range stay in view, so that its handles can be moved out again.
bool RangeTool::cancel() {
    if (!std::exchange(drag_, std::nullopt)) {
        return false;
    }
    document().cancelGesture();
    plot().setFraming(wasFollowing_ ? Plot::Framing::Grow : Plot::Framing::Hold);
    plot().redrawOverlay();
    return true;
}

void RangeTool::paint(const Canvas& canvas, bool hasGrips) const {
    DecimalRange range = drag_ && !drag_->side ? rangeOf(*drag_) : document().study().settings.xRange;
    const QRectF& area = canvas.area();
    const Theme& theme = plot().theme();
    const QColor colour = theme.selection().pen.color();
    // The overlay lies above the legend.
    canvas.painter().setClipRegion(QRegion(area.toAlignedRect()) -
                                   plot().boxes().boxOf(PlotBoxes::Movable::Legend).toAlignedRect());
    for (std::size_t side = 0; side < 2 && document().scene().against() == 0; ++side) {
        if (endOf(range, side).isInfinite()) {
            continue;
        }
        const double x = canvas.x().toPixel(endOf(range, side).approximate());
        const double edge = std::clamp(x, area.left(), area.right());
        canvas.fill(QPolygonF(QRectF(QPointF(side == 0 ? area.left() : area.right(), area.top()),
                                     QPointF(edge, area.bottom()))
                                  .normalized()),
                    withAlpha(theme.shade(0.3), 0.18));
        canvas.stroke(QPolygonF({QPointF(x, area.top()), QPointF(x, area.bottom())}), QPen(colour, 1.2));
        if (hasGrips && x == edge) {
            canvas.painter().setPen(QPen(colour, 1.2));
            canvas.painter().setBrush(theme.background());
            canvas.painter().drawRoundedRect(
                QRectF(x - 3.5, area.center().y() - kHeightOfGrip / 2, 7, kHeightOfGrip), 3, 3);
        }
    }
}

} // namespace hullfit
