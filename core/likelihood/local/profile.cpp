#include "core/likelihood/local/profile.h"

namespace hullfit::likelihood {

namespace {

// The root of the loss above its minimum is nearly straight in the quantity, so Newton's method on that needs few
// points. Each is found from the last one that lay inside.
class Follower {
public:
    Follower(Descent& descent, const Descent::State& best, double sign, double threshold)
        : descent_(&descent), sign_(sign), least_(best.loss), rise_(threshold - best.loss), origin_(valueOf(best)),
          accuracy_(descent.hasRows() ? 1e-3 : 1e-6) {
        const double reach = std::sqrt(descent.varianceAt(best) * rise_);
        scale_ = std::min(reach, std::max(10 * std::abs(origin_), 1e-3 * reach));
        slopeAtAim_ = std::isnormal(reach) ? 2 * rise_ * scale_ / (reach * reach) : 0;
    }

    End from(const Descent::State& start, bool isBrief) {
        constexpr std::size_t kBriefSteps = 250;
        constexpr int kMostPoints = 100;
        inner_ = {start, valueOf(start)};
        const bool isAhead = inner_.value > origin_ + 0.5 * scale_;
        if (!std::isnormal(scale_)) {
            scale_ = descent_->isQuantityFree() ? std::max(inner_.value - origin_, 1e-3 * std::abs(origin_)) : 0;
        }
        if (!std::isnormal(scale_) || !(rise_ > 0) || !std::isfinite(inner_.value)) {
            return {std::isnan(inner_.value) ? -kInfinity : inner_.value, start.point};
        }
        aim_ = isAhead ? inner_.value + 1e-3 * (inner_.value - origin_) : origin_ + scale_;
        slopeAtAim_ = isAhead ? 0 : slopeAtAim_;
        for (int count = 0; count < kMostPoints && !descent_->control().isOverdue(); ++count) {
            if (isBrief && descent_->steps() > kBriefSteps) {
                return {inner_.value, inner_.state.point};
            }
            const Knot knot = solve();
            const double step = stepFrom(knot);
            if (std::abs(rootOf(knot) - 1) < accuracy_ && std::abs(step) < 3 * accuracy_ * (knot.value - origin_) &&
                knot.value + step >= inner_.value) {
                return {knot.value + step, knot.state.point, knot.slope, descent_->pullAt(knot.state)};
            }
            if (const std::optional<double> end = rootOf(knot) <= 1 ? advanceTo(knot) : retreatFrom(knot)) {
                return {*end, inner_.state.point};
            }
        }
        return {kInfinity, inner_.state.point};
    }

private:
    struct Knot {
        Descent::State state;
        double value = 0;
        double slope = 0;
    };

    static constexpr double kStiffness = 50;

    double valueOf(const Descent::State& state) const { return sign_ * descent_->quantityAt(state.point); }
    /// 1 at the threshold.
    double rootOf(const Knot& knot) const { return std::sqrt(std::max(knot.state.loss - least_, 0.0) / rise_); }
    double stepFrom(const Knot& knot) const {
        const double root = rootOf(knot);
        return knot.slope > 0 && root > 0 ? (1 - root) * 2 * root * rise_ / knot.slope : kInfinity;
    }

    // The spring stretches by the slope, so it aims as much further.
    Knot solve() {
        const double distance = aim_ - origin_;
        const double curvature = stiffness_ * rise_ / (distance * distance);
        const double target = aim_ + std::min(slopeAtAim_ / (2 * curvature), distance);
        const bool isOuterNear =
            outer_ && rootOf(*outer_) < 1.2 && outer_->value - aim_ < 0.2 * distance && outer_->value > aim_;
        Descent::State state =
            descent_->lower(isOuterNear ? outer_->state : inner_.state, accuracy_ * accuracy_ * rise_,
                            {sign_ * target, std::sqrt(curvature)});
        const double value = valueOf(state);
        return {std::move(state), value, 2 * curvature * (target - value)};
    }

    void aimFrom(const Knot& knot, double farthest) {
        const double next = knot.value + stepFrom(knot);
        const bool isInside = next > inner_.value && next < (outer_ ? outer_->value : farthest);
        slopeAtAim_ = isInside ? knot.slope / rootOf(knot) : 0;
        aim_ = isInside
                   ? next
                   : (outer_ ? std::lerp(inner_.value, outer_->value, &knot == &inner_ ? 0.5 : 0.3) : farthest);
    }

    std::optional<double> advanceTo(const Knot& knot) {
        constexpr int kMostStalls = 5;
        constexpr double kFar = 100;
        constexpr double kEndless = 1e12;
        const double progress = knot.value - inner_.value;
        const double gain = knot.state.loss - inner_.state.loss;
        const bool isStalled = !(progress > 0.05 * (aim_ - inner_.value));
        inner_ = progress > 0 ? knot : inner_;
        const double distance = inner_.value - origin_;
        // A prior, a relation or the model's domain is in the way, or the quantity has a greatest value.
        if (isStalled) {
            stiffness_ *= 30;
            outer_.reset();
            const double doubt = descent_->hasMetUndefined() ? 1e-4 * distance : 0;
            return ++stalls_ < kMostStalls ? std::nullopt : std::optional(inner_.value + std::max(progress, doubt));
        }
        stalls_ = 0;
        stiffness_ = std::max(kStiffness, stiffness_ / 30);
        if (progress > 0.5 * distance) {
            const bool isFlat = gain <= lastGain_ + 1e-5 * rise_ && 10 * gain < least_ + rise_ - knot.state.loss;
            flats_ = isFlat ? flats_ + 1 : 0;
            lastGain_ = std::max(gain, 0.0);
        }
        if ((flats_ >= 3 && distance > kFar * scale_) || distance > kEndless * scale_) {
            return kInfinity;
        }
        // A point may have come out too high only because it was sought from afar.
        if (outer_ && (outer_->value <= inner_.value ||
                       (knot.value + stepFrom(knot) >= outer_->value && ++doubts_ % 3 == 0))) {
            aim_ = std::max(outer_->value, inner_.value + 1e-2 * distance);
            slopeAtAim_ = 0;
            outer_.reset();
            return std::nullopt;
        }
        aimFrom(inner_, origin_ + distance * (rootOf(knot) < 0.1 ? 10 : 4));
        return std::nullopt;
    }

    std::optional<double> retreatFrom(const Knot& knot) {
        outer_ = knot;
        const double gap = knot.value - inner_.value;
        if (!(gap > 1e-6 * (knot.value - origin_))) {
            return std::max(knot.value, inner_.value);
        }
        stiffness_ = std::max(stiffness_, std::min(1e8, (knot.value - origin_) / gap));
        aimFrom(knot, kInfinity);
        return std::nullopt;
    }

    Descent* descent_;
    double sign_;
    double least_;
    double rise_;
    double origin_;
    double accuracy_;  ///< Of the last point. The step from there makes it about the square of that.
    double scale_ = 0; ///< The first step.
    double aim_ = 0;
    double slopeAtAim_ = 0;
    double stiffness_ = kStiffness;
    Knot inner_;
    std::optional<Knot> outer_;
    double lastGain_ = 0;
    int stalls_ = 0;
    int flats_ = 0;
    int doubts_ = 0;
};

} // namespace

End followProfile(Descent& descent, const Descent::State& best, const Descent::State& start, double sign,
                  double threshold, bool isBrief) {
    return Follower(descent, best, sign, threshold).from(start, isBrief);
}

} // namespace hullfit::likelihood
