// A result in a single sentence: for the banner, and for a paper's methods.
#include "core/output/answer_table.h"
#include "core/study/fit_settings.h"
#include "core/study/noisy_views.h"

#include <QTextBoundaryFinder>

namespace hullfit {
namespace {

QString firstSentence(const QString& text) {
    return text.left(QTextBoundaryFinder(QTextBoundaryFinder::Sentence, text).toNextBoundary()).trimmed();
}

QString howItWasFitted(const Scene& scene) {
    const std::optional<RandomError>& random = scene.result()->problem.random;
    if (!random) {
        return Wording::tr(
            "by finding all values of the parameters that agree with the error bounds of the readings");
    }
    if (random->noise == Noise::Counts) {
        return Wording::tr("by maximum likelihood for Poisson counts");
    }
    if (random->noise == Noise::Known) {
        return random->shifts.empty()
                   ? Wording::tr("by minimising χ² with the stated standard deviations")
                   : Wording::tr("by minimising χ² with the stated standard deviations of y and of the variables");
    }
    return scene.measurements.sigma ? Wording::tr("by weighted least squares, with σ estimated from the residuals")
                                    : Wording::tr("by least squares, with σ estimated from the residuals");
}

QString whatTheRangesAre(const Scene& scene) {
    const Result& result = *scene.result();
    if (!result.mixed) {
        return Wording::tr("the ranges enclose all those values and are rounded outward");
    }
    const Freedom freedom = result.mixed->freedom;
    QString kind =
        Wording::tr("the ranges enclose all values at which χ² is within its quantile for %1 degrees of freedom")
            .arg(result.mixed->setFreedom);
    if (freedom != Freedom::Rows && freedom != Freedom::Residual) {
        kind = freedom == Freedom::One ? Wording::tr("the ranges are profile-likelihood intervals")
                                       : Wording::tr("the ranges are simultaneous profile-likelihood intervals");
    }
    return result.mixed->random || scene.study.settings.found.hasLimits
               ? Wording::tr("%1, widened by the worst case of the bounded errors").arg(kind)
               : kind;
}

QString whatWasFitted(const Scene& scene) {
    const Result& result = *scene.result();
    QString rows = Wording::tr("%n measurement(s)", nullptr, static_cast<int>(result.problem.size()));
    if (const Row all = scene.rows().size(); all > result.problem.size()) {
        rows = Wording::tr("%1 of %n measurement(s)", nullptr, static_cast<int>(all)).arg(result.problem.size());
    }
    const std::optional<DataSetLayout>& layout = result.model().dataSets;
    if (!layout || layout->names.size() < 2) {
        return rows;
    }
    std::vector<std::string> common;
    for (std::size_t j = 0; j < layout->isOwn.size(); ++j) {
        common.insert(common.end(), layout->isOwn[j] ? 0 : 1, layout->plain->parameters[j]);
    }
    const QString count = QString::number(layout->names.size());
    return common.empty() ? Wording::tr("%1 in %2 data sets").arg(rows, count)
                          : Wording::tr("%1 in %2 data sets (sharing %3)").arg(rows, count, listOfNames(common));
}

// What else decides the ranges.
QStringList furtherPremises(const Problem& problem) {
    QStringList fixed;
    for (std::size_t j = 0; j < problem.priors.size(); ++j) {
        if (problem.priors[j].isPoint()) {
            fixed << QString::fromStdString(problem.model->parameters[j] + " = ") + toQString(problem.priors[j].lo);
        }
    }
    QStringList sentences;
    if (!fixed.isEmpty()) {
        sentences << Wording::tr("Held fixed: %1.").arg(fixed.join(QStringLiteral(", ")));
    }
    if (problem.coverage) {
        sentences << Wording::tr(
            "The bounds are multiples of the standard deviations, chosen to hold together with that confidence.");
    }
    if (problem.hasSharedError() || problem.model->withConstants) {
        sentences << Wording::tr(
            "The errors that all readings share, and those of the constants, count at their worst.");
    }
    return sentences;
}

} // namespace

QStringList Wording::noisyGists(const Result& result, const Mixed& mixed) {
    QStringList gists{isInDoubt(result) ? mixedAdvice(result, mixed) : QString()};
    gists << endlessRanges(result, mixed) << separateSolutions(mixed) << strayRows(mixed)
          << unknownBoundAdvice(result);
    if (Conditions::of(result).isUnproved) {
        gists << stateOfProof(result, mixed);
    }
    return gists << mixedAdvice(result, mixed);
}

QStringList Wording::boundedGists(const Result& result) {
    const Conditions conditions = Conditions::of(result);
    if (result.verdict != Verdict::Consistent || !isBounded(result.answeringSet().hull) ||
        !conditions.mayBeQuoted()) {
        return {boundedAdvice(result)};
    }
    if (!result.converged) {
        return {tr("The search did not finish: the bounds hold, but may be wider than they need be.")};
    }
    if (conditions.sigmaMultiple && !result.problem.coverage) {
        const QString chance = chanceOfHolding(*conditions.sigmaMultiple);
        return {chance.mid(firstSentence(chance).size()).trimmed(), chance};
    }
    if (leavesLittleRoom(result)) {
        return {tr("The error bounds leave almost no room, so the result is narrow and rests wholly on them.")};
    }
    return {conditions.assumesLimits && !conditions.isStatistical()
                ? tr("If the model, the error bounds and the assumed limits are right, the true parameters lie in "
                     "the ranges given.")
                : promise(result)};
}

QString Wording::gist(const Result& result) {
    if (result.obstacle || (result.problem.isBoundUnknown && !result.mixed)) {
        return firstSentence(advice(result));
    }
    // What most limits the use of the ranges comes first.
    QStringList gists{result.isCancelled ? tr("The search was cancelled.") : QString(), looseParameters(result),
                      reachedLimits(result)};
    gists << (result.mixed ? noisyGists(result, *result.mixed) : boundedGists(result));
    gists.removeAll(QString());
    return firstSentence(gists.value(0));
}

QString Wording::methods(const Scene& scene) {
    const Result* result = scene.result();
    if (!AnswerTable::existsFor(result)) {
        return {};
    }
    const QString sentence =
        tr("The model %1 was fitted to %2 with Hullfit %3, %4; %5.")
            .arg(equation(result->model().plain()), whatWasFitted(scene), QCoreApplication::applicationVersion(),
                 howItWasFitted(scene), qualified(whatTheRangesAre(scene), Conditions::of(*result)));
    return (QStringList(sentence) + furtherPremises(result->problem) + AnswerTable::caveatsOf(*result)).join(u' ');
}

} // namespace hullfit
