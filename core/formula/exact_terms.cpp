#include "core/formula/exact_terms.h"

#include "core/formula/algebra.h"
#include "core/formula/evaluate.h"

namespace hullfit {

std::optional<std::vector<Decimal>> exactTermsOf(const Formula& formula) {
    const std::size_t count = formula.symbols.size();
    if (!isLinearIn(formula, std::vector<bool>(count, true)) ||
        evaluate(formula, std::vector<Decimal>(count)).enclosure.isEmpty()) {
        return std::nullopt;
    }
    std::vector<Decimal> values;
    for (const Formula& term : linearTerms(formula, count)) {
        const std::optional<Decimal> value = evaluate(term, std::vector<Decimal>(count)).exact;
        if (!value) {
            return std::nullopt;
        }
        values.push_back(*value);
    }
    return values;
}

Decimal taylorWeight(std::size_t power, std::size_t lower, const Decimal& step) {
    std::int64_t binomial = 1;
    Decimal weight(1);
    for (std::size_t i = 1; i <= power - lower; ++i) {
        binomial = binomial * static_cast<std::int64_t>(lower + i) / static_cast<std::int64_t>(i);
        weight = weight * step;
    }
    return weight * Decimal(binomial);
}

} // namespace hullfit
