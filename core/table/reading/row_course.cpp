#include "core/table/reading/row_course.h"

#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/dressed_cells.h"

namespace hullfit {
namespace {

std::optional<double> roughValueOf(std::string_view text) {
    if (const std::optional<TypedNumber> number = scanNumber(text); number && Column::isCompact(*number)) {
        return approximate(*number);
    }
    text = undress(text).value_or(DressedCell{.value = text}).value;
    if (const std::optional<Moment> moment = parseMoment(text)) {
        return moment->isAmbiguous ? std::nullopt : std::optional(moment->seconds.approximate());
    }
    MarkEvidence unused;
    const std::optional<Decimal> number =
        Decimal::parse(respell(text, {.comma = MarkMeaning::Decimal}, unused).value_or(""));
    return number ? std::optional(number->approximate()) : std::nullopt;
}

} // namespace

RowCourse courseWith(const Column& column, Row rows, std::string_view next) {
    constexpr Row kRowsThatShowCourse = 5;
    const std::optional<double> value = roughValueOf(next);
    if (!value || rows < 2 || column.kind(0) != CellKind::Number || column.kind(rows - 1) != CellKind::Number) {
        return RowCourse::Unknown;
    }
    const double first = column.number(0).approximate();
    const double last = column.number(rows - 1).approximate();
    const double sign = last > first ? 1 : -1;
    double later = last;
    for (Row row = rows - 1; row-- > rows - std::min(rows, kRowsThatShowCourse);) {
        const double earlier = column.kind(row) == CellKind::Number ? column.number(row).approximate() : later;
        if (first == last || sign * (std::exchange(later, earlier) - earlier) < 0) {
            return RowCourse::Unknown;
        }
    }
    if (sign * (*value - last) >= 0) {
        return RowCourse::CarriesOn;
    }
    return std::abs(*value - first) < std::abs(*value - last) ? RowCourse::StartsAgain : RowCourse::Turns;
}

} // namespace hullfit
