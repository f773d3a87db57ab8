// Which columns hold x, y and their bounds: as the user says, and from the header where they do not.
#pragma once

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

/// A confidence, and the bound of y that is held with it.
using LevelRole = std::pair<Decimal, QString>;

struct Roles {
    AxisRoles x;
    AxisRoles y;
    std::vector<AxisRoles> others; ///< The model's variables after x.
    QString sigmaY;                ///< The standard deviation of a random error, written like a bound.
    std::vector<LevelRole> levels;

    const AxisRoles& variable(std::size_t index) const { return index == 0 ? x : others[index - 1]; }
    AxisRoles& variable(std::size_t index) { return index == 0 ? x : others[index - 1]; }
    /// With these, y needs no bound of its own.
    bool hasFurtherBounds() const { return !sigmaY.isEmpty() || !levels.empty(); }
    bool operator==(const Roles&) const = default;
};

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

} // namespace hullfit
