// The options of `hullfit fit` that read the file, choose the columns and set up the fit.
#pragma once

#include "app/arguments.h"
#include "core/io/fit_settings.h"

namespace hullfit {

void addReadOptions(Arguments& arguments);
void addRoleOptions(Arguments& arguments);
void addFitOptions(Arguments& arguments);

ReadOptions readOptionsOf(const Arguments& arguments);

/// Both change only what the command line sets, and throw `InputError`.
Roles withRoleOptions(const Roles& roles, const Arguments& arguments);
FitSettings withFitOptions(FitSettings settings, const Arguments& arguments);

} // namespace hullfit
