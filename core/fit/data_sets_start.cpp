#include "core/fit/data_sets_start.h"

#include "core/estimate/best_fit.h"
#include "core/estimate/copies.h"
#include "core/estimate/least_squares.h"
#include "core/fit/apart/data_set_parts.h"

namespace hullfit {
namespace {

struct Leader {
    Result result;
    apart::Members members;
    std::vector<std::size_t> places; ///< Of its parameters, among all.

    const Result& answer() const { return result.local ? *result.local : result; }
    std::optional<Point> point() const {
        const std::optional<Assumption>& assumption = answer().assumption;
        return assumption ? std::optional(assumption->bestFit) : answer().reference;
    }
};

// By strength, but first one of each kind: a limit or a relation in one data set may rule out the copy that the
// others would choose. `kinds` gets their number.
apart::Members orderOfLeaders(const apart::DataSetParts& parts, std::size_t& kinds) {
    apart::Members first;
    std::vector<std::vector<DecimalRange>> seen;
    for (const std::size_t set : parts.byStrength()) {
        std::vector<DecimalRange> priors = parts.layout().partOf(parts.problem().priors, set);
        if (seen.size() < Model::kMostSlicedParameters && std::ranges::count(seen, priors) == 0) {
            seen.push_back(std::move(priors));
            first.push_back(set);
        }
    }
    for (const Formula& relation : parts.problem().relations) {
        first = apart::joined(std::move(first), parts.ownersOf(relation));
    }
    kinds = first.size();
    while (kinds > 1 && parts.parametersOf(kinds) > Model::kMostSlicedParameters) {
        --kinds;
    }
    const apart::Members& all = parts.byStrength();
    return apart::joined(first, {all.begin(), all.begin() + std::min<std::ptrdiff_t>(
                                                                std::ssize(all), Model::kMostSlicedParameters)});
}

// Whether terms can be swapped, or signs changed, depends on which parameters are common. It takes two data sets to
// see that, and more if two leave the parameters open.
Leader findLeader(const apart::DataSetParts& parts, FitOptions options, const PlainSolver& solvePlain,
                  const RunControl& control) {
    options = {.tolerance = 0.02,
               .timeLimit = options.timeLimit,
               .limits = options.limits == LimitMode::Off ? LimitMode::Off : LimitMode::Local,
               .threads = options.threads};
    std::size_t kinds = 0;
    const apart::Members order = orderOfLeaders(parts, kinds);
    const apart::Confinement known = parts.unconfined();
    Leader leader{solvePlain(parts.part(order[0], known.priors), options, control.with(Share::Some)), {order[0]}};
    for (std::size_t j = 0; j < parts.layout().isOwn.size(); ++j) {
        leader.places.push_back(parts.layout().placeOf(j, order[0]));
    }
    for (std::size_t count = std::max<std::size_t>(kinds, 2);
         leader.result.local && count <= order.size() && !control.mustStop() &&
         parts.parametersOf(count) <= Model::kMostSlicedParameters;
         count *= 2) {
        const apart::Members members(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(count));
        const apart::Joint joint = parts.joint(members, known, {});
        const Result& before = leader.answer();
        const bool dropsOnlyCopies =
            before.assumption && std::ranges::none_of(before.assumption->limits, [](const Limits& limits) {
                return std::ranges::count(limits.reasons, LimitReason::Searched) > 0;
            });
        // What one data set proves with no assumption bounds the search of two.
        Problem problem = joint.problem;
        for (std::size_t i = 0; dropsOnlyCopies && i < count; ++i) {
            const Problem part = parts.part(members[i], known.priors);
            const Result own = i == 0 && leader.members.size() == 1
                                   ? leader.result
                                   : solvePlain(part, options, control.with(Share::Some));
            for (std::size_t j = 0; j < own.quoted().hull.size() && !own.hasCrudeSet(); ++j) {
                DecimalRange& prior = problem.priors[joint.find(parts.layout().placeOf(j, members[i]))];
                prior = withRoom(own.quoted().hull[j], prior);
            }
        }
        Result result = solvePlain(problem, options, control.with(Share::Half));
        leader = {std::move(result), members, joint.places};
        if (!leader.answer().isCutOff()) {
            break;
        }
    }
    return leader;
}

// Each further data set gets its best fit at the leader's common parameters, and limits at least as wide as the
// leader's if those are needed.
void follow(const apart::DataSetParts& parts, const Leader& leader, bool searchesOwn, Assumption& whole,
            const RunControl& control) {
    constexpr double kSigmasOfLimits = 25;
    const DataSetLayout& layout = parts.layout();
    std::vector<DecimalRange> priors = parts.problem().priors;
    for (const std::size_t place : parts.common()) {
        priors[place].lo = priors[place].hi = Decimal::shortest(whole.bestFit[place]);
    }
    std::size_t left = parts.size();
    for (std::size_t set = 0; set < parts.size(); ++set, --left) {
        const Problem part = parts.part(set, priors);
        if (std::ranges::count(leader.members, set) > 0 || part.size() == 0 || part.freeParameters() == 0) {
            continue;
        }
        const estimate::ParameterRoles roles(part);
        const Point start = layout.partOf(whole.bestFit, leader.members.front());
        const Point fit = estimate::findBestFit(part, roles, control.forHardOneOf(left)).value_or(start);
        const std::optional<estimate::Copies> copies =
            leader.result.local ? std::optional(estimate::findCopies(part, roles, fit)) : std::nullopt;
        const Point& usual = copies ? copies->usual : fit;
        const std::optional<LeastSquares> squares = searchesOwn ? fitLeastSquares(part, {usual}) : std::nullopt;
        // An outlier pulls the fit away by as much more as it raises the scatter.
        const double misfit =
            squares ? std::sqrt(std::max(1.0, squares->chi2 / std::max<Row>(squares->degreesOfFreedom, 1))) : 1;
        for (std::size_t j = 0; j < fit.size(); ++j) {
            if (!layout.isOwn[j]) {
                continue;
            }
            Limits& limits = whole.limits[layout.placeOf(j, set)];
            whole.bestFit[layout.placeOf(j, set)] = usual[j];
            limits = copies ? copies->limits[j] : limits;
            const Interval led =
                Range::of(whole.limits[layout.placeOf(j, leader.members.front())].range).enclosure();
            const double room =
                std::max(led.width() / 2, squares ? kSigmasOfLimits * misfit * squares->sigma(j) : 0);
            for (std::size_t side = 0; searchesOwn && std::isnormal(room) && side < 2; ++side) {
                limits.tighten(side, estimate::roundedLimit(usual[j] + (side == 0 ? -room : room), room / 4, side),
                               LimitReason::Searched);
            }
        }
    }
}

} // namespace

StartOfDataSets findStartOfDataSets(const Problem& problem, const FitOptions& options,
                                    const PlainSolver& solvePlain, const RunControl& control) {
    Problem plain = problem;
    plain.relations = plain.model->constants.empty() ? plain.relations : std::vector<Formula>();
    const apart::DataSetParts parts(std::move(plain), SetKind::United);
    const Leader leader = findLeader(parts, options, solvePlain, control.with(Share::Most));
    StartOfDataSets start;
    apart::Confinement known = parts.unconfined();
    const SolutionSet& united = leader.result.set(SetKind::United);
    for (std::size_t j = 0; j < united.hull.size(); ++j) {
        known.narrow(leader.places[j], united.hull[j]);
    }
    start.hull = united.isEmpty() ? std::nullopt : std::optional(known.hull());
    start.isCommonBounded = isBounded(leader.result.quoted().hull);
    const std::optional<Point> point = leader.point();
    if (!point) {
        return start;
    }
    Assumption whole{.bestFit = Point(problem.priors.size())};
    std::ranges::transform(problem.priors, std::back_inserter(whole.limits),
                           [](const DecimalRange& prior) { return Limits{prior}; });
    const std::optional<Assumption>& led = leader.answer().assumption;
    const bool isSearched = led && std::ranges::any_of(led->limits, [](const Limits& limits) {
                                return std::ranges::count(limits.reasons, LimitReason::Searched) > 0;
                            });
    for (std::size_t j = 0; j < leader.places.size(); ++j) {
        whole.bestFit[leader.places[j]] = (*point)[j];
        for (std::size_t side = 0; led && side < 2; ++side) {
            // Other data sets have other x, and need not share an alias.
            const LimitReason reason = led->limits[j].reasons[side];
            if (isSearched || reason > LimitReason::Searched) {
                const bool isSure = reason > LimitReason::Searched && reason != LimitReason::Alias;
                whole.limits[leader.places[j]].tighten(side, led->limits[j].end(side),
                                                       isSure ? reason : LimitReason::Searched);
            }
        }
    }
    follow(parts, leader, isSearched, whole, control);
    start.guess = whole.bestFit;
    if (std::ranges::any_of(whole.limits, &Limits::isAssumed)) {
        start.assumption = std::move(whole);
    }
    return start;
}

} // namespace hullfit
