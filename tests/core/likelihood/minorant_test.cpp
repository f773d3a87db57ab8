// What the proof of a confidence set rests on: that its quadratics lie under the loss, and cut off no low point.
#include "core/likelihood/local/likelihood.h"
#include "core/likelihood/proof/minorant.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

using namespace likelihood;

double shareFrom(Dice& dice) {
    return dice.between(0, 1'000'000) / 1e6;
}

// Often at an end.
std::vector<double> pointOfCube(Dice& dice, std::size_t size) {
    std::vector<double> point(size);
    std::ranges::generate(point, [&dice] { return std::clamp(2.6 * shareFrom(dice) - 1.3, -1.0, 1.0); });
    return point;
}

Reading widthOf(double sigma) {
    return {Decimal(), Decimal::shortest(sigma), Decimal::shortest(sigma)};
}

// Rows about a curve whose three parameters are all 1.
Problem noisyProblem(const char* text, int kind, Dice& dice) {
    const Formula formula = parseFormula(text);
    std::vector<std::optional<std::size_t>> variableOf;
    variableOf.reserve(formula.symbols.size());
    for (const Symbol& symbol : formula.symbols) {
        variableOf.push_back(symbol.name == "x" ? std::optional<std::size_t>(0) : std::nullopt);
    }
    Problem problem{.model = Model::typed(text, formula, variableOf, {"x"}),
                    .priors = std::vector<DecimalRange>(3)};
    const double sigma = std::pow(10, -2 * shareFrom(dice));
    std::vector<Reading> x(static_cast<std::size_t>(dice.between(4, 90)));
    std::vector<Reading> y;
    for (Reading& reading : x) {
        reading.centre = Decimal(dice.between(0, 300), -2);
        const double value = RoughFormula<double>(problem.model->formula)
                                 .valueAt(std::array{1.0, 1.0, 1.0, reading.centre.toDouble()});
        const Decimal bound = kind == 2 ? Decimal::shortest(sigma) : Decimal();
        y.push_back({kind == 1 ? Decimal(std::lround(2 * value * shareFrom(dice)))
                               : Decimal::roundedAt(value + sigma * (4 * shareFrom(dice) - 2), -4),
                     bound, bound});
    }
    problem.x = Readings::of(x);
    problem.y = Readings::of(y);
    problem.random = {Readings::of(std::vector(x.size(), widthOf(sigma))),
                      kind == 1 ? Noise::Counts : Noise::Known};
    if (kind == 3) {
        problem.random->shifts = {
            {{std::nullopt, Readings::of(std::vector(x.size(), Reading{Decimal(dice.between(1, 9), -2)}))}}};
    }
    return problem;
}

class MinorantTest : public QObject {
    Q_OBJECT

private slots:
    void cutsKeepEveryLowPoint() {
        int kept = 0;
        int narrowed = 0;
        for (int seed = 0; seed < 400 * effort(); ++seed) {
            Dice dice(seed);
            const auto size = static_cast<std::size_t>(dice.between(1, 6));
            Quadratic quadratic(size);
            // Squares of planes of very different sizes, and sometimes a saddle.
            for (int plane = dice.between(0, 7); plane > 0; --plane) {
                const std::vector<double> normal = pointOfCube(dice, size);
                const double weight = std::pow(10, dice.between(-2, 3)) * (dice.oneIn(6) ? -0.1 : 1);
                const double offset = 2 * shareFrom(dice) - 1;
                quadratic.constant += weight * offset * offset;
                for (std::size_t j = 0; j < size; ++j) {
                    quadratic.linear[j] += 2 * weight * offset * normal[j];
                    for (std::size_t k = 0; k < size; ++k) {
                        quadratic.addProduct(j, k, weight * normal[j] * normal[k]);
                    }
                }
            }
            QuadraticCutter cutter;
            const std::vector<double> lowest = cutter.findLowest(quadratic, {});
            const double level = quadratic.at(lowest) + shareFrom(dice);
            Box cube;
            cutter.cut(level, cube);
            narrowed += std::ranges::any_of(cube, [](Interval range) { return range.width() < 1; }) ? 1 : 0;
            for (int trial = 0; trial < 200; ++trial) {
                std::vector<double> point = pointOfCube(dice, size);
                std::ranges::transform(lowest, point, point.begin(),
                                       [share = std::pow(shareFrom(dice), 3)](double from, double to) {
                                           return std::lerp(from, to, share);
                                       });
                QVERIFY(quadratic.at(point) >= cutter.bound());
                const bool isLow = quadratic.at(point) <= level;
                kept += isLow ? 1 : 0;
                QVERIFY(!isLow || std::ranges::equal(cube, point, [](Interval range, double value) {
                    return range.contains(value);
                }));
            }
        }
        QVERIFY(kept > 10'000 && narrowed > 100);
    }

    void minorantsLieUnderTheLoss_data() {
        QTest::addColumn<int>("kind");
        QTest::newRow("known") << 0;
        QTest::newRow("counts") << 1;
        QTest::newRow("bounds too") << 2;
        QTest::newRow("noise in x") << 3;
    }

    void minorantsLieUnderTheLoss() {
        QFETCH(const int, kind);
        const std::array models{"5*a*exp(-k*x) + c^2",         "9*a*x/(k + x) + c",     "a*(2 + sin(2*k*x + c))",
                                "a*exp(-((x - k)/c)^2)",       "a + 4*k*max(x - c, 0)", "c + 4*a/(1 + x^k)",
                                "3*a*tanh(k*x) + sqrt(c + x)", "a*x + k*x^2 + c"};
        int tight = 0;
        for (int seed = 0; seed < 160 * effort(); ++seed) {
            Dice dice(seed);
            const char* const text = models[static_cast<std::size_t>(seed) % models.size()];
            Sample sample = Sample::of(noisyProblem(text, kind, dice));
            sample.forgivesBounds = kind == 2;
            Likelihood loss(sample);
            const double size = std::pow(10, -4 * shareFrom(dice));
            const double distance = dice.oneIn(2) ? size : 0.5;
            Box box;
            for (const double offset : pointOfCube(dice, 3)) {
                box.push_back(Interval::around(1 + distance * offset, size * shareFrom(dice)));
            }
            const double threshold = loss.at({1, 1, 1}).loss * (dice.oneIn(2) ? 2 : 1e4) + 4;
            const Minorant minorant = MinorantMaker(sample, {1, 1, 1}, threshold).over(box);
            const Quadratic under = minorant.with(std::pow(10, -3 * shareFrom(dice)));
            for (int trial = 0; trial < 30; ++trial) {
                const std::vector<double> place = pointOfCube(dice, 3);
                Point point(3);
                std::ranges::transform(minorant.stretches, place, point.begin(),
                                       [](Stretch side, double at) { return side.centre + side.radius * at; });
                const Expansion there = loss.at(point);
                if (there.loss <= threshold && !there.negative) {
                    QVERIFY2(std::max(under.at(place), minorant.floor) <= there.loss * (1 + 1e-11) + 1e-9,
                             qPrintable(QString("%1, seed %2").arg(text).arg(seed)));
                    tight += under.at(place) > there.loss - 0.01 ? 1 : 0;
                }
            }
        }
        QVERIFY(tight > 300);
    }
};

HULLFIT_SUITE(MinorantTest)

} // namespace
} // namespace hullfit::test

#include "minorant_test.moc"
