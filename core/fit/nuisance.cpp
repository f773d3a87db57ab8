#include "core/fit/nuisance.h"

#include "core/engines/line/york.h"
#include "core/formula/algebra.h"
#include "core/problem/joint_problem.h"

namespace hullfit {
namespace {

bool usesConstant(const Problem& problem, std::size_t constant) {
    const Model& model = *problem.model;
    const auto usesIt = [symbol = model.size() + constant](const Formula& formula) {
        return uses(formula, symbol);
    };
    return (model.withConstants && usesIt(*model.withConstants)) || std::ranges::any_of(problem.relations, usesIt);
}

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

// Constants and further parameters are common to the data sets, and shared errors are as the problem says.
Problem dataSetsWithNuisance(const Problem& problem, DataSetLayout layout, std::span<const DecimalRange> further,
                             bool freesConstants) {
    const Model& model = *problem.model;
    Problem plain = problem;
    plain.model = layout.plain;
    plain.priors.assign(layout.isOwn.size(), {});
    plain.relations.clear();
    plain.guesses.clear();
    plain = withNuisanceParameters(plain, further, freesConstants || !problem.relations.empty());
    Problem whole = withoutSharedErrors(problem);
    const std::size_t firstShared = layout.isOwn.size() + further.size() + model.constants.size();
    for (std::size_t j = layout.isOwn.size(); j < plain.priors.size(); ++j) {
        layout.isOwn.push_back(j >= firstShared && problem.sharing == Sharing::EachDataSet);
        whole.priors.insert(whole.priors.end(), layout.isOwn.back() ? layout.names.size() : 1, plain.priors[j]);
    }
    layout.plain = plain.model;
    whole.model = Model::forDataSets(std::move(layout));
    return whole;
}

// The parameters and then the constants, which start at `firstConstant`.
std::vector<FormulaBuilder::Node> knownNodes(FormulaBuilder& builder, std::size_t parameters, std::size_t constants,
                                             std::size_t firstConstant) {
    std::vector<FormulaBuilder::Node> nodes;
    nodes.reserve(parameters + constants);
    for (std::size_t j = 0; j < parameters + constants; ++j) {
        nodes.push_back(builder.symbol(j < parameters ? j : firstConstant + j - parameters));
    }
    return nodes;
}

// `whole` has its model and its priors. The rest follows them.
Problem completed(Problem whole, const Model& model, std::size_t further) {
    const std::size_t size = whole.priors.size();
    for (Formula& relation : whole.relations) {
        FormulaBuilder builder((std::vector<Symbol>(size)));
        relation = builder.finish(builder.insert(
            relation, knownNodes(builder, model.size(), model.constants.size(), model.size() + further)));
    }
    for (Point& guess : whole.guesses) {
        for (std::size_t j = guess.size(); j < size; ++j) {
            guess.push_back(Range::of(whole.priors[j]).enclosure().middle());
        }
    }
    whole.hiddenParameters = size - model.size();
    return whole;
}

} // namespace

bool hasNuisance(const Problem& problem) {
    return problem.hasSharedError() || problem.model->withConstants ||
           (!problem.relations.empty() && !problem.model->constants.empty());
}

Problem withoutSharedErrors(Problem problem) {
    problem.sharedX = problem.sharedY = {};
    return problem;
}

Problem withNuisanceParameters(const Problem& problem, std::span<const DecimalRange> further, bool freesConstants) {
    using Node = FormulaBuilder::Node;
    const Model& model = *problem.model;
    if (model.dataSets) {
        return completed(dataSetsWithNuisance(problem, *model.dataSets, further, freesConstants), model,
                         further.size());
    }
    Problem whole = withoutSharedErrors(problem);
    std::vector<DecimalRange>& priors = whole.priors;
    priors.insert(priors.end(), further.begin(), further.end());
    const std::size_t firstConstant = priors.size();
    for (std::size_t k = 0; k < model.constants.size(); ++k) {
        const KnownConstant& constant = model.constants[k];
        priors.push_back(freesConstants || usesConstant(problem, k)
                             ? constant.range
                             : DecimalRange{constant.middle(), constant.middle()});
    }
    const auto add = [&priors, count = std::max<std::size_t>(problem.instruments, 1)](
                         const Decimal& most) -> std::optional<std::size_t> {
        if (most.isZero()) {
            return std::nullopt;
        }
        priors.insert(priors.end(), count, {-most, most});
        return priors.size() - count;
    };
    const std::array shared{add(problem.sharedY.offset), add(problem.sharedY.gain), add(problem.sharedX.offset),
                            add(problem.sharedX.gain)};

    FormulaBuilder builder(std::vector<Symbol>(priors.size() + problem.variables()));
    std::vector<Node> nodes =
        knownNodes(builder, model.size(), model.withConstants ? model.constants.size() : 0, firstConstant);
    std::vector<std::optional<std::size_t>> variableOf(priors.size());
    const auto errorAt = [&](std::size_t k) {
        const std::optional<std::size_t> first = shared[k];
        Node error = first && problem.instruments == 0 ? builder.symbol(*first) : builder.integer(0);
        const std::size_t firstIndicator = priors.size() + problem.variables() - problem.instruments;
        for (std::size_t i = 0; first && i < problem.instruments; ++i) {
            error =
                builder.sum(error, builder.product(builder.symbol(firstIndicator + i), builder.symbol(*first + i)));
        }
        return error;
    };
    const auto gainAt = [&](std::size_t k) { return builder.sum(builder.integer(1), errorAt(k)); };
    for (std::size_t v = 0; v < problem.variables(); ++v) {
        const Node read = builder.symbol(priors.size() + v);
        nodes.push_back(v == 0 ? builder.quotient(builder.difference(read, errorAt(2)), gainAt(3)) : read);
        variableOf.emplace_back(v);
    }
    const Node truth = builder.insert(model.withConstants.value_or(model.formula), nodes);
    const Node reading = builder.sum(builder.product(gainAt(1), truth), errorAt(0));
    whole.model = Model::typed(model.text, builder.finish(reading), variableOf, model.variables);
    return completed(std::move(whole), model, further.size());
}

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
