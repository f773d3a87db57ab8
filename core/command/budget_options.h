// Reads the options that say what is known of a budget's inputs.
#pragma once

#include "core/command/request.h"
#include "core/study/study.h"

namespace hullfit {

/// Changes only what the options set; the formula is set already. A name that is given no value and is a parameter
/// of `fitted`, which may be null, comes from the fit. Throws `InputError`.
void applyBudgetOptions(Study& study, const CommandRequest& request, const Model* fitted);

} // namespace hullfit
