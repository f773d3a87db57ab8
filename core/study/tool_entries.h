// One tool's part of the tools' settings.
#pragma once

#include "core/study/study.h"

namespace hullfit {

bool haveSameEntries(Tool tool, const ToolSettings& left, const ToolSettings& right);
void copyEntries(Tool tool, const ToolSettings& from, ToolSettings& to);

/// Nothing if the formula has a mistake.
std::optional<QStringList> namesOfInputs(const BudgetSettings& budget);
/// Gives each name of the formula an entry, which is from the fit if it is among `parameters`. Entries that were
/// never filled in go with their names.
void setBudgetFormula(BudgetSettings& budget, const QString& formula, const QStringList& parameters);
/// Adds the entry if there is none.
InputText& inputCalled(BudgetSettings& budget, const QString& name);

/// The range of the fit's constant of this name, as an input takes it; empty if there is none.
QString rangeOfConstant(const Study& study, const QString& name);
/// The budget's entries, in which an input that was given no range has that of the constant of its name.
BudgetSettings budgetWithConstants(const Study& study);

Dependence dependenceOf(const BudgetSettings& budget, const QString& first, const QString& second);
void setDependence(BudgetSettings& budget, const QString& first, const QString& second, Dependence kind);
void setUsualDependence(BudgetSettings& budget, Dependence usual);

} // namespace hullfit
