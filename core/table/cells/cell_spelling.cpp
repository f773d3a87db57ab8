#include "core/table/cells/cell_spelling.h"

#include "core/table/cells/column.h"
#include "core/table/cells/record.h"
#include "core/text/dates.h"

#include <algorithm>
#include <array>
#include <vector>

namespace hullfit {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
constexpr std::string_view kDigits = "0123456789";
// Stands for ± while a cell is taken apart.
constexpr char kBothWays = '\x01';

bool isAllDigits(std::string_view text) {
    return text.find_first_not_of(kDigits) == kNowhere;
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != kNowhere; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

// Superscripts are an exponent only after "10": a blanket normalisation would read 10² as 102.
std::string inAscii(std::string_view typed) {
    using Pair = std::pair<std::string_view, std::string_view>;
    static constexpr auto kPlain =
        std::to_array<Pair>({{"+/-", "\x01"}, {"+-", "\x01"}, {"\\pm", "\x01"}, {"<=", "<"}, {">=", ">"}});
    std::string text(typed);
    if (std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) >= 0x80; })) {
        const QString wide = QString::fromStdString(text);
        QString plain;
        for (const QChar c : wide) {
            const qsizetype raised = QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺").indexOf(c);
            const qsizetype other = QStringView(u"−–‒‐‑±≤≥×·⋅’٫").indexOf(c);
            if (raised >= 0) {
                plain += plain.endsWith(u"10") && !plain.contains(u'^')
                             ? QStringLiteral("^")
                             : (plain.contains(u'^') ? QString() : QStringLiteral("?"));
                plain += QStringView(u"0123456789-+")[raised];
            } else if (other >= 0) {
                plain += QStringView(u"-----\x01<>***'.")[other];
            } else if (c >= u'！' && c <= u'～') {
                plain += QChar(c.unicode() - u'！' + u'!');
            } else {
                plain += c.isSpace() ? QChar(u' ') : c;
            }
        }
        text = plain.replace(u'∞', QStringLiteral("inf")).toStdString();
    }
    if (text.find("^{") != kNowhere && text.find("_{") != kNowhere) {
        std::erase_if(text, [](char c) { return c == '^' || c == '_' || c == '{' || c == '}'; });
    }
    if (text.find_first_of("+\\=") != kNowhere) {
        for (const auto& [from, to] : kPlain) {
            replaceAll(text, from, to);
        }
    }
    return text;
}

// Groups of three, or India's twos before a last three.
bool isGrouped(std::string_view whole, char mark) {
    std::vector<std::size_t> sizes;
    for (std::size_t start = 0; start <= whole.size(); start += sizes.back() + 1) {
        sizes.push_back(std::min(whole.find(mark, start), whole.size()) - start);
        if (!isAllDigits(whole.substr(start, sizes.back()))) {
            return false;
        }
    }
    const std::size_t inner = sizes.size() > 2 && sizes[1] == 2 && mark == ',' ? 2 : 3;
    return sizes.size() > 1 && sizes.front() >= 1 && sizes.front() <= inner && whole.front() != '0' &&
           sizes.back() == 3 &&
           std::all_of(sizes.begin() + 1, sizes.end() - 1, [inner](std::size_t size) { return size == inner; });
}

class Speller {
public:
    Speller(const NumberStyle& style, MarkEvidence& evidence) : style_(&style), evidence_(&evidence) {}

    std::optional<std::string> value(std::string_view text) {
        if (text.starts_with('<') || text.starts_with('>')) {
            const std::optional<std::string> limit = number(text.substr(1));
            return limit ? std::optional(text.front() + *limit) : std::nullopt;
        }
        if (text.starts_with('[') && text.ends_with(']')) {
            return interval(text.substr(1, text.size() - 2));
        }
        if (const std::size_t mark = text.find(kBothWays); mark != kNowhere) {
            // `20 (± 5%)`
            const std::string_view before = trimmed(text.substr(0, mark));
            if ((before.ends_with('(') && text.ends_with(')')) || (before.ends_with('[') && text.ends_with(']'))) {
                return plusMinus(std::string(before.substr(0, before.size() - 1))
                                     .append(trimmed(text.substr(mark, text.size() - mark - 1))));
            }
            return plusMinus(text);
        }
        if (text.find('(') != kNowhere) {
            return concise(text);
        }
        if (std::optional<std::string> plain = number(text)) {
            return plain;
        }
        return twoSided(text);
    }

private:
    // `e-3`, `D-3` or `*10^-3` as `e-3`; an empty text stays empty.
    static std::optional<std::string> exponent(std::string_view text) {
        std::string rest(text);
        std::erase_if(rest, [](char c) { return c == ' ' || c == '{' || c == '}'; });
        const std::size_t length =
            rest.starts_with("*10^") || rest.starts_with("x10^") ? 4 : (rest.find_first_of("eEdD") == 0 ? 1 : 0);
        const std::string power = 'e' + rest.substr(length);
        return rest.empty() ? std::optional<std::string>("")
                            : (length > 0 && scanNumber('1' + power) ? std::optional(power) : std::nullopt);
    }

    // Which mark is the decimal one: 0 for neither, and nothing if that is unknown.
    std::optional<char> decimalMarkOf(std::string_view digits, bool hasExponent, MarkEvidence& shown) const {
        const std::size_t last = digits.find_last_of(".,");
        if (last == kNowhere) {
            shown.bareHundreds = digits.size() == 3 && !hasExponent;
            return '\0';
        }
        const char mark = digits[last];
        const MarkMeaning meaning = mark == '.' ? style_->point : style_->comma;
        if (digits.find(mark) != last) {
            (mark == '.' ? shown.decimalComma : shown.decimalPoint) = true;
            return style_->isStrict && meaning == MarkMeaning::Decimal ? std::nullopt : std::optional('\0');
        }
        if (hasExponent || !isGrouped(digits, mark)) {
            (mark == '.' ? shown.decimalPoint : shown.decimalComma) = true;
            return style_->isStrict && meaning != MarkMeaning::Decimal && !hasExponent ? std::nullopt
                                                                                       : std::optional(mark);
        }
        (mark == '.' ? shown.unclearPoint : shown.unclearComma) = true;
        evidence_->add(shown);
        return meaning == MarkMeaning::Unknown ? std::nullopt
                                               : std::optional(meaning == MarkMeaning::Decimal ? mark : '\0');
    }

    std::optional<std::string> number(std::string_view text) {
        text = trimmed(text);
        const std::string sign = text.starts_with('-') ? "-" : "";
        text = text.starts_with('-') || text.starts_with('+') ? trimmed(text.substr(1)) : text;
        if (text.starts_with("10^")) {
            const std::optional<std::string> power = exponent('*' + std::string(text));
            return power ? std::optional(sign + '1' + *power) : std::nullopt;
        }
        const std::string_view digits = trimmed(text.substr(0, text.find_first_not_of("0123456789.,'_ ")));
        const std::optional<std::string> power = exponent(text.substr(digits.size()));
        if (!power || digits.find_first_of(kDigits) == kNowhere || digits.ends_with(',')) {
            const std::optional<Decimal> infinite = Decimal::parse(text);
            return infinite && infinite->isInfinite() ? std::optional(sign + "inf") : std::nullopt;
        }
        MarkEvidence shown;
        const std::optional<char> mark = decimalMarkOf(digits, !power->empty(), shown);
        if (!mark) {
            return std::nullopt;
        }
        const std::size_t split = *mark == '\0' ? digits.size() : digits.rfind(*mark);
        std::string whole(digits.substr(0, split));
        if (const std::size_t grouping = whole.find_first_not_of(kDigits); grouping != kNowhere) {
            if (!isGrouped(whole, whole[grouping])) {
                return std::nullopt;
            }
            std::erase(whole, char{whole[grouping]});
        }
        // Decimals may be spaced in threes too.
        std::string fraction(digits.substr(std::min(split + 1, digits.size())));
        for (std::size_t at = 3; at < fraction.size() && fraction[at] == ' '; at += 3) {
            fraction.erase(at, 1);
        }
        if (!isAllDigits(fraction)) {
            return std::nullopt;
        }
        evidence_->add(shown);
        return sign + whole + (fraction.empty() ? "" : '.' + fraction) + *power;
    }

    std::optional<std::string> interval(std::string_view inside) {
        for (const std::string_view mark : {";", ", ", "..", ",", " "}) {
            const std::size_t at = inside.find(mark);
            if (at != kNowhere && inside.find(mark, at + 1) == kNowhere) {
                const std::optional<std::string> lo = number(inside.substr(0, at));
                const std::optional<std::string> hi = number(inside.substr(at + mark.size()));
                return lo && hi ? std::optional('[' + *lo + ',' + *hi + ']') : std::nullopt;
            }
        }
        return std::nullopt;
    }

    // `1.2 ± 0.1`, `1.2 ± 5%` and `(1.2 ± 0.1)e-3`.
    std::optional<std::string> plusMinus(std::string_view text) {
        std::optional<std::string> power = "";
        if (const std::size_t close = text.find(')'); text.starts_with('(') && close != kNowhere) {
            power = exponent(text.substr(close + 1));
            text = text.substr(1, close - 1);
        }
        const std::size_t mark = text.find(kBothWays);
        const bool isPercent = text.ends_with('%');
        if (mark == kNowhere || !power) {
            return std::nullopt;
        }
        if (mark == 0 && power->empty()) {
            return number(text.substr(1));
        }
        const std::optional<std::string> centre = number(text.substr(0, mark));
        const std::optional<std::string> width =
            number(text.substr(mark + 1, text.size() - mark - (isPercent ? 2 : 1)));
        if (!centre || !width) {
            return std::nullopt;
        }
        if (!isPercent) {
            return *centre + *power + "±" + *width + *power;
        }
        const std::optional<Decimal> reading = Decimal::parse(*centre + *power);
        const std::optional<Decimal> share = Decimal::parse(*width);
        return reading && share
                   ? std::optional(*centre + *power + "±" + (reading->abs() * *share * Decimal(1, -2)).toString())
                   : std::nullopt;
    }

    // `1.23(5)` counts in the last digits, and `12.3(1.5)` in plain units.
    std::optional<std::string> concise(std::string_view text) {
        const std::size_t open = text.find('(');
        const std::size_t close = text.find(')', open);
        if (close == kNowhere) {
            return std::nullopt;
        }
        const std::optional<std::string> centre = number(text.substr(0, open));
        const std::optional<std::string> width = number(text.substr(open + 1, close - open - 1));
        const std::optional<std::string> power = exponent(text.substr(close + 1));
        const std::optional<Decimal> reading = centre && power ? Decimal::parse(*centre + *power) : std::nullopt;
        if (!centre || !power || !reading || !width || reading->isInfinite()) {
            return std::nullopt;
        }
        evidence_->conciseUncertainty = true;
        const std::string bound =
            *width + (isAllDigits(*width) ? 'e' + std::to_string(reading->exponent()) : *power);
        const std::optional<Decimal> parsed = Decimal::parse(bound);
        return parsed ? std::optional(*centre + *power + "±" + parsed->toString()) : std::nullopt;
    }

    // `1.2 +0.1 -0.2`, in either order, perhaps with a slash.
    std::optional<std::string> twoSided(std::string_view text) {
        std::vector<std::size_t> signs;
        for (std::size_t at = 1; at < text.size(); ++at) {
            if ((text[at] == '+' || text[at] == '-') && std::string_view("eEdD^").find(text[at - 1]) == kNowhere) {
                signs.push_back(at);
            }
        }
        if (signs.size() != 2 || text[signs[0]] == text[signs[1]]) {
            return std::nullopt;
        }
        const std::string_view between = trimmed(text.substr(signs[0] + 1, signs[1] - signs[0] - 1));
        const std::optional<std::string> centre = number(text.substr(0, signs[0]));
        std::optional<std::string> plus =
            number(between.substr(0, between.ends_with('/') ? between.size() - 1 : kNowhere));
        std::optional<std::string> minus = number(text.substr(signs[1] + 1));
        if (text[signs[0]] == '-') {
            std::swap(plus, minus);
        }
        return centre && plus && minus ? std::optional(*centre + '+' + *plus + '-' + *minus) : std::nullopt;
    }

    const NumberStyle* style_;
    MarkEvidence* evidence_;
};

} // namespace

void MarkEvidence::add(const MarkEvidence& other) {
    decimalPoint |= other.decimalPoint;
    decimalComma |= other.decimalComma;
    unclearPoint |= other.unclearPoint;
    unclearComma |= other.unclearComma;
    bareHundreds |= other.bareHundreds;
    conciseUncertainty |= other.conciseUncertainty;
}

std::optional<std::string> respell(std::string_view text, const NumberStyle& style, MarkEvidence& evidence) {
    constexpr std::size_t kLongestRespelt = 400;
    if (text.size() > kLongestRespelt) {
        return scanNumber(text) ? std::optional(std::string(text)) : std::nullopt;
    }
    // The whole of a decimal-comma file comes through here, so its plain numbers take a short cut.
    if (const std::size_t comma = text.find(','); comma != kNowhere && style.comma == MarkMeaning::Decimal) {
        std::string pointed(text);
        pointed[comma] = '.';
        if (const std::optional<TypedNumber> number = scanNumber(pointed);
            number && number->exponent != -3 && number->exponent != 0) {
            evidence.decimalComma = true;
            return pointed;
        }
    }
    return Speller(style, evidence).value(trimmed(inAscii(text)));
}

bool looksLikeValue(std::string_view text) {
    MarkEvidence unused;
    return !text.empty() && (scanNumber(text) || respell(text, {.comma = MarkMeaning::Decimal}, unused) ||
                             parseMoment(text) || text == kUncalculated);
}

} // namespace hullfit
