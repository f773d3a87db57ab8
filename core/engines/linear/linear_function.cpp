#include "core/engines/linear/questions.h"
#include "core/formula/algebra.h"

namespace hullfit::linear {

Enclosed Enclosed::of(const std::vector<Range>& factors, const Preconditioner& preconditioner, const Box& box) {
    Fractions middles;
    Rational error(radiusOf(factors.back()));
    for (std::size_t j = 0; j < preconditioner.size(); ++j) {
        middles.push_back(middleOf(factors[j]));
        if (factors[j].lo != factors[j].hi) {
            error = error + Rational(radiusOf(factors[j])) * Rational(magnitudeOf(box[j]));
        }
    }
    return {preconditioner.combine(middles, middleOf(factors.back())), error};
}

std::optional<std::vector<Range>> factorsOf(const Formula& formula) {
    const std::size_t size = formula.symbols.size();
    if (!isLinearIn(formula, std::vector<bool>(size, true))) {
        return std::nullopt;
    }
    std::vector<Range> factors;
    for (Formula& term : linearTerms(formula, size)) {
        std::optional<Range> value = Term(std::move(term), size).over(std::span<const Range>());
        if (!value) {
            return std::nullopt;
        }
        factors.push_back(std::move(*value));
    }
    return factors;
}

} // namespace hullfit::linear
