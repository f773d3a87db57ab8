// The groups that answer the questions asked of a fit.
#include "core/interval/printing.h"
#include "core/output/findings.h"
#include "core/study/peaks.h"
#include "core/study/question_text.h"

namespace hullfit {
namespace {

// Such as `a − 0.5·b`, or with a fraction `a + (1/3)·b`, which a rounded coefficient would falsify.
QString sumText(const Model& model, const std::vector<Rational>& coefficients) {
    QString text;
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
        if (coefficients[i].sign() == 0) {
            continue;
        }
        const bool isNegative = coefficients[i].sign() < 0;
        const Rational size = isNegative ? -coefficients[i] : coefficients[i];
        const Decimal rounded = size.floorAt(-4).trimmed();
        const QString factor = Rational(rounded) == size
                                   ? toQString(rounded)
                                   : u'(' + QString::fromStdString(size.fraction().get_str()) + u')';
        if (!text.isEmpty()) {
            text += isNegative ? QStringLiteral(" − ") : QStringLiteral(" + ");
        } else if (isNegative) {
            text += u'−';
        }
        text += (factor == u"1" ? QString() : factor + u'·') + QString::fromStdString(model.parameters[i]);
    }
    return text.isEmpty() ? QStringLiteral("0") : text;
}

// Ends that were typed stay as they are. Those that a factor has made long are rounded outward.
DecimalRange shownEnds(const DecimalRange& ends) {
    constexpr std::size_t kLongest = 9;
    return std::max(ends.lo.toString().size(), ends.hi.toString().size()) <= kLongest || ends.isPoint()
               ? ends
               : roundOutward(Range::of(ends));
}

} // namespace

// An answer rests on what the set that it came from rests on.
FindingGroup Findings::answerGroup(const QString& title, const QString& explanation) const {
    return {.title = Wording::qualified(title, answer_.conditions),
            .set = answer_.basis == Basis::Confidence || result_->hasCrudeSet() ? std::nullopt
                                                                                : std::optional(SetKind::United),
            .isQuoted = true,
            .isStatistical = answer_.conditions.isStatistical(),
            .remark = answer_.basis == Basis::None ? tr("No answer, since nothing fits.") : QString(),
            .explanation = explanation};
}

FindingGroup Findings::derivedGroup() const {
    FindingGroup group =
        answerGroup(tr("Derived quantities"),
                    tr("Each range is taken over the solutions themselves, so it allows for the way in which the "
                       "parameters depend on each other."));
    for (std::size_t i = 0; i < answer_.derived.size(); ++i) {
        const Derivation& derivation = result_->options.derivations[i];
        const std::optional<PeakForm>& peaks = model().peaks;
        const bool isOfPeak = peaks && peaks->find(derivation.name);
        const std::string label = isOfPeak || derivation.name.starts_with(derivation.formula)
                                      ? derivation.name
                                      : derivation.name + " = " + derivation.formula;
        const Range& range = answer_.derived[i].range;
        group.findings.push_back(
            {QString::fromStdString(label),
             range.isEmpty() ? tr("undefined")
                             : Wording::entry(answer_.derived[i], answer_,
                                              unitAmongPeaks(model(), derivation.name, units_->x, units_->y))});
    }
    return group;
}

QString Findings::labelOfInversion(std::size_t answer) const {
    const DecimalRange y = shownEnds(result_->options.invertAt[answer / model().dataSetCount()].range());
    return (y.isPoint() ? tr("%1 at y = %2").arg(nameOfX(), toQString(y.lo))
                        : tr("%1 at y from %2 to %3").arg(nameOfX(), toQString(y.lo), toQString(y.hi))) +
           heldValues() + inDataSet(answer);
}

FindingGroup Findings::inversionGroup() const {
    FindingGroup group = answerGroup(tr("From y back to %1").arg(nameOfX()),
                                     tr("Every x at which some solution gives the new reading, within the data or "
                                        "beyond. A curve that turns may "
                                        "give it in several places, and the range then spans them all."));
    if (!group.remark.isEmpty()) {
        return group;
    }
    const auto textOf = [this](const Range& x, std::optional<double> value) {
        return x.isEmpty()
                   ? tr("none: the model never gives this y")
                   : Wording::moments(x, units_->time).value_or(Wording::entry({value, x}, answer_, units_->x));
    };
    for (std::size_t i = 0; i < result_->inversions.size(); ++i) {
        const QString label = labelOfInversion(i);
        const std::optional<double> value =
            i < answer_.inversions.size() ? answer_.inversions[i].value : std::nullopt;
        if (const auto near =
                i < result_->inversionsNearData.size() ? result_->inversionsNearData[i] : std::nullopt) {
            group.findings.push_back({tr("%1, near the data").arg(label), textOf(*near, value)});
            group.findings.push_back({tr("the same, anywhere"), textOf(result_->inversions[i], {})});
            group.remark =
                tr("Far from the data, the model may give the same y again. The narrower range holds if you "
                   "know that x is about where you measured.");
        } else {
            group.findings.push_back({label, textOf(result_->inversions[i], value)});
        }
    }
    return group;
}

FindingGroup Findings::directionGroup() const {
    constexpr std::size_t kMostListed = 60;
    FindingGroup group = answerGroup(tr("Sums of the parameters"),
                                     tr("Together these fence the solutions in more closely than the ranges of the "
                                        "single parameters do."));
    const std::vector<Direction>& directions = result_->directions;
    if (!group.remark.isEmpty()) {
        return group;
    }
    for (std::size_t i = 0; i < std::min(directions.size(), kMostListed); ++i) {
        group.findings.push_back({sumText(model(), directions[i].coefficients),
                                  Wording::range(directions[i].range, answer_.conditions)});
    }
    if (directions.empty()) {
        group.remark = tr("None was found for this fit. Derive the sum that you need instead.");
    } else if (directions.size() > kMostListed) {
        group.remark =
            tr("These are the first %1 of %2. The JSON has them all.").arg(kMostListed).arg(directions.size());
    }
    return group;
}

FindingGroup Findings::asymptoteGroup(const Asymptote& asymptote) const {
    const int count = static_cast<int>(asymptote.rows.size());
    FindingGroup group =
        boundsGroup(asymptote.set, result_->options.asymptote == CurveEnd::Start
                                       ? tr("Asymptote at the start: the first %n row(s) by x", nullptr, count)
                                       : tr("Asymptote at the end: the last %n row(s) by x", nullptr, count));
    group.explanation = tr("The longest run of rows from that end of x that the model fits. The bounds hold if the "
                           "model is right for the whole run; its last rows may already bend away unnoticed.");
    group.isQuoted = !result_->mixed;
    group.isAsymptote = true;
    if (asymptote.rows.empty()) {
        group.findings.clear();
        group.remark = tr("The model does not fit even the first row.");
        return group;
    }
    group.findings.push_back({tr("rows"), Wording::rows(asymptote.rows)});
    QStringList remarks{group.remark};
    if (asymptote.rows.size() < result_->problem.size()) {
        remarks << tr("These bounds hold only if none of these rows bends away already.");
    }
    if (!asymptote.isLongest) {
        remarks << tr("A longer run was not ruled out.");
    }
    if (result_->mixed) {
        remarks << tr("This leaves the random error out.");
    }
    group.remark = remarks.join(u' ').trimmed();
    return group;
}

FindingGroup Findings::levelGroup(std::size_t index) const {
    const SolutionSet& set = result_->levels[index];
    const QString title =
        tr("With the bounds of %1 confidence").arg(confidenceToPercent(result_->problem.levels[index].confidence));
    FindingGroup group = boundsGroup(set);
    // The title has the level's own confidence.
    Conditions further = Conditions::of(*result_, set);
    further.confidence = result_->problem.coverage ? further.confidence : std::nullopt;
    group.title = Wording::qualified(title, further);
    group.isStatistical = further.isStatistical();
    if (set.isEmpty()) {
        group.remark = tr("Nothing fits bounds this tight.");
    } else if (result_->mixed) {
        group.remark = (group.remark + u' ' + tr("This leaves the random error out.")).trimmed();
    }
    group.explanation =
        tr("These ranges hold if every row is within this level's bound, so they are as sure as you "
           "are of that.");
    return group;
}

void Findings::addAnswers(std::vector<FindingGroup>& groups) const {
    const FitOptions& options = result_->options;
    const auto add = [&groups](FindingGroup group, bool isFirst = false) {
        group.isQuestion = true;
        groups.insert(isFirst ? groups.begin() : groups.end(), std::move(group));
    };
    // A question that is taken must show something, if only why it has no answer.
    if (!options.predictAt.empty() && answer_.basis == Basis::None) {
        add(answerGroup(tr("Predictions"), {}));
    }
    if (!options.derivations.empty()) {
        add(derivedGroup());
        groups.back().isInTable = true;
    }
    if (!options.invertAt.empty()) {
        add(inversionGroup());
        groups.back().isInTable = true;
    }
    if (options.directionSteps > 0) {
        add(directionGroup());
    }
    // Whoever asks for it expects the rest of the rows not to fit.
    if (result_->asymptote) {
        add(asymptoteGroup(*result_->asymptote), !result_->mixed);
    } else if (options.asymptote) {
        add({.title = tr("Asymptote"), .remark = tr("None was found.")});
    }
    if (result_->levels.empty() && !result_->problem.levels.empty()) {
        add({.title = tr("Nested bounds"), .remark = tr("None was found.")});
    }
    for (std::size_t i = 0; i < result_->levels.size(); ++i) {
        add(levelGroup(i));
    }
}

} // namespace hullfit
