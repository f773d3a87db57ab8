// The limits start some tens of σ from the fit. They move out wherever the set reaches them. Once it lies well
// within, far wider ones are taken if a short search proves that they hold nothing more.
#include "core/fit/local_answer.h"

#include "core/estimate/least_squares.h"
#include "core/fit/plan.h"
#include "core/formula/algebra.h"
#include "core/formula/interval_formula.h"
#include "core/interval/elementary.h"
#include "core/problem/curve.h"

namespace hullfit {
namespace {

// A hull reaches about 5 σ from the fit with few rows, and less with many.
constexpr double kSigmasToFirstLimit = 25;
constexpr double kGrowthOfLimits = 6;
// A probe only has to tell where the set ends, to this share of its width.
constexpr double kToleranceOfProbe = 0.2;
// In cuts times rows.
constexpr double kWorkOfProbe = 4e5;
constexpr double kWorkOfWidening = 4e4;

Problem within(Problem problem, const std::vector<Limits>& limits) {
    std::ranges::transform(limits, problem.priors.begin(), &Limits::range);
    return problem;
}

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

// Of many rows, those that lie furthest above and below the fit in each stretch. Their set holds that of all rows,
// and is hardly larger.
Problem tellingRowsOf(const Problem& problem, const Point& fit) {
    constexpr Row kStretches = 500;
    if (problem.size() <= 8 * kStretches) {
        return problem;
    }
    Curve curve(*problem.model, fit);
    std::vector<std::array<std::pair<double, Row>, 2>> tightest(kStretches, {{{kInfinity, 0}, {kInfinity, 0}}});
    for (Row row = 0; row < problem.size(); ++row) {
        for (std::size_t v = 1; v < problem.variables(); ++v) {
            curve.hold(v, problem.variable(v).rough(row).centre);
        }
        const double value = curve.at(problem.x.rough(row).centre);
        const RoughReading y = problem.y.rough(row);
        auto& [above, below] = tightest[std::size_t{row} * kStretches / problem.size()];
        above = std::min(above, {y.hi() - value, row});
        below = std::min(below, {value - y.lo(), row});
    }
    std::vector<Row> rows;
    for (const auto& [above, below] : tightest) {
        rows.insert(rows.end(), {above.second, below.second});
    }
    return problem.subset(rows);
}

class LimitFinder {
public:
    LimitFinder(const Problem& problem, FitOptions options, const estimate::ParameterRoles& roles,
                const estimate::Copies& copies)
        : problem_(&problem), options_(std::move(options)), roles_(&roles), outermost_(copies.limits),
          fit_(copies.usual), probed_(tellingRowsOf(problem, fit_)) {
        options_.tolerance = kToleranceOfProbe;
        options_.solver = Solver::Slicing;
        for (std::size_t j = 0; j < fit_.size(); ++j) {
            const Interval allowed = Range::of(outermost_[j].range).enclosure();
            fit_[j] = std::clamp(fit_[j], allowed.lo, allowed.hi);
        }
    }

    std::vector<Limits> first(const RunControl& control) const {
        const std::optional<LeastSquares> fit = fitLeastSquares(*problem_, {fit_}, control);
        // Errors that fill their bounds evenly give a χ² of three for each row. More means outliers, which move the
        // fit.
        const double excess =
            fit ? std::sqrt(std::max(1.0, fit->chi2 / (3.0 * std::max<Row>(fit->degreesOfFreedom, 1)))) : 1;
        std::vector<Limits> limits = outermost_;
        for (std::size_t j = 0; j < limits.size(); ++j) {
            const double size = sizeOf(j);
            const double sigma = fit && std::isnormal(fit->sigma(j)) ? excess * fit->sigma(j) : size;
            const double reach = std::clamp(kSigmasToFirstLimit * sigma, 1e-9 * size,
                                            10 * std::max(size, std::min(sigma, 100 * size)));
            for (std::size_t side = 0; side < 2; ++side) {
                double end = fit_[j] + (side == 0 ? -reach : reach);
                // Models often have a pole where a parameter is zero, or lose a term. A baseline does neither.
                end = end * fit_[j] <= 0 && std::abs(fit_[j]) > 3 * sigma && !isBaseline(j) ? fit_[j] / 10 : end;
                // Outliers pull least squares away, and with noise the set lies about it.
                const double squares = fit ? fit->values[j] + (side == 0 ? -3 : 3) * sigma : end;
                const bool isBeyond =
                    (side == 0 ? squares < end : squares > end) && std::abs(squares - fit_[j]) < 10 * size;
                place(limits, j, side, isBeyond && (squares * fit_[j] > 0 || end * fit_[j] <= 0) ? squares : end);
            }
        }
        return limits;
    }

    /// Nothing if no limit that is reached can move.
    std::optional<std::vector<Limits>> grown(const std::vector<Limits>& limits) const {
        std::vector<Limits> wider = limits;
        bool hasMoved = false;
        for (std::size_t j = 0; j < limits.size(); ++j) {
            for (std::size_t side = 0; side < 2; ++side) {
                if (std::exchange(wider[j].isReached[side], false)) {
                    const double old = limits[j].end(side).approximate();
                    const double end = fit_[j] + kGrowthOfLimits * (old - fit_[j]);
                    const double nearZero = std::abs(old) > std::abs(fit_[j]) / 500 ? old / 30 : 0;
                    place(wider, j, side, end * old < 0 && !isDefinedAtZero(j) ? nearZero : end);
                    hasMoved |= wider[j].range != limits[j].range;
                }
            }
        }
        return hasMoved ? std::optional(wider) : std::nullopt;
    }

    /// At least `factor` times the fit and its inverse, or as many tenths of the rows' span from a position. With a
    /// factor of ten, each limit that only drops copies is taken.
    std::vector<Limits> widened(std::vector<Limits> limits, double factor) const {
        for (std::size_t j = 0; j < limits.size(); ++j) {
            const Interval old = Range::of(limits[j].range).enclosure();
            const Interval wide = hull(old, wideRange(j, old, factor));
            for (std::size_t side = 0; side < 2; ++side) {
                const double end = side == 0 ? wide.lo : wide.hi;
                if (outermost_[j].reasons[side] != LimitReason::Given && factor >= 10) {
                    place(limits, j, side, side == 0 ? -kInfinity : kInfinity);
                } else if (!old.contains(end)) {
                    place(limits, j, side, end);
                }
            }
        }
        return limits;
    }

    FoundSet probe(const std::vector<Limits>& limits, double work, const RunControl& control) const {
        constexpr Row kWorkingRows = 80;
        const auto cuts = static_cast<std::size_t>(work / (std::min(problem_->size(), kWorkingRows) + 10));
        return Plan(probed_, options_, true)
            .engine()
            ->findSet(within(probed_, limits), SetKind::United, nullptr,
                      control.silenced().withCuts({.all = cuts}));
    }

    /// Whether two ordered terms are found to fit on one side of their border too. Swapping them does not lead
    /// there.
    bool fitsBesideBorder(const std::vector<Limits>& limits, const std::array<std::size_t, 2>& pair,
                          const RunControl& control) const {
        return std::ranges::any_of(pair, [&](std::size_t side) {
            std::vector<Limits> both = limits;
            both[pair[0]] = both[pair[1]] = limits[side];
            return probe(both, kWorkOfWidening / 4, control).set.status == SetStatus::NonEmpty;
        });
    }

    const Point& fit() const { return fit_; }

private:
    bool isBaseline(std::size_t j) const {
        return !stepsUsing(derivativeOf(problem_->model->formula, j), 0, fit_.size()).back();
    }

    bool isDefinedAtZero(std::size_t j) const {
        Box symbols(fit_.size());
        std::ranges::transform(fit_, symbols.begin(), Interval::point);
        symbols[j] = Interval::point(0);
        for (std::size_t v = 0; v < problem_->variables(); ++v) {
            symbols.push_back(Interval::point(problem_->variable(v).rough(problem_->size() / 2).centre));
        }
        IntervalFormula model(problem_->model->formula);
        model.over(symbols);
        return model.isDefined();
    }

    Interval wideRange(std::size_t j, Interval old, double factor) const {
        const bool isPosition = roles_->of(j) == estimate::ParameterRole::Position;
        if (old.contains(0) || (isPosition && roles_->amongRows(j).contains(fit_[j]))) {
            const double reach = isPosition ? sizeOf(j) * factor / 10 : old.width() * factor / 4;
            return {fit_[j] - reach, fit_[j] + reach};
        }
        return hull(Interval::point(fit_[j] / factor), Interval::point(fit_[j] * factor));
    }

    double sizeOf(std::size_t j) const {
        const double size =
            roles_->of(j) == estimate::ParameterRole::Position
                ? std::max(roles_->amongRows(j).width(), std::abs(fit_[j] - roles_->amongRows(j).middle()))
                : std::abs(fit_[j]);
        return std::isnormal(size) ? size : 1;
    }

    // No further out than the outermost limit.
    void place(std::vector<Limits>& limits, std::size_t j, std::size_t side, double end) const {
        const double distance = std::abs(end - fit_[j]);
        const Decimal rounded =
            estimate::roundedLimit(end, end == 0 ? distance : std::min(distance / 2, std::abs(end)), side);
        const Decimal& outermost = outermost_[j].end(side);
        const bool isInside = side == 0 ? rounded > outermost : rounded < outermost;
        limits[j].end(side) = isInside ? rounded : outermost;
        limits[j].reasons[side] = isInside ? LimitReason::Searched : outermost_[j].reasons[side];
    }

    const Problem* problem_;
    FitOptions options_;
    const estimate::ParameterRoles* roles_;
    std::vector<Limits> outermost_;
    Point fit_;
    Problem probed_;
};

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
        const FoundSet found = finder.probe(limits, kWorkOfProbe, control);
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

Result findLocalAnswer(const Problem& problem, const FitOptions& options, const estimate::ParameterRoles& roles,
                       const estimate::Copies& copies, const SolveWithin& solveWithin, const RunControl& control) {
    constexpr int kMostFurtherSolves = 5;
    const LimitFinder finder(problem, options, roles, copies);
    std::vector<Limits> limits = finder.first(control);
    if (!problem.random) {
        limits = limitsAroundSet(finder, limits, control.with(Share::Some));
    }
    const bool mayGrow = problem.random || !problem.levels.empty() || options.outliers == OutlierMode::Allow;
    Result result = solveWithin(within(problem, limits), control.with(mayGrow ? Share::Most : Share::NearlyAll));
    // The probes know only the united set.
    const bool hasOnlyUnitedSet = result.hasOnlyUnitedSet();
    for (int round = 0;
         round < kMostFurtherSolves && !hasOnlyUnitedSet && !control.mustStop() && isProvedToReach(result, limits);
         ++round) {
        const std::optional<std::vector<Limits>> wider = finder.grown(limits);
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
    if (hasOnlyUnitedSet && result.verdict == Verdict::Consistent && result.converged &&
        !markReached(result, limits)) {
        for (const double factor : {10.0, 2.0}) {
            const std::vector<Limits> wider = finder.widened(limits, factor);
            const FoundSet found = finder.probe(wider, kWorkOfWidening * (copies.areEndless ? 5 : 1), control);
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
    // What was proved of other data is now an assumption.
    for (Limits& limits : assumption.limits) {
        std::ranges::replace(limits.reasons, LimitReason::Proved, LimitReason::Searched);
    }
    problem.guesses = {assumption.bestFit};
    return withAssumption(solveWithin(within(problem, assumption.limits), control), assumption);
}

} // namespace hullfit
