#include "core/fit/apart/apart_inflation.h"

#include "core/fit/apart/binding_search.h"

namespace hullfit::apart {
namespace {

constexpr int kDigitsOfFactor = 10;

class InflationFinder {
public:
    InflationFinder(const Problem& problem, Inflation& inflation, Point start)
        : problem_(&problem), inflation_(&inflation), point_(std::move(start)) {}

    /// Brings the upper end down to the local minimum near the point.
    void lower(const RunControl& control) {
        constexpr Interval kFactors{1e-9, 1e12};
        constexpr int kMostRounds = 12;
        double factor = 1;
        double margin = 1e-7;
        for (int round = 0; round < kMostRounds && !control.isOverdue(); ++round) {
            const Decimal tried = roundedToDigits(factor, kDigitsOfFactor, true);
            const DataSetParts parts(inflated(*problem_, tried), SetKind::United);
            const Confinement known = parts.unconfined();
            Completer completer(parts, known, point_);
            const auto [violation, fits] = centreAll(parts, known, completer, control);
            point_ = completer.point();
            if (fits && tried <= inflation_->factor.hi) {
                inflation_->factor.hi = tried;
                inflation_->estimate = point_;
            }
            if (!std::isfinite(violation) || (fits && (violation > -4 * margin || factor <= kFactors.lo))) {
                return;
            }
            margin *= !fits && violation < 1e-3 ? 20 : 1;
            factor = std::clamp(factor * std::max(1 + violation, 1e-4) * (1 + margin), kFactors.lo, kFactors.hi);
        }
    }

    /// Brings the lower end up. True if a point was found below the upper end instead.
    bool raise(const SolutionSet& united, const PartEngines& engines, const FitOptions& options,
               const RunControl& control) {
        constexpr std::size_t kCutsOfProof = 2000;
        DecimalRange& factor = inflation_->factor;
        const double upper = factor.hi.approximate();
        for (const double gap : {std::min(options.tolerance, 1e-4), 0.01, 0.3}) {
            if (std::isinf(upper) || upper < 1e-6 || control.mustStop()) {
                break;
            }
            const Decimal claim = roundedToDigits(upper * (1 - gap), kDigitsOfFactor, false);
            if (claim <= factor.lo) {
                break;
            }
            const DataSetParts parts(inflated(*problem_, claim), SetKind::United);
            Confinement known = parts.unconfined();
            for (std::size_t place = 0; place < united.hull.size() && claim <= Decimal(1); ++place) {
                known.narrow(place, united.hull[place]);
            }
            const Decision decision = decide(Confiner(parts, engines, options), known, binding_, point_,
                                             control.withCutsAtMost(kCutsOfProof).with(Share::Half));
            if (decision.status == SetStatus::NonEmpty) {
                factor.hi = claim;
                point_ = decision.point;
                inflation_->estimate = point_.empty() ? std::nullopt : std::optional(point_);
                return true;
            }
            factor.lo = decision.status == SetStatus::Empty ? claim : factor.lo;
            // What could not be brought in from infinity once will not be the next time.
            if (decision.status == SetStatus::Undecided && !areBounded(known, parts.common())) {
                break;
            }
        }
        return false;
    }

private:
    // The common parameters go to where the binding data sets fit best, and the worst of the others joins those.
    // Returns the greatest violation, and whether the point is proved a solution.
    std::pair<double, bool> centreAll(const DataSetParts& parts, const Confinement& known, Completer& completer,
                                      const RunControl& control) {
        constexpr int kMostRounds = 30;
        constexpr double kSame = 1e-8;
        constexpr double kSlack = 1e-3;
        std::pair<double, bool> outcome{kInfinity, false};
        std::vector<double> violations(parts.size());
        binding_ = binding_.empty() ? Members{parts.byStrength().front()} : binding_;
        for (int round = 0; round < kMostRounds && !control.isOverdue(); ++round) {
            const Members members = joined(parts.tied(), binding_);
            const Joint joint = parts.joint(members, known, completer.point());
            const auto system = slicing::pose(joint.problem);
            slicing::Search search(system, {.rows = system->firstRows()}, 1, control.silenced());
            slicing::LocalSearch& local = search.explorer().localSearch();
            const Point start = system->parameters.withinPriors(joint.problem.guesses.front());
            const bool isNear = local.violationAt(search.paving().rows, start) < 1;
            const bool fits = search.seekFrom(isNear ? start : local.descend(search.paving().rows, start));
            const Point best =
                fits ? search.paving().witnesses.front().point : search.paving().best.value_or(start);
            const double least = local.violationAt(search.paving().rows, best);
            completer.adopt(joint, best);
            for (std::size_t set = 0; set < parts.size() && !control.isCancelled(); ++set) {
                violations[set] = completer.centre(set);
            }
            completer.adopt(joint, best);
            const auto worst = static_cast<std::size_t>(std::ranges::max_element(violations) - violations.begin());
            outcome = {std::max(least, violations[worst]), false};
            if (violations[worst] <= least + kSame * (1 + least) || std::ranges::count(members, worst) > 0) {
                outcome.second = fits && !completer.complete(members, 0, control);
                break;
            }
            std::erase_if(binding_, [&](std::size_t set) {
                return binding_.size() > parts.common().size() && violations[set] < least - kSlack * (1 + least);
            });
            binding_.push_back(worst);
            if (parts.parametersOf(binding_.size()) > DataSetParts::kMostInJoint && binding_.size() > 2) {
                binding_.erase(binding_.begin());
            }
        }
        return outcome;
    }

    const Problem* problem_;
    Inflation* inflation_;
    Point point_;
    Members binding_;
};

} // namespace

std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& united, const PartEngines& engines,
                                       const FitOptions& options, const RunControl& control) {
    Inflation inflation = inflationKnownFrom(problem, united);
    if (!problem.y.summary().hasWidth && !problem.hasUncertainVariable()) {
        return inflation;
    }
    constexpr int kMostBasins = 6;
    InflationFinder finder(problem, inflation,
                           united.central.value_or(problem.guesses.empty() ? Point() : problem.guesses.front()));
    for (int basin = 0; basin < kMostBasins && !control.isCancelled(); ++basin) {
        finder.lower(control);
        if (!finder.raise(united.set, engines, options, control)) {
            break;
        }
    }
    return control.isCancelled() ? std::nullopt : std::optional(inflation);
}

} // namespace hullfit::apart
