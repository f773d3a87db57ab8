// The conditions of an answer, in words. Nothing else decides whether a range is called guaranteed.
#include "core/output/wording.h"
#include "core/study/question_text.h"

namespace hullfit {

QStringList Wording::conditions(const Conditions& conditions) {
    QStringList phrases;
    if (conditions.barelyFits) {
        phrases << tr("not to be quoted");
    }
    if (conditions.confidence) {
        phrases << tr("at %1 confidence").arg(confidenceToPercent(*conditions.confidence));
    }
    if (conditions.assumesLimits) {
        phrases << (conditions.isCutOff ? tr("cut off by assumed limits") : tr("within assumed limits"));
    }
    if (conditions.isUnproved) {
        phrases << tr("unproved");
    }
    if (conditions.sigmaMultiple) {
        const Rational multiple(conditions.sigmaMultiple->multiple);
        phrases << tr("if no error exceeds %1 σ")
                       .arg(toQString(multiple.floorAt(multiple.leadingPlace() - 2).trimmed()));
    }
    if (conditions.outliers > 0) {
        phrases << tr("if at most %n row(s) are wrong", nullptr, static_cast<int>(conditions.outliers));
    }
    return phrases;
}

QString Wording::qualified(const QString& title, const Conditions& conditions) {
    return conditions.areNone()
               ? title
               : QStringLiteral("%1 (%2)").arg(title, Wording::conditions(conditions).join(QStringLiteral(", ")));
}

QString Wording::titleOfRanges(const Conditions& conditions) {
    return conditions.areNone() ? tr("Guaranteed bounds (united set)")
                                : tr("Ranges %1").arg(Wording::conditions(conditions).join(QStringLiteral(", ")));
}

QString Wording::range(const Range& range, const Conditions& conditions, const QString& unit) {
    const QString text = (Wording::range(range) + u' ' + unit).trimmed();
    const bool hasEnd = !range.isEmpty() && range != Range::whole();
    return conditions.isCutOff && hasEnd ? tr("%1 (may go on)").arg(text) : text;
}

QString Wording::chanceOfHolding(const SigmaMultiple& sigmas) {
    const double percent = 100 * sigmas.chance();
    const Decimal shown = std::min(Rational(percent).floorAt(percent > 99 ? -1 : 0), Decimal(999, -1));
    return tr("The bounds are multiples of σ. If the errors are Gaussian and independent, the chance that all of "
              "them "
              "hold is %1.")
        .arg(shown.isZero() ? tr("below 1%") : toQString(shown) + u'%');
}

QString Wording::promise(const Result& result) {
    const Conditions conditions = Conditions::of(result);
    if (const std::optional<Coverage>& coverage = result.problem.coverage) {
        return coverageAdvice(result, *coverage);
    }
    if (conditions.sigmaMultiple) {
        return chanceOfHolding(*conditions.sigmaMultiple);
    }
    if (conditions.confidence) {
        return tr("The ranges are as sure as you are that every row is within the bound of its highest level.");
    }
    if (conditions.assumesLimits) {
        return tr(
            "If that, the model and the error bounds are right, the true parameters lie in the ranges given.");
    }
    return result.model().isLine()
               ? tr("If the error bounds hold, the true line is among them.")
               : tr("If the model and the error bounds are right, the true parameters lie in the "
                    "ranges given.");
}

} // namespace hullfit
