#include "core/engines/slicing/slicing_engine.h"

#include "core/engines/slicing/criteria/sum_of_squares.h"
#include "core/engines/slicing/outlier_search.h"
#include "core/engines/slicing/posing.h"
#include "core/engines/slicing/search/deciding.h"
#include "core/engines/slicing/sliced_set.h"

namespace hullfit {
namespace slicing {
namespace {

// A proof that nothing lies below a local minimum gets this many cuts, before a weaker claim is tried.
constexpr std::size_t kMostProofCuts = 20'000;

std::unique_ptr<Search> start(const std::shared_ptr<System>& system, const Hull& within, const FitOptions& options,
                              const RunControl& control, const WorkingRows& rows = {}) {
    Paving paving = Search::wholeSpace(*system, within);
    paving.rows = rows.empty() ? paving.rows : system->rowsLike(rows);
    auto search = std::make_unique<Search>(system, std::move(paving), options.threads, control);
    search->contractRoots();
    // An exact row may pin a parameter, as y(0) does an amplitude. Local searches must then leave it alone.
    const std::vector<Node>& leaves = search->paving().leaves;
    ParameterMap& parameters = system->parameters;
    for (std::size_t j = 0; leaves.size() == 1 && j < parameters.size() && !parameters.centring().isMoved(); ++j) {
        if (const Interval range = leaves[0].box[j];
            range.lo == range.hi && parameters.innerPriors()[j].contains(range.lo)) {
            parameters.fix(j, range.lo);
        }
    }
    return search;
}

class SlicingEngine final : public Engine {
public:
    explicit SlicingEngine(FitOptions options) : options_(std::move(options)) {}

    FoundSet findSet(const Problem& problem, SetKind kind, const SolutionSet* within,
                     const RunControl& control) const override {
        const auto search = start(pose(problem, kind, 0, Centring(problem, Shear(problem))),
                                  within != nullptr ? within->hull : Hull(), options_, control);
        return describeSet(*search, options_, Stage::Sets);
    }

    SetStatus findStatus(const Problem& problem, const RunControl& control) const override {
        return decide(*start(poseCentred(problem), {}, options_, control));
    }

    FoundOutliers findOutliers(const Problem& problem, SetStatus united, const RunControl& control) const override {
        return searchOutliers(problem, united, options_, control);
    }

    std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& united,
                                           const RunControl& control) const override {
        Inflation inflation = inflationKnownFrom(problem, united);
        if (!problem.y.summary().hasWidth && !problem.hasUncertainVariable()) {
            return inflation;
        }
        const Centring centring(problem);
        std::optional<Point> point =
            united.central ? std::optional(centring.searched(*united.central)) : std::nullopt;
        if (!point && !problem.guesses.empty()) {
            point = centring.searched(problem.guesses.front());
        }
        for (int exponent = 0; !point && exponent < 12 && (exponent == 0 || !control.mustStop()); ++exponent) {
            const Decimal factor(2, exponent);
            const auto search = start(poseCentred(inflated(problem, factor)), {}, options_, control.silenced());
            if (decide(*search, kMostProofCuts / 10) == SetStatus::Empty) {
                inflation.factor.lo = factor;
            }
            point = search->paving().best;
        }
        constexpr int kMostBasins = 20;
        WorkingRows rows;
        for (int basin = 0; basin < kMostBasins && point && !control.isCancelled(); ++basin) {
            lowerInflation(problem, *point, rows, inflation, control);
            point = raiseInflation(problem, united.set, rows, inflation, control);
        }
        return control.isCancelled() ? std::nullopt : std::optional(inflation);
    }

private:
    // Brings the upper end down to the local minimum near `point`.
    static void lowerInflation(const Problem& problem, Point point, WorkingRows& rows, Inflation& inflation,
                               const RunControl& control) {
        constexpr Interval kFactors{1e-9, 1e12};
        constexpr int kMostRounds = 14;
        double factor = 1;
        double margin = 1e-8;
        for (int round = 0; round < kMostRounds && !control.isOverdue(); ++round) {
            const Decimal tried = roundedToDigits(factor, 10, true);
            const auto system = poseCentred(inflated(problem, tried));
            Search search(system, {.rows = system->rowsLike(std::move(rows))}, 1, control.silenced());
            const bool fits = search.seekFrom(point);
            const Paving& paving = search.paving();
            rows = paving.rows;
            if (fits && tried <= inflation.factor.hi) {
                inflation.factor.hi = tried;
                inflation.estimate = system->parameters.centring().own(paving.witnesses.front().point);
            }
            if (!paving.best || (fits && (paving.leastViolation > -4 * margin || factor <= kFactors.lo))) {
                return;
            }
            point = *paving.best;
            margin *= !fits && paving.leastViolation < 1e-3 ? 20 : 1;
            factor = std::clamp(factor * std::max(1 + paving.leastViolation, 1e-4) * (1 + margin), kFactors.lo,
                                kFactors.hi);
        }
    }

    // Brings the lower end up, or returns a point that fits below the upper end.
    std::optional<Point> raiseInflation(const Problem& problem, const SolutionSet& united, const WorkingRows& rows,
                                        Inflation& inflation, const RunControl& control) const {
        const double upper = inflation.factor.hi.isInfinite() ? 1e6 : inflation.factor.hi.approximate();
        for (const double gap : {std::min(options_.tolerance, 1e-4), 0.01, 0.3}) {
            const Decimal claim = roundedToDigits(upper * (1 - gap), 10, false);
            if (claim <= inflation.factor.lo || upper < 1e-6 || control.mustStop()) {
                break;
            }
            const auto proof =
                start(poseCentred(inflated(problem, claim)), claim <= Decimal(1) ? united.hull : Hull(), options_,
                      control.silenced().with(Share::Half), rows);
            // The margin is printed to three digits, so the closest claim is not worth a long search.
            const SetStatus status = decide(*proof, gap < 0.01 ? kMostProofCuts / 10 : kMostProofCuts);
            if (status == SetStatus::NonEmpty) {
                inflation.factor.hi = claim;
                const Point& found = proof->paving().witnesses.front().point;
                inflation.estimate = proof->system()->parameters.centring().own(found);
                return found;
            }
            inflation.factor.lo = status == SetStatus::Empty ? claim : inflation.factor.lo;
            // What could not be brought in from infinity once will not be the next time.
            if (proof->hasGivenUp()) {
                break;
            }
        }
        return std::nullopt;
    }

    FitOptions options_;
};

} // namespace
} // namespace slicing

std::unique_ptr<Engine> makeSlicingEngine(const FitOptions& options) {
    return std::make_unique<slicing::SlicingEngine>(options);
}

FoundMixed sliceConfidenceSet(const Problem& problem, const RandomError& random, double threshold,
                              const FitOptions& options, const RunControl& control) {
    using namespace slicing;
    const auto systemAt = [&](double squares) {
        return pose(problem, SetKind::United, std::make_shared<const SumOfSquares>(random, squares),
                    Centring(problem, Shear(problem)));
    };
    const auto search = start(systemAt(threshold), {}, options, control.with(Share::Most));
    FoundMixed mixed{{0, kInfinity}, describeSet(*search, options, Stage::Questions)};
    const SolutionSet& set = mixed.found.set;
    mixed.statistic.lo = set.isEmpty() ? threshold : 0;
    LocalSearch& local = search->explorer().localSearch();
    const WorkingRows& rows = search->paving().rows;
    std::optional<Point> point = search->paving().best.value_or(middleOf(search->system()->parameters.priors()));
    constexpr int kMostBasins = 20;
    for (int basin = 0; basin < kMostBasins && point; ++basin) {
        const double least =
            rounded::mulUp(threshold, Verifier(*search->system()).lossAt(local.centre(rows, *point)));
        mixed.statistic.hi = std::min(mixed.statistic.hi, least);
        point.reset();
        for (const double gap : {options.tolerance, 0.05}) {
            const double claim = std::isinf(mixed.statistic.hi) ? 1e6 * threshold : mixed.statistic.hi * (1 - gap);
            if (point || claim <= std::max(mixed.statistic.lo, 1e-9)) {
                break;
            }
            const auto proof = start(systemAt(claim), claim <= threshold ? set.hull : Hull(), options,
                                     control.silenced().with(Share::Half));
            const SetStatus status = decide(*proof, kMostProofCuts);
            mixed.statistic.lo = status == SetStatus::Empty ? claim : mixed.statistic.lo;
            point = status == SetStatus::NonEmpty ? proof->paving().best : std::nullopt;
        }
    }
    return mixed;
}

std::shared_ptr<const SetSearch> sliceWithin(const Problem& problem, Row misses, const Hull& hull,
                                             const FitOptions& options, const RunControl& control) {
    using namespace slicing;
    const std::shared_ptr<const System> system = poseCentred(problem, misses);
    Search search(system, Search::wholeSpace(*system, hull), options.threads, control);
    search.contractRoots();
    decide(search);
    return std::make_shared<const SlicedSet>(system, search.paving(), options.threads);
}

} // namespace hullfit
