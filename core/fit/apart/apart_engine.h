// Given the common parameters, data sets are independent. So this engine searches a few of them at a time, and its
// work grows with their number.
#pragma once

#include "core/fit/apart/confining.h"

namespace hullfit {

/// For a problem with data sets, but without shared errors, uncertain constants or a random error.
std::unique_ptr<Engine> makeApartEngine(const FitOptions& options, apart::PartEngines engines);

} // namespace hullfit
