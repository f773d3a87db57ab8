// The greatest margin, measured in half-widths, says by how much they could shrink. That is the factor itself if
// the variables are exact, and otherwise a step of Newton's method. Proofs on either side then enclose it.
#include "core/engines/linear/analyses.h"
#include "core/engines/linear/orthants.h"

namespace hullfit::linear {
namespace {

constexpr double kLargestFactor = 1e16;
constexpr double kSmallestFactor = 1e-16;

Decimal roundedFactor(double value, int digits) {
    return Decimal::roundedAt(value, static_cast<int>(std::floor(std::log10(value))) - digits + 1).trimmed();
}

class InflationFinder {
public:
    InflationFinder(const Design& design, const RunControl& control)
        : problem_(design.problem()), design_(design), control_(control), reference_(design.size()) {}

    Inflation run() {
        const std::optional<double> estimate = estimateFactor();
        if (estimate && *estimate > kSmallestFactor) {
            encloseNear(*estimate);
        }
        if (factor().lo.isZero()) {
            test(Decimal());
        }
        if (factor().hi.isInfinite() && isHopeless(design_, control_)) {
            result_.isHopeless = true;
            test(Decimal(1));
            return result_;
        }
        bisect();
        return result_;
    }

private:
    DecimalRange& factor() { return result_.factor; }
    // Margins finer than doubles can prove need an exact basis.
    int factorDigits() const { return design_.hasManyParameters() ? 8 : 11; }
    bool mustStop() const { return design_.mustStop(control_); }

    DesignPointer designAt(const Decimal& scale) const {
        return Design::of(inflated(problem_, scale), SetKind::United, control_, &design_);
    }

    std::optional<double> bestMargin(const DesignPointer& design) {
        constexpr std::size_t kFewOrthants = 8;
        std::vector<Signs> orthants = allSignsOf(*design);
        if (orthants.empty() || orthants.size() > kFewOrthants) {
            orthants = {design->priorSigns()};
            for (const std::size_t term : openSignsOf(*design, orthants[0])) {
                orthants[0][term] = design->preconditioner().parameter(term).roughlyAt(reference_) < 0 ? -1 : 1;
            }
        }
        std::optional<double> best;
        const Vector reference = reference_;
        for (Signs& signs : orthants) {
            Polytope polytope(design, std::move(signs), likely_);
            polytope.centreOn(reference, nullptr);
            const Feasibility location = polytope.balance(reference, control_);
            if (location.point && std::isfinite(location.margin) && (!best || location.margin > *best)) {
                best = location.margin;
                reference_ = location.point->rough();
                likely_ = polytope.tightestKeys(reference_);
            }
        }
        return best;
    }

    std::optional<double> estimateFactor() {
        constexpr int kMostSteps = 12;
        std::optional<double> estimate;
        for (int step = 0; step < kMostSteps && !mustStop(); ++step) {
            const Decimal scale = roundedFactor(estimate.value_or(1), 15);
            const DesignPointer design = designAt(scale);
            const std::optional<double> margin = design ? bestMargin(design) : std::nullopt;
            if (!margin) {
                break;
            }
            estimate = std::min(kLargestFactor, scale.approximate() * (1 - *margin));
            const double settled = design_.terms().uncertain().empty() ? 0.99 : 1e-10;
            if (*estimate <= kSmallestFactor || *estimate == kLargestFactor ||
                (*margin < settled && -*margin < settled)) {
                break;
            }
        }
        return estimate;
    }

    SetStatus test(const Decimal& candidate) {
        if (candidate >= factor().hi) {
            return SetStatus::NonEmpty;
        }
        if (candidate <= factor().lo && !factor().lo.isZero()) {
            return SetStatus::Empty;
        }
        const DesignPointer design = mustStop() ? nullptr : designAt(candidate);
        if (!design) {
            return SetStatus::Undecided;
        }
        const std::vector<Orthant> orthants = findOrthants(design, control_, true, likely_);
        const SetStatus status = statusOf(orthants);
        if (status == SetStatus::Empty) {
            factor().lo = candidate;
        } else if (const std::optional<ExactPoint> witness = witnessOf(orthants)) {
            factor().hi = candidate;
            result_.estimate = design->pointAt(*witness);
        }
        control_.report({.stage = Stage::Inflation, .fraction = 1 - 1 / ++tests_});
        return status;
    }

    // A round answer such as 1 is hit exactly.
    void encloseNear(double estimate) {
        const Decimal nearest = roundedFactor(estimate, factorDigits());
        const int place = static_cast<int>(std::floor(std::log10(estimate))) - factorDigits() + 1;
        test(nearest);
        for (int digits = 0; digits < factorDigits() - 1; digits += 2) {
            const Decimal step(1, place + digits);
            const SetStatus above = test(nearest + step);
            if (test(nearest - step) == SetStatus::Empty && above == SetStatus::NonEmpty) {
                return;
            }
        }
    }

    void bisect() {
        for (double next = 1; factor().hi.isInfinite() && next <= kLargestFactor; next *= 10) {
            test(roundedFactor(next, 1));
        }
        // Where nothing can be decided, as beyond the domain of a term, the search goes on below.
        Decimal ceiling = std::min(factor().hi, roundedFactor(kLargestFactor, 1));
        while (!mustStop()) {
            const Interval rough{factor().lo.approximate(), std::min(ceiling, factor().hi).approximate()};
            if (rough.hi <= kSmallestFactor || rough.width() <= 25 * powerOfTen(-factorDigits()) * rough.hi) {
                return;
            }
            const int place = static_cast<int>(std::floor(std::log10(rough.width() / 2)));
            const Decimal middle = rough.hi > 100 * rough.lo ? roundedFactor(rough.hi / 10, 1)
                                                             : Decimal::roundedAt(rough.middle(), place);
            if (test(middle) == SetStatus::Undecided) {
                ceiling = middle;
            }
        }
    }

    const Problem& problem_;
    const Design& design_;
    const RunControl& control_;
    Vector reference_;
    std::vector<Key> likely_;
    double tests_ = 1;
    Inflation result_{.factor = {Decimal(), Decimal::infinity()}};
};

} // namespace

Inflation inflationOf(const Design& design, const RunControl& control) {
    return InflationFinder(design, control).run();
}

} // namespace hullfit::linear
