#include "core/output/budget_findings.h"

#include "core/interval/printing.h"
#include "core/study/noisy_views.h"
#include "core/study/question_text.h"

namespace hullfit {
namespace {

bool hasUnboundedRange(const BudgetInput& input) {
    return input.range.lo.isInfinite() || input.range.hi.isInfinite();
}

bool hasOnlySigma(const BudgetInput& input) {
    return input.sigma && input.range.isWhole();
}

// A variance is at most (hi − E)(E − lo), which is greatest for the mean nearest to the middle.
bool hasImpossibleSigma(const BudgetInput& input) {
    if (!input.sigma || hasUnboundedRange(input)) {
        return false;
    }
    const Decimal mean = std::clamp((input.range.lo + input.range.hi).half(), input.mean.lo, input.mean.hi);
    return *input.sigma * *input.sigma > (input.range.hi - mean) * (mean - input.range.lo);
}

bool restsOnLevel(const BudgetInput& input) {
    return !input.levels.empty() && input.levels.rbegin()->first < Decimal(1) &&
           input.levels.rbegin()->second == input.range;
}

// Three digits, like the contributions. Rounded up, but not for the last bits of a double: 0.085 is not to become
// 0.0851.
QString sigmaText(double sigma) {
    constexpr double kWithoutNoise = 1 - 1e-13;
    if (!std::isnormal(sigma)) {
        return ToolWording::roundedUp(Rational(sigma));
    }
    const Decimal shown = Rational(sigma * kWithoutNoise).ceilAt(Rational(sigma).leadingPlace() - 2);
    return QString::fromStdString(pairText(shown, shown)[0]);
}

QString roughly(double value) {
    return QString::fromStdString(estimateText(value, std::abs(value), 3));
}

QString signedRoughly(double value) {
    const QString size = std::isinf(value) ? QStringLiteral("∞") : roughly(std::abs(value));
    return value == 0 ? QStringLiteral("0") : (value < 0 ? u'-' : u'+') + size;
}

} // namespace

QString BudgetFindings::namesWhere(const std::function<bool(const BudgetInput&)>& test) const {
    constexpr std::size_t kMostNamed = 8;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < budget_->inputs.size(); ++i) {
        if (!budget_->inputs[i].parameter && test(budget_->inputs[i])) {
            names.push_back(budget_->formula.symbols[i].name);
        }
    }
    if (names.size() <= kMostNamed) {
        return listOfNames(names);
    }
    const std::size_t more = names.size() - kMostNamed;
    names.resize(kMostNamed);
    return tr("%1 and %2 more").arg(listOfNames(names), QString::number(more));
}

Conditions BudgetFindings::conditions() const {
    Conditions conditions = budget_->fit ? Conditions::of(*budget_->fit) : Conditions();
    conditions.isUnproved |= !found_->isProved;
    // Whatever their dependence is, risks at most add up.
    Decimal risk;
    for (const BudgetInput& input : budget_->inputs) {
        risk = restsOnLevel(input) ? risk + Decimal(1) - input.levels.rbegin()->first : risk;
    }
    if (!risk.isZero()) {
        conditions.confidence = std::max(conditions.confidence.value_or(Decimal(1)) - risk, Decimal());
    }
    return conditions;
}

QString BudgetFindings::headline() const {
    const Range& range = found_->range.outer;
    if (range.isEmpty()) {
        return tr("The formula is undefined for all values that the inputs can take.");
    }
    if (!range.isBounded() && found_->value && found_->sigma && !namesWhere(hasUnboundedRange).isEmpty()) {
        return tr("The result is about %1, with a first-order σ of up to %2; its range is unbounded.")
            .arg(QString::fromStdString(estimateText(*found_->value, found_->sigma->stated, 3)),
                 sigmaText(found_->sigma->stated));
    }
    if (range == Range::whole()) {
        return tr("No bound on the result can be guaranteed.");
    }
    const QString shown = Wording::range(range);
    if (!conditions().areNone()) {
        return Wording::qualified(tr("The range of the result is %1").arg(shown), conditions()) + u'.';
    }
    if (found_->mayBeUndefined) {
        return tr("Wherever the formula is defined, the range of the result is %1.").arg(shown);
    }
    return roundOutward(range).isPoint() ? tr("The result is %1.").arg(shown)
                                         : tr("The result is guaranteed to lie in %1.").arg(shown);
}

QString BudgetFindings::remarkOnFit() const {
    const Result& fit = *budget_->fit;
    if (Conditions::of(fit).isStatistical()) {
        QStringList sentences{
            tr("The fit's parameters vary together over its confidence set, so this range is statistical."),
            isInDoubt(fit) ? Wording::headline(fit) : QString(),
            fit.assumesLimits() ? tr("The results of the fit list the assumed limits.") : QString()};
        sentences.removeAll(QString());
        return sentences.join(u' ');
    }
    if (fit.barelyFits()) {
        return tr("The model only just fits within its error bounds, so this range is not to be quoted.");
    }
    return fit.outliers && fit.hasCrudeSet()
               ? tr("The fit's parameters vary together over all that fit once outliers are allowed, so this holds "
                    "if the wrong rows number no more than %1.")
                     .arg(fit.outliers->count)
               : tr("The fit's parameters vary together over its solution set, and not each over its own range.");
}

QStringList BudgetFindings::remarksOnRange() const {
    const Range& range = found_->range.outer;
    if (range.isEmpty()) {
        return {tr("Look for a root or a logarithm of a negative range, or a division by exactly zero.")};
    }
    QStringList remarks;
    if (!range.isBounded()) {
        const QString open = namesWhere(hasUnboundedRange);
        remarks << (open.isEmpty()
                        ? tr("The range is unbounded. A divisor whose range holds zero does that, and so do a "
                             "pole, a logarithm near zero, an overflow and an unbounded parameter.")
                        : tr("The range is unbounded, since that of %1 is.").arg(open));
        if (const QString bare = namesWhere(hasOnlySigma); !bare.isEmpty()) {
            remarks << tr("A σ alone rules out no value, so no bound is known for %1. Give one too, as in 10+-0.1.")
                           .arg(bare);
        }
    }
    if (found_->mayBeUndefined) {
        remarks << tr("The formula may be undefined for some values of the inputs. The results cover those for "
                      "which it is defined.");
    }
    if (!found_->range.isTight) {
        remarks << tr("The search stopped short of the tolerance. The range holds, but may be wider than it need "
                      "be; a longer time limit may narrow it.");
    }
    if (const QString names = namesWhere(restsOnLevel); !names.isEmpty()) {
        remarks << tr("For %1, the range is the one of the highest level, and is no surer than that.").arg(names);
    }
    if (budget_->fit) {
        remarks << remarkOnFit();
    }
    return remarks;
}

FindingGroup BudgetFindings::rangeGroup() const {
    const Extent& range = found_->range;
    FindingGroup group{
        .title = conditions().areNone() ? tr("Guaranteed range") : Wording::qualified(tr("Range"), conditions()),
        .isQuoted = true,
        .isStatistical = isStatistical(),
        .findings = {{tr("range"), Wording::range(range.outer)}},
        .remark = remarksOnRange().join(u' '),
        .explanation = tr("The range holds the formula's value for all values of the inputs within their "
                          "ranges, however their errors depend on each other.")};
    const bool hasWidth = !range.outer.isEmpty() && range.outer.isBounded();
    const double width = hasWidth ? range.outer.enclosure().width() : 0;
    group.findings.push_back(
        {tr("at the inputs' values"), found_->value ? QString::fromStdString(estimateText(*found_->value, width, 4))
                                                    : tr("undefined or too large")});
    if (!range.isTight && !range.inner.isEmpty() && range.inner.isBounded()) {
        const Rational span = range.inner.hi - range.inner.lo;
        if (span.sign() > 0) {
            const int place = span.leadingPlace() - 3;
            group.findings.push_back({tr("surely reached"), tr("%1 to %2")
                                                                .arg(toQString(range.inner.lo.ceilAt(place)),
                                                                     toQString(range.inner.hi.floorAt(place)))});
        }
    }
    return group;
}

QString BudgetFindings::remarkOnRepeating() const {
    const Range& range = found_->range.outer;
    const Range& mean = found_->mean;
    if (range.hi == range.lo) {
        return tr("The result is exact, so there is nothing to gain by repeating the measurement.");
    }
    if (namesWhere([](const BudgetInput& input) { return input.mean != input.range; }).isEmpty()) {
        return tr("No input has a mean that is known better than its range. All of the error may be systematic, so "
                  "repeating the measurement need not help.");
    }
    if (mean.isEmpty() || !mean.isBounded()) {
        return tr("The mean has no bound, so nothing can be promised of repeating the measurement.");
    }
    if (!range.isBounded()) {
        return tr("Single results have no bound, but the average of many tends to a value in this range.");
    }
    constexpr double kNearlyAll = 99;
    constexpr double kNearlyNone = 0.01;
    const mpq_class share = 100 * (mean.hi - mean.lo).fraction() / (range.hi - range.lo).fraction();
    if (share > kNearlyAll) {
        return tr("This is about as wide as the range, so repeating the measurement need not help.");
    }
    if (share < kNearlyNone) {
        return tr("Repeating the measurement and averaging the results can remove nearly all of their scatter.");
    }
    const Rational percent(share);
    return tr("Repeating the measurement and averaging the results can narrow the range to this, which is %1% of "
              "its width. The rest may be systematic, and then stays however often you repeat.")
        .arg(toQString(percent.ceilAt(percent.leadingPlace() - 1)));
}

FindingGroup BudgetFindings::meanGroup() const {
    FindingGroup group{.title = tr("Range of the mean"),
                       .findings = {{tr("mean"), Wording::range(found_->mean)}},
                       .remark = remarkOnRepeating(),
                       .explanation = tr("The mean is what the average of many results tends to. Its range holds "
                                         "for all distributions of the inputs that have their ranges, their means "
                                         "and the stated dependence.")};
    // They say nothing new when the means may lie anywhere.
    if (const std::optional<QuadraticMean>& quadratic = found_->quadratic;
        quadratic && found_->mean != found_->range.outer) {
        group.findings.push_back({tr("second order, by pairs"), Wording::range(quadratic->pairwise)});
        group.findings.push_back({tr("second order, by eigenvalues"), Wording::range(quadratic->eigen)});
        group.explanation +=
            u' ' + tr("The ranges of second order hold too; the first is the best of all methods.");
    }
    return group;
}

QStringList BudgetFindings::remarksOnSigma(const SumSigma& sigma) const {
    QStringList remarks{tr("These treat the formula as linear near the inputs' values, and so are approximate.")};
    const QString without =
        namesWhere([](const BudgetInput& input) { return !input.sigma && !input.range.isPoint(); });
    if (!without.isEmpty()) {
        remarks << tr("No σ is given for %1, whose scatter is left out.").arg(without);
    }
    if (budget_->noiseOfFit() != nullptr) {
        remarks << tr("The fit's parameters add the σ that the noise of its rows gives them, with their "
                      "correlations, and independently of the other inputs.");
    } else if (budget_->fit) {
        remarks << (budget_->fit->mixed
                        ? tr("The fit gives its parameters no covariance, so their scatter is left out.")
                        : tr("The fit's parameters are unknown constants, and add no scatter."));
    }
    if (!sigma.isTight) {
        remarks
            << tr("The search stopped early: the worst σ may be as low as about %1.").arg(roughly(sigma.attained));
    }
    return remarks;
}

FindingGroup BudgetFindings::sigmaGroup() const {
    FindingGroup group{.title = tr("Standard deviation (first order)"),
                       .isStatistical = true,
                       .explanation = tr("The first figure is the largest σ that any correlations can give which "
                                         "agree with the stated dependence.")};
    QStringList remarks;
    if (const std::optional<SumSigma>& sigma = found_->sigma) {
        group.findings = {{tr("σ as stated"), sigmaText(sigma->stated)},
                          {tr("if all were independent"), sigmaText(sigma->independent)},
                          {tr("if nothing were known"), sigmaText(sigma->worstCase)}};
        remarks = remarksOnSigma(*sigma);
    } else {
        remarks << tr("There is none, since the formula has no finite derivative at the inputs' values.");
        group.explanation.clear();
    }
    if (const QString names = namesWhere(hasImpossibleSigma); !names.isEmpty()) {
        remarks << tr("The σ of %1 is larger than any distribution with that range and mean can have. Check both.")
                       .arg(names);
    }
    group.remark = remarks.join(u' ');
    return group;
}

FindingGroup BudgetFindings::levelsGroup() const {
    FindingGroup group{.title = tr("Nested ranges"),
                       .explanation = tr("Each holds if every input lies in its range of that confidence. An input "
                                         "without one takes its next wider range.")};
    for (const auto& [confidence, extent] : found_->levels) {
        group.findings.push_back({tr("at %1").arg(confidenceToPercent(confidence)), Wording::range(extent.outer)});
        if (!extent.isTight) {
            group.remark =
                tr("Some searches stopped short of the tolerance. The ranges hold, but may be too wide.");
        }
    }
    return group;
}

FindingGroup BudgetFindings::contributionGroup() const {
    constexpr std::size_t kMostListed = 12;
    std::vector<const Contribution*> sorted;
    sorted.reserve(found_->contributions.size());
    for (const Contribution& contribution : found_->contributions) {
        sorted.push_back(&contribution);
    }
    const auto hasBoundedSwing = [](const Contribution* one) { return one->swing.isBounded(); };
    const bool isBySigma = found_->sigma && !std::ranges::all_of(sorted, hasBoundedSwing);
    std::ranges::stable_sort(sorted, std::greater(), [isBySigma](const Contribution* one) {
        return isBySigma ? one->sigma.value_or(0) : std::max(one->swing.width(), 0.0);
    });
    FindingGroup group{.title = tr("What each input contributes"),
                       .explanation = tr("How far the result moves while one input crosses its range and the "
                                         "others keep their values, and the σ that it causes alone. These are "
                                         "estimates. The input at the top is the one to improve.")};
    if (sorted.size() > kMostListed) {
        group.remark = tr("These are the largest %1 of %2.").arg(kMostListed).arg(sorted.size());
        sorted.resize(kMostListed);
    }
    for (const Contribution* one : sorted) {
        QStringList parts;
        if (!one->swing.isEmpty() && (one->swing != Interval::whole() || !one->sigma)) {
            parts << tr("%1 to %2").arg(signedRoughly(one->swing.lo), signedRoughly(one->swing.hi));
        }
        if (one->sigma) {
            parts << tr("σ %1").arg(sigmaText(*one->sigma));
        }
        group.findings.push_back({ToolWording::nameOf(*one, *budget_),
                                  parts.isEmpty() ? tr("cannot be told") : parts.join(QStringLiteral(", "))});
    }
    return group;
}

std::vector<FindingGroup> BudgetFindings::all() const {
    std::vector<FindingGroup> groups{rangeGroup()};
    if (found_->range.outer.isEmpty()) {
        return groups;
    }
    if (!found_->levels.empty()) {
        groups.push_back(levelsGroup());
    }
    groups.push_back(meanGroup());
    if (budget_->hasScatter()) {
        groups.push_back(sigmaGroup());
    }
    if (found_->contributions.size() > 1) {
        groups.push_back(contributionGroup());
    }
    return groups;
}

} // namespace hullfit
