#include "core/table/roles/exported_table.h"
#include "core/table/roles/noise_roles.h"

namespace hullfit {
namespace {

// Returns the column after those of its bounds.
std::size_t placeExportedAxis(const Table& table, std::size_t column, AxisRoles& axis) {
    const auto follows = [&](std::size_t step, const QString& side) {
        const QString name = column + step < table.columns.size() ? table.columns[column + step].name : QString();
        return name.endsWith(QStringLiteral("_error") + side) || name.endsWith(QStringLiteral("_sigma") + side);
    };
    const bool hasSides = follows(1, QStringLiteral("_minus")) && follows(2, QStringLiteral("_plus"));
    const std::size_t next = column + (hasSides ? 3 : (follows(1, {}) ? 2 : 1));
    if (axis.hasEnds() || (!axis.column.isEmpty() && table.findColumn(axis.column) != column) ||
        next == column + 1) {
        return next;
    }
    axis.column = table.referenceTo(column);
    if (!axis.hasBound() && hasSides) {
        axis.minus = table.referenceTo(column + 1);
        axis.plus = table.referenceTo(column + 2);
    } else if (!axis.hasBound() && table.columns[column + 1].countValues() > 0) {
        axis.bound = table.referenceTo(column + 1);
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

bool hasMark(const Table& table, const char* name) {
    return table.findColumn(QLatin1String(name)) > table.findColumn(QStringLiteral("edited"));
}

// `given.sigmaY` names the column of σs or weights, if there is one.
void placeKindOfNoise(const Table& table, Roles& given) {
    if (hasMark(table, kMarkOfCounts)) {
        given.sigmaY = kPoisson.toString();
    } else if (hasMark(table, kMarkOfScatter)) {
        given.sigmaY = kScatter.toString() + (given.sigmaY.isEmpty() ? QString() : u'*' + given.sigmaY);
    } else if (hasMark(table, kMarkOfUnknownBound) && !given.y.hasBound()) {
        given.y.bound = kUnknownBound.toString();
    }
}

void placeSigmasOfVariables(const Table& table, std::size_t y, Roles& given) {
    for (std::size_t column = y + 1; column < table.columns.size(); ++column) {
        const QString& name = table.columns[column].name;
        const std::optional<std::size_t> variable =
            name.endsWith(kSuffixOfNoise) ? table.findColumn(name.chopped(kSuffixOfNoise.size())) : std::nullopt;
        if (variable && sigmaOfColumn(table, given, variable).isEmpty()) {
            given.sigmas.push_back({table.referenceTo(*variable), table.referenceTo(column)});
        }
    }
}

} // namespace

bool statesNoise(const Table& table) {
    return hasMark(table, kMarkOfCounts) || hasMark(table, kMarkOfScatter) ||
           std::ranges::any_of(table.columns,
                               [](const Column& column) { return column.name.endsWith(u"_random"); });
}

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
    if (takesFurther && table.findColumn(given.y.column) == y) {
        placeKindOfNoise(table, given);
    }
    placeSigmasOfVariables(table, y, given);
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
