// Which columns hold x, y and their bounds: as the user says, and from the header where they do not.
#pragma once

#include "core/problem/model.h"
#include "core/table/cells/table.h"

#include <QString>
#include <QStringList>

namespace hullfit {

/// In the words of the command line. An empty string is not given.
struct AxisRoles {
    QString column;
    QString bound; ///< The half-width on both sides.
    QString minus;
    QString plus;
    QString min; ///< The ends themselves, in place of all the above.
    QString max;

    bool hasEnds() const { return !min.isEmpty() || !max.isEmpty(); }
    bool hasBound() const { return hasEnds() || !bound.isEmpty() || !minus.isEmpty() || !plus.isEmpty(); }
    bool operator==(const AxisRoles&) const = default;
};

/// As the column of x, this stands for the row's number.
inline constexpr QStringView kRowNumbers = u"@0";

/// As the bound of y, this says that there is none yet, unless a column has that name.
inline constexpr QStringView kUnknownBound = u"unknown";

struct ComputedRole {
    QString name; ///< It may end in a unit.
    QString formula;

    bool operator==(const ComputedRole&) const = default;
};

/// A confidence, and the bound of y that is held with it.
using LevelRole = std::pair<Decimal, QString>;

struct Roles {
    AxisRoles x;
    AxisRoles y;
    std::vector<AxisRoles> others; ///< The model's variables after x.
    QString sigmaY;                ///< Its noise, as `NoiseOfY` reads it.
    QString sigmaX;                ///< The standard deviation of its noise, written like a bound.
    std::vector<AxisRoles> sigmas; ///< The same for other columns, each as its `bound`.
    std::vector<LevelRole> levels;
    /// The column of x or y may also be a formula, which needs no name.
    std::vector<ComputedRole> computed;
    /// The bounds of columns, for whatever role they take and for what is computed from them. The first counts.
    std::vector<AxisRoles> errors;
    std::vector<KnownConstant> constants; ///< The study's, if a computed column uses any.
    QString group;                        ///< The column whose text says which data set a row belongs to.

    const AxisRoles& variable(std::size_t index) const { return index == 0 ? x : others[index - 1]; }
    AxisRoles& variable(std::size_t index) { return index == 0 ? x : others[index - 1]; }
    /// With these, y needs no bound of its own.
    bool hasFurtherBounds() const { return !sigmaY.isEmpty() || !levels.empty(); }
    /// So that an entry of `errors` takes the place of the bound that it has in its role.
    void forgetBoundOf(const QString& column) {
        y = y.column == column ? AxisRoles{column} : y;
        for (std::size_t index = 0; index <= others.size(); ++index) {
            variable(index) = variable(index).column == column ? AxisRoles{column} : variable(index);
        }
    }
    bool operator==(const Roles&) const = default;
};

inline bool isBoundUnknown(const Table& table, const Roles& roles) {
    return roles.y.bound == kUnknownBound && !table.findColumn(roles.y.bound);
}

struct GuessedRoles {
    Roles roles;
    Notes notes; ///< What was assumed that the user should know.
};

/// Fills in what `given` leaves open, as far as the table shows it. It never makes up a bound. The columns that
/// the model names become `others`; those given there lend their bounds. Throws `InputError` for a bad model.
GuessedRoles guessRoles(const Table& table, const Roles& given = {}, const QString& model = QStringLiteral("line"));

/// Changes only `others`, to suit another model. A new variable's bound is looked for. Throws `InputError`.
Roles withVariablesOf(const QString& model, const Table& table, const Roles& roles);

/// What the user should know about these roles, whoever chose them.
Notes notesOnRoles(const Table& table, const Roles& roles);

/// For example `"Year" ± 0.5`.
QString describeRoles(const Table& table, const AxisRoles& roles, bool needsBound = false);
/// The same for one of these roles' columns, which is not called exact if it has noise.
QString describeBesideNoise(const Table& table, const Roles& roles, const AxisRoles& axis, bool needsBound = false);

} // namespace hullfit
