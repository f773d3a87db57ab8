#include "core/problem/nuisance_parameters.h"

#include "core/formula/algebra.h"

namespace hullfit {

namespace {

bool usesConstant(const Problem& problem, std::size_t constant) {
    const Model& model = *problem.model;
    const auto usesIt = [symbol = model.size() + constant](const Formula& formula) {
        return uses(formula, symbol);
    };
    return (model.withConstants && usesIt(*model.withConstants)) || std::ranges::any_of(problem.relations, usesIt);
}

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

} // namespace hullfit
