#include "core/formula/algebra.h"

#include "core/formula/derivative_rules.h"

#include <algorithm>

namespace hullfit {

using Node = FormulaBuilder::Node;

namespace {

struct BuiltTerm {
    FormulaBuilder* builder;
    Node node;

    BuiltTerm operator-() const { return {builder, builder->negation(node)}; }
    BuiltTerm operator+(BuiltTerm other) const { return {builder, builder->sum(node, other.node)}; }
    BuiltTerm operator-(BuiltTerm other) const { return {builder, builder->difference(node, other.node)}; }
    BuiltTerm operator*(BuiltTerm other) const { return {builder, builder->product(node, other.node)}; }
    BuiltTerm operator/(BuiltTerm other) const { return {builder, builder->quotient(node, other.node)}; }
};

struct InFormulas {
    FormulaBuilder* builder;

    BuiltTerm term(Node node) const { return {builder, node}; }
    BuiltTerm number(double value) const { return term(builder->constant(Decimal::exactly(value))); }
    BuiltTerm pi() const { return term(builder->apply(Operation::Pi, 0)); }
    BuiltTerm apply(const Step& step, BuiltTerm left, BuiltTerm right) const {
        return term(step.operation == Operation::IntegerPower ? builder->power(left.node, step.exponent)
                                                              : builder->applyLike(step, left.node, right.node));
    }
};

} // namespace

Node FormulaBuilder::step(const Step& step) {
    const auto [known, isNew] = known_.emplace(step, static_cast<Node>(formula_.steps.size()));
    if (isNew) {
        formula_.steps.push_back(step);
    }
    return known->second;
}

Node FormulaBuilder::constant(const Decimal& value) {
    const auto [known, isNew] = knownConstants_.emplace(value, static_cast<Node>(formula_.constants.size()));
    if (isNew) {
        formula_.constants.push_back(value);
    }
    return step({Operation::Constant, known->second});
}

bool FormulaBuilder::isInteger(Node node, int value) const {
    const Step& at = formula_.steps[node];
    return at.operation == Operation::Constant && formula_.constants[at.left] == Decimal(value);
}

Node FormulaBuilder::sum(Node left, Node right) {
    if (isZero(left) || isZero(right)) {
        return isZero(left) ? right : left;
    }
    return apply(Operation::Add, left, right);
}

Node FormulaBuilder::difference(Node left, Node right) {
    if (isZero(left) || isZero(right)) {
        return isZero(left) ? negation(right) : left;
    }
    return apply(Operation::Subtract, left, right);
}

Node FormulaBuilder::product(Node left, Node right) {
    if (isZero(left) || isInteger(right, 1)) {
        return left;
    }
    if (isZero(right) || isInteger(left, 1)) {
        return right;
    }
    return apply(Operation::Multiply, left, right);
}

Node FormulaBuilder::quotient(Node left, Node right) {
    return isZero(left) || isInteger(right, 1) ? left : apply(Operation::Divide, left, right);
}

Node FormulaBuilder::negation(Node value) {
    if (formula_.steps[value].operation == Operation::Negate) {
        return formula_.steps[value].left;
    }
    return isZero(value) ? value : apply(Operation::Negate, value);
}

Node FormulaBuilder::power(Node base, int exponent) {
    if (exponent == 0 || exponent == 1) {
        return exponent == 0 ? integer(1) : base;
    }
    return step({Operation::IntegerPower, base, 0, exponent});
}

Node FormulaBuilder::insert(const Formula& formula, std::span<const Node> symbols) {
    std::vector<Node> nodes;
    nodes.reserve(formula.steps.size());
    for (Step copy : formula.steps) {
        if (copy.operation == Operation::Constant || copy.operation == Operation::Symbol) {
            nodes.push_back(copy.operation == Operation::Symbol ? symbols[copy.left]
                                                                : constant(formula.constants[copy.left]));
            continue;
        }
        copy.left = operandsOf(copy.operation) > 0 ? nodes[copy.left] : 0;
        copy.right = operandsOf(copy.operation) > 1 ? nodes[copy.right] : 0;
        nodes.push_back(step(copy));
    }
    return nodes.back();
}

Node FormulaBuilder::insert(const Formula& formula) {
    std::vector<Node> symbols(formula.symbols.size());
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        symbols[i] = symbol(i);
    }
    return insert(formula, symbols);
}

// Dividing last keeps a quotient such as 6/3 exact, where 6 × (1/3) is no decimal.
Node FormulaBuilder::timesPartial(Node partial, Node derivative) {
    const Step at = formula_.steps[partial];
    if (at.operation == Operation::Negate) {
        return negation(timesPartial(at.left, derivative));
    }
    return at.operation == Operation::Divide && isInteger(at.left, 1) ? quotient(derivative, at.right)
                                                                      : product(partial, derivative);
}

Node FormulaBuilder::chainRule(Node node, Node leftDerivative, Node rightDerivative) {
    using enum Operation;
    const Step at = formula_.steps[node];
    if (at.operation == Abs) {
        return product(quotient(at.left, node), leftDerivative);
    }
    if (hasKink(at.operation)) {
        // Each is the mean of its operands, less or plus half their distance.
        const Node gap = apply(Subtract, at.left, at.right);
        const Node spread = product(quotient(gap, apply(Abs, gap)), difference(leftDerivative, rightDerivative));
        const Node both = sum(leftDerivative, rightDerivative);
        return quotient(at.operation == Min ? difference(both, spread) : sum(both, spread), integer(2));
    }
    const InFormulas in{this};
    const auto [byLeft, byRight] = smoothPartials(in, at, in.term(at.left), in.term(at.right), in.term(node));
    const Node first = timesPartial(byLeft.node, leftDerivative);
    const Node second = timesPartial(byRight.node, rightDerivative);
    const Step last = formula_.steps[second];
    return last.operation == Negate ? difference(first, last.left) : sum(first, second);
}

// Steps use only earlier ones, so one pass in order needs no recursion, however long the formula.
const std::vector<Node>& FormulaBuilder::derivativesUpTo(Node node, std::size_t symbol) {
    std::vector<Node>& derivatives = derivatives_[symbol];
    const Node zero = integer(0);
    while (derivatives.size() <= node) {
        const Step at = formula_.steps[derivatives.size()];
        const int operands = operandsOf(at.operation);
        const Node left = operands > 0 ? derivatives[at.left] : zero;
        const Node right = operands > 1 ? derivatives[at.right] : zero;
        if (at.operation == Operation::Symbol && at.left == symbol) {
            derivatives.push_back(integer(1));
        } else {
            derivatives.push_back(left == zero && right == zero
                                      ? zero
                                      : chainRule(static_cast<Node>(derivatives.size()), left, right));
        }
    }
    return derivatives;
}

Node FormulaBuilder::derivative(Node node, std::size_t symbol) {
    return derivativesUpTo(node, symbol)[node];
}

Node FormulaBuilder::logDerivative(Node node, std::size_t symbol, bool isRelative) {
    using enum Operation;
    const std::vector<Node> derivatives = derivativesUpTo(node, symbol);
    std::vector<Node> shares(node + 1, integer(0));
    for (Node i = 0; i <= node; ++i) {
        const Step at = formula_.steps[i];
        if (isZero(derivatives[i])) {
            continue;
        }
        switch (at.operation) {
        case Multiply:
            shares[i] = sum(shares[at.left], shares[at.right]);
            break;
        case Divide:
            shares[i] = difference(shares[at.left], shares[at.right]);
            break;
        case Negate:
        case NotNegative:
        case Abs:
            shares[i] = shares[at.left];
            break;
        case Sqrt:
            shares[i] = quotient(shares[at.left], integer(2));
            break;
        case IntegerPower:
            shares[i] = product(integer(at.exponent), shares[at.left]);
            break;
        case Exp:
            shares[i] = derivatives[at.left];
            break;
        case Power:
        case FixedPower:
            shares[i] =
                sum(product(at.right, shares[at.left]), product(derivatives[at.right], apply(Log, at.left)));
            break;
        case Constant:
        case Symbol:
        case Pi:
        case Add:
        case Subtract:
        case Min:
        case Max:
        case Atan2:
        case Voigt:
        case LambertW:
        case Log:
        case Log10:
        case Sin:
        case Cos:
        case Tan:
        case Asin:
        case Acos:
        case Atan:
        case Sinh:
        case Cosh:
        case Tanh:
        case Erf:
        case Erfc:
        case Sinc:
            shares[i] = quotient(derivatives[i], i);
        }
        if (isRelative && (at.operation == Add || at.operation == Subtract)) {
            const auto [term, other] =
                isZero(derivatives[at.left]) ? std::pair(at.right, at.left) : std::pair(at.left, at.right);
            if (isZero(derivatives[other]) && formula_.steps[term].operation != Symbol) {
                shares[i] = quotient(shares[term], apply(at.operation, integer(1), quotient(other, term)));
            }
        }
    }
    return shares[node];
}

Formula FormulaBuilder::finish(Node result) const {
    Formula formula = formula_;
    keepStepsOf(formula, result);
    return formula;
}

std::vector<bool> stepsUsing(const Formula& formula, std::size_t first, std::size_t last) {
    std::vector<bool> isUsing;
    for (const Step& step : formula.steps) {
        const int operands = operandsOf(step.operation);
        isUsing.push_back((step.operation == Operation::Symbol && step.left >= first && step.left < last) ||
                          (operands > 0 && isUsing[step.left]) || (operands > 1 && isUsing[step.right]));
    }
    return isUsing;
}

int countUses(const Formula& formula, std::size_t symbol) {
    std::vector<int> counts;
    for (const Step& step : formula.steps) {
        const int operands = operandsOf(step.operation);
        // A value times itself is evaluated as a square.
        const bool hasSecond = operands > 1 && !(step.operation == Operation::Multiply && step.left == step.right);
        const int own = step.operation == Operation::Symbol && step.left == symbol ? 1 : 0;
        counts.push_back(
            std::min(2, own + (operands > 0 ? counts[step.left] : 0) + (hasSecond ? counts[step.right] : 0)));
    }
    return counts.back();
}

bool isLinearIn(const Formula& formula, const std::vector<bool>& chosen) {
    using enum Operation;
    std::vector<bool> varies;
    for (const Step& step : formula.steps) {
        const bool left = operandsOf(step.operation) > 0 && varies[step.left];
        const bool right = operandsOf(step.operation) > 1 && varies[step.right];
        const bool keepsLinear = step.operation == Add || step.operation == Subtract || step.operation == Negate ||
                                 (step.operation == Multiply && !(left && right)) ||
                                 (step.operation == Divide && !right) ||
                                 (step.operation == IntegerPower && step.exponent == 1);
        if ((left || right) && !keepsLinear) {
            return false;
        }
        varies.push_back(left || right ||
                         (step.operation == Symbol && step.left < chosen.size() && chosen[step.left]));
    }
    return true;
}

std::vector<Formula> linearTerms(const Formula& formula, std::size_t count) {
    FormulaBuilder builder(formula.symbols);
    const Node whole = builder.insert(formula);
    std::vector<Formula> terms;
    terms.reserve(count + 1);
    for (std::size_t symbol = 0; symbol < count; ++symbol) {
        terms.push_back(builder.finish(builder.derivative(whole, symbol)));
    }
    // The rest is the formula with those symbols at zero, and without the terms that then vanish.
    std::vector<Node> nodes;
    for (const Step& step : formula.steps) {
        const Node left = operandsOf(step.operation) > 0 ? nodes[step.left] : 0;
        const Node right = operandsOf(step.operation) > 1 ? nodes[step.right] : 0;
        switch (step.operation) {
        case Operation::Constant:
            nodes.push_back(builder.constant(formula.constants[step.left]));
            break;
        case Operation::Symbol:
            nodes.push_back(step.left < count ? builder.integer(0) : builder.symbol(step.left));
            break;
        case Operation::Add:
            nodes.push_back(builder.sum(left, right));
            break;
        case Operation::Subtract:
            nodes.push_back(builder.difference(left, right));
            break;
        case Operation::Multiply:
            nodes.push_back(builder.product(left, right));
            break;
        case Operation::Divide:
            nodes.push_back(builder.quotient(left, right));
            break;
        case Operation::Negate:
            nodes.push_back(builder.negation(left));
            break;
        case Operation::IntegerPower:
            nodes.push_back(builder.power(left, step.exponent));
            break;
        case Operation::Pi:
        case Operation::Power:
        case Operation::FixedPower:
        case Operation::Min:
        case Operation::Max:
        case Operation::Atan2:
        case Operation::Voigt:
        case Operation::LambertW:
        case Operation::Abs:
        case Operation::NotNegative:
        case Operation::Sqrt:
        case Operation::Exp:
        case Operation::Log:
        case Operation::Log10:
        case Operation::Sin:
        case Operation::Cos:
        case Operation::Tan:
        case Operation::Asin:
        case Operation::Acos:
        case Operation::Atan:
        case Operation::Sinh:
        case Operation::Cosh:
        case Operation::Tanh:
        case Operation::Erf:
        case Operation::Erfc:
        case Operation::Sinc:
            nodes.push_back(builder.applyLike(step, left, right));
        }
    }
    terms.push_back(builder.finish(nodes.back()));
    return terms;
}

Formula derivativeOf(const Formula& formula, std::size_t symbol) {
    FormulaBuilder builder(formula.symbols);
    return builder.finish(builder.derivative(builder.insert(formula), symbol));
}

} // namespace hullfit
