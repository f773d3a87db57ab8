#include "core/formula/formula.h"

#include "core/formula/powers.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace hullfit {
namespace {

using Cause = FormulaError::Cause;

std::optional<Operation> functionNamed(std::string_view name) {
    const auto* found = std::ranges::find(kFunctions, name, &NamedFunction::name);
    return found == kFunctions.end() ? std::nullopt : std::optional(found->operation);
}

// A function or π as Python has it.
std::string withoutModule(std::string_view typed, bool isCalled) {
    std::string_view name = typed;
    for (const std::string_view module : {"np.", "numpy.", "math."}) {
        name.remove_prefix(name.starts_with(module) ? module.size() : 0);
    }
    if (!isCalled) {
        return std::string(name == "pi" ? name : typed);
    }
    const std::string usual = name.starts_with("arc") ? 'a' + std::string(name.substr(3)) : std::string(name);
    return functionNamed(usual) || std::ranges::count(kShorthands, usual) > 0 ? usual : std::string(typed);
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

class Parser {
public:
    explicit Parser(std::string_view text) : text_(text) {}

    Formula parse(std::size_t mostCharacters) && {
        const auto startsCharacter = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; };
        if (std::cmp_greater(std::ranges::count_if(text_, startsCharacter), mostCharacters)) {
            throw FormulaError(Cause::TooLong, 0, {});
        }
        const std::uint32_t result = sum();
        if (skipSpaces() < text_.size()) {
            fail(text_[at_] == ')' ? Cause::Unopened : Cause::OperatorExpected);
        }
        keepStepsOf(formula_, result);
        return withPowersSettled(formula_, std::vector<Fixity>(formula_.symbols.size()));
    }

private:
    static constexpr std::array<std::string_view, 6> kWideOperators{"−", "×", "·", "÷", "²", "³"};

    [[noreturn]] void fail(Cause cause) const {
        throw FormulaError(
            cause, at_,
            std::string(text_.substr(
                at_, std::max(nameLength(), wideOperatorLength() + (wideOperatorLength() == 0 ? 1U : 0U)))));
    }

    std::size_t skipSpaces() {
        at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
        return at_;
    }

    bool take(std::initializer_list<std::string_view> spellings) {
        const std::string_view rest = text_.substr(skipSpaces());
        const auto* found = std::ranges::find_if(
            spellings, [rest](std::string_view spelling) { return rest.starts_with(spelling); });
        at_ += found == spellings.end() ? 0 : found->size();
        return found != spellings.end();
    }

    std::size_t wideOperatorLength(std::size_t offset = 0) const {
        const auto* found = std::ranges::find_if(
            kWideOperators, [&](std::string_view wide) { return text_.substr(at_ + offset).starts_with(wide); });
        return found == kWideOperators.end() ? 0 : found->size();
    }

    // Letters of any script, and after the first also digits and dots, as in `Air.Flow`.
    std::size_t nameLength() const {
        std::size_t length = 0;
        for (; at_ + length < text_.size() && wideOperatorLength(length) == 0; ++length) {
            const char c = text_[at_ + length];
            const bool isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
                                  static_cast<unsigned char>(c) >= 0x80;
            if (!isLetter && !(length == 0 ? c == '@' : isDigit(c) || c == '.' || c == '\'')) {
                break;
            }
        }
        // The parameter of one data set, as in `V[treated]`.
        const bool hasLabel = length > 0 && text_.substr(at_ + length).starts_with('[');
        const std::size_t end = hasLabel ? text_.find(']', at_ + length) : std::string_view::npos;
        return end == std::string_view::npos ? length : end + 1 - at_;
    }

    std::uint32_t add(Step step) {
        const auto [known, isNew] = known_.emplace(step, static_cast<std::uint32_t>(formula_.steps.size()));
        if (isNew) {
            formula_.steps.push_back(step);
        }
        return known->second;
    }

    std::uint32_t constant(const Decimal& value) {
        const auto [known, isNew] =
            knownConstants_.emplace(value, static_cast<std::uint32_t>(formula_.constants.size()));
        if (isNew) {
            formula_.constants.push_back(value);
        }
        return add({Operation::Constant, known->second});
    }

    std::uint32_t symbol(std::string_view name, std::size_t position, bool isQuoted) {
        const auto index = std::ranges::find(formula_.symbols, name, &Symbol::name) - formula_.symbols.begin();
        if (index == std::ssize(formula_.symbols)) {
            formula_.symbols.push_back({std::string(name), position, isQuoted});
        }
        return add({Operation::Symbol, static_cast<std::uint32_t>(index)});
    }

    std::uint32_t sum() {
        std::uint32_t left = product();
        for (bool adds = false; (adds = take({"+"})) || take({"-", "−"});) {
            left = add({adds ? Operation::Add : Operation::Subtract, left, product()});
        }
        return left;
    }

    std::uint32_t product() {
        std::uint32_t left = signedPower();
        for (bool divides = false; (divides = take({"/", "÷"})) || take({"*", "×", "·"});) {
            left = add({divides ? Operation::Divide : Operation::Multiply, left, signedPower()});
        }
        return left;
    }

    // Every nesting passes through here, so this is where depth is counted.
    std::uint32_t signedPower() {
        if (depth_++ > Formula::kDeepest) {
            fail(Cause::TooDeep);
        }
        std::uint32_t value = 0;
        if (take({"-", "−"})) {
            value = add({Operation::Negate, signedPower()});
        } else {
            value = take({"+"}) ? signedPower() : power();
        }
        --depth_;
        return value;
    }

    std::uint32_t power() {
        const std::uint32_t base = atom();
        if (const bool squares = take({"²"}); squares || take({"³"})) {
            return add({Operation::IntegerPower, base, 0, squares ? 2 : 3});
        }
        return take({"^", "**"}) ? add({Operation::Power, base, signedPower()}) : base;
    }

    std::uint32_t atom() {
        const std::size_t start = skipSpaces();
        if (take({"("})) {
            const std::uint32_t inner = sum();
            close(start);
            return inner;
        }
        if (take({"\"", "`"})) {
            const std::size_t end = text_.find(text_[start], at_);
            if (end == std::string_view::npos) {
                throw FormulaError(Cause::Unclosed, start, std::string(1, text_[start]));
            }
            at_ = end + 1;
            return symbol(text_.substr(start + 1, end - start - 1), start, true);
        }
        if (at_ < text_.size() && (isDigit(text_[at_]) || text_[at_] == '.')) {
            return number();
        }
        if (nameLength() == 0) {
            fail(Cause::ValueExpected);
        }
        return named();
    }

    void close(std::size_t opening) {
        if (take({")"})) {
            return;
        }
        if (at_ < text_.size()) {
            fail(Cause::OperatorExpected);
        }
        throw FormulaError(Cause::Unclosed, opening, "(");
    }

    std::uint32_t number() {
        const std::size_t start = at_;
        const auto skip = [this](std::size_t from, const char* characters) {
            return std::min(text_.find_first_not_of(characters, from), text_.size());
        };
        at_ = skip(at_, "0123456789.");
        if (at_ < text_.size() && (text_[at_] == 'e' || text_[at_] == 'E')) {
            const std::size_t digits = skip(at_ + 1, "+-");
            at_ = skip(digits, "0123456789") > digits ? skip(digits, "0123456789") : at_;
        }
        const std::string_view typed = text_.substr(start, at_ - start);
        const std::optional<Decimal> value = Decimal::parse(typed);
        if (!value) {
            throw FormulaError(Cause::BadNumber, start, std::string(typed));
        }
        if (take({"%"})) {
            return add(
                {Operation::Multiply, constant(*value * Decimal(1, -2)), symbol(kPercentSymbol, at_ - 1, false)});
        }
        return constant(*value);
    }

    std::uint32_t binaryLogarithm(std::uint32_t value) {
        return add({Operation::Divide, add({Operation::Log, value}), add({Operation::Log, constant(Decimal(2))})});
    }

    std::uint32_t rootOfSquares(const std::vector<std::uint32_t>& sides) {
        std::uint32_t squares = add({Operation::IntegerPower, sides[0], 0, 2});
        for (std::size_t i = 1; i < sides.size(); ++i) {
            squares = add({Operation::Add, squares, add({Operation::IntegerPower, sides[i], 0, 2})});
        }
        return add({Operation::Sqrt, squares});
    }

    // In units of σ + γ the profile is smooth up to both its limits, the Gaussian and the Lorentzian.
    // `voigtArgumentsOf` reads these steps back.
    std::uint32_t voigt(std::uint32_t place, std::uint32_t sigma, std::uint32_t gamma) {
        using enum Operation;
        const std::uint32_t gaussian = add({NotNegative, sigma});
        const std::uint32_t lorentzian = add({NotNegative, gamma});
        const std::uint32_t width = add({Add, gaussian, lorentzian});
        return add({Divide, add({Voigt, add({Divide, place, width}), add({Divide, lorentzian, width})}), width});
    }

    // A product with an exponential among its first few factors, as the rest and the exponent.
    std::optional<std::array<std::uint32_t, 2>> splitExponential(std::uint32_t node, int depth) {
        using enum Operation;
        const Step step = formula_.steps[node];
        if (step.operation == Exp) {
            return std::array{constant(Decimal(1)), step.left};
        }
        if (depth == 0 || (step.operation != Multiply && step.operation != Divide && step.operation != Negate)) {
            return std::nullopt;
        }
        const auto times = [this](std::uint32_t rest, std::uint32_t other, bool isFirst) {
            return rest == constant(Decimal(1)) ? other
                                                : add({Multiply, isFirst ? rest : other, isFirst ? other : rest});
        };
        if (const auto parts = splitExponential(step.left, depth - 1)) {
            const auto [rest, exponent] = *parts;
            return std::array{step.operation == Multiply ? times(rest, step.right, true)
                                                         : add({step.operation, rest, step.right}),
                              exponent};
        }
        const auto parts = step.operation == Multiply ? splitExponential(step.right, depth - 1) : std::nullopt;
        return parts ? std::optional(std::array{times((*parts)[0], step.left, false), (*parts)[1]}) : std::nullopt;
    }

    // The exponential of a diode's equation is never worked out, since it may overflow where W does not.
    std::uint32_t lambertW(std::uint32_t argument) {
        constexpr int kDeepestFactor = 8;
        const auto parts = splitExponential(argument, kDeepestFactor);
        return add(
            {Operation::LambertW, parts ? (*parts)[0] : argument, parts ? (*parts)[1] : constant(Decimal())});
    }

    std::uint32_t named() {
        const std::size_t start = at_;
        const std::string_view typed = text_.substr(start, nameLength());
        at_ += typed.size();
        const std::string name = withoutModule(typed, text_.substr(at_).starts_with('('));
        const std::optional<Operation> function = functionNamed(name);
        const std::size_t opening = skipSpaces();
        if (!take({"("})) {
            // A column may well be called min or max.
            if (function && operandsOf(*function) == 1 && *function < Operation::Erf) {
                throw FormulaError(Cause::NeedsParentheses, start, name);
            }
            return name == "pi" || name == "π" ? add({Operation::Pi}) : symbol(name, start, false);
        }
        if (!function && std::ranges::count(kShorthands, name) == 0) {
            throw FormulaError(Cause::UnknownFunction, start, name);
        }
        std::vector<std::uint32_t> arguments{sum()};
        while (take({",", ";"})) {
            arguments.push_back(sum());
        }
        close(opening);
        if (name == "voigt") {
            if (arguments.size() != 3) {
                throw FormulaError(Cause::NeedsThreeArguments, start, name);
            }
            return voigt(arguments[0], arguments[1], arguments[2]);
        }
        const bool takesOne = function ? operandsOf(*function) == 1 : name != "hypot";
        if (function == Operation::Atan2 && arguments.size() != 2) {
            throw FormulaError(Cause::NeedsExactlyTwoArguments, start, name);
        }
        if (takesOne != (arguments.size() == 1)) {
            throw FormulaError(takesOne ? Cause::NeedsOneArgument : Cause::NeedsTwoArguments, start, name);
        }
        if (name == "lambertw") {
            return lambertW(arguments[0]);
        }
        if (!function) {
            return takesOne ? binaryLogarithm(arguments[0]) : rootOfSquares(arguments);
        }
        std::uint32_t value = arguments.size() == 1 ? add({*function, arguments[0]}) : arguments[0];
        for (std::size_t i = 1; i < arguments.size(); ++i) {
            value = add({*function, value, arguments[i]});
        }
        return value;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    int depth_ = 0;
    Formula formula_;
    std::map<Step, std::uint32_t> known_;
    std::map<Decimal, std::uint32_t> knownConstants_;
};

} // namespace

std::optional<std::array<std::uint32_t, 3>> voigtArgumentsOf(const Formula& formula, const Step& step) {
    const std::vector<Step>& steps = formula.steps;
    if (step.operation != Operation::Divide || steps[step.left].operation != Operation::Voigt) {
        return std::nullopt;
    }
    const Step& width = steps[step.right];
    return std::array{steps[steps[step.left].left].left, steps[width.left].left, steps[width.right].left};
}

Formula parseFormula(std::string_view text, std::size_t mostCharacters) {
    return Parser(text).parse(mostCharacters);
}

} // namespace hullfit
