#include "core/engines/linear/linear_engine.h"

#include "core/engines/linear/analyses.h"
#include "core/engines/linear/orthants.h"
#include "core/engines/linear/part_union.h"
#include "core/engines/linear/sweep.h"

#include <mutex>

namespace hullfit {
namespace linear {
namespace {

// Whether the two have the same table. Scaled copies of readings share their blocks.
bool haveSameCentres(const Problem& left, const Problem& right) {
    bool areSame = left.model == right.model && left.priors == right.priors &&
                   std::ranges::equal(left.y.blocks(), right.y.blocks());
    for (std::size_t index = 0; areSame && index < left.variables(); ++index) {
        areSame = std::ranges::equal(left.variable(index).blocks(), right.variable(index).blocks());
    }
    return areSame;
}

class LinearEngine final : public Engine {
public:
    explicit LinearEngine(FitOptions options) : options_(std::move(options)) {}

    FoundSet findSet(const Problem& problem, SetKind kind, const SolutionSet* /*within*/,
                     const RunControl& control) const override {
        const DesignPointer design = designFor(problem, kind, control);
        if (!design) {
            return undecidedSet(problem);
        }
        std::vector<Orthant> orthants = findOrthants(design, control.with(Share::Half));
        Parts parts;
        for (Orthant& orthant : orthants) {
            orthant.polytope.prepare(control);
            parts.push_back(orthant.polytope.clone());
        }
        return describeUnion(design, std::move(parts), witnessOf(orthants), control);
    }

    SetStatus findStatus(const Problem& problem, const RunControl& control) const override {
        const DesignPointer design = designFor(problem, SetKind::United, control);
        return design ? statusOf(findOrthants(design, control, true)) : SetStatus::Undecided;
    }

    FoundOutliers findOutliers(const Problem& problem, SetStatus united, const RunControl& control) const override {
        constexpr Row kMostWithoutSweep = 60;
        const bool isIdle = united == SetStatus::NonEmpty && allowanceOf(options_).value_or(0) == 0;
        if (!isIdle && problem.model->kind == Model::Kind::Constant && problem.relations.empty() &&
            problem.size() > kMostWithoutSweep) {
            return sweepOutliers(problem, options_, *this, control);
        }
        return outliersOf(problem, isIdle ? nullptr : designFor(problem, SetKind::United, control), united,
                          options_, control);
    }

    std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& /*united*/,
                                           const RunControl& control) const override {
        const DesignPointer design = designFor(problem, SetKind::United, control);
        const Inflation inflation =
            design ? inflationOf(*design, control) : Inflation{{Decimal(), Decimal::infinity()}};
        return control.isCancelled() ? std::nullopt : std::optional(inflation);
    }

private:
    // The table costs most, and one fit asks several questions of the same rows.
    DesignPointer designFor(const Problem& problem, SetKind kind, const RunControl& control) const {
        DesignPointer last;
        {
            const std::scoped_lock lock(mutex_);
            last = last_;
        }
        const bool isAlike = last && haveSameCentres(last->problem(), problem);
        DesignPointer design = Design::of(problem, kind, control, isAlike ? last.get() : nullptr);
        if (design && !isAlike) {
            const std::scoped_lock lock(mutex_);
            last_ = design;
        }
        return design;
    }

    FitOptions options_;
    mutable std::mutex mutex_;
    mutable DesignPointer last_;
};

} // namespace
} // namespace linear

bool suitsLinearEngine(const Problem& problem) {
    return problem.model->isLinear && problem.model->size() <= Model::kMostLinearParameters &&
           linear::linearRelationsOf(problem) && linear::Terms(problem).areSharpOn(problem);
}

FoundMixed findLinearConfidenceSet(const Problem& problem, const RandomError& random, double threshold,
                                   const RunControl& control) {
    const linear::DesignPointer design = linear::Design::of(problem, SetKind::United, control, nullptr);
    return design ? linear::mixedOf(design, random, threshold, control)
                  : FoundMixed{{0, kInfinity}, linear::undecidedSet(problem)};
}

std::unique_ptr<Engine> makeLinearEngine(const FitOptions& options) {
    return std::make_unique<linear::LinearEngine>(options);
}

} // namespace hullfit
