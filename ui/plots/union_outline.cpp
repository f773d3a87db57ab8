#include "ui/plots/union_outline.h"

#include <QImage>
#include <QPainter>

#include <cmath>
#include <span>

namespace hullfit {
namespace {

// Cells that the polygons touch, with a border of empty ones.
class CellMask {
public:
    CellMask(const std::vector<QPolygonF>& polygons, const QRectF& area, double density)
        : width_(static_cast<int>(area.width() * density) + 1),
          height_(static_cast<int>(area.height() * density) + 1), cells_(indexOf({-1, height_ + 1})) {
        QImage image(width_, height_, QImage::Format_Alpha8);
        image.fill(0);
        QPainter painter(&image);
        painter.scale(density, density);
        painter.translate(-area.topLeft());
        painter.setPen(QPen(Qt::black, 0));
        painter.setBrush(Qt::black);
        for (const QPolygonF& polygon : polygons) {
            painter.drawConvexPolygon(polygon);
            painter.drawPoint(polygon.front());
        }
        painter.end();
        for (int y = 0; y < height_; ++y) {
            std::ranges::transform(std::span(image.constScanLine(y), static_cast<std::size_t>(width_)),
                                   cells_.begin() + static_cast<std::ptrdiff_t>(indexOf({0, y})),
                                   [](uchar alpha) { return alpha > 0 ? Cell::Filled : Cell::Empty; });
        }
    }

    std::vector<QPolygonF> outlines() {
        std::vector<QPolygonF> found;
        for (int y = 0; y < height_; ++y) {
            for (int x = 0; x < width_; ++x) {
                if (cells_[indexOf({x, y})] == Cell::Filled && !isFilled({x, y - 1})) {
                    found.push_back(follow({x, y}));
                }
            }
        }
        return found;
    }

private:
    enum class Cell : std::uint8_t { Empty, Filled, TopFollowed };

    std::size_t indexOf(QPoint cell) const {
        return static_cast<std::size_t>(cell.y() + 1) * static_cast<std::size_t>(width_ + 2) +
               static_cast<std::size_t>(cell.x() + 1);
    }
    bool isFilled(QPoint cell) const { return cells_[indexOf(cell)] != Cell::Empty; }

    // Walks from the top edge of `start` with the filled cells on its right, and notes the centre of each. Cells
    // that meet at a corner belong together.
    QPolygonF follow(QPoint start) {
        const QPoint east(1, 0);
        QPolygonF outline;
        QPoint cell = start;
        QPoint ahead = east;
        while (outline.isEmpty() || cell != start || ahead != east) {
            if (ahead == east) {
                cells_[indexOf(cell)] = Cell::TopFollowed;
            }
            const QPoint left(ahead.y(), -ahead.x());
            outline << QPointF(cell) + QPointF(0.5, 0.5) + QPointF(left) / 4;
            if (isFilled(cell + ahead + left)) {
                cell += ahead + left;
                ahead = left;
            } else if (isFilled(cell + ahead)) {
                cell += ahead;
            } else {
                ahead = -left;
            }
        }
        return outline;
    }

    int width_;
    int height_;
    std::vector<Cell> cells_;
};

// Douglas and Peucker: drops the points that lie within a cell of the chord between those that are kept.
QPolygonF withoutSteps(const QPolygonF& outline) {
    QPolygonF kept{outline.front()};
    qsizetype first = 0;
    std::vector<qsizetype> ends{outline.size() - 1, outline.size() / 2};
    while (!ends.empty()) {
        const QPointF chord = outline[ends.back()] - outline[first];
        const double square = std::max(QPointF::dotProduct(chord, chord), 1e-9);
        qsizetype farthest = first;
        double mostSquared = 1;
        for (qsizetype i = first + 1; i < ends.back(); ++i) {
            QPointF away = outline[i] - outline[first];
            away -= chord * std::clamp(QPointF::dotProduct(away, chord) / square, 0.0, 1.0);
            if (const double squared = QPointF::dotProduct(away, away); squared > mostSquared) {
                mostSquared = squared;
                farthest = i;
            }
        }
        if (farthest > first) {
            ends.push_back(farthest);
        } else {
            first = ends.back();
            ends.pop_back();
            kept << outline[first];
        }
    }
    return kept;
}

} // namespace

std::vector<QPolygonF> outlinesOfUnion(const std::vector<QPolygonF>& polygons, const QRectF& area) {
    constexpr double kMostCells = 1.5e6;
    constexpr double kMostDensity = 3;
    constexpr qsizetype kMostUnsmoothed = 24;
    QRectF covered;
    for (const QPolygonF& polygon : polygons) {
        covered |= polygon.boundingRect().adjusted(-1, -1, 1, 1);
    }
    covered &= area;
    if (covered.isEmpty()) {
        return {};
    }
    const double density = std::min(kMostDensity, std::sqrt(kMostCells / (covered.width() * covered.height())));
    std::vector<QPolygonF> outlines = CellMask(polygons, covered, density).outlines();
    for (QPolygonF& outline : outlines) {
        // A speck keeps its points, and with them its sense of rotation.
        outline = outline.size() > kMostUnsmoothed ? withoutSteps(outline) : outline;
        for (QPointF& point : outline) {
            point = covered.topLeft() + point / density;
        }
    }
    return outlines;
}

bool isHole(const QPolygonF& outline) {
    double twiceArea = 0;
    for (qsizetype i = 2; i < outline.size(); ++i) {
        const QPointF first = outline[i - 1] - outline[0];
        const QPointF second = outline[i] - outline[0];
        twiceArea += first.x() * second.y() - first.y() * second.x();
    }
    return twiceArea < 0;
}

} // namespace hullfit
