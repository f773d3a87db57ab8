#include "core/formula/powers.h"

#include "core/formula/algebra.h"
#include "core/formula/exact_image.h"

#include <algorithm>

namespace hullfit {
namespace {

// Keeps the exponents of derivatives, and the orders of growth that they add up to, well within an int.
constexpr double kLargestIntegerExponent = 1e6;

bool isPowerOfTwoOperands(const Step& step) {
    return step.operation == Operation::Power || step.operation == Operation::FixedPower;
}

bool mayBeWhole(Interval exponent) {
    return std::ceil(exponent.lo) <= exponent.hi;
}

std::optional<Step> asIntegerPower(const Step& step, Interval exponent) {
    if (exponent.lo != exponent.hi || !mayBeWhole(exponent) || std::abs(exponent.lo) > kLargestIntegerExponent) {
        return std::nullopt;
    }
    return Step{Operation::IntegerPower, step.left, 0, static_cast<int>(exponent.lo)};
}

} // namespace

bool hasUnsettledPower(const Formula& formula) {
    return std::ranges::any_of(formula.steps, isPowerOfTwoOperands);
}

Formula withPowersSettled(const Formula& formula, std::span<const Fixity> symbols) {
    if (!hasUnsettledPower(formula)) {
        return formula;
    }
    Formula settled = formula;
    // For each step that is fixed, a range that holds its value.
    std::vector<std::optional<Range>> fixed;
    fixed.reserve(formula.steps.size());
    for (Step& step : settled.steps) {
        if (step.operation == Operation::Symbol) {
            const Fixity& symbol = symbols[step.left];
            const Range range = symbol.value ? Range::point(*symbol.value) : Range::whole();
            fixed.push_back(symbol.isFixed ? std::optional(range) : std::nullopt);
            continue;
        }
        if (operandsOf(step.operation) == 0) {
            fixed.emplace_back(leafOf(formula, step, {}));
            continue;
        }
        const std::optional<Range> left = fixed[step.left];
        const std::optional<Range> right = operandsOf(step.operation) == 2 ? fixed[step.right] : left;
        if (isPowerOfTwoOperands(step) && right && mayBeWhole(right->enclosure())) {
            step = asIntegerPower(step, right->enclosure())
                       .value_or(Step{Operation::FixedPower, step.left, step.right});
        }
        fixed.push_back(left && right ? std::optional(imageOf(step, *left, *right)) : std::nullopt);
    }
    if (settled.steps == formula.steps) {
        return settled;
    }
    FormulaBuilder builder(formula.symbols);
    return builder.finish(builder.insert(settled));
}

Step simplestPower(const Step& step, Interval base, Interval exponent) {
    if (step.operation != Operation::FixedPower) {
        return step;
    }
    const bool isPlain = base.lo > 0 || !mayBeWhole(exponent) || (base.lo == 0 && !exponent.contains(0));
    return asIntegerPower(step, exponent).value_or(isPlain ? Step{Operation::Power, step.left, step.right} : step);
}

} // namespace hullfit
