#include "ui/panels/model_thumbnail.h"

#include "core/problem/curve.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace hullfit {
namespace {

class ThumbnailEngine final : public QIconEngine {
public:
    explicit ThumbnailEngine(QPolygonF curve) : curve_(std::move(curve)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        const QRectF area = QRectF(rect).adjusted(1, 1.5, -1, -1.5);
        QPolygonF points;
        for (const QPointF& point : curve_) {
            points << QPointF(area.left() + point.x() * area.width(), area.bottom() - point.y() * area.height());
        }
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(QGuiApplication::palette().text(), rect.height() / 12.0));
        painter->drawPolyline(points);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    QIconEngine* clone() const override { return new ThumbnailEngine(curve_); }

private:
    QPolygonF curve_; ///< Within the unit square.
};

} // namespace

QIcon modelThumbnail(const std::shared_ptr<const Model>& model, const Point& parameters) {
    constexpr int kSteps = 64;
    const Curve curve(*model, parameters);
    QPolygonF points;
    for (int step = 1; step <= kSteps; ++step) {
        const double x = static_cast<double>(step) / kSteps;
        points << QPointF(x, curve.at(x));
    }
    const QRectF extent = points.boundingRect();
    for (QPointF& point : points) {
        point.setY(extent.height() > 0 ? (point.y() - extent.top()) / extent.height() : 0.5);
    }
    return QIcon(new ThumbnailEngine(std::move(points)));
}

} // namespace hullfit
