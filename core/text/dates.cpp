#include "core/text/dates.h"

#include "core/interval/rational.h"

#include <QByteArrayView>
#include <QDate>

#include <algorithm>
#include <array>

namespace hullfit {
namespace {

constexpr std::int64_t kSecondsPerDay = 86'400;
constexpr std::int64_t kJulianDayOf1970 = 2'440'588;

class Cursor {
public:
    explicit Cursor(std::string_view text) : rest_(text) {}

    bool isAtEnd() const { return rest_.empty(); }
    /// Takes one of these characters, and returns it or zero.
    char take(std::string_view any) {
        const char found =
            !rest_.empty() && any.find(rest_.front()) != std::string_view::npos ? rest_.front() : '\0';
        rest_.remove_prefix(found != '\0' ? 1 : 0);
        return found;
    }
    void skip(std::string_view any) {
        run([any](char c) { return any.find(c) != std::string_view::npos; });
    }
    std::string_view digits() {
        return run([](char c) { return c >= '0' && c <= '9'; });
    }
    std::string_view letters() {
        return run([](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); });
    }
    bool takeWord(std::string_view word) {
        Cursor ahead = *this;
        ahead.skip(" ");
        const bool matches = QByteArrayView(ahead.letters()).compare(word, Qt::CaseInsensitive) == 0;
        *this = matches ? ahead : *this;
        return matches;
    }

private:
    template <typename Test>
    std::string_view run(Test test) {
        const std::string_view taken(rest_.begin(), std::ranges::find_if_not(rest_, test));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string_view rest_;
};

// −1 unless there are between `fewest` and `most` digits.
int numberOf(std::string_view digits, std::size_t fewest, std::size_t most) {
    return digits.size() < fewest || digits.size() > most
               ? -1
               : static_cast<int>(scanNumber(digits).value_or(TypedNumber()).digits);
}

int monthNamed(std::string_view word) {
    constexpr std::array<std::string_view, 12> kMonths{"january",   "february", "march",    "april",
                                                       "may",       "june",     "july",     "august",
                                                       "september", "october",  "november", "december"};
    const auto* found = std::ranges::find_if(kMonths, [word](std::string_view month) {
        return word.size() >= 3 &&
               QByteArrayView(month.substr(0, word.size())).compare(word, Qt::CaseInsensitive) == 0;
    });
    return found == kMonths.end() ? -1 : static_cast<int>(found - kMonths.begin()) + 1;
}

int yearOf(std::string_view digits) {
    constexpr int kFirstOfLastCentury = 69;
    const int shortYear = numberOf(digits, 2, 2);
    return shortYear < 0 ? numberOf(digits, 4, 4) : shortYear + (shortYear < kFirstOfLastCentury ? 2000 : 1900);
}

QDate dateOf(int year, int month, int day) {
    return year > 0 ? QDate(year, month, day) : QDate();
}

QDate takeDateWithMonthName(Cursor& cursor, std::string_view first) {
    const int month = monthNamed(cursor.letters());
    cursor.skip(" .-/");
    const std::string_view second = cursor.digits();
    if (!first.empty()) {
        return first.size() == 4 ? dateOf(yearOf(first), month, numberOf(second, 1, 2))
                                 : dateOf(yearOf(second), month, numberOf(first, 1, 2));
    }
    if (second.size() == 4 && cursor.isAtEnd()) {
        return dateOf(yearOf(second), month, 1);
    }
    cursor.skip(" ,-/");
    return dateOf(yearOf(cursor.digits()), month, numberOf(second, 1, 2));
}

QDate takeDate(Cursor& cursor, DateOrder order, Moment& moment) {
    const std::string_view first = cursor.digits();
    const char mark = first.empty() ? '\0' : cursor.take("-/. ");
    const std::string_view second = cursor.digits();
    if (second.empty()) {
        cursor.skip(" ");
        return takeDateWithMonthName(cursor, first);
    }
    if (mark == '-' && first.size() == 4 && first < "2200" && first >= "1700" && cursor.isAtEnd()) {
        return dateOf(yearOf(first), numberOf(second, 2, 2), 1);
    }
    if (mark == ' ' || cursor.take({&mark, 1}) == '\0') {
        return {};
    }
    const std::string_view third = cursor.digits();
    moment.hasShortYear = first.size() < 4 && third.size() == 2;
    if (first.size() == 4 || order == DateOrder::YearFirst) {
        return dateOf(yearOf(first), numberOf(second, 1, 2), numberOf(third, 1, 2));
    }
    const QDate dayFirst = dateOf(yearOf(third), numberOf(second, 1, 2), numberOf(first, 1, 2));
    const QDate monthFirst = dateOf(yearOf(third), numberOf(first, 1, 2), numberOf(second, 1, 2));
    if (!dayFirst.isValid() && !monthFirst.isValid() && order == DateOrder::Unknown) {
        moment.shownOrder = DateOrder::YearFirst;
        return dateOf(yearOf(first), numberOf(second, 2, 2), numberOf(third, 2, 2));
    }
    // With dashes and a short year, the year may as well come first.
    if (mark == '-' && third.size() == 2 && order == DateOrder::Unknown) {
        moment.isAmbiguous = true;
        return dayFirst.isValid() ? dayFirst : monthFirst;
    }
    if (dayFirst.isValid() != monthFirst.isValid()) {
        moment.shownOrder = dayFirst.isValid() ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    // Nobody who writes dots puts the month first.
    order = order == DateOrder::Unknown && mark == '.' ? DateOrder::DayFirst : order;
    if (order != DateOrder::Unknown) {
        return order == DateOrder::DayFirst ? dayFirst : monthFirst;
    }
    moment.isAmbiguous = dayFirst.isValid() && monthFirst.isValid() && dayFirst != monthFirst;
    return dayFirst.isValid() ? dayFirst : monthFirst;
}

// As `pm`, `p.m.` or `p`.
bool takeHalfOfDay(Cursor& cursor, const std::string& letter) {
    if (!cursor.takeWord(letter)) {
        return cursor.takeWord(letter + 'm');
    }
    if (cursor.take(".") != '\0' && cursor.takeWord("m")) {
        cursor.take(".");
    }
    return true;
}

// The hours east of Greenwich. Names with several meanings, such as CST and IST, are left out.
std::optional<int> takeNamedZone(Cursor& cursor) {
    static constexpr std::array<std::pair<std::string_view, int>, 17> kZones{{{"wet", 0},
                                                                              {"west", 1},
                                                                              {"cet", 1},
                                                                              {"cest", 2},
                                                                              {"mez", 1},
                                                                              {"mesz", 2},
                                                                              {"eet", 2},
                                                                              {"eest", 3},
                                                                              {"msk", 3},
                                                                              {"jst", 9},
                                                                              {"est", -5},
                                                                              {"edt", -4},
                                                                              {"cdt", -5},
                                                                              {"mst", -7},
                                                                              {"mdt", -6},
                                                                              {"pst", -8},
                                                                              {"pdt", -7}}};
    for (const auto& [name, hours] : kZones) {
        if (cursor.takeWord(name)) {
            return hours;
        }
    }
    return std::nullopt;
}

bool takeClock(Cursor& cursor, Moment& moment) {
    constexpr int kSixty = 60;
    int hours = numberOf(cursor.digits(), 1, moment.kind == TimeKind::Date ? 2 : 6);
    const int minutes = cursor.take(":") != '\0' ? numberOf(cursor.digits(), 2, 2) : -1;
    const bool hasSeconds = cursor.take(":") != '\0';
    const int seconds = hasSeconds ? numberOf(cursor.digits(), 2, 2) : 0;
    const std::string fraction(cursor.take(".,") != '\0' ? cursor.digits() : std::string_view());
    if (const bool isAfternoon = takeHalfOfDay(cursor, "p"); isAfternoon || takeHalfOfDay(cursor, "a")) {
        hours = hours < 1 || hours > 12 ? -1 : hours % 12 + (isAfternoon ? 12 : 0);
    }
    if (hours < 0 || minutes < 0 || minutes >= kSixty || seconds < 0 || seconds > kSixty ||
        (moment.kind == TimeKind::Date && (hours > 24 || (!hasSeconds && !fraction.empty())))) {
        return false;
    }
    // 12:34.5 is minutes and seconds, as on a stopwatch.
    const bool isStopwatch = !hasSeconds && !fraction.empty();
    const std::int64_t whole = (std::int64_t{hours} * kSixty + minutes) * (isStopwatch ? 1 : kSixty) + seconds;
    moment.seconds = moment.seconds + Decimal(whole) +
                     (fraction.empty() ? Decimal() : Decimal::parse("0." + fraction).value_or(Decimal()));
    moment.resolution = hasSeconds || isStopwatch ? 1 : kSixty;
    return true;
}

bool takeZone(Cursor& cursor, Moment& moment) {
    if (const std::optional<int> hours = takeNamedZone(cursor)) {
        moment.seconds = moment.seconds - Decimal(std::int64_t{3600} * *hours);
        return true;
    }
    cursor.takeWord("z") || cursor.takeWord("utc") || cursor.takeWord("gmt");
    cursor.skip(" ");
    const char sign = cursor.take("+-");
    if (sign == '\0') {
        return true;
    }
    const std::string_view digits = cursor.digits();
    const int hours = numberOf(digits.substr(0, 2), 2, 2);
    const std::string_view rest =
        cursor.take(":") != '\0' ? cursor.digits() : digits.substr(std::min<std::size_t>(2, digits.size()));
    const int minutes = rest.empty() ? 0 : numberOf(rest, 2, 2);
    moment.seconds = moment.seconds + Decimal(std::int64_t{sign == '+' ? -60 : 60} * (hours * 60 + minutes));
    return hours >= 0 && minutes >= 0;
}

QString twoDigits(std::int64_t value) {
    return QStringLiteral("%1").arg(value, 2, 10, QChar(u'0'));
}

// `Mon Jan 15 10:00:00 2024` with its year put before its time, and any date without its weekday.
std::string inUsualOrder(std::string_view text) {
    static constexpr std::array<std::string_view, 7> kDays{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
    Cursor cursor(text);
    if (const std::string_view word = cursor.letters(); std::ranges::count(kDays, word.substr(0, 3)) > 0) {
        text.remove_prefix(std::min(text.find_first_not_of(", ", word.size()), text.size()));
    }
    const std::size_t colon = text.find(':');
    const std::size_t clock = text.substr(0, colon).rfind(' ');
    const std::size_t year = text.rfind(' ');
    if (colon != std::string_view::npos && clock != std::string_view::npos && year > colon &&
        text.size() == year + 5 && text[year + 1] >= '1' && text[year + 1] <= '2') {
        return std::string(text.substr(0, clock))
            .append(text.substr(year))
            .append(text.substr(clock, year - clock));
    }
    return std::string(text);
}

} // namespace

std::optional<Moment> parseMoment(std::string_view text, DateOrder order) {
    constexpr std::size_t kLongestMoment = 80;
    const std::string ordered = inUsualOrder(text.size() <= kLongestMoment ? text : std::string_view());
    Moment moment;
    Cursor cursor(ordered);
    const bool isNegative = cursor.take("-") != '\0';
    if (Cursor ahead = cursor; !ahead.digits().empty() && ahead.take(":") != '\0') {
        moment.kind = TimeKind::Clock;
        const bool isClock = takeClock(cursor, moment) && cursor.isAtEnd();
        moment.seconds = isNegative ? -moment.seconds : moment.seconds;
        return isClock ? std::optional(moment) : std::nullopt;
    }
    if (isNegative) {
        return std::nullopt;
    }
    const QDate date = takeDate(cursor, order, moment);
    if (!date.isValid()) {
        return std::nullopt;
    }
    moment.seconds = Decimal((date.toJulianDay() - kJulianDayOf1970) * kSecondsPerDay);
    moment.resolution = kSecondsPerDay;
    cursor.skip(" ,T_");
    return cursor.isAtEnd() || (takeClock(cursor, moment) && takeZone(cursor, moment) && cursor.isAtEnd())
               ? std::optional(moment)
               : std::nullopt;
}

bool namesZone(std::string_view word) {
    Cursor cursor(word);
    return std::ranges::all_of(word, [](char c) { return c >= 'A' && c <= 'Z'; }) && takeNamedZone(cursor);
}

QString formatMoment(const Decimal& seconds, TimeKind kind) {
    constexpr double kYear1 = -6.2e10;
    constexpr double kYear9999 = 2.53e11;
    const double rough = seconds.approximate();
    if (kind == TimeKind::Clock && rough < 0 && rough > -kYear9999) {
        return u'-' + formatMoment(-seconds, kind);
    }
    if (kind == TimeKind::None || !(rough < kYear9999 && rough >= (kind == TimeKind::Date ? kYear1 : 0))) {
        return QString::fromStdString(seconds.toString());
    }
    const Decimal wholePart = Rational(seconds).floorAt(0);
    const std::string fraction = (Decimal(1) + (seconds - wholePart)).toString().substr(1);
    const std::int64_t whole = std::llround(wholePart.approximate());
    const std::int64_t ofDay =
        kind == TimeKind::Date ? (whole % kSecondsPerDay + kSecondsPerDay) % kSecondsPerDay : whole;
    QString clock = twoDigits(ofDay / 3600) + u':' + twoDigits(ofDay / 60 % 60) + u':' + twoDigits(ofDay % 60) +
                    QString::fromStdString(fraction);
    if (kind == TimeKind::Clock) {
        return clock;
    }
    const QString day =
        QDate::fromJulianDay((whole - ofDay) / kSecondsPerDay + kJulianDayOf1970).toString(Qt::ISODate);
    return ofDay == 0 && fraction.empty() ? day : day + u' ' + clock;
}

} // namespace hullfit
