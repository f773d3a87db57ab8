// Dates such as 23.05.29, whose year may come first or last.
#pragma once

#include "core/text/dates.h"

#include <span>

namespace hullfit {

/// The order for a column of dates with years of two digits: `usual`, or year first if only so they run steadily.
/// Nothing if the user must say.
std::optional<DateOrder> orderOfShortDates(std::span<const std::string_view> dates, DateOrder usual);

} // namespace hullfit
