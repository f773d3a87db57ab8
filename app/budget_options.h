// The options of `hullfit propagate` that say what is known of the inputs.
#pragma once

#include "app/arguments.h"
#include "core/problem/model.h"
#include "core/study/tool_settings.h"

namespace hullfit {

void addBudgetOptions(Arguments& arguments);

/// Changes only what the command line sets; the formula is set already. A name that is given no value and is a
/// parameter of `fitted`, which may be null, comes from the fit. Throws `InputError`.
void applyBudgetOptions(BudgetSettings& settings, const Arguments& arguments, const Model* fitted);

} // namespace hullfit
