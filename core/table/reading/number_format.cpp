#include "core/table/reading/number_format.h"

#include "core/text/units.h"

#include <QRegularExpression>

#include <map>

namespace hullfit {
namespace {

std::string unitIn(const QString& code) {
    static const QRegularExpression kSuffix(QStringLiteral(R"~([0#?l]((?:"[^"]*"|\\.| )+)$)~"));
    const QString unit = kSuffix.match(code).captured(1).remove(u'"').remove(u'\\').trimmed();
    return isTellingUnit(unit) ? unit.toStdString() : std::string();
}

NumberFormat formatOfSection(const QString& code) {
    using Kind = NumberFormat::Kind;
    static const QRegularExpression kLiterals(
        QStringLiteral(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard)"));
    static const QRegularExpression kDigits(
        QStringLiteral(R"([0#?][0#?,]*(?:\.([0#?]*))?(,*)(e[-+])?|\.([0#?]+))"));
    static const QRegularExpression kPercentSign(QStringLiteral(R"("\s?%"|\\%)"));
    const QString letters = code.toLower().remove(kLiterals);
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
        const qsizetype wholeDigits = shown.section(u'.', 0, 0).remove(u',').size();
        format.exponentStep = format.isScientific ? std::max(static_cast<int>(wholeDigits), 1) : 1;
        const bool isRelativePercent = format.kind == Kind::Percent && !format.isScientific;
        format.lastPlace = static_cast<int>(3 * thousands - digits.capturedLength(1) - digits.capturedLength(4)) -
                           (isRelativePercent ? 2 : 0);
    }
    return format;
}

NumberFormat::Section conditionOf(const QString& code, qsizetype place, qsizetype count) {
    static const QRegularExpression kCondition(QStringLiteral(R"(\[\s*(<>|[<>]=?|=)\s*([-+\d.eE]+)\s*\])"));
    const QRegularExpressionMatch condition = kCondition.match(code);
    if (!condition.hasMatch()) {
        const Interval bySign =
            place == 0 ? Interval{count == 2 ? 0 : 0x1p-1074, kInfinity} : Interval{-kInfinity, -0x1p-1074};
        return {place + 1 == count ? Interval::whole() : bySign};
    }
    const QString sign = condition.captured(1);
    const double border = condition.captured(2).toDouble();
    if (sign == u"=" || sign == u"<>") {
        return {Interval::point(border), sign == u"<>"};
    }
    return {sign == u"<=" || sign == u">" ? Interval{-kInfinity, border} : Interval{border, kInfinity},
            sign.size() == 1};
}

} // namespace

bool isTellingUnit(const QString& text) {
    return !text.isEmpty() && (text.front().isLetter() || text.front() == u'°') && isUnit(text);
}

NumberFormat NumberFormat::ofCode(const QString& code) {
    static const QRegularExpression kSection(QStringLiteral(R"((?:^|;)((?:"[^"]*"|[\\_*].|[^;])*))"));
    QStringList codes;
    for (const QRegularExpressionMatch& section : kSection.globalMatch(code)) {
        codes << section.captured(1);
    }
    // A section for text says nothing of numbers.
    codes = codes.mid(0, codes.size() > 1 && codes.back().contains(u'@') ? codes.size() - 1 : 3);
    NumberFormat format = formatOfSection(codes.value(0));
    if (codes.size() < 2 || format.kind >= Kind::Date) {
        return format;
    }
    for (qsizetype i = 0; i < codes.size(); ++i) {
        Section section = conditionOf(codes[i], i, codes.size());
        section.format = formatOfSection(codes[i]);
        // A dash or a word in place of a number shows no digits, and the unit and the scale may differ by section.
        section.format = section.format.kind == Kind::General || section.format.kind >= Kind::Date
                             ? formatOfSection(codes[0])
                             : section.format;
        section.format.unit.clear();
        format.sections.push_back(std::move(section));
    }
    format.unit.clear();
    return format;
}

const NumberFormat& NumberFormat::of(double value) const {
    const auto section = std::ranges::find_if(
        sections, [value](const Section& each) { return each.values.contains(value) != each.isExcluded; });
    return section == sections.end() ? *this : section->format;
}

NumberFormat NumberFormat::builtIn(int id) {
    static const std::map<int, const char*> kCodes{
        {1, "0"},     {2, "0.00"},  {3, "0"},      {4, "0.00"},      {5, "0"},      {6, "0"},        {7, "0.00"},
        {8, "0.00"},  {9, "0%"},    {10, "0.00%"}, {11, "0.00e+00"}, {12, "?/?"},   {13, "?/?"},     {32, "h:mm"},
        {33, "h:mm"}, {37, "0"},    {38, "0"},     {39, "0.00"},     {40, "0.00"},  {41, "0"},       {42, "0"},
        {43, "0.00"}, {44, "0.00"}, {45, "mm:ss"}, {46, "[h]"},      {47, "mm:ss"}, {48, "##0.0e+0"}};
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
