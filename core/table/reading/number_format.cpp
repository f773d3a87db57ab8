#include "core/table/reading/number_format.h"

#include "core/text/units.h"

#include <QRegularExpression>

#include <map>

namespace hullfit {
namespace {

std::string unitIn(const QString& code) {
    static const QRegularExpression kSuffix(QStringLiteral(R"~([0#?l]((?:"[^"]*"|\\.| )+)$)~"));
    const QString unit = kSuffix.match(code).captured(1).remove(u'"').remove(u'\\').trimmed();
    // With several sections, the unit and the scale may depend on the number.
    return !code.contains(u';') && isTellingUnit(unit) ? unit.toStdString() : std::string();
}

} // namespace

bool isTellingUnit(const QString& text) {
    return !text.isEmpty() && (text.front().isLetter() || text.front() == u'°') && isUnit(text);
}

NumberFormat NumberFormat::ofCode(const QString& code) {
    static const QRegularExpression kLiterals(
        QStringLiteral(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard)"));
    static const QRegularExpression kDigits(
        QStringLiteral(R"([0#?][0#?,]*(?:\.([0#?]*))?(,*)(e[-+])?|\.([0#?]+))"));
    static const QRegularExpression kPercentSign(QStringLiteral(R"("\s?%"|\\%)"));
    // The further sections are for negative numbers, zero and text.
    const QString letters = code.toLower().remove(kLiterals).section(u';', 0, 0);
    if (letters.contains(u'[')) {
        return {Kind::Elapsed};
    }
    if (letters.contains(u'y') || letters.contains(u'd') || letters.contains(u"mmm")) {
        return {Kind::Date};
    }
    if (letters.contains(u'h') || letters.contains(u's')) {
        return {Kind::TimeOfDay};
    }
    const QRegularExpressionMatch digits = kDigits.match(letters);
    if (!digits.hasMatch()) {
        return letters.contains(u'm') ? NumberFormat{Kind::Date} : NumberFormat{.unit = unitIn(code)};
    }
    NumberFormat format{letters.contains(u'%') ? Kind::Percent
                                               : (code.contains(kPercentSign) ? Kind::PercentSign : Kind::Plain)};
    if (!letters.contains(u'/')) {
        // Each comma after the last digit divides by a thousand.
        const QString shown = digits.captured().section(u'e', 0, 0);
        const auto thousands =
            std::find_if(shown.rbegin(), shown.rend(), [](QChar c) { return c != u','; }) - shown.rbegin();
        format.unit = thousands == 0 && format.kind == Kind::Plain ? unitIn(code) : std::string();
        format.isScientific = digits.capturedLength(3) > 0;
        const bool isRelativePercent = format.kind == Kind::Percent && !format.isScientific;
        format.lastPlace = static_cast<int>(3 * thousands - digits.capturedLength(1) - digits.capturedLength(4)) -
                           (isRelativePercent ? 2 : 0);
    }
    return format;
}

NumberFormat NumberFormat::builtIn(int id) {
    static const std::map<int, const char*> kCodes{
        {1, "0"},     {2, "0.00"},  {3, "0"},      {4, "0.00"},      {5, "0"},      {6, "0"},      {7, "0.00"},
        {8, "0.00"},  {9, "0%"},    {10, "0.00%"}, {11, "0.00e+00"}, {12, "?/?"},   {13, "?/?"},   {32, "h:mm"},
        {33, "h:mm"}, {37, "0"},    {38, "0"},     {39, "0.00"},     {40, "0.00"},  {41, "0"},     {42, "0"},
        {43, "0.00"}, {44, "0.00"}, {45, "mm:ss"}, {46, "[h]"},      {47, "mm:ss"}, {48, "0.0e+0"}};
    if (const auto code = kCodes.find(id); code != kCodes.end()) {
        return ofCode(QLatin1String(code->second));
    }
    if (id >= 18 && id <= 21) {
        return {Kind::TimeOfDay};
    }
    // The later ones are those of East Asia and Thailand.
    const bool isDate =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    return {isDate ? Kind::Date : Kind::General};
}

} // namespace hullfit
