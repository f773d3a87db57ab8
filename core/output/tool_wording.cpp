#include "core/output/tool_wording.h"

#include "core/output/budget_findings.h"
#include "core/output/number_style.h"
#include "core/study/question_text.h"

namespace hullfit {
namespace {

struct ToolHeadline {
    Q_DECLARE_TR_FUNCTIONS(ToolWording)

public:
    QString operator()(const BudgetOutcome& outcome) const { return BudgetFindings(outcome).headline(); }

    QString operator()(const SampleOutcome& outcome) const {
        const SampleStatistics& found = outcome.statistics;
        if (found.intersection.isEmpty()) {
            return tr("The readings share no value: at most %1 of the %2 agree.")
                .arg(found.modeCount)
                .arg(found.size);
        }
        return tr("All readings agree. If they are of one constant, its range is %1.")
            .arg(Wording::range(found.intersection));
    }

    QString operator()(const AcceptanceOutcome& outcome) const {
        const AcceptanceQuestion& question = outcome.question;
        const bool hasReadings = outcome.isAccepted.has_value();
        if (!hasReadings && question.counts.empty()) {
            return {};
        }
        const auto most = std::ranges::max_element(question.counts);
        const std::uint64_t count = hasReadings ? question.readings : *most;
        const std::optional<Interval>& threshold =
            hasReadings ? outcome.thresholdOfReadings
                        : outcome.thresholds[static_cast<std::size_t>(most - question.counts.begin())];
        if (!threshold) {
            return ToolWording::tooFewReadings(question.rule, count);
        }
        const QString shown = ToolWording::roundedDown(Rational(threshold->lo));
        if (!hasReadings) {
            return tr("With n = %1 readings, accept if all stay under %2.").arg(count).arg(shown);
        }
        return (outcome.isAccepted.value_or(false)
                    ? tr("Accepted: the largest reading, %1, is under the threshold of %2.")
                    : tr("Not accepted: the largest reading, %1, is not under the threshold of %2."))
            .arg(toQString(question.largest), shown);
    }

    QString operator()(const TotalOutcome& outcome) const {
        return tr("Each instrument must be accurate to %1.").arg(ToolWording::accuracy(outcome.each));
    }

    QString operator()(const LocationOutcome& outcome) const {
        const Location& found = outcome.location;
        if (found.status != SetStatus::NonEmpty) {
            return found.status == SetStatus::Empty
                       ? tr("No place agrees with the order of the signals.")
                       : tr("The search was stopped before it could tell whether any place agrees with the "
                            "signals.");
        }
        if (found.decisive.empty() && found.x == Range::whole() && found.y == Range::whole()) {
            return tr("No signal is surely stronger than another, so the source may be anywhere.");
        }
        return (found.x.isBounded() && found.y.isBounded()
                    ? tr("The source lies in a region with x in %1 and y in %2.")
                    : tr("The source lies in an unbounded region, with x in %1 and y in %2."))
            .arg(Wording::range(found.x), Wording::range(found.y));
    }
};

struct ToolFindings {
    Q_DECLARE_TR_FUNCTIONS(ToolWording)

public:
    using Groups = std::vector<FindingGroup>;

    Groups operator()(const BudgetOutcome& outcome) const { return BudgetFindings(outcome).all(); }

    Groups operator()(const SampleOutcome& outcome) const {
        return {agreementGroup(outcome), statisticsGroup(outcome)};
    }

    Groups operator()(const AcceptanceOutcome& outcome) const {
        Groups groups;
        if (outcome.isAccepted) {
            groups.push_back(verdictGroup(outcome));
        }
        if (!outcome.thresholds.empty()) {
            groups.push_back(thresholdGroup(outcome));
        }
        if (!groups.empty()) {
            FindingGroup& first = groups.front();
            first.isQuoted = true;
            first.remark = (first.remark + u' ' + promiseOf(outcome.question.rule)).trimmed();
        }
        return groups;
    }

    Groups operator()(const TotalOutcome& outcome) const {
        const Rational hundred(Decimal(100));
        return {
            {.title = tr("Each instrument"),
             .isQuoted = true,
             .findings = {{tr("absolute bound"), ToolWording::roundedDown(outcome.each.absolute)},
                          {tr("relative bound"), ToolWording::roundedDown(outcome.each.relative * hundred) + u'%'},
                          {tr("instruments"), QString::number(outcome.question.count)}},
             .remark = tr("Then the sum is within %1, however the errors depend on each other, provided that "
                          "no reading is negative.")
                           .arg(tr("%1 + %2% of itself")
                                    .arg(ToolWording::roundedUp(outcome.question.total.absolute),
                                         ToolWording::roundedUp(outcome.question.total.relative * hundred))),
             .explanation = tr("The absolute part is shared out among the instruments. The relative part is "
                               "not, since each takes it only of its own reading. Both are rounded down.")}};
    }

    Groups operator()(const LocationOutcome& outcome) const {
        const Location& found = outcome.location;
        const bool isEmpty = found.status == SetStatus::Empty;
        FindingGroup group{.title = isEmpty ? tr("The contradiction") : tr("The region of the source"),
                           .isQuoted = !isEmpty,
                           .explanation = tr("A sensor whose signal is surely stronger than another's is nearer to "
                                             "the source. That holds for one source whose signal falls with "
                                             "distance alike in all directions, and sensors that respond alike.")};
        if (isEmpty) {
            group.remark = tr("A bound may be too narrow or a sensor faulty; or there are several sources, or the "
                              "signal does not simply fall with distance.");
        } else {
            group.findings = {{QStringLiteral("x"), Wording::range(found.x)},
                              {QStringLiteral("y"), Wording::range(found.y)}};
            if (!found.x.isBounded() || !found.y.isBounded()) {
                group.remark = tr("The signals do not close the region in. More sensors around the strongest one, "
                                  "or narrower bounds, may do so.");
            }
        }
        group.findings.push_back({tr("sensors"), QString::number(outcome.sensors.size())});
        if (!found.decisive.empty()) {
            group.findings.push_back({isEmpty ? tr("cannot all hold") : tr("decided by"), pairsOf(found)});
            group.remark = (group.remark + u' ' +
                            tr("%1 > %2 means that sensor %1 is surely stronger than sensor %2.")
                                .arg(found.decisive[0][0] + 1)
                                .arg(found.decisive[0][1] + 1))
                               .trimmed();
        }
        return {group};
    }

private:
    static QString withUnit(const Range& range, const QString& unit) {
        return (Wording::range(range) + u' ' + (range.isEmpty() ? QString() : unit)).trimmed();
    }

    static FindingGroup agreementGroup(const SampleOutcome& outcome) {
        constexpr std::size_t kMostListed = 10;
        const SampleStatistics& found = outcome.statistics;
        const QString& unit = outcome.quantity.unit;
        FindingGroup group{.title = tr("Agreement"),
                           .isQuoted = true,
                           .findings = {{tr("readings"), QString::number(found.size)},
                                        {tr("intersection"), withUnit(found.intersection, unit)}},
                           .explanation = tr("If every reading is of the same constant and keeps its bound, the "
                                             "constant lies in the intersection.")};
        QStringList remarks;
        if (found.intersection.isEmpty()) {
            for (std::size_t i = 0; i < std::min(found.modeRanges.size(), kMostListed); ++i) {
                group.findings.push_back(
                    {tr("shared by %1").arg(found.modeCount), withUnit(found.modeRanges[i], unit)});
            }
            remarks << tr("The quantity varies, or a reading is wrong, or the bounds are too narrow.");
            if (found.modeRanges.size() > kMostListed) {
                remarks << tr("These are the first %1 of %2 ranges on which the most readings agree.")
                               .arg(kMostListed)
                               .arg(found.modeRanges.size());
            }
        }
        if (outcome.omitsRandomError) {
            remarks << tr("The random error of the measurements is left out here: only their bounds count.");
        }
        group.remark = remarks.join(u' ');
        return group;
    }

    static FindingGroup statisticsGroup(const SampleOutcome& outcome) {
        const SampleStatistics& found = outcome.statistics;
        const QString& unit = outcome.quantity.unit;
        const bool isOneWord = std::ranges::all_of(unit, [](QChar character) { return character.isLetter(); });
        const QString squared = unit.isEmpty() ? unit : (isOneWord ? unit : u'(' + unit + u')') + u'²';
        FindingGroup group{.title = tr("Statistics"),
                           .findings = {{tr("mean"), withUnit(found.mean, unit)},
                                        {tr("median"), withUnit(found.median, unit)},
                                        {tr("variance"), withUnit(found.variance, squared)}},
                           .explanation = tr("Each range holds the statistic of the true values, wherever they lie "
                                             "within their bounds. The variance has the divisor n.")};
        if (!found.isVarianceExact) {
            group.remark = tr("The upper end of the variance holds, but may be too high: the exact one would take "
                              "too long to find. The variance can be as high as %1 at least.")
                               .arg(ToolWording::roundedDown(found.varianceAttained.hi));
        }
        return group;
    }

    static QString promiseOf(const AcceptanceRule& rule) {
        return tr("A process that exceeds %1 with a chance above %2 passes this test at most %3 of the time. That "
                  "assumes independent Gaussian readings with the mean %4.")
            .arg(toQString(rule.limit), toQString(rule.risk), confidenceToPercent(Decimal(1) - rule.confidence),
                 toQString(rule.mean));
    }

    static QString thresholdText(const std::optional<Interval>& threshold) {
        return threshold ? ToolWording::roundedDown(Rational(threshold->lo)) : tr("none: too few readings");
    }

    static FindingGroup verdictGroup(const AcceptanceOutcome& outcome) {
        const AcceptanceQuestion& question = outcome.question;
        const bool passes = outcome.isAccepted.value_or(false);
        return {.title = tr("The readings (statistical)"),
                .isStatistical = true,
                .findings = {{tr("verdict"), passes ? tr("accepted") : tr("not accepted")},
                             {tr("readings"), QString::number(question.readings)},
                             {tr("largest"), toQString(question.largest)},
                             {tr("threshold"), thresholdText(outcome.thresholdOfReadings)}},
                .remark = passes ? QString()
                                 : tr("That does not prove the process unsafe. The readings only fail to show that "
                                      "it is safe."),
                .explanation = tr("A reading with a bound counts with its upper end.")};
    }

    static FindingGroup thresholdGroup(const AcceptanceOutcome& outcome) {
        FindingGroup group{.title = tr("Thresholds (statistical)"),
                           .isStatistical = true,
                           .explanation = tr("Choose n beforehand, take n readings, and accept if the largest is "
                                             "under t(n). The thresholds are rounded down.")};
        for (std::size_t i = 0; i < outcome.thresholds.size(); ++i) {
            group.findings.push_back(
                {QStringLiteral("t(%1)").arg(outcome.question.counts[i]), thresholdText(outcome.thresholds[i])});
            if (!outcome.thresholds[i]) {
                group.remark = ToolWording::tooFewReadings(outcome.question.rule, outcome.question.counts[i]);
            }
        }
        return group;
    }

    static QString pairsOf(const Location& found) {
        constexpr qsizetype kMostListed = 12;
        QStringList pairs;
        for (const auto& [stronger, weaker] : found.decisive) {
            if (pairs.size() == kMostListed) {
                pairs << QStringLiteral("…");
                break;
            }
            pairs << QStringLiteral("%1 > %2").arg(stronger + 1).arg(weaker + 1);
        }
        return pairs.join(QStringLiteral(", "));
    }
};

Decimal floorToSixDigits(const Rational& value) {
    constexpr int kDigits = 6;
    return value.floorAt(value.isInfinite() || value.sign() == 0 ? 0 : value.leadingPlace() - kDigits + 1)
        .trimmed();
}

} // namespace

QString ToolWording::title(Tool tool) {
    const std::array titles{tr("Uncertainty budget"), tr("Repeated measurements"), tr("Acceptance limit"),
                            tr("Accuracy of a total"), tr("Source location")};
    return titles[static_cast<std::size_t>(tool)];
}

QString ToolWording::purpose(Tool tool) {
    const std::array purposes{
        tr("How uncertain the result of a formula is, given what is known of its inputs, and which input matters "
           "most."),
        tr("What several readings of one quantity agree on, and the ranges of their mean, median and variance."),
        tr("How low the largest of n readings must stay, to show that a process rarely exceeds a limit."),
        tr("How accurate each instrument must be, for the sum of their readings to be accurate enough."),
        tr("Where a source lies, judging only by which sensors receive it more strongly than others.")};
    return purposes[static_cast<std::size_t>(tool)];
}

QString ToolWording::dependenceName(Dependence kind) {
    const std::array names{tr("Unknown"), tr("Independent"), tr("Rise together"), tr("Move oppositely")};
    return names[static_cast<std::size_t>(kind)];
}

QString ToolWording::dependenceMeaning(Dependence kind) {
    const std::array meanings{
        tr("The two errors may depend on each other in any way. This is always safe."),
        tr("Knowing one error tells nothing of the other, as with separate instruments and no common cause."),
        tr("One never falls while the other rises, as when one cause drives both (comonotone)."),
        tr("One never rises while the other does, as when one cause drives them apart (countermonotone).")};
    return meanings[static_cast<std::size_t>(kind)];
}

QString ToolWording::headline(const ToolOutcome& outcome) {
    return std::visit(ToolHeadline(), outcome);
}

std::vector<FindingGroup> ToolWording::findings(const ToolOutcome& outcome) {
    return std::visit(ToolFindings(), outcome);
}

QString ToolWording::roundedDown(const Rational& value) {
    return toQString(floorToSixDigits(value));
}

std::vector<FindingGroup> ToolWording::typesetFindings(const ToolOutcome& outcome) {
    std::vector<FindingGroup> groups = findings(outcome);
    for (FindingGroup& group : groups) {
        for (Finding& finding : group.findings) {
            finding.value = withPowersOfTen(finding.value);
        }
    }
    return groups;
}

QString ToolWording::roundedUp(const Rational& value) {
    return toQString(-floorToSixDigits(-value));
}

QString ToolWording::accuracy(const Accuracy& accuracy) {
    QString absolute = roundedDown(accuracy.absolute);
    const QString percent = roundedDown(accuracy.relative * Rational(Decimal(100)));
    if (accuracy.relative.sign() == 0) {
        return absolute;
    }
    return accuracy.absolute.sign() == 0 ? tr("%1% of the reading").arg(percent)
                                         : tr("%1 + %2% of the reading").arg(absolute, percent);
}

QString ToolWording::nameOf(const Contribution& contribution, const Budget& budget) {
    std::vector<std::string> names;
    names.reserve(contribution.inputs.size());
    for (const std::size_t input : contribution.inputs) {
        names.push_back(budget.formula.symbols[input].name);
    }
    return listOfNames(names);
}

QString ToolWording::tooFewReadings(const AcceptanceRule& rule, std::uint64_t readings) {
    return tr("n = %1 is too few readings for a confidence of %2: the fewest is %3.")
        .arg(QString::number(readings), confidenceToPercent(rule.confidence),
             QString::number(fewestReadings(rule)));
}

} // namespace hullfit
