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

// A formula that begins with the plain model's parameters, over those of all data sets.
Formula spreadOver(const Model& model, const DataSetLayout& layout, const Formula& plain, std::size_t dataSet) {
    const std::size_t size = layout.isOwn.size();
    std::vector<Symbol> symbols = model.parameterSymbols();
    symbols.insert(symbols.end(), plain.symbols.begin() + static_cast<std::ptrdiff_t>(size), plain.symbols.end());
    FormulaBuilder builder(std::move(symbols));
    std::vector<FormulaBuilder::Node> nodes(plain.symbols.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        nodes[i] = builder.symbol(i < size ? layout.placeOf(i, dataSet) : model.size() + i - size);
    }
    return builder.finish(builder.insert(plain, nodes));
}

} // namespace

std::shared_ptr<const Model> Model::forDataSets(DataSetLayout layout) {
    const Model& plain = *layout.plain;
    Model model = plain;
    model.kind = Kind::Typed;
    model.parameters.clear();
    for (std::size_t j = 0; j < plain.size(); ++j) {
        for (std::size_t set = 0; set < (layout.isOwn[j] ? layout.names.size() : 1); ++set) {
            model.parameters.push_back(plain.parameters[j] +
                                       (layout.isOwn[j] ? '[' + layout.names[set] + ']' : ""));
        }
    }
    model.formula = spreadOver(model, layout, plain.formula, 0);
    if (plain.withConstants) {
        model.withConstants = spreadOver(model, layout, *plain.withConstants, 0);
    }
    model.dataSets = std::move(layout);
    return std::make_shared<const Model>(std::move(model));
}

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

std::shared_ptr<const Model> Model::ofPeaks(const PeakForm& form) {
    Model model = *builtIn(Kind::Typed, form.formula());
    model.peaks = form;
    return std::make_shared<const Model>(std::move(model));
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

std::vector<Symbol> Model::knownSymbols() const {
    std::vector<Symbol> symbols = parameterSymbols();
    for (const KnownConstant& constant : constants) {
        symbols.push_back({constant.name});
    }
    return symbols;
}

std::optional<std::size_t> Model::findKnown(std::string_view name, std::size_t dataSet) const {
    if (const std::optional<std::size_t> parameter = findParameter(name)) {
        return parameter;
    }
    if (const auto constant = std::ranges::find(constants, name, &KnownConstant::name);
        constant != constants.end()) {
        return size() + static_cast<std::size_t>(constant - constants.begin());
    }
    const std::string_view stem = name.substr(0, name.find('['));
    const std::optional<std::size_t> parameter = plain().findParameter(stem);
    if (!dataSets || !parameter) {
        return std::nullopt;
    }
    const auto isLabel = [&](const std::string& label) { return name.substr(stem.size()) == '[' + label + ']'; };
    return stem == name || std::ranges::any_of(dataSets->names, isLabel)
               ? std::optional(dataSets->placeOf(*parameter, dataSet))
               : std::nullopt;
}

bool Model::differsByDataSet(const Formula& typed) const {
    return dataSets && std::ranges::any_of(typed.symbols, [this](const Symbol& symbol) {
               return !findParameter(symbol.name) && plain().findParameter(symbol.name);
           });
}

std::optional<Formula> Model::overKnownSymbols(const Formula& typed, std::size_t dataSet) const {
    const std::vector<Symbol> symbols = knownSymbols();
    FormulaBuilder builder(symbols);
    std::vector<FormulaBuilder::Node> nodes;
    for (const Symbol& symbol : typed.symbols) {
        const std::size_t place = findKnown(symbol.name, dataSet).value_or(symbols.size());
        if (place == symbols.size()) {
            return std::nullopt;
        }
        const bool isNumber = place >= size() && constants[place - size()].range.isPoint();
        nodes.push_back(isNumber ? builder.constant(constants[place - size()].range.lo) : builder.symbol(place));
    }
    return builder.finish(builder.insert(typed, nodes));
}

std::shared_ptr<const Model> Model::knowing(const std::vector<KnownConstant>& known) const {
    const auto constantCalled = [&known](const std::string& name) {
        return std::ranges::find(known, name, &KnownConstant::name);
    };
    Model model = *this;
    model.constants = known;
    if (std::erase_if(model.parameters, [&](const auto& name) { return constantCalled(name) != known.end(); }) ==
        0) {
        return std::make_shared<const Model>(std::move(model));
    }
    const auto rewritten = [&](bool keepsConstants) {
        std::vector<Symbol> symbols = keepsConstants ? model.knownSymbols() : model.parameterSymbols();
        const std::size_t firstVariable = symbols.size();
        std::ranges::copy(symbolsNamed(variables), std::back_inserter(symbols));
        FormulaBuilder builder(symbols);
        std::vector<FormulaBuilder::Node> nodes;
        for (const std::string& name : parameters) {
            const auto constant = constantCalled(name);
            if (constant == known.end()) {
                nodes.push_back(builder.symbol(model.findParameter(name).value_or(0)));
            } else {
                nodes.push_back(
                    keepsConstants && !constant->range.isPoint()
                        ? builder.symbol(model.size() + static_cast<std::size_t>(constant - known.begin()))
                        : builder.constant(constant->middle()));
            }
        }
        for (std::size_t v = 0; v < variables.size(); ++v) {
            nodes.push_back(builder.symbol(firstVariable + v));
        }
        return builder.finish(builder.insert(formula, nodes));
    };
    model.kind = Kind::Typed;
    model.formula = rewritten(false);
    model.isLinear = isLinearIn(model.formula, std::vector<bool>(model.size(), true));
    if (Formula full = rewritten(true); stepsUsing(full, model.size(), model.size() + known.size()).back()) {
        model.withConstants = std::move(full);
    }
    return std::make_shared<const Model>(std::move(model));
}

Formula Model::at(const std::vector<Decimal>& values, std::size_t dataSet) const {
    if (dataSets) {
        return spreadOver(*this, *dataSets, dataSets->plain->at(values), dataSet);
    }
    const Formula& full = withConstants ? *withConstants : formula;
    const std::size_t kept = full.symbols.size() - variables.size();
    FormulaBuilder builder(withConstants ? knownSymbols() : parameterSymbols());
    std::vector<FormulaBuilder::Node> nodes(full.symbols.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        nodes[i] = i < kept ? builder.symbol(i) : builder.constant(values[i - kept]);
    }
    return withPowersSettled(builder.finish(builder.insert(full, nodes)), std::vector<Fixity>(kept));
}

} // namespace hullfit
