#include "core/fit/data_sets_alone.h"

#include "core/estimate/best_fit.h"
#include "core/fit/apart/confining.h"
#include "core/fit/engine_choice.h"
#include "core/problem/time_shares.h"

namespace hullfit {

BoundsAlone boundAlone(const Problem& problem, const FitOptions& options, const RunControl& control) {
    // A curve that one data set leaves open is left to the others.
    const RunControl brief = control.silenced().withCuts(options.isPatient() ? CutBudget() : kBriefFarSearch);
    Problem separate = problem;
    separate.relations.clear();
    const apart::DataSetParts parts(std::move(separate), SetKind::United);
    const apart::Confiner confiner(parts, engineFor, options);
    apart::Confinement known = parts.unconfined();
    BoundsAlone bounds;
    bool isEmpty = false;
    for (std::size_t set = 0; set < parts.size(); ++set) {
        const RunControl own =
            brief.withShareOfTime(timeShare::kJointFit * timeShare::ofDataSet(parts.size() - set));
        Problem part = withPowersSettled(parts.part(set, problem.priors));
        if (!part.model->isLinear && part.guesses.empty() && part.size() > 0 && part.freeParameters() > 0) {
            const std::optional<Point> fit = estimate::findBestFit(part, estimate::ParameterRoles(part),
                                                                   own.withShareOfTime(timeShare::kBestFit));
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

} // namespace hullfit
