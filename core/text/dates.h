// Dates and times as exact seconds: a date since 1970-01-01 UTC, and a clock time since midnight.
//
// A date without a zone is taken as UTC, so that neither the system's zone nor summer time changes a result.
#pragma once

#include "core/interval/decimal.h"

#include <QString>

#include <optional>
#include <string_view>

namespace hullfit {

enum class TimeKind : std::uint8_t { None, Clock, Date };

/// Of dates that do not begin with a year of four digits.
enum class DateOrder : std::uint8_t { Unknown, DayFirst, MonthFirst, YearFirst };

struct Moment {
    Decimal seconds;
    TimeKind kind = TimeKind::Date;
    int resolution = 1; ///< The last unit typed, in seconds: a day, a minute, or a second (or less).
    /// The order that the text itself shows, as 25/03/2024 does.
    DateOrder shownOrder = DateOrder::Unknown;
    /// Like 01/02/2024 while the order is unknown. `seconds` is then meaningless.
    bool isAmbiguous = false;
    bool hasShortYear = false;
};

std::optional<Moment> parseMoment(std::string_view text, DateOrder order = DateOrder::Unknown);

/// ISO 8601 with a space, leaving out a time of zero; or the plain number, for `TimeKind::None`.
QString formatMoment(const Decimal& seconds, TimeKind kind);

/// As `CEST` does.
bool namesZone(std::string_view word);

} // namespace hullfit
