// A conflict is a few rows that no point meets together, so one of them must go. The search branches on the one
// that the incumbent misses worst, and gives up a branch that has more disjoint conflicts than rows left to drop.
#include "core/engines/linear/drop_search.h"
#include "core/engines/linear/gross_outliers.h"

namespace hullfit::linear {

DropSearch::DropSearch(const DesignPointer& design, Signs signs, Incumbent& incumbent)
    : polytope_(design, std::move(signs)), incumbent_(&incumbent), box_(design->size()) {}

// The point is verified against the rows that are not dropped.
std::vector<Row> DropSearch::missedAt(const ExactPoint& point) const {
    const Design& design = polytope_.design();
    const Probe probe(design, point.rough());
    const Fractions parameters = design.preconditioner().parametersAt(point);
    std::vector<Row> missed;
    for (const Row row : polytope_.dropped()) {
        const Excess excess = probe.at(row);
        if (!isProvedToHold(design, keyOf(row, false), excess, parameters) ||
            !isProvedToHold(design, keyOf(row, true), excess, parameters)) {
            missed.push_back(row);
        }
    }
    return missed;
}

Feasibility DropSearch::locate(const RunControl& control, const std::set<Row>& kept) {
    Feasibility location = polytope_.locate(control, kept);
    if (location.status == SetStatus::NonEmpty && location.point) {
        const std::vector<Row> missed = missedAt(*location.point);
        if (!incumbent_->point || missed.size() < incumbent_->count) {
            *incumbent_ = {location.point, missed, static_cast<Row>(missed.size())};
        }
    }
    return location;
}

// The preconditioner's origin is a least-squares fit, and usually within the priors.
void DropSearch::offerAnyPoint(const RunControl& control) {
    const Design& design = polytope_.design();
    const Halfspaces priors = design.limitsFor(Signs(design.size()));
    ExactPoint point{Integers(design.size())};
    if (!std::ranges::all_of(priors, [&point](const auto& prior) { return prior->holdsAt(point); })) {
        const ExactAnswer answer =
            solveInIntegers(priors, point.numerators, {}, [&control] { return control.isCancelled(); });
        if (answer.kind != ExactAnswer::Kind::Optimal) {
            return;
        }
        point = answer.point;
    }
    if (const auto keys = findUnproved(design, point, kNoKey, [](Key) { return false; }, control)) {
        std::vector<Row> missed(keys->size());
        std::ranges::transform(*keys, missed.begin(), rowOf);
        mergeRows(missed, {});
        *incumbent_ = {point, missed, static_cast<Row>(missed.size())};
    }
}

// Returns whether it has dropped any: only where they are many, and yet a minority.
bool DropSearch::dropRowsOffCentre() {
    constexpr std::size_t kManyRows = 30;
    const Design& design = polytope_.design();
    if (design.rows() < 3 * kManyRows) {
        return false;
    }
    const Probe probe(design, robustCentreOf(design));
    std::vector<Row> missed;
    for (Row row = 0; row < design.rows(); ++row) {
        missed.insert(missed.end(), std::ranges::max(probe.at(row).amounts) > 0 ? 1 : 0, row);
    }
    if (missed.size() < kManyRows || 2 * missed.size() > design.rows()) {
        return false;
    }
    for (const Row row : missed) {
        polytope_.drop(row);
    }
    return true;
}

void DropSearch::guess(const RunControl& control) {
    constexpr double kFarOff = 2;
    Feasibility location = locate(control);
    const bool hasCentre = !location.conflict.empty() && dropRowsOffCentre();
    location = hasCentre ? locate(control) : location;
    for (Row conflicts = 1; !location.conflict.empty() && conflicts <= incumbent_->count && !control.mustStop();
         ++conflicts) {
        for (const Row row : location.conflict) {
            polytope_.drop(row);
        }
        location = locate(control);
    }
    // Whole conflicts were dropped, so most of those rows can come back: first all that the point meets.
    std::set<Row> hopeless;
    while (location.status == SetStatus::NonEmpty && location.point && !control.mustStop()) {
        std::vector<Row> missed = missedAt(*location.point);
        for (const Row row : std::set(polytope_.dropped())) {
            if (!std::ranges::binary_search(missed, row)) {
                polytope_.restore(row);
            }
        }
        std::erase_if(missed, [&hopeless](Row row) { return hopeless.contains(row); });
        const Probe probe(polytope_.design(), location.point->rough());
        const auto missOf = [&](Row row) {
            return std::ranges::max(probe.at(row).amounts) / polytope_.design().widthOf(row);
        };
        std::erase_if(missed, [&](Row row) { return hasCentre && missOf(row) > kFarOff; });
        std::ranges::sort(missed, {}, missOf);
        location = {};
        for (std::size_t i = 0; i < missed.size() && location.status != SetStatus::NonEmpty && !control.mustStop();
             ++i) {
            polytope_.restore(missed[i]);
            location = locate(control);
            if (location.status != SetStatus::NonEmpty) {
                polytope_.drop(missed[i]);
                hopeless.insert(missed[i]);
            }
        }
    }
    for (const Row row : std::set(polytope_.dropped())) {
        polytope_.restore(row);
    }
    if (!incumbent_->point) {
        offerAnyPoint(control);
    }
}

void DropSearch::narrow(Row most, const RunControl& control) {
    const Design& design = polytope_.design();
    if (incumbent_->point) {
        const Vector centre = incumbent_->point->rough();
        polytope_.centreOn(centre, Screen::around(design, centre));
    }
    // Interpolation is quick, and programs are sharp. In those, each face of the box uses up some rows for each
    // that may be missed.
    constexpr std::size_t kFewSpare = 8;
    for (const bool isQuick : {true, false}) {
        while (polytope_.dropped().size() + (isQuick ? kFewSpare : 0) < most && !control.mustStop()) {
            const std::size_t before = polytope_.dropped().size();
            const Row spare = most - static_cast<Row>(before);
            if (!isQuick && design.rows() < 8 * (design.size() + 1) * spare) {
                break;
            }
            const Box found = isQuick ? boxByInterpolation(design, polytope_.dropped(), spare)
                                      : LenientPolytope(polytope_, {}, spare).box(control);
            std::ranges::transform(box_, found, box_.begin(),
                                   [](Interval a, Interval b) { return intersect(a, b); });
            if (std::ranges::any_of(box_, &Interval::isEmpty)) {
                isRuledOut_ = true;
                return;
            }
            const BoxProbe probe(design, box_);
            for (Row row = 0; row < design.rows(); ++row) {
                if (probe.surelyMisses(row)) {
                    polytope_.drop(row);
                }
            }
            if (polytope_.dropped().size() == before) {
                break;
            }
        }
    }
    isRuledOut_ = polytope_.dropped().size() > most;
    for (std::size_t k = 0; k < box_.size(); ++k) {
        if (const Affine coordinate = Affine::coordinate(k, box_.size()); box_[k].isBounded()) {
            // Wider than the box, so that the rows and not these walls give the bounds.
            const mpq_class width = mpq_class(box_[k].hi) - box_[k].lo;
            polytope_.confine({atMostZero(coordinate.plus(-(box_[k].hi + width))),
                               atMostZero(-coordinate.plus(-(box_[k].lo - width)))});
        }
    }
}

bool DropSearch::hasTooManyConflicts(const Walk& walk, std::vector<Row> conflict, std::size_t spare) {
    std::vector<Row> taken;
    bool isEmpty = true;
    for (std::size_t found = 1; isEmpty && found <= spare && !conflict.empty(); ++found) {
        for (const Row row : conflict) {
            polytope_.drop(row);
            taken.push_back(row);
        }
        Feasibility location = walk.control.mustStop() ? Feasibility() : locate(walk.control, walk.kept);
        isEmpty = location.status == SetStatus::Empty;
        conflict = std::move(location.conflict);
        std::erase_if(conflict, [&walk](Row row) { return walk.kept.contains(row); });
    }
    for (const Row row : taken) {
        polytope_.restore(row);
    }
    return isEmpty;
}

Row DropSearch::worstOf(const std::vector<Row>& rows) const {
    const Design& design = polytope_.design();
    const Probe probe(design, incumbent_->point ? incumbent_->point->rough() : Vector(design.size()));
    return std::ranges::max(rows, {},
                            [&](Row row) { return std::ranges::max(probe.at(row).amounts) / design.widthOf(row); });
}

void DropSearch::visit(Walk& walk) {
    constexpr std::size_t kMostLeaves = 2000;
    constexpr std::size_t kDeepest = 5000;
    const auto most = [&] { return std::size_t{walk.most.value_or(incumbent_->count)}; };
    const std::size_t dropped = polytope_.dropped().size();
    if (walk.isCutShort || dropped > most() || (walk.stopsAtFirst && !walk.leaves.empty())) {
        return;
    }
    std::erase_if(walk.leaves, [&most](const Leaf& leaf) { return leaf.dropped.size() > most(); });
    if (walk.control.mustStop() || walk.leaves.size() >= kMostLeaves || walk.kept.size() + dropped > kDeepest) {
        walk.isCutShort = true;
        return;
    }
    Feasibility location = locate(walk.control, walk.kept);
    if (location.status != SetStatus::Empty) {
        walk.leaves.push_back({polytope_.dropped(), walk.kept, std::move(location)});
        return;
    }
    std::erase_if(location.conflict, [&walk](Row row) { return walk.kept.contains(row); });
    if (hasTooManyConflicts(walk, location.conflict, most() - dropped)) {
        return;
    }
    const Row row = worstOf(location.conflict);
    polytope_.drop(row);
    visit(walk);
    polytope_.restore(row);
    walk.kept.insert(row);
    visit(walk);
    walk.kept.erase(row);
}

std::optional<std::vector<Leaf>> DropSearch::findLeaves(std::optional<Row> most, const RunControl& control) {
    Walk walk{most, control};
    if (!isRuledOut_) {
        visit(walk);
    }
    return walk.isCutShort ? std::nullopt : std::optional(std::move(walk.leaves));
}

bool DropSearch::mayMeet(Row row, Row most, const RunControl& control) {
    Walk walk{most, control, true, {row}};
    if (!isRuledOut_ && !polytope_.dropped().contains(row)) {
        visit(walk);
    }
    return walk.isCutShort || !walk.leaves.empty();
}

} // namespace hullfit::linear
