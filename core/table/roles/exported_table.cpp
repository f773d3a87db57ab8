#include "core/table/roles/exported_table.h"

namespace hullfit {
namespace {

// Returns the column after those of its bounds.
std::size_t placeExportedAxis(const Table& table, std::size_t column, AxisRoles& axis) {
    const auto follows = [&](std::size_t step, QStringView suffix) {
        return column + step < table.columns.size() && table.columns[column + step].name.endsWith(suffix);
    };
    const bool hasSides = follows(1, u"_error_minus") && follows(2, u"_error_plus");
    const std::size_t next = column + (hasSides ? 3 : (follows(1, u"_error") ? 2 : 1));
    if (axis.hasEnds() || (!axis.column.isEmpty() && table.findColumn(axis.column) != column) ||
        next == column + 1) {
        return next;
    }
    axis.column = table.referenceTo(column);
    if (!axis.hasBound() && hasSides) {
        axis.minus = table.referenceTo(column + 1);
        axis.plus = table.referenceTo(column + 2);
    } else if (!axis.hasBound()) {
        axis.bound =
            table.columns[column + 1].countValues() > 0 ? table.referenceTo(column + 1) : kUnknownBound.toString();
    }
    return next;
}

bool haveSameCells(const Column& one, const Column& other) {
    for (Row row = 0; row < one.size(); ++row) {
        if (one.kind(row) != other.kind(row) ||
            (one.kind(row) == CellKind::Number && one.number(row) != other.number(row))) {
            return false;
        }
    }
    return true;
}

} // namespace

Roles withRolesOfExport(const Table& table, Roles given) {
    const bool hasDataSets = table.columns[1].name == u"data_set";
    given.group =
        hasDataSets && given.group.isEmpty() && table.dataSetColumn.isEmpty() ? table.referenceTo(1) : given.group;
    const std::size_t y = placeExportedAxis(table, hasDataSets ? 2 : 1, given.x);
    const bool takesFurther = !given.hasFurtherBounds();
    for (std::size_t column = placeExportedAxis(table, y, given.y);
         column < table.columns.size() && takesFurther && table.findColumn(given.y.column) == y; ++column) {
        const QString& name = table.columns[column].name;
        const QString level = name.section(QStringLiteral("_level_"), 1);
        if (const std::optional<Decimal> confidence = Decimal::parse(level.toStdString())) {
            given.levels.emplace_back(*confidence, table.referenceTo(column));
        } else if (name.endsWith(u"_random")) {
            given.sigmaY = table.referenceTo(column);
        }
    }
    // A bound that is the most confident level holds only with that confidence.
    const std::optional<std::size_t> bound = table.findColumn(given.y.bound);
    if (bound && takesFurther && !given.levels.empty() &&
        haveSameCells(
            table.columns[*bound],
            table.columns[table.requireColumn(std::ranges::max(given.levels, {}, &LevelRole::first).second)])) {
        given.y.bound = kUnknownBound.toString();
    }
    return given;
}

RowSet rowsLeftOutBy(const Table& table) {
    std::vector<Row> rows;
    const std::optional<std::size_t> column =
        table.isExported() ? table.findColumn(QStringLiteral("status")) : std::nullopt;
    for (Row row = 0; column && row < table.rows(); ++row) {
        const std::string status = table.columns[*column].text(row);
        rows.insert(rows.end(), status == "excluded" || status == "out of range" ? 1 : 0, row);
    }
    return table.setAside.united(RowSet::of(rows));
}

} // namespace hullfit
