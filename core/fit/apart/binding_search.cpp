#include "core/fit/apart/binding_search.h"

#include "core/engines/slicing/search/deciding.h"

namespace hullfit::apart {
namespace {

// An end that a few data sets decide takes some dozen cuts. One that takes this many is not worth more.
constexpr std::size_t kCutsOfEnd = 1500;
// A joint search has no means to come back from infinity, so it only looks for a point there.
constexpr std::size_t kCutsIfOpen = 200;

std::vector<std::size_t> placesOf(const DataSetParts& parts, std::size_t set) {
    std::vector<std::size_t> places(parts.layout().isOwn.size());
    for (std::size_t j = 0; j < places.size(); ++j) {
        places[j] = parts.layout().placeOf(j, set);
    }
    return places;
}

// Slicing proves no point of a set without an inside. An exact solver may, given the common parameters.
bool fitsInTheMiddle(const Confiner& confiner, Confinement known, const RunControl& control) {
    const DataSetParts& parts = confiner.parts();
    if (!parts.problem().model->isLinear || !parts.tied().empty() || known.allowedIn(parts.byStrength()) > 0 ||
        !confiner.narrowByEach(known, 0, control.silenced()) || !areBounded(known, parts.common())) {
        return false;
    }
    for (const std::size_t place : parts.common()) {
        DecimalRange& prior = known.priors[place];
        prior.lo = prior.hi = (prior.lo + prior.hi).half();
    }
    return std::ranges::all_of(parts.byStrength(), [&](std::size_t set) {
        return parts.rowsOf(set).empty() ||
               (parts.kind() == SetKind::United &&
                confiner.statusOf(parts.part(set, known.priors), control) == SetStatus::NonEmpty);
    });
}

} // namespace

Decision decide(const Confiner& confiner, Confinement& known, const Members& first, const Point& start,
                const RunControl& control) {
    constexpr std::size_t kMostRounds = 40;
    const DataSetParts& parts = confiner.parts();
    const std::vector<Point>& guesses = parts.problem().guesses;
    const Members pinned = joined(parts.tied(), known.sharers);
    Members members = joined(pinned, first.empty() ? Members{parts.byStrength().front()} : first);
    Decision decision{.status = SetStatus::Empty, .point = start.empty() && !guesses.empty() ? guesses[0] : start};
    if (!confiner.boundCommon(known, decision.used, control.with(Share::Half))) {
        return decision;
    }
    std::optional<Completer> completer;
    Members narrowed;
    for (std::size_t round = 0; round < kMostRounds && (round == 0 || !control.isOverdue()); ++round) {
        decision.used = joined(std::move(decision.used), members);
        for (const std::size_t set : members) {
            const bool isNeeded = std::ranges::count(narrowed, set) == 0 &&
                                  (known.allowedIn(set) > 0 || !areBounded(known, placesOf(parts, set)));
            if (isNeeded &&
                confiner.narrowBy(set, known, Confiner::kCoarse, control.with(Share::Some)).set.isEmpty()) {
                return decision;
            }
        }
        narrowed = joined(std::move(narrowed), members);
        if (!completer) {
            completer.emplace(parts, known, decision.point);
        }
        const Joint joint = parts.joint(members, known, completer->point());
        const RunControl own = control.with(Share::Half);
        const auto search =
            joint.search(parts.kind(), areBounded(known, joint.places) ? own : own.withCutsAtMost(kCutsIfOpen));
        const SetStatus status = slicing::decide(*search);
        const slicing::Paving& paving = search->paving();
        if (status == SetStatus::Empty) {
            return decision;
        }
        const bool isProved = status == SetStatus::NonEmpty;
        completer->adopt(joint, isProved ? paving.witnesses.front().point
                                         : paving.best.value_or(joint.restricted(completer->point())));
        const std::optional<std::size_t> obstacle = completer->complete(
            members, isProved ? static_cast<Row>(paving.witnesses.front().missed.size()) : joint.misses, control);
        decision.point = completer->point();
        if (!obstacle && isProved) {
            decision.status = SetStatus::NonEmpty;
            return decision;
        }
        if (!obstacle) {
            break;
        }
        members.push_back(*obstacle);
        if (parts.parametersOf(members.size()) > DataSetParts::kMostInJoint && members.size() > pinned.size() + 2) {
            members.erase(members.begin() + std::ssize(pinned));
        }
    }
    decision.status = !control.isOverdue() && fitsInTheMiddle(confiner, known, control) ? SetStatus::NonEmpty
                                                                                        : SetStatus::Undecided;
    decision.point = decision.status == SetStatus::NonEmpty ? Point() : decision.point;
    return decision;
}

EndFinder::EndFinder(const DataSetParts& parts, const Confinement& known, Point solution)
    : parts_(&parts), known_(&known), solution_(std::move(solution)), completer_(parts, known, solution_) {}

std::optional<std::size_t> EndFinder::obstacleTo(const Joint& joint, const Members& members, const Point& own,
                                                 const RunControl& control) {
    completer_.adopt(joint, own);
    return completer_.complete(members, joint.misses, control);
}

// Those that have no room left at the completer's point.
Members EndFinder::stillBinding(const Members& members) {
    constexpr double kRoom = -1e-3;
    Members binding = members;
    std::erase_if(binding, [this](std::size_t set) { return completer_.centre(set) < kRoom; });
    everBinding_ = joined(std::move(everBinding_), binding);
    return binding;
}

void EndFinder::push(const Formula& formula, slicing::PushedEnd& end, double tolerance, const RunControl& control) {
    const Members needed = joined(joined(parts_->tied(), known_->sharers), parts_->ownersOf(formula));
    const std::size_t enough =
        parts_->common().size() + std::size_t{known_->spare} * (known_->sharers.empty() ? 2 : 0);
    Members others = needed.empty() && binding_.empty() ? Members{parts_->byStrength().front()} : binding_;
    for (std::size_t round = 0; round < 3 * enough + 4 && !control.mustStop(); ++round) {
        const Members members = joined(needed, others);
        if (parts_->parametersOf(members.size()) > DataSetParts::kMostInJoint) {
            break;
        }
        const Joint joint = parts_->joint(members, *known_, solution_);
        const auto search = joint.search(parts_->kind(), control.withCutsAtMost(kCutsOfEnd));
        search->offer(search->system()->parameters.withinPriors(joint.restricted(solution_)));
        slicing::PushedEnd found = end;
        const std::optional<slicing::Witness> witness =
            slicing::pushEnd(*search, slicing::Objective(joint.restricted(formula)), found, tolerance);
        end.outer = std::min(end.outer, found.outer);
        if (!witness) {
            break;
        }
        completer_.adopt(joint, witness->point);
        const std::optional<std::size_t> obstacle =
            completer_.complete(members, static_cast<Row>(witness->missed.size()), control);
        if (!obstacle) {
            end.inner = found.inner;
            others = stillBinding(others);
            break;
        }
        others = joined(others.size() > enough ? stillBinding(others) : others, {*obstacle});
    }
    binding_ = others.size() <= enough + 1 ? others : Members();
}

void EndFinder::refine(std::span<const Formula> formulas, std::span<Extent> extents, double tolerance,
                       const RunControl& control) {
    // A few data sets allow a wider range than all, and measure their tolerance by that.
    constexpr double kShareOfTolerance = 0.7;
    Box atSolution(solution_.size());
    for (std::size_t j = 0; j < atSolution.size(); ++j) {
        const Interval prior = Range::of(known_->priors[j]).enclosure();
        atSolution[j] = prior.width() <= 0x1p-48 * std::abs(prior.lo) ? prior : Interval::point(solution_[j]);
    }
    std::vector<std::array<slicing::PushedEnd, 2>> ends;
    for (std::size_t i = 0; i < formulas.size(); ++i) {
        IntervalFormula formula(formulas[i]);
        Interval value = formula.over(std::span(atSolution).first(formulas[i].symbols.size()));
        value = formula.isDefined() ? value : Interval();
        const Interval outer = extents[i].outer.enclosure();
        ends.push_back({{{1, outer.hi, value.lo, -value.hi}, {-1, -outer.lo, -value.hi, value.lo}}});
    }
    std::size_t left = 2 * formulas.size();
    for (std::size_t side = 0; side < 2; ++side) {
        for (std::size_t i = 0; i < formulas.size(); ++i) {
            slicing::PushedEnd& end = ends[i][side];
            end.opposite = ends[i][1 - side].inner;
            const RunControl own = control.forHardOneOf(left--);
            if (end.outer > end.inner) {
                push(formulas[i], end, kShareOfTolerance * tolerance, own);
            }
        }
    }
    for (std::size_t i = 0; i < formulas.size(); ++i) {
        const auto& [upper, lower] = ends[i];
        Extent& extent = extents[i];
        extent.outer = intersect(extent.outer, Range::of(Interval{-lower.outer, upper.outer}));
        const Interval inner{std::min(-lower.inner, upper.inner), upper.inner};
        extent.inner = inner.isBounded() ? Range::of(inner) : Range();
        extent.isTight = inner.isBounded() && std::max(upper.outer - upper.inner, lower.outer - lower.inner) <=
                                                  std::max(tolerance * inner.width(), 0x1p-40 * std::abs(inner.hi));
    }
}

} // namespace hullfit::apart
