// What users know of their errors and parameters beside a bound for each row, from their words to the problem.
// The readers throw `InputError`.
#pragma once

#include "core/study/fit_settings.h"

namespace hullfit {

/// Like `0.005+0.5%`: an offset and a gain.
SharedError parseSharedError(const QString& text);
QString sharedErrorToString(const SharedError& error);

/// `NAME=RANGE`.
KnownConstant parseKnownConstant(const QString& text);
QString knownConstantToString(const KnownConstant& constant);

/// What must be at most zero, for `FORMULA <= FORMULA`, `>=`, or a chain of those.
std::vector<Formula> parseRelations(const QString& text);
/// The same over the model's known symbols. One that differs by data set is there for each.
std::vector<Formula> relationsOver(const Model& model, const QString& text);

/// What a table says of itself: the rows that start out excluded, and the factors and shared errors of an export.
FitSettings withSettingsOf(const Table& table, FitSettings settings);

/// Refuses a shared error of a column that another is computed from.
void checkKnowledge(const Measurements& measurements, const FitSettings& settings);

} // namespace hullfit
