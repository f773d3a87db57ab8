// One tool's part of the tools' settings.
#pragma once

#include "core/study/tool_settings.h"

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

Dependence dependenceOf(const BudgetSettings& budget, const QString& first, const QString& second);
void setDependence(BudgetSettings& budget, const QString& first, const QString& second, Dependence kind);
void setUsualDependence(BudgetSettings& budget, Dependence usual);

} // namespace hullfit
