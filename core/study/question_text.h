// The questions that follow a fit, as they are typed on the command line, in the window and in projects. Every
// reader throws `InputError`, and reads what its writer gives.
#pragma once

#include "core/problem/problem.h"
#include "core/table/roles/roles.h"

namespace hullfit {

/// Such as 0.95 or 95%.
Decimal parseShare(const QString& text);

/// `NAME=FORMULA`. A formula alone is its own name.
Derivation parseDerivation(const QString& text);
QString derivationToString(const Derivation& derivation);
/// Throws if the name is taken by another formula.
void addDerivation(const Derivation& derivation, std::vector<Derivation>& derivations);
/// The first name in it that is neither a parameter of the model nor a constant.
std::optional<std::string> unknownNameIn(const Derivation& derivation, const Model& model);

/// `P=BOUND`, where P is like 0.95 or 95%.
LevelRole parseLevel(const QString& text);
QString levelToString(const LevelRole& level);
/// Throws if two have the same confidence.
void checkLevels(const std::vector<LevelRole>& levels);

/// `NAME=V`: the value of a variable after x at which to predict and invert.
std::pair<std::string, Decimal> parseHeldValue(const QString& text);
QString heldValueToString(const std::pair<std::string, Decimal>& held);

/// Strictly between 0 and 1; like 0.95 or 95%.
double parseConfidence(const QString& text);
/// Such as `95%`.
QString confidenceToPercent(const Decimal& confidence);

/// For a field that holds several: the parts between semicolons or line ends, outside parentheses.
QStringList splitList(const QString& text);

/// The NAME of `NAME=VALUE`. A column's name may itself hold the sign.
inline QString assignedName(const QString& text) {
    return text.section(u'=', 0, -2).trimmed();
}

} // namespace hullfit
