#include "core/output/findings.h"

#include "core/interval/printing.h"
#include "core/problem/curve.h"
#include "core/study/peaks.h"
#include "core/study/question_text.h"
#include "core/text/math_text.h"

#include <set>

namespace hullfit {
namespace {

QString estimate(double value, double uncertainty, int digits) {
    return QString::fromStdString(estimateText(value, uncertainty, digits));
}

// How finely each parameter must be given for the curve to survive the rounding of all. Far from x = 0, or with
// correlated parameters, that takes more digits than their own ranges would suggest.
Point resolutionsOf(const Result& result, const Point& point) {
    const SolutionSet& united = result.set(SetKind::United);
    if (!united.regions.empty()) {
        const double centre = result.centre.approximate();
        const double atCentre = roughValuesAt(united.regions, centre).width();
        return {std::min(united.hull[kSlope].enclosure().width(), 10 * atCentre / std::abs(centre)), atCentre};
    }
    constexpr Row kMostSampled = 200;
    const Problem& problem = result.problem;
    Point widths;
    for (const Range& range : united.hull) {
        widths.push_back(range.enclosure().width());
    }
    Curve curve(result.model(), point);
    for (Row row = 0; row < problem.size(); row += 1 + problem.size() / kMostSampled) {
        for (std::size_t variable = 1; variable < problem.variables(); ++variable) {
            curve.hold(variable, problem.variable(variable).rough(row).centre);
        }
        const RoughReading y = problem.y.rough(row);
        const Point gradient = curve.gradientAt(problem.x.rough(row).centre);
        for (std::size_t i = 0; i < widths.size(); ++i) {
            const double tolerated = (y.minus + y.plus) / std::abs(gradient[i]);
            widths[i] = tolerated > 0 ? std::min(widths[i], tolerated) : widths[i];
        }
    }
    return widths;
}

// The most by which an end of the hull can lie beyond the true one, as a share of the range's width.
double gapOf(const Hull& hull, const Hull& inner) {
    double gap = 0;
    for (std::size_t i = 0; i < hull.size(); ++i) {
        const Interval outer = hull[i].enclosure();
        const Interval reached = inner[i].enclosure();
        if (hull[i] != inner[i] && outer.width() > 0) {
            gap = hull[i].isBounded()
                      ? std::max(gap, std::max(reached.lo - outer.lo, outer.hi - reached.hi) / outer.width())
                      : kInfinity;
        }
    }
    return gap;
}

// Rounded inward, since solutions are known only that far.
QString reachedText(const Range& reached) {
    if (!reached.isBounded() || reached.lo == reached.hi) {
        const auto end = [](const Rational& value) { return estimate(value.toDouble(), 0, 0); };
        return reached.lo == reached.hi ? end(reached.lo)
                                        : QStringLiteral("%1 … %2").arg(end(reached.lo), end(reached.hi));
    }
    const int place = (reached.hi - reached.lo).leadingPlace() - 3;
    return QStringLiteral("%1 … %2").arg(toQString(reached.lo.ceilAt(place)), toQString(reached.hi.floorAt(place)));
}

void addRemark(FindingGroup& group, const QString& sentence) {
    group.remark = (group.remark + u' ' + sentence).trimmed();
}

} // namespace

QString Findings::labelOf(std::size_t parameter) const {
    if (model().isLine()) {
        return parameter == kSlope ? tr("slope a") : tr("intercept b");
    }
    return nameOf(parameter);
}

// The units of a typed formula's parameters are not known.
QString Findings::unitOf(std::size_t parameter) const {
    if (model().isLine()) {
        return parameter == kSlope ? units_->slope() : units_->y;
    }
    return model().kind == Model::Kind::Constant
               ? units_->y
               : unitAmongPeaks(model(), model().parameters[parameter], units_->x, units_->y);
}

QString Findings::nameOfX() const {
    return QString::fromStdString(model().variables[0]);
}

QString Findings::heldValues() const {
    QString text;
    for (std::size_t i = 1; i < model().variables.size(); ++i) {
        const auto held = result_->options.heldAt.find(model().variables[i]);
        if (held != result_->options.heldAt.end()) {
            const TimeKind time = i <= units_->otherTimes.size() ? units_->otherTimes[i - 1] : TimeKind::None;
            text += QStringLiteral(", %1 = %2")
                        .arg(QString::fromStdString(held->first), formatMoment(held->second, time));
        }
    }
    return text;
}

QString Findings::labelOfValueAt(const Decimal& x) const {
    return tr("y at %1 = %2").arg(nameOfX(), formatMoment(x, units_->time)) + heldValues();
}

FindingGroup Findings::boundsGroup(const SolutionSet& set, const QString& title) const {
    const Conditions conditions = Conditions::of(*result_, set);
    FindingGroup group{.title = title.isEmpty() ? Wording::titleOfRanges(conditions)
                                                : Wording::qualified(title, conditions),
                       .isStatistical = conditions.isStatistical(),
                       .isInTable = &set == &result_->answeringSet()};
    if (set.isEmpty()) {
        return group;
    }
    for (std::size_t i = 0; i < set.hull.size(); ++i) {
        const Range& range = set.hull[i];
        group.findings.push_back(
            {labelOf(i), endsAtLimit(i, range)
                             ? tr("%1 (cut off by a limit)").arg(Wording::range(range, {}, unitOf(i)))
                             : Wording::range(range, conditions, unitOf(i))});
    }
    for (std::size_t i = 0; i < set.predictions.size(); ++i) {
        group.findings.push_back(
            {labelOfValueAt(result_->options.predictAt[i / model().dataSetCount()]) + inDataSet(i),
             set.predictions[i].isEmpty() ? tr("undefined")
                                          : Wording::range(set.predictions[i], conditions, units_->y)});
    }
    if (set.status == SetStatus::Undecided) {
        group.remark = tr("It may be empty; if not, it lies within these bounds.");
    }
    addPieces(set, group);
    addTightness(set, group);
    return group;
}

void Findings::addPieces(const SolutionSet& set, FindingGroup& group) const {
    constexpr std::size_t kMostListed = 4;
    if (set.regions.size() == 2 && set.regions[0].highest < set.regions[1].lowest) {
        addRemark(group,
                  tr("Two separate pieces: the slope is in %1 or in %2.")
                      .arg(Wording::range(set.regions[0].slopes()), Wording::range(set.regions[1].slopes())));
    }
    if (set.pieces.size() < 2 || (result_->mixed && result_->mixed->profiled && &set == &result_->mixed->set)) {
        return;
    }
    for (std::size_t piece = 0; piece < set.pieces.size() && set.pieces.size() <= kMostListed; ++piece) {
        for (std::size_t i = 0; i < model().size(); ++i) {
            group.findings.push_back({tr("%1 in piece %2").arg(nameOf(i), QString::number(piece + 1)),
                                      Wording::range(set.pieces[piece][i])});
        }
    }
    addRemark(group,
              tr("The solutions lie in %1 separate pieces, and the full ranges span the gaps between them. To "
                 "single out one piece, give a parameter limits.")
                  .arg(set.pieces.size()));
}

void Findings::addTightness(const SolutionSet& set, FindingGroup& group) const {
    if (result_->converged || !set.inner) {
        return;
    }
    const Hull& inner = *set.inner;
    const double gap = gapOf(set.hull, inner);
    // It was some other search that did not finish.
    if (gap <= 2 * result_->options.tolerance) {
        return;
    }
    for (std::size_t i = 0; i < model().size(); ++i) {
        group.findings.push_back({tr("%1 reaches").arg(nameOf(i)), reachedText(inner[i]), true});
    }
    addRemark(group,
              tr("The search stopped early. Each parameter is proved to reach the values shown, so its exact "
                 "limits lie between those and the bounds."));
    if (std::isfinite(gap)) {
        const Rational percent(100 * gap);
        addRemark(group, tr("The largest gap is %1% of a range's width.")
                             .arg(toQString(percent.ceilAt(percent.leadingPlace() - 1))));
    }
}

FindingGroup Findings::crudeGroup(const Outliers& outliers) const {
    FindingGroup group = boundsGroup(outliers.crude);
    group.isQuoted = true;
    group.explanation = Wording::crudeSetMeaning(model());
    if (outliers.crude.isEmpty()) {
        group.remark =
            model().isLine() ? tr("No line misses so few rows.") : tr("The model always misses more rows.");
        return group;
    }
    group.findings.push_back({tr("certain outliers"), rowsByDataSet(outliers.certain), true});
    if (outliers.possible.size() > outliers.certain.size()) {
        const RowSet others = RowSet::of(outliers.possible).without(RowSet::of(outliers.certain));
        group.findings.push_back({tr("possible outliers"), rowsByDataSet(others.rows()), true});
    }
    return group;
}

FindingGroup Findings::setGroup(SetKind kind) const {
    const SolutionSet& set = result_->set(kind);
    const bool repeatsUnited = !set.isEmpty() && equalsUnited(result_->problem, kind);
    const std::array titles{result_->hasCrudeSet() ? tr("Bounds if no row is wrong (united set)") : QString(),
                            tr("Fits for every x of a row (tolerable set)"),
                            tr("Fits that reach every y of a row (controllable set)")};
    const QString& title = titles[static_cast<std::size_t>(kind)];
    FindingGroup group =
        repeatsUnited || (set.isEmpty() && !title.isEmpty()) ? FindingGroup{title} : boundsGroup(set, title);
    group.set = kind;
    group.isQuoted = kind == SetKind::United && !result_->hasCrudeSet();
    const bool isExplained = !repeatsUnited && (kind != SetKind::United || answer_.conditions.mayBeQuoted());
    group.explanation = isExplained ? Wording::setMeaning(kind, model()) : QString();
    if (set.isEmpty()) {
        group.remark = tr("Empty.");
    } else if (repeatsUnited && kind == SetKind::Controllable) {
        group.remark = tr("The same as the united set, since y is exact.");
    } else if (repeatsUnited) {
        group.remark = model().hasSeveralVariables() || model().kind == Model::Kind::Constant
                           ? tr("The same as the united set, since only y is uncertain.")
                           : tr("The same as the united set, since x is exact.");
    }
    return group;
}

FindingGroup Findings::marginGroup() const {
    const bool isLine = model().isLine();
    FindingGroup group;
    group.title = tr("Margin");
    group.explanation =
        isLine
            ? tr("The inflation is the least factor on all error bounds at which a line still fits; below 1 "
                 "there is room to spare. The estimate is the line that fits at that factor. The support "
                 "rows touch the edge of the united set, and alone decide it.")
            : tr("The inflation is the least factor on all error bounds at which the model still fits; below 1 "
                 "there is room to spare. The estimates are the values that fit at that factor. The support rows "
                 "are those that set the ends of the ranges.");
    if (result_->verdict == Verdict::Inconsistent) {
        group.explanation =
            tr("The inflation is the least factor on all error bounds at which every row would fit.");
    }
    const std::optional<Inflation>& inflation = result_->inflation;
    if (const std::optional<Decimal> factor = Wording::sufficientFactor(*result_)) {
        // An unfinished search may have left the least factor well below the one that is enough.
        const bool isLoose =
            inflation && inflation->factor.lo * Decimal(102, -2) < inflation->factor.hi && !result_->converged;
        group.findings.push_back(
            {tr("inflation"), isLoose ? tr("at most %1").arg(toQString(*factor)) : toQString(*factor)});
    } else if (inflation && inflation->isHopeless) {
        group.remark = isLine ? tr("No widening of the error bounds can make a line fit.")
                              : tr("No widening of the error bounds can make the model fit.");
    } else if (inflation && !inflation->factor.lo.isZero()) {
        group.remark =
            tr("The error bounds would have to grow more than %1 times.").arg(toQString(inflation->factor.lo));
    }
    // With outliers, the curve that serves all rows equally badly is no estimate of the true one.
    if (inflation && inflation->estimate && result_->verdict == Verdict::Consistent &&
        result_->confounded.empty()) {
        const Point& point = *inflation->estimate;
        const Point widths = resolutionsOf(*result_, point);
        group.title = tr("Margin and estimate");
        for (std::size_t i = 0; i < point.size(); ++i) {
            const QString value = widths[i] > 1e-9 * std::abs(point[i]) ? estimate(point[i], widths[i], 3)
                                                                        : toQString(Decimal::shortest(point[i]));
            group.findings.push_back({tr("estimate of %1").arg(nameOf(i)), withUnit(value, unitOf(i))});
        }
    }
    if (!result_->support.empty()) {
        group.findings.push_back({tr("support rows"), Wording::rows(result_->support)});
    }
    return group;
}

QString Findings::howSigmasAreTaken() const {
    const Problem& problem = result_->problem;
    QStringList each;
    std::set<double> divisors;
    const auto add = [&](const QString& name, double sigmas) {
        each << tr("half-width / %1 in %2").arg(sigmas).arg(name);
        divisors.insert(sigmas);
    };
    for (std::size_t index = 0; index < problem.variables(); ++index) {
        if (problem.isUncertain(index)) {
            add(QString::fromStdString(model().variables[index]), problem.sigmasOfVariable(index));
        }
    }
    if (problem.y.summary().hasWidth || divisors.empty()) {
        add(QStringLiteral("y"), problem.sigmasOfY());
    }
    if (divisors.size() > 1) {
        return tr("± is one σ, with each row's σ taken as its %1.").arg(each.join(QStringLiteral(", ")));
    }
    return *divisors.begin() == 1
               ? tr("± is one σ, with each row's half-width taken as its σ.")
               : tr("± is one σ, with each row's σ taken as its half-width / %1.").arg(*divisors.begin());
}

FindingGroup Findings::leastSquaresGroup(const LeastSquares& fit) const {
    const auto withSigma = [](double value, double sigma, const QString& unit) {
        const auto [centre, spread] = estimateWithSigma(value, sigma);
        return withUnit(sigma == 0 ? estimate(value, 0, 2) : QString::fromStdString(centre + " ± " + spread), unit);
    };
    const Problem& problem = result_->problem;
    FindingGroup group;
    group.title = tr("Least squares (statistical, for comparison)");
    for (std::size_t i = 0; i < fit.values.size(); ++i) {
        group.findings.push_back({labelOf(i), withSigma(fit.values[i], fit.sigma(i), unitOf(i))});
    }
    // Far from x = 0, a and b are so correlated that their rounded values no longer give the line.
    const double centre = result_->centre.approximate();
    if (const std::optional<LineFit>& line = result_->lineFit;
        line && line->sigmaAt(0) > 100 * line->sigmaAt(centre)) {
        group.findings.push_back(
            {labelOfValueAt(result_->centre), withSigma(line->valueAt(centre), line->sigmaAt(centre), units_->y)});
    }
    if (const std::optional<Mixed>& mixed = result_->mixed;
        mixed && mixed->best && mixed->best->values == fit.values && mixed->profiled) {
        group.title = tr("Standard errors (linearised, for comparison)");
        group.remark =
            mixed->sigma ? tr("± is one σ, estimated from the scatter.") : tr("± is one σ, from the noise alone.");
        group.explanation = tr("What most programs print. They take the model to be straight in its parameters "
                               "near the best fit, which the ranges above do not.");
        return group;
    }
    const bool usesSigma = problem.random.has_value();
    if (usesSigma || problem.hasUncertainVariable() || problem.y.summary().widest > 0) {
        group.findings.push_back({tr("χ² / dof"), QStringLiteral("%1 / %2")
                                                      .arg(estimate(fit.chi2, std::max(fit.chi2, 1.0), 3))
                                                      .arg(fit.degreesOfFreedom)});
        group.remark = usesSigma ? tr("± is one σ, from the random error and the error bounds together.")
                                 : howSigmasAreTaken();
    } else {
        group.remark = tr("± is one σ, estimated from the scatter.");
    }
    if (problem.hasSharedError() || model().withConstants) {
        addRemark(group, tr("It leaves out the shared errors and those of the constants."));
    }
    group.explanation =
        result_->lineFit
            ? tr("York's fit, with the errors of both x and y, over all rows in use, outliers too. It is here "
                 "for comparison. It always gives an answer, and assumes independent Gaussian errors.")
            : tr("The usual fit, over all rows in use, outliers too. It is here for comparison. It assumes "
                 "independent Gaussian errors, and gives an answer whether or not the model fits.");
    return group;
}

std::vector<FindingGroup> Findings::all() const {
    const Result& result = *result_;
    if (result.problem.isBoundUnknown && !result.mixed) {
        std::vector<FindingGroup> groups{leastBoundGroup()};
        const FitOptions& asked = result.options;
        if (!asked.predictAt.empty() || !asked.invertAt.empty() || !asked.derivations.empty() ||
            asked.directionSteps > 0 || asked.asymptote) {
            groups.push_back({.title = tr("Questions"), .remark = tr("No answer until y has a bound.")});
        }
        return groups;
    }
    std::vector<FindingGroup> groups;
    // Beside a random error, sets that ignore it would pass for guaranteed.
    const bool hasSets = !result.mixed && result.verdict != Verdict::Inconsistent;
    if (result.mixed) {
        groups.push_back(mixedGroup(*result.mixed));
    } else if (result.outliers && result.outliers->count > 0) {
        groups.push_back(crudeGroup(*result.outliers));
    }
    if (hasSets) {
        groups.push_back(setGroup(SetKind::United));
    }
    addAnswers(groups);
    if (const std::optional<DataSetLayout>& layout = model().dataSets;
        layout && !result.mixed && layout->names.size() > 1 && result.verdict != Verdict::Undecided &&
        std::ranges::count(layout->isOwn, false) > 0) {
        groups.insert(result.verdict == Verdict::Inconsistent ? groups.begin() : groups.end(),
                      agreementGroup(*layout));
    }
    if (result.mixed) {
        addNoiseGroups(*result.mixed, groups);
    }
    const std::size_t answers = groups.size();
    if (result.mixed && result.mixed->best && result.leastSquares) {
        addCorrelations(*result.mixed->best, groups);
    }
    if (const SolutionSet& quoted = result.quoted(); quoted.withoutShared && !result.mixed) {
        groups.push_back(sharedGroup(quoted.hull, *quoted.withoutShared));
    }
    if (result.assumption && result.assumesLimits()) {
        groups.push_back(limitsGroup(*result.assumption));
    }
    if (result.whole && !(result.mixed && result.mixed->profiled)) {
        groups.push_back(wholeGroup(*result.whole));
    }
    if (FindingGroup margin = marginGroup();
        !result.mixed && (!margin.findings.empty() || !margin.remark.isEmpty())) {
        groups.push_back(std::move(margin));
    }
    if (hasSets) {
        groups.push_back(setGroup(SetKind::Tolerable));
        groups.push_back(setGroup(SetKind::Controllable));
    }
    if (result.leastSquares) {
        groups.push_back(leastSquaresGroup(*result.leastSquares));
    }
    for (std::size_t i = answers; answers > 0 && i < groups.size(); ++i) {
        groups[i].isDetail = true;
    }
    return groups;
}

QString Wording::rangesInBrief(const Scene& scene) {
    constexpr std::size_t kMostLines = 10;
    const Result* result = scene.result();
    if (result == nullptr || basisOf(*result) == Basis::None) {
        return {};
    }
    QStringList lines;
    const Units units = Units::of(scene.study);
    const std::map<QString, QString>& labels = scene.study.style.parameterLabels;
    const auto add = [&](const std::string& name, const Range& values, const QString& unit) {
        const auto own = labels.find(QString::fromStdString(name));
        const Quantity quantity =
            own != labels.end() ? Quantity::fromLabel(own->second) : Quantity{QString::fromStdString(name), unit};
        const QString shown = withCommonPower(range(values)).replace(u'-', u'−');
        lines << QStringLiteral("%1: %2 %3").arg(quantity.name, shown, quantity.unit).trimmed();
    };
    const Answer answer = Answer::of(*result);
    const Findings findings(*result, units);
    for (std::size_t j = 0; j < answer.parameters.size(); ++j) {
        // Of many data sets, only what is common has room. Peaks have their areas and widths among the derived
        // values.
        const std::optional<PeakForm>& peaks = result->model().peaks;
        const std::optional<PeakForm::Named> ofPeak =
            peaks ? peaks->find(result->model().parameters[j]) : std::nullopt;
        if ((answer.parameters.size() <= kMostLines || !result->model().parameters[j].ends_with(']')) &&
            (!peaks || (ofPeak && ofPeak->part == PeakPart::Position))) {
            add(result->model().parameters[j], answer.parameters[j].range, findings.unitOf(j));
        }
    }
    for (std::size_t i = 0; i < answer.derived.size(); ++i) {
        const std::string& name = result->options.derivations[i].name;
        add(name, answer.derived[i].range, unitAmongPeaks(result->model(), name, units.x, units.y));
    }
    if (lines.size() > qsizetype{kMostLines}) {
        lines = lines.first(kMostLines) << QStringLiteral("…");
    }
    // What the ranges rest on must not be lost on the way into a paper.
    return (lines + conditions(answer.conditions)).join(u'\n');
}

std::vector<FindingGroup> Wording::findings(const Result& result, const Units& units) {
    return result.obstacle ? std::vector<FindingGroup>() : Findings(result, units).all();
}

} // namespace hullfit
