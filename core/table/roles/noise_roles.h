// What the roles say of noise, and which bounds are left beside it. Everything here throws `InputError`.
#pragma once

#include "core/problem/problem.h"
#include "core/table/roles/roles.h"

namespace hullfit {

/// As the σ of y, unless a column has that name.
inline constexpr QStringView kScatter = u"scatter";
inline constexpr QStringView kPoisson = u"poisson";

struct NoiseOfY {
    Noise kind = Noise::Known;
    QString sigma; ///< Written like a bound: the σ, or what the scatter is in proportion to. It may be empty.

    /// A σ, `scatter`, `scatter*W`, `W*scatter`, `scatter/W` or `poisson`.
    static NoiseOfY parse(const Table& table, const QString& text);
};

inline bool isCounted(const Table& table, const Roles& roles) {
    return NoiseOfY::parse(table, roles.sigmaY).kind == Noise::Counts;
}

/// As it was given, in whatever role. Empty if there is none.
QString sigmaOfColumn(const Table& table, const Roles& roles, std::optional<std::size_t> column);

/// Turns an entry of `sigmas` that names x or y into the σ of that axis.
void placeSigmas(const Table& table, Roles& roles);

void checkNoiseRoles(const Table& table, const Roles& roles);

/// y is placed, and nothing says how wrong it may be.
bool lacksErrorsOfY(const Table& table, const Roles& roles);

/// Without the bounds that a given σ replaces, lest it count twice: those that are σs themselves, and those that
/// the cells of counts bring.
AxisRoles besideSigma(const Table& table, const Roles& roles, const AxisRoles& axis);

/// The same for y, which gets its implied bound where it has none.
AxisRoles limitsOfY(const Table& table, const Roles& roles);

/// The bound of y where it has none of its own: that of the highest confidence, or else zero.
QString impliedBound(const Roles& roles);

} // namespace hullfit
