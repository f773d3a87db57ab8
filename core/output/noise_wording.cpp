// A fit to noisy rows, in words: its ranges with their values and parts, and whether to believe them.
#include "core/interval/printing.h"
#include "core/output/findings.h"
#include "core/output/number_style.h"
#include "core/study/fit_settings.h"
#include "core/text/row_set.h"

namespace hullfit {
namespace {

QString withDigits(double value, int digits) {
    return QString::fromStdString(estimateText(value, value == 0 ? 1 : std::abs(value), digits));
}

// To a hundredth of its range's width or finer, or without a width, to six digits at least.
QString valueText(double value, const Range& range) {
    const double width = widthForRounding(value, range);
    return width > 0 ? QString::fromStdString(estimateText(value, width, 3)) : toQString(Decimal::shortest(value));
}

// Each is rounded up, so that the two never add up to less than the range.
QString spreadText(double below, double above, int place) {
    constexpr double kAboutEqual = 1.1;
    const auto text = [place](double part) {
        return std::isinf(part) ? QStringLiteral("∞") : toQString(Rational(std::max(part, 0.0)).ceilAt(place));
    };
    const auto [less, more] = std::minmax(below, above);
    return more <= kAboutEqual * less || text(less) == text(more)
               ? QStringLiteral("± ") + text(more)
               : QStringLiteral("+%1 −%2").arg(text(above), text(below));
}

} // namespace

QString Wording::chance(double chance) {
    constexpr double kLeastShown = 1e-4;
    return chance < kLeastShown ? QStringLiteral("p < 0.0001") : QStringLiteral("p = ") + withDigits(chance, 2);
}

Verdict Wording::verdict(const Result& result) {
    const std::optional<Mixed>& mixed = result.mixed;
    if (!mixed || !mixed->sigma) {
        return mixed ? mixed->verdict : result.verdict;
    }
    return mixed->isBelievable() && !mixed->goodness.isExact && !result.problem.isBoundUnknown ? Verdict::Consistent
                                                                                               : Verdict::Undecided;
}

QString Wording::entry(const Answer::Entry& entry, const Answer& answer, const QString& unit) {
    const QString text = range(entry.range, answer.conditions, unit);
    return answer.basis == Basis::Confidence && entry.value && entry.range.lo != entry.range.hi
               ? valueText(*entry.value, entry.range) + QStringLiteral("  ") + text
               : text;
}

QString Wording::parts(const Answer::Entry& entry) {
    if (!entry.value || !entry.random || !entry.random->isBounded() || entry.random->isEmpty()) {
        return {};
    }
    const Interval random = entry.random->enclosure();
    const Interval all = entry.range.enclosure();
    const double size = std::max(random.width(), all.isBounded() ? (all.width() - random.width()) / 100 : 0) / 2;
    if (!std::isnormal(size)) {
        return {};
    }
    const int place = Rational(size).leadingPlace() - 1;
    const Decimal value = Decimal::roundedAt(*entry.value, place);
    const double shown = value.toDouble();
    // Less than this is the tolerance of the proof.
    const auto beyond = [trace = 2.5e-3 * random.width()](double part) { return part > trace ? part : 0; };
    return tr("%1 %2 (stat) %3 (syst)")
        .arg(toQString(value), spreadText(shown - random.lo, random.hi - shown, place),
             spreadText(beyond(random.lo - all.lo), beyond(all.hi - random.hi), place));
}

QString Wording::mixedHeadline(const Result& result, const Mixed& mixed) {
    const QString confidence = confidenceToPercent(Decimal::shortest(result.options.confidence));
    const Goodness& goodness = mixed.goodness;
    if (mixed.verdict == Verdict::Inconsistent) {
        return tr("Inconsistent at %1 confidence: the data scatter more about the model than the stated errors "
                  "explain.")
            .arg(confidence);
    }
    if (goodness.isExact) {
        return tr("The model passes through every row, so the scatter says nothing of the errors.");
    }
    if (goodness.lacksFit()) {
        return tr("The ranges are too narrow: the model misses the repeated readings by more than they scatter.");
    }
    if (goodness.pattern) {
        return tr("The ranges are too narrow: the residuals run in a pattern, and are no independent noise.");
    }
    if (mixed.sigma) {
        return tr("Fitted from the scatter: the ranges are statistical, at %1 confidence.").arg(confidence);
    }
    return (mixed.verdict == Verdict::Consistent
                ? tr("Consistent at %1 confidence: the stated errors can explain the scatter about the model.")
                : tr("Undecided at %1 confidence: the search could not tell whether the stated errors explain the "
                     "scatter."))
        .arg(confidence);
}

QString Wording::mixedAdvice(const Result& result, const Mixed& mixed) {
    const Goodness& goodness = mixed.goodness;
    if (mixed.verdict == Verdict::Inconsistent && goodness.pattern) {
        return tr("The residuals run in a pattern too, so the data may not follow this model. The ranges are too "
                  "narrow.");
    }
    if (mixed.verdict == Verdict::Inconsistent) {
        return tr("Either some rows are wrong, or σ or the error bounds are too small, or the data do not follow "
                  "this "
                  "model. This is a statistical test: it also rejects up to %1 of good data sets.")
            .arg(confidenceToPercent(Decimal(1) - Decimal::shortest(result.options.confidence)));
    }
    if (goodness.isExact) {
        return tr("Do not quote the ranges. Give the errors of y, if only as the rounding of its digits.");
    }
    if (goodness.lacksFit()) {
        return tr("The model may be wrong, or the repeats may share an error.");
    }
    if (goodness.pattern) {
        return tr("The model may be wrong, or the readings filtered or drifting. The ranges may be %1 times too "
                  "narrow, or more.")
            .arg(withDigits(*goodness.pattern, 2));
    }
    return mixed.sigma ? tr("They take the errors to be independent Gaussian noise.")
                       : tr("A random error has no largest value, so the ranges are statistical.");
}

QString Wording::strayRows(const Mixed& mixed) {
    const std::vector<Row>& strays = mixed.goodness.strays;
    return strays.empty() ? QString()
                          : tr("The noise cannot explain row(s) %1.", nullptr, static_cast<int>(strays.size()))
                                .arg(rows(strays));
}

QString Wording::separateSolutions(const Mixed& mixed) {
    return mixed.set.pieces.size() > 1 ? tr("The data allow %1 separate solutions.").arg(mixed.set.pieces.size())
                                       : QString();
}

QString Wording::endlessRanges(const Result& result, const Mixed& mixed) {
    std::vector<std::string> open;
    for (std::size_t j = 0; j < mixed.set.hull.size() && result.confounded.empty(); ++j) {
        open.insert(open.end(), mixed.set.hull[j].isBounded() ? 0 : 1, result.model().parameters[j]);
    }
    return open.empty() || result.isCancelled ? QString()
                                              : tr("No end was found to the range of %1.").arg(listOfNames(open));
}

QString Wording::stateOfProof(const Result& result, const Mixed& mixed) {
    if (!mixed.isProved && result.converged && !result.assumption) {
        return tr("The statistical part is proved, but only a local search found the worst that the bounded errors "
                  "can do.");
    }
    if (!mixed.isProved) {
        return tr(
            "As with other fitters, a local search found the ranges, and further solutions are not ruled out.");
    }
    if (!mixed.areAnswersProved) {
        return tr("The ranges of the parameters are proved, but not all the others.");
    }
    return result.model().isLinear ? QString() : tr("No other solution hides there: that is proved.");
}

QString Wording::profiledAdvice(const Result& result, const Mixed& mixed) {
    QStringList sentences{looseParameters(result),  mixedAdvice(result, mixed),   strayRows(mixed),
                          separateSolutions(mixed), endlessRanges(result, mixed), assumption(result),
                          reachedLimits(result),    stateOfProof(result, mixed)};
    if (result.problem.sigmaMultiple) {
        sentences << chanceOfHolding(*result.problem.sigmaMultiple);
    }
    sentences << unknownBoundAdvice(result) << (result.isCancelled ? tr("The search was cancelled.") : QString());
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QString Wording::noisyOutcomeOf(const Result& result, double akaike, const std::optional<NestedTest>& nested) {
    const Mixed mixed = result.mixed.value_or(Mixed());
    QStringList parts{QStringLiteral("AIC ") + QString::number(akaike, 'f', 1)};
    if (!mixed.sigma) {
        parts.prepend(
            std::array{tr("fits"), tr("refuted"), tr("undecided")}[static_cast<std::size_t>(mixed.verdict)]);
    }
    if (nested) {
        parts << (nested->isF ? tr("F test %1") : tr("likelihood ratio %1")).arg(chance(nested->chance));
    }
    if (mixed.goodness.pattern || mixed.goodness.lacksFit()) {
        parts << tr("leaves a pattern");
    }
    if (const std::optional<Decimal> least = leastBound(result)) {
        parts << tr("least bound %1").arg(toQString(*least));
    }
    return parts.join(QStringLiteral(", "));
}

FindingGroup Findings::mixedGroup(const Mixed& mixed) const {
    constexpr std::size_t kMostSolutions = 4;
    FindingGroup group = boundsGroup(mixed.set);
    group.isQuoted = true;
    for (std::size_t j = 0; j < answer_.parameters.size() && mixed.profiled; ++j) {
        group.findings[j].value = endsAtLimit(j, mixed.set.hull[j])
                                      ? group.findings[j].value
                                      : Wording::entry(answer_.parameters[j], answer_, unitOf(j));
    }
    for (std::size_t i = 0; i < answer_.predictions.size() && i < mixed.predictions.size(); ++i) {
        QString& text = group.findings[answer_.parameters.size() + i].value;
        text = answer_.predictions[i].range.isEmpty() ? text
                                                      : Wording::entry(answer_.predictions[i], answer_, units_->y);
    }
    for (std::size_t piece = 0; piece < std::min(mixed.solutions.size(), kMostSolutions); ++piece) {
        for (std::size_t j = 0; j < model().size(); ++j) {
            if (model().size() <= Model::kMostSlicedParameters ||
                intersect(mixed.set.pieces[0][j], mixed.set.pieces[piece == 0 ? 1 : piece][j]).isEmpty()) {
                group.findings.push_back(
                    {tr("%1 in solution %2").arg(nameOf(j), QString::number(piece + 1)),
                     Wording::entry({mixed.solutions[piece][j], mixed.set.pieces[piece][j]}, answer_, unitOf(j))});
            }
        }
    }
    if (mixed.set.isEmpty()) {
        group.remark = tr("No values of the parameters fit at this confidence.");
    } else if (mixed.verdict == Verdict::Inconsistent) {
        group.remark =
            tr("The test failed, so do not quote these ranges: they are narrow because the fit is poor.");
    } else if (!mixed.solutions.empty()) {
        group.remark = tr("The full ranges span the gaps between the solutions, of which the first fits best. To "
                          "single out one, give a parameter limits.");
    } else if (mixed.freedom == Freedom::Residual) {
        group.remark = tr("With the residual degrees of freedom, the ranges hold less often than stated.");
    }
    const QString threshold = withDigits(mixed.setThreshold, 6);
    if (mixed.freedom == Freedom::Rows || mixed.freedom == Freedom::Residual) {
        group.explanation = tr("The ranges cover all parameters at which χ², of what the error bounds leave "
                               "unexplained, is at most %1. That is its quantile with %2 degrees of freedom.")
                                .arg(threshold)
                                .arg(mixed.setFreedom);
    } else {
        group.explanation =
            (mixed.freedom == Freedom::One ? tr("Each range holds by itself with this confidence.")
                                           : tr("All ranges hold together with this confidence.")) +
            u' ' +
            tr("They are profile-likelihood ranges, beside the values at the best fit. Their confidence is exact "
               "for Gaussian noise and a model that is linear in its parameters, and close to it otherwise.");
    }
    return group;
}

FindingGroup Findings::partsGroup() const {
    FindingGroup group{.title = tr("Statistical and systematic parts"), .isStatistical = true, .isInTable = true};
    const auto add = [&](const QString& label, const Answer::Entry& entry, const QString& unit) {
        if (const QString text = Wording::parts(entry); !text.isEmpty()) {
            group.findings.push_back({label, withUnit(text, unit)});
        }
    };
    for (std::size_t j = 0; j < answer_.parameters.size(); ++j) {
        add(labelOf(j), answer_.parameters[j], unitOf(j));
    }
    for (std::size_t i = 0; i < answer_.derived.size(); ++i) {
        add(QString::fromStdString(result_->options.derivations[i].name), answer_.derived[i], {});
    }
    for (std::size_t i = 0; i < answer_.predictions.size(); ++i) {
        add(labelOfValueAt(result_->options.predictAt[i / model().dataSetCount()]) + inDataSet(i),
            answer_.predictions[i], units_->y);
    }
    for (std::size_t i = 0; i < answer_.inversions.size(); ++i) {
        const Range range = i < result_->inversionsNearData.size()
                                ? result_->inversionsNearData[i].value_or(answer_.inversions[i].range)
                                : answer_.inversions[i].range;
        const QString y = toQString(result_->options.invertAt[i / model().dataSetCount()].y.centre);
        add(tr("%1 at y = %2").arg(nameOfX(), y) + inDataSet(i),
            {answer_.inversions[i].value, range, answer_.inversions[i].random}, units_->x);
    }
    group.remark = tr("The statistical part is at %1 confidence, and not one σ. The two parts add up plainly, and "
                      "not in squares.")
                       .arg(confidenceToPercent(Decimal::shortest(result_->options.confidence)));
    group.explanation = tr("The statistical part is what the noise alone would leave. The systematic part is what "
                           "the bounded errors add at their worst. More rows will not shrink that.");
    return group;
}

FindingGroup Findings::goodnessGroup(const Mixed& mixed) const {
    const Goodness& goodness = mixed.goodness;
    const RandomError random = result_->problem.random.value_or(RandomError());
    FindingGroup group{.title = tr("Goodness of fit"), .isDiagnostic = true};
    if (mixed.sigma) {
        const bool isPlain = random.sigma.summary().widest == 1 && random.sigma.rough(0).plus == 1;
        group.findings.push_back({isPlain ? tr("residual σ") : tr("factor on the σs"),
                                  tr("%1 (%2 dof)")
                                      .arg(withUnit(withDigits(*mixed.sigma, 3), isPlain ? units_->y : QString()))
                                      .arg(mixed.testFreedom)});
    } else {
        const QString statistic =
            QString::fromStdString(estimateText(mixed.statistic, std::max(mixed.statistic, 1.0), 4));
        group.findings.push_back(
            {random.noise == Noise::Counts ? tr("deviance") : QStringLiteral("χ²"),
             tr("%1 (%2 dof)").arg(statistic).arg(mixed.testFreedom) +
                 (goodness.chance ? QStringLiteral(", ") + Wording::chance(*goodness.chance) : QString())});
    }
    if (const std::optional<double> explained = goodness.explained) {
        group.findings.push_back(
            {QStringLiteral("R²"),
             QString::fromStdString(estimateText(*explained, std::clamp(1 - *explained, 1e-9, 0.01), 3))});
    }
    if (const std::optional<Goodness::LackOfFit>& test = goodness.lackOfFit) {
        group.findings.push_back(
            {tr("lack of fit"), QStringLiteral("F(%1, %2) = %3, %4")
                                    .arg(test->freedom)
                                    .arg(test->freedomWithin)
                                    .arg(withDigits(test->statistic, 3), Wording::chance(test->chance))});
    }
    if (goodness.pattern) {
        group.findings.push_back({tr("neighbours correlate by"), withDigits(goodness.autocorrelation, 2)});
    }
    if (!goodness.strays.empty()) {
        group.findings.push_back({tr("outliers"), rowsByDataSet(goodness.strays)});
    }
    group.explanation =
        tr("p is the chance of so poor a fit if the model and the errors are right. Lack of fit compares the "
           "model's misses with the scatter of repeated readings. A high R² does not show that a model is right.");
    return group;
}

void Findings::addNoiseGroups(const Mixed& mixed, std::vector<FindingGroup>& groups) const {
    if (FindingGroup parts = partsGroup(); !parts.findings.empty()) {
        groups.push_back(std::move(parts));
    }
    groups.push_back(goodnessGroup(mixed));
    if (result_->problem.isBoundUnknown) {
        groups.push_back(leastBoundGroup());
    }
}

void Findings::addCorrelations(const LeastSquares& best, std::vector<FindingGroup>& groups) const {
    constexpr std::size_t kMostListed = 10;
    constexpr std::size_t kMostParameters = 200;
    std::vector<std::pair<double, std::array<std::size_t, 2>>> pairs;
    Point sigmas;
    for (std::size_t j = 0; j < model().size() && model().size() <= kMostParameters; ++j) {
        sigmas.push_back(best.sigma(j));
        for (std::size_t k = 0; k < j; ++k) {
            if (const double correlation = best.covariance(j, k) / sigmas[j] / sigmas[k];
                std::isfinite(correlation)) {
                pairs.push_back({std::clamp(correlation, -1.0, 1.0), {k, j}});
            }
        }
    }
    std::ranges::stable_sort(pairs, std::greater(), [](const auto& pair) { return std::abs(pair.first); });
    FindingGroup group{.title = pairs.size() > kMostListed ? tr("Strongest correlations") : tr("Correlations")};
    for (const auto& [correlation, pair] : std::span(pairs).first(std::min(pairs.size(), kMostListed))) {
        const int decimals = std::abs(correlation) > 0.995 ? 4 : 2;
        group.findings.push_back({tr("%1 and %2").arg(nameOf(pair[0]), nameOf(pair[1])),
                                  QString::number(std::abs(correlation) < 0.005 ? 0 : correlation, 'f', decimals)});
    }
    group.explanation = tr("Near ±1, a change in one parameter can be made up for by the other. Derive what you "
                           "need from both, rather than from their ranges.");
    if (!pairs.empty()) {
        groups.push_back(std::move(group));
    }
}

} // namespace hullfit
