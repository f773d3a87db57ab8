#include "core/table/reading/date_order.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace hullfit {
namespace {

struct DateCourse {
    bool isValid = true;
    bool isSteady = true; ///< The days never turn back.
    double days = 0;      ///< From the earliest to the latest.
};

DateCourse courseOf(std::span<const std::string_view> dates, DateOrder order) {
    constexpr double kSecondsInDay = 86'400;
    std::vector<double> days;
    for (const std::string_view date : dates) {
        const std::optional<Moment> moment = parseMoment(date, order);
        if (!moment) {
            return {.isValid = false};
        }
        days.push_back(std::floor(moment->seconds.approximate() / kSecondsInDay));
    }
    return {.isSteady = std::ranges::is_sorted(days) || std::ranges::is_sorted(days, std::greater()),
            .days = std::ranges::max(days) - std::ranges::min(days)};
}

// The first of January or the last of December, year after year.
bool areTurnsOfYears(std::span<const std::string_view> dates, DateOrder order) {
    return std::ranges::all_of(dates, [order](std::string_view date) {
        const QString day =
            formatMoment(parseMoment(date, order).value_or(Moment()).seconds, TimeKind::Date).mid(4, 6);
        return day == u"-01-01" || day == u"-12-31";
    });
}

} // namespace

std::optional<DateOrder> orderOfShortDates(std::span<const std::string_view> dates, DateOrder usual) {
    const DateCourse yearFirst = courseOf(dates, DateOrder::YearFirst);
    const DateCourse yearLast = courseOf(dates, usual == DateOrder::Unknown ? DateOrder::DayFirst : usual);
    if (!yearFirst.isValid || (yearLast.isValid && yearFirst.days >= yearLast.days)) {
        return usual;
    }
    if (!yearLast.isValid || (yearFirst.isSteady && !yearLast.isSteady)) {
        return DateOrder::YearFirst;
    }
    const bool isUsual = (yearLast.isSteady && !yearFirst.isSteady) || areTurnsOfYears(dates, usual);
    return isUsual ? std::optional(usual) : std::nullopt;
}

} // namespace hullfit
