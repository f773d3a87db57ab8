#include "ui/report/equation_picture.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>
#include <QSvgGenerator>

namespace hullfit {
namespace {

using MathKind = MathNode::Kind;

// Letters are outlines of this size, with the baseline at zero. All lengths are in the same units.
constexpr int kEm = 100;
constexpr double kAxis = -32;
constexpr double kRule = 4.5;
constexpr double kScript = 0.72;

struct MathBox {
    QPainterPath ink;
    double width = 0;
    double top = -0.72 * kEm;
    double bottom = 0.18 * kEm;

    void append(const MathBox& next, double rise = 0) {
        ink.addPath(next.ink.translated(width, -rise));
        width += next.width;
        top = std::min(top, next.top - rise);
        bottom = std::max(bottom, next.bottom - rise);
    }
    MathBox scaled(double factor) const {
        return {QTransform::fromScale(factor, factor).map(ink), width * factor, top * factor, bottom * factor};
    }
};

MathBox boxOfText(const QString& text, bool isItalic = false) {
    QFont font(QStringLiteral("serif"));
    font.setStyleHint(QFont::Serif);
    font.setPixelSize(kEm);
    font.setItalic(isItalic);
    MathBox box;
    box.ink.addText(0, 0, font, text);
    box.width = QFontMetricsF(font).horizontalAdvance(text) + (isItalic ? 3 : 0);
    return box;
}

MathBox gapOf(double width) {
    return {{}, width};
}

// As tall as what it encloses.
MathBox fenceAround(const MathBox& inside, QChar fence) {
    MathBox box = boxOfText(fence);
    const QRectF own = box.ink.boundingRect();
    const double stretch = (inside.bottom - inside.top) / own.height();
    if (stretch > 1.1) {
        box.ink = QTransform(1, 0, 0, stretch, 0, inside.top - own.top() * stretch).map(box.ink);
    }
    return box;
}

MathBox fractionOf(const MathBox& above, const MathBox& below) {
    constexpr double kClear = 12;
    MathBox box{{}, std::max(above.width, below.width) + 30};
    box.ink.addRect(5, kAxis - kRule / 2, box.width - 10, kRule);
    box.ink.addPath(above.ink.translated((box.width - above.width) / 2, kAxis - kClear - above.bottom));
    box.ink.addPath(below.ink.translated((box.width - below.width) / 2, kAxis + kClear - below.top));
    box.top = kAxis - kClear - (above.bottom - above.top);
    box.bottom = kAxis + kClear + (below.bottom - below.top);
    return box;
}

MathBox rootOf(const MathBox& inside) {
    MathBox box{{}, 62, inside.top - 16, inside.bottom};
    QPainterPath sign({4, box.bottom - 42});
    for (const QPointF corner : {QPointF(16, box.bottom - 50), QPointF(34, box.bottom),
                                 QPointF(56, box.top + kRule), QPointF(66 + inside.width, box.top + kRule)}) {
        sign.lineTo(corner);
    }
    box.ink = QPainterPathStroker(QPen(Qt::black, kRule)).createStroke(sign).simplified();
    box.append(inside);
    box.append(gapOf(8));
    return box;
}

MathBox boxOf(const MathNode& node) {
    std::vector<MathBox> parts;
    std::ranges::transform(node.children, std::back_inserter(parts), boxOf);
    if (node.kind == MathKind::Fraction) {
        return fractionOf(parts[0], parts[1]);
    }
    if (node.kind == MathKind::Root) {
        return rootOf(parts[0]);
    }
    if (node.kind == MathKind::Power || node.kind == MathKind::Subscript) {
        const MathBox script = parts[1].scaled(kScript);
        parts[0].append(script,
                        node.kind == MathKind::Power ? script.bottom - parts[0].top - 0.45 * kEm : -0.2 * kEm);
        return parts[0];
    }
    if (node.kind == MathKind::Fenced) {
        parts = {fenceAround(parts[0], node.text.front()), parts[0], fenceAround(parts[0], node.text.back())};
    } else if (node.kind == MathKind::Operator) {
        parts = {gapOf(20), boxOfText(node.text), gapOf(20)};
    } else if (node.kind != MathKind::Sequence) {
        return node.kind == MathKind::Space ? gapOf(14) : boxOfText(node.text, node.kind == MathKind::Variable);
    }
    MathBox row;
    for (const MathBox& part : parts) {
        row.append(part);
    }
    return row;
}

} // namespace

Report::Picture equationPicture(const MathNode& formula, int mostWidth) {
    constexpr double kUnitsPerEm = 14;
    MathBox box = boxOf(formula);
    box = box.scaled(std::min(kUnitsPerEm / kEm, (mostWidth - 3) / box.width));
    box.ink.setFillRule(Qt::WindingFill);
    const QSize size(qCeil(box.width) + 2, qCeil(box.bottom - box.top) + 4);
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setSize(size);
    svg.setViewBox(QRect({}, size));
    QPainter painter(&svg);
    painter.fillPath(box.ink.translated(1, 2 - box.top), Qt::black);
    painter.end();
    return {{}, size, buffer.data()};
}

} // namespace hullfit
