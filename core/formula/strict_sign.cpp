// Each value is kept as an interval times powers of quantities that are positive but may be huge or tiny: a symbol
// that reaches infinity, or an exponential. A sum factors out the powers of its larger term.
#include "core/formula/strict_sign.h"

#include "core/formula/evaluate.h"
#include "core/formula/interval_formula.h"
#include "core/interval/elementary.h"

#include <map>

namespace hullfit {
namespace {

constexpr Interval kUnit = Interval::point(1);

struct ScaledInterval {
    Interval factor;
    /// Twice the exponent of each positive quantity, so that square roots fit in.
    std::map<std::size_t, int> halves;
};

class ScaledArithmetic {
public:
    ScaledArithmetic(const Formula& formula, std::span<const Interval> symbols) {
        const std::vector<Interval> constants = constantsOf(formula);
        for (const Step& step : formula.steps) {
            if (operandsOf(step.operation) > 0) {
                values_.push_back(applied(step));
            } else {
                values_.push_back(step.operation == Operation::Symbol ? symbolOver(symbols[step.left])
                                                                      : ScaledInterval{constants[values_.size()]});
            }
            isDefined_ &= !values_.back().factor.isEmpty();
        }
    }

    int sign() const {
        const Interval factor = values_.back().factor;
        return !isDefined_ || factor.contains(0) ? 0 : (factor.lo > 0 ? 1 : -1);
    }

private:
    ScaledInterval positive(Interval range) {
        positives_.push_back(intersect(range, {0, kInfinity}));
        return {kUnit, {{positives_.size() - 1, 2}}};
    }

    ScaledInterval symbolOver(Interval range) {
        if (range.isBounded() || range.contains(0)) {
            return {range};
        }
        return product({range.lo > 0 ? kUnit : -kUnit}, positive(abs(range)));
    }

    Interval rangeOf(const ScaledInterval& value) const {
        Interval range = value.factor;
        for (const auto& [quantity, halves] : value.halves) {
            const Interval base = positives_[quantity];
            range = range * (halves % 2 == 0 ? pown(base, halves / 2) : pown(sqrt(base), halves));
        }
        return range;
    }

    static ScaledInterval product(ScaledInterval left, const ScaledInterval& right) {
        left.factor = left.factor * right.factor;
        for (const auto& [quantity, halves] : right.halves) {
            left.halves[quantity] += halves;
        }
        return left;
    }

    ScaledInterval power(ScaledInterval base, int exponent) {
        constexpr int kHighestPower = 1000;
        isDefined_ &= exponent >= 0 || !base.factor.contains(0);
        base.factor = pown(base.factor, exponent);
        for (auto& [quantity, halves] : base.halves) {
            isDefined_ &= std::abs(halves) <= kHighestPower && std::abs(exponent) <= kHighestPower;
            halves = isDefined_ ? halves * exponent : 0;
        }
        return base;
    }

    ScaledInterval sum(const ScaledInterval& left, const ScaledInterval& right) {
        const ScaledInterval ratio = product({kUnit, right.halves}, power({kUnit, left.halves}, -1));
        const Interval rightInLeft = rangeOf(ratio);
        const Interval leftInRight = rangeOf(power(ratio, -1));
        return rightInLeft.hi <= leftInRight.hi
                   ? ScaledInterval{left.factor + right.factor * rightInLeft, left.halves}
                   : ScaledInterval{left.factor * leftInRight + right.factor, right.halves};
    }

    ScaledInterval exponentialOf(std::uint32_t operand) {
        if (!exponentials_.contains(operand)) {
            exponentials_[operand] = positive(exp(rangeOf(values_[operand])));
        }
        return exponentials_[operand];
    }

    ScaledInterval rootOf(ScaledInterval value) {
        isDefined_ &= value.factor.lo >= 0;
        if (std::ranges::any_of(value.halves, [](const auto& entry) { return entry.second % 2 != 0; })) {
            return {sqrt(rangeOf(value))};
        }
        value.factor = sqrt(value.factor);
        for (auto& [quantity, halves] : value.halves) {
            halves /= 2;
        }
        return value;
    }

    ScaledInterval applied(const Step& step) {
        using enum Operation;
        const ScaledInterval left = values_[step.left];
        const ScaledInterval right = operandsOf(step.operation) > 1 ? values_[step.right] : ScaledInterval{kUnit};
        const Operation operation = step.operation;
        if (operation == Add || operation == Subtract) {
            return sum(left, operation == Add ? right : product(right, {-kUnit}));
        }
        if (operation == Multiply) {
            return step.left == step.right ? power(left, 2) : product(left, right);
        }
        if (operation == Divide || operation == Negate) {
            return product(left, operation == Divide ? power(right, -1) : ScaledInterval{-kUnit});
        }
        if (operation == IntegerPower || operation == Sqrt) {
            return operation == Sqrt ? rootOf(left) : power(left, step.exponent);
        }
        if (operation == Exp) {
            return exponentialOf(step.left);
        }
        if (operation == Sinh || operation == Cosh) {
            const ScaledInterval rising = exponentialOf(step.left);
            const ScaledInterval falling = product(power(rising, -1), {operation == Cosh ? kUnit : -kUnit});
            return product(sum(rising, falling), {Interval::point(0.5)});
        }
        const Interval first = rangeOf(left);
        const Interval second = rangeOf(right);
        const Interval image = applyStep(step, first, second);
        if ((operation == Power || operation == FixedPower) && left.factor.lo > 0) {
            return positive(image);
        }
        isDefined_ &= isDefinedThroughout(step, first, second, image);
        return {image};
    }

    std::vector<ScaledInterval> values_;
    std::vector<Interval> positives_;
    std::map<std::uint32_t, ScaledInterval> exponentials_;
    bool isDefined_ = true;
};

} // namespace

int strictSignOver(const Formula& formula, std::span<const Interval> symbols) {
    return ScaledArithmetic(formula, symbols).sign();
}

} // namespace hullfit
