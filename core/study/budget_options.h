// The options of an uncertainty budget, which say what is known of its inputs.
#pragma once

#include "core/study/tool_opening.h"

namespace hullfit {

struct BudgetOption {
    const char* name = "";
    QString valueName;
    QString help;
    bool isRepeatable = false;
    QString heading; ///< In the help, if it begins a group.
};

std::vector<BudgetOption> budgetOptions();

/// Whether a budget takes this option for the fit that its inputs come from.
bool isForFitOfBudget(const Option& option);

/// Changes only what the options set; the formula is set already. A name that is given no value and is a parameter
/// of `fitted`, which may be null, comes from the fit. Throws `InputError`.
void applyBudgetOptions(BudgetSettings& settings, const OptionValues& given, const Model* fitted,
                        const FileNoteListener& tell, const Tables& tables = {});

} // namespace hullfit
