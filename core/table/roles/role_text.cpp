// Roles in words.
#include "core/table/roles/roles.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct RoleText {
    Q_DECLARE_TR_FUNCTIONS(Roles)
};

} // namespace

QString describeRoles(const Table& table, const AxisRoles& roles, bool needsBound) {
    const auto shown = [&table](const QString& role) {
        const auto column = Decimal::parse(role.toStdString()) ? std::nullopt : table.findColumn(role);
        if (!column) {
            return role;
        }
        const QString& name = table.columns[*column].name;
        return name.isEmpty() ? RoleText::tr("column %1").arg(*column + 1) : inQuotes(name);
    };
    if (roles.column == kRowNumbers) {
        return RoleText::tr("the row's number");
    }
    if (roles.bound == kUnknownBound && !table.findColumn(roles.bound)) {
        return RoleText::tr("%1 (its bound is unknown)").arg(shown(roles.column));
    }
    if (table.isComputed(roles.column)) {
        return RoleText::tr("%1 (computed)").arg(shown(roles.column));
    }
    if (roles.hasEnds()) {
        return RoleText::tr("from %1 to %2")
            .arg(roles.min.isEmpty() ? QStringLiteral("-inf") : shown(roles.min),
                 roles.max.isEmpty() ? QStringLiteral("inf") : shown(roles.max));
    }
    if (!roles.minus.isEmpty() || !roles.plus.isEmpty()) {
        return QStringLiteral("%1 − %2 + %3")
            .arg(shown(roles.column), shown(roles.minus.isEmpty() ? roles.bound : roles.minus),
                 shown(roles.plus.isEmpty() ? roles.bound : roles.plus));
    }
    if (roles.bound.isEmpty() && table.hasOwnBounds(roles.column)) {
        return RoleText::tr("%1 (with the bounds in its cells)").arg(shown(roles.column));
    }
    return roles.bound.isEmpty() ? (needsBound ? RoleText::tr("%1 (no bound found)") : RoleText::tr("%1 (exact)"))
                                       .arg(shown(roles.column))
                                 : QStringLiteral("%1 ± %2").arg(shown(roles.column), shown(roles.bound));
}

} // namespace hullfit
