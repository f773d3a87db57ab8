#include "core/fit/plan.h"

#include "core/engines/line/line_engine.h"
#include "core/engines/linear/linear_engine.h"
#include "core/engines/slicing/slicing_engine.h"
#include "core/fit/apart/apart_engine.h"
#include "core/fit/nuisance.h"
#include "core/fit/shared_line.h"
#include "core/problem/joint_problem.h"

namespace hullfit {

Plan::Plan(Problem posed, FitOptions options, bool needsSearch)
    : posed_(std::move(posed)), options_(std::move(options)) {
    if (posed_.model->dataSets) {
        if (!mayBeSolvedJointly(posed_)) {
            return;
        }
        joint_ = jointProblem(posed_);
    }
    method_ = choose(needsSearch);
    if (joint_ && isBetterApart()) {
        method_ = Method::Apart;
        joint_.reset();
    }
}

Plan::Method Plan::choose(bool needsSearch) const {
    const Problem& problem = joined();
    const bool isSliced = options_.solver == Solver::Slicing;
    if (!needsSearch && !isSliced && suitsSharedLineEngine(problem)) {
        return Method::SharedLine;
    }
    if (!needsSearch && problem.model->isLine() && problem.relations.empty() && !hasNuisance(problem)) {
        return Method::Line;
    }
    return !isSliced && problem.model->isLinear && suitsLinearEngine(Unknowns(problem).whole()) ? Method::Linear
                                                                                                : Method::Slicing;
}

// A joint search also finds pieces and the rows that bind, and for a linear model it is exact. But its work grows
// much faster than the number of data sets.
bool Plan::isBetterApart() const {
    constexpr std::size_t kFewDataSets = 3;
    constexpr std::size_t kFewLinearParameters = 24;
    const Model& model = *posed_.model;
    const bool isExact = method_ != Method::Slicing;
    if (Unknowns(joined()).whole().freeParameters() >
        (isExact ? Model::kMostLinearParameters : Model::kMostSlicedParameters)) {
        return true;
    }
    const bool hasOwn = model.size() > model.plain().size();
    return hasOwn && !posed_.random && posed_.relations.empty() && options_.solver != Solver::Exact &&
           model.dataSetCount() > kFewDataSets && (!isExact || model.size() > kFewLinearParameters);
}

Solver Plan::solver() const {
    if (method_ == Method::Apart) {
        const apart::DataSetParts parts(withNuisanceParameters(posed_), SetKind::United);
        return parts.common().size() > 1 || !parts.tied().empty()
                   ? Solver::Slicing
                   : Plan(parts.part(parts.byStrength().front(), parts.problem().priors), options_).solver();
    }
    // A confidence set is no polygon.
    if (method_ == Method::SharedLine && posed_.random) {
        return Plan(posed_, options_, true).solver();
    }
    return method_ == Method::Slicing || options_.solver == Solver::Slicing ? Solver::Slicing : Solver::Exact;
}

std::unique_ptr<Engine> Plan::engine() const {
    const EngineFactory searching = [options = options_](const Problem& problem) {
        return Plan(problem, options, true).engine();
    };
    if (method_ == Method::Line || method_ == Method::SharedLine) {
        return method_ == Method::Line ? makeLineEngine(options_) : makeSharedLineEngine(options_, searching);
    }
    if (joint_ || hasNuisance(posed_)) {
        return makeMappingEngine(searching, joint_.has_value());
    }
    if (method_ == Method::Apart) {
        return makeApartEngine(options_, engineFor);
    }
    return method_ == Method::Linear ? makeLinearEngine(options_) : makeSlicingEngine(options_);
}

FoundMixed Plan::findConfidenceSet(double threshold, const RunControl& control) const {
    // One sum ties all the data sets together, so nothing is known but the priors.
    if (method_ == Method::Apart || !posed_.random) {
        const Hull priors = apart::Confinement{posed_.priors}.hull();
        return {{0, kInfinity}, {{.status = SetStatus::Undecided, .hull = priors, .stop = Stop::Stalled}}};
    }
    const Unknowns unknowns(joined());
    const double reach = std::max(threshold, Mixed::kLeastThreshold);
    FoundMixed mixed = choose(true) == Method::Linear
                           ? findLinearConfidenceSet(unknowns.whole(), *posed_.random, reach, control)
                           : sliceConfidenceSet(unknowns.whole(), *posed_.random, reach, options_, control);
    unknowns.hide(mixed.found.set);
    unknowns.hide(mixed.found.central);
    return mixed;
}

SolutionSet Plan::findSet(const SetRule& rule, const RunControl& control) const {
    if (rule.threshold) {
        return findConfidenceSet(*rule.threshold, control).found.set;
    }
    if (rule.misses == 0) {
        return engine()->findSet(posed_, SetKind::United, nullptr, control).set;
    }
    Plan allowing = *this;
    allowing.options_.outliers = OutlierMode::Allow;
    allowing.options_.allowedOutliers = rule.misses;
    Outliers found = allowing.engine()->findOutliers(posed_, SetStatus::Undecided, control).outliers;
    found.crude.stop = control.stopUnless(found.isComplete);
    return std::move(found.crude);
}

} // namespace hullfit
