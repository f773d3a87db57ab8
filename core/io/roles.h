// Which columns hold x, y and their bounds: as the user says, and from the header where they do not.
#pragma once

#include "core/io/table.h"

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

struct Roles {
    AxisRoles x;
    AxisRoles y;

    bool operator==(const Roles&) const = default;
};

struct GuessedRoles {
    Roles roles;
    QStringList notes; ///< What was assumed that the user should know.
};

/// Fills in what `given` leaves open, as far as the table shows it. It never makes up a bound.
GuessedRoles guessRoles(const Table& table, const Roles& given = {});

/// What the user should know about these roles, whoever chose them.
QStringList notesOnRoles(const Table& table, const Roles& roles);

/// Leaves out the notes that ask for a coverage factor, if there is one.
QStringList openNotes(QStringList notes, bool hasCoverage);

/// For example `"Year" ± 0.5`.
QString describeRoles(const Table& table, const AxisRoles& roles, bool needsBound = false);

} // namespace hullfit
