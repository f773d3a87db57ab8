#include "core/table/reading/stated_bounds.h"

#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/column_names.h"
#include "core/text/input_error.h"
#include "core/text/quantity.h"
#include "core/text/units.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct StatedBoundsText {
    Q_DECLARE_TR_FUNCTIONS(TableAssembler)
};

// As a bound is typed, in the column's unit. Empty if it is none.
QString boundStatedBy(const QString& text, const Column& column, char decimalMark) {
    static const QRegularExpression kParts(
        QStringLiteral(R"(^(?:±|\+/?-)?\s*([\d.,]*\d(?:[eE][-+]?\d+)?)\s*(.*)$)"));
    const QRegularExpressionMatch parts = kParts.match(text.trimmed());
    const bool hasComma = decimalMark == ',' || parts.captured(1).startsWith(u"0,");
    MarkEvidence unused;
    const std::optional<std::string> number = respell(
        parts.captured(1).toStdString(), {.comma = hasComma ? MarkMeaning::Decimal : MarkMeaning::Unknown}, unused);
    const QString unit = parts.captured(2);
    if (!parts.hasMatch() || !number) {
        return {};
    }
    const QString width = QString::fromStdString(*number);
    if (unit == u"%") {
        const bool isOfFractions = column.percentages == Percentages::AsFractions;
        return !column.isInPercent() ? width + u'%' : (isOfFractions ? width + QStringLiteral("/100") : width);
    }
    const QString own = column.time == TimeKind::None ? column.unit : QStringLiteral("s");
    const std::optional<QString> conversion =
        unit.isEmpty() || (own.isEmpty() && isUnit(unit)) ? QString() : conversionOf(unit, own);
    return conversion ? width + *conversion : QString();
}

} // namespace

void takeStatedBounds(const Record& line, Table& table) {
    const QString label = QString::fromUtf8(line.fields.front());
    const bool hasLabel = speaksOfError(label) && !label.back().isDigit() && !looksLikeValue(line.fields.front());
    for (std::size_t i = hasLabel ? 1 : 0; i < std::min(line.fields.size(), table.columns.size()); ++i) {
        Column& column = table.columns[i];
        const QString cell = QString::fromUtf8(line.fields[i]);
        if (std::ranges::none_of(cell, [](QChar character) { return character.isDigit(); }) ||
            column.countValues() == 0) {
            continue;
        }
        const bool isShare =
            i < line.looks.size() && line.looks[i].isPercent && column.percentages != Percentages::AsFractions;
        const QString earlier =
            std::exchange(column.statedBound, boundStatedBy(cell, column, table.format.decimal));
        if (column.statedBound.isEmpty()) {
            throw InputError(
                StatedBoundsText::tr("%1, line %2: %3 seems to be the error of the column %4, but is no number in "
                                     "its unit.")
                    .arg(table.source, QString::number(line.line), inQuotes(cell), nameForNotes(table.columns, i)));
        }
        column.statedBound +=
            isShare ? (column.isInPercent() ? QStringLiteral("*100") : QStringLiteral("*100%")) : QString();
        if (!earlier.isEmpty() && earlier != column.statedBound) {
            throw InputError(
                StatedBoundsText::tr("%1, line %2: %3 is a second error for the column %4. Keep one, or give each "
                                     "row its error in a column.")
                    .arg(table.source, QString::number(line.line), inQuotes(cell), nameForNotes(table.columns, i)));
        }
        column.holdsDeviations |= hasLabel && suggestsDeviation(label, {}, {});
    }
}

void takeBoundsOfHeadings(Table& table) {
    static const QRegularExpression kBound(QStringLiteral(R"((?:±|\+/-)\s*[\d.,]*\d[^()\[\]]*)"));
    for (Column& column : table.columns) {
        const QRegularExpressionMatch bound = kBound.match(column.heading);
        if (bound.capturedStart() > 0 && column.statedBound.isEmpty() &&
            !speaksOfError(column.heading.left(bound.capturedStart()))) {
            column.unit = column.unit.isEmpty()
                              ? Quantity::fromLabel(column.heading.left(bound.capturedStart()).trimmed()).unit
                              : column.unit.remove(kBound).trimmed();
            column.statedBound = boundStatedBy(bound.captured(), column, table.format.decimal);
        }
    }
}

} // namespace hullfit
