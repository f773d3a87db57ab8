// A formula as instructions for blocks of rows, with the columns that they work in.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/interval.h"
#include "core/lanes/kernels.h"
#include <map>

namespace hullfit {

/// The first symbols are parameters, which are the same for all rows, and the rest are variables.
class BlockProgram {
public:
    /// The instructions up to one of `Rule::Given` or `GivenOfTwo`, which stands first.
    struct Passage {
        std::optional<Step> given;
        std::vector<lanes::Instruction> instructions;
    };

    enum class Arithmetic : std::uint8_t { Affine, Tangents, Taylor };
    /// Two symbols, of which the second is not the later.
    using Pair = std::array<std::size_t, 2>;

    /// Values get slopes by the first `sloped` symbols.
    BlockProgram(const Formula& formula, std::size_t parameters, std::size_t sloped, Arithmetic arithmetic);

    /// False if the formula has a function of two operands for which there is no rule.
    bool isComplete() const { return isComplete_; }
    /// The steps that depend on no variable, and so are run once for all rows; and the others.
    std::span<const Passage> ofParameters() const { return passages_[0]; }
    std::span<const Passage> ofRows() const { return passages_[1]; }

    std::span<lanes::Column> columns() { return columns_; }
    lanes::Column& ofSymbol(std::size_t symbol, std::uint32_t part) { return columns_[symbols_[symbol] + part]; }
    const lanes::Column& ofResult(std::uint32_t part) const { return columns_[result_.column + part]; }
    const lanes::Column& slopeOfResult(std::size_t symbol) const { return columns_[result_.slopes[symbol]]; }
    /// Of a Taylor model: the pairs that the result bends with, each with its column.
    const std::map<Pair, std::uint32_t>& bendsOfResult() const { return result_.bends; }
    const lanes::Column& column(std::uint32_t index) const { return columns_[index]; }
    bool isSpoilt(std::size_t row) const { return columns_[lanes::kSpoilt][row] != 0; }

private:
    struct Value {
        std::uint32_t column = 0;
        std::vector<std::uint32_t> slopes; ///< For each symbol, its column.
        bool varies = false;
        std::map<Pair, std::uint32_t> bends;
    };

    Value place(const std::vector<bool>& hasSlope, bool varies);
    Value constant(Interval value);
    Value append(lanes::Rule rule, const Value& left, const Value& right, const std::optional<Step>& given = {});
    Value append(lanes::Rule rule, const Value& operand) { return append(rule, operand, operand); }
    void addBends(lanes::Instruction& instruction, const Value& left, const Value& right, Value& result);
    Value power(const Value& base, int exponent);
    Value translate(const Step& step, const Value& left, const Value& right);

    std::size_t sloped_;
    Arithmetic arithmetic_;
    std::array<std::vector<Passage>, 2> passages_;
    std::vector<lanes::Column> columns_;
    std::vector<std::uint32_t> symbols_;
    Value result_;
    bool isComplete_ = true;
};

} // namespace hullfit
