#include "core/study/reading_text.h"

#include "core/study/fit_settings.h"
#include "core/table/roles/bound.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct ReadingText {
    Q_DECLARE_TR_FUNCTIONS(ReadingText)
};

std::optional<Decimal> widthByFormula(const QString& text, const Decimal& value) {
    try {
        const Table none;
        const std::optional<Bound::Width> width = Bound(none, text, {}, false).around(value, none, {});
        return width ? std::optional(width->value) : std::nullopt;
    } catch (const InputError&) {
        // Its message speaks of rows and columns, and there are none here.
        return std::nullopt;
    }
}

} // namespace

Decimal parseWidthOf(const QString& text, const Decimal& value) {
    if (Decimal::parse(text.trimmed().toStdString())) {
        return parseWidth(text);
    }
    if (const std::optional<Decimal> width = widthByFormula(text, value)) {
        return width->trimmed();
    }
    throw InputError(ReadingText::tr("%1 is not a width from 0 up. Write it like 0.1, 2% or 0.01+2%.")
                         .arg(inQuotes(text.trimmed())));
}

TypedReading parseTypedReading(const QString& text, const std::optional<Decimal>& centre) {
    static const QRegularExpression kPlusMinus(QStringLiteral(R"(±|\+/?-)"));
    const QString plain = text.trimmed().replace(u'−', u'-');
    if (const QStringList parts = plain.split(kPlusMinus); parts.size() == 2) {
        const DecimalRange value =
            centre && parts[0].isEmpty() ? DecimalRange{*centre, *centre} : parseFinite(parts[0]);
        const Decimal width = parseWidthOf(parts[1], value.lo);
        return {{value.lo, width, value.isPoint() ? width : width + (value.hi - value.lo)}};
    }
    if (plain.contains(u':')) {
        const DecimalRange range = parseRange(plain);
        return {Reading::between(range.lo, range.hi)};
    }
    if (Decimal::parse(plain.toStdString())) {
        return {{parseNumber(plain), {}, {}}, true};
    }
    Column cell;
    cell.append(plain.left(Column::kLongestCell / 4).remove(u' ').toStdString());
    if (cell.kind(0) != CellKind::Bounded && cell.kind(0) != CellKind::OneSided) {
        throw InputError(ReadingText::tr("%1 is neither a number nor a range. Write it like 10+-0.1, 10+-2% or "
                                         "9.9:10.1.")
                             .arg(inQuotes(plain)));
    }
    return {cell.reading(0)};
}

QString readingToString(const Reading& reading) {
    return reading.minus == reading.plus ? toQString(reading.centre) + u'±' + toQString(reading.plus)
                                         : toQString(reading.lo()) + u':' + toQString(reading.hi());
}

} // namespace hullfit
