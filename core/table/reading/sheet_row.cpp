#include "core/table/reading/sheet_row.h"

#include "core/interval/rational.h"
#include "core/table/cells/column.h"

#include <algorithm>

namespace hullfit {
namespace {

constexpr std::int64_t kSecondsOfDay = 86'400;
// Spreadsheets keep 15 digits of what is typed, and some write no more than that.
constexpr int kKeptDigits = 15;

Decimal secondsBefore1970(Epoch epoch) {
    return Decimal((epoch == Epoch::Of1900 ? 25'569 : 24'107) * kSecondsOfDay);
}

int leadingPlaceOf(double value) {
    return value == 0 ? 0 : static_cast<int>(std::floor(std::log10(std::abs(value))));
}

// The seconds with the fewest decimals that the stored days may stand for.
Decimal secondsOfDays(double days) {
    const Rational exact = Rational(days) * Rational(Decimal(kSecondsOfDay));
    const double doubt = 0.6 * powerOfTen(leadingPlaceOf(days) - kKeptDigits + 1) * kSecondsOfDay;
    for (int place = 0;; --place) {
        const Decimal seconds = (exact + Rational(Decimal(5, place - 1))).floorAt(place);
        if (std::abs((Rational(seconds) - exact).toDouble()) <= doubt || place < -kKeptDigits) {
            return seconds;
        }
    }
}

std::optional<int> lastPlaceShown(const Decimal& value, const NumberFormat& format) {
    constexpr int kGeneralDigits = 10;
    const int leading = leadingPlaceOf(value.approximate());
    if (format.lastPlace) {
        const int step = format.exponentStep;
        return *format.lastPlace + (format.isScientific ? leading - (leading % step + step) % step : 0);
    }
    // So many digits were computed and not typed. Without a format, a cell shows ten.
    if (leading - value.exponent() + 1 >= kKeptDigits && value.exponent() < 0) {
        return std::min(0,
                        Decimal::roundedAt(value.approximate(), leading - kGeneralDigits + 1).trimmed().exponent());
    }
    return std::nullopt;
}

} // namespace

SheetCell cellOfSeconds(const Decimal& seconds, bool isElapsed, Epoch epoch, std::string_view before) {
    constexpr std::int64_t kLongestClockDays = 366;
    if (isElapsed || seconds < Decimal(kLongestClockDays * kSecondsOfDay)) {
        return {formatMoment(seconds, TimeKind::Clock).toStdString(), {.isElapsed = isElapsed}};
    }
    // A date of which only the time is shown. Next to its own day, it is the time of that day.
    const QString stamp = formatMoment(seconds - secondsBefore1970(epoch), TimeKind::Date);
    const QString day = stamp.section(u' ', 0, 0);
    if (before.starts_with(day.toStdString())) {
        return {stamp == day ? "00:00:00" : stamp.section(u' ', 1).toStdString()};
    }
    return {stamp.toStdString()};
}

SheetCell cellOfNumber(double stored, const NumberFormat& code, Epoch epoch, std::string_view before) {
    using enum NumberFormat::Kind;
    const NumberFormat& format = code.of(stored);
    constexpr double kMostDays = 2.9e6;
    if (!std::isfinite(stored)) {
        return cellOfError({});
    }
    if (format.kind >= Date && std::abs(stored) < kMostDays) {
        const Decimal seconds = secondsOfDays(stored);
        return format.kind == Date
                   ? SheetCell{formatMoment(seconds - secondsBefore1970(epoch), TimeKind::Date).toStdString()}
                   : cellOfSeconds(seconds, format.kind == Elapsed, epoch, before);
    }
    const Decimal value = Decimal::shortest(stored);
    SheetCell cell{value.toString(), {.isPercent = format.kind == Percent}};
    // With an exponent, the point of 1.234 cannot be taken to mark thousands.
    cell.text += value.exponent() == -3 && std::abs(stored) >= 1 ? "e0" : "";
    cell.text += format.kind == PercentSign ? "%" : "";
    cell.text += format.unit.empty() ? "" : ' ' + format.unit;
    constexpr int kFarthestPlace = 400;
    if (const std::optional<int> place = lastPlaceShown(value, format);
        place && *place != std::min(value.exponent(), 0)) {
        cell.look.lastShownPlace = static_cast<std::int16_t>(std::clamp(*place, -kFarthestPlace, kFarthestPlace));
    }
    return cell;
}

SheetCell cellOfError(const QString& shown) {
    const std::string text = shown.toStdString();
    return {!text.empty() && marksMissingValue(text) ? text : "#N/A"};
}

QString asSuperscript(const QString& text) {
    QString raised;
    for (const QChar c : text.trimmed()) {
        const qsizetype at = QStringView(u"0123456789-−+").indexOf(c);
        if (at < 0) {
            return u'^' + text;
        }
        raised += QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺")[at];
    }
    return text.endsWith(u' ') ? raised + u' ' : raised;
}

void SheetRow::put(std::size_t column, SheetCell cell) {
    if (cell.text.empty()) {
        return;
    }
    texts_.resize(column);
    texts_.push_back(std::move(cell.text));
    if (cell.look != CellLook()) {
        looks_.resize(column);
        looks_.push_back(cell.look);
    }
}

Record SheetRow::toRecord(qint64 line, bool isHidden) const {
    Record record = Record::of(line, texts_);
    record.looks = looks_;
    record.isHidden = isHidden;
    return record;
}

} // namespace hullfit
