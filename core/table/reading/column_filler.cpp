#include "core/table/reading/column_filler.h"

#include "core/table/reading/date_order.h"
#include "core/text/input_error.h"
#include "core/text/units.h"

#include <QDate>
#include <QRegularExpression>

#include <algorithm>

namespace hullfit {
namespace {

// A label such as that of the well 1B2. Only among those is 1E2 one too, and no hundred.
bool isCode(std::string_view text, bool mayHaveE = false) {
    const std::size_t letter = text.find_first_not_of("0123456789");
    return letter > 0 && letter < text.size() - 1 && text.size() > 2 && text[letter] >= 'A' &&
           text[letter] <= 'P' && (mayHaveE || text[letter] != 'E') &&
           text.find_first_not_of("0123456789", letter + 1) == std::string_view::npos;
}

constexpr std::int64_t kDay = 86'400;

// Clock times that only ever fall by most of a day have passed midnight. Returns whether they did.
bool unwrapMidnights(Column& column) {
    Column unwrapped = column.withoutCells();
    std::int64_t days = 0;
    double previous = 0;
    for (Row row = 0; row < column.size(); ++row) {
        if (column.kind(row) != CellKind::Number) {
            unwrapped.append(column.text(row));
            continue;
        }
        const double seconds = column.number(row).approximate();
        if (seconds >= kDay || seconds < 0 || (seconds < previous && previous - seconds < kDay / 2.0)) {
            return false;
        }
        days += std::exchange(previous, seconds) > seconds ? 1 : 0;
        unwrapped.append((column.number(row) + Decimal(days * kDay)).toString());
    }
    if (days > 0) {
        column = std::move(unwrapped);
    }
    return days > 0;
}

std::optional<Row> firstStepBack(const Column& column) {
    double previous = -kInfinity;
    for (Row row = 0; row < column.size(); ++row) {
        if (column.kind(row) == CellKind::Number &&
            std::exchange(previous, column.number(row).approximate()) > column.number(row).approximate()) {
            return row;
        }
    }
    return std::nullopt;
}

// As in `Date (dd/mm/yyyy)`.
DateOrder orderStatedIn(const std::string& heading) {
    static const QRegularExpression kPattern(
        QStringLiteral(R"(\b(?:(dd?[-./]mm?)|(mm?[-./]dd?))[-./]yy|\b(yy)(?:yy)?[-./]mm?[-./]d)"),
        QRegularExpression::CaseInsensitiveOption);
    constexpr std::array kOrders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};
    const QRegularExpressionMatch match = kPattern.match(QString::fromStdString(heading));
    return match.hasMatch() ? kOrders[static_cast<std::size_t>(match.lastCapturedIndex() - 1)] : DateOrder::Unknown;
}

// The first rows pass the test, and are enough to mean something.
bool beginsWith(const Column& column, const std::function<bool(const Decimal&)>& test) {
    constexpr Row kSample = 50;
    for (Row row = 0; row < std::min(column.size(), kSample); ++row) {
        if (column.kind(row) != CellKind::Number || !test(column.number(row))) {
            return false;
        }
    }
    return column.size() > 2;
}

bool isPackedDate(const Decimal& number) {
    const double rough = number.approximate();
    return rough > 19e6 && rough < 21e6 &&
           QDate::fromString(QString::fromStdString(number.toString()), u"yyyyMMdd").isValid();
}

bool isWholeMinutes(const Decimal& seconds) {
    return std::fmod(seconds.approximate(), 60) == 0;
}

// The evidence that plain numbers gave without passing through `respell`.
MarkEvidence pointEvidenceOf(const Column& column) {
    MarkEvidence evidence;
    for (Row row = 0; row < column.size(); ++row) {
        const TypedNumber number = column.compactNumber(row).value_or(TypedNumber());
        evidence.unclearPoint |= number.exponent == -3 && number.digits >= 1000 && number.digits < 1'000'000;
    }
    return evidence;
}

} // namespace

ColumnFiller::ColumnFiller(const ReadOptions& options, char separator, const std::vector<std::string>& headings,
                           const Dresses& dresses, const std::vector<const Record*>& sample)
    : givenMark_(options.decimalMark()), givenOrder_(options.orderOfDates()), separator_(separator) {
    for (const Record* record : sample) {
        conventions_.resize(std::max(conventions_.size(), record->fields.size()));
    }
    for (std::size_t i = 0; i < conventions_.size(); ++i) {
        conventions_[i].dress = i < dresses.size() ? dresses[i] : std::nullopt;
        sampleColumn(i, sample, i < headings.size() ? orderStatedIn(headings[i]) : DateOrder::Unknown);
        table_.add(conventions_[i].sampled);
    }
    for (std::size_t i = 0; i < conventions_.size(); ++i) {
        Conventions& column = conventions_[i];
        const QString heading = i < headings.size() ? QString::fromStdString(headings[i]).toLower() : QString();
        column.isStopwatch |= heading.contains(u"m:s") || heading.contains(u"min:s");
        column.isStopwatch &= !heading.contains(u"h:m");
        column.isElapsed =
            heading.contains(u"elapsed") || heading.contains(u"duration") || heading.contains(u"dauer");
        column.style = styleFor(column.sampled);
        column.isFollowedByTime &= i + 1 < conventions_.size() && conventions_[i + 1].time == TimeKind::Clock;
        isUndecided_ |= (column.sampled.unclearComma && column.style.comma == MarkMeaning::Unknown) ||
                        (column.sampled.unclearPoint && column.style.point == MarkMeaning::Unknown);
        takesPlainNumbers_ &= column.style.point == MarkMeaning::Decimal && column.time == TimeKind::None &&
                              !column.dress && !column.holdsCodes;
    }
}

void ColumnFiller::sampleColumn(std::size_t index, const std::vector<const Record*>& sample, DateOrder stated) {
    const DateOrder known = givenOrder_ == DateOrder::Unknown ? stated : givenOrder_;
    Conventions& column = conventions_[index];
    std::array<std::size_t, 3> kinds{};
    std::array<bool, 4> orders{};
    bool isAmbiguous = false;
    bool hasClock = false;
    std::vector<std::string_view> shortDates;
    column.holdsCodes = std::ranges::any_of(sample, [index](const Record* record) {
        return index < record->fields.size() && isCode(record->fields[index]);
    });
    for (const Record* record : sample) {
        std::string_view text = index < record->fields.size() ? record->fields[index] : std::string_view();
        text = column.dress ? column.dress->undress(text).value_or(DressedCell{.value = text}).value : text;
        if (text.empty()) {
            continue;
        }
        if (respell(text, {.comma = MarkMeaning::Decimal}, column.sampled)) {
            ++kinds[static_cast<std::size_t>(TimeKind::None)];
        } else if (const std::optional<Moment> moment = parseMoment(text, known)) {
            ++kinds[static_cast<std::size_t>(moment->kind)];
            orders[static_cast<std::size_t>(moment->shownOrder)] = true;
            isAmbiguous |= moment->isAmbiguous;
            hasClock |= moment->resolution < kDay;
            if (moment->hasShortYear) {
                shortDates.push_back(text);
            }
            const bool hasTwoParts = moment->kind == TimeKind::Clock && moment->resolution > 1;
            column.hasTwoPartTimes |= hasTwoParts && text.find_first_of("mM") == std::string_view::npos;
            column.isStopwatch |= hasTwoParts && moment->seconds > Decimal(kDay + kDay / 24);
        }
    }
    column.time = static_cast<TimeKind>(std::ranges::max_element(kinds) - kinds.begin());
    column.isFollowedByTime = column.time == TimeKind::Date && !hasClock;
    const bool dayFirst = orders[static_cast<std::size_t>(DateOrder::DayFirst)];
    column.order = known;
    if (known == DateOrder::Unknown && dayFirst != orders[static_cast<std::size_t>(DateOrder::MonthFirst)]) {
        column.order = dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    column.hasShortYears = !shortDates.empty();
    if (column.hasShortYears && known == DateOrder::Unknown) {
        const std::optional<DateOrder> order = orderOfShortDates(shortDates, column.order);
        column.order = order.value_or(DateOrder::Unknown);
        column.isOrderOpen = !order;
    }
    isUndecided_ |= column.isOrderOpen || (isAmbiguous && column.order == DateOrder::Unknown);
}

// A column's own numbers speak first, and then the table's.
NumberStyle ColumnFiller::styleFor(const MarkEvidence& own) const {
    using enum MarkMeaning;
    if (givenMark_) {
        return {*givenMark_ == '.' ? Decimal : Grouping, *givenMark_ == ',' ? Decimal : Grouping, true};
    }
    const MarkEvidence& evidence = own.decimalPoint || own.decimalComma ? own : table_;
    if (evidence.decimalPoint == evidence.decimalComma) {
        const bool isMixed = evidence.decimalPoint;
        // Where semicolons or tabs part whole numbers, a point may be the thousands mark of a decimal-comma
        // country.
        const bool mayGroup =
            !isMixed && own.bareHundreds && own.unclearPoint && (separator_ == ';' || separator_ == '\t');
        return {(isMixed && &evidence != &own) || mayGroup ? Unknown : Decimal,
                isMixed && &evidence == &own ? Decimal : Unknown};
    }
    return evidence.decimalPoint ? NumberStyle{Decimal, Grouping} : NumberStyle{Grouping, Decimal};
}

std::optional<char> ColumnFiller::plainMark(std::size_t columns) const {
    if (columns > conventions_.size()) {
        return std::nullopt;
    }
    if (takesPlainNumbers_) {
        return '.';
    }
    const auto takesCommas = [](const Conventions& column) {
        return column.style.comma == MarkMeaning::Decimal && column.style.point != MarkMeaning::Decimal &&
               column.time == TimeKind::None && !column.dress && !column.holdsCodes;
    };
    return separator_ != ',' && std::ranges::all_of(conventions_, takesCommas) ? std::optional(',') : std::nullopt;
}

bool ColumnFiller::hasPointsOrTimes() const {
    return table_.decimalPoint || table_.unclearPoint ||
           std::ranges::any_of(conventions_,
                               [](const Conventions& column) { return column.time != TimeKind::None; });
}

char ColumnFiller::decimalMark() const {
    const bool hasComma =
        std::ranges::any_of(conventions_, [](const Conventions& column) { return column.seen.decimalComma; });
    return givenMark_.value_or(hasComma && !table_.decimalPoint ? ',' : '.');
}

void ColumnFiller::appendMoment(std::span<const std::string_view> fields, std::size_t index, Column& column) const {
    const Conventions& conventions = conventions_[index];
    const DressedCell whole{.value = fields[index]};
    std::string text((conventions.dress ? conventions.dress->undress(whole.value).value_or(whole) : whole).value);
    if (conventions.isFollowedByTime && !marksMissingValue(text)) {
        const std::string_view clock = index + 1 < fields.size() ? fields[index + 1] : std::string_view();
        text = marksMissingValue(clock) ? std::string() : text.append(" ").append(clock);
    }
    // AM or PM, and then a zone, may have been split off into fields of their own.
    std::size_t next = index + (conventions.isFollowedByTime ? 2 : 1);
    const QByteArrayView half = next < fields.size() ? QByteArrayView(fields[next]) : QByteArrayView();
    if (!text.empty() &&
        (half.compare("am", Qt::CaseInsensitive) == 0 || half.compare("pm", Qt::CaseInsensitive) == 0)) {
        text.append(" ").append(fields[next++]);
    }
    if (next < fields.size() && namesZone(fields[next]) &&
        parseMoment(text + ' ' + std::string(fields[next]), conventions.order)) {
        text.append(" ").append(fields[next]);
    }
    std::optional<Moment> moment = parseMoment(text, conventions.order);
    if (moment && conventions.isStopwatch && moment->kind == TimeKind::Clock && moment->resolution > 1) {
        moment->seconds =
            Decimal(std::llround(moment->seconds.approximate()) / std::exchange(moment->resolution, 1));
    }
    column.time = conventions.time;
    if (moment && !moment->isAmbiguous && !conventions.isOrderOpen && moment->kind == conventions.time) {
        column.timeResolution = std::max(column.timeResolution, moment->resolution);
        column.append(moment->seconds.toString());
    } else {
        // A bare number among dates is not so many seconds.
        marksMissingValue(text) ? column.append(text) : column.appendAsText(text);
    }
}

// A cell in another unit than its column's is converted if only the prefix differs, and is otherwise text. So is a
// bare number, unless it is zero or the header gives its unit: among 900m and 950m, 1.1 may well be the largest.
void ColumnFiller::appendDressed(std::string_view text, const Dress& dress, Conventions& conventions,
                                 Column& column) {
    const DressedCell cell = dress.undress(text).value_or(DressedCell{.value = text});
    if (marksMissingValue(cell.value)) {
        column.append(cell.value);
        return;
    }
    const QString usual = QString::fromStdString(dress.unit);
    const bool isUnitHeaded = !column.unit.isEmpty() && decadesBetween(usual, column.unit);
    const QString& unit = isUnitHeaded ? column.unit : usual;
    const std::optional<std::string> value = respell(cell.value, conventions.style, conventions.seen);
    const std::optional<Decimal> number = value ? Decimal::parse(*value) : std::nullopt;
    std::optional<int> decades = 0;
    if (cell.unit.empty()) {
        decades = isUnitHeaded || usual.isEmpty() || (number && number->isZero()) ? decades : std::nullopt;
    } else if (const QString own = QString::fromUtf8(cell.unit); own != unit) {
        decades = decadesBetween(own, unit);
    }
    conventions.lastShift = decades.value_or(0);
    if (value && decades == 0) {
        column.append(*value);
    } else if (number && decades) {
        column.append((*number * Decimal(1, *decades)).toTypedString());
        conventions.hasConvertedUnits = true;
    } else {
        column.appendAsText(text);
    }
}

void ColumnFiller::addLooks(const Record& record, Row row, std::vector<Column>& columns) {
    for (std::size_t i = 0; i < std::min({record.looks.size(), columns.size(), conventions_.size()}); ++i) {
        const CellLook& look = record.looks[i];
        conventions_[i].isElapsed |= look.isElapsed;
        conventions_[i].percentages += look.isPercent ? 1 : 0;
        if (look.lastShownPlace) {
            columns[i].setLastShownPlace(
                row, static_cast<std::int16_t>(*look.lastShownPlace + conventions_[i].lastShift));
        }
    }
}

void ColumnFiller::noteDress(std::size_t index, std::vector<Column>& columns, Notes& notes) const {
    const Conventions& conventions = conventions_[index];
    Column& column = columns[index];
    if (const std::optional<Dress>& dress = conventions.dress) {
        const QString unit = QString::fromStdString(dress->unit);
        column.name = column.name.isEmpty() ? QString::fromStdString(dress->label) : column.name;
        column.unit = unit.isEmpty() || decadesBetween(unit, column.unit) ? column.unit : unit;
        column.percentages = unit == u"%" ? Percentages::AsShown : Percentages::None;
        column.wasDressed = true;
    }
    const QString name = nameForNotes(columns, index);
    if (conventions.hasConvertedUnits) {
        notes.add([&] { return noteOnConversion(name, column.unit); });
    }
    if (conventions.percentages > 0 && conventions.percentages == column.countValues()) {
        column.percentages = Percentages::AsFractions;
        // The fractions are in no unit, whatever the heading says of how they are shown.
        column.unit = column.unit == u"%" ? QString() : column.unit;
    } else if (conventions.percentages > 0) {
        notes.add([&] {
            return tr("Only some cells of column %1 are shown as percentages. They are read as plain numbers: 2% "
                      "is 0.02.")
                .arg(name);
        });
    }
}

QString ColumnFiller::noteOnConversion(const QString& column, const QString& unit) {
    return tr("The unit in column %1 changes from row to row. All its numbers are converted to %2.")
        .arg(column, unit);
}

void ColumnFiller::append(std::span<const std::string_view> fields, std::size_t index, Column& column) {
    if (index >= conventions_.size()) {
        conventions_.resize(index + 1, {.style = styleFor({}), .sampled = {}, .seen = {}});
    }
    Conventions& conventions = conventions_[index];
    const std::string_view text = fields[index];
    if (isCode(text) || (conventions.holdsCodes && isCode(text, true))) {
        column.appendAsText(text);
    } else if (conventions.time != TimeKind::None) {
        appendMoment(fields, index, column);
    } else if (conventions.dress) {
        appendDressed(text, *conventions.dress, conventions, column);
    } else if (conventions.style.point == MarkMeaning::Decimal && scanNumber(text)) {
        column.append(text);
    } else if (const std::optional<std::string> value = respell(text, conventions.style, conventions.seen)) {
        column.append(*value);
    } else {
        marksMissingValue(text) ? column.append(text) : column.appendAsText(text);
    }
}

void ColumnFiller::finish(std::vector<Column>& columns, const QString& source, Notes& notes) const {
    for (std::size_t i = 0; i < std::min(columns.size(), conventions_.size()); ++i) {
        const NumberStyle& style = conventions_[i].style;
        const MarkEvidence& sampled = conventions_[i].sampled;
        const MarkEvidence& seen = conventions_[i].seen;
        noteDress(i, columns, notes);
        const QString name = nameForNotes(columns, i);
        const bool isSurprised = (seen.unclearPoint && style.point == MarkMeaning::Grouping && seen.decimalPoint) ||
                                 (seen.unclearComma && style.comma == MarkMeaning::Grouping && seen.decimalComma) ||
                                 (seen.decimalComma && !sampled.decimalComma && !sampled.decimalPoint &&
                                  style.point == MarkMeaning::Decimal && pointEvidenceOf(columns[i]).unclearPoint);
        if (isSurprised && !style.isStrict) {
            throw InputError(tr("%1, column %2: numbers like 1.234 or 1,234 stand among others that use both marks "
                                "for decimals. Give --decimal point or --decimal comma.")
                                 .arg(source, name));
        }
        const bool hasOwnEvidence =
            style.isStrict ||
            (separator_ != '\0' && (seen.decimalPoint || seen.decimalComma || sampled.decimalPoint));
        if ((seen.unclearPoint && style.point == MarkMeaning::Unknown) ||
            (seen.unclearComma && style.comma == MarkMeaning::Unknown)) {
            notes.add([&] {
                return tr("In column %1 it is unclear whether a number like 1,234 has decimals or thousands. Give "
                          "--decimal comma or --decimal point.")
                    .arg(name);
            });
        } else if (!hasOwnEvidence && (style.point == MarkMeaning::Grouping
                                           ? seen.unclearPoint
                                           : seen.unclearComma && style.comma == MarkMeaning::Grouping)) {
            notes.add([&] {
                return tr("In column %1, %2 is read as 1234, since the other columns use the other mark for "
                          "decimals. See --decimal.")
                    .arg(name,
                         style.point == MarkMeaning::Grouping ? QStringLiteral("1.234") : QStringLiteral("1,234"));
            });
        }
        if (seen.conciseUncertainty) {
            columns[i].holdsDeviations = true;
        }
        if (columns[i].isUncalculated()) {
            notes.add([&] {
                return tr("Column %1 has formulas that have never been calculated. Open the workbook in a "
                          "spreadsheet "
                          "program, let it recalculate, and save it.")
                    .arg(name);
            });
        }
        noteTimes(i, columns, notes);
    }
}

void ColumnFiller::noteTimes(std::size_t index, std::vector<Column>& columns, Notes& notes) const {
    static const QRegularExpression kNamesTime(QStringLiteral("^$|time|zeit|hor|heure|ora|время|clock|utc|^t$|h:m"),
                                               QRegularExpression::CaseInsensitiveOption |
                                                   QRegularExpression::UseUnicodePropertiesOption);
    const Conventions& conventions = conventions_[index];
    Column& column = columns[index];
    const QString name = nameForNotes(columns, index);
    if (conventions.time == TimeKind::Date && conventions.hasShortYears && givenOrder_ == DateOrder::Unknown &&
        column.kind(0) == CellKind::Number) {
        notes.add([&] {
            return tr("The dates in column %1 have years of two digits. The first is read as %2; if that is wrong, "
                      "give --date-order.")
                .arg(name, column.displayText(0));
        });
    }
    if (conventions.time == TimeKind::None && beginsWith(column, isPackedDate)) {
        notes.add([&] {
            return tr("The numbers in column %1 look like dates, but are read as plain numbers. To count the days, "
                      "write them as 2024-03-01.")
                .arg(name);
        });
    }
    if (conventions.time != TimeKind::Clock) {
        return;
    }
    // A spreadsheet takes a typed 1:30 for an hour and a half.
    if (conventions.isStopwatch && !conventions.hasTwoPartTimes && beginsWith(column, isWholeMinutes)) {
        notes.add([&] {
            return tr("The heading of column %1 says minutes and seconds, but its cells hold hours and minutes, "
                      "and "
                      "are read so.")
                .arg(name);
        });
    }
    if (index > 0 && conventions_[index - 1].isFollowedByTime) {
        if (!column.heading.contains(kNamesTime)) {
            notes.add([&] { return tr("The times in column %1 are added to the dates before them.").arg(name); });
        }
        return;
    }
    if (conventions.hasTwoPartTimes && !column.heading.contains(u':')) {
        notes.add([&] {
            return (conventions.isStopwatch ? tr("The times in column %1 are read as minutes:seconds. If they are "
                                                 "hours, put (h:mm) in the heading.")
                                            : tr("The times in column %1 are read as hours:minutes. If they are "
                                                 "minutes, put (mm:ss) in the heading."))
                .arg(name);
        });
    }
    if (conventions.isElapsed) {
        return;
    }
    if (unwrapMidnights(column)) {
        notes.add(
            [&] { return tr("The times in column %1 pass midnight, and are counted on beyond 24:00.").arg(name); });
    } else if (const std::optional<Row> row = firstStepBack(column)) {
        notes.add([&] {
            return tr("The times in column %1 run backwards at row %2. If the clock came round, add the date or "
                      "the "
                      "hour.")
                .arg(name, QString::number(*row + 1));
        });
    }
}

} // namespace hullfit
