#include "ui/report/wording.h"

#include "core/interval/printing.h"
#include "core/io/fit_settings.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

int countOf(std::size_t count) {
    return static_cast<int>(count);
}

QString estimate(double value, double uncertainty, int digits) {
    return QString::fromStdString(estimateText(value, uncertainty, digits));
}

// The line has to survive the rounding of both its parameters. Far from x = 0 that takes more digits than their own
// ranges would suggest.
std::pair<QString, QString> estimateTexts(const Result& result, const Line& line) {
    const SolutionSet& united = result.set(SetKind::United);
    const double centre = result.centre.approximate();
    const double atCentre = roughValuesAt(united.regions, centre).width();
    const auto text = [](double value, double width) {
        return width > 1e-9 * std::abs(value) ? estimate(value, width, 3) : toQString(Decimal::shortest(value));
    };
    return {text(line.slope, std::min(united.hull[kSlope].enclosure().width(), 10 * atCentre / std::abs(centre))),
            text(line.intercept, atCentre)};
}

bool hasSeparatePieces(const SolutionSet& set) {
    return set.regions.size() == 2 && set.regions[0].highest < set.regions[1].lowest;
}

} // namespace

QString Units::slope() const {
    static const QRegularExpression kCompound(QStringLiteral("[/*·× ]"));
    if (x.isEmpty() || x == y) {
        return x.isEmpty() ? y : QString();
    }
    const auto grouped = [](const QString& unit) { return unit.contains(kCompound) ? u'(' + unit + u')' : unit; };
    return (y.isEmpty() ? QStringLiteral("1") : grouped(y)) + u'/' + grouped(x);
}

QString Wording::range(const Range& range) {
    if (range.isEmpty()) {
        return tr("none");
    }
    const DecimalRange shown = roundOutward(range);
    if (shown.isPoint()) {
        return tr("exactly %1").arg(toQString(shown.lo));
    }
    return QStringLiteral("%1, %2").arg(shown.lo.isInfinite() ? QStringLiteral("(-∞") : u'[' + toQString(shown.lo),
                                        shown.hi.isInfinite() ? QStringLiteral("∞)") : toQString(shown.hi) + u']');
}

QString Wording::rows(const std::vector<Row>& rows) {
    return rows.empty() ? tr("none") : RowSet::of(rows).toDisplayString();
}

QString Wording::setName(SetKind kind) {
    const std::array names{tr("United"), tr("Tolerable"), tr("Controllable")};
    return names[static_cast<std::size_t>(kind)];
}

QString Wording::setMeaning(SetKind kind) {
    const std::array meanings{tr("Every line that passes through all the rectangles. If the model and the error "
                                 "bounds are right, the true "
                                 "line is among them. This is the set to quote."),
                              tr("The lines that stay within each y range across the whole of its x range. It is "
                                 "often empty, which is no "
                                 "fault. It need not hold the true line, so do not quote it as the result."),
                              tr("The lines that sweep the whole of each y range within its x range. It is often "
                                 "empty, which is no fault. "
                                 "It need not hold the true line, so do not quote it as the result.")};
    return meanings[static_cast<std::size_t>(kind)];
}

QString Wording::crudeSetName(const Result& result) {
    return tr("All but %n row(s)", nullptr, result.outliers ? countOf(result.outliers->count) : 0);
}

QString Wording::crudeSetMeaning() {
    return tr(
        "Every line that misses no more rectangles than stated. It holds the true line if no more rows than that "
        "are wrong. A certain outlier is missed by all of these lines, and a possible one by some.");
}

QString Wording::stage(Stage stage) {
    const std::array names{tr("Finding the solution sets…"), tr("Searching for outliers…"),
                           tr("Finding the margin…"), tr("Answering the questions…"), tr("Drawing…")};
    return names[static_cast<std::size_t>(stage)];
}

std::optional<Decimal> Wording::sufficientFactor(const Result& result, const Decimal& scale) {
    if (!result.inflation || result.inflation->factor.hi.isInfinite()) {
        return std::nullopt;
    }
    const Rational factor(result.inflation->factor.hi * scale);
    return factor.sign() == 0 ? Decimal() : factor.ceilAt(factor.leadingPlace() - 2).trimmed();
}

QString Wording::outlierHeadline(const Result& result, const Outliers& outliers) {
    const QString opening =
        tr("Inconsistent: no line passes through all %n rectangle(s).", nullptr, countOf(result.problem.size()));
    const int fewest = countOf(outliers.fewest);
    if (!outliers.isProven) {
        return opening + u' ' + tr("The best line found so far misses %n.", nullptr, fewest);
    }
    if (outliers.count == outliers.fewest && outliers.certain.size() == outliers.fewest && outliers.fewest > 0) {
        return opening + u' ' + tr("%n outlier(s): row(s) %1.", nullptr, fewest).arg(rows(outliers.certain));
    }
    return opening + u' ' + tr("Every line misses at least %n.", nullptr, fewest);
}

QString Wording::headline(const Result& result) {
    const int rectangles = countOf(result.problem.size());
    const Hull& hull = result.set(SetKind::United).hull;
    switch (result.verdict) {
    case Verdict::Consistent:
        if (hull[kSlope].lo == hull[kSlope].hi && hull[kIntercept].lo == hull[kIntercept].hi) {
            return tr("Consistent: exactly one line passes through all %n rectangle(s).", nullptr, rectangles);
        }
        return tr("Consistent: lines pass through all %n rectangle(s).", nullptr, rectangles);
    case Verdict::Inconsistent:
        return result.outliers
                   ? outlierHeadline(result, *result.outliers)
                   : tr("Inconsistent: no line passes through all %n rectangle(s).", nullptr, rectangles);
    case Verdict::Undecided:
        break;
    }
    return tr("Undecided: the search neither found a line through all the rectangles nor ruled one out.");
}

QString Wording::inconsistencyAdvice(const Result& result) {
    QStringList sentences;
    const std::optional<Outliers>& outliers = result.outliers;
    if (outliers && outliers->isProven && 2 * std::uint64_t{outliers->fewest} >= result.problem.size()) {
        sentences << tr(
            "That is half of the rows or more, so the model or the error bounds are the likelier fault.");
    } else if (outliers && outliers->isComplete && outliers->count == outliers->fewest &&
               outliers->possible.size() > outliers->certain.size()) {
        sentences << tr("The data do not say which: the candidates are rows %1.").arg(rows(outliers->possible));
    } else {
        sentences << tr(
            "Either some rows are wrong, or the error bounds are too tight, or the data do not follow a line.");
    }
    if (!result.problem.priors[kSlope].isWhole() || !result.problem.priors[kIntercept].isWhole()) {
        sentences << tr("Only lines within your limits on a and b were considered.");
    }
    if (const std::optional<Decimal> factor = sufficientFactor(result)) {
        sentences << tr("Error bounds %1 times as wide would fit every row.").arg(toQString(*factor));
    }
    return sentences.join(u' ');
}

QString Wording::advice(const Result& result) {
    QStringList sentences;
    const SolutionSet& united = result.set(SetKind::United);
    if (result.verdict == Verdict::Inconsistent) {
        sentences << inconsistencyAdvice(result);
    } else if (result.verdict == Verdict::Undecided) {
        sentences << tr("Any line that fits lies within the bounds given.");
        if (!result.isCancelled) {
            sentences << tr("The rectangles all but touch, and their bounds come from a formula that cannot be "
                            "computed exactly.");
        }
    } else if (!united.hull[kSlope].isBounded() || !united.hull[kIntercept].isBounded()) {
        sentences << tr("The data do not pin the line down. Measure at x values that lie further apart than their "
                        "errors, or limit a or b.");
    } else {
        sentences << tr("If the error bounds hold, the true line is among them.");
        if (sufficientFactor(result).value_or(Decimal()) > Decimal(98, -2)) {
            sentences << tr(
                "They leave almost no room, so the result is narrow and rests wholly on their being right.");
        }
    }
    if (result.isCancelled) {
        sentences << tr("The search was cancelled: the bounds hold, but may be wider than they need be.");
    } else if (!result.converged && result.verdict != Verdict::Undecided) {
        sentences << tr("The search did not finish: the bounds hold, but may be wider than they need be.");
    }
    return sentences.join(u' ');
}

FindingGroup Wording::boundsGroup(const Result& result, const SolutionSet& set) {
    FindingGroup group;
    if (set.isEmpty()) {
        return group;
    }
    group.findings = {{tr("slope a"), range(set.hull[kSlope]), Finding::Unit::Slope},
                      {tr("intercept b"), range(set.hull[kIntercept]), Finding::Unit::Y}};
    for (std::size_t i = 0; i < set.predictions.size(); ++i) {
        group.findings.push_back(
            {tr("y at x = %1"), range(set.predictions[i]), Finding::Unit::Y, result.options.predictAt[i]});
    }
    if (set.status == SetStatus::Undecided) {
        group.remark = tr("It may be empty; if not, it lies within these bounds.");
    }
    return group;
}

FindingGroup Wording::crudeGroup(const Result& result, const Outliers& outliers) {
    FindingGroup group = boundsGroup(result, outliers.crude);
    group.title = tr("Bounds if at most %n row(s) are wrong", nullptr, countOf(outliers.count));
    group.isQuoted = true;
    group.explanation = crudeSetMeaning();
    if (outliers.crude.isEmpty()) {
        group.remark = tr("No line misses so few rows.");
        return group;
    }
    group.findings.push_back({tr("certain outliers"), rows(outliers.certain)});
    if (outliers.possible.size() > outliers.certain.size()) {
        const RowSet others = RowSet::of(outliers.possible).without(RowSet::of(outliers.certain));
        group.findings.push_back({tr("possible outliers"), others.toDisplayString()});
    }
    return group;
}

FindingGroup Wording::setGroup(const Result& result, SetKind kind) {
    const SolutionSet& set = result.set(kind);
    const bool isUnited = kind == SetKind::United;
    const bool repeatsUnited = !set.isEmpty() && equalsUnited(result.problem, kind);
    FindingGroup group = repeatsUnited ? FindingGroup() : boundsGroup(result, set);
    const std::array titles{result.hasCrudeSet() ? tr("Bounds if no row is wrong (united set)")
                                                 : tr("Guaranteed bounds (united set)"),
                            tr("Tolerable set"), tr("Controllable set")};
    group.title = titles[static_cast<std::size_t>(kind)];
    group.set = kind;
    group.isQuoted = isUnited && !result.hasCrudeSet();
    group.explanation = setMeaning(kind);
    if (set.isEmpty()) {
        group.remark = tr("Empty.");
    } else if (repeatsUnited) {
        group.remark = kind == SetKind::Tolerable ? tr("The same as the united set, since x is exact.")
                                                  : tr("The same as the united set, since y is exact.");
    } else if (hasSeparatePieces(set)) {
        group.remark = tr("Two separate pieces: the slope is in %1 or in %2.")
                           .arg(range(set.regions[0].slopes()), range(set.regions[1].slopes()));
    }
    return group;
}

FindingGroup Wording::marginGroup(const Result& result) {
    FindingGroup group;
    group.title = tr("Margin");
    group.explanation =
        tr("The inflation is the least factor on all error bounds at which a line still fits; below 1 "
           "there is room to spare. The estimate is the line that fits at that factor. The support "
           "rows touch the edge of the united set, and alone decide it.");
    const std::optional<Inflation>& inflation = result.inflation;
    if (const std::optional<Decimal> factor = sufficientFactor(result)) {
        group.findings.push_back({tr("inflation"), toQString(*factor)});
    } else if (inflation) {
        group.remark = inflation->isHopeless ? tr("No widening of the error bounds can make a line fit.")
                                             : tr("The error bounds would have to grow more than %1 times.")
                                                   .arg(toQString(inflation->factor.lo));
    }
    // With outliers, the line that serves all rows equally badly is no estimate of the true one.
    if (inflation && inflation->estimate && result.verdict == Verdict::Consistent) {
        const auto [slope, intercept] = estimateTexts(result, Line::of(*inflation->estimate));
        group.title = tr("Margin and estimate");
        group.findings.push_back({tr("estimate of a"), slope, Finding::Unit::Slope});
        group.findings.push_back({tr("estimate of b"), intercept, Finding::Unit::Y});
    }
    if (!result.support.empty()) {
        group.findings.push_back({tr("support rows"), rows(result.support)});
    }
    return group;
}

FindingGroup Wording::leastSquaresGroup(const Result& result, const LineFit& fit) {
    const auto withSigma = [](double value, double sigma) {
        return sigma == 0 ? estimate(value, 0, 2)
                          : QStringLiteral("%1 ± %2").arg(estimate(value, sigma, 2), estimate(sigma, sigma, 2));
    };
    FindingGroup group;
    group.title = tr("Least squares (statistical, not guaranteed)");
    group.findings = {{tr("slope a"), withSigma(fit.line.slope, fit.slopeSigma), Finding::Unit::Slope},
                      {tr("intercept b"), withSigma(fit.line.intercept, fit.sigmaAt(0)), Finding::Unit::Y}};
    // Far from x = 0, a and b are so correlated that their rounded values no longer give the line.
    if (const double centre = result.centre.approximate(); fit.sigmaAt(0) > 100 * fit.sigmaAt(centre)) {
        group.findings.push_back({tr("y at x = %1"), withSigma(fit.valueAt(centre), fit.sigmaAt(centre)),
                                  Finding::Unit::Y, result.centre});
    }
    if (result.problem.x.summary().widest > 0 || result.problem.y.summary().widest > 0) {
        group.findings.push_back({tr("χ² / dof"), QStringLiteral("%1 / %2")
                                                      .arg(estimate(fit.chi2, std::max(fit.chi2, 1.0), 3))
                                                      .arg(fit.degreesOfFreedom)});
        group.remark = tr("± is one σ, with each row's σ taken as its half-width / %1.")
                           .arg(result.problem.sigmasPerHalfWidth);
    } else {
        group.remark = tr("± is one σ, estimated from the scatter.");
    }
    group.explanation =
        tr("York's fit, with the errors of both x and y, over all rows in use, outliers too. It is here "
           "for comparison. It always gives an answer, and assumes independent Gaussian errors.");
    return group;
}

std::vector<FindingGroup> Wording::findings(const Result& result, const Units& units) {
    std::vector<FindingGroup> groups;
    if (result.outliers && result.outliers->count > 0) {
        groups.push_back(crudeGroup(result, *result.outliers));
    }
    if (result.verdict != Verdict::Inconsistent) {
        groups.push_back(setGroup(result, SetKind::United));
    }
    if (FindingGroup margin = marginGroup(result); !margin.findings.empty() || !margin.remark.isEmpty()) {
        groups.push_back(std::move(margin));
    }
    if (result.verdict != Verdict::Inconsistent) {
        groups.push_back(setGroup(result, SetKind::Tolerable));
        groups.push_back(setGroup(result, SetKind::Controllable));
    }
    if (result.lineFit) {
        groups.push_back(leastSquaresGroup(result, *result.lineFit));
    }
    for (FindingGroup& group : groups) {
        for (Finding& finding : group.findings) {
            finding.label = finding.x ? finding.label.arg(formatMoment(*finding.x, units.time)) : finding.label;
            const std::array unit{QString(), units.slope(), units.y};
            finding.value = (finding.value + u' ' + unit[static_cast<std::size_t>(finding.unit)]).trimmed();
        }
    }
    return groups;
}

} // namespace hullfit
