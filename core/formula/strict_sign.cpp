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

struct Monomial {
    Interval factor;
    /// Twice the exponent of each positive quantity, so that square roots fit in.
    std::map<std::size_t, int> halves = {};
};

class MonomialArithmetic {
public:
    MonomialArithmetic(const Formula& formula, std::span<const Interval> symbols) {
        const std::vector<Interval> constants = constantsOf(formula);
        for (const Step& step : formula.steps) {
            if (operandsOf(step.operation) > 0) {
                values_.push_back(applied(step));
            } else {
                values_.push_back(step.operation == Operation::Symbol ? symbolOver(symbols[step.left])
                                                                      : Monomial{constants[values_.size()]});
            }
            isDefined_ &= !values_.back().factor.isEmpty();
        }
    }

    int sign() const {
        const Interval factor = values_.back().factor;
        return !isDefined_ || factor.contains(0) ? 0 : (factor.lo > 0 ? 1 : -1);
    }

private:
    Monomial positive(Interval range) {
        positives_.push_back(intersect(range, {0, kInfinity}));
        return {kUnit, {{positives_.size() - 1, 2}}};
    }

    Monomial symbolOver(Interval range) {
        if (range.isBounded() || range.contains(0)) {
            return {range};
        }
        return product({range.lo > 0 ? kUnit : -kUnit}, positive(abs(range)));
    }

    Interval rangeOf(const Monomial& value) const {
        Interval range = value.factor;
        for (const auto& [quantity, halves] : value.halves) {
            const Interval base = positives_[quantity];
            range = range * (halves % 2 == 0 ? pown(base, halves / 2) : pown(sqrt(base), halves));
        }
        return range;
    }

    static Monomial product(Monomial left, const Monomial& right) {
        left.factor = left.factor * right.factor;
        for (const auto& [quantity, halves] : right.halves) {
            left.halves[quantity] += halves;
        }
        return left;
    }

    Monomial power(Monomial base, int exponent) {
        constexpr int kHighestPower = 1000;
        isDefined_ &= exponent >= 0 || !base.factor.contains(0);
        base.factor = pown(base.factor, exponent);
        for (auto& [quantity, halves] : base.halves) {
            isDefined_ &= std::abs(halves) <= kHighestPower && std::abs(exponent) <= kHighestPower;
            halves = isDefined_ ? halves * exponent : 0;
        }
        return base;
    }

    Monomial sum(const Monomial& left, const Monomial& right) {
        const Monomial ratio = product({kUnit, right.halves}, power({kUnit, left.halves}, -1));
        const Interval rightInLeft = rangeOf(ratio);
        const Interval leftInRight = rangeOf(power(ratio, -1));
        return rightInLeft.hi <= leftInRight.hi ? Monomial{left.factor + right.factor * rightInLeft, left.halves}
                                                : Monomial{left.factor * leftInRight + right.factor, right.halves};
    }

    Monomial exponentialOf(std::uint32_t operand) {
        if (!exponentials_.contains(operand)) {
            exponentials_[operand] = positive(exp(rangeOf(values_[operand])));
        }
        return exponentials_[operand];
    }

    Monomial rootOf(Monomial value) {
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

    Monomial applied(const Step& step) {
        using enum Operation;
        const Monomial left = values_[step.left];
        const Monomial right = operandsOf(step.operation) > 1 ? values_[step.right] : Monomial{kUnit};
        const Operation operation = step.operation;
        if (operation == Add || operation == Subtract) {
            return sum(left, operation == Add ? right : product(right, {-kUnit}));
        }
        if (operation == Multiply) {
            return step.left == step.right ? power(left, 2) : product(left, right);
        }
        if (operation == Divide || operation == Negate) {
            return product(left, operation == Divide ? power(right, -1) : Monomial{-kUnit});
        }
        if (operation == IntegerPower || operation == Sqrt) {
            return operation == Sqrt ? rootOf(left) : power(left, step.exponent);
        }
        if (operation == Exp) {
            return exponentialOf(step.left);
        }
        if (operation == Sinh || operation == Cosh) {
            const Monomial rising = exponentialOf(step.left);
            const Monomial falling = product(power(rising, -1), {operation == Cosh ? kUnit : -kUnit});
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

    std::vector<Monomial> values_;
    std::vector<Interval> positives_;
    std::map<std::uint32_t, Monomial> exponentials_;
    bool isDefined_ = true;
};

} // namespace

int strictSignOver(const Formula& formula, std::span<const Interval> symbols) {
    return MonomialArithmetic(formula, symbols).sign();
}

} // namespace hullfit
