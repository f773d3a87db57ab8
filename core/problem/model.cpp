#include "core/problem/model.h"

#include "core/formula/algebra.h"
#include "core/formula/powers.h"

#include <algorithm>

namespace hullfit {
namespace {

std::vector<Symbol> symbolsNamed(const std::vector<std::string>& names) {
    std::vector<Symbol> symbols;
    symbols.reserve(names.size());
    for (const std::string& name : names) {
        symbols.push_back({name});
    }
    return symbols;
}

std::shared_ptr<const Model> builtIn(Model::Kind kind, const std::string& text) {
    const Formula formula = parseFormula(text);
    std::vector<std::optional<std::size_t>> variableOf;
    variableOf.reserve(formula.symbols.size());
    for (const Symbol& symbol : formula.symbols) {
        variableOf.push_back(symbol.name == "x" ? std::optional<std::size_t>(0) : std::nullopt);
    }
    Model model = *Model::typed(text, formula, variableOf, {"x"});
    model.kind = kind;
    return std::make_shared<const Model>(std::move(model));
}

} // namespace

std::shared_ptr<const Model> Model::line() {
    static const std::shared_ptr<const Model> kLine = builtIn(Kind::Line, "a*x + b");
    return kLine;
}

std::shared_ptr<const Model> Model::constant() {
    return builtIn(Kind::Constant, "c");
}

std::shared_ptr<const Model> Model::polynomial(int degree) {
    std::string text = "c0";
    for (int power = 1; power <= degree; ++power) {
        const std::string number = std::to_string(power);
        text.append(" + c")
            .append(number)
            .append("*x")
            .append(power > 1 ? "^" : "")
            .append(power > 1 ? number : "");
    }
    return builtIn(Kind::Polynomial, text);
}

std::shared_ptr<const Model> Model::typed(std::string text, const Formula& formula,
                                          const std::vector<std::optional<std::size_t>>& variableOf,
                                          std::vector<std::string> variables) {
    Model model;
    model.kind = Kind::Typed;
    model.text = std::move(text);
    model.variables = std::move(variables);
    for (std::size_t i = 0; i < formula.symbols.size(); ++i) {
        if (!variableOf[i]) {
            model.parameters.push_back(formula.symbols[i].name);
        }
    }
    std::vector<std::string> names = model.parameters;
    names.insert(names.end(), model.variables.begin(), model.variables.end());
    FormulaBuilder builder(symbolsNamed(names));
    std::vector<FormulaBuilder::Node> nodes;
    nodes.reserve(variableOf.size());
    std::size_t nextParameter = 0;
    for (const std::optional<std::size_t>& variable : variableOf) {
        nodes.push_back(builder.symbol(variable ? model.size() + *variable : nextParameter++));
    }
    model.formula = builder.finish(builder.insert(formula, nodes));
    model.isLinear = isLinearIn(model.formula, std::vector<bool>(model.size(), true));
    return std::make_shared<const Model>(std::move(model));
}

std::optional<std::size_t> Model::findParameter(std::string_view name) const {
    const auto found = std::ranges::find(parameters, name);
    return found == parameters.end() ? std::nullopt : std::optional<std::size_t>(found - parameters.begin());
}

std::vector<Symbol> Model::parameterSymbols() const {
    return symbolsNamed(parameters);
}

Formula Model::at(const std::vector<Decimal>& values) const {
    FormulaBuilder builder(parameterSymbols());
    std::vector<FormulaBuilder::Node> nodes(formula.symbols.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        nodes[i] = i < size() ? builder.symbol(i) : builder.constant(values[i - size()]);
    }
    return withPowersSettled(builder.finish(builder.insert(formula, nodes)), std::vector<Fixity>(size()));
}

} // namespace hullfit
