#include "core/table/roles/column_pool.h"

#include "core/formula/formula.h"
#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/column_names.h"
#include "core/text/units.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

// Such a column is given its role, so that the user learns what is unclear about it.
bool holdsUnclearNumbers(const Column& column) {
    constexpr Row kSample = 50;
    for (Row row = 0; row < std::min(column.size(), kSample); ++row) {
        if (column.kind(row) == CellKind::Text) {
            const std::string text = column.text(row);
            return looksLikeValue(text) || (!text.empty() && text.front() >= '0' && text.front() <= '9' &&
                                            keyOfName(column.name).size() <= 2);
        }
    }
    return false;
}

} // namespace

QStringList furtherBoundsOf(const Roles& roles) {
    QStringList bounds{roles.sigmaY, roles.sigmaX};
    for (const AxisRoles& sigma : roles.sigmas) {
        bounds << sigma.bound;
    }
    for (const LevelRole& level : roles.levels) {
        bounds << level.second;
    }
    return bounds;
}

QString boundInPercent(std::size_t column) {
    return QStringLiteral("@%1*").arg(column + 1) + QStringLiteral("1%");
}

std::optional<std::size_t> columnOfBound(const Table& table, const QString& bound) {
    const std::optional<std::size_t> plain = table.findColumn(bound);
    return plain || !bound.endsWith(u"*1%") ? plain : table.findColumn(bound.chopped(3));
}

ColumnPool::ColumnPool(const Table& table, const Roles& given) : table_(&table) {
    for (const Column& column : table.columns) {
        fullest_ = std::max(fullest_, column.countValues());
    }
    collectColumns(given.x, taken);
    collectColumns(given.y, taken);
    for (const AxisRoles& other : given.others) {
        collectColumns(other, reserved);
    }
    for (AxisRoles error : given.errors) {
        error.column.clear();
        collectColumns(error, reserved);
    }
    for (const QString& bound : furtherBoundsOf(given)) {
        collectColumns({.bound = bound}, reserved);
    }
}

void ColumnPool::collectColumns(const AxisRoles& axis, std::set<std::size_t>& columns) const {
    for (const QString* role : {&axis.column, &axis.bound, &axis.minus, &axis.plus, &axis.min, &axis.max}) {
        if (const auto column = columnOfBound(*table_, *role)) {
            columns.insert(*column);
        }
    }
}

std::vector<std::size_t> ColumnPool::freeNumericColumns() const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < table_->columns.size(); ++i) {
        const Column& column = table_->columns[i];
        // Metadata beside the data fill only a few rows, and the time of day has gone into its date.
        const Row values =
            column.countValues() +
            (column.time != TimeKind::None || holdsUnclearNumbers(column) ? column.count(CellKind::Text) : 0);
        const bool isTimeOfDate =
            i > 0 && table_->columns[i - 1].time == TimeKind::Date && column.time == TimeKind::Clock;
        const bool isSparse = 3 * values < fullest_ &&
                              relationOf(column.name, QStringLiteral("y")).role == NameRole::Value &&
                              keyOfName(column.name).size() != 1;
        if (!taken.contains(i) && !reserved.contains(i) && values > 0 && values >= column.count(CellKind::Text) &&
            !isTimeOfDate && !isSparse && (!column.origin || column.name == u"x" || column.name == u"y")) {
            found.push_back(i);
        }
    }
    return found;
}

std::optional<std::size_t> ColumnPool::onlyColumn(const std::function<bool(std::size_t)>& matches) const {
    std::vector<std::size_t> found = freeNumericColumns();
    std::erase_if(found, [&](std::size_t column) { return !matches(column); });
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

void ColumnPool::take(QString& role, std::size_t column) {
    role = table_->referenceTo(column);
    taken.insert(column);
}

bool ColumnPool::isAcronym(std::size_t column) const {
    static const QRegularExpression kAcronym(QStringLiteral("^[SEU][A-W]$"));
    const QString& name = table_->columns[column].name;
    return name.contains(kAcronym) && name != u"SD" && name != u"SE" && !table_->findColumn(name.last(1)) &&
           std::ranges::any_of(table_->columns, [](const Column& other) { return !other.name.isUpper(); });
}

std::set<std::size_t> ColumnPool::inputsOf(const QStringList& bounds) const {
    std::set<std::size_t> columns;
    for (const QString& bound : bounds) {
        if (bound.isEmpty()) {
            continue;
        }
        try {
            for (const Symbol& symbol : parseFormula(bound.toStdString()).symbols) {
                if (const auto column = table_->findColumn(QString::fromStdString(symbol.name))) {
                    columns.insert(*column);
                }
            }
        } catch (const FormulaError&) { // NOLINT(bugprone-empty-catch): reported when the bound is read
        }
    }
    return columns;
}

QString unitOf(const Table& table, std::size_t column) {
    static const QRegularExpression kTrailing(QStringLiteral(R"(^[^/]+?(?:/|\sin\s)\s*(\S+)$)"));
    const Column& cells = table.columns[column];
    const QString word = cells.unit.isEmpty() ? kTrailing.match(cells.name).captured(1) : QString();
    const bool isName = std::ranges::count(table.columns, word, &Column::name) > 0;
    return !word.isEmpty() && !isName && isUnit(word) ? word : cells.unit;
}

bool differInUnit(const Table& table, std::size_t value, std::size_t bound) {
    const Column& readings = table.columns[value];
    const QString unit = readings.time == TimeKind::None ? unitOf(table, value) : QStringLiteral("s");
    const QString other = unitOf(table, bound);
    // Cells that show percentages say for themselves what they are.
    return other != unit && !other.isEmpty() && (other == u"%" ? !unit.contains(u'%') : !unit.isEmpty()) &&
           table.columns[bound].percentages == Percentages::None;
}

std::optional<QString> conversionOfBound(const Table& table, std::size_t value, std::size_t bound) {
    static const std::map<QString, QString> kShares{{QStringLiteral("%"), QStringLiteral("*1%")},
                                                    {QStringLiteral("‰"), QStringLiteral("*0.1%")}};
    if (!differInUnit(table, value, bound)) {
        return QString();
    }
    const bool isTime = table.columns[value].time != TimeKind::None;
    const QString unit = unitOf(table, bound);
    return kShares.contains(unit) && !isTime && unitOf(table, value) != u"1"
               ? kShares.at(unit)
               : conversionOf(unit, isTime ? QStringLiteral("s") : unitOf(table, value));
}

std::optional<std::size_t> ColumnPool::ownerOf(std::size_t bound) const {
    const std::vector<Column>& columns = table_->columns;
    const QString& name = columns[bound].name;
    for (std::size_t other = 0; other < columns.size(); ++other) {
        const QString& quantity = columns[other].name;
        const auto relatesTo = [&name](const QString& word) {
            return !word.isEmpty() && relationOf(name, word).role != NameRole::Value;
        };
        if (other != bound &&
            (relatesTo(quantity) ||
             (relatesTo(stemOf(quantity)) && relationOf(quantity, stemOf(quantity)).role == NameRole::Value) ||
             (name.size() == 2 && relatesTo(quantity.left(1))))) {
            return other;
        }
    }
    return std::nullopt;
}

} // namespace hullfit
