#include "ui/plots/text_painting.h"

#include "core/text/math_text.h"

namespace hullfit {
namespace {

// Of a script: its size, and in ascents of what it belongs to, how far it is raised or lowered.
constexpr double kScriptScale = 0.72;
constexpr double kRise = 0.4;
constexpr double kDrop = 0.2;

struct PlacedText {
    QString text;
    bool isItalic = false;
    double scale = 1;
    QPointF baseline;
};

struct SetLine {
    std::vector<PlacedText> runs;
    double width = 0;
};

QFont slanted(QFont font, bool isItalic) {
    font.setItalic(isItalic || font.italic());
    return font;
}

SetLine setLine(const QFont& font, const QString& text) {
    using enum TextPiece::Kind;
    const double ascent = QFontMetricsF(font).ascent();
    SetLine line;
    std::vector<PlacedText> levels(1);
    // A superscript right after a subscript stands above it.
    std::optional<double> startOfScript;
    double x = 0;
    for (const TextPiece& piece : readMathText(text)) {
        const PlacedText level = levels.back();
        if (piece.kind == OpenAbove || piece.kind == OpenBelow) {
            x = std::exchange(startOfScript, std::nullopt).value_or(x);
            const double shift = (piece.kind == OpenAbove ? -kRise : kDrop) * ascent * level.scale;
            levels.push_back({{}, false, level.scale * kScriptScale, {x, level.baseline.y() + shift}});
        } else if (piece.kind == Close) {
            startOfScript = level.baseline.x();
            levels.pop_back();
            x = line.width;
        } else {
            startOfScript.reset();
            line.runs.push_back({piece.text, piece.kind == Italic, level.scale, {x, level.baseline.y()}});
            x += level.scale * QFontMetricsF(slanted(font, piece.kind == Italic)).horizontalAdvance(piece.text);
            line.width = std::max(line.width, x);
        }
    }
    return line;
}

} // namespace

QSizeF sizeOfText(const QFont& font, const QString& text) {
    QSizeF size(0, 0);
    for (const QString& line : text.split(u'\n')) {
        size = {std::max(size.width(), setLine(font, line).width), size.height() + QFontMetricsF(font).height()};
    }
    return size;
}

void paintText(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment across) {
    const QFont font = painter.font();
    const QFontMetricsF metrics(font);
    double baseline = box.top() + metrics.ascent();
    for (const QString& words : text.split(u'\n')) {
        const SetLine line = setLine(font, words);
        const double left = box.left() + (across.testFlag(Qt::AlignHCenter) ? (box.width() - line.width) / 2 : 0);
        for (const PlacedText& run : line.runs) {
            painter.save();
            painter.translate(QPointF(left, baseline) + run.baseline);
            painter.scale(run.scale, run.scale);
            painter.setFont(slanted(font, run.isItalic));
            painter.drawText(QPointF(), run.text);
            painter.restore();
        }
        baseline += metrics.height();
    }
}

QString wrappedText(const QFont& font, const QString& text, double width) {
    QStringList lines;
    for (const QString& paragraph : text.split(u'\n')) {
        const QString whole = mathAsPlainText(paragraph);
        QStringList words;
        qsizetype start = 0;
        for (qsizetype space = paragraph.indexOf(u' '); space >= 0; space = paragraph.indexOf(u' ', space + 1)) {
            if (mathAsPlainText(paragraph.left(space)) + mathAsPlainText(paragraph.mid(space)) == whole) {
                words << paragraph.mid(start, space - start);
                start = space + 1;
            }
        }
        words << paragraph.mid(start);
        lines << words.takeFirst();
        for (const QString& word : words) {
            const QString longer = lines.back() + u' ' + word;
            setLine(font, longer).width <= width ? void(lines.back() = longer) : void(lines << word);
        }
    }
    return lines.join(u'\n');
}

} // namespace hullfit
