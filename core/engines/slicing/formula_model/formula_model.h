// A formula of the parameters and the variables, as a search sees it.
#pragma once

#include "core/engines/slicing/search/row_model.h"

namespace hullfit::slicing {

/// The formula's symbols are the parameters and then the variables.
std::shared_ptr<const RowModel> makeFormulaModel(Formula formula, const ParameterMap& parameters);

} // namespace hullfit::slicing
