#include "core/fit/data_sets_apart.h"

#include "core/fit/apart_search.h"
#include "core/fit/questions.h"
#include "core/fit/solution_sets.h"
#include "core/problem/time_shares.h"

namespace hullfit {
namespace {

DecimalRange limitsHolding(const Range& range) {
    constexpr int kDigits = 15;
    const auto below = [](const Rational& end) {
        if (end.isInfinite() || end.sign() == 0) {
            return end.sign() == 0 ? Decimal() : Decimal::infinity(end.sign());
        }
        return end.floorAt((end.sign() < 0 ? -end : end).leadingPlace() - kDigits).trimmed();
    };
    return {below(range.lo), -below(-range.hi)};
}

// The two meet.
DecimalRange common(const DecimalRange& one, const DecimalRange& other) {
    return {std::max(one.lo, other.lo), std::min(one.hi, other.hi)};
}

class DataSetsApart {
public:
    DataSetsApart(const Result& blank, const PlainSolver& solvePlain)
        : blank_(&blank), solvePlain_(&solvePlain), layout_(blank.model().dataSets.value_or(DataSetLayout())),
          priors_(blank.problem.priors), options_{.solver = blank.options.solver,
                                                  .tolerance = blank.options.tolerance,
                                                  .timeLimit = blank.options.timeLimit,
                                                  .outliers = OutlierMode::Off,
                                                  .threads = blank.options.threads} {
        for (const std::vector<Row>& rows : blank.problem.rowsOfDataSets()) {
            Problem& problem = parts_.emplace_back().problem = blank.problem.subset(rows);
            problem.model = layout_.plain;
            problem.dataSetOf = nullptr;
            problem.relations.clear();
            problem.levels.clear();
        }
    }

    const std::vector<Result>& parts() const { return parts_; }

    // One with no rows leaves its parameters as free as they were.
    void solveEach(const RunControl& control) {
        for (std::size_t set = 0; set < parts_.size(); ++set) {
            Result& part = parts_[set];
            part.problem.priors = layout_.partOf(priors_, set);
            if (part.problem.size() > 0) {
                part =
                    (*solvePlain_)(part.problem, optionsOf(set),
                                   control.silenced().withShareOfTime(timeShare::ofDataSet(parts_.size() - set)));
            } else {
                SolutionSet free{.status = SetStatus::NonEmpty};
                std::ranges::transform(part.problem.priors, std::back_inserter(free.hull),
                                       [](const DecimalRange& prior) { return Range::of(prior); });
                part.sets.fill(free);
            }
            control.report({.stage = Stage::Sets,
                            .fraction = static_cast<double>(set + 1) / static_cast<double>(parts_.size())});
        }
    }

    /// Finds the fewest outliers of each, and from then on allows it just so many. False unless all are proved.
    bool allowFewestOutliers(const RunControl& control) {
        options_.outliers = OutlierMode::Fewest;
        solveEach(control);
        options_.outliers = OutlierMode::Off;
        std::ranges::transform(parts_, std::back_inserter(allowances_),
                               [](const Result& part) { return part.outliers ? part.outliers->count : 0; });
        return std::ranges::all_of(parts_, [](const Result& part) {
            return part.set(SetKind::United).status == SetStatus::NonEmpty ||
                   (part.outliers && part.outliers->isProven);
        });
    }

    SolutionSet intersection(SetKind kind) const {
        SolutionSet whole{.status = SetStatus::Undecided, .hull = Hull(priors_.size(), Range::whole())};
        for (std::size_t set = 0; set < parts_.size(); ++set) {
            const SolutionSet& part = kind == SetKind::United ? parts_[set].quoted() : parts_[set].set(kind);
            if (part.isEmpty()) {
                return {};
            }
            for (std::size_t j = 0; j < part.hull.size(); ++j) {
                Range& range = whole.hull[layout_.placeOf(j, set)];
                range = intersect(range, part.hull[j]);
            }
        }
        confineToPriors(whole, blank_->problem);
        return whole;
    }

    void narrowTo(const Hull& hull) {
        for (std::size_t place = 0; place < hull.size(); ++place) {
            priors_[place] = common(priors_[place], limitsHolding(hull[place]));
        }
    }

    /// With several common parameters, each round may narrow their box further.
    SolutionSet narrowed(SolutionSet united, const RunControl& control) {
        constexpr std::size_t kMostRounds = 4;
        const std::size_t rounds = freeCommonParameters() > 1 ? kMostRounds : freeCommonParameters();
        for (std::size_t round = 0; round < rounds && !united.isEmpty(); ++round) {
            narrowTo(united.hull);
            solveEach(control.withShareOfTime(timeShare::kRoundOfDataSets));
            united = intersection(SetKind::United);
        }
        return united;
    }

    std::size_t freeCommonParameters() const {
        std::size_t count = 0;
        for (std::size_t j = 0; j < layout_.isOwn.size(); ++j) {
            count += !layout_.isOwn[j] && !blank_->problem.priors[layout_.placeOf(j, 0)].isPoint() ? 1U : 0U;
        }
        return count;
    }

    /// A solution of the whole, with the common parameters in the middle of their ranges.
    std::optional<Point> findWitness(const RunControl& control) const {
        Point witness(priors_.size());
        for (std::size_t set = 0; set < parts_.size(); ++set) {
            Problem problem = parts_[set].problem;
            problem.priors = layout_.partOf(priors_, set);
            Point point(problem.priors.size());
            for (std::size_t j = 0; j < point.size(); ++j) {
                DecimalRange& prior = problem.priors[j];
                const Decimal middle = prior.lo.isInfinite() || prior.hi.isInfinite()
                                           ? std::clamp(Decimal(), prior.lo, prior.hi)
                                           : (prior.lo + prior.hi).half();
                prior = layout_.isOwn[j] ? prior : DecimalRange{middle, middle};
                point[j] = middle.approximate();
            }
            problem.guesses = {point};
            if (problem.size() > 0) {
                const RunControl own =
                    control.silenced().withShareOfTime(timeShare::ofDataSet(parts_.size() - set));
                const Result fixed = (*solvePlain_)(problem, optionsOf(set), own);
                if (fixed.quoted().status != SetStatus::NonEmpty) {
                    return std::nullopt;
                }
                point = fixed.reference.value_or(point);
            }
            for (std::size_t j = 0; j < point.size(); ++j) {
                witness[layout_.placeOf(j, set)] = point[j];
            }
        }
        return witness;
    }

    std::shared_ptr<const SetSearch> search(bool isExact) && {
        Problem problem = blank_->problem;
        problem.priors = priors_;
        return makeApartSearch(std::move(problem), options_, std::move(parts_), isExact);
    }

private:
    FitOptions optionsOf(std::size_t set) const {
        FitOptions options = options_;
        if (set < allowances_.size() && allowances_[set] > 0) {
            options.outliers = OutlierMode::Allow;
            options.allowedOutliers = allowances_[set];
        }
        return options;
    }

    const Result* blank_;
    const PlainSolver* solvePlain_;
    DataSetLayout layout_;
    std::vector<DecimalRange> priors_; ///< They hold every solution of the whole.
    FitOptions options_;
    std::vector<Result> parts_;
    std::vector<Row> allowances_;
};

std::vector<SolutionSet> unitedSetsOf(const std::vector<Result>& parts) {
    std::vector<SolutionSet> sets;
    sets.reserve(parts.size());
    for (const Result& part : parts) {
        sets.push_back({.status = part.set(SetKind::United).status, .hull = part.set(SetKind::United).hull});
    }
    return sets;
}

// Gives the set, which is not empty, its status and its search, and the result its reference and convergence.
void complete(SolutionSet& set, DataSetsApart apart, Result& result, const RunControl& control) {
    apart.narrowTo(set.hull);
    result.reference = apart.findWitness(control.withShareOfTime(timeShare::kHalf));
    set.status = result.reference ? SetStatus::NonEmpty : SetStatus::Undecided;
    result.converged = result.reference && apart.freeCommonParameters() <= 1 &&
                       std::ranges::all_of(apart.parts(), [](const Result& part) {
                           return part.converged && part.quoted().pieces.size() < 2;
                       });
    set.search = std::move(apart).search(result.converged);
}

// No solution misses fewer rows of a data set than that one's own fit does. If one misses no more, that sum is the
// fewest of the whole, and every solution with so few misses just so many in each.
void addOutliersApart(Result& result, const Result& blank, const PlainSolver& solvePlain,
                      const RunControl& control) {
    DataSetsApart apart(blank, solvePlain);
    if (!apart.allowFewestOutliers(control.withShareOfTime(timeShare::kRoundOfDataSets))) {
        return;
    }
    Outliers outliers{.isProven = true, .crude = apart.narrowed(apart.intersection(SetKind::United), control)};
    for (const Result& part : apart.parts()) {
        if (const std::optional<Outliers>& own = part.outliers) {
            outliers.fewest = outliers.count += own->count;
            outliers.certain.insert(outliers.certain.end(), own->certain.begin(), own->certain.end());
            outliers.possible.insert(outliers.possible.end(), own->possible.begin(), own->possible.end());
        }
    }
    std::ranges::sort(outliers.certain);
    std::ranges::sort(outliers.possible);
    if (!outliers.crude.isEmpty()) {
        complete(outliers.crude, std::move(apart), result, control);
    }
    outliers.isComplete = result.converged;
    if (outliers.crude.status == SetStatus::NonEmpty) {
        result.outliers = std::move(outliers);
    }
}

} // namespace

BoundsApart boundApart(const Result& blank, const PlainSolver& solvePlain, const RunControl& control) {
    DataSetsApart apart(blank, solvePlain);
    apart.solveEach(control.withShareOfTime(timeShare::kRoundOfDataSets));
    BoundsApart bounds{unitedSetsOf(apart.parts())};
    SolutionSet united = apart.intersection(SetKind::United);
    if (!united.isEmpty() && !isBounded(united.hull)) {
        united = apart.narrowed(united, control);
    }
    if (united.isEmpty()) {
        return bounds;
    }
    std::vector<DecimalRange>& priors = bounds.priors.emplace(blank.problem.priors);
    for (std::size_t place = 0; place < priors.size(); ++place) {
        Range range = united.hull[place];
        if (range.isBounded()) {
            const Rational room = (range.hi - range.lo) * Rational(0.125);
            range = {range.lo - room, range.hi + room};
        }
        priors[place] = common(priors[place], limitsHolding(range));
    }
    return bounds;
}

Result solveApart(const Result& blank, const PlainSolver& solvePlain, const RunControl& control) {
    DataSetsApart apart(blank, solvePlain);
    apart.solveEach(control.withShareOfTime(timeShare::kRoundOfDataSets));
    Result result = blank;
    for (const Result& part : apart.parts()) {
        if (part.obstacle) {
            result.obstacle = part.obstacle;
            return result;
        }
        result.solver = part.solver == Solver::Slicing ? part.solver : result.solver;
    }
    std::vector<SolutionSet> alone = unitedSetsOf(apart.parts());
    SolutionSet united = apart.narrowed(apart.intersection(SetKind::United), control);
    for (const SetKind kind : kSetKinds) {
        result.set(kind) = united.isEmpty() ? united : apart.intersection(kind);
    }
    result.converged = united.isEmpty();
    if (united.isEmpty()) {
        if (result.options.outliers == OutlierMode::Fewest && std::ranges::any_of(alone, &SolutionSet::isEmpty)) {
            addOutliersApart(result, blank, solvePlain, control);
        }
        result.alone = std::move(alone);
    } else {
        complete(united, std::move(apart), result, control);
    }
    for (const SetKind kind : kSetKinds) {
        result.set(kind) =
            kind == SetKind::United || equalsUnited(result.problem, kind) ? united : result.set(kind);
    }
    result.verdict = verdictOf(united.status);
    result.inversions.clear();
    result.inversionsNearData.clear();
    result.derived.clear();
    answerOverSet(result, control);
    result.isCancelled = control.isCancelled();
    return result;
}

} // namespace hullfit
