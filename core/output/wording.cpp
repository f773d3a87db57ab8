#include "core/output/wording.h"

#include "core/interval/printing.h"
#include "core/study/question_text.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

int countOf(std::size_t count) {
    return static_cast<int>(count);
}

QString namesOf(const Model& model, const std::vector<std::size_t>& parameters) {
    std::vector<std::string> names;
    for (const std::size_t parameter : parameters) {
        const std::string& name = model.parameters[parameter];
        // A parameter that all of many data sets have in the list stands there once.
        const std::string stem = name.substr(0, name.find('[')) + '[';
        const auto hasStem = [&](std::size_t other) { return model.parameters[other].starts_with(stem); };
        const bool isOfAll = (!names.empty() && names.back() == stem + "…]") ||
                             (model.dataSetCount() > 2 &&
                              std::cmp_equal(std::ranges::count_if(parameters, hasStem), model.dataSetCount()));
        if (!isOfAll || names.empty() || names.back() != stem + "…]") {
            names.push_back(isOfAll ? stem + "…]" : name);
        }
    }
    return listOfNames(names);
}

} // namespace

Units Units::of(const Study& study) {
    Units units{study.xQuantity().unit, study.yQuantity().unit, study.xQuantity().time};
    for (const Quantity& other : study.asRead().otherQuantities) {
        units.otherTimes.push_back(other.time);
    }
    units.stacked = study.source->roles.group.startsWith(kStackLabels) ? study.asRead().dataSets : nullptr;
    return units;
}

QString Units::slope() const {
    static const QRegularExpression kCompound(QStringLiteral("[/*·× ]"));
    if (x.isEmpty() || x == y) {
        return x.isEmpty() ? y : QString();
    }
    const auto grouped = [](const QString& unit) { return unit.contains(kCompound) ? u'(' + unit + u')' : unit; };
    return (y.isEmpty() ? QStringLiteral("1") : grouped(y)) + u'/' + grouped(x);
}

QString Wording::range(const Range& range, int digits) {
    if (range.isEmpty()) {
        return tr("none");
    }
    const DecimalRange shown = roundOutward(range, digits);
    if (shown.isPoint()) {
        return tr("exactly %1").arg(toQString(shown.lo));
    }
    const auto [lo, hi] = pairText(shown.lo, shown.hi);
    return QStringLiteral("%1, %2").arg(
        shown.lo.isInfinite() ? QStringLiteral("(-∞") : u'[' + QString::fromStdString(lo),
        shown.hi.isInfinite() ? QStringLiteral("∞)") : QString::fromStdString(hi) + u']');
}

std::optional<QString> Wording::moments(const Range& range, TimeKind time) {
    constexpr double kLastDate = 2.5e11;
    constexpr double kDay = 86'400;
    const Interval seconds = range.enclosure();
    if (time == TimeKind::None || range.isEmpty() || seconds.lo < 0 ||
        seconds.hi >= (time == TimeKind::Date ? kLastDate : kDay)) {
        return std::nullopt;
    }
    const DecimalRange shown = roundOutward(range);
    return QStringLiteral("[%1, %2]").arg(formatMoment(shown.lo, time), formatMoment(shown.hi, time));
}

QString Wording::rows(const std::vector<Row>& rows) {
    return rows.empty() ? tr("none") : RowSet::of(rows).toDisplayString();
}

QString Wording::setName(SetKind kind) {
    const std::array names{tr("United"), tr("Tolerable"), tr("Controllable")};
    return names[static_cast<std::size_t>(kind)];
}

QString Wording::plainSetName(SetKind kind) {
    const std::array names{tr("All fits (united)"), tr("Fits for every x of a row (tolerable)"),
                           tr("Fits that reach every y of a row (controllable)")};
    return names[static_cast<std::size_t>(kind)];
}

QString Wording::setMeaning(SetKind kind, const Model& model) {
    if (!model.isLine()) {
        const std::array general{
            tr("All values of the parameters at which the model meets every row within its error bounds. If the "
               "model "
               "and the error bounds are right, the true values are among them. This is the set to quote."),
            tr("The values at which the model stays within each y range across the whole of its x range. It is "
               "often "
               "empty, which is no fault. It need not hold the true values, so do not quote it as the result."),
            tr("The values at which the model sweeps the whole of each y range within its x range. It is often "
               "empty, "
               "which is no fault. It need not hold the true values, so do not quote it as the result.")};
        return general[static_cast<std::size_t>(kind)];
    }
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

QString Wording::crudeSetMeaning(const Model& model) {
    if (!model.isLine()) {
        return tr(
            "All values of the parameters at which the model misses no more rows than stated. The true values "
            "are among them if no more rows than that are wrong. A certain outlier is missed at all of these "
            "values, and a possible one at some.");
    }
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

QString Wording::equation(const Model& model) {
    return QStringLiteral("y = ") + QString::fromStdString(model.text);
}

QString Wording::outlierHeadline(const Result& result, const Outliers& outliers) {
    const bool isLine = result.model().isLine();
    const int fewest = countOf(outliers.fewest);
    if (!outliers.isProven) {
        return isLine ? tr("The best line found so far misses %n.", nullptr, fewest)
                      : tr("The best fit found so far misses %n.", nullptr, fewest);
    }
    if (outliers.count == outliers.fewest && outliers.certain.size() == outliers.fewest && outliers.fewest > 0) {
        return tr("%n outlier(s): row(s) %1.", nullptr, fewest).arg(rows(outliers.certain));
    }
    return isLine ? tr("Every line misses at least %n.", nullptr, fewest)
                  : tr("It always misses at least %n.", nullptr, fewest);
}

QString Wording::headline(const Result& result) {
    if (result.obstacle) {
        return tr("Cannot fit: %1.").arg(obstacleCause(result, *result.obstacle));
    }
    if (result.mixed) {
        return mixedHeadline(result, *result.mixed);
    }
    if (result.problem.isBoundUnknown) {
        return tr("Nothing is guaranteed yet: the errors of y have no bound.");
    }
    const bool isLine = result.model().isLine();
    const int count = countOf(result.problem.size());
    if (result.verdict == Verdict::Undecided) {
        return isLine
                   ? tr("Undecided: the search neither found a line through all the rectangles nor ruled one out.")
                   : tr("Undecided: the search neither found parameters that fit all the rows nor ruled them out.");
    }
    if (result.verdict == Verdict::Inconsistent) {
        QString opening = isLine ? tr("Inconsistent: no line passes through all %n rectangle(s).", nullptr, count)
                                 : tr("Inconsistent: the model cannot fit all %n row(s) within their error bounds.",
                                      nullptr, count);
        if (result.assumesLimits() &&
            (!result.problem.adopted.empty() || !result.whole || result.whole->verdict != Verdict::Inconsistent)) {
            opening =
                tr("Inconsistent within the assumed limits: the model cannot fit all %n row(s).", nullptr, count);
        }
        return result.outliers ? opening + u' ' + outlierHeadline(result, *result.outliers) : opening;
    }
    if (result.barelyFits()) {
        return tr("Consistent, but only just: with error bounds that barely fit, the ranges are not to be quoted.");
    }
    if (!isLine) {
        return tr("Consistent: the model fits all %n row(s) within their error bounds.", nullptr, count);
    }
    const auto isPoint = [](const Range& range) { return range.lo == range.hi; };
    return std::ranges::all_of(result.set(SetKind::United).hull, isPoint)
               ? tr("Consistent: exactly one line passes through all %n rectangle(s).", nullptr, count)
               : tr("Consistent: lines pass through all %n rectangle(s).", nullptr, count);
}

QString Wording::inconsistencyAdvice(const Result& result) {
    QStringList sentences;
    const bool isLine = result.model().isLine();
    const std::optional<Outliers>& outliers = result.outliers;
    if (result.asymptote && !result.asymptote->rows.empty()) {
        sentences << tr("That is to be expected of a curve that bends. The asymptote takes the %n row(s) at one "
                        "end that do fit.",
                        nullptr, countOf(result.asymptote->rows.size()));
    } else if (outliers && outliers->isProven && 2 * std::uint64_t{outliers->fewest} >= result.problem.size()) {
        sentences << tr(
            "That is half of the rows or more, so the model or the error bounds are the likelier fault.");
    } else if (outliers && outliers->areBoundsTooTight) {
        sentences << tr("Most of these rows are missed only narrowly, so the error bounds are far too tight.");
    } else if (outliers && outliers->isComplete && outliers->count == outliers->fewest &&
               outliers->possible.size() > outliers->certain.size()) {
        const QString others =
            RowSet::of(outliers->possible).without(RowSet::of(outliers->certain)).toDisplayString();
        if (outliers->certain.empty()) {
            sentences << tr("The data do not say which: the candidates are rows %1.").arg(others);
        } else {
            sentences << tr("Row(s) %1 must be among them.", nullptr, countOf(outliers->certain.size()))
                             .arg(rows(outliers->certain))
                      << tr("The candidates for the other %n are rows %1.", nullptr,
                            countOf(outliers->fewest - outliers->certain.size()))
                             .arg(others);
        }
    } else {
        sentences << (isLine
                          ? tr("Either some rows are wrong, or the error bounds are too tight, or the data do not "
                               "follow a line.")
                          : tr("Either some rows are wrong, or the error bounds are too tight, or the data do not "
                               "follow this model."));
    }
    if (!result.problem.relations.empty()) {
        sentences << tr("Only parameters that obey your relations were considered.");
    }
    if (result.problem.hasPriors() && !result.assumesLimits()) {
        sentences << (isLine ? tr("Only lines within your limits on a and b were considered.")
                             : tr("Only parameters within their limits were considered."));
    }
    if (const std::optional<Decimal> factor = sufficientFactor(result)) {
        sentences << tr("Error bounds %1 times as wide would fit every row.").arg(toQString(*factor));
    }
    // Among so many, some reading is likely to lie beyond one σ.
    constexpr Row kFewestForDeviations = 4;
    const Decimal mostOfDeviations(5);
    if (result.problem.scaling == Scaling::None && !result.problem.sigmaMultiple &&
        result.problem.size() >= kFewestForDeviations && !result.asymptote &&
        sufficientFactor(result).value_or(mostOfDeviations) < mostOfDeviations) {
        sentences << tr("If your ± values are standard deviations and not limits, give a coverage of 95%.");
    }
    return sentences.join(u' ');
}

QString Wording::looseParameters(const Result& result) {
    // The line has its own, plainer sentence.
    if (result.model().isLine()) {
        return {};
    }
    if (result.betterOrigin) {
        const QString x = QString::fromStdString(result.model().variables[0]);
        return tr("%1 lies so far from zero that the parameters would be too large or too small to compute with. "
                  "Subtract "
                  "its start: the model fits with (%1 - %2) in place of %1.")
            .arg(x, toQString(*result.betterOrigin));
    }
    QStringList sentences;
    const QString confounded = namesOf(result.model(), result.confounded);
    if (result.confounded.size() == 1) {
        sentences
            << tr("The data cannot determine the parameter %1: it has no effect at any row. Fix it at a value, "
                  "or take it out of the formula.")
                   .arg(confounded);
    } else if (!result.confounded.empty()) {
        sentences
            << tr("The data cannot tell the parameters %1 apart: a change in one can be undone by the others. "
                  "Fix one of them at a value, or write the formula with fewer parameters.")
                   .arg(confounded);
    }
    std::vector<std::size_t> unbounded = result.needBounds;
    std::erase_if(unbounded, [&result](std::size_t parameter) {
        return std::ranges::count(result.confounded, parameter) > 0;
    });
    if (!unbounded.empty()) {
        sentences << (unbounded.size() == 1
                          ? tr("The parameter %1 needs a bound: the search could not rule out ever larger values. "
                               "Give it the limits that you know it to have, however wide.")
                          : tr("The parameters %1 need bounds: the search could not rule out ever larger values. "
                               "Give them the limits that you know them to have, however wide."))
                         .arg(namesOf(result.model(), unbounded));
    }
    return sentences.join(u' ');
}

bool Wording::leavesLittleRoom(const Result& result) {
    return sufficientFactor(result).value_or(Decimal()) > Decimal(98, -2);
}

QString Wording::boundedAdvice(const Result& result) {
    const bool isLine = result.model().isLine();
    if (result.verdict == Verdict::Inconsistent) {
        return inconsistencyAdvice(result);
    }
    if (result.betterOrigin) {
        return {};
    }
    if (result.verdict == Verdict::Undecided) {
        const QString cause =
            isLine
                ? tr("The rectangles all but touch, and their bounds come from a formula that cannot be computed "
                     "exactly.")
                : tr("Limits on the parameters or a longer time limit may settle it, unless the model only just "
                     "touches the error bounds.");
        return (isLine ? tr("Any line that fits lies within the bounds given.")
                       : tr("Any values that fit lie within the ranges given.")) +
               (result.isCancelled ? QString() : u' ' + cause);
    }
    if (!isBounded(result.set(SetKind::United).hull)) {
        if (isLine) {
            return tr("The data do not pin the line down. Measure at x values that lie further apart than their "
                      "errors, or limit a or b.");
        }
        return looseParameters(result).isEmpty() ? tr("The data do not pin every parameter down. Measure over a "
                                                      "wider range, use a simpler model, "
                                                      "or give limits to the parameters whose ranges have no end.")
                                                 : QString();
    }
    if (result.barelyFits()) {
        return tr("With such bounds the ranges are tiny whatever the truth is. Use the error bounds that you can "
                  "justify, "
                  "from a data sheet or from repeated readings.");
    }
    if (result.isCutOff()) {
        return {};
    }
    if (!leavesLittleRoom(result)) {
        return promise(result);
    }
    return promise(result) + u' ' +
           (isLine
                ? tr("They leave almost no room, so the result is narrow and rests wholly on their being right.")
                : tr("The error bounds leave almost no room, so the result is narrow and rests wholly on them."));
}

QString Wording::advice(const Result& result) {
    if (result.obstacle) {
        return obstacleAdvice(result, *result.obstacle);
    }
    if (result.mixed && (result.mixed->profiled || result.mixed->sigma)) {
        return profiledAdvice(result, *result.mixed);
    }
    if (result.problem.isBoundUnknown) {
        return unknownBoundAdvice(result);
    }
    QStringList sentences{assumption(result), looseParameters(result), reachedLimits(result),
                          result.mixed ? mixedAdvice(result, *result.mixed) : boundedAdvice(result)};
    if (const std::optional<SigmaMultiple>& sigmas = result.problem.sigmaMultiple;
        sigmas && basisOf(result) != Basis::None && !sentences.back().contains(chanceOfHolding(*sigmas))) {
        sentences << chanceOfHolding(*sigmas);
    }
    if (result.isCancelled) {
        sentences << tr("The search was cancelled: the bounds hold, but may be wider than they need be.");
    } else if (!result.converged && verdict(result) != Verdict::Undecided && !result.isCutOff()) {
        sentences << tr("The search did not finish: the bounds hold, but may be wider than they need be.");
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QString Wording::nameOfParameter(const Model& model, std::size_t parameter, bool isCentred) {
    if (model.isLine()) {
        return parameter == kSlope ? tr("slope a") : (isCentred ? tr("y at the centre") : tr("intercept b"));
    }
    return parameter < model.size() ? QString::fromStdString(model.parameters[parameter]) : QString();
}

QString Wording::missedByProbe(const Model& model, int rows) {
    if (model.isLine()) {
        return rows == 0 ? tr("This line meets every rectangle.")
                         : tr("This line misses %n rectangle(s).", nullptr, rows);
    }
    return rows == 0 ? tr("These values fit every row.") : tr("These values miss %n row(s).", nullptr, rows);
}

QString Wording::nothingFits(const Model& model) {
    return model.isLine() ? tr("No line fits.") : tr("No values fit.");
}

} // namespace hullfit
