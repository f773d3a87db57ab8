#include "core/output/row_status_text.h"

#include "core/output/cell_text.h"

namespace hullfit {

QString RowStatusText::name(RowStatus status) {
    const std::array names{tr("in use"),   tr("support"),      tr("outlier?"),  tr("outlier"),
                           tr("excluded"), tr("out of range"), tr("incomplete")};
    return names[static_cast<std::size_t>(status)];
}

QString RowStatusText::explanation(RowStatus status) {
    const std::array explanations{
        tr("This row takes part in the fit. Clear the box to leave it out."),
        tr("This row touches the edge of the solution set. The support rows alone decide the result."),
        tr("A possible outlier: some of the best fits miss this row, and others meet it."),
        tr("A certain outlier: every one of the best fits misses this row."),
        tr("You have left this row out. Tick the box to bring it back."),
        tr("This row lies outside the range of x, or fails the condition, under Settings."),
        tr("This row is skipped, because it lacks a value or a bound that the fit needs.")};
    return explanations[static_cast<std::size_t>(status)];
}

QString RowStatusText::editOf(const Study& study, Row row) {
    if (row >= study.asRead().size()) {
        return tr("You added this row.");
    }
    return tr("You edited this row. It was read as x = %1, y = %2.")
        .arg(CellText::of(study.asRead().typedX(row), study.xQuantity().time),
             CellText::of(study.asRead().typedY(row)));
}

} // namespace hullfit
