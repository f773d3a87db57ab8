#include "core/io/column_names.h"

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
    static const QStringList kBounds =
        wordList("er er± err error errors unc uncert uncertainty uncertainties delta eps epsilon bound "
                 "tol tolerance rad radius halfwidth accuracy errorbar errbar abserr abserror pm ± "
                 "+- errorin errorof erroron uncertaintyin uncertaintyof fehler");
    static const QStringList kDeviations =
        wordList("sigma sig σ sd std stdev stddev stderr se sem standarddeviation standarderror");
    static const QStringList kBoundLetters = wordList("d δ ∆ e u ε");
    if (kDeviations.contains(word) || (allowLetters && word == u"s")) {
        return NameMeaning{NameRole::Bound, true};
    }
    if (kBounds.contains(word) || (allowLetters && kBoundLetters.contains(word))) {
        return NameMeaning{NameRole::Bound, word == u"u"};
    }
    return std::nullopt;
}

NameMeaning meaningOfAffixes(const QString& prefix, const QString& suffix, bool hasQuantity) {
    static const QStringList kLow = wordList("minus - lo low lower min minimum neg down inf");
    static const QStringList kHigh = wordList("plus + hi high upper max maximum pos up sup");
    const QString affix = prefix + suffix;
    const bool allowLetters = hasQuantity && !prefix.isEmpty();
    if (const auto meaning = meaningOfBoundWord(affix, allowLetters && suffix.isEmpty())) {
        return *meaning;
    }
    for (const bool isLow : {true, false}) {
        for (const QString& side : isLow ? kLow : kHigh) {
            const bool isSign = side == kLow[0] || side == kLow[1] || side == kHigh[0] || side == kHigh[1];
            const QString rest = affix.endsWith(side) ? affix.chopped(side.size())
                                                      : (affix.startsWith(side) ? affix.mid(side.size()) : affix);
            if (rest == affix) {
                continue;
            }
            // `y+` may be an end or a width, and `upper bound` is an end; neither is guessed as a width.
            if ((rest.isEmpty() && !isSign) || rest == u"bound" || rest == u"limit") {
                return {isLow ? NameRole::Min : NameRole::Max};
            }
            if (const auto meaning = meaningOfBoundWord(rest, allowLetters)) {
                return {isLow ? NameRole::Minus : NameRole::Plus, meaning->isDeviation};
            }
        }
    }
    return {};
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
    const QString key = keyOfName(name);
    const QString stem = keyOfName(quantity);
    if (stem.isEmpty()) {
        return meaningOfAffixes(key, {}, false);
    }
    for (qsizetype at = key.indexOf(stem); at >= 0; at = key.indexOf(stem, at + 1)) {
        const NameMeaning meaning = meaningOfAffixes(key.left(at), key.mid(at + stem.size()), true);
        if (meaning.role != NameRole::Value) {
            return meaning;
        }
    }
    return {};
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

} // namespace hullfit
