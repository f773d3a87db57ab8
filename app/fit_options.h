// The options of `hullfit fit` that read the file, choose the columns and set up the fit.
#pragma once

#include "app/arguments.h"
#include "ui/document/document_state.h"

namespace hullfit {

void addReadOptions(Arguments& arguments);
void addRoleOptions(Arguments& arguments);
void addFitOptions(Arguments& arguments);

ReadOptions readOptionsOf(const Arguments& arguments);

/// Both change only what the command line sets, and throw `InputError`. The model is left to `withModelOption`.
Roles withRoleOptions(Roles roles, const Arguments& arguments);
FitSettings withFitOptions(FitSettings settings, const Arguments& arguments);
/// A preset brings its bounds.
FitSettings withModelOption(FitSettings settings, const Arguments& arguments, const Table& table);

/// Throws `InputError` if an option names a parameter or a variable that the model lacks.
void checkNames(const Arguments& arguments, const DocumentState& state);
/// Their places in the model. Both throw `InputError`.
std::size_t requireParameter(const Model& model, const QString& name);
std::size_t requireVariable(const DocumentState& state, const QString& name);

} // namespace hullfit
