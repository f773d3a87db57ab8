#include "core/study/new_readings.h"

#include "core/table/roles/computed_columns.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct NewReadingsText {
    Q_DECLARE_TR_FUNCTIONS(NewReadingsText)
};

} // namespace

Source readNewReadings(const Study& study, Table table, const AxisRoles& y) {
    const Table& fitted = *study.source->table;
    const Roles& own = study.source->roles;
    Roles roles{.y = y};
    if (y.column.isEmpty() && fitted.isComputed(own.y.column)) {
        roles = {.y = {own.y.column, y.bound}, .computed = own.computed, .errors = own.errors};
        std::erase_if(roles.errors, [&table](const AxisRoles& error) { return !table.findColumn(error.column); });
    } else if (y.column.isEmpty() && !own.y.column.startsWith(u'@') && table.findColumn(own.y.column)) {
        roles.y.column = own.y.column;
    }
    const auto columns = withComputedColumns(std::make_shared<const Table>(std::move(table)), roles);
    GuessedRoles guess = guessRolesOfReadings(*columns, roles, false);
    if (lacksBoundOfY(*columns, guess.roles)) {
        if (own.y.bound.isEmpty() || own.y.bound.contains(u'@') || fitted.findColumn(own.y.bound) ||
            own.hasFurtherBounds()) {
            throw InputError(
                NewReadingsText::tr(
                    "%1 gives no bound for the new readings. Add a column of bounds, or write them like 1.5±0.1.")
                    .arg(columns->source));
        }
        guess.roles.y.bound = own.y.bound;
    }
    Source source = Source::read(columns, guess);
    const QString unit = source.measurements.yQuantity.unit;
    if (const QString wanted = study.asRead().yQuantity.unit;
        !unit.isEmpty() && !wanted.isEmpty() && unit != wanted) {
        throw InputError(NewReadingsText::tr("The readings of %1 are in %2, but those of the fit in %3.")
                             .arg(columns->source, unit, wanted));
    }
    return source;
}

} // namespace hullfit
