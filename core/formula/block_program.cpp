#include "core/formula/block_program.h"

#include "core/formula/affine_formula.h"
#include "core/formula/interval_formula.h"
#include "core/interval/elementary.h"

namespace hullfit {

BlockProgram::BlockProgram(const Formula& formula, std::size_t parameters, std::size_t sloped,
                           Arithmetic arithmetic)
    : sloped_(sloped), arithmetic_(arithmetic), passages_{std::vector<Passage>(1), std::vector<Passage>(1)},
      columns_(lanes::kFirstValue) {
    std::vector<Value> symbols;
    for (std::size_t symbol = 0; symbol < formula.symbols.size(); ++symbol) {
        std::vector<bool> hasSlope(sloped);
        if (symbol < sloped) {
            hasSlope[symbol] = true;
        }
        symbols.push_back(place(hasSlope, symbol >= parameters));
        symbols_.push_back(symbols.back().column);
        if (symbol >= parameters) {
            passages_[1].back().instructions.push_back({.result = symbols.back().column});
        }
    }
    const std::vector<Interval> constants = constantsOf(formula);
    std::vector<Value> values;
    for (const Step& step : formula.steps) {
        if (operandsOf(step.operation) == 0) {
            const bool isSymbol = step.operation == Operation::Symbol;
            values.push_back(isSymbol ? symbols[step.left] : constant(constants[values.size()]));
        } else {
            const std::uint32_t right = operandsOf(step.operation) == 2 ? step.right : step.left;
            values.push_back(translate(step, values[step.left], values[right]));
        }
    }
    result_ = values.back();
}

BlockProgram::Value BlockProgram::place(const std::vector<bool>& hasSlope, bool varies) {
    Value value{static_cast<std::uint32_t>(columns_.size()), {}, varies};
    std::uint32_t next = value.column + lanes::kFirstSlope;
    for (const bool has : hasSlope) {
        value.slopes.push_back(has ? next++ : lanes::kZeros);
    }
    columns_.resize(next);
    return value;
}

BlockProgram::Value BlockProgram::constant(Interval value) {
    const Value placed = place(std::vector<bool>(sloped_), false);
    const Stretch stretch = Stretch::of(value);
    isComplete_ &= abs(value).hi < lanes::kLargest;
    for (const auto& [part, number] :
         {std::pair(lanes::kCentre, stretch.centre), std::pair(lanes::kError, stretch.radius),
          std::pair(lanes::kRadius, arithmetic_ == Arithmetic::Taylor ? 0 : stretch.radius),
          std::pair(lanes::kLo, value.lo), std::pair(lanes::kHi, value.hi)}) {
        columns_[placed.column + part].fill(number);
    }
    return placed;
}

BlockProgram::Value BlockProgram::append(lanes::Rule rule, const Value& left, const Value& right,
                                         const std::optional<Step>& given) {
    lanes::Instruction instruction{.rule = rule, .left = left.column, .right = right.column};
    std::vector<bool> hasSlope(sloped_);
    for (std::size_t symbol = 0; symbol < sloped_; ++symbol) {
        hasSlope[symbol] = left.slopes[symbol] != lanes::kZeros || right.slopes[symbol] != lanes::kZeros;
        if (hasSlope[symbol]) {
            instruction.slopes.push_back({left.slopes[symbol], right.slopes[symbol]});
        }
    }
    Value result = place(hasSlope, left.varies || right.varies);
    instruction.result = result.column;
    if (arithmetic_ == Arithmetic::Taylor) {
        addBends(instruction, left, right, result);
    }
    std::vector<Passage>& passages = passages_[result.varies ? 1 : 0];
    if (given) {
        passages.push_back({given, {}});
    }
    passages.back().instructions.push_back(std::move(instruction));
    return result;
}

// The result has just been placed, so these columns follow its slopes.
void BlockProgram::addBends(lanes::Instruction& instruction, const Value& left, const Value& right, Value& result) {
    using lanes::kZeros;
    using enum lanes::Rule;
    const bool isStraight =
        std::ranges::count(std::array{Add, Subtract, Negate, NotNegative, Max}, instruction.rule) > 0;
    const auto bendOf = [](const Value& value, Pair pair) {
        return value.bends.contains(pair) ? value.bends.at(pair) : kZeros;
    };
    for (std::size_t j = 0; j < sloped_; ++j) {
        for (std::size_t k = 0; k <= j && result.slopes[j] != kZeros; ++k) {
            const lanes::Instruction::Bend bend{
                {bendOf(left, {j, k}), bendOf(right, {j, k})},
                {left.slopes[j], right.slopes[k], j == k ? kZeros : left.slopes[k], right.slopes[j]},
                j == k};
            const bool hasProduct = (bend.slopes[0] != kZeros && bend.slopes[1] != kZeros) ||
                                    (bend.slopes[2] != kZeros && bend.slopes[3] != kZeros) ||
                                    (instruction.rule == GivenOfTwo && result.slopes[k] != kZeros);
            if (bend.bends != std::array{kZeros, kZeros} || (hasProduct && !isStraight)) {
                instruction.bends.push_back(bend);
                result.bends[{j, k}] = static_cast<std::uint32_t>(columns_.size());
                columns_.emplace_back();
            }
        }
    }
}

BlockProgram::Value BlockProgram::power(const Value& base, int exponent) {
    using lanes::Rule;
    if (exponent < 0) {
        return power(append(Rule::Reciprocal, base), -exponent);
    }
    if (exponent <= 1) {
        return exponent == 1 ? base : constant(Interval::point(1));
    }
    const Value even = append(Rule::Square, power(base, exponent / 2));
    return exponent % 2 == 0 ? even : append(Rule::Multiply, even, base);
}

BlockProgram::Value BlockProgram::translate(const Step& step, const Value& left, const Value& right) {
    using enum Operation;
    using lanes::Rule;
    switch (step.operation) {
    case Add:
        return append(Rule::Add, left, right);
    case Subtract:
        return append(Rule::Subtract, left, right);
    case Multiply:
        return step.left == step.right ? append(Rule::Square, left) : append(Rule::Multiply, left, right);
    case Divide:
        return append(Rule::Multiply, left, append(Rule::Reciprocal, right));
    case Power:
    case FixedPower:
        return append(Rule::Exp, append(Rule::Multiply, right, append(Rule::Log, left)));
    case IntegerPower:
        return power(left, step.exponent);
    case Negate:
        return append(Rule::Negate, left);
    case NotNegative:
        return append(Rule::NotNegative, left);
    case Voigt:
    case LambertW:
        return append(Rule::GivenOfTwo, left, right, step);
    case Sqrt:
        return append(Rule::Sqrt, left);
    case Exp:
        return append(Rule::Exp, left);
    case Log:
        return append(Rule::Log, left);
    case Log10:
        return append(Rule::Multiply, append(Rule::Log, left),
                      constant(Interval::point(1) / log(Interval::point(10))));
    case Sin:
        return append(Rule::Sin, left);
    case Cos:
        return append(Rule::Cos, left);
    case Min:
    case Max:
        isComplete_ &= arithmetic_ != Arithmetic::Affine;
        return step.operation == Max ? append(Rule::Max, left, right)
                                     : append(Rule::Negate, append(Rule::Max, append(Rule::Negate, left),
                                                                   append(Rule::Negate, right)));
    case Abs:
        if (arithmetic_ == Arithmetic::Taylor) {
            return append(Rule::Max, left, append(Rule::Negate, left));
        }
        [[fallthrough]];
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
        return append(Rule::Given, left, left, step);
    case Atan2:
    case Constant:
    case Symbol:
    case Pi:
        break;
    }
    isComplete_ = false;
    return left;
}

} // namespace hullfit
