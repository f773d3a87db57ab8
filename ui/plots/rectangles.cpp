#include "ui/plots/rectangles.h"

#include <QImage>

#include <set>

namespace hullfit {
namespace {

constexpr std::size_t kMostSmooth = 400;
constexpr std::size_t kMostSingleOnScreen = 1500;
constexpr std::size_t kMostSingleInVectors = 3000;

// How many rectangles cover each pixel. Each costs four additions, whatever its size.
class Coverage {
public:
    Coverage(const QRectF& area, double density)
        : area_(area), density_(density), width_(static_cast<int>(area.width() * density) + 1),
          height_(static_cast<int>(area.height() * density) + 1), counts_(indexOf(0, height_ + 1)) {}

    void add(const QRectF& box) {
        if (box.bottom() < area_.top() || box.top() > area_.bottom()) {
            return;
        }
        const auto cell = [this](double pixel, double origin, int size) {
            return std::clamp(static_cast<int>((pixel - origin) * density_), 0, size - 1);
        };
        const int left = cell(box.left(), area_.left(), width_);
        const int right = cell(box.right(), area_.left(), width_) + 1;
        const int top = cell(box.top(), area_.top(), height_);
        const int bottom = cell(box.bottom(), area_.top(), height_) + 1;
        ++counts_[indexOf(left, top)];
        --counts_[indexOf(right, top)];
        --counts_[indexOf(left, bottom)];
        ++counts_[indexOf(right, bottom)];
    }

    void paint(const Canvas& canvas, const Look& look) {
        const QColor colour = look.pen.color();
        for (int y = 0; y < height_; ++y) {
            int sum = 0;
            for (int x = 0; x < width_; ++x) {
                sum += counts_[indexOf(x, y)];
                counts_[indexOf(x, y)] = sum + (y > 0 ? counts_[indexOf(x, y - 1)] : 0);
            }
        }
        canvas.isVector()
            ? paintRuns(canvas, colour)
            : paintImage(
                  canvas, colour,
                  0.1 + static_cast<double>(look.brush.style() == Qt::NoBrush ? 0 : look.brush.color().alphaF()));
    }

private:
    std::size_t indexOf(int x, int y) const {
        return static_cast<std::size_t>(y) * static_cast<std::size_t>(width_ + 1) + static_cast<std::size_t>(x);
    }

    // Darker where more overlap, by the logarithm of their number.
    void paintImage(const Canvas& canvas, const QColor& colour, double strength) const {
        std::array<QRgb, 33> shades{};
        for (std::size_t bits = 1; bits < shades.size(); ++bits) {
            shades[bits] =
                qPremultiply(withAlpha(colour, std::min(strength + 0.035 * static_cast<double>(bits), 0.9)).rgba());
        }
        QImage image(width_, height_, QImage::Format_ARGB32_Premultiplied);
        std::vector<QRgb> line(static_cast<std::size_t>(width_));
        for (int y = 0; y < height_; ++y) {
            std::ranges::transform(std::span(counts_).subspan(indexOf(0, y), line.size()), line.begin(),
                                   [&](int count) { return shades[std::bit_width(static_cast<unsigned>(count))]; });
            std::memcpy(image.scanLine(y), line.data(), line.size() * sizeof(QRgb));
        }
        canvas.painter().save();
        canvas.painter().setRenderHint(QPainter::Antialiasing, false);
        canvas.painter().drawImage(QRectF(area_.topLeft(), QSizeF(width_, height_) / density_), image);
        canvas.painter().restore();
    }

    void paintRuns(const Canvas& canvas, const QColor& colour) const {
        QPainterPath path;
        for (int x = 0; x < width_; ++x) {
            for (int top = 0, y = 0; y <= height_; ++y) {
                if (y < height_ && counts_[indexOf(x, y)] > 0) {
                    continue;
                }
                if (y > top) {
                    path.addRect(
                        QRectF(area_.topLeft() + QPointF(x, top) / density_, QSizeF(1, y - top) / density_) &
                        area_);
                }
                top = y + 1;
            }
        }
        canvas.painter().fillPath(path, withAlpha(colour, 0.45));
    }

    QRectF area_;
    double density_;
    int width_;
    int height_;
    std::vector<int> counts_;
};

void drawSingly(const Canvas& canvas, const std::vector<QRectF>& boxes, const Look& look) {
    QPainter& painter = canvas.painter();
    painter.save();
    QPen pen = look.pen;
    if (boxes.size() > kMostSmooth && !canvas.isVector()) {
        // Thin pens without smoothing are several times faster.
        painter.setRenderHint(QPainter::Antialiasing, false);
        pen.setWidthF(1);
    }
    std::vector<QRectF> whole;
    for (const QRectF& box : boxes) {
        if (canvas.area().contains(box)) {
            whole.push_back(box);
        } else {
            canvas.fill(QPolygonF(box), look.brush);
            canvas.stroke(QPolygonF(box), pen);
        }
    }
    painter.setPen(pen);
    painter.setBrush(look.brush);
    painter.drawRects(whole.data(), static_cast<int>(whole.size()));
    painter.restore();
}

} // namespace

QRectF toPixels(const AxisMap& x, const AxisMap& y, const Rectangle& box, double leastSize) {
    const QRectF exact(QPointF(x.toPixel(box.x.lo), y.toPixel(box.y.hi)),
                       QPointF(x.toPixel(box.x.hi), y.toPixel(box.y.lo)));
    const double wider = std::max(0.0, leastSize - exact.width()) / 2;
    const double taller = std::max(0.0, leastSize - exact.height()) / 2;
    return exact.adjusted(-wider, -taller, wider, taller);
}

Rectangles::Rectangles(Readings x, Readings y, std::optional<Line> baseline)
    : x_(std::move(x)), y_(std::move(y)), baseline_(baseline) {}

Rectangles::Rectangles(Readings x, Readings y, Readings fitted)
    : x_(std::move(x)), y_(std::move(y)), fitted_(std::move(fitted)) {}

bool Rectangles::mayReach(std::size_t block, Interval xs) const {
    const Readings::Summary& summary = x_.blocks()[block]->summary;
    const double reach = summary.hasInfiniteEnd ? kInfinity : summary.widest * x_.roughScale();
    return summary.centres.lo - reach <= xs.hi && summary.centres.hi + reach >= xs.lo;
}

Rectangle Rectangles::extent(const RowSet& rows, bool positiveX, bool positiveY) const {
    Rectangle all{Interval::empty(), Interval::empty()};
    const auto include = [](Interval& range, Interval side, bool positiveOnly) {
        for (const double end : {side.lo, side.hi}) {
            if (std::isfinite(end) && (!positiveOnly || end > 0)) {
                range = hull(range, Interval::point(end));
            }
        }
    };
    forEach(rows, Interval::whole(), [&](Row /*row*/, const Rectangle& box) {
        include(all.x, box.x, positiveX);
        include(all.y, box.y, positiveY);
    });
    return all;
}

RowSet Rectangles::touching(const RowSet& rows, const Rectangle& area) const {
    std::vector<Row> found;
    forEach(rows, area.x, [&](Row row, const Rectangle& box) {
        if (box.y.lo <= area.y.hi && area.y.lo <= box.y.hi) {
            found.push_back(row);
        }
    });
    return RowSet::of(found);
}

void Rectangles::draw(const Canvas& canvas, const RowSet& rows, const Look& look) const {
    constexpr double kLeastSize = 3;
    const std::size_t mostSingle = canvas.isVector() ? kMostSingleInVectors : kMostSingleOnScreen;
    const Interval ys = canvas.y().visible();
    std::vector<QRectF> boxes;
    std::optional<Coverage> coverage;
    forEach(rows, canvas.x().visible(), [&](Row /*row*/, const Rectangle& box) {
        if (box.y.hi < ys.lo || box.y.lo > ys.hi) {
            return;
        }
        if (coverage) {
            coverage->add(toPixels(canvas.x(), canvas.y(), box, 1));
            return;
        }
        boxes.push_back(toPixels(canvas.x(), canvas.y(), box, kLeastSize));
        if (boxes.size() > mostSingle) {
            coverage.emplace(canvas.area(), 1);
        }
    });
    if (!coverage) {
        drawSingly(canvas, boxes, look);
        return;
    }
    for (const QRectF& box : boxes) {
        coverage->add(box.adjusted(box.width() > kLeastSize ? 0 : 1, box.height() > kLeastSize ? 0 : 1,
                                   box.width() > kLeastSize ? 0 : -1, box.height() > kLeastSize ? 0 : -1));
    }
    coverage->paint(canvas, look);
}

void Rectangles::drawPointers(const Canvas& canvas, const RowSet& rows, const Look& look) const {
    constexpr double kSize = 7;
    const Interval ys = canvas.y().visible();
    std::set<std::pair<long, bool>> places;
    forEach(rows, canvas.x().visible(), [&](Row row, const Rectangle& box) {
        if (box.y.hi < ys.lo || box.y.lo > ys.hi) {
            places.emplace(std::lround(canvas.x().toPixel(x_.rough(row).centre) / 2), box.y.lo > ys.hi);
        }
    });
    for (const auto& [halfPixel, isAbove] : places) {
        const QPointF tip(2.0 * static_cast<double>(halfPixel),
                          isAbove ? canvas.area().top() + 2 : canvas.area().bottom() - 2);
        const double inward = isAbove ? kSize : -kSize;
        canvas.fill(QPolygonF({tip, tip + QPointF(kSize * 0.6, inward), tip + QPointF(-kSize * 0.6, inward)}),
                    look.pen.color());
    }
}

} // namespace hullfit
