#include "core/table/roles/peaks_text.h"

#include "core/problem/model.h"
#include "core/text/formula_text.h"

#include <QCoreApplication>
#include <QStringList>

namespace hullfit {
namespace {

struct PeaksText {
    Q_DECLARE_TR_FUNCTIONS(Model)
};

QStringList wordsForShapes() {
    return {QStringLiteral("gaussian"), QStringLiteral("lorentzian"), QStringLiteral("pseudo-voigt"),
            QStringLiteral("voigt")};
}

QStringList wordsForBackgrounds() {
    return {QStringLiteral("none"), QStringLiteral("constant"), QStringLiteral("line"),
            QStringLiteral("quadratic")};
}

} // namespace

std::optional<PeakForm> parsePeaks(const QString& text) {
    if (text.section(u':', 0, 0).trimmed() != u"peaks") {
        return std::nullopt;
    }
    const auto refuse = [&text](const QString& word, const QString& cause) {
        const qsizetype at = word.isEmpty() ? 0 : text.lastIndexOf(word);
        throw FormulaMistake(text, text.left(at).toStdString().size(), word.isEmpty() ? text : word, cause);
    };
    QStringList words = text.section(u':', 1).split(u',');
    const QString count = words.takeFirst().trimmed();
    std::optional<PeakShape> shape;
    std::optional<PeakBackground> background;
    for (const QString& typed : std::as_const(words)) {
        const QString word = typed.trimmed();
        const qsizetype asShape = wordsForShapes().indexOf(word.toLower());
        const qsizetype asBackground = wordsForBackgrounds().indexOf(word.toLower());
        if (asShape < 0 && asBackground < 0) {
            refuse(word, PeaksText::tr("%1 is neither a shape (%2) nor a background (%3)")
                             .arg(inQuotes(word), wordsForShapes().join(QStringLiteral(", ")),
                                  wordsForBackgrounds().join(QStringLiteral(", "))));
        }
        if (asShape >= 0 ? shape.has_value() : background.has_value()) {
            refuse(word, PeaksText::tr("peaks take one shape and one background"));
        }
        asShape >= 0 ? void(shape = static_cast<PeakShape>(asShape))
                     : void(background = static_cast<PeakBackground>(asBackground));
    }
    const PeakForm form{count.toInt(), shape.value_or(PeakForm().shape),
                        background.value_or(PeakForm().background)};
    if (form.count < 1 || form.count > mostPeaks(form)) {
        refuse(count, PeaksText::tr("the number of peaks, as in peaks:2, can be from 1 to %1 with this shape and "
                                    "background")
                          .arg(mostPeaks(form)));
    }
    return form;
}

QString peaksToString(const PeakForm& form) {
    QStringList words{QStringLiteral("peaks:%1").arg(form.count)};
    if (form.shape != PeakForm().shape) {
        words << wordsForShapes().at(static_cast<qsizetype>(form.shape));
    }
    if (form.background != PeakForm().background) {
        words << wordsForBackgrounds().at(static_cast<qsizetype>(form.background));
    }
    return words.join(u',');
}

int mostPeaks(const PeakForm& form) {
    return static_cast<int>((Model::kMostLinearParameters - form.backgroundNames().size()) /
                            form.fittedParts().size());
}

} // namespace hullfit
