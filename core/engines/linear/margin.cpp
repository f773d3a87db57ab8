// Whether a polytope is empty, from the greatest margin by which a point can meet its conditions.
#include "core/engines/linear/polytope.h"

namespace hullfit::linear {

/// The polytope's program with the margin as one more coordinate, which is maximised.
class Polytope::MarginProgram {
public:
    MarginProgram(const Design& design, Gauge gauge, const Vector& reference, std::set<Row> firm = {})
        : gauge_(gauge), firm_(std::move(firm)), reference_(design, reference),
          margin_(Affine::coordinate(design.size(), design.size() + 1)), halfspaces_{atMostZero(margin_.plus(-1))} {
    }

    void update(const Halfspaces& halfspaces) {
        for (const HalfspacePointer& each : halfspaces) {
            if (taken_.insert(each.get()).second) {
                halfspaces_.push_back(withMargin(*each, weightOf(*each)));
                originals_[halfspaces_.back().get()] = each;
            }
        }
    }

    const Hint& hintNear(Vector centre) {
        Vector objective(centre.size() + 1);
        objective.back() = 1;
        centre.push_back(0);
        hint_ = askGlpk({halfspaces_, objective, centre, &hint_, true});
        return hint_;
    }

    ExactAnswer solveExactly(const std::function<bool()>& mustStop) const {
        return solveInIntegers(halfspaces_, margin_.slopes, hint_.basis, mustStop);
    }

    /// A proof that the margin is negative is also one that the original half-spaces contradict each other.
    Multipliers withoutMargin(const Multipliers& proof) const {
        Multipliers result;
        for (const auto& [halfspace, weight] : proof) {
            if (const auto found = originals_.find(halfspace.get()); found != originals_.end()) {
                result.push_back({found->second, weight});
            }
        }
        return result;
    }

    const Probe& reference() const { return reference_; }
    Gauge gauge() const { return gauge_; }

private:
    double weightOf(const Halfspace& halfspace) const {
        // So that a narrow prior does not keep the point from the middle of the rows.
        constexpr double kSlight = 0x1p-10;
        if (halfspace.key == kNoKey) {
            return gauge_ == Gauge::Width ? kSlight : 0;
        }
        return halfspace.unit * reference_.weightOf(halfspace.key, gauge_) *
               (firm_.contains(rowOf(halfspace.key)) ? kSlight : 1);
    }

    Gauge gauge_;
    std::set<Row> firm_;
    Probe reference_;
    Affine margin_;
    Halfspaces halfspaces_;
    std::set<const Halfspace*> taken_;
    std::map<const Halfspace*, HalfspacePointer> originals_;
    Hint hint_;
};

Feasibility Polytope::locate(const RunControl& control, const std::set<Row>& firm) {
    return findMargin({*design_, Gauge::Width, centre_, firm}, control);
}

Feasibility Polytope::balance(const Vector& reference, const RunControl& control) {
    return findMargin({*design_, Gauge::Inflation, reference}, control);
}

// Returns nothing if the point breaks rows that were not yet in the program.
std::optional<Feasibility> Polytope::judge(const ExactPoint& point, double margin, const RunControl& control) {
    const std::optional<std::vector<Key>> unproved = findUnproved(
        *design_, point, design_->size() + 3, [this](Key key) { return dropped_.contains(rowOf(key)); }, control);
    if (unproved && take(*unproved)) {
        return std::nullopt;
    }
    const bool isInside =
        unproved && unproved->empty() &&
        std::ranges::all_of(limits_, [&point](const auto& limit) { return limit->holdsAt(point); });
    if (const Vector rough = point.rough(); std::isfinite(sumOfMagnitudes(rough))) {
        centre_ = rough;
    }
    return Feasibility{isInside ? SetStatus::NonEmpty : SetStatus::Undecided, point, {}, margin};
}

Feasibility Polytope::refute(Answer contradiction, const RunControl& control) {
    const Affine zero = Affine::zero(design_->size());
    settleSlopeErrors(contradiction, Objective(zero), {}, control);
    return {
        contradiction.optimum.isEmpty() ? SetStatus::Empty : SetStatus::Undecided, {}, contradiction.optimum.rows};
}

// `point` ends with the margin. Returns whether any row was taken.
bool Polytope::takeRowsWithinMargin(Vector point, const MarginProgram& lifted,
                                    std::shared_ptr<const Screen>& screen) {
    constexpr Row kRowsForScreen = 10'000;
    const bool decides = lifted.gauge() == Gauge::Width;
    const double margin = point.back();
    point.pop_back();
    // Half of the best margin is well inside, and takes fewer rounds.
    ScanOptions options{nullptr, decides ? margin / 2 : margin, lifted.gauge(),
                        [this](Key key) { return isExempt(key); }, &lifted.reference()};
    const Probe probe(*design_, point);
    // Once a sample has brought the point near, a screen around it saves the further passes.
    const bool makesScreen = decides && !screen_ && dropped_.empty() && design_->rows() >= kRowsForScreen;
    if (makesScreen && !screen && !findSuspectsInSample(*design_, probe, options).isAnyBroken) {
        screen = Screen::around(*design_, point);
    }
    options.screen = screen.get();
    const Suspects suspects = findSuspects(*design_, probe, options);
    return suspects.isAnyBroken && take(suspects.keys);
}

Feasibility Polytope::findMargin(MarginProgram lifted, const RunControl& control) {
    constexpr double kClearMargin = 1e-12;
    const bool decides = lifted.gauge() == Gauge::Width;
    forgetSlackRows();

    std::shared_ptr<const Screen> screen;
    const auto takeRowsWithin = [&](const Vector& point) { return takeRowsWithinMargin(point, lifted, screen); };
    while (!design_->mustStop(control)) {
        const Program program = programWith({}, control);
        lifted.update(program.halfspaces);
        const Hint& hint = lifted.hintNear(centre_);
        if (hint.isOptimal && (!decides || hint.point.back() > 0) && takeRowsWithin(hint.point)) {
            continue;
        }
        if (hint.isOptimal && (!decides || hint.point.back() > kClearMargin)) {
            const ExactPoint point = ExactPoint::of(Vector(hint.point.begin(), hint.point.end() - 1));
            if (!decides) {
                return {SetStatus::Undecided, point, {}, hint.point.back()};
            }
            const std::optional<Feasibility> location = judge(point, hint.point.back(), control);
            if (!location) {
                continue;
            }
            if (location->status == SetStatus::NonEmpty) {
                centreOn(centre_, screen);
                return *location;
            }
        }
        if (hint.isOptimal && hint.point.back() < -kClearMargin && design_->hasManyParameters()) {
            Answer answer{.unsettled = lifted.withoutMargin(hint.basis), .isContradiction = true};
            addRowsOf(answer.unsettled, answer.optimum.rows);
            if (Feasibility location = refute(std::move(answer), control); location.status == SetStatus::Empty) {
                return location;
            }
        }
        ExactAnswer exact = lifted.solveExactly(program.mustStop);
        if (exact.kind == ExactAnswer::Kind::Stopped) {
            break;
        }
        if (exact.kind == ExactAnswer::Kind::Empty || (decides && exact.point.numerators.back() < 0)) {
            return refute(contradictionOf(lifted.withoutMargin(exact.proof), design_->size(), program.boundingBox),
                          control);
        }
        const Vector rough = exact.point.rough();
        exact.point.numerators.pop_back();
        if (takeRowsWithin(rough)) {
            continue;
        }
        if (!decides) {
            return {SetStatus::Undecided, exact.point, {}, rough.back()};
        }
        if (const std::optional<Feasibility> location = judge(exact.point, rough.back(), control)) {
            return *location;
        }
    }
    return {};
}

} // namespace hullfit::linear
