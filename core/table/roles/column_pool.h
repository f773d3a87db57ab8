// Which columns of a table are still free to be given a role.
#pragma once

#include "core/table/roles/roles.h"

#include <set>

namespace hullfit {

/// The σ and the bounds of the levels.
QStringList furtherBoundsOf(const Roles& roles);

/// The bound that takes a column as so many percent of the reading.
QString boundInPercent(std::size_t column);
/// The column that a bound is, plainly or as `boundInPercent`.
std::optional<std::size_t> columnOfBound(const Table& table, const QString& bound);

/// Also one that is a part of the name, as in `I/mA` and `error in g`.
QString unitOf(const Table& table, std::size_t column);
bool differInUnit(const Table& table, std::size_t value, std::size_t bound);
/// What to append to a column of bounds to have it in the unit of the values. Nothing if that is not known.
std::optional<QString> conversionOfBound(const Table& table, std::size_t value, std::size_t bound);

class ColumnPool {
public:
    /// Without the columns that these roles name.
    ColumnPool(const Table& table, const Roles& given);

    std::vector<std::size_t> freeNumericColumns() const;
    /// The free column that matches, if there is just one.
    std::optional<std::size_t> onlyColumn(const std::function<bool(std::size_t)>& matches) const;
    void take(QString& role, std::size_t column);
    /// As `UT` or `ET` beside `Temp`: in capitals, unlike other names, and so no `u` or `e` before a symbol.
    bool isAcronym(std::size_t column) const;
    /// The columns that these formulas use.
    std::set<std::size_t> inputsOf(const QStringList& bounds) const;
    /// The column that the name of this one makes it a bound of.
    std::optional<std::size_t> ownerOf(std::size_t bound) const;

    std::set<std::size_t> taken;
    std::set<std::size_t> reserved; ///< For roles that have no place in the layout of a table without a header.

private:
    void collectColumns(const AxisRoles& axis, std::set<std::size_t>& columns) const;

    const Table* table_;
    Row fullest_ = 0;
};

} // namespace hullfit
