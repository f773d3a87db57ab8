// Readers and writers for the options that need their own. The readers throw `InputError`.
#pragma once

#include "core/study/knowledge.h"
#include "core/study/option_access.h"
#include "core/study/question_text.h"
#include "core/table/roles/computed_columns.h"

namespace hullfit::access {

QString trimmedValue(const QString& text);
QString checkedModel(const QString& text);
unsigned parseAtLeastOne(const QString& text);
QString countText(unsigned count);
QString shortestText(double value);

OptionAccess role(AxisRoles Roles::* axis, QString AxisRoles::* member);
/// The bound of x. Given as `NAME=BOUND`, it goes to `Roles::others`, the latest first.
OptionAccess boundOfVariable();
/// They are written in the model's order, and then those that it lacks.
OptionAccess boundsOfParameters();
OptionAccess coverageOfDeviations();

QString computedRoleText(const ComputedRole& role);
/// Empty for sides or ends, which can only have come from the header and will be found there again.
QString errorRoleText(const AxisRoles& role);

void addConstant(const QString& text, std::vector<KnownConstant>& constants);
void addRelation(const QString& text, std::vector<QString>& relations);
void addNames(const QString& text, std::vector<QString>& names);
void addCandidate(const QString& text, std::vector<QString>& models);
void addLevel(const QString& text, std::vector<LevelRole>& levels);
void addAdopted(const QString& text, std::map<QString, DecimalRange>& adopted);
QString adoptedText(const std::pair<QString, DecimalRange>& limit);
void addStart(const QString& text, std::map<QString, Decimal>& starts);
QString startText(const std::pair<QString, Decimal>& start);
void readIncluded(const QString& text, Setup& setup);
QStringList includedTexts(const Setup& setup);
void addRows(const QString& text, RowSet& rows);
void addHeldValue(const QString& text, std::map<std::string, Decimal>& held);
void addDerivationText(const QString& text, std::vector<Derivation>& derivations);

void readOutlierMode(const QString& text, Setup& setup);
QStringList outlierModeTexts(const Setup& setup);
void readPair(const QString& text, Setup& setup);
QStringList pairTexts(const Setup& setup);
void readAbscissa(const QString& text, Setup& setup);
QStringList abscissaTexts(const Setup& setup);
void readLogAxes(const QString& text, Setup& setup);

void addCondition(const QString& text, std::vector<QString>& conditions);
void checkCondition(const QString& text, const Study& study);
QString shownRangeOfX(const Study& study);
QString shownConfidence(const Study& study);

void checkVariable(const QString& text, const Study& study);
void checkParameter(const QString& text, const Study& study);
void checkOwnParameters(const QString& text, const Study& study);
void checkCandidate(const QString& text, const Study& study);
void checkConstant(const QString& text, const Study& study);
void checkRelation(const QString& text, const Study& study);
void checkRandomError(const QString& text, const Study& study);

} // namespace hullfit::access
