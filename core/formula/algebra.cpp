#include "core/formula/algebra.h"

#include <algorithm>

namespace hullfit {

using Node = FormulaBuilder::Node;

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

// The derivative of a function of one operand, with respect to that operand.
Node FormulaBuilder::outerDerivative(Node node) {
    using enum Operation;
    const Step at = formula_.steps[node];
    const Node one = integer(1);
    switch (at.operation) {
    case IntegerPower:
        return product(integer(at.exponent), power(at.left, at.exponent - 1));
    case Abs:
        return quotient(at.left, node);
    case Sqrt:
        return quotient(constant(Decimal(5, -1)), node);
    case Exp:
        return node;
    case Log:
        return quotient(one, at.left);
    case Log10:
        return quotient(quotient(one, apply(Log, integer(10))), at.left);
    case Sin:
        return apply(Cos, at.left);
    case Cos:
        return negation(apply(Sin, at.left));
    case Tan:
        return sum(one, power(node, 2));
    case Asin:
    case Acos:
        return quotient(integer(at.operation == Asin ? 1 : -1), apply(Sqrt, difference(one, power(at.left, 2))));
    case Atan:
        return quotient(one, sum(one, power(at.left, 2)));
    case Sinh:
        return apply(Cosh, at.left);
    case Cosh:
        return apply(Sinh, at.left);
    case Tanh:
        return difference(one, power(node, 2));
    case Erf:
    case Erfc:
        return product(quotient(integer(at.operation == Erf ? 2 : -2), apply(Sqrt, apply(Pi, 0))),
                       apply(Exp, negation(power(at.left, 2))));
    case Sinc:
        return quotient(difference(apply(Cos, at.left), node), at.left);
    case Negate:
        return integer(-1);
    case Constant:
    case Symbol:
    case Pi:
    case Add:
    case Subtract:
    case Multiply:
    case Divide:
    case Power:
    case FixedPower:
    case Min:
    case Max:
    case Atan2:
        break;
    }
    throw std::logic_error("The step is no function of one operand.");
}

Node FormulaBuilder::chainRule(Node node, Node leftDerivative, Node rightDerivative) {
    using enum Operation;
    const Step at = formula_.steps[node];
    switch (at.operation) {
    case Add:
        return sum(leftDerivative, rightDerivative);
    case Subtract:
        return difference(leftDerivative, rightDerivative);
    case Negate:
        return negation(leftDerivative);
    case Multiply:
        return sum(product(leftDerivative, at.right), product(at.left, rightDerivative));
    case Divide:
        return difference(quotient(leftDerivative, at.right),
                          quotient(product(at.left, rightDerivative), power(at.right, 2)));
    case FixedPower:
        // This form holds for a base of any sign.
        if (isZero(rightDerivative)) {
            return product(product(at.right, apply(FixedPower, at.left, difference(at.right, integer(1)))),
                           leftDerivative);
        }
        [[fallthrough]];
    case Power:
        return product(node, sum(product(at.right, quotient(leftDerivative, at.left)),
                                 product(rightDerivative, apply(Log, at.left))));
    case Atan2:
        return quotient(difference(product(leftDerivative, at.right), product(at.left, rightDerivative)),
                        sum(power(at.left, 2), power(at.right, 2)));
    case Min:
    case Max: {
        // Each is the mean of its operands, less or plus half their distance.
        const Node gap = apply(Subtract, at.left, at.right);
        const Node spread = product(quotient(gap, apply(Abs, gap)), difference(leftDerivative, rightDerivative));
        const Node both = sum(leftDerivative, rightDerivative);
        return quotient(at.operation == Min ? difference(both, spread) : sum(both, spread), integer(2));
    }
    case Constant:
    case Symbol:
    case Pi:
    case IntegerPower:
    case Abs:
    case Sqrt:
    case Exp:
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
        break;
    }
    return product(outerDerivative(node), leftDerivative);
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
        case Operation::Abs:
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
            nodes.push_back(builder.apply(step.operation, left, right));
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
