#include "tests/support/formula_oracle.h"

#include "tests/support/special_oracle.h"

#include <deque>
#include <map>

namespace hullfit::test {
namespace {

class Precise {
public:
    Precise() { mpfr_init2(&value_, 320); }
    Precise(const Precise&) = delete;
    Precise& operator=(const Precise&) = delete;
    Precise(Precise&&) = delete;
    Precise& operator=(Precise&&) = delete;
    ~Precise() { mpfr_clear(&value_); }

    mpfr_ptr get() { return &value_; }

private:
    __mpfr_struct value_{};
};

int sincOf(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    if (mpfr_cmp_d(x, 0) == 0) {
        return mpfr_set_d(result, 1, rounding);
    }
    mpfr_sin(result, x, rounding);
    return mpfr_div(result, result, x, rounding);
}

// On the negative axis, the sign of a rounded zero would decide, so that is left out with the origin.
int angleOf(mpfr_ptr result, mpfr_srcptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
    if (std::abs(mpfr_get_d(y, rounding)) < 1e-50 && mpfr_get_d(x, rounding) < 1e-50) {
        mpfr_set_nan(result);
        return 0;
    }
    return mpfr_atan2(result, y, x, rounding);
}

int unlessNegative(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return mpfr_cmp_d(x, 0) < 0 ? mpfr_set_d(result, std::numeric_limits<double>::quiet_NaN(), rounding)
                                : mpfr_mul_2si(result, x, 0, rounding);
}

void applyPrecisely(const Step& step, mpfr_ptr result, mpfr_srcptr left, mpfr_srcptr right) {
    using enum Operation;
    static const std::map<Operation, int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t)> kOfTwo{
        {Add, mpfr_add},      {Subtract, mpfr_sub},
        {Multiply, mpfr_mul}, {Divide, mpfr_div},
        {Min, mpfr_min},      {Max, mpfr_max},
        {Power, mpfr_powr},   {FixedPower, mpfr_pow},
        {Atan2, angleOf},     {LambertW, preciseLambertW}};
    static const std::map<Operation, int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)> kOfOne{
        {Negate, mpfr_neg},
        {Abs, mpfr_abs},
        {Sqrt, mpfr_sqrt},
        {Exp, mpfr_exp},
        {Log, mpfr_log},
        {Log10, mpfr_log10},
        {Sin, mpfr_sin},
        {Cos, mpfr_cos},
        {Tan, mpfr_tan},
        {Asin, mpfr_asin},
        {Acos, mpfr_acos},
        {Atan, mpfr_atan},
        {Sinh, mpfr_sinh},
        {Cosh, mpfr_cosh},
        {Tanh, mpfr_tanh},
        {Erf, mpfr_erf},
        {Erfc, mpfr_erfc},
        {Sinc, sincOf},
        {NotNegative, unlessNegative}};
    if (step.operation == IntegerPower) {
        mpfr_pow_si(result, left, step.exponent, MPFR_RNDN);
    } else if (step.operation == Voigt) {
        preciseUnitVoigt(result, VoigtPart{step.exponent}, left, right);
    } else if (operandsOf(step.operation) == 2) {
        kOfTwo.at(step.operation)(result, left, right, MPFR_RNDN);
    } else {
        kOfOne.at(step.operation)(result, left, MPFR_RNDN);
    }
}

} // namespace

std::optional<Rational> preciseValue(const Formula& formula, const std::vector<Rational>& symbols) {
    std::deque<Precise> values;
    for (const Step& step : formula.steps) {
        mpfr_ptr value = values.emplace_back().get();
        if (step.operation == Operation::Pi) {
            mpfr_const_pi(value, MPFR_RNDN);
        } else if (operandsOf(step.operation) == 0) {
            const Rational given =
                step.operation == Operation::Symbol ? symbols[step.left] : Rational(formula.constants[step.left]);
            mpfr_set_q(value, given.fraction().get_mpq_t(), MPFR_RNDN);
        } else {
            applyPrecisely(step, value, values[step.left].get(), values[step.right].get());
        }
        const double rough = mpfr_get_d(value, MPFR_RNDA);
        if (!(std::abs(rough) < 1e60) || (rough != 0 && std::abs(rough) < 1e-60)) {
            return std::nullopt;
        }
    }
    mpq_class exact;
    mpfr_get_q(exact.get_mpq_t(), values.back().get());
    return Rational(exact);
}

std::string randomFormula(Dice& dice, const std::vector<std::string>& names, int depth) {
    const auto pick = [&dice](const std::vector<std::string>& choices) {
        return choices[static_cast<std::size_t>(dice.between(0, static_cast<int>(choices.size()) - 1))];
    };
    if (depth == 0) {
        return dice.oneIn(5) ? pick({"2", "0.3", "1", "pi", "1.7"}) : pick(names);
    }
    const std::string left = randomFormula(dice, names, depth - 1);
    const int form = dice.between(0, 11);
    if (form < 4) {
        return pick({"sqrt", "exp",  "exp",  "log", "log10", "sin", "cos",  "tan",  "asin", "acos",    "atan",
                     "sinh", "cosh", "tanh", "abs", "-",     "erf", "erfc", "sinc", "log2", "lambertw"}) +
               "(" + left + ")";
    }
    if (form == 4) {
        return "(" + left + ")^" + pick({"2", "3", "-1", "-2", "4", "0.5"});
    }
    const std::string right = randomFormula(dice, names, dice.between(0, depth - 1));
    if (form == 5 && dice.oneIn(4)) {
        const std::string third = randomFormula(dice, names, 0);
        return "voigt(" + left + "," + (dice.oneIn(2) ? right + "," + third : third + "," + right) + ")";
    }
    if (form == 5) {
        return pick({"min", "max", "atan2", "hypot"}) + "(" + left + "," + right + ")";
    }
    return "(" + left + ")" + pick({"+", "+", "-", "-", "*", "*", "*", "/", "/", "^"}) + "(" + right + ")";
}

} // namespace hullfit::test
