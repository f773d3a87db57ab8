#include "core/table/cells/read_options.h"

#include "core/text/input_error.h"

#include <QStringDecoder>

namespace hullfit {
namespace {

constexpr std::array<std::pair<const char*, char>, 9> kSeparatorNames{{{"comma", ','},
                                                                       {"semicolon", ';'},
                                                                       {"tab", '\t'},
                                                                       {"space", ' '},
                                                                       {"pipe", '|'},
                                                                       {"ampersand", '&'},
                                                                       {"spaces", ' '},
                                                                       {"whitespace", ' '},
                                                                       {"\\t", '\t'}}};

} // namespace

QString nameOfSeparator(char separator) {
    const auto* named = std::ranges::find(kSeparatorNames, separator, &std::pair<const char*, char>::second);
    return named != kSeparatorNames.end() ? QString::fromLatin1(named->first)
                                          : QString(QChar::fromLatin1(separator));
}

std::optional<char> ReadOptions::separatorCharacter() const {
    for (const auto& [name, character] : kSeparatorNames) {
        if (separator.compare(QLatin1String(name), Qt::CaseInsensitive) == 0) {
            return character;
        }
    }
    if (separator.size() == 1 && QStringView(u",;\t |&:~^!/=").contains(separator.front())) {
        return separator.front().toLatin1();
    }
    if (!separator.isEmpty()) {
        throw InputError(
            tr("--separator: %1 is not comma, semicolon, tab, space, or a punctuation mark such as | or &.")
                .arg(inQuotes(separator)));
    }
    return std::nullopt;
}

std::optional<char> ReadOptions::decimalMark() const {
    if (decimal == u"." || decimal == u"point" || decimal == u"dot") {
        return '.';
    }
    if (decimal == u"," || decimal == u"comma") {
        return ',';
    }
    if (!decimal.isEmpty()) {
        throw InputError(tr("--decimal: %1 is not point or comma.").arg(inQuotes(decimal)));
    }
    return std::nullopt;
}

std::optional<qint64> ReadOptions::linesToSkip() const {
    bool isWhole = false;
    const qint64 lines = skip.toLongLong(&isWhole);
    if (!skip.isEmpty() && (!isWhole || lines < 0)) {
        throw InputError(tr("--skip: %1 is not a number of lines.").arg(inQuotes(skip)));
    }
    return isWhole ? std::optional(lines) : std::nullopt;
}

DateOrder ReadOptions::orderOfDates() const {
    if (dateOrder == u"ymd") {
        return DateOrder::YearFirst;
    }
    if (dateOrder == u"dmy" || dateOrder == u"mdy") {
        return dateOrder == u"dmy" ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    if (!dateOrder.isEmpty()) {
        throw InputError(tr("--date-order: %1 is not dmy, mdy or ymd.").arg(inQuotes(dateOrder)));
    }
    return DateOrder::Unknown;
}

void ReadOptions::check() const {
    separatorCharacter();
    decimalMark();
    linesToSkip();
    orderOfDates();
    if (!encoding.isEmpty() && !QStringDecoder(encoding.toLatin1().constData()).isValid()) {
        throw InputError(
            tr("--encoding: %1 is not a known encoding. Try UTF-8, UTF-16, windows-1252 or windows-1251.")
                .arg(inQuotes(encoding)));
    }
}

} // namespace hullfit
