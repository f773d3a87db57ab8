#include "core/fit/data_sets_alone.h"

#include "core/estimate/best_fit.h"
#include "core/fit/apart/confining.h"
#include "core/fit/plan.h"
#include "core/fit/solve.h"

namespace hullfit {

BoundsAlone boundAlone(const Problem& problem, const FitOptions& options, const RunControl& control) {
    // A curve that one data set leaves open is left to the others.
    const RunControl brief = control.silenced().withCuts(kBriefFarSearch.times(options.patience()));
    Problem separate = problem;
    separate.relations.clear();
    const apart::DataSetParts parts(std::move(separate), SetKind::United);
    const apart::Confiner confiner(parts, engineFor, options);
    apart::Confinement known = parts.unconfined();
    BoundsAlone bounds;
    bool isEmpty = false;
    for (std::size_t set = 0; set < parts.size(); ++set) {
        const RunControl own = brief.with(Share::Most).forHardOneOf(parts.size() - set);
        Problem part = parts.part(set, problem.priors);
        if (!part.model->isLinear && part.guesses.empty() && part.size() > 0 && part.freeParameters() > 0) {
            const std::optional<Point> fit =
                estimate::findBestFit(part, estimate::ParameterRoles(part), own.with(Share::Some));
            part.guesses.assign(fit ? 1 : 0, fit.value_or(Point()));
        }
        const SolutionSet fit = confiner.fitOf(part, 0, 0, own).set;
        bounds.alone.push_back({.status = fit.status, .hull = fit.hull});
        isEmpty |= fit.isEmpty();
        for (std::size_t j = 0; j < fit.hull.size(); ++j) {
            isEmpty |= !known.narrow(parts.layout().placeOf(j, set), fit.hull[j]);
        }
    }
    if (isEmpty || (!isBounded(known.hull()) && !confiner.narrowByEach(known, apart::Confiner::kCoarse, brief))) {
        return bounds;
    }
    std::vector<DecimalRange>& priors = bounds.priors.emplace(problem.priors);
    for (std::size_t place = 0; place < priors.size(); ++place) {
        priors[place] = withRoom(Range::of(known.priors[place]), priors[place]);
    }
    return bounds;
}

std::vector<SolutionSet> fitAloneBeyondLimits(const Problem& posed, const Result& local,
                                              const PlainSolver& solvePlain, const RunControl& control) {
    Problem problem = posed;
    problem.priors = local.problem.priors;
    std::vector<SolutionSet> alone = boundAlone(problem, local.options, control.with(Share::Half)).alone;
    problem = posed;
    problem.relations.clear();
    problem.guesses.clear();
    const apart::DataSetParts parts(std::move(problem), SetKind::United);
    const FitOptions options{.outliers = OutlierMode::Off, .threads = local.options.threads};
    auto left = static_cast<std::size_t>(std::ranges::count_if(alone, &SolutionSet::isEmpty));
    for (std::size_t set = 0; set < alone.size(); ++set) {
        if (!alone[set].isEmpty()) {
            continue;
        }
        const Problem part = parts.part(set, posed.priors);
        const Result own = leadingResult(solvePlain(part, options, control.silenced().forHardOneOf(left--)));
        const SolutionSet& found =
            (own.verdict == Verdict::Consistent && !own.isCutOff() ? own : own.asPosed()).set(SetKind::United);
        alone[set] = {.status = found.status, .hull = found.hull};
    }
    return alone;
}

} // namespace hullfit
