#include "core/table/cells/column_names.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <optional>

namespace hullfit {
namespace {

QStringList wordList(const char* text) {
    return QString::fromUtf8(text).split(u' ');
}

// Single letters count only in front of the quantity: `dx` and `sx`, but not `xs`.
std::optional<NameMeaning> meaningOfBoundWord(const QString& word, bool allowLetters) {
    static const QStringList kBounds = wordList(
        "er er± err error errors unc uncert uncertainty uncertainties delta eps epsilon bound "
        "tol tolerance rad radius halfwidth accuracy errorbar errbar abserr abserror pm ± "
        "+- errorin errorof erroron uncertaintyin uncertaintyof fehler unsicherheit messfehler messunsicherheit "
        "toleranz erreur incertitude errore incertezza incertidumbre погрешность ошибка");
    static const QStringList kDeviations =
        wordList("sigma sig σ sd std stdev stddev stderr se sem standarddeviation standarderror "
                 "stdv stabw standardabweichung 1sigma 1σ ско");
    static const QStringList kBoundLetters = wordList("d δ ∆ e u ε");
    if (kDeviations.contains(word) || (allowLetters && word == u"s")) {
        return NameMeaning{NameRole::Bound, true};
    }
    if (kBounds.contains(word) || (allowLetters && kBoundLetters.contains(word))) {
        return NameMeaning{NameRole::Bound, word == u"u"};
    }
    return std::nullopt;
}

// `side` is a word such as `minus` or `upper`, and `affix` may begin or end with it.
std::optional<NameMeaning> meaningWithSide(const QString& affix, const QString& side, bool isLow, bool hasQuantity,
                                           bool allowLetters) {
    static const QStringList kSigns = wordList("minus - plus +");
    const QString rest = affix.endsWith(side) ? affix.chopped(side.size())
                                              : (affix.startsWith(side) ? affix.mid(side.size()) : affix);
    const NameRole width = isLow ? NameRole::Minus : NameRole::Plus;
    // `lower` is no low error.
    if (rest == affix || (rest == u"er" && affix.startsWith(side))) {
        return std::nullopt;
    }
    if (rest.isEmpty() && kSigns.contains(side)) {
        return NameMeaning{hasQuantity ? NameRole::Side : width};
    }
    // `upper bound` is an end, and not a width.
    if (rest.isEmpty() || rest == u"bound" || rest == u"limit") {
        return NameMeaning{isLow ? NameRole::Min : NameRole::Max};
    }
    const std::optional<NameMeaning> meaning = meaningOfBoundWord(rest, allowLetters);
    return meaning ? std::optional(NameMeaning{width, meaning->isDeviation}) : std::nullopt;
}

NameMeaning meaningOfAffixes(const QString& prefix, const QString& suffix, bool hasQuantity) {
    static const QStringList kLow = wordList("minus - lo low lower min minimum neg down inf");
    static const QStringList kHigh = wordList("plus + hi high higher upper max maximum pos up sup");
    const QString affix = prefix + suffix;
    const bool allowLetters = hasQuantity && !prefix.isEmpty();
    if (const auto meaning = meaningOfBoundWord(affix, allowLetters && suffix.isEmpty())) {
        return *meaning;
    }
    for (const bool isLow : {true, false}) {
        for (const QString& side : isLow ? kLow : kHigh) {
            if (const auto meaning = meaningWithSide(affix, side, isLow, hasQuantity, allowLetters)) {
                return *meaning;
            }
        }
    }
    return {};
}

// The min of `t/min` is no minimum.
QString withoutUnitWord(const QString& name) {
    static const QRegularExpression kUnitWord(QStringLiteral(R"((?:[\s_](?:pct|percent)|/\s*min)$)"),
                                              QRegularExpression::CaseInsensitiveOption);
    return name.size() > 4 ? QString(name).remove(kUnitWord) : name;
}

} // namespace

QString keyOfName(const QString& name) {
    QString key;
    for (qsizetype i = 0; i < name.size(); ++i) {
        const QChar character = name[i];
        const bool isHyphen = character == u'-' && i > 0 && i + 1 < name.size() && name[i + 1].isLetterOrNumber();
        if (character.isLetterOrNumber() || (QStringView(u"+-±∆").contains(character) && !isHyphen)) {
            key += character.toLower();
        }
    }
    return key;
}

NameMeaning relationOf(const QString& name, const QString& quantity) {
    const QString key = keyOfName(withoutUnitWord(name));
    const QString stem = keyOfName(withoutUnitWord(quantity));
    if (stem.isEmpty()) {
        return mayNameBoundOrQuantity(name) ? NameMeaning() : meaningOfAffixes(key, {}, false);
    }
    for (qsizetype at = key.indexOf(stem); at >= 0; at = key.indexOf(stem, at + 1)) {
        const NameMeaning meaning = meaningOfAffixes(key.left(at), key.mid(at + stem.size()), true);
        if (meaning.role != NameRole::Value) {
            return meaning;
        }
    }
    return {};
}

bool mayNameBoundOrQuantity(const QString& name) {
    static const QStringList kWords = wordList("rad radius delta eps epsilon pm sig er");
    return kWords.contains(keyOfName(name));
}

bool isBareBoundOf(const QString& name, const QString& quantity) {
    static const QStringList kNoNames = wordList("x y mid midpoint centre center value val mean");
    return mayNameBoundOrQuantity(name) && kNoNames.contains(keyOfName(quantity));
}

bool speaksOfError(const QString& name) {
    static const QRegularExpression kBreak(QStringLiteral(R"([\s_/,.()\[\]-]+|(?<=\p{Ll})(?=\p{Lu}))"));
    static const QRegularExpression kJoined(QStringLiteral("^(?:err|[δ∆σ±]).|.(?:err|error|fehler)$"));
    const QStringList words = name.split(kBreak, Qt::SkipEmptyParts);
    return keyOfName(name).contains(kJoined) || std::ranges::any_of(words, [](const QString& word) {
               return relationOf(word, {}).role == NameRole::Bound;
           });
}

bool suggestsRelativeError(const QString& name) {
    static const QRegularExpression kRelative(QStringLiteral(R"((?:^|[\W_])(?:rel|frac)|(?:rel|relative)$)"),
                                              QRegularExpression::CaseInsensitiveOption);
    return name.contains(kRelative);
}

bool namesBoundOfSymbol(const QString& name) {
    const QString key = keyOfName(name);
    return key.size() > 1 && key.back().isLetter() && speaksOfError(name) &&
           relationOf(name, {}).role == NameRole::Value &&
           (relationOf(name, key.first(1)).role == NameRole::Bound ||
            relationOf(name, key.last(1)).role == NameRole::Bound);
}

QString quantityOfLowerEnd(const QString& name) {
    const QString key = keyOfName(name);
    for (qsizetype length = 1; length < key.size(); ++length) {
        for (const QString& quantity : {key.first(length), key.last(length)}) {
            if (relationOf(name, quantity).role == NameRole::Min) {
                return quantity;
            }
        }
    }
    return {};
}

QString deviationStems() {
    return QStringLiteral(
        R"(sigma|stdev|(?:\bst|std|standard)\.? ?(?:dev|err|unc|abw|fehler|unsich)|[eé]cart[ -]?type)");
}

bool suggestsDeviation(const QString& name, const QString& quantity, const QString& letter) {
    const QString key = keyOfName(name);
    QStringList quantities{QString(), quantity, stemOf(quantity), letter};
    if (key.size() == 2 || namesBoundOfSymbol(name)) {
        quantities << key.left(1) << key.right(1);
    }
    static const QRegularExpression kBreak(QStringLiteral(R"([\W_\d]+|(?<=\p{Ll})(?=\p{Lu}))"),
                                           QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression kStem(deviationStems() +
                                          QStringLiteral("|σ|^(?:rsd|rms|esd)|(?:rsd|rms|esd)$"));
    const auto isDeviationWord = [](const QString& word) { return relationOf(word, {}).isDeviation; };
    // A quantity may itself be called sigma, and its bound after it.
    const QString rest =
        quantity.size() > 1 || quantity == u"σ" ? QString(name).remove(quantity, Qt::CaseInsensitive) : name;
    if (keyOfName(rest).contains(kStem) ||
        std::ranges::any_of(rest.split(kBreak, Qt::SkipEmptyParts), isDeviationWord)) {
        return true;
    }
    return key == u"sig" || std::ranges::any_of(quantities, [&name](const QString& each) {
               return relationOf(name, each).isDeviation;
           });
}

bool mayBeBoundOf(const QString& name, const QString& quantity) {
    const QString key = keyOfName(name);
    for (qsizetype length = key.size(); length > 0 && length + 3 >= key.size() && !quantity.isEmpty(); --length) {
        if (relationOf(key.left(length), quantity).role != NameRole::Value) {
            return true;
        }
    }
    return false;
}

QString stemOf(const QString& name) {
    static const QRegularExpression kBreak(QStringLiteral(R"([\s_/,])"));
    return name.section(kBreak, 0, 0);
}

bool namesRowNumbers(const QString& name) {
    static const QStringList kNames = wordList("index idx id row rows rownames no nr num number unnamed0 point");
    const QString key = keyOfName(name);
    return key.isEmpty() || kNames.contains(key);
}

bool readsAsProse(const std::vector<std::string>& words) {
    static const QStringList kTelling =
        wordList("the of for from with and vs versus against some my our this these data test example measured "
                 "measurements results calibration experiment file table lab der die das und von für mit messung");
    return std::ranges::any_of(words, [](const std::string& word) {
        return kTelling.contains(QString::fromStdString(word).toLower()) ||
               (word.size() > 5 && word.ends_with(':'));
    });
}

} // namespace hullfit
