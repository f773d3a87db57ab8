#include "core/study/new_readings.h"

#include "core/table/roles/computed_columns.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct NewReadingsText {
    Q_DECLARE_TR_FUNCTIONS(NewReadingsText)
};

QString lackOfBound(const Table& table) {
    return NewReadingsText::tr(
               "%1 gives no bound for the new readings. Add a column of bounds, or write them like 1.5±0.1.")
        .arg(table.source);
}

void requireSameUnit(const Table& table, const QString& unit, const QString& wanted) {
    if (!unit.isEmpty() && !wanted.isEmpty() && unit != wanted) {
        throw InputError(NewReadingsText::tr("The readings of %1 are in %2, but those of the fit in %3.")
                             .arg(table.source, unit, wanted));
    }
}

// A bound that comes from the fit has been widened there, and is so here too.
Source withScaleOfFit(Source readings, const Study& study) {
    readings.measurements.y = readings.measurements.y.scaled(std::max(study.settings.scale, Decimal(1)));
    return readings;
}

// The same formula of the new table's columns, whose own bounds come before the fit's.
Source readComputed(const Study& study, const std::shared_ptr<const Table>& table, const AxisRoles& y) {
    const Table& fitted = *study.source->table;
    const Roles& own = study.source->roles;
    if (!y.column.isEmpty() || y.hasBound()) {
        throw InputError(NewReadingsText::tr("The fit's y is computed, so %1 needs the columns that it is made "
                                             "from, and takes no other column or bound.")
                             .arg(table->source));
    }
    const std::size_t column = fitted.requireColumn(own.y.column);
    Roles roles{.y = {own.y.column}, .computed = own.computed};
    const std::vector<AxisRoles> found = Recipe::of(*table, roles).sources;
    bool inherits = false;
    const Column::Origin origin = fitted.columns[column].origin.value_or(Column::Origin());
    for (const std::size_t source : origin.sources) {
        const QString name = fitted.referenceTo(source);
        const std::size_t place = table->requireColumn(name);
        requireSameUnit(*table, table->columns[place].unit, fitted.columns[source].unit);
        const auto inherited = std::ranges::find_if(
            own.errors, [&](const AxisRoles& error) { return fitted.findColumn(error.column) == source; });
        const auto isGiven = [&](const AxisRoles& error) {
            return table->findColumn(error.column) == place && error.hasBound();
        };
        if (table->hasOwnBounds(name) || std::ranges::any_of(found, isGiven)) {
            continue;
        }
        if (inherited != own.errors.end()) {
            roles.errors.insert(roles.errors.begin(), *inherited);
            inherits = true;
        } else if (fitted.hasOwnBounds(name)) {
            throw InputError(lackOfBound(*table));
        }
    }
    const std::shared_ptr<const Table> columns = withComputedColumns(table, roles);
    Source source = Source::read(columns, guessRolesOfReadings(*columns, roles, false));
    return inherits ? withScaleOfFit(std::move(source), study) : std::move(source);
}

// A guess could take the samples' numbers for their readings.
void requireOneCandidate(const Table& table, const AxisRoles& y) {
    std::vector<bool> isUsed(table.columns.size() + 1);
    for (const QString& role : {y.column, y.bound, y.minus, y.plus, y.min, y.max}) {
        isUsed[role.isEmpty() ? table.columns.size() : table.findColumn(role).value_or(table.columns.size())] =
            true;
    }
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (!isUsed[column] && table.columns[column].countValues() > 0) {
            throw InputError(NewReadingsText::tr("%1 has several columns of numbers. Call that of the readings as "
                                                 "the fit's y is called. Or name it with --apply-y.")
                                 .arg(table.source));
        }
    }
}

} // namespace

Source readNewReadings(const Study& study, Table table, const AxisRoles& y) {
    const Table& fitted = *study.source->table;
    const Roles& own = study.source->roles;
    const auto columns = std::make_shared<const Table>(std::move(table));
    if (fitted.isComputed(own.y.column)) {
        return readComputed(study, columns, y);
    }
    Roles roles{.y = y};
    if (y.column.isEmpty() && !own.y.column.startsWith(u'@') && columns->findColumn(own.y.column)) {
        roles.y.column = own.y.column;
    }
    GuessedRoles guess = guessRolesOfReadings(*columns, roles, false);
    if (roles.y.column.isEmpty()) {
        requireOneCandidate(*columns, guess.roles.y);
    }
    const bool inherits = lacksBoundOfY(*columns, guess.roles);
    if (inherits && (own.y.bound.isEmpty() || own.y.bound.contains(u'@') || fitted.findColumn(own.y.bound) ||
                     own.hasFurtherBounds())) {
        throw InputError(lackOfBound(*columns));
    }
    guess.roles.y.bound = inherits ? own.y.bound : guess.roles.y.bound;
    Source source = Source::read(columns, guess);
    requireSameUnit(*columns, source.measurements.yQuantity.unit, study.asRead().yQuantity.unit);
    return inherits ? withScaleOfFit(std::move(source), study) : std::move(source);
}

} // namespace hullfit
