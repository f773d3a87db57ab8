#include "core/engines/slicing/formula_model/quotient.h"

#include "core/formula/algebra.h"

namespace hullfit::slicing {

std::optional<Quotient> Quotient::of(const Formula& formula, std::size_t parameters) {
    if (formula.steps.back().operation != Operation::Divide) {
        return std::nullopt;
    }
    Formula numerator = formula;
    Formula denominator = formula;
    keepStepsOf(numerator, formula.steps.back().left);
    keepStepsOf(denominator, formula.steps.back().right);
    std::vector<bool> isParameter(parameters, true);
    isParameter.resize(formula.symbols.size());
    if (!isLinearIn(numerator, isParameter) || !isLinearIn(denominator, isParameter) ||
        !stepsUsing(denominator, 0, parameters).back()) {
        return std::nullopt;
    }
    std::vector<Symbol> symbols = formula.symbols;
    symbols.resize(symbols.size() + 2);
    FormulaBuilder builder(symbols);
    std::vector<FormulaBuilder::Node> own(formula.symbols.size());
    for (std::size_t i = 0; i < own.size(); ++i) {
        own[i] = builder.symbol(i);
    }
    const FormulaBuilder::Node level = builder.symbol(own.size());
    const FormulaBuilder::Node excess = builder.difference(
        builder.insert(numerator, own), builder.product(level, builder.insert(denominator, own)));
    return Quotient(denominator,
                    builder.finish(builder.sum(builder.product(excess, builder.symbol(own.size() + 1)), level)));
}

bool Quotient::placeAt(std::span<const Interval> symbols, int sign) {
    const Interval below = denominator_.over(symbols);
    if (below.isEmpty() || !below.isBounded()) {
        return false;
    }
    const double scale = sign == 0 ? 1 / below.middle() : 2 * sign / std::max(-below.lo, below.hi);
    if ((sign == 0 && below.contains(0)) || !std::isnormal(scale)) {
        return false;
    }
    symbols_.assign(symbols.begin(), symbols.end());
    symbols_.insert(symbols_.end(), {Interval::point(0), Interval::point(scale)});
    return true;
}

AffineValue Quotient::against(double level) {
    symbols_[symbols_.size() - 2] = Interval::point(level);
    return cleared_.over(symbols_);
}

} // namespace hullfit::slicing
