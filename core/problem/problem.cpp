#include "core/problem/problem.h"

#include "core/formula/algebra.h"
#include "core/formula/powers.h"
#include "core/formula/rough_value.h"

#include <algorithm>

namespace hullfit {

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

Problem withPowersSettled(Problem problem) {
    if (!hasUnsettledPower(problem.model->formula)) {
        return problem;
    }
    std::vector<Fixity> symbols;
    symbols.reserve(problem.priors.size());
    for (const DecimalRange& prior : problem.priors) {
        symbols.push_back(Fixity::of(Range::of(prior)));
    }
    // One exact row is enough: in the others, the wider domain only adds to the solutions.
    for (std::size_t index = 0; index < problem.variables(); ++index) {
        const Readings& readings = problem.variable(index);
        bool hasExactRow = !readings.summary().hasWidth;
        for (Row row = 0; row < readings.size() && !hasExactRow; ++row) {
            const RoughReading reading = readings.rough(row);
            hasExactRow = reading.minus == 0 && reading.plus == 0;
        }
        symbols.push_back({hasExactRow});
    }
    Model model = *problem.model;
    model.formula = withPowersSettled(model.formula, symbols);
    model.isLinear = isLinearIn(model.formula, std::vector<bool>(model.size(), true));
    problem.model = std::make_shared<const Model>(std::move(model));
    return problem;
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
