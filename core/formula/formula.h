// A formula as a tape: a list of steps, each of which uses only earlier ones. It knows its symbols by name alone,
// so the same formula can be a bound, a model or a derived quantity.
#pragma once

#include "core/interval/decimal.h"

#include <array>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace hullfit {

enum class Operation : std::uint8_t {
    // Without operands.
    Constant,
    Symbol,
    Pi,
    // With two.
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,      ///< Of a positive base, or of zero with a positive exponent.
    FixedPower, ///< The same, and of any base wherever the exponent is whole: see `powers.h`.
    Min,
    Max,
    Atan2,    ///< The angle of the point (right, left), above −π and up to π. The origin has none.
    Voigt,    ///< `unitVoigt` of `voigt.h`. Its right operand is built to lie from 0 to 1.
    LambertW, ///< The principal branch at left × exp(right).
    // With one.
    IntegerPower,
    Negate,
    NotNegative, ///< Its operand, and undefined where that is negative.
    Abs,
    Sqrt,
    Exp,
    Log,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    // The names of these may also be those of columns and parameters.
    Erf,
    Erfc,
    Sinc ///< sin(u)/u
};

inline int operandsOf(Operation operation) {
    return operation < Operation::Add ? 0 : (operation < Operation::IntegerPower ? 2 : 1);
}

struct NamedFunction {
    std::string_view name;
    Operation operation;
};

/// Every function that a formula may call, in the order of menus. Of two names, the first is the usual one.
inline constexpr auto kFunctions = std::to_array<NamedFunction>({
    {"exp", Operation::Exp},   {"log", Operation::Log},   {"ln", Operation::Log},      {"log10", Operation::Log10},
    {"sqrt", Operation::Sqrt}, {"abs", Operation::Abs},   {"sin", Operation::Sin},     {"cos", Operation::Cos},
    {"tan", Operation::Tan},   {"asin", Operation::Asin}, {"acos", Operation::Acos},   {"atan", Operation::Atan},
    {"sinh", Operation::Sinh}, {"cosh", Operation::Cosh}, {"tanh", Operation::Tanh},   {"erf", Operation::Erf},
    {"erfc", Operation::Erfc}, {"sinc", Operation::Sinc}, {"atan2", Operation::Atan2}, {"min", Operation::Min},
    {"max", Operation::Max},
});

/// Further functions, which the parser writes out in those above.
inline constexpr std::array<std::string_view, 4> kShorthands{"log2", "hypot", "voigt", "lambertw"};

struct Step {
    Operation operation = Operation::Constant;
    /// Earlier steps; or for a constant or a symbol, `left` is its place in that list.
    std::uint32_t left = 0;
    std::uint32_t right = 0;
    int exponent = 0; ///< Of an integer power. Of `Voigt`, the code of its `VoigtPart`.

    auto operator<=>(const Step&) const = default;
};

struct Symbol {
    /// Without its quotes. `@3` is a name too, and `%` stands for what a percentage is taken of.
    std::string name;
    std::size_t position = 0; ///< Of its first use, in bytes.
    bool isQuoted = false;
};

inline constexpr std::string_view kPercentSymbol = "%";

/// Equal subexpressions share one step, so `x*x` is known to have the same operand twice.
struct Formula {
    static constexpr std::size_t kMostCharacters = 10'000;
    static constexpr int kDeepest = 200;

    std::vector<Step> steps; ///< The last one is the result.
    std::vector<Decimal> constants;
    std::vector<Symbol> symbols; ///< In the order of first use.
};

/// Makes that step the result, and drops the steps that it does not need.
void keepStepsOf(Formula& formula, std::uint32_t result);

/// The steps of u, σ and γ, if this is the last of the steps that the parser writes for `voigt`.
std::optional<std::array<std::uint32_t, 3>> voigtArgumentsOf(const Formula& formula, const Step& step);

class FormulaError : public std::runtime_error {
public:
    enum class Cause : std::uint8_t {
        TooLong,
        TooDeep,
        ValueExpected,
        OperatorExpected,
        Unclosed,
        Unopened,
        BadNumber,
        UnknownFunction,
        NeedsOneArgument,
        NeedsTwoArguments,
        NeedsExactlyTwoArguments,
        NeedsThreeArguments,
        NeedsParentheses
    };

    FormulaError(Cause why, std::size_t at, const std::string& word)
        : std::runtime_error(word), cause(why), position(at) {}

    Cause cause;
    std::size_t position; ///< In bytes. `what()` is the text at fault, which is empty at the end.
};

/// Reads UTF-8. Powers bind tighter than signs and group to the right. Throws `FormulaError`.
Formula parseFormula(std::string_view text, std::size_t mostCharacters = Formula::kMostCharacters);

} // namespace hullfit
