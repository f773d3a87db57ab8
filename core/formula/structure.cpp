#include "core/formula/structure.h"

#include "core/formula/algebra.h"

#include <algorithm>

namespace hullfit {
namespace {

constexpr int kZeroDegree = -1;
constexpr int kNoPolynomial = 1000;

int degreeOfStep(const Step& step, int left, int right) {
    using enum Operation;
    if (step.operation == Add || step.operation == Subtract || step.operation == Negate) {
        return std::max(left, right);
    }
    if (step.operation == Multiply) {
        return std::min(left, right) == kZeroDegree ? kZeroDegree : left + right;
    }
    if (step.operation == Divide && (left == kZeroDegree || right <= 0)) {
        return left;
    }
    if (step.operation == IntegerPower && step.exponent > 0 && step.exponent < kNoPolynomial) {
        return std::max(left * step.exponent, kZeroDegree);
    }
    return std::max(left, right) <= 0 ? 0 : kNoPolynomial;
}

// The power of the unit of x that the step has. It is NaN where units do not match.
double dimensionOfStep(const Step& step, double left, double right) {
    using enum Operation;
    constexpr double kMismatch = std::numeric_limits<double>::quiet_NaN();
    const Operation operation = step.operation;
    if (operation == Add || operation == Subtract) {
        return left == right ? left : kMismatch;
    }
    if (operation == Multiply || operation == Divide) {
        return operation == Multiply ? left + right : left - right;
    }
    if (operation == IntegerPower || operation == Sqrt) {
        return left * (operation == Sqrt ? 0.5 : step.exponent);
    }
    if (operation == Negate || operation == NotNegative || operation == Abs) {
        return left;
    }
    return left == 0 && right == 0 ? 0 : kMismatch;
}

bool hasForm(const Formula& formula, std::size_t variable, const LocationScale& form) {
    using enum Operation;
    const auto isSymbol = [&formula](std::uint32_t step, std::size_t symbol) {
        return formula.steps[step].operation == Symbol && formula.steps[step].left == symbol;
    };
    std::vector<double> dimensions;
    for (const Step& step : formula.steps) {
        const int operands = operandsOf(step.operation);
        const bool isOffset = step.operation == (form.direction > 0 ? Subtract : Add) &&
                              ((isSymbol(step.left, variable) && isSymbol(step.right, form.position)) ||
                               (isSymbol(step.right, variable) && isSymbol(step.left, form.position)));
        if (isOffset) {
            dimensions.push_back(1);
        } else if (operands > 0) {
            dimensions.push_back(
                dimensionOfStep(step, dimensions[step.left], operands > 1 ? dimensions[step.right] : 0));
        } else if (step.operation == Symbol && (step.left == variable || step.left == form.position)) {
            // They may stand only in their difference.
            dimensions.push_back(std::numeric_limits<double>::quiet_NaN());
        } else {
            dimensions.push_back(step.operation == Symbol && step.left == form.width ? form.dimension : 0);
        }
    }
    return std::isfinite(dimensions.back());
}

} // namespace

std::optional<int> degreeWithout(const Formula& formula, std::size_t variable, std::size_t absent) {
    std::vector<int> degrees;
    for (const Step& step : formula.steps) {
        const int operands = operandsOf(step.operation);
        if (operands > 0) {
            const int right = operands > 1 ? degrees[step.right] : kZeroDegree;
            degrees.push_back(std::min(degreeOfStep(step, degrees[step.left], right), kNoPolynomial));
        } else if (step.operation == Operation::Symbol && step.left == absent) {
            degrees.push_back(kZeroDegree);
        } else {
            degrees.push_back(step.operation == Operation::Symbol && step.left == variable ? 1 : 0);
        }
    }
    return degrees.back() < kNoPolynomial ? std::optional(degrees.back()) : std::nullopt;
}

std::optional<LocationScale> findLocationScale(const Formula& formula, std::size_t variable,
                                               const std::vector<bool>& free) {
    std::vector<std::size_t> used;
    for (std::size_t symbol = 0; symbol < free.size(); ++symbol) {
        if (free[symbol] && uses(formula, symbol)) {
            used.push_back(symbol);
        }
    }
    for (std::size_t first = 0; first < 2 && used.size() == 2; ++first) {
        for (const int dimension : {1, 2, -1, -2}) {
            for (const int direction : {1, -1}) {
                if (const LocationScale form{used[first], direction, used[1 - first], dimension};
                    hasForm(formula, variable, form)) {
                    return form;
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace hullfit
