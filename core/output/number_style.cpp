#include "core/output/number_style.h"

#include "core/text/math_text.h"

#include <QRegularExpression>

namespace hullfit {

double widthForRounding(double value, const Range& range) {
    const Interval ends = range.enclosure();
    return ends.isBounded() ? ends.width() : std::min({value - ends.lo, ends.hi - value, 1e-3 * std::abs(value)});
}

QString withPowersOfTen(const QString& text) {
    static const QRegularExpression kRangeOrPair(QStringLiteral(R"(\[[^\[\]]*\]|-?[\d.]+e-?\d+ ± [\d.]+e-?\d+)"));
    static const QRegularExpression kNumber(QStringLiteral(R"((?<![\w.])(\d+(?:\.\d+)?)e\+?(-?\d+)\b)"));
    QString shown;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : kRangeOrPair.globalMatch(text)) {
        shown += text.mid(done, match.capturedStart() - done) + withCommonPower(match.captured());
        done = match.capturedEnd();
    }
    shown += text.mid(done);
    return shown.replace(kNumber, QStringLiteral("\\1 × 10$^{\\2}$"));
}

QString typeset(const QString& text) {
    static const QRegularExpression kMinus(QStringLiteral(R"((?<![\w{])-(?=[\d∞]))"));
    return withPowersOfTen(text).replace(kMinus, QStringLiteral("−"));
}

QString spreadsheetText(const QString& text) {
    const QString cell = text.simplified();
    return !cell.isEmpty() && QStringView(u"=+-@\"").contains(cell.front()) ? u'\'' + cell : cell;
}

} // namespace hullfit
