// By the chain rule, each step adds its own second derivatives, times the gradients of its operands, times the
// result's derivative by that step. Gradients are sparse, so a step costs only what it touches.
#include "core/propagate/hessian.h"

#include "core/formula/calculus.h"
#include "core/formula/interval_formula.h"
#include "core/formula/parts.h"

namespace hullfit::propagation {
namespace {

constexpr Interval kNought = Interval::point(0);

struct Partial {
    std::size_t symbol = 0;
    Interval derivative;
};

struct Gradient {
    std::vector<Partial> partials; ///< By rising symbol.
    int degree = 0;                ///< As a polynomial; 3 for anything higher.
};

std::vector<Partial> combined(std::span<const Partial> left, Interval byLeft, std::span<const Partial> right,
                              Interval byRight) {
    std::vector<Partial> sum;
    sum.reserve(left.size() + right.size());
    while (!left.empty() || !right.empty()) {
        const bool takesLeft = right.empty() || (!left.empty() && left[0].symbol <= right[0].symbol);
        std::span<const Partial>& from = takesLeft ? left : right;
        const Interval factor = takesLeft ? byLeft : byRight;
        const Partial next{from[0].symbol,
                           factor == Interval::point(1) ? from[0].derivative : factor * from[0].derivative};
        from = from.subspan(1);
        if (sum.empty() || sum.back().symbol != next.symbol) {
            sum.push_back(next);
        } else {
            sum.back().derivative = sum.back().derivative + next.derivative;
        }
    }
    return sum;
}

int degreeOf(const Step& step, int left, int right) {
    using enum Operation;
    constexpr int kHigher = 3;
    if (step.operation == Add || step.operation == Subtract || step.operation == Negate) {
        return std::max(left, right);
    }
    if (step.operation == Multiply || (step.operation == Divide && right == 0)) {
        return std::min(left + right, kHigher);
    }
    if (step.operation == IntegerPower && step.exponent >= 0) {
        return std::min(left * step.exponent, kHigher);
    }
    return left + right == 0 ? 0 : kHigher;
}

// Adds weight × (first × secondᵀ + its transpose), or half of that if the two are one.
void addOuterProduct(Hessian& hessian, Interval weight, const Gradient& first, const Gradient& second) {
    if (weight == kNought) {
        return;
    }
    weight = weight.isEmpty() ? Interval::whole() : weight;
    for (const Partial& row : first.partials) {
        const Interval scaled = weight * row.derivative;
        for (const Partial& column : second.partials) {
            if (&first == &second && column.symbol > row.symbol) {
                break;
            }
            Interval& entry = hessian.at(std::max(row.symbol, column.symbol), std::min(row.symbol, column.symbol));
            const Interval term = scaled * column.derivative;
            entry = entry + (&first != &second && row.symbol == column.symbol ? term + term : term);
        }
    }
}

} // namespace

std::optional<Hessian> hessianOver(const Formula& formula, const Box& box, const std::vector<bool>& isConstant,
                                   const RunControl& control) {
    IntervalFormula enclosure(formula);
    enclosure.over(box);
    if (!enclosure.isDefined()) {
        return std::nullopt;
    }
    const std::span<const Interval> values = enclosure.valuesOfSteps();
    const std::span<const Interval> weights = enclosure.adjointsOfSteps();
    const std::vector<std::size_t> lastUses = lastUsesOf(formula);
    Hessian hessian{box.size(), std::vector(box.size() * (box.size() + 1) / 2, kNought)};
    std::vector<Gradient> gradients(formula.steps.size());
    const Gradient none;
    for (std::size_t i = 0; i < gradients.size(); ++i) {
        const Step& step = formula.steps[i];
        if (step.operation == Operation::Symbol && !isConstant[step.left]) {
            gradients[i] = {{{step.left, Interval::point(1)}}, 1};
        }
        if (operandsOf(step.operation) == 0) {
            continue;
        }
        if (control.mustStop()) {
            return std::nullopt;
        }
        const Gradient& left = gradients[step.left];
        const Gradient& right = operandsOf(step.operation) == 2 ? gradients[step.right] : none;
        const Curvatures curvatures = curvaturesOver(step, values[step.left], values[step.right], values[i]);
        addOuterProduct(hessian, weights[i] * curvatures.left, left, left);
        addOuterProduct(hessian, weights[i] * curvatures.right, right, right);
        addOuterProduct(hessian, weights[i] * curvatures.mixed * Interval::point(&left == &right ? 2 : 1), left,
                        right);
        const auto [byLeft, byRight] = partialsOver(step, values[step.left], values[step.right], values[i]);
        gradients[i] = {combined(left.partials, byLeft, right.partials, byRight),
                        degreeOf(step, left.degree, right.degree)};
        for (const std::uint32_t operand : {step.left, step.right}) {
            if (lastUses[operand] == i) {
                gradients[operand] = {};
            }
        }
    }
    hessian.isConstant = gradients.back().degree <= 2;
    return std::ranges::all_of(hessian.entries, &Interval::isBounded) ? std::optional(std::move(hessian))
                                                                      : std::nullopt;
}

} // namespace hullfit::propagation
