#include "core/study/peak_quantities.h"
#include "core/table/roles/model_lines.h"

#include <QRegularExpression>

namespace hullfit {

std::string withNamesWrittenOut(const std::string& formula, const Model& model) {
    static const QRegularExpression kName(QStringLiteral(R"((\w+)(\[[^\]]*\])?)"),
                                          QRegularExpression::UseUnicodePropertiesOption);
    if (!model.peaks) {
        const bool hasSteps = model.text.find(';') != std::string::npos;
        return hasSteps ? ModelLines(QString::fromStdString(model.text))
                              .writtenOut(QString::fromStdString(formula))
                              .toStdString()
                        : formula;
    }
    const QString text = QString::fromStdString(formula);
    std::string written;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : kName.globalMatch(text)) {
        const std::string name = match.captured(1).toStdString();
        const std::optional<PeakForm::Named> named = model.peaks->find(name);
        if (named && named->part >= PeakPart::Area && model.peaks->errorOf(named->part).isZero() &&
            !model.findKnown(name)) {
            written += text.mid(done, match.capturedStart() - done).toStdString() + '(' +
                       model.peaks->formulaOf(*named, match.captured(2).toStdString()) + ')';
            done = match.capturedEnd();
        }
    }
    return written + text.mid(done).toStdString();
}

std::vector<Derivation> derivationsWithPeaks(const Model& model, const std::vector<Derivation>& own) {
    if (!model.peaks) {
        std::vector<Derivation> all = own;
        std::ranges::for_each(
            all, [&model](Derivation& each) { each.formula = withNamesWrittenOut(each.formula, model); });
        return all;
    }
    const PeakForm& form = *model.peaks;
    std::vector<Derivation> all;
    for (int peak = 0; peak < form.count; ++peak) {
        for (const PeakPart part : {PeakPart::Area, PeakPart::Fwhm}) {
            const std::string name = form.nameOf(peak, part);
            const auto isTaken = [&name](const Derivation& other) {
                return other.name == name && other.formula != name;
            };
            if (std::ranges::none_of(own, isTaken)) {
                all.push_back({.name = name, .formula = form.formulaOf({peak, part}), .error = form.errorOf(part)});
            }
        }
    }
    for (const Derivation& derivation : own) {
        if (std::ranges::count(all, derivation.name, &Derivation::name) == 0) {
            // A name that the user has taken means the user's quantity in the other formulas too.
            QString formula = QString::fromStdString(derivation.formula);
            for (const Derivation& other : own) {
                if (&other != &derivation && form.find(other.name)) {
                    formula.replace(QRegularExpression(
                                        QStringLiteral(R"(\b%1\b(?!\[))")
                                            .arg(QRegularExpression::escape(QString::fromStdString(other.name)))),
                                    QString::fromStdString('(' + other.formula + ')'));
                }
            }
            all.push_back({derivation.name, withNamesWrittenOut(formula.toStdString(), model)});
        }
    }
    return all;
}

} // namespace hullfit
