#include "core/formula/affine_formula.h"
#include "core/formula/algebra.h"
#include "core/formula/interval_formula.h"
#include "core/formula/rough_value.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// A random formula, a box for its symbols, and a point of that box with its value.
struct EnclosureCase {
    explicit EnclosureCase(int seed) {
        Dice dice(seed);
        text = randomFormula(dice, {"u", "v", "w"}, dice.between(1, 4));
        formula = parseFormula(text);
        const double size = std::pow(10.0, dice.between(-13, 0)) * 3;
        for (std::size_t i = 0; i < formula.symbols.size(); ++i) {
            const double at = dice.oneIn(8) ? dice.between(-1, 1) : dice.between(-1000, 3000) / 997.0;
            const auto reach = [&] {
                return dice.oneIn(3) ? 0 : (dice.oneIn(30) ? kInfinity : size * dice.between(1, 9) / 9);
            };
            box.push_back({at - reach(), at + reach()});
            point.emplace_back(at);
        }
        value = preciseValue(formula, point);
    }

    std::string text;
    Formula formula;
    Box box;
    std::vector<Rational> point;
    std::optional<Rational> value;
};

// The oracle's own rounding shows where the true value is a double, as sin(pi) is.
bool holdsValue(const Range& range, const Rational& value) {
    return !intersect(range, {value - Rational(1e-75), value + Rational(1e-75)}).isEmpty();
}

class EnclosureTest : public QObject {
    Q_OBJECT

private slots:
    void planesHoldEveryValue() {
        int planes = 0;
        for (int seed = 0; seed < 20'000 * effort(); ++seed) {
            const EnclosureCase given(seed);
            AffineFormula formula(given.formula);
            const AffineValue found = formula.over(given.box);
            if (!given.value) {
                continue;
            }
            QVERIFY2(holdsValue(Range::of(found.range), *given.value), given.text.c_str());
            Rational plane(found.centre);
            for (std::size_t i = 0; i < given.box.size(); ++i) {
                if (found.slopes[i] != 0) {
                    const Stretch stretch = Stretch::of(given.box[i]);
                    plane = plane + Rational(found.slopes[i]) * (given.point[i] - Rational(stretch.centre)) *
                                        Rational(mpq_class(1 / Rational(stretch.radius).fraction()));
                    ++planes;
                }
            }
            QVERIFY2(holdsValue({plane - Rational(found.error), plane + Rational(found.error)}, *given.value),
                     given.text.c_str());
        }
        QVERIFY(planes > 5000);
    }

    void planesCloseInWithTheSquareOfTheBox() {
        AffineFormula formula(parseFormula("u*exp(-v)/(1+u^2)"));
        const auto errorAt = [&](double size) { return formula.over(Box{{2, 2 + size}, {1, 1 + size}}).error; };
        QVERIFY(errorAt(1e-4) < errorAt(1e-2) / 5000);
    }

    void narrowingKeepsEveryPointThatReachesTheTarget() {
        int narrowed = 0;
        for (int seed = 0; seed < 20'000 * effort(); ++seed) {
            const EnclosureCase given(seed);
            if (!given.value) {
                continue;
            }
            IntervalFormula formula(given.formula);
            Box box = given.box;
            formula.over(box);
            const Range target{*given.value - Rational(1e-75), *given.value + Rational(1e-75)};
            QVERIFY2(formula.narrow(target.enclosure(), box), given.text.c_str());
            for (std::size_t i = 0; i < box.size(); ++i) {
                QVERIFY2(Range::of(box[i]).contains(given.point[i]), given.text.c_str());
                QVERIFY2(given.box[i].contains(0) ||
                             holdsValue(Range::of(formula.overFar(given.box, i)), *given.value),
                         given.text.c_str());
            }
            narrowed += box != given.box ? 1 : 0;
        }
        QVERIFY(narrowed > 5000);
    }

    void derivativesMatchDifferenceQuotients() {
        const Rational step(0x1p-110);
        int compared = 0;
        for (int seed = 0; seed < 5000 * effort(); ++seed) {
            const EnclosureCase given(seed);
            if (!given.value || given.point.empty()) {
                continue;
            }
            std::vector<Rational> moved = given.point;
            moved[0] = moved[0] + step;
            const std::optional<Rational> next = preciseValue(given.formula, moved);
            FormulaBuilder builder(given.formula.symbols);
            const FormulaBuilder::Node whole = builder.insert(given.formula);
            const auto derivative = preciseValue(builder.finish(builder.derivative(whole, 0)), given.point);
            if (!next || !derivative ||
                std::abs(derivative->toDouble()) + std::abs(given.value->toDouble()) > 1e6) {
                continue;
            }
            const double expected = (*next - *given.value).toDouble() / step.toDouble();
            const auto isNear = [expected](double found) {
                return std::abs(found - expected) <= 1e-9 * (1 + std::abs(expected));
            };
            QVERIFY2(isNear(derivative->toDouble()), given.text.c_str());
            for (const bool isRelative : {false, true}) {
                const auto share =
                    preciseValue(builder.finish(builder.logDerivative(whole, 0, isRelative)), given.point);
                QVERIFY2(!share || isNear((*share * *given.value).toDouble()), given.text.c_str());
            }
            ++compared;
        }
        QVERIFY(compared > 2000);
    }

    void roughGradientIsTheDerivative() {
        RoughFormula<double> formula(parseFormula("u^v * sin(u) / sqrt(v) - max(u, v)"));
        std::array<double, 2> gradient{};
        QCOMPARE(formula.valueAt(std::array{2.0, 4.0}, gradient), 8 * std::sin(2.0) - 4);
        QCOMPARE(gradient[0], 16 * std::sin(2.0) + 8 * std::cos(2.0));
        QCOMPARE(gradient[1], (8 * std::numbers::ln2 - 1) * std::sin(2.0) - 1);
    }
};

HULLFIT_SUITE(EnclosureTest)

} // namespace
} // namespace hullfit::test

#include "enclosure_test.moc"
