#include "core/fit/profiled_fit.h"

#include "core/estimate/best_fit.h"
#include "core/estimate/least_squares.h"
#include "core/fit/limit_mover.h"
#include "core/fit/questions.h"
#include "core/likelihood/goodness.h"
#include "core/likelihood/profiled_set.h"
#include "core/likelihood/starts.h"

namespace hullfit {

namespace {

using likelihood::Enclosure;
using likelihood::Profiled;
using likelihood::ProfiledSet;
using likelihood::Survey;

Hull hullOf(const std::vector<Profiled>& ranges) {
    Hull hull;
    std::ranges::transform(ranges, std::back_inserter(hull), &Profiled::range);
    return hull;
}

Result asCancelled(Result result) {
    result.isCancelled = true;
    result.converged = false;
    if (result.local) {
        result.local = std::make_shared<const Result>(asCancelled(*result.local));
    }
    return result;
}

class ProfiledFit {
public:
    ProfiledFit(Result blank, Freedom freedom, const RunControl& control)
        : blank_(std::move(blank)), demand_{blank_.options.confidence, freedom}, control_(&control),
          starts_(likelihood::findStarts(blank_.problem, blank_.options, control.with(Share::Some))),
          searched_(within(blank_.problem, starts_.held)) {}

    Result run() {
        constexpr int kMostWitnesses = 12;
        constexpr double kSecondsAfterCancelling = 0.5;
        if (!survey()) {
            blank_.obstacle = {Obstacle::Cause::NoBestFit};
            return blank_;
        }
        if (overflows()) {
            blank_.obstacle = {Obstacle::Cause::Overflow};
            const Interval x = blank_.problem.x.summary().centres;
            blank_.betterOrigin =
                Rational(Decimal::shortest(x.lo)).floorAt(Rational(x.width()).leadingPlace() - 2).trimmed();
            return blank_;
        }
        const bool wantsProof = blank_.options.proof == Proof::Auto;
        const bool isSurveyed = !control_->isCancelled();
        std::shared_ptr<const Result> unproved;
        // A linear model is proved as soon as that could be shown.
        if (wantsProof && control_->isWatched() && !survey_->sample().isQuadratic()) {
            unproved = std::make_shared<const Result>(described(nullptr, *control_));
            control_->report({.stage = Stage::Sets, .unproved = unproved});
        }
        const std::shared_ptr<const Survey> first = survey_;
        Enclosure::Attempt attempt;
        for (int witnesses = 0; wantsProof && !control_->mustStop(); ++witnesses) {
            attempt =
                Enclosure::of(searched_, *survey_, starts_.limits, blank_.options, control_->with(Share::Most));
            if (!attempt.witness) {
                break;
            }
            starts_.points.push_back(survey_->frame.ownOf(*attempt.witness));
            if (!survey() || witnesses == kMostWitnesses) {
                break;
            }
        }
        Result result = described(attempt.enclosure, *control_);
        if (!result.isCancelled || !isSurveyed) {
            return result;
        }
        // Cancelling the proof does not take the local ranges away.
        survey_ = first;
        return asCancelled(unproved && !unproved->isCancelled
                               ? *unproved
                               : described(nullptr, RunControl({}, kSecondsAfterCancelling)));
    }

private:
    // The squares of such a parameter, or of the model's slope by it, are beyond doubles.
    bool overflows() const {
        constexpr double kLargest = 1e140;
        constexpr double kFarInSpans = 3;
        const Interval x = blank_.problem.x.summary().centres;
        const auto isExtreme = [](double value) {
            return std::abs(value) > kLargest || (value != 0 && std::abs(value) < 1 / kLargest);
        };
        return std::isnormal(x.width()) && abs(x).lo > kFarInSpans * x.width() &&
               std::ranges::any_of(survey_->region.best().point, isExtreme);
    }

    bool survey() {
        std::optional<Survey> found =
            Survey::of(searched_, demand_, starts_.points, blank_.options.threads, *control_);
        survey_ = found ? std::make_shared<const Survey>(std::move(*found)) : survey_;
        return found.has_value();
    }

    Mixed mixedOf(const std::shared_ptr<const Enclosure>& enclosure, const RunControl& control) const {
        const double variance = std::pow(survey_->sample().scale, -2);
        Mixed mixed{.freedom = demand_.freedom,
                    .setThreshold = survey_->missed.value_or(survey_->region.threshold()) * variance,
                    .setFreedom = survey_->freedomOfSet,
                    .isProved = enclosure != nullptr};
        likelihood::judgeFit(searched_, *survey_, demand_.confidence, mixed, control);
        if (survey_->missed) {
            return mixed;
        }
        const auto set = std::make_shared<const ProfiledSet>(searched_, blank_.options, survey_, enclosure);
        const std::vector<Profiled> ranges = set->hull({}, control);
        mixed.profiled = set;
        mixed.set = {.status = SetStatus::NonEmpty, .hull = hullOf(ranges), .search = set};
        mixed.isProved = std::ranges::all_of(ranges, &Profiled::isProved);
        if (std::ranges::any_of(ranges, [](const Profiled& each) { return each.estimate.random.has_value(); })) {
            std::ranges::transform(ranges, std::back_inserter(mixed.random.emplace()),
                                   [](const Profiled& each) { return each.estimate.random.value_or(each.range); });
        }
        const auto& pieces = survey_->region.pieces();
        for (std::size_t piece = 0; piece < pieces.size() && pieces.size() > 1; ++piece) {
            mixed.set.pieces.push_back(hullOf(set->hull(piece, control)));
            mixed.solutions.push_back(survey_->frame.ownOf(pieces[piece].best.point));
        }
        return mixed;
    }

    // The worst case of bounded errors may rest on a local search, and yet on no assumed limit.
    static bool isEnclosed(const Mixed& mixed, const Enclosure* enclosure) {
        return enclosure != nullptr &&
               (mixed.isProved || std::ranges::none_of(enclosure->limits(), &Limits::isAssumed));
    }

    // Without a proof, a sign is worth stating only if it ends a range.
    std::vector<Limits> limitsOf(const Mixed& mixed, const Enclosure* enclosure) const {
        const bool isProved = isEnclosed(mixed, enclosure);
        std::vector<Limits> limits = isProved ? enclosure->limits() : starts_.held;
        for (std::size_t j = 0; j < mixed.set.hull.size(); ++j) {
            for (std::size_t side = 0; side < 2; ++side) {
                const LimitReason reason = starts_.held[j].reasons[side];
                const bool isReached = mixed.set.hull[j].contains(Rational(starts_.held[j].end(side)));
                limits[j].isReached[side] = isReached && reason == LimitReason::Searched;
                if (!isProved && !isReached && reason == LimitReason::Sign) {
                    limits[j].end(side) = Limits{blank_.problem.priors[j]}.end(side);
                    limits[j].reasons[side] = LimitReason::Given;
                }
            }
        }
        return limits;
    }

    void explainOpenEnds(Result& result, const Mixed& mixed, const Point& best, const RunControl& control) const {
        if (!isBounded(mixed.set.hull) || result.problem.hasPriors()) {
            result.confounded = findConfounded(result.problem, best);
        }
        if (!result.model().isLinear && !result.model().dataSets && !mixed.isBelievable() &&
            blank_.options.proof == Proof::Auto) {
            result.betterOrigin = estimate::findBetterOrigin(likelihood::forSteering(result.problem), best,
                                                             control.with(Share::Some));
        }
    }

    Result described(const std::shared_ptr<const Enclosure>& enclosure, const RunControl& control) const {
        Result result = blank_;
        Mixed& mixed = result.mixed.emplace(mixedOf(enclosure, control));
        const LeastSquares best = mixed.best.value_or(LeastSquares());
        result.reference = best.values;
        result.lineFit.reset();
        explainOpenEnds(result, mixed, best.values, control);
        const bool hasWidths = survey_->sample().hasWidths() && survey_->sample().noise == Noise::Known;
        result.leastSquares =
            hasWidths ? fitLeastSquares(result.problem, {best.values}, control) : std::optional(best);
        if (!result.confounded.empty() || best.deviations.size() < result.problem.freeParameters()) {
            result.leastSquares.reset();
        }
        result.converged = !control.isOverdue() && (enclosure != nullptr || result.options.proof == Proof::Off);
        result.isCancelled = control.isCancelled();
        const std::vector<Limits> limits = limitsOf(mixed, enclosure.get());
        if (isEnclosed(mixed, enclosure.get()) && std::ranges::none_of(limits, &Limits::isAssumed)) {
            answerOverSet(result, control);
            return result;
        }
        Result local = result;
        local.assumption = {limits, best.values};
        local.problem = within(local.problem, limits);
        answerOverSet(local, control);
        if (result.options.limits == LimitMode::Auto) {
            return local;
        }
        // Nothing is known beyond the limits, or beyond the reach of the local search.
        Hull priors;
        std::ranges::transform(result.problem.priors, std::back_inserter(priors),
                               [](const DecimalRange& prior) { return Range::of(prior); });
        mixed.set = {.status = mixed.set.isEmpty() ? SetStatus::Undecided : SetStatus::NonEmpty,
                     .hull = priors,
                     .stop = Stop::AtInfinity};
        mixed.random = mixed.random ? std::optional(priors) : std::nullopt;
        mixed.profiled = nullptr;
        mixed.isProved = true;
        result.converged = false;
        answerOverSet(result, control);
        result.local = std::make_shared<const Result>(std::move(local));
        return result;
    }

    Result blank_;
    likelihood::Demand demand_;
    const RunControl* control_;
    likelihood::Starts starts_;
    Problem searched_;
    std::shared_ptr<const Survey> survey_;
};

} // namespace

Result solveByProfiles(Result blank, Freedom freedom, const RunControl& control) {
    return ProfiledFit(std::move(blank), freedom, control).run();
}

} // namespace hullfit
