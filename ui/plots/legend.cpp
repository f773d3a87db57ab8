#include "ui/plots/legend.h"

#include "ui/plots/text_painting.h"

#include <numeric>

namespace hullfit {
namespace {

// In heights of a line.
constexpr double kSampleWidth = 1.15;
constexpr double kAfterSample = 0.35;
constexpr double kBetweenColumns = 0.7;

void paintSample(QPainter& painter, const QRectF& box, const LegendEntry& entry) {
    using enum LegendEntry::Sample;
    const QPointF centre = box.center();
    painter.setPen(entry.look.pen);
    painter.setBrush(entry.look.brush);
    if (entry.sample == Line) {
        painter.drawLine(QLineF(box.left(), centre.y(), box.right(), centre.y()));
    } else if (entry.sample == Area) {
        painter.drawRect(box);
    } else if (entry.sample == Bar) {
        painter.drawLine(QLineF(centre.x(), box.top() - 1, centre.x(), box.bottom() + 1));
        for (const double y : {box.top() - 1, box.bottom() + 1}) {
            painter.drawLine(QLineF(centre.x() - 2, y, centre.x() + 2, y));
        }
    }
    if (entry.look.isCrossed) {
        const QRectF cross = entry.sample == Area ? box : QRectF(centre - QPointF(3, 3), QSizeF(6, 6));
        painter.drawLine(cross.topLeft(), cross.bottomRight());
        painter.drawLine(cross.bottomLeft(), cross.topRight());
    } else if (entry.dataSet) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(entry.look.pen.color());
        painter.drawPolygon(markerOfDataSet(*entry.dataSet, centre));
    } else if (entry.sample == Dot) {
        painter.drawEllipse(centre, 0.45 * box.height(), 0.45 * box.height());
    }
}

} // namespace

Legend::Legend(std::vector<LegendEntry> entries, const QFont& font)
    : entries_(std::move(entries)), font_(font), lineHeight_(QFontMetricsF(font).height() + 1) {
    std::ranges::transform(entries_, std::back_inserter(widths_), [this](const LegendEntry& entry) {
        return (kSampleWidth + kAfterSample + kBetweenColumns) * lineHeight_ +
               sizeOfText(font_, entry.text).width();
    });
}

std::vector<double> Legend::widthsOf(std::size_t columns) const {
    std::vector<double> widths(columns);
    for (std::size_t i = 0; i < widths_.size(); ++i) {
        double& width = widths[i / rowsIn(columns)];
        width = std::max(width, widths_[i]);
    }
    return widths;
}

QSizeF Legend::sizeIn(std::size_t columns) const {
    const std::vector<double> widths = widthsOf(columns);
    return {std::accumulate(widths.begin(), widths.end(), -kBetweenColumns * lineHeight_),
            lineHeight_ * static_cast<double>(rowsIn(columns))};
}

std::size_t Legend::columnsWithin(double width) const {
    std::size_t best = 1;
    for (std::size_t columns = 2; columns <= entries_.size(); ++columns) {
        best = rowsIn(columns) < rowsIn(best) && sizeIn(columns).width() <= width ? columns : best;
    }
    return best;
}

void Legend::paint(QPainter& painter, QPointF topLeft, std::size_t columns, const QColor& ink) const {
    const std::vector<double> widths = widthsOf(columns);
    painter.setFont(font_);
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const std::size_t row = i % rowsIn(columns);
        topLeft.rx() += row == 0 && i > 0 ? widths[i / rowsIn(columns) - 1] : 0;
        const QPointF corner = topLeft + QPointF(0, lineHeight_ * static_cast<double>(row));
        paintSample(painter,
                    QRectF(corner + QPointF(0, 0.22 * lineHeight_), QSizeF(kSampleWidth, 0.56) * lineHeight_),
                    entries_[i]);
        painter.setPen(ink);
        paintText(painter, QRectF(corner + QPointF((kSampleWidth + kAfterSample) * lineHeight_, 0.5), QSizeF()),
                  entries_[i].text);
    }
}

} // namespace hullfit
