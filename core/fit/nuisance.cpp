#include "core/fit/nuisance.h"

#include "core/engines/line/york.h"
#include "core/formula/algebra.h"
#include "core/problem/joint_problem.h"

namespace hullfit {
namespace {

class HidingSearch final : public SetSearch {
public:
    HidingSearch(std::shared_ptr<const SetSearch> search, std::size_t parameters, SharedError sharedX)
        : search_(std::move(search)), parameters_(parameters), sharedX_(std::move(sharedX)) {}

    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double tolerance,
                                 const RunControl& control) const override {
        std::vector<Formula> padded(quantities.begin(), quantities.end());
        for (Formula& formula : padded) {
            formula.symbols.resize(parameters_);
        }
        return search_->rangesOf(padded, tolerance, control);
    }

    Extent invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                  double tolerance, const RunControl& control) const override {
        return trueInversion(*search_, sharedX_, y, within, held, tolerance, control);
    }

    std::vector<Tile> tiles(ParameterPair pair, const RunControl& control) const override {
        return search_->tiles(pair, control);
    }

private:
    std::shared_ptr<const SetSearch> search_;
    std::size_t parameters_;
    SharedError sharedX_;
};

class MappingEngine final : public Engine {
public:
    MappingEngine(EngineFactory engineOf, bool joins) : engineOf_(std::move(engineOf)), joins_(joins) {}

    FoundSet findSet(const Problem& problem, SetKind kind, const SolutionSet* within,
                     const RunControl& control) const override {
        const Unknowns unknowns = unknownsOf(problem);
        FoundSet found = engineOf_(unknowns.whole())->findSet(unknowns.whole(), kind, within, control);
        unknowns.hide(found.set);
        unknowns.hide(found.central);
        if (kind == SetKind::United && problem.hasSharedError() && found.set.isConverged() &&
            !found.set.isEmpty()) {
            const Problem own = withoutSharedErrors(problem);
            const FoundSet narrower =
                engineOf_(own)->findSet(own, kind, &found.set, control.silenced().with(Share::Some));
            if (narrower.set.isConverged() && narrower.set.status == SetStatus::NonEmpty) {
                found.set.withoutShared = narrower.set.hull;
                found.central = narrower.central;
            }
        }
        return found;
    }

    SetStatus findStatus(const Problem& problem, const RunControl& control) const override {
        const Unknowns unknowns = unknownsOf(problem);
        return engineOf_(unknowns.whole())->findStatus(unknowns.whole(), control);
    }

    FoundOutliers findOutliers(const Problem& problem, SetStatus united, const RunControl& control) const override {
        const Unknowns unknowns = unknownsOf(problem);
        FoundOutliers found = engineOf_(unknowns.whole())->findOutliers(unknowns.whole(), united, control);
        unknowns.hide(found.outliers.crude);
        unknowns.hide(found.central);
        return found;
    }

    // Where the model can take up the shared errors, any of their values fits as well as any other. The estimate
    // is then the one without them.
    std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& united,
                                           const RunControl& control) const override {
        const Decimal hardlyMore(1001, -3);
        const Unknowns unknowns = unknownsOf(problem);
        FoundSet start = united;
        for (std::size_t j = problem.model->size(); start.central && j < unknowns.whole().priors.size(); ++j) {
            start.central->push_back(Range::of(unknowns.whole().priors[j]).enclosure().middle());
        }
        std::optional<Inflation> inflation =
            engineOf_(unknowns.whole())
                ->findInflation(unknowns.whole(), start, control.withCutsAtMost(kCutsOfInflation));
        if (!inflation) {
            return inflation;
        }
        unknowns.hide(inflation->estimate);
        if (united.set.withoutShared && problem.hasSharedError()) {
            const Problem own = withoutSharedErrors(problem);
            if (const std::optional<Inflation> plain = engineOf_(own)->findInflation(own, united, control);
                plain && plain->estimate && plain->factor.hi <= inflation->factor.hi * hardlyMore) {
                inflation->estimate = plain->estimate;
                inflation->factor.hi = plain->factor.hi;
            }
        }
        return inflation;
    }

    std::optional<LineFit> fitDirectly(const Problem& problem) const override {
        return problem.model->isLine() ? fitYork(problem) : std::nullopt;
    }

private:
    // Where the model takes up an unknown, the inflation is the same along it, and its proof would never end.
    static constexpr std::size_t kCutsOfInflation = 1500;

    Unknowns unknownsOf(const Problem& problem) const { return Unknowns(joins_ ? jointProblem(problem) : problem); }

    EngineFactory engineOf_;
    bool joins_;
};

} // namespace

// The shared error is taken to be free of the x that is read. That is exact for a model that can take it up.
Extent trueInversion(const SetSearch& search, const SharedError& sharedX, const DecimalRange& y,
                     const DecimalRange& within, std::span<const DecimalRange> held, double tolerance,
                     const RunControl& control) {
    if (sharedX.isZero()) {
        return search.invert(y, within, held, tolerance, control);
    }
    const Range window = sharedX.readingsOf(Range::of(within));
    const Extent read = search.invert(y, decimalsHolding(window), held, tolerance, control);
    return {intersect(sharedX.truthsOf(read.outer), Range::of(within)), {}, read.isTight};
}

Unknowns::Unknowns(const Problem& given, std::span<const DecimalRange> further, bool freesConstants)
    : size_(given.model->size()), whole_(hasNuisance(given) || !further.empty() || freesConstants
                                             ? withNuisanceParameters(given, further, freesConstants)
                                             : given),
      sharedX_(given.sharedX) {}

void Unknowns::hide(std::optional<Point>& point) const {
    if (point) {
        point->resize(size_);
    }
}

void Unknowns::hide(SolutionSet& set) const {
    set.hull.resize(std::min(set.hull.size(), size_));
    if (set.inner) {
        set.inner->resize(size_);
    }
    for (Hull& piece : set.pieces) {
        piece.resize(size_);
    }
    set.search = hidden(std::move(set.search));
}

std::shared_ptr<const SetSearch> Unknowns::hidden(std::shared_ptr<const SetSearch> search) const {
    return search ? std::make_shared<const HidingSearch>(std::move(search), whole_.priors.size(), sharedX_)
                  : search;
}

std::unique_ptr<Engine> makeMappingEngine(EngineFactory engineOf, bool joins) {
    return std::make_unique<MappingEngine>(std::move(engineOf), joins);
}

} // namespace hullfit
