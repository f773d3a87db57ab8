// A result as a short plain text, for the terminal and the clipboard.
#pragma once

#include "core/fit/result.h"
#include "core/io/measurements.h"

namespace hullfit {

QString textSummary(const Table& table, const Roles& roles, const Measurements& measurements, const Result& result);

} // namespace hullfit
