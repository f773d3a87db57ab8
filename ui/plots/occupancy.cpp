#include "ui/plots/occupancy.h"

namespace hullfit {
namespace {

// In pixels: the side of a cell, and the room between a box and the axes.
constexpr double kCell = 2;
constexpr double kInset = 4;
// One opaque cell outweighs any distance, and a faint one weighs as much as a step aside.
constexpr double kOpaqueCost = 1e5;
constexpr double kFaintCost = 2;
constexpr int kOpaque = 250;

} // namespace

Occupancy::Occupancy(const QRectF& area, const std::function<void(QPainter&)>& paint)
    : area_(area), columns_(std::max(qCeil(area.width() / kCell), 1)),
      rows_(std::max(qCeil(area.height() / kCell), 1)),
      sums_(static_cast<std::size_t>(columns_ + 1) * static_cast<std::size_t>(rows_ + 1)) {
    QImage image(columns_, rows_, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.scale(1 / kCell, 1 / kCell);
    painter.translate(-area.topLeft());
    paint(painter);
    painter.end();
    const auto stride = static_cast<std::size_t>(columns_) + 1;
    for (int y = 0; y < rows_; ++y) {
        const std::span line(std::bit_cast<const QRgb*>(image.constScanLine(y)), stride - 1);
        const std::size_t first = static_cast<std::size_t>(y + 1) * stride + 1;
        double sum = 0;
        for (std::size_t x = 0; x < line.size(); ++x) {
            sum += qAlpha(line[x]) >= kOpaque ? kOpaqueCost : kFaintCost * qAlpha(line[x]) / kOpaque;
            sums_[first + x] = sums_[first + x - stride] + sum;
        }
    }
}

double Occupancy::costOf(const QRectF& box) const {
    const auto sumTo = [this](double x, double y) {
        return sums_[static_cast<std::size_t>(std::clamp(qRound((y - area_.top()) / kCell), 0, rows_)) *
                         (static_cast<std::size_t>(columns_) + 1) +
                     static_cast<std::size_t>(std::clamp(qRound((x - area_.left()) / kCell), 0, columns_))];
    };
    const QRectF wide = box.adjusted(-kCell, -kCell, kCell, kCell);
    double cost = sumTo(wide.right(), wide.bottom()) - sumTo(wide.left(), wide.bottom()) -
                  sumTo(wide.right(), wide.top()) + sumTo(wide.left(), wide.top());
    for (const QRectF& other : taken_) {
        const QRectF both = other.intersected(wide);
        cost += both.isEmpty() ? 0 : kOpaqueCost * (1 + both.width() * both.height());
    }
    return cost;
}

bool Occupancy::isClear(const QRectF& box) const {
    return area_.contains(box) && costOf(box) < kOpaqueCost;
}

Occupancy::Spot Occupancy::bestFor(QSizeF size, const std::function<double(const QRectF&)>& unwanted) const {
    constexpr int kMostSteps = 70;
    const QRectF inside = area_.adjusted(kInset, kInset, -kInset, -kInset);
    const QSizeF room = (inside.size() - size).expandedTo({0, 0});
    const int across = std::clamp(qCeil(room.width() / kCell), 1, kMostSteps);
    const int down = std::clamp(qCeil(room.height() / kCell), 1, kMostSteps);
    QRectF best(inside.topLeft(), size);
    double least = std::numeric_limits<double>::infinity();
    for (int y = 0; y <= down; ++y) {
        for (int x = 0; x <= across; ++x) {
            const QRectF box(inside.topLeft() + QPointF(room.width() * x / across, room.height() * y / down), size);
            const double distance = unwanted(box);
            if (const double cost = distance < least ? distance + costOf(box) : distance; cost < least) {
                least = cost;
                best = box;
            }
        }
    }
    return {best, isClear(best)};
}

} // namespace hullfit
