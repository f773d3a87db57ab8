#include "core/fit/local_answer.h"

#include "core/fit/limit_finder.h"

namespace hullfit {
namespace {

// An order is no more than a guess at where two terms part, so the set may go on beyond it. Returns whether any
// limit is reached.
bool markReached(const Hull& hull, std::vector<Limits>& limits) {
    bool isAnyReached = false;
    for (std::size_t j = 0; j < hull.size(); ++j) {
        for (std::size_t side = 0; side < 2; ++side) {
            const LimitReason reason = limits[j].reasons[side];
            const Rational end(limits[j].end(side));
            const bool reaches = side == 0 ? hull[j].lo <= end : hull[j].hi >= end;
            limits[j].isReached[side] |=
                reaches && (reason == LimitReason::Searched || reason == LimitReason::Order);
            isAnyReached |= limits[j].isReached[side];
        }
    }
    return isAnyReached;
}

bool markReached(Result& result, std::vector<Limits>& limits) {
    bool isAnyReached = false;
    for (Limits& each : limits) {
        each.isReached = {};
    }
    for (const SolutionSet* set : result.allSets()) {
        isAnyReached |= markReached(set->hull, limits);
    }
    return isAnyReached;
}

bool liesWithin(const Hull& hull, const std::vector<Limits>& limits) {
    return std::ranges::equal(hull, limits, [](const Range& range, const Limits& each) {
        return intersect(range, Range::of(Range::of(each.range).enclosure())) == range;
    });
}

// Limits that the set still reaches after so many rounds are of no use: the data do not bound it there. The answer
// is then given within the first ones that bounded all else.
std::vector<Limits> limitsAroundSet(const LimitFinder& finder, std::vector<Limits> limits,
                                    const RunControl& control) {
    constexpr int kMostRounds = 5;
    constexpr int kRoundsThatAreKept = 2;
    std::vector<Limits> modest = limits;
    for (int round = 0; round <= kMostRounds && !control.mustStop(); ++round) {
        const FoundSet found = finder.probe(limits, LimitFinder::kWorkOfProbe, control);
        if (!found.set.isConverged()) {
            break;
        }
        modest = round <= kRoundsThatAreKept ? limits : modest;
        const std::optional<std::vector<Limits>> wider =
            markReached(found.set.hull, limits) ? finder.grown(limits) : std::nullopt;
        if (!wider) {
            return limits;
        }
        limits = *wider;
    }
    return modest;
}

// A search that did not finish has only its proved solutions to tell where the set goes.
bool isProvedToReach(Result& result, std::vector<Limits>& limits) {
    if (result.converged) {
        return markReached(result, limits);
    }
    Hull reached = result.answeringSet().inner.value_or(Hull());
    for (Range& range : reached) {
        const Interval span = range.enclosure();
        range = range.isEmpty() ? range : Range::of(Interval::around(span.middle(), 0.55 * span.width()));
    }
    for (Limits& each : limits) {
        each.isReached = {};
    }
    return markReached(reached, limits);
}

// The one loop around the search, for one data set or many. Limits that are probed hold the united set already.
Result solveWithinGrowingLimits(const Problem& problem, const FitOptions& options, const LimitMover& mover,
                                std::vector<Limits>& limits, bool isProbed, const SolveWithin& solveWithin,
                                const RunControl& control) {
    constexpr int kMostFurtherSolves = 5;
    const bool mayGrow =
        !isProbed || problem.random || !problem.levels.empty() || options.outliers == OutlierMode::Allow;
    Result result = solveWithin(within(problem, limits), control.with(mayGrow ? Share::Most : Share::NearlyAll));
    const bool isSettled = isProbed && result.hasOnlyUnitedSet();
    for (int round = 0;
         round < kMostFurtherSolves && !isSettled && !control.mustStop() && isProvedToReach(result, limits);
         ++round) {
        const std::optional<std::vector<Limits>> wider = mover.grown(limits);
        if (!wider) {
            break;
        }
        // Where the data set no end, each round takes longer and gains nothing.
        const Share share = round == 0 ? Share::Half : Share::Little;
        Result again = solveWithin(within(problem, *wider), control.with(share));
        std::vector<Limits> marked = *wider;
        const bool isStillCutOff = markReached(again, marked);
        if (!again.converged && isStillCutOff) {
            break;
        }
        result = std::move(again);
        limits = *wider;
    }
    return result;
}

// What was proved of other data is now an assumption.
void assumeAll(std::vector<Limits>& limits) {
    for (Limits& each : limits) {
        std::ranges::replace(each.reasons, LimitReason::Proved, LimitReason::Searched);
    }
}

Result withAssumption(Result result, Assumption assumption) {
    markReached(result, assumption.limits);
    for (Limits& limits : assumption.limits) {
        for (std::size_t side = 0; side < 2; ++side) {
            limits.reasons[side] = limits.isReached[side] ? LimitReason::Searched : limits.reasons[side];
        }
    }
    result.problem = within(result.problem, assumption.limits);
    result.assumption = std::move(assumption);
    return result;
}

} // namespace

// The limits start some tens of σ from the fit. They move out wherever the set reaches them. Once it lies well
// within, far wider ones are taken if a short search proves that they hold nothing more.
Result findLocalAnswer(const Problem& problem, const FitOptions& options, const estimate::ParameterRoles& roles,
                       const estimate::Copies& copies, const SolveWithin& solveWithin, const RunControl& control) {

    const LimitFinder finder(problem, options, roles, copies);
    std::vector<Limits> limits = finder.first(control);
    if (!problem.random) {
        limits = limitsAroundSet(finder, limits, control.with(Share::Some));
    }
    Result result = solveWithinGrowingLimits(problem, options, finder, limits, true, solveWithin, control);
    const bool hasOnlyUnitedSet = result.hasOnlyUnitedSet();
    if (hasOnlyUnitedSet && result.verdict == Verdict::Consistent && result.converged &&
        !markReached(result, limits)) {
        for (const double factor : {10.0, 2.0}) {
            const std::vector<Limits> wider = finder.widened(limits, factor);
            const FoundSet found =
                finder.probe(wider, LimitFinder::kWorkOfWidening * (copies.areEndless ? 5 : 1), control);
            if (found.set.isConverged() && liesWithin(found.set.hull, limits)) {
                limits = wider;
                break;
            }
            // There is more to be found out there, and the answer must not hide it.
            if (found.set.inner && !liesWithin(*found.set.inner, limits)) {
                limits = wider;
                result = solveWithin(within(problem, limits), control);
                break;
            }
        }
    }
    const auto fitsBeside = [&](const std::array<std::size_t, 2>& pair) {
        return finder.fitsBesideBorder(limits, pair, control);
    };
    if (hasOnlyUnitedSet && result.converged && !markReached(result, limits) &&
        std::ranges::any_of(copies.ordered, fitsBeside)) {
        for (const auto& [low, high] : copies.ordered) {
            limits[low].end(1) = limits[high].end(1);
            limits[high].end(0) = limits[low].end(0);
            limits[low].reasons[1] = limits[high].reasons[0] = LimitReason::Searched;
            limits[low].range = intersect(limits[low].range, problem.priors[low]);
            limits[high].range = intersect(limits[high].range, problem.priors[high]);
        }
        result = solveWithin(within(problem, limits), control);
    }
    return withAssumption(std::move(result), {limits, finder.fit()});
}

std::optional<Result> findUsualCopy(const Problem& problem, std::vector<Hull> pieces,
                                    const estimate::Copies& copies, const SolveWithin& solveWithin,
                                    const RunControl& control) {
    std::erase_if(pieces, [&copies](const Hull& piece) {
        return !std::ranges::equal(piece, copies.limits, [](const Range& range, const Limits& each) {
            return !intersect(range, Range::of(each.range)).isEmpty();
        });
    });
    if (pieces.empty()) {
        return std::nullopt;
    }
    // No solution lies between the two, so the search can keep to the narrower limits.
    std::vector<Limits> stated = copies.limits;
    std::vector<Limits> searched = copies.limits;
    for (std::size_t j = 0; j < stated.size(); ++j) {
        Interval piece = Interval::empty();
        for (const Hull& each : pieces) {
            piece = hull(piece, each[j].enclosure());
        }
        const double room = 3 * std::max(piece.width(), 1e-6 * std::abs(piece.middle()));
        // A limit that is shown, and may be adopted, must not look like a finding.
        const double statedRoom = 10 * (stated[j].isAssumed() ? abs(piece).hi : room);
        const auto endAt = [piece](std::size_t side, double distance) {
            return estimate::roundedLimit(side == 0 ? piece.lo - distance : piece.hi + distance, distance / 2,
                                          side);
        };
        for (std::size_t side = 0; side < 2; ++side) {
            if (stated[j].reasons[side] == LimitReason::Given) {
                stated[j].tighten(side, endAt(side, statedRoom), LimitReason::Proved);
            }
            searched[j].end(side) = stated[j].end(side);
            searched[j].tighten(side, endAt(side, room), LimitReason::Proved);
        }
    }
    Result result = withAssumption(solveWithin(within(problem, searched), control), {stated, copies.usual});
    return result.answeringSet().status == SetStatus::NonEmpty && !result.isCutOff() ? std::optional(result)
                                                                                     : std::nullopt;
}

Result findLocalAnswerAgain(Problem problem, Assumption assumption, const SolveWithin& solveWithin,
                            const RunControl& control) {
    assumeAll(assumption.limits);
    problem.guesses = {assumption.bestFit};
    return withAssumption(solveWithin(within(problem, assumption.limits), control), assumption);
}

Result findLocalAnswerFrom(Problem problem, const FitOptions& options, Assumption first,
                           const SolveWithin& solveWithin, const RunControl& control) {
    assumeAll(first.limits);
    std::vector<Limits> outermost = first.limits;
    for (std::size_t j = 0; j < outermost.size(); ++j) {
        for (std::size_t side = 0; side < 2; ++side) {
            if (outermost[j].reasons[side] == LimitReason::Searched) {
                outermost[j].end(side) = Limits{problem.priors[j]}.end(side);
                outermost[j].reasons[side] = LimitReason::Given;
            }
        }
    }
    problem.guesses = {first.bestFit};
    const LimitMover mover(problem, std::move(outermost), first.bestFit);
    Result result = solveWithinGrowingLimits(problem, options, mover, first.limits, false, solveWithin, control);
    return withAssumption(std::move(result), std::move(first));
}

} // namespace hullfit
