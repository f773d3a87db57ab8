// What a local answer assumes, in words.
#include "core/output/findings.h"

namespace hullfit {
namespace {

struct LimitText {
    Q_DECLARE_TR_FUNCTIONS(Wording)
};

bool dropsCopies(LimitReason reason) {
    return reason > LimitReason::Searched;
}

// Such as `A > 0`. Empty if neither end is there to drop copies.
QString clauseOnCopies(const QString& name, const Limits& limits) {
    const QString lo = toQString(limits.range.lo);
    const QString hi = toQString(limits.range.hi);
    if (dropsCopies(limits.reasons[0]) && dropsCopies(limits.reasons[1])) {
        return limits.range.lo == -limits.range.hi ? LimitText::tr("%1 within ±%2").arg(name, hi)
                                                   : QStringLiteral("%1 ≤ %2 ≤ %3").arg(lo, name, hi);
    }
    if (dropsCopies(limits.reasons[0])) {
        return QStringLiteral("%1 ≥ %2").arg(name, lo);
    }
    return dropsCopies(limits.reasons[1]) ? QStringLiteral("%1 ≤ %2").arg(name, hi) : QString();
}

QString reasonText(LimitReason reason) {
    const std::array texts{LimitText::tr("as far as searched"),
                           LimitText::tr("the other sign gives the same curves"),
                           LimitText::tr("swapped terms give the same curves"),
                           LimitText::tr("higher frequencies agree at the rows, but not between them"),
                           LimitText::tr("the curves repeat after one period")};
    return texts[static_cast<std::size_t>(reason) - static_cast<std::size_t>(LimitReason::Searched)];
}

} // namespace

QString Wording::assumption(const Result& result) {
    if (!result.assumption) {
        return result.assumesLimits() ? tr("This takes the parameters to lie within the limits that were adopted.")
                                      : QString();
    }
    QStringList clauses;
    bool isSearched = false;
    for (std::size_t j = 0; j < result.model().size(); ++j) {
        const Limits& limits = result.assumption->limits[j];
        clauses << clauseOnCopies(QString::fromStdString(result.model().parameters[j]), limits);
        isSearched |= std::ranges::count(limits.reasons, LimitReason::Searched) > 0;
    }
    clauses.removeAll(QString());
    if (clauses.isEmpty()) {
        return isSearched ? tr("This takes the parameters to lie within the listed limits around the best fit.")
                          : QString();
    }
    return (isSearched
                ? tr("This takes %1, and the parameters to lie within the listed limits around the best fit.")
                : tr("This takes %1."))
        .arg(clauses.join(QStringLiteral(", ")));
}

QString Wording::reachedLimits(const Result& result) {
    QStringList names;
    for (std::size_t j = 0; j < result.model().size(); ++j) {
        if ((result.isCutOff(j, 0) || result.isCutOff(j, 1)) && std::ranges::count(result.confounded, j) == 0) {
            names << QString::fromStdString(result.model().parameters[j]);
        }
    }
    if (names.isEmpty()) {
        return {};
    }
    return (result.converged
                ? tr("The solutions reach the assumed limits of %1, and the data may set no end there. Measure "
                     "over a wider range or more "
                     "precisely, fix a parameter, or give limits that you know.")
                : tr("The search could not bound %1 within the assumed limits. Give limits that you know, or more "
                     "time."))
        .arg(names.join(QStringLiteral(", ")));
}

bool Findings::endsAtLimit(std::size_t parameter, const Range& range) const {
    const Range prior = Range::of(result_->problem.priors[parameter]);
    return (result_->isCutOff(parameter, 0) && range.lo == prior.lo) ||
           (result_->isCutOff(parameter, 1) && range.hi == prior.hi);
}

FindingGroup Findings::limitsGroup(const Assumption& assumption) const {
    FindingGroup group;
    group.title = tr("Assumed limits");
    for (std::size_t j = 0; j < model().size(); ++j) {
        const Limits& limits = assumption.limits[j];
        if (!limits.isAssumed()) {
            continue;
        }
        QString why = reasonText(limits.chiefReason());
        for (std::size_t side = 0; side < 2; ++side) {
            if (limits.reasons[side] == LimitReason::Searched && dropsCopies(limits.chiefReason())) {
                why = tr("%1; searched as far as %2").arg(why, toQString(limits.end(side)));
            }
        }
        group.findings.push_back(
            {nameOf(j), tr("%1 to %2: %3").arg(toQString(limits.range.lo), toQString(limits.range.hi), why)});
    }
    group.explanation =
        tr("Within these limits the result is as rigorous as any other. Beyond one that is as far as "
           "was searched, other solutions are not ruled out.");
    return group;
}

FindingGroup Findings::wholeGroup(const Result& whole) const {
    const SolutionSet& set = whole.answeringSet();
    FindingGroup group;
    group.title = Wording::qualified(
        whole.assumesLimits() ? tr("With no further limits") : tr("With no assumed limits"), Conditions::of(whole));
    const auto isOpen = [](const Range& range) { return range == Range::whole(); };
    if (set.isEmpty()) {
        group.remark = tr("Empty.");
    } else if (std::ranges::all_of(set.hull, isOpen)) {
        group.remark = tr("No bound is proved.");
    } else {
        for (std::size_t j = 0; j < set.hull.size(); ++j) {
            group.findings.push_back({nameOf(j), Wording::range(set.hull[j])});
        }
        group.remark = set.pieces.size() > 1 && whole.converged
                           ? tr("The solutions lie in %1 separate pieces.").arg(set.pieces.size())
                           : QString();
    }
    return group;
}

} // namespace hullfit
