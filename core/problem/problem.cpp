#include "core/problem/problem.h"

#include "core/formula/algebra.h"
#include "core/formula/powers.h"
#include "core/formula/rough_value.h"

#include <algorithm>

namespace hullfit {
namespace {

std::vector<Fixity> knownFixities(const Problem& problem) {
    std::vector<Fixity> symbols(problem.priors.size() + problem.model->constants.size());
    for (std::size_t j = 0; j < problem.priors.size(); ++j) {
        symbols[j] = problem.fixityOf(j);
    }
    return symbols;
}

bool hasExactRow(const Readings& readings) {
    bool isFound = !readings.summary().hasWidth;
    for (Row row = 0; row < readings.size() && !isFound; ++row) {
        const RoughReading reading = readings.rough(row);
        isFound = reading.minus == 0 && reading.plus == 0;
    }
    return isFound;
}

} // namespace

Range SharedError::truthsOf(const Range& readings) const {
    const Range inverse{Rational::quotient(Decimal(1), Decimal(1) + gain),
                        Rational::quotient(Decimal(1), Decimal(1) - gain)};
    return readings.isEmpty() ? readings : (readings + Range::of(DecimalRange{-offset, offset})) * inverse;
}

Range SharedError::readingsOf(const Range& truths) const {
    return truths * Range::of(DecimalRange{Decimal(1) - gain, Decimal(1) + gain}) +
           Range::of(DecimalRange{-offset, offset});
}

std::size_t Problem::relationsBrokenAt(Point parameters) const {
    for (const KnownConstant& constant : model->constants) {
        parameters.push_back(constant.middle().approximate());
    }
    return static_cast<std::size_t>(std::ranges::count_if(relations, [&parameters](const Formula& relation) {
        return !(RoughFormula<double>(relation).valueAt(parameters) <= 0);
    }));
}

bool Problem::allows(const Point& parameters) const {
    const auto holds = [](const DecimalRange& prior, double value) {
        return prior.isPoint() || Range::of(prior).enclosure().contains(value);
    };
    return (!hasPriors() || std::ranges::equal(priors, parameters, holds)) && relationsBrokenAt(parameters) == 0;
}

std::vector<Row> Problem::tableRowsOf(std::vector<Row> rows) const {
    for (Row& row : rows) {
        row = tableRow(row);
    }
    return rows;
}

bool Problem::isUncertain(std::size_t index) const {
    return variable(index).summary().hasWidth && uses(model->formula, model->size() + index);
}

bool Problem::hasUncertainVariable() const {
    for (std::size_t index = 0; index < variables(); ++index) {
        if (isUncertain(index)) {
            return true;
        }
    }
    return false;
}

bool Problem::hasPriors() const {
    return !std::ranges::all_of(priors, &DecimalRange::isWhole);
}

bool Problem::hasOpenPrior() const {
    return std::ranges::any_of(
        priors, [](const DecimalRange& prior) { return prior.lo.isInfinite() || prior.hi.isInfinite(); });
}

std::size_t Problem::freeParameters() const {
    return priors.size() - static_cast<std::size_t>(std::ranges::count_if(priors, &DecimalRange::isPoint));
}

Problem Problem::subset(const std::vector<Row>& rows) const {
    Problem part = *this;
    part.y = y.subset(rows);
    for (std::size_t index = 0; index < variables(); ++index) {
        part.variable(index) = variable(index).subset(rows);
    }
    for (Level& level : part.levels) {
        level.y = level.y.subset(rows);
    }
    if (part.random) {
        part.random->sigma = part.random->sigma.subset(rows);
        for (RandomError::Shift& shift : part.random->shifts) {
            for (std::optional<Readings>& steps : shift.ofAxes) {
                steps = steps ? std::optional(steps->subset(rows)) : std::nullopt;
            }
        }
    }
    if (dataSetOf) {
        std::vector<std::uint16_t> kept(rows.size());
        std::ranges::transform(rows, kept.begin(), [this](Row row) { return (*dataSetOf)[row]; });
        part.dataSetOf = std::make_shared<const std::vector<std::uint16_t>>(std::move(kept));
    }
    part.tableRows = std::make_shared<const std::vector<Row>>(tableRowsOf(rows));
    return part;
}

std::vector<std::vector<Row>> Problem::rowsOfDataSets() const {
    std::vector<std::vector<Row>> rows(model->dataSetCount());
    for (Row row = 0; row < size(); ++row) {
        rows[dataSetOfRow(row)].push_back(row);
    }
    return rows;
}

Formula Problem::formulaOf(const Derivation& derivation) const {
    const std::optional<Formula> known =
        model->overKnownSymbols(parseFormula(derivation.formula), derivation.dataSet);
    return withPowersSettled(known.value_or(Formula()), knownFixities(*this));
}

Problem withPowersSettled(Problem problem) {
    for (Formula& relation : problem.relations) {
        relation = withPowersSettled(relation, knownFixities(problem));
    }
    const Model& model = *problem.model;
    const Model& plain = model.plain();
    if (!hasUnsettledPower(plain.withConstants.value_or(plain.formula))) {
        return problem;
    }
    // One data set or one row that fixes an exponent is enough: in the others, the wider domain only adds to the
    // solutions.
    std::vector<Fixity> parameters(plain.size());
    for (std::size_t j = 0; j < plain.size(); ++j) {
        for (std::size_t set = 0; set < model.dataSetCount(); ++set) {
            const Fixity own = problem.fixityOf(model.dataSets ? model.dataSets->placeOf(j, set) : j);
            parameters[j] = {parameters[j].isFixed || own.isFixed,
                             set == 0 || parameters[j].value == own.value ? own.value : std::nullopt};
        }
    }
    const auto settle = [&](Formula& formula) {
        std::vector<Fixity> symbols = parameters;
        symbols.resize(formula.symbols.size() - problem.variables());
        for (std::size_t index = 0; index < problem.variables(); ++index) {
            symbols.push_back({hasExactRow(problem.variable(index))});
        }
        formula = withPowersSettled(formula, symbols);
    };
    const auto settled = std::make_shared<Model>(plain);
    settle(settled->formula);
    if (std::optional<Formula>& withConstants = settled->withConstants) {
        settle(*withConstants);
    }
    settled->isLinear = isLinearIn(settled->formula, std::vector<bool>(plain.size(), true));
    problem.model =
        model.dataSets ? Model::forDataSets({model.dataSets->names, settled, model.dataSets->isOwn}) : settled;
    return problem;
}

double confidenceBesideNewReading(double confidence) {
    return std::min(std::sqrt(confidence) * (1 + 0x1p-50), 1 - 0x1p-53);
}

Problem inflated(const Problem& problem, const Decimal& factor) {
    Problem result = problem;
    result.y = problem.y.scaled(factor);
    for (std::size_t index = 0; index < problem.variables(); ++index) {
        result.variable(index) = problem.variable(index).scaled(factor);
    }
    return result;
}

} // namespace hullfit
