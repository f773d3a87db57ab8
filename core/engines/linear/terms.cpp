#include "core/engines/linear/terms.h"

#include "core/formula/algebra.h"

namespace hullfit::linear {
namespace {

Range rangeAt(const Decimal& value) {
    const Rational exact(value);
    return {exact, exact};
}

} // namespace

Formula withFreeParameters(const Formula& formula, const std::vector<DecimalRange>& priors) {
    const auto isFixed = [&priors](std::size_t index) { return index < priors.size() && priors[index].isPoint(); };
    std::vector<Symbol> symbols;
    for (std::size_t i = 0; i < formula.symbols.size(); ++i) {
        if (!isFixed(i)) {
            symbols.push_back(formula.symbols[i]);
        }
    }
    FormulaBuilder builder(std::move(symbols));
    std::vector<FormulaBuilder::Node> nodes(formula.symbols.size());
    for (std::size_t i = 0, next = 0; i < nodes.size(); ++i) {
        nodes[i] = isFixed(i) ? builder.constant(priors[i].lo) : builder.symbol(next++);
    }
    return builder.finish(builder.insert(formula, nodes));
}

Terms::Terms(const Problem& problem) {
    const Model& model = *problem.model;
    for (std::size_t i = 0; i < model.size(); ++i) {
        if (!problem.priors[i].isPoint()) {
            free_.push_back(i);
        }
    }
    for (Formula& formula : linearTerms(withFreeParameters(model.formula, problem.priors), size())) {
        terms_.emplace_back(std::move(formula), size());
    }
    isUsed_.resize(problem.variables());
    for (std::size_t index = 0; index < terms_.size(); ++index) {
        bool isUncertain = false;
        for (std::size_t variable = 0; variable < problem.variables(); ++variable) {
            if (uses(terms_[index].formula(), size() + variable)) {
                isUsed_[variable] = true;
                isUncertain |= problem.variable(variable).summary().hasWidth;
            }
        }
        if (isUncertain) {
            uncertain_.push_back(index);
        }
        std::size_t first = index == size() ? index : 0;
        while (!terms_[first].isSameAs(terms_[index])) {
            ++first;
        }
        firstLike_.push_back(first);
    }
}

template <typename Number>
bool Terms::areFiniteOver(const std::vector<Number>& variables) const {
    return std::ranges::all_of(
        terms_, [&variables](const Term& term) { return term.over(std::span(variables)).has_value(); });
}

bool Terms::areSharpOn(const Problem& problem) const {
    std::vector<Interval> rough(problem.variables());
    for (std::size_t variable = 0; variable < rough.size(); ++variable) {
        const Readings::Summary summary = problem.variable(variable).summary();
        int count = 0;
        for (std::size_t i = 0; i < uncertain_.size() && summary.hasWidth; ++i) {
            count += countUses(terms_[uncertain_[i]].formula(), size() + variable);
        }
        if (count > 1 || (isUsed_[variable] && summary.hasInfiniteEnd)) {
            return false;
        }
        rough[variable] = {roughEndsOf({summary.centres.lo, summary.widest, 0}).least.lo,
                           roughEndsOf({summary.centres.hi, 0, summary.widest}).greatest.hi};
    }
    if (problem.size() == 0 || areFiniteOver(rough)) {
        return true;
    }
    std::vector<Range> exact(rough.size());
    for (Row row = 0; row < problem.size(); ++row) {
        for (std::size_t variable = 0; variable < rough.size(); ++variable) {
            const Extremes<Interval> ends = roughEndsOf(problem.variable(variable).rough(row));
            rough[variable] = {ends.least.lo, ends.greatest.hi};
        }
        if (areFiniteOver(rough)) {
            continue;
        }
        for (std::size_t variable = 0; variable < rough.size(); ++variable) {
            const Reading reading = problem.variable(variable).exact(row);
            exact[variable] = Range::of(DecimalRange{reading.lo(), reading.hi()});
        }
        if (!areFiniteOver(exact)) {
            return false;
        }
    }
    return true;
}

std::vector<Range> Terms::atCentreOf(const Problem& problem, Row row) const {
    std::vector<Range> variables(problem.variables());
    for (std::size_t variable = 0; variable < variables.size(); ++variable) {
        if (isUsed_[variable]) {
            variables[variable] = rangeAt(problem.variable(variable).exact(row).centre);
        }
    }
    std::vector<Range> values;
    values.reserve(terms_.size());
    for (const Term& term : terms_) {
        values.push_back(term.over(variables).value_or(Range::whole()));
    }
    return values;
}

std::vector<Extremes<Range>> Terms::endsOver(const Problem& problem, Row row) const {
    std::vector<Extremes<Range>> ends;
    ends.reserve(terms_.size());
    for (const Range& value : atCentreOf(problem, row)) {
        ends.push_back({value, value});
    }
    std::vector<Extremes<Range>> variables(uncertain_.empty() ? 0 : problem.variables());
    for (std::size_t variable = 0; variable < variables.size(); ++variable) {
        if (isUsed_[variable]) {
            const Reading reading = problem.variable(variable).exact(row);
            variables[variable] = {rangeAt(reading.lo()), rangeAt(reading.hi())};
        }
    }
    for (const std::size_t index : uncertain_) {
        ends[index] = terms_[index].endsOver(variables).value_or(Extremes<Range>{Range::whole(), Range::whole()});
    }
    return ends;
}

} // namespace hullfit::linear
