// Makes formulas out of formulas: substitution, derivatives, and the terms of one that is linear.
#pragma once

#include "core/formula/formula.h"

#include <map>
#include <span>

namespace hullfit {

/// Builds a tape over a fixed list of symbols. Equal steps are shared, and sums and products with 0 and 1 vanish,
/// so a result may be defined at more points than its parts.
class FormulaBuilder {
public:
    using Node = std::uint32_t;

    explicit FormulaBuilder(std::vector<Symbol> symbols) { formula_.symbols = std::move(symbols); }

    Node symbol(std::size_t index) { return step({Operation::Symbol, static_cast<Node>(index)}); }
    Node constant(const Decimal& value);
    Node integer(int value) { return constant(Decimal(value)); }
    Node apply(Operation operation, Node left, Node right = 0) { return step({operation, left, right}); }
    /// What `model` does, to these operands.
    Node applyLike(const Step& model, Node left, Node right) {
        return step({model.operation, left, operandsOf(model.operation) == 2 ? right : 0, model.exponent});
    }
    Node sum(Node left, Node right);
    Node difference(Node left, Node right);
    Node product(Node left, Node right);
    Node quotient(Node left, Node right);
    Node negation(Node value);
    Node power(Node base, int exponent);

    /// Copies `formula` step by step, with these nodes for its symbols. Its domain stays as it is.
    Node insert(const Formula& formula, std::span<const Node> symbols);
    /// The same, for a formula over this builder's own symbols.
    Node insert(const Formula& formula);

    /// Wherever `node` and its derivative are both defined, that is the true derivative. At a kink it is undefined.
    Node derivative(Node node, std::size_t symbol);
    /// The derivative divided by the value, with the factors that cancel left out. Where both `node` and this are
    /// defined, no factor of `node` that depends on the symbol is zero.
    /// `isRelative` divides a sum with a constant through by its other term, which encloses it well where that
    /// term is huge.
    Node logDerivative(Node node, std::size_t symbol, bool isRelative);

    bool isZero(Node node) const { return isInteger(node, 0); }

    /// Only the steps that `result` needs. It keeps every symbol, used or not.
    Formula finish(Node result) const;

private:
    Node step(const Step& step);
    bool isInteger(Node node, int value) const;
    Node chainRule(Node node, Node leftDerivative, Node rightDerivative);
    Node timesPartial(Node partial, Node derivative);
    const std::vector<Node>& derivativesUpTo(Node node, std::size_t symbol);

    Formula formula_;
    std::map<Step, Node> known_;
    std::map<Decimal, Node> knownConstants_;
    std::map<std::size_t, std::vector<Node>> derivatives_;
};

/// For each step, whether it depends on a symbol from `first` up to but not including `last`.
std::vector<bool> stepsUsing(const Formula& formula, std::size_t first, std::size_t last);

inline bool uses(const Formula& formula, std::size_t symbol) {
    return stepsUsing(formula, symbol, symbol + 1).back();
}

/// How often the symbol would stand in the formula written out, counted up to two. With one use of each symbol,
/// interval evaluation gives the true range of a continuous formula.
int countUses(const Formula& formula, std::size_t symbol);

/// Whether the formula is a sum of terms that each have at most one of the `chosen` symbols, as a plain factor.
bool isLinearIn(const Formula& formula, const std::vector<bool>& chosen);

/// For a formula that is linear in its first `count` symbols: the factor of each, and then the rest.
std::vector<Formula> linearTerms(const Formula& formula, std::size_t count);

Formula derivativeOf(const Formula& formula, std::size_t symbol);

} // namespace hullfit
