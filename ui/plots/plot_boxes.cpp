#include "ui/plots/plot_boxes.h"

#include "ui/plots/text_painting.h"

namespace hullfit {
namespace {

constexpr QSizeF kPadding(4, 2);
constexpr double kFromAxes = 4;
// So near to what it is about, a note needs no line to it.
constexpr double kBeside = 7;

QPointF nearestIn(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

// Along the axes, in a corner if it can be, and rather at the top.
double awayFromCorners(const QRectF& box, const QRectF& area) {
    const double across = std::min(box.left() - area.left(), area.right() - box.right()) - kFromAxes;
    const double down = std::min(box.top() - area.top(), area.bottom() - box.bottom()) - kFromAxes;
    return std::min(across, down) > 1 ? kInfinity : 4 * (across + down) + 0.1 * (box.top() - area.top());
}

QString onOneLine(QString text) {
    return text.replace(u'\n', QStringLiteral("   "));
}

} // namespace

void PlotBoxes::setContent(std::vector<LegendEntry> entries, BoxPlace place, std::vector<PlotNote> notes,
                           const QFont& font) {
    font_ = font;
    legend_ = {std::move(entries), font};
    legendPlace_ = place;
    std::erase_if(
        notes, [](const PlotNote& note) { return note.text.isEmpty() || note.place.kind == BoxPlace::Kind::Off; });
    notes_.resize(notes.size());
    for (std::size_t i = 0; i < notes.size(); ++i) {
        notes_[i].note = std::move(notes[i]);
    }
}

bool PlotBoxes::hasAnchors() const {
    return std::ranges::any_of(notes_, [](const PlacedNote& placed) { return placed.note.anchor.has_value(); });
}

void PlotBoxes::leaveStrip() {
    legendBox_.isInStrip = legendPlace_.kind == BoxPlace::Kind::Above;
    for (PlacedNote& placed : notes_) {
        placed.isInStrip = placed.note.place.kind == BoxPlace::Kind::Above;
    }
}

QRectF PlotBoxes::boxAt(const BoxPlace& place, QSizeF size) const {
    const QRectF inside = area_.adjusted(kFromAxes, kFromAxes, -kFromAxes, -kFromAxes);
    const QSizeF room = (inside.size() - size).expandedTo({0, 0});
    return {inside.topLeft() + QPointF(place.across * room.width(), place.down * room.height()), size};
}

bool PlotBoxes::placeNote(PlacedNote& placed, Occupancy& occupancy, const ToPixel& toPixel) {
    const PlotNote& note = placed.note;
    const std::optional<QPointF> target = placed.target = note.anchor ? toPixel(*note.anchor) : std::nullopt;
    if (note.anchor && !target) {
        placed.box = {};
        return true;
    }
    placed.shown = wrappedText(font_, note.text, area_.width() - 2 * (kFromAxes + kPadding.width()));
    const QSizeF size = sizeOfText(font_, placed.shown) + 2 * kPadding;
    const Occupancy::Spot spot =
        note.place.kind == BoxPlace::Kind::At
            ? Occupancy::Spot{boxAt(note.place, size), true}
            : occupancy.bestFor(size, [&](const QRectF& box) {
                  return target ? 3 * std::abs(QLineF(nearestIn(box, *target), *target).length() - kBeside)
                                : awayFromCorners(box, area_);
              });
    occupancy.occupy(placed.box = spot.box);
    return spot.isClear;
}

bool PlotBoxes::placeLegend(Occupancy& occupancy, bool mayMove) {
    const auto sizeIn = [this](std::size_t columns) { return legend_.sizeIn(columns) + 2 * kPadding; };
    if (legendPlace_.kind == BoxPlace::Kind::At) {
        legendBox_.box = boxAt(legendPlace_, sizeIn(columns_ = 1));
        return true;
    }
    if (!mayMove && !legendBox_.box.isEmpty()) {
        const QSizeF room =
            (area_.size() - legendBox_.box.size() - 2 * QSizeF(kFromAxes, kFromAxes)).expandedTo({1, 1});
        const QPointF offset = legendBox_.box.topLeft() - area_.topLeft() - QPointF(kFromAxes, kFromAxes);
        legendBox_.box = boxAt({BoxPlace::Kind::At, std::clamp(offset.x() / room.width(), 0.0, 1.0),
                                std::clamp(offset.y() / room.height(), 0.0, 1.0)},
                               sizeIn(columns_));
        return true;
    }
    for (columns_ = 1;; ++columns_) {
        const Occupancy::Spot spot =
            occupancy.bestFor(sizeIn(columns_), [this](const QRectF& box) { return awayFromCorners(box, area_); });
        legendBox_.box = spot.box;
        if (spot.isClear || columns_ >= std::min<std::size_t>(legend_.entries().size(), 2)) {
            return spot.isClear;
        }
    }
}

bool PlotBoxes::place(const QRectF& area, Interval width, Occupancy occupancy, const ToPixel& toPixel,
                      bool mayGrow) {
    area_ = area;
    bool hasGrown = false;
    const auto settle = [&](Placed& placed, bool isClear) { hasGrown |= placed.isInStrip = mayGrow && !isClear; };
    const auto settleLegend = [&] {
        if (!legendBox_.isInStrip && !legend_.entries().empty()) {
            settle(legendBox_, placeLegend(occupancy, mayGrow));
            occupancy.occupy(legendBox_.box);
        }
    };
    // What cannot give way comes first, and then what must be near its anchor.
    const bool isLegendFixed = legendPlace_.kind == BoxPlace::Kind::At || !mayGrow;
    isLegendFixed ? settleLegend() : void();
    for (const bool isFixed : {true, false}) {
        for (PlacedNote& placed : notes_) {
            if (!placed.isInStrip && (placed.note.place.kind == BoxPlace::Kind::At) == isFixed) {
                settle(placed, placeNote(placed, occupancy, toPixel));
            }
        }
    }
    isLegendFixed ? void() : settleLegend();
    fillStrip(width);
    return hasGrown;
}

double PlotBoxes::stripHeight(Interval width) const {
    double height = legendBox_.isInStrip ? legend_.sizeIn(legend_.columnsWithin(width.width())).height() : 0;
    for (const PlacedNote& placed : notes_) {
        height += placed.isInStrip
                      ? sizeOfText(font_, wrappedText(font_, onOneLine(placed.note.text), width.width())).height()
                      : 0;
    }
    return height;
}

// Each starts above the left axis if it then fits.
void PlotBoxes::fillStrip(Interval width) {
    double top = area_.top() - kFromAxes - stripHeight(width);
    const auto append = [&](Placed& placed, QSizeF size) {
        const double left = std::max(width.lo, std::min(area_.left(), width.hi - size.width()));
        placed.box = {QPointF(left - kPadding.width(), top - kPadding.height()), size + 2 * kPadding};
        top += size.height();
    };
    if (legendBox_.isInStrip) {
        append(legendBox_, legend_.sizeIn(columns_ = legend_.columnsWithin(width.width())));
    }
    for (PlacedNote& placed : notes_) {
        if (placed.isInStrip) {
            placed.shown = wrappedText(font_, onOneLine(placed.note.text), width.width());
            append(placed, sizeOfText(font_, placed.shown));
        }
    }
}

QRectF PlotBoxes::boxOf(Movable which) const {
    if (which == Movable::Legend) {
        return legend_.entries().empty() ? QRectF() : legendBox_.box;
    }
    const auto ranges = std::ranges::find_if(notes_, [](const PlacedNote& placed) { return placed.note.isRanges; });
    return ranges != notes_.end() ? ranges->box : QRectF();
}

std::vector<QRectF> PlotBoxes::allBoxes() const {
    std::vector<QRectF> boxes{boxOf(Movable::Legend)};
    std::ranges::transform(notes_, std::back_inserter(boxes), &PlacedNote::box);
    std::erase_if(boxes, [](const QRectF& box) { return box.isEmpty(); });
    return boxes;
}

BoxPlace PlotBoxes::move(Movable which, QPointF topLeft) {
    const auto ranges = std::ranges::find_if(notes_, [](const PlacedNote& placed) { return placed.note.isRanges; });
    const bool isLegend = which == Movable::Legend || ranges == notes_.end();
    const QSizeF size = (isLegend ? legend_.sizeIn(1) : sizeOfText(font_, ranges->note.text)) + 2 * kPadding;
    const QSizeF room = (area_.size() - size - 2 * QSizeF(kFromAxes, kFromAxes)).expandedTo({1, 1});
    const auto shareOf = [](double offset, double whole) {
        return std::round(1000 * std::clamp((offset - kFromAxes) / whole, 0.0, 1.0)) / 1000;
    };
    const BoxPlace place{BoxPlace::Kind::At, shareOf(topLeft.x() - area_.left(), room.width()),
                         shareOf(topLeft.y() - area_.top(), room.height())};
    (isLegend ? legendPlace_ : ranges->note.place) = place;
    (isLegend ? legendBox_ : *ranges).isInStrip = false;
    return topLeft.y() + kFromAxes * 3 < area_.top() ? BoxPlace{BoxPlace::Kind::Above} : place;
}

void PlotBoxes::paint(QPainter& painter, const Theme& theme) const {
    const auto paintFrame = [&](const Placed& placed) {
        if (!placed.isInStrip) {
            painter.setPen(QPen(theme.shade(0.25), theme.lineScale()));
            painter.setBrush(withAlpha(theme.background(), 0.9));
            painter.drawRect(placed.box);
        }
        return placed.box.topLeft() + QPointF(kPadding.width(), kPadding.height());
    };
    if (!legend_.entries().empty()) {
        legend_.paint(painter, paintFrame(legendBox_), columns_, theme.ink());
    }
    painter.setFont(font_);
    for (const PlacedNote& placed : notes_) {
        if (placed.box.isEmpty()) {
            continue;
        }
        if (const std::optional<QPointF>& target = placed.target; target && !placed.isInStrip) {
            const QLineF leader(nearestIn(placed.box, *target), *target);
            painter.setPen(QPen(theme.shade(0.5), theme.lineScale()));
            leader.length() > 2 * kBeside ? painter.drawLine(leader) : void();
        }
        const QPointF corner = paintFrame(placed);
        painter.setPen(theme.ink());
        paintText(painter, QRectF(corner, QSizeF()), placed.shown);
    }
}

} // namespace hullfit
