#include "core/formula/parts.h"

#include "core/formula/algebra.h"

#include <numeric>

namespace hullfit {
namespace {

// `steps` use the constants and symbols of `whole`.
FormulaPart partOf(const Formula& whole, std::vector<Step> steps, std::uint32_t result) {
    FormulaPart part{{.steps = std::move(steps)}};
    Formula& formula = part.formula;
    keepStepsOf(formula, result);
    for (Step& step : formula.steps) {
        if (step.operation == Operation::Constant) {
            formula.constants.push_back(whole.constants[step.left]);
            step.left = static_cast<std::uint32_t>(formula.constants.size() - 1);
        } else if (step.operation == Operation::Symbol) {
            formula.symbols.push_back(whole.symbols[step.left]);
            part.symbols.push_back(step.left);
            step.left = static_cast<std::uint32_t>(formula.symbols.size() - 1);
        }
    }
    return part;
}

// The frame is the steps at the top that only add terms up and scale them by constants, or that only multiply and
// divide them.
class PartFinder {
public:
    PartFinder(const Formula& formula, bool isProduct)
        : formula_(&formula), isProduct_(isProduct), varies_(stepsUsing(formula, 0, formula.symbols.size())),
          roles_(formula.steps.size(), Role::Unused), leaders_(formula.steps.size() + 1) {
        std::iota(leaders_.begin(), leaders_.end(), std::size_t{0});
    }

    std::vector<FormulaPart> split(const std::vector<bool>& tied) {
        findTerms();
        joinTerms(tied);
        std::vector<FormulaPart> parts;
        std::vector<bool> isDone(leaders_.size());
        for (std::size_t i = 0; i < roles_.size(); ++i) {
            if (roles_[i] == Role::Term && !isDone[groupOf(i)]) {
                isDone[groupOf(i)] = true;
                parts.push_back(partFor(groupOf(i)));
            }
        }
        return parts;
    }

private:
    enum class Role : std::uint8_t { Unused, Frame, Term };

    // Which operands of a step of the frame are added or scaled; neither if the step is a term.
    std::array<bool, 2> passesOn(std::size_t index) const {
        using enum Operation;
        const Step& step = formula_->steps[index];
        if (!varies_[index]) {
            return {};
        }
        if (isProduct_) {
            const bool passes = step.operation == Multiply || step.operation == Divide;
            return {passes, passes};
        }
        switch (step.operation) {
        case Add:
        case Subtract:
            return {true, true};
        case Negate:
            return {true, false};
        case Multiply:
            return {!varies_[step.right], !varies_[step.left]};
        case Divide:
            return {!varies_[step.right], false};
        case Constant:
        case Symbol:
        case Pi:
        case Power:
        case FixedPower:
        case Min:
        case Max:
        case Atan2:
        case Voigt:
        case LambertW:
        case IntegerPower:
        case Abs:
        case NotNegative:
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
        return {};
    }

    void findTerms() {
        roles_.back() = Role::Term;
        for (std::size_t i = roles_.size(); i-- > 0;) {
            const auto [left, right] = roles_[i] == Role::Term ? passesOn(i) : std::array<bool, 2>{};
            roles_[i] = left || right ? Role::Frame : roles_[i];
            if (left) {
                roles_[formula_->steps[i].left] = Role::Term;
            }
            if (right) {
                roles_[formula_->steps[i].right] = Role::Term;
            }
        }
    }

    void joinTerms(const std::vector<bool>& tied) {
        std::vector<bool> isInTerm(roles_.size());
        const auto join = [&](std::size_t step, std::size_t operand) {
            if (varies_[operand]) {
                isInTerm[operand] = true;
                leaders_[groupOf(operand)] = groupOf(step);
            }
        };
        for (std::size_t i = roles_.size(); i-- > 0;) {
            const Step& step = formula_->steps[i];
            const int operands = roles_[i] == Role::Term || isInTerm[i] ? operandsOf(step.operation) : 0;
            for (int operand = 0; operand < operands; ++operand) {
                join(i, operand == 0 ? step.left : step.right);
            }
            // Constant terms have a place of their own to meet in, which the tied symbols share.
            if ((roles_[i] == Role::Term && !varies_[i]) ||
                (step.operation == Operation::Symbol && tied[step.left])) {
                leaders_[groupOf(i)] = groupOf(roles_.size());
            }
        }
    }

    std::size_t groupOf(std::size_t step) {
        while (leaders_[step] != step) {
            step = leaders_[step] = leaders_[leaders_[step]];
        }
        return step;
    }

    // The frame again, without the terms of other groups.
    FormulaPart partFor(std::size_t group) {
        constexpr std::uint32_t kAbsent = std::numeric_limits<std::uint32_t>::max();
        std::vector<Step> steps = formula_->steps;
        std::vector<std::uint32_t> shares(roles_.size(), kAbsent);
        for (std::uint32_t i = 0; i < roles_.size(); ++i) {
            if (roles_[i] != Role::Frame) {
                shares[i] = roles_[i] == Role::Term && groupOf(i) == group ? i : kAbsent;
                continue;
            }
            const auto [passesLeft, passesRight] = passesOn(i);
            Step step = steps[i];
            step.left = passesLeft ? shares[step.left] : step.left;
            step.right = passesRight ? shares[step.right] : step.right;
            if (step.operation == Operation::Subtract && step.left == kAbsent) {
                step = {Operation::Negate, step.right};
            } else if (isProduct_ && step.operation == Operation::Divide && step.left == kAbsent) {
                step = {Operation::IntegerPower, step.right, 0, -1};
            }
            if (step.left != kAbsent && step.right != kAbsent) {
                shares[i] = step == steps[i] ? i : static_cast<std::uint32_t>(steps.size());
                steps.push_back(step);
            } else if (passesLeft && passesRight && operandsOf(step.operation) == 2) {
                shares[i] = std::min(step.left, step.right);
            }
        }
        return partOf(*formula_, std::move(steps), shares.back());
    }

    const Formula* formula_;
    bool isProduct_;
    std::vector<bool> varies_;
    std::vector<Role> roles_;
    std::vector<std::size_t> leaders_;
};

} // namespace

FormulaPart subformulaAt(const Formula& formula, std::uint32_t step) {
    return partOf(formula, formula.steps, step);
}

std::vector<FormulaPart> splitSum(const Formula& formula, const std::vector<bool>& tied) {
    return PartFinder(formula, false).split(tied);
}

std::vector<FormulaPart> splitProduct(const Formula& formula) {
    return PartFinder(formula, true).split(std::vector<bool>(formula.symbols.size()));
}

Formula negated(Formula formula) {
    formula.steps.push_back({Operation::Negate, static_cast<std::uint32_t>(formula.steps.size() - 1)});
    return formula;
}

std::vector<std::size_t> lastUsesOf(const Formula& formula) {
    std::vector<std::size_t> lastUses(formula.steps.size(), formula.steps.size());
    for (std::size_t i = 0; i < formula.steps.size(); ++i) {
        const Step& step = formula.steps[i];
        for (int operand = 0; operand < operandsOf(step.operation); ++operand) {
            lastUses[operand == 0 ? step.left : step.right] = i;
        }
    }
    return lastUses;
}

} // namespace hullfit
