#include "ui/theme.h"

#include "core/study/names.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

#include <functional>

#include <array>
#include <cmath>
#include <numbers>

namespace hullfit {
namespace {

// Paints afresh at the size and scale asked for, so icons stay sharp and follow the palette.
class PaintedIcon final : public QIconEngine {
public:
    using Paint = std::function<void(QPainter&, const QRectF&, QIcon::Mode)>;

    explicit PaintedIcon(Paint paint) : paint_(std::move(paint)) {}

    QIconEngine* clone() const override { return new PaintedIcon(paint_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        paint_(painter, picture.rect(), mode);
        return picture;
    }

private:
    Paint paint_;
};

} // namespace

Theme::Theme(const QPalette& palette)
    : background_(palette.color(QPalette::Active, QPalette::Base)),
      ink_(palette.color(QPalette::Active, QPalette::Text)) {}

Theme Theme::styled(const FigureStyle& style, double lineScale) const {
    Theme theme = *this;
    theme.colours_ = style.colours;
    theme.lineScale_ = lineScale * style.lineWidth;
    return theme;
}

Look Theme::lookOf(const QString& part, const QColor& usual, double fill, double width, Qt::PenStyle style) const {
    const auto chosen = colours_.find(part);
    const QColor colour = chosen != colours_.end() ? QColor(chosen->second) : usual;
    return {QPen(colour, width * lineScale_, style, Qt::FlatCap, Qt::MiterJoin),
            fill > 0 ? QBrush(withAlpha(colour, fill)) : QBrush(), part};
}

QColor Theme::shade(double strength) const {
    const auto mix = [strength](int from, int to) { return qRound(std::lerp(from, to, strength)); };
    return {mix(background_.red(), ink_.red()), mix(background_.green(), ink_.green()),
            mix(background_.blue(), ink_.blue())};
}

Look Theme::set(SetKind kind) const {
    const QString part = QLatin1String(nameOf(kind));
    if (kind == SetKind::United) {
        return lookOf(part, pick(0x0072B2, 0x56B4E9), 0.22, 1.3);
    }
    return kind == SetKind::Tolerable ? lookOf(part, pick(0x008A64, 0x35C99A), 0.34, 1.5, Qt::DashLine)
                                      : lookOf(part, pick(0xC48200, 0xF0B429), 0.48, 1.8, Qt::DotLine);
}

Look Theme::crudeSet() const {
    return lookOf(QStringLiteral("crude"), pick(0xA94C80, 0xE29AC2), 0.24, 1.3);
}

Look Theme::leastSquares() const {
    return lookOf(QStringLiteral("least-squares"), shade(0.7), 0.14, 1.1, Qt::DashDotLine);
}

Look Theme::level(std::size_t depth, std::size_t count) const {
    const double share = static_cast<double>(depth) / static_cast<double>(std::max<std::size_t>(count, 2) - 1);
    return lookOf(QStringLiteral("level-%1").arg(depth + 1), pick(0x3D3A8F, 0xA9A7F0), 0.08 + 0.27 * share, 0.8);
}

Look Theme::confidenceSet() const {
    return lookOf(QStringLiteral("statistical"), pick(0xA2470F, 0xE3A869), 0.22, 0.7);
}

Look Theme::bestFit() const {
    return lookOf(QStringLiteral("fit"), confidenceSet().pen.color(), 1, 1.4);
}

Look Theme::centralCurve(const Look& ofSet) const {
    return lookOf(QStringLiteral("fit"), ofSet.pen.color(), 1, 1.1);
}

Look Theme::component() const {
    return lookOf(QStringLiteral("components"), pick(0x0072B2, 0x56B4E9), 0, 0.9, Qt::DashLine);
}

Look Theme::asymptote() const {
    Look look = lookOf(QStringLiteral("asymptote"), pick(0x00838F, 0x4DD0D8), 0.25, 1.5);
    look.pen.setDashPattern({8, 2});
    return look;
}

Look Theme::unfinished() const {
    return lookOf({}, doubtful(), 0.14, 1);
}

// The palette of Okabe and Ito, which readers with any common colour blindness can tell apart.
Look Theme::dataSet(std::size_t index) const {
    const std::array colours{pick(0x0072B2, 0x56B4E9), pick(0xD55E00, 0xF0864A), pick(0x009E73, 0x3CCFA5),
                             pick(0xB8588E, 0xE09BC2), pick(0xB07A00, 0xE6B84A), pick(0x3A9AD0, 0xA5D8F5),
                             pick(0x6B5B95, 0xB0A2DB), pick(0x555555, 0xBBBBBB)};
    constexpr std::array kStyles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    return lookOf(QStringLiteral("set-%1").arg(index + 1), colours[index % colours.size()], 0.2, 1.2,
                  kStyles[index / colours.size() % kStyles.size()]);
}

Look Theme::hull() const {
    return lookOf(QStringLiteral("hull"), shade(0.6), 0, 1, Qt::DashLine);
}

Look Theme::agreement() const {
    return lookOf(QStringLiteral("agreement"), shade(0.5), 0, 1, Qt::DashLine);
}

Look Theme::row() const {
    return lookOf(QStringLiteral("rows"), shade(0.72), 0.12, 1);
}

Look Theme::supportRow() const {
    return lookOf(QStringLiteral("support"), ink_, 0.2, 1.7);
}

Look Theme::unusedRow() const {
    Look look = lookOf(QStringLiteral("left-out"), shade(0.6), 0, 1);
    look.isCrossed = true;
    return look;
}

Look Theme::certainOutlier() const {
    return lookOf(QStringLiteral("outliers"), bad(), 0.55, 1.5);
}

Look Theme::possibleOutlier() const {
    return lookOf(QStringLiteral("possible-outliers"), bad(), 0.1, 1.5, Qt::DashLine);
}

Look Theme::editedRow() const {
    return lookOf(QStringLiteral("edited"), doubtful(), 0.3, 1);
}

Look Theme::selection() const {
    return lookOf({}, pick(0x5B3FD6, 0xB3A1FF), 0.18, 2);
}

QColor Theme::good() const {
    return pick(0x008A64, 0x35C99A);
}

QColor Theme::conditional() const {
    return pick(0x3B5BB5, 0x8FA8F5);
}

QColor Theme::bad() const {
    return pick(0xD55E00, 0xFF8A3D);
}

QColor Theme::doubtful() const {
    return pick(0xB07A00, 0xF0B429);
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

QPolygonF markerOfDataSet(std::size_t index, QPointF centre, double scale) {
    struct Shape {
        int corners;
        double radius;
        double turn;
    };
    constexpr std::array<Shape, 5> kShapes{
        {{16, 3, 0}, {4, 3.8, 0.125}, {3, 4.2, -0.25}, {4, 3.8, 0}, {3, 4.2, 0.25}}};
    const Shape& shape = kShapes[index % kShapes.size()];
    QPolygonF outline;
    for (int corner = 0; corner <= shape.corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (shape.turn + static_cast<double>(corner) / shape.corners);
        outline << centre + scale * shape.radius * QPointF(std::cos(angle), std::sin(angle));
    }
    return outline;
}

QIcon swatchIcon(const Look& look) {
    return QIcon(new PaintedIcon([look](QPainter& painter, const QRectF& area, QIcon::Mode mode) {
        constexpr double kSide = 16;
        painter.scale(area.width() / kSide, area.height() / kSide);
        painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        painter.setPen(look.pen);
        painter.setBrush(look.brush);
        painter.drawRect(QRectF(2.5, 2.5, kSide - 5, kSide - 5));
    }));
}

QIcon lineIcon(const char* name) {
    const QString path = QStringLiteral(":/icons/%1.svg").arg(QLatin1String(name));
    return QIcon(new PaintedIcon([path](QPainter& painter, const QRectF& area, QIcon::Mode mode) {
        QSvgRenderer(path).render(&painter, area);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        painter.fillRect(area, QApplication::palette().color(group, QPalette::WindowText));
    }));
}

} // namespace hullfit
