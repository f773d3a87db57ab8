#include "core/formula/algebra.h"
#include "core/formula/calculus.h"
#include "core/formula/evaluate.h"
#include "core/formula/rough_value.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// Every step that has operands, over the symbols 0 and 1.
std::vector<Step> everyStep() {
    using enum Operation;
    std::vector<Step> steps{{Negate}, {NotNegative}};
    for (const Operation operation : {Add, Subtract, Multiply, Divide, Power, FixedPower, LambertW}) {
        steps.push_back({operation, 0, 1});
    }
    for (const NamedFunction& function : kFunctions) {
        steps.push_back({function.operation, 0, operandsOf(function.operation) == 2 ? 1U : 0U});
    }
    for (int code = 0; code < 4; ++code) {
        steps.push_back({Voigt, 0, 1, code});
    }
    for (int exponent = -3; exponent <= 4; ++exponent) {
        steps.push_back({IntegerPower, 0, 0, exponent});
    }
    return steps;
}

// By u, v, uu, uv and vv, from differences of MPFR's values. Each is right to some twenty digits.
std::optional<std::array<double, 5>> preciseDerivatives(const Formula& formula, double u, double v) {
    constexpr double kStep = 0x1p-100;
    std::array<std::array<Rational, 3>, 3> at;
    for (std::size_t i = 0; i < 9; ++i) {
        const auto moved = [](double from, std::size_t steps) {
            return Rational(from) + Rational(kStep * static_cast<double>(steps));
        };
        const std::optional<Rational> value = preciseValue(formula, {moved(u, i / 3), moved(v, i % 3)});
        if (!value) {
            return std::nullopt;
        }
        at[i / 3][i % 3] = *value;
    }
    const auto second = [](const Rational& one, const Rational& other) {
        return (one - other).toDouble() / (kStep * kStep);
    };
    return std::array{(at[1][0] - at[0][0]).toDouble() / kStep, (at[0][1] - at[0][0]).toDouble() / kStep,
                      second(at[2][0] - at[1][0], at[1][0] - at[0][0]),
                      second(at[1][1] - at[0][1], at[1][0] - at[0][0]),
                      second(at[0][2] - at[0][1], at[0][1] - at[0][0])};
}

bool isCloseTo(double found, double expected) {
    return std::abs(found - expected) <= 1e-9 * (1 + std::abs(expected));
}

class DerivativesTest : public QObject {
    Q_OBJECT

private slots:
    void everyRuleHoldsInEveryArithmetic() {
        Dice dice(1);
        for (const Step& step : everyStep()) {
            const Formula formula{.steps = {{Operation::Symbol, 0}, {Operation::Symbol, 1}, step},
                                  .symbols = {{}, {}}};
            const std::string name = std::to_string(static_cast<int>(step.operation));
            int compared = 0;
            for (int round = 0; round < 300 * effort(); ++round) {
                const double u = (dice.between(-3000, 3000) + 0.5) / (dice.oneIn(2) ? 997 : 3001);
                const double anywhere = (dice.between(-3000, 3000) + 0.3) / 991;
                const double v = step.operation == Operation::Voigt ? std::abs(anywhere) / 3.03 : anywhere;
                const bool isWide = dice.oneIn(2);
                const auto around = [&](double at) {
                    const auto reach = [&] { return isWide ? std::ldexp(2, -dice.between(0, 12)) : 1e-14; };
                    return Interval{at - reach(), at + reach()};
                };
                const Interval left = around(u);
                const Interval right = around(v);
                const Interval image = applyStep(step, left, right);
                const auto expected = preciseDerivatives(formula, u, v);
                if (!expected || !isDefinedThroughout(step, left, right, image)) {
                    continue;
                }
                const auto [byLeft, byRight] = partialsOver(step, left, right, image);
                const Curvatures bends = curvaturesOver(step, left, right, image);
                const std::array found{byLeft, byRight, bends.left, bends.mixed, bends.right};
                for (std::size_t i = 0; i < found.size(); ++i) {
                    const double truth = (*expected)[i];
                    const Interval allowed = Interval::around(truth, 0x1p-51 * std::abs(truth) + 1e-20);
                    QVERIFY2(!intersect(found[i], allowed).isEmpty(), name.c_str());
                    QVERIFY2(isWide || found[i].width() < 1e-6 * (1 + std::abs(truth)), name.c_str());
                }
                QVERIFY2(operandsOf(step.operation) == 2 ||
                             convexityOver(step, left, image) * (*expected)[2] > -1e-20,
                         name.c_str());
                std::array<double, 2> rough{};
                std::array<long double, 2> finer{};
                RoughFormula<double>(formula).valueAt(std::array{u, v}, rough);
                RoughFormula<long double>(formula).valueAt(std::array<long double, 2>{u, v}, finer);
                const auto built = [&](const Formula& derivative) {
                    return preciseValue(derivative, {Rational(u), Rational(v)}).value_or(Rational(1e99)).toDouble();
                };
                for (std::size_t i = 0; i < 2; ++i) {
                    QVERIFY2(isCloseTo(rough[i], (*expected)[i]), name.c_str());
                    QVERIFY2(isCloseTo(static_cast<double>(finer[i]), (*expected)[i]), name.c_str());
                    const Formula first = derivativeOf(formula, i);
                    QVERIFY2(isCloseTo(built(first), (*expected)[i]), name.c_str());
                    QVERIFY2(isCloseTo(built(derivativeOf(first, 0)), (*expected)[2 + i]), name.c_str());
                    QVERIFY2(isCloseTo(built(derivativeOf(first, 1)), (*expected)[3 + i]), name.c_str());
                }
                ++compared;
            }
            QVERIFY2(compared > 80, name.c_str());
        }
    }

    void wholePowersOfAnyBaseHaveSlopes() {
        const Step power{Operation::FixedPower, 0, 1};
        const Interval three = Interval::point(3);
        QCOMPARE(partialsOver(power, {-2, 0}, three, {-8, 0})[0], (Interval{0, 12}));
        QCOMPARE(curvaturesOver(power, {-2, 0}, three, {-8, 0}).left, (Interval{-12, 0}));
        const Formula formula{.steps = {{Operation::Symbol, 0}, {Operation::Symbol, 1}, power},
                              .symbols = {{}, {}}};
        std::array<double, 2> gradient{};
        RoughFormula<double>(formula).valueAt(std::array{-2.0, 0.1 * 30}, gradient);
        QCOMPARE(gradient, (std::array{12.0, 0.0}));
    }
};

HULLFIT_SUITE(DerivativesTest)

} // namespace
} // namespace hullfit::test

#include "derivatives_test.moc"
