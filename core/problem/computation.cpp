#include "core/problem/computation.h"

#include "core/formula/algebra.h"

namespace hullfit {
namespace {

Readings computedExactly(RowFormula formula, const Computation& computation, const Problem& problem) {
    const auto values = std::make_shared<std::vector<Reading>>();
    std::vector<Reading> sources(computation.sources.size());
    Readings::Builder builder;
    for (const std::size_t input : formula.inputs()) {
        builder.noteRounding(computation.sources[input].narrowing().approximate());
    }
    for (Row row = 0; row < problem.size(); ++row) {
        for (const std::size_t input : formula.inputs()) {
            sources[input] = computation.sources[input].exact(problem.tableRow(row));
        }
        const RowFormula::Value value = formula.at(sources).value_or(
            RowFormula::Value{Reading::between(Decimal::infinity(-1), Decimal::infinity())});
        builder.add(values->emplace_back(value.reading));
        builder.noteRounding(value.leastShare);
    }
    return std::move(builder).finish([values](Row row) { return (*values)[row]; });
}

Readings computedInDoubles(RowFormula formula, const Computation& computation, const Problem& problem) {
    constexpr int kGridOfDoubles = -1074;
    const auto values = std::make_shared<std::vector<RoughReading>>();
    std::vector<RoughReading> sources(computation.sources.size());
    Readings::Builder builder;
    for (const std::size_t input : formula.inputs()) {
        builder.noteRounding(computation.sources[input].narrowing().approximate());
    }
    for (Row row = 0; row < problem.size(); ++row) {
        for (const std::size_t input : formula.inputs()) {
            sources[input] = computation.sources[input].rough(problem.tableRow(row));
        }
        const RowFormula::RoughValue value =
            formula.at(sources).value_or(RowFormula::RoughValue{{0, kInfinity, kInfinity}});
        builder.add(values->emplace_back(value.reading), kGridOfDoubles);
        builder.noteRounding(value.leastShare);
    }
    return std::move(builder).finish([values](Row row) {
        const RoughReading& value = (*values)[row];
        return Reading{Decimal::exactly(value.centre), Decimal::exactly(value.minus), Decimal::exactly(value.plus)};
    });
}

} // namespace

Problem rescaled(const Problem& problem, const Decimal& factor, bool isForSearch) {
    Problem result = inflated(problem, factor);
    if (!problem.computation || factor == Decimal(1)) {
        return result;
    }
    const auto computation = std::make_shared<Computation>(*problem.computation);
    for (Readings& source : computation->sources) {
        source = source.scaled(factor);
    }
    for (std::size_t axis = 0; axis < computation->ofAxes.size(); ++axis) {
        if (const std::optional<RowFormula>& formula = computation->ofAxes[axis].formula) {
            const auto compute = formula->usesFractions() && !isForSearch ? computedExactly : computedInDoubles;
            (axis == 0 ? result.y : result.variable(axis - 1)) = compute(*formula, *computation, problem);
        }
    }
    result.computation = computation;
    return result;
}

bool scalesUnevenly(const Problem& problem) {
    const auto bends = [&](const Provenance& axis) {
        if (!axis.formula) {
            return false;
        }
        const std::vector<DecimalRange>& constants = axis.formula->constants();
        std::vector<bool> isUncertain(constants.size());
        for (std::size_t k = 0; k < constants.size(); ++k) {
            if (!constants[k].isPoint() && uses(axis.formula->formula(), k)) {
                return true;
            }
        }
        for (const Readings& source : problem.computation->sources) {
            isUncertain.push_back(source.summary().hasWidth);
        }
        return !isLinearIn(axis.formula->formula(), isUncertain);
    };
    return problem.computation && std::ranges::any_of(problem.computation->ofAxes, bends);
}

} // namespace hullfit
