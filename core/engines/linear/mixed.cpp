#include "core/engines/linear/analyses.h"
#include "core/engines/linear/confidence_part.h"
#include "core/engines/linear/orthants.h"
#include "core/engines/linear/part_union.h"

namespace hullfit::linear {
namespace {

class MixedFinder {
public:
    MixedFinder(DesignPointer design, const Readings& sigma, double threshold, const RunControl& control)
        : design_(std::move(design)), sigma_(sigma), threshold_(threshold), control_(control),
          priors_(design_->limitsFor(Signs(design_->size()))) {}

    FoundMixed run() {
        const std::optional<std::vector<Signs>> orthants = findSigns();
        Parts parts;
        for (std::size_t i = 0; orthants && i < orthants->size(); ++i) {
            if (i > 1 ? control_.mustStop() : control_.isCancelled()) {
                return {{0, statistic_.hi}, undecidedSet(design_->problem())};
            }
            if (std::unique_ptr<Part> part = examine((*orthants)[i])) {
                parts.push_back(std::move(part));
            }
        }
        if (!orthants) {
            return {{0, statistic_.hi}, undecidedSet(design_->problem())};
        }
        statistic_.lo = std::min(statistic_.lo, statistic_.hi);
        return {statistic_,
                describeUnion(design_, std::move(parts), statistic_.hi <= threshold_ ? witness_ : std::nullopt,
                              control_, Stage::Questions)};
    }

private:
    // Where v is at most t, no row is missed by more than σ√t. So the united set of readings widened by that much
    // meets every orthant that matters.
    std::optional<std::vector<Signs>> findSigns() {
        Signs likeliest = design_->priorSigns();
        const std::vector<std::size_t> open = openSignsOf(*design_, likeliest);
        if (open.size() <= 2) {
            return allSignsOf(*design_);
        }
        for (const std::size_t term : open) {
            likeliest[term] = design_->preconditioner().roughOrigin(term) < 0 ? -1 : 1;
        }
        findLowest(Misfit(design_, likeliest, sigma_));
        if (!std::isfinite(statistic_.hi)) {
            return std::nullopt;
        }
        const Decimal reach = Decimal::shortest(1.001 * std::sqrt(std::max(threshold_, statistic_.hi)));
        Problem widened = design_->problem();
        std::vector<Reading> y;
        for (Row row = 0; row < widened.size(); ++row) {
            const Reading reading = widened.y.exact(row);
            const Decimal more = reach * sigma_.exact(row).plus;
            y.push_back({reading.centre, reading.minus + more, reading.plus + more});
        }
        widened.y = Readings::of(std::move(y));
        const DesignPointer wide = Design::of(widened, SetKind::United, control_, design_.get());
        if (!wide) {
            return std::nullopt;
        }
        std::vector<Signs> all;
        for (const Orthant& orthant : findOrthants(wide, control_.with(Share::Half))) {
            if (!openSignsOf(*design_, all.emplace_back(orthant.polytope.signs())).empty()) {
                return std::nullopt;
            }
        }
        return all;
    }

    // Also offers a point within the priors as the witness. Penalties leave the lowest point just outside a wall.
    Vector findLowest(const Misfit& misfit) {
        const Halfspaces walls = design_->limitsFor(misfit.signs());
        const Vector lowest = Descent(misfit, walls, control_).lowestFrom(Vector(design_->size()));
        Vector inside = lowest;
        for (double clearance = 1e-12; clearance < 1 && std::isfinite(sumOfMagnitudes(inside)); clearance *= 10) {
            const ExactPoint point = ExactPoint::of(inside);
            if (std::ranges::all_of(priors_, [&point](const auto& wall) { return wall->holdsAt(point); })) {
                if (const double value = misfit.atMostAt(point); value < statistic_.hi) {
                    statistic_.hi = value;
                    witness_ = point;
                }
                break;
            }
            inside = Descent(misfit, walls, control_, clearance * (1 + sumOfMagnitudes(lowest))).lowestFrom(inside);
        }
        return std::isfinite(sumOfMagnitudes(lowest)) ? lowest : Vector(lowest.size());
    }

    // Returns null if the orthant is proved to hold none of the set.
    std::unique_ptr<Part> examine(const Signs& signs) {
        const auto misfit = std::make_shared<const Misfit>(design_, signs, sigma_);
        const Vector lowest = findLowest(*misfit);
        // The bound on the least misfit needs a set that is not empty.
        const double value = std::min(misfit->roughlyAt(lowest), 1e300);
        const double level = value < 0.9 * threshold_ ? threshold_ : std::max(threshold_, 2 * value + 1);
        auto part = std::make_unique<ConfidencePart>(misfit, level, lowest, control_);
        const double least = part->leastMisfit(control_);
        statistic_.lo = std::min(statistic_.lo, least);
        if (least > threshold_) {
            return nullptr;
        }
        return level == threshold_ ? std::move(part)
                                   : std::make_unique<ConfidencePart>(misfit, threshold_, lowest, control_);
    }

    DesignPointer design_;
    const Readings& sigma_;
    double threshold_;
    const RunControl& control_;
    Halfspaces priors_;
    Interval statistic_{kInfinity, kInfinity};
    std::optional<ExactPoint> witness_;
};

} // namespace

FoundMixed mixedOf(DesignPointer design, const RandomError& random, double threshold, const RunControl& control) {
    return MixedFinder(std::move(design), random.sigma, threshold, control).run();
}

} // namespace hullfit::linear
