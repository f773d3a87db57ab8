#include "core/text/units.h"

#include <QRegularExpression>

#include <array>

namespace hullfit {
namespace {

constexpr qsizetype kLongestUnit = 24;

QString prefixableUnits() {
    return QStringLiteral("mol|bar|rad|[Oo]hms?|Pa|Hz|eV|Oe|Bq|Gy|Sv|Wh|Ah|Jy|cd|lx|lm|Torr|[msgAVKNJWTCFHSLlMΩΩ]");
}

struct PrefixedUnit {
    int decades = 0;
    QString base;
};

// A prefix before a power, as in mm², would count twice, so such a unit is left whole.
PrefixedUnit splitPrefix(const QString& unit) {
    static const QRegularExpression kPrefixed(
        QStringLiteral(R"(^([fpnuµμmcdhkKMGT])((?:%1)(?:[/*·].*)?)$)").arg(prefixableUnits()));
    static constexpr QStringView kPrefixes = u"fpnuµμmcdhkKMGT";
    static constexpr std::array kDecades{-15, -12, -9, -6, -6, -6, -3, -2, -1, 2, 3, 3, 6, 9, 12};
    const QRegularExpressionMatch parts = kPrefixed.match(unit);
    if (!parts.hasMatch()) {
        return {0, unit};
    }
    return {kDecades[static_cast<std::size_t>(kPrefixes.indexOf(parts.capturedView(1)))], parts.captured(2)};
}

} // namespace

bool isUnitSymbol(const QString& text) {
    static const QRegularExpression kSymbol(QRegularExpression::anchoredPattern(QStringLiteral(
        R"((?:(?:[pnuµμmcdhkMGT]?(?:m|s|g|A|V|K|N|J|W|Pa|Hz|T|C|F|H|S|L|l|Ω|[Oo]hms?|eV|mol|bar|rad|Oe|Bq|Gy|Sv|Wh|cd|lx)|°[CF]?|deg[CF]?|%|‰|)"
        R"(1|-|sec|min|h|hr|d|days?|dBm?|ppm|ppb|rpm|psi|Torr|atm|emu|counts|cps|a\.?u\.?|arb\.?|Å|in|ft|lb|[мкМ]{0,2}[ВАсмгНК]|Ом|Гц))"
        R"((?:\^?-?\d|[²³]|⁻[¹²³])?[/*·. ]?)+)")));
    constexpr qsizetype kLongestSymbol = 16;
    return text.size() <= kLongestSymbol && text.contains(kSymbol);
}

bool isUnit(const QString& text) {
    static const QRegularExpression kRarerSymbol(QRegularExpression::anchoredPattern(
        QStringLiteral(
            R"((?:[fpnuµμmcdhkKMGT]?(?:%1)|mmHg|[℃℉#]|º[CF]|%\s?RH|wt\.?\s?%|vol\.?\s?%|mag|yr|mph)(?:/\S+)?)")
            .arg(prefixableUnits())));
    static const QRegularExpression kWord(
        QRegularExpression::anchoredPattern(QStringLiteral(
            "(?:(?:nano|micro|milli|centi|kilo|mega)?(?:volt|amp|ampere|ohm|watt|newton|joule|pascal|hertz|kelvin|"
            "tesla|gauss|"
            "met(?:er|re)|gram|lit(?:er|re)|second|sec|bar)s?|minutes?|hours?|days?|years?|celsius|fahrenheit|"
            "percent|lux|(?:hh?|mm|dd|yy(?:yy)?)(?:[-:./ ](?:hh|mm|ss|dd|yy(?:yy)?|s+|f+|0+))+|"
            "deg(?:rees?)?[ _]?[CFK]?|radians?|inch(?:es)?|counts?|sekunden?|unitless|dimensionless|arb\\.? "
            "?units?)(?:/\\S+)?")),
        QRegularExpression::CaseInsensitiveOption);
    return text.size() <= kLongestUnit &&
           (isUnitSymbol(text) || text.contains(kRarerSymbol) || text.contains(kWord));
}

QString withoutPrefix(const QString& unit) {
    return splitPrefix(unit).base;
}

std::optional<int> decadesBetween(const QString& from, const QString& to) {
    const PrefixedUnit one = splitPrefix(from);
    const PrefixedUnit other = splitPrefix(to);
    return one.base == other.base ? std::optional(one.decades - other.decades) : std::nullopt;
}

std::optional<QString> conversionOf(const QString& from, const QString& to) {
    struct Multiple {
        QRegularExpression names;
        QString base;
        QString multiple;

        Multiple(const char* pattern, const char* of, const char* factor = "")
            : names(QRegularExpression::anchoredPattern(QString::fromUtf8(pattern))), base(QString::fromUtf8(of)),
              multiple(QString::fromUtf8(factor)) {}
    };
    // For a width, a degree Celsius is a kelvin.
    static const std::vector<Multiple> kMultiples{{"secs?|seconds?", "s"},
                                                  {"min|minutes?", "s", "60"},
                                                  {"h|hrs?|hours?", "s", "3600"},
                                                  {"d|days?", "s", "86400"},
                                                  {"[°º]C|℃|deg ?C|kelvin", "K"},
                                                  {"[°º]F|℉|deg ?F", "K", "(5/9)"},
                                                  {"°|deg(?:rees?)?", "rad", "(pi/180)"},
                                                  {"volts?", "V"},
                                                  {"amps?|amperes?", "A"},
                                                  {"[Oo]hms?|Ω", "Ω"},
                                                  {"l", "L"},
                                                  {"Å", "m", "1e-10"},
                                                  {"bar", "Pa", "1e5"},
                                                  {"atm", "Pa", "101325"}};
    QString conversion;
    std::array units{splitPrefix(from), splitPrefix(to)};
    for (std::size_t side = 0; side < 2 && splitPrefix(from).base != splitPrefix(to).base; ++side) {
        for (const auto& [names, base, multiple] : kMultiples) {
            if (units[side].base.contains(names)) {
                units[side].base = base;
                conversion += multiple.isEmpty() ? multiple : (side == 0 ? u'*' : u'/') + multiple;
                break;
            }
        }
    }
    const int decades = units[0].decades - units[1].decades;
    return units[0].base == units[1].base
               ? std::optional(conversion + (decades == 0 ? QString() : QStringLiteral("*1e%1").arg(decades)))
               : std::nullopt;
}

} // namespace hullfit
