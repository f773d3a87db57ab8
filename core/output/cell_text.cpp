#include "core/output/cell_text.h"

#include "core/interval/rational.h"
#include "core/study/fit_settings.h"
#include "core/text/input_error.h"

#include <QRegularExpression>

namespace hullfit {

QString CellText::of(const PartialReading& reading, CellPart part, TimeKind time) {
    const auto& [centre, minus, plus] = reading;
    switch (part) {
    case CellPart::Centre:
        return centre ? formatMoment(*centre, time) : QString();
    case CellPart::Min:
        return centre && minus ? formatMoment(*centre - *minus, time) : QString();
    case CellPart::Max:
        return centre && plus ? formatMoment(*centre + *plus, time) : QString();
    case CellPart::Width:
        break;
    }
    if (!minus || !plus) {
        return {};
    }
    return *minus == *plus ? toQString(*plus) : QStringLiteral("-%1 +%2").arg(toQString(*minus), toQString(*plus));
}

QString CellText::of(const PartialReading& reading, TimeKind time) {
    QString centre = reading.centre ? of(reading, CellPart::Centre, time) : tr("blank");
    const QString width = of(reading, CellPart::Width);
    if (width.isEmpty() || (reading.minus == Decimal() && reading.plus == Decimal())) {
        return centre;
    }
    return centre + (reading.minus == reading.plus ? QStringLiteral(" ± ") : QStringLiteral(" ")) + width;
}

PartialReading CellText::shortened(const PartialReading& reading) {
    constexpr int kDigitsOfExact = 6;
    constexpr double kRounding = 1e-12;
    const std::optional<Reading> full = reading.complete();
    if (!full || (full->minus + full->plus).isInfinite() ||
        (full->centre.isZero() && (full->minus + full->plus).isZero())) {
        return reading;
    }
    const double centre = full->centre.approximate();
    const Rational widest(std::max(full->minus, full->plus));
    if (widest.toDouble() <= kRounding * std::abs(centre)) {
        const int place = Rational(std::abs(centre)).leadingPlace() + 1 - kDigitsOfExact;
        return PartialReading::of({Decimal::roundedAt(centre, place).trimmed()});
    }
    const int place = widest.leadingPlace() - 1;
    const Decimal middle = Decimal::roundedAt(centre, place);
    const Decimal minus = Rational(middle - full->lo()).ceilAt(place);
    const Decimal plus = Rational(full->hi() - middle).ceilAt(place);
    const Decimal wider = std::max(minus, plus);
    const bool isNearlyEven = std::min(minus, plus) * Decimal(11, -1) >= wider;
    return PartialReading::of({middle, isNearlyEven ? wider : minus, isNearlyEven ? wider : plus});
}

QString CellText::asPlainNumber(QString text) {
    static const QRegularExpression kMayBeGrouped(QStringLiteral(R"((?<![\d.,])[1-9]\d{0,2},\d{3}(?![\deE]))"));
    if (const auto moment = parseMoment(text.trimmed().toStdString()); moment && !moment->isAmbiguous) {
        return toQString(moment->seconds);
    }
    if (text.contains(kMayBeGrouped)) {
        throw InputError(tr("The comma in %1 could mark decimals or thousands. Write a point, or leave it out.")
                             .arg(inQuotes(text)));
    }
    return (text.contains(u'.') ? text : text.replace(u',', u'.')).trimmed();
}

void CellText::enterWidth(PartialReading& reading, const QString& text, const WidthRule& rule) {
    static const QRegularExpression kNeedsRow(QStringLiteral(R"([%@]|\b(?!(?:inf|infinity|pi|sqrt)\b)\p{L})"),
                                              QRegularExpression::CaseInsensitiveOption |
                                                  QRegularExpression::UseUnicodePropertiesOption);
    const auto widthOf = [&](const QString& bound) {
        return rule && bound.contains(kNeedsRow) ? rule(bound, reading.centre) : parseWidth(bound);
    };
    static const QRegularExpression kAsymmetric(QStringLiteral(R"(^[-−]\s*(\S+?)\s*[ /]\s*\+\s*(\S+)$)"));
    if (const QRegularExpressionMatch sides = kAsymmetric.match(text); sides.hasMatch()) {
        reading.minus = widthOf(sides.captured(1));
        reading.plus = widthOf(sides.captured(2));
    } else {
        reading.minus = reading.plus =
            text.isEmpty() ? std::nullopt : std::optional(widthOf(text.mid(text.startsWith(u'±') ? 1 : 0)));
    }
}

void CellText::enterWhole(PartialReading& reading, const QString& text, const WidthRule& rule) {
    static const QRegularExpression kWithBound(
        QStringLiteral(R"(^(.+?)(?:\s*(?:±|\+/?-)(.+)|\s+([-−]\S+\s+\+\S+))$)"));
    const QRegularExpressionMatch parts = kWithBound.match(text.trimmed());
    enter(reading, CellPart::Centre, parts.hasMatch() ? parts.captured(1) : text);
    if (parts.hasMatch()) {
        enter(reading, CellPart::Width, parts.captured(2) + parts.captured(3), rule);
    }
}

void CellText::enter(PartialReading& reading, CellPart part, const QString& text, const WidthRule& rule) {
    const QString number = asPlainNumber(text);
    switch (part) {
    case CellPart::Centre:
        reading.centre = number.isEmpty() ? std::nullopt : std::optional(parseNumber(number));
        break;
    case CellPart::Width:
        enterWidth(reading, number, rule);
        break;
    case CellPart::Min:
        enterEnds(reading, number, of(reading, CellPart::Max));
        break;
    case CellPart::Max:
        enterEnds(reading, of(reading, CellPart::Min), number);
        break;
    }
}

void CellText::enterEnds(PartialReading& reading, const QString& min, const QString& max) {
    if (asPlainNumber(min) == of(reading, CellPart::Min) && asPlainNumber(max) == of(reading, CellPart::Max)) {
        return;
    }
    const auto endOf = [](const QString& text) {
        return text.trimmed().isEmpty() ? std::nullopt : std::optional(parseEnd(asPlainNumber(text)));
    };
    const std::optional<Decimal> lo = endOf(min);
    const std::optional<Decimal> hi = endOf(max);
    if (lo == Decimal::infinity(1) || hi == Decimal::infinity(-1) || (lo && hi && *lo > *hi)) {
        throw InputError(tr("The minimum %1 would lie above the maximum %2.").arg(min, max));
    }
    // With one end blank, the other is kept as the centre of a reading that reaches no further that way.
    reading =
        PartialReading::of(Reading::between(lo.value_or(Decimal::infinity(-1)), hi.value_or(Decimal::infinity(1))));
    reading.centre = lo || hi ? reading.centre : std::nullopt;
    reading.minus = lo ? reading.minus : std::nullopt;
    reading.plus = hi ? reading.plus : std::nullopt;
}

} // namespace hullfit
