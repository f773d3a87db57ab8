#include "ui/report/pgf_device.h"

#include "core/report/latex_text.h"

#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainterPath>

namespace hullfit {
namespace {

constexpr int kPgfUnitsPerInch = 96;
constexpr double kPointsPerUnit = 72.0 / kPgfUnitsPerInch;

QString lengthText(double units) {
    return QString::number(units * kPointsPerUnit, 'f', 2) + QStringLiteral("bp");
}

QString pointText(QPointF point) {
    return QStringLiteral("{\\pgfqpoint{%1}{%2}}").arg(lengthText(point.x()), lengthText(-point.y()));
}

QString colourText(const QColor& colour) {
    return QStringLiteral("\\definecolor{hf}{RGB}{%1,%2,%3}")
        .arg(colour.red())
        .arg(colour.green())
        .arg(colour.blue());
}

QString opacityText(const QColor& colour) {
    return QString::number(colour.alpha() / 255.0, 'f', 2);
}

} // namespace

class PgfEngine final : public QPaintEngine {
public:
    PgfEngine() : QPaintEngine(AllFeatures) {}

    const QString& commands() const { return commands_; }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {}

    void drawPath(const QPainterPath& path) override { write(path, true); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        write(path, mode != PolylineMode);
    }

    // LaTeX's letters have other widths, so the text is centred where Qt's would be.
    void drawTextItem(const QPointF& baseline, const QTextItem& item) override {
        const QTransform transform = painter()->combinedTransform();
        const double size =
            item.font().pixelSize() * kPointsPerUnit * 1.08 * std::hypot(transform.m11(), transform.m12());
        commands_ +=
            QStringLiteral(
                "%1\\pgftext[base,at=%2,rotate=%3]{\\color{hf}\\fontsize{%4}{%4}\\sffamily%5\\selectfont %6}\n")
                .arg(colourText(painter()->pen().color()),
                     pointText(transform.map(baseline + QPointF(item.width() / 2, 0))),
                     QString::number(qRound(QLineF(0, 0, transform.m11(), transform.m12()).angle())),
                     QString::number(size, 'f', 1),
                     (item.font().bold() ? QStringLiteral("\\bfseries") : QString()) +
                         (item.font().italic() ? QStringLiteral("\\slshape") : QString()),
                     toLatex(item.text()));
    }

private:
    QString styleOf(bool fills, bool strokes) const {
        const QPen& pen = painter()->pen();
        const QColor fill = painter()->brush().color();
        QString style;
        if (fills) {
            style += colourText(fill) +
                     QStringLiteral("\\pgfsetfillcolor{hf}\\pgfsetfillopacity{%1}").arg(opacityText(fill));
        }
        if (strokes) {
            QString dashes;
            for (const double dash : pen.dashPattern()) {
                dashes += u'{' + lengthText(dash * pen.widthF()) + u'}';
            }
            style +=
                colourText(pen.color()) +
                QStringLiteral(
                    "\\pgfsetstrokecolor{hf}\\pgfsetstrokeopacity{%1}\\pgfsetlinewidth{%2}\\pgfsetdash{%3}{0bp}")
                    .arg(opacityText(pen.color()), lengthText(pen.widthF()), dashes);
        }
        return style;
    }

    void write(const QPainterPath& path, bool mayFill) {
        const bool fills = mayFill && painter()->brush().style() != Qt::NoBrush;
        const bool strokes = painter()->pen().style() != Qt::NoPen;
        if (!fills && !strokes) {
            return;
        }
        commands_ += QStringLiteral("\\pgfscope") + styleOf(fills, strokes) + u'\n';
        const QPainterPath placed = painter()->combinedTransform().map(path);
        QPointF start;
        for (int i = 0; i < placed.elementCount(); ++i) {
            const QPainterPath::Element step = placed.elementAt(i);
            start = step.isMoveTo() ? step : start;
            const bool closes = step.isLineTo() && start == step;
            const std::array<QStringView, 4> verbs{u"\\pgfpathmoveto", u"\\pgfpathlineto", u"\\pgfpathcurveto",
                                                   u""};
            commands_ += closes ? QStringLiteral("\\pgfpathclose") : verbs[step.type].toString() + pointText(step);
            commands_ += i % 3 == 2 ? QStringLiteral("%\n") : QString();
        }
        commands_ += QStringLiteral("\\pgfusepath{%1}\\endpgfscope\n")
                         .arg(!strokes ? u"fill" : (fills ? u"fill,stroke" : u"stroke"));
    }

    QString commands_;
};

PgfDevice::PgfDevice(QSize size) : size_(size), engine_(std::make_unique<PgfEngine>()) {}

PgfDevice::~PgfDevice() = default;

QPaintEngine* PgfDevice::paintEngine() const {
    return engine_.get();
}

QString PgfDevice::picture() const {
    return QStringLiteral("\\begin{pgfpicture}\n\\pgfpathrectanglecorners{\\pgfpointorigin}%1\\pgfusepath{use as "
                          "bounding box}\n%2\\end{pgfpicture}")
        .arg(pointText(QPointF(size_.width(), size_.height())), engine_->commands());
}

int PgfDevice::metric(PaintDeviceMetric which) const {
    switch (which) {
    case PdmWidth:
        return size_.width();
    case PdmHeight:
        return size_.height();
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return kPgfUnitsPerInch;
    case PdmDevicePixelRatioScaled:
        return qRound(devicePixelRatioFScale());
    default:
        return 1;
    }
}

} // namespace hullfit
