// Roles in words.
#include "core/table/roles/noise_roles.h"
#include "core/table/roles/roles.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct RoleText {
    Q_DECLARE_TR_FUNCTIONS(Roles)
};

QString shownRole(const Table& table, const QString& role) {
    const auto column = Decimal::parse(role.toStdString()) ? std::nullopt : table.findColumn(role);
    if (!column) {
        return role;
    }
    const QString& name = table.columns[*column].name;
    return name.isEmpty() ? RoleText::tr("column %1").arg(*column + 1) : inQuotes(name);
}

} // namespace

QString describeRoles(const Table& table, const AxisRoles& roles, bool needsBound) {
    const auto shown = [&table](const QString& role) { return shownRole(table, role); };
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

QString describeBesideNoise(const Table& table, const Roles& roles, const AxisRoles& axis, bool needsBound) {
    const QString sigma = sigmaOfColumn(table, roles, table.findColumn(axis.column));
    if (sigma.isEmpty() || axis.bound == kUnknownBound) {
        return describeRoles(table, axis, needsBound);
    }
    const AxisRoles limits = besideSigma(table, roles, axis);
    const bool hasLimits = limits.hasBound() ? limits.bound != u"0" : table.hasOwnBounds(axis.column);
    return RoleText::tr("%1 (noise: %2)")
        .arg(hasLimits ? describeRoles(table, limits) : shownRole(table, axis.column), shownRole(table, sigma));
}

} // namespace hullfit
