#include "core/problem/joint_problem.h"

#include "core/formula/algebra.h"

namespace hullfit {
namespace {

bool hasOwnInstruments(const Problem& problem) {
    return problem.hasSharedError() && problem.sharing == Sharing::EachDataSet;
}

std::size_t countIndicators(const Problem& problem) {
    const Model& model = *problem.model;
    return model.dataSets && (model.size() > model.plain().size() || hasOwnInstruments(problem))
               ? model.dataSetCount()
               : 0;
}

// `plain` is a formula of the plain model's parameters and then other symbols. The indicators come after those.
Formula withIndicators(const Formula& plain, const Model& model, const DataSetLayout& layout,
                       std::size_t indicators) {
    const std::size_t size = layout.isOwn.size();
    const std::size_t firstIndicator = model.size() + plain.symbols.size() - size;
    std::vector<Symbol> symbols = model.parameterSymbols();
    symbols.insert(symbols.end(), plain.symbols.begin() + static_cast<std::ptrdiff_t>(size), plain.symbols.end());
    symbols.resize(firstIndicator + indicators);
    FormulaBuilder builder(std::move(symbols));
    std::vector<FormulaBuilder::Node> nodes(plain.symbols.size());
    for (std::size_t j = 0; j < nodes.size(); ++j) {
        if (j >= size || !layout.isOwn[j] || indicators == 0) {
            nodes[j] = builder.symbol(j < size ? layout.placeOf(j, 0) : model.size() + j - size);
            continue;
        }
        nodes[j] = builder.integer(0);
        for (std::size_t set = 0; set < indicators; ++set) {
            nodes[j] = builder.sum(nodes[j], builder.product(builder.symbol(firstIndicator + set),
                                                             builder.symbol(layout.placeOf(j, set))));
        }
    }
    return builder.finish(builder.insert(plain, nodes));
}

Readings indicatorOf(const DataSetOfRows& dataSetOf, std::size_t dataSet) {
    Readings::Builder builder;
    for (const std::size_t own : *dataSetOf) {
        builder.add({own == dataSet ? 1.0 : 0.0, 0, 0}, 0);
    }
    return std::move(builder).finish(
        [dataSetOf, dataSet](Row row) { return Reading{Decimal((*dataSetOf)[row] == dataSet ? 1 : 0)}; });
}

} // namespace

Problem jointProblem(const Problem& problem) {
    const Model& model = *problem.model;
    if (!model.dataSets) {
        return problem;
    }
    const DataSetLayout& layout = *model.dataSets;
    const std::size_t indicators = countIndicators(problem);
    Problem joint = problem;
    Model whole = model;
    whole.dataSets.reset();
    whole.formula = withIndicators(layout.plain->formula, model, layout, indicators);
    if (const std::optional<Formula>& withConstants = layout.plain->withConstants) {
        whole.withConstants = withIndicators(*withConstants, model, layout, indicators);
    }
    for (std::size_t set = 0; set < indicators; ++set) {
        whole.variables.push_back('[' + layout.names[set] + ']');
        joint.others.push_back(indicatorOf(problem.dataSetOf, set));
    }
    joint.model = std::make_shared<const Model>(std::move(whole));
    joint.dataSetOf = nullptr;
    joint.instruments = hasOwnInstruments(problem) ? indicators : 0;
    return joint;
}

std::vector<Decimal> indicatorsOf(const Problem& problem, std::size_t dataSet) {
    std::vector<Decimal> indicators(countIndicators(problem));
    if (!indicators.empty()) {
        indicators[dataSet] = Decimal(1);
    }
    return indicators;
}

bool mayBeSolvedJointly(const Problem& problem) {
    return std::max(problem.model->size(), countIndicators(problem)) <= Model::kMostLinearParameters;
}

} // namespace hullfit
