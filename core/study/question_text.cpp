#include "core/study/question_text.h"

#include "core/study/fit_settings.h"
#include "core/study/peak_quantities.h"
#include "core/text/formula_text.h"

namespace hullfit {
namespace {

struct QuestionText {
    Q_DECLARE_TR_FUNCTIONS(Questions)
};

} // namespace

Decimal parseShare(const QString& text) {
    const QString number = text.trimmed();
    return number.endsWith(u'%') ? (parseNumber(number.chopped(1)) * Decimal(1, -2)).trimmed()
                                 : parseNumber(number);
}

Derivation parseDerivation(const QString& text) {
    const QString name = text.section(u'=', 0, 0).simplified();
    const QString formula = text.contains(u'=') ? text.section(u'=', 1).simplified() : name;
    if (name.isEmpty() || formula.isEmpty()) {
        throw InputError(QuestionText::tr("%1 is not a name with a formula. Write it like half_life=log(2)/k.")
                             .arg(inQuotes(text)));
    }
    readFormula(formula);
    return {name.toStdString(), formula.toStdString()};
}

QString derivationToString(const Derivation& derivation) {
    return QString::fromStdString(
        derivation.name == derivation.formula ? derivation.formula : derivation.name + '=' + derivation.formula);
}

void addDerivation(const Derivation& derivation, std::vector<Derivation>& derivations) {
    const auto known = std::ranges::find(derivations, derivation.name, &Derivation::name);
    if (known == derivations.end()) {
        derivations.push_back(derivation);
    } else if (*known != derivation) {
        throw InputError(QuestionText::tr("Two formulas are called %1. Give each its own name.")
                             .arg(inQuotes(QString::fromStdString(derivation.name))));
    }
}

std::optional<std::string> unknownNameIn(const Derivation& derivation, const Model& model) {
    const Formula formula = readFormula(QString::fromStdString(withNamesWrittenOut(derivation.formula, model)));
    for (const Symbol& symbol : formula.symbols) {
        if (!model.findKnown(symbol.name)) {
            return symbol.name;
        }
    }
    return std::nullopt;
}

LevelRole parseLevel(const QString& text) {
    const QString bound = text.section(u'=', 1).trimmed();
    if (bound.isEmpty()) {
        throw InputError(
            QuestionText::tr("%1 is not a confidence with a bound. Write it like 0.9=0.05.").arg(inQuotes(text)));
    }
    Decimal confidence = parseShare(text.section(u'=', 0, 0));
    if (confidence.sign() < 0 || confidence > Decimal(1)) {
        throw InputError(QuestionText::tr("%1 is not a confidence from 0 to 1. Write it like 0.9 or 90%.")
                             .arg(inQuotes(text.section(u'=', 0, 0))));
    }
    return {std::move(confidence), bound};
}

QString levelToString(const LevelRole& level) {
    return toQString(level.first) + u'=' + level.second;
}

void checkLevels(const std::vector<LevelRole>& levels) {
    for (const LevelRole& level : levels) {
        if (std::ranges::count(levels, level.first, &LevelRole::first) > 1) {
            throw InputError(QuestionText::tr("The confidence %1 is given twice.").arg(toQString(level.first)));
        }
    }
}

std::pair<std::string, Decimal> parseHeldValue(const QString& text) {
    const QString name = assignedName(text);
    if (!text.contains(u'=') || name.isEmpty()) {
        throw InputError(QuestionText::tr("%1 names no variable. Write it like T=300.").arg(inQuotes(text)));
    }
    return {name.toStdString(), parseX(text.section(u'=', -1))};
}

QString heldValueToString(const std::pair<std::string, Decimal>& held) {
    return QString::fromStdString(held.first) + u'=' + toQString(held.second);
}

double parseConfidence(const QString& text) {
    const double confidence = parseShare(text).toDouble();
    if (confidence <= 0 || confidence >= 1) {
        throw InputError(QuestionText::tr("%1 is not a confidence above 0 and below 1. Write it like 0.95 or 95%.")
                             .arg(inQuotes(text)));
    }
    return confidence;
}

QString confidenceToPercent(const Decimal& confidence) {
    return toQString((confidence * Decimal(100)).trimmed()) + u'%';
}

QStringList splitList(const QString& text) {
    QStringList parts{QString()};
    int depth = 0;
    for (const QChar character : text) {
        depth += static_cast<int>(character == u'(') - static_cast<int>(character == u')');
        if (character == u'\n' || (character == u';' && depth <= 0)) {
            parts << QString();
            depth = 0;
        } else {
            parts.back() += character;
        }
    }
    for (QString& part : parts) {
        part = part.trimmed();
    }
    parts.removeAll(QString());
    return parts;
}

} // namespace hullfit
