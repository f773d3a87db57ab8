#include "tests/support/linear_problems.h"

#include "core/formula/rough_value.h"
#include "tests/support/problems.h"

namespace hullfit::test {

std::shared_ptr<const Model> typedModel(const std::string& text, const std::vector<std::string>& variables) {
    const Formula formula = parseFormula(text);
    std::vector<std::optional<std::size_t>> variableOf;
    for (const Symbol& symbol : formula.symbols) {
        const auto found = std::ranges::find(variables, symbol.name);
        variableOf.push_back(found == variables.end() ? std::nullopt
                                                      : std::optional<std::size_t>(found - variables.begin()));
    }
    return Model::typed(text, formula, variableOf, variables);
}

std::shared_ptr<const Model> regressionModel(std::size_t variables) {
    std::string text = "c0";
    std::vector<std::string> names;
    for (std::size_t i = 1; i <= variables; ++i) {
        text.append(" + c")
            .append(std::to_string(i))
            .append("*")
            .append(names.emplace_back("x" + std::to_string(i)));
    }
    return typedModel(text, names);
}

Problem linearProblem(std::shared_ptr<const Model> model, std::vector<std::vector<Reading>> columns) {
    Problem problem;
    problem.priors.assign(model->size(), {});
    problem.others.resize(model->variables.size() - 1);
    problem.model = std::move(model);
    for (std::size_t i = 0; i < problem.variables(); ++i) {
        problem.variable(i) = Readings::of(std::move(columns[i]));
    }
    problem.y = Readings::of(std::move(columns.back()));
    return problem;
}

Decimal plantedValue(std::size_t parameter) {
    return Decimal((parameter % 2 == 0 ? 1 : -1) * static_cast<std::int64_t>(7 + 3 * (parameter % 5)), -1);
}

Problem plantedProblem(int seed, const std::shared_ptr<const Model>& model, const PlantedShape& shape) {
    Dice dice(seed);
    RoughFormula<double> formula(model->formula);
    std::vector<double> symbols(model->formula.symbols.size());
    for (std::size_t i = 0; i < model->size(); ++i) {
        symbols[i] = plantedValue(i).toDouble();
    }
    // Packed, since a benchmark has millions of them.
    const std::size_t variables = model->variables.size();
    std::vector<std::vector<std::int64_t>> columns(variables + 1);
    for (Row row = 0; row < shape.rows; ++row) {
        for (std::size_t i = 0; i < variables; ++i) {
            const int thousandths = dice.between(100, 10'000);
            symbols[model->size() + i] = thousandths / 1000.0;
            columns[i].push_back(thousandths + dice.between(-shape.xWidth, shape.xWidth));
        }
        const bool isOutlier = row % 3 == 0 && row / 3 < shape.outliers;
        const int blunder = isOutlier ? (dice.oneIn(2) ? 1 : -1) * dice.between(1'000'000, 9'000'000) : 0;
        columns.back().push_back(std::llround(1e6 * formula.valueAt(symbols)) + dice.between(-99'999, 99'999) +
                                 blunder);
    }
    Problem problem = linearProblem(model, std::vector<std::vector<Reading>>(variables + 1));
    for (std::size_t i = 0; i <= variables; ++i) {
        const bool isY = i == variables;
        const auto exact = [values = std::move(columns[i]), place = isY ? -6 : -3,
                            origin = isY ? Decimal() : shape.origin,
                            width = isY ? Decimal(1, -1) : Decimal(shape.xWidth, -3)](Row row) {
            return Reading{origin + Decimal(values[row], place), width, width};
        };
        Readings::Builder builder;
        for (Row row = 0; row < shape.rows; ++row) {
            builder.add(exact(row));
        }
        (isY ? problem.y : problem.variable(i)) = std::move(builder).finish(exact);
    }
    return problem;
}

} // namespace hullfit::test
