#include "ui/plots/axis_titles.h"

#include "core/text/math_text.h"
#include "core/text/quantity.h"
#include "ui/plots/text_painting.h"
#include "ui/plots/tickers.h"

namespace hullfit {
namespace {

constexpr double kOutside = 3;
constexpr double kFromTicks = 3;

// The unit gets a line of its own before anything is shrunk, and nothing is shrunk far.
QString fittedTitle(const Quantity& quantity, const QFont& font, double length, double& scale) {
    constexpr double kLeastScale = 0.8;
    constexpr qsizetype kMostLines = 3;
    QString text = quantity.label();
    if (sizeOfText(font, text).width() > length && text != quantity.name) {
        text = QStringLiteral("%1\n(%2)").arg(quantity.name, quantity.unit);
    }
    if (sizeOfText(font, text).width() * kLeastScale > length) {
        text = wrappedText(font, text, length / kLeastScale);
    }
    QStringList lines = text.split(u'\n');
    if (lines.size() > kMostLines) {
        lines = lines.first(kMostLines - 1) << lines.mid(kMostLines - 1).join(u' ');
    }
    for (QString& line : lines) {
        if (sizeOfText(font, line).width() * kLeastScale > length + 1) {
            line = QFontMetricsF(font).elidedText(mathAsPlainText(line), Qt::ElideMiddle, length / kLeastScale);
        }
    }
    text = lines.join(u'\n');
    scale = std::min(1.0, length / std::max(sizeOfText(font, text).width(), 1.0));
    return text;
}

} // namespace

void AxisTitles::set(QCPAxis& axis, const QString& text) {
    const auto title = std::ranges::find(titles_, &axis, &Title::axis);
    (title != titles_.end() ? *title : titles_.emplace_back(Title{&axis})).text = text;
}

QString AxisTitles::of(const QCPAxis& axis) const {
    const auto title = std::ranges::find(titles_, &axis, &Title::axis);
    return title != titles_.end() ? title->text : QString();
}

bool AxisTitles::fit(const QFont& font) {
    // A title may stand out a little, since the axes around it have room to spare.
    constexpr double kBeyondAxis = 6;
    font_ = font;
    bool hasChanged = false;
    for (Title& title : titles_) {
        const QCPAxisRect& axes = *title.axis->axisRect();
        const QString text = title.text.simplified();
        Quantity quantity = Quantity::fromLabel(text).label() == text ? Quantity::fromLabel(text) : Quantity{text};
        if (const int exponent = commonExponentOf(*title.axis); exponent != 0 && title.axis->tickLabels()) {
            quantity.unit = QStringLiteral("10$^{%1}$ %2").arg(QString::number(exponent), quantity.unit).trimmed();
        }
        const double length = title.axis->orientation() == Qt::Horizontal ? axes.width() : axes.height();
        title.shown = title.text.isEmpty()
                          ? QString()
                          : fittedTitle(quantity, font, std::max(length, 30.0) + kBeyondAxis, title.scale);
        title.size = sizeOfText(font, title.shown) * title.scale;
        const double bare = title.axis->tickLabels() ? kOutside : 0;
        const int padding = qCeil(title.shown.isEmpty() ? bare : title.size.height() + kOutside + kFromTicks);
        hasChanged |= padding != title.axis->padding();
        title.axis->setPadding(padding);
    }
    return hasChanged;
}

QRectF AxisTitles::boxOf(const Title& title) {
    const QCPAxisRect& axes = *title.axis->axisRect();
    const QRectF outer = axes.outerRect();
    const QPointF centre = QRectF(axes.rect()).center();
    if (title.axis->orientation() == Qt::Horizontal) {
        return {{centre.x() - title.size.width() / 2, outer.bottom() - kOutside - title.size.height()}, title.size};
    }
    return {{outer.left() + kOutside, centre.y() - title.size.width() / 2}, title.size.transposed()};
}

std::vector<QRectF> AxisTitles::boxes() const {
    std::vector<QRectF> boxes;
    for (const Title& title : titles_) {
        isShown(title) ? boxes.push_back(boxOf(title)) : void();
    }
    return boxes;
}

void AxisTitles::paint(QPainter& painter, const QColor& ink) const {
    painter.setFont(font_);
    painter.setPen(ink);
    for (const Title& title : titles_) {
        if (isShown(title)) {
            const bool isUpright = title.axis->orientation() == Qt::Horizontal;
            painter.save();
            painter.translate(isUpright ? boxOf(title).topLeft() : boxOf(title).bottomLeft());
            painter.rotate(isUpright ? 0 : -90);
            painter.scale(title.scale, title.scale);
            paintText(painter, QRectF(QPointF(), title.size / title.scale), title.shown, Qt::AlignHCenter);
            painter.restore();
        }
    }
}

} // namespace hullfit
