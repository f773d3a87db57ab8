// The vector instructions of every kind that this processor has, against MPFR.
#include "core/formula/affine_formula.h"
#include "core/formula/block_formula.h"
#include "core/formula/interval_formula.h"
#include "core/formula/rough_value.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// The first symbols are parameters. There is a box for all symbols, and a point of it, for each row.
struct BlockCase {
    Formula formula;
    std::size_t parameters = 0;
    std::vector<Box> boxes;
    std::vector<std::vector<Rational>> points;

    // The point is the same in all rows for a parameter, and often lies at an end.
    void addRow(const Box& box, Dice& dice) {
        std::vector<Rational> point;
        for (const Interval side : box) {
            const double share = std::clamp(dice.between(-20, 120) / 100.0, 0.0, 1.0);
            point.emplace_back(std::clamp(std::lerp(side.lo, side.hi, share), side.lo, side.hi));
        }
        boxes.push_back(box);
        std::copy_n(boxes[0].begin(), parameters, boxes.back().begin());
        points.push_back(point);
        std::copy_n(points[0].begin(), parameters, points.back().begin());
    }

    // How many rows were served, or −1 if one of them misses its value.
    int countHeld(bool hasSlopes) const {
        AffineBlock block(formula, parameters, hasSlopes);
        if (!block.setBox(std::span(boxes[0]).first(parameters))) {
            return 0;
        }
        for (std::size_t row = 0; row < boxes.size(); ++row) {
            for (std::size_t i = parameters; i < formula.symbols.size(); ++i) {
                block.setVariable(i - parameters, row, boxes[row][i]);
            }
        }
        block.evaluate(boxes.size());
        int held = 0;
        for (std::size_t row = 0; row < boxes.size(); ++row) {
            if (block.isSpoilt(row)) {
                continue;
            }
            const std::optional<Rational> value = preciseValue(formula, points[row]);
            // MPFR's value is withheld where a part is tiny. Plain intervals then stand in for it.
            if (!value) {
                Box point;
                std::ranges::transform(points[row], std::back_inserter(point),
                                       [](const Rational& at) { return Interval::point(at.toDouble()); });
                if (intersect(IntervalFormula(formula).over(point), block.range(row)).isEmpty()) {
                    return -1;
                }
                continue;
            }
            Rational plane(block.centre(row));
            for (std::size_t j = 0; j < parameters && hasSlopes; ++j) {
                if (const Stretch stretch = Stretch::of(boxes[0][j]); stretch.radius > 0) {
                    plane = plane + Rational(block.slope(j, row)) * (points[row][j] - Rational(stretch.centre)) *
                                        Rational(mpq_class(1 / Rational(stretch.radius).fraction()));
                }
            }
            const Rational error(block.error(row));
            const auto holds = [&value](const Range& range) {
                return !intersect(range, {*value - Rational(1e-75), *value + Rational(1e-75)}).isEmpty();
            };
            if (!holds(Range::of(block.range(row))) || !holds({plane - error, plane + error})) {
                return -1;
            }
            ++held;
        }
        return held;
    }

    // The same for Taylor models.
    int countHeldByTaylor() const {
        using namespace lanes;
        TaylorBlock block(formula, parameters);
        if (!block.setBox(boxes[0])) {
            return 0;
        }
        for (std::size_t row = 0; row < boxes.size(); ++row) {
            for (std::size_t i = parameters; i < formula.symbols.size(); ++i) {
                block.variable(i - parameters, kLo)[row] = boxes[row][i].lo;
                block.variable(i - parameters, kHi)[row] = boxes[row][i].hi;
            }
        }
        block.evaluate(boxes.size());
        std::vector<Rational> places(parameters);
        for (std::size_t j = 0; j < parameters; ++j) {
            if (const Stretch stretch = Stretch::of(boxes[0][j]); stretch.radius > 0) {
                places[j] = (points[0][j] - Rational(stretch.centre)) *
                            Rational(mpq_class(1 / Rational(stretch.radius).fraction()));
            }
        }
        int held = 0;
        for (std::size_t row = 0; row < boxes.size(); ++row) {
            const std::optional<Rational> value =
                block.isSpoilt(row) ? std::nullopt : preciseValue(formula, points[row]);
            if (!value) {
                continue;
            }
            Rational model(block.result(kCentre)[row]);
            for (std::size_t j = 0; j < parameters; ++j) {
                model = model + Rational(block.slopes(j)[row]) * places[j];
            }
            for (std::size_t pair = 0; pair < block.pairs().size(); ++pair) {
                model = model + Rational(block.bends(pair)[row]) * places[block.pairs()[pair][0]] *
                                    places[block.pairs()[pair][1]];
            }
            const Rational error(block.result(kError)[row]);
            const Range near{*value - Rational(1e-75), *value + Rational(1e-75)};
            if (intersect(Range::of(block.range(row)), near).isEmpty() ||
                intersect({model - error, model + error}, near).isEmpty()) {
                return -1;
            }
            ++held;
        }
        return held;
    }
};

BlockCase randomBlockCase(int seed, std::string& text) {
    Dice dice(seed);
    text = randomFormula(dice, {"u", "v", "w"}, dice.between(1, 4));
    BlockCase given{parseFormula(text)};
    given.parameters = std::min<std::size_t>(given.formula.symbols.size(), dice.oneIn(2) ? 1 : 2);
    for (int row = dice.between(1, 11); row > 0; --row) {
        const double size = 3 * std::pow(10.0, dice.oneIn(2) ? dice.between(-2, 0) : dice.between(-15, 0));
        Box box;
        for (std::size_t i = 0; i < given.formula.symbols.size(); ++i) {
            const double at = dice.oneIn(8) ? dice.between(-1, 1) : dice.between(-1000, 3000) / 997.0;
            box.push_back({at, at + (dice.oneIn(4) ? 0 : size * dice.between(1, 9) / 9)});
        }
        given.addRow(box, dice);
    }
    return given;
}

class BlockFormulaTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<std::size_t>("set");
        for (std::size_t set = 0; set < lanes::instructionSets().size(); ++set) {
            QTest::newRow(lanes::instructionSets()[set].name) << set;
        }
    }

    void init() {
        QFETCH_GLOBAL(const std::size_t, set);
        lanes::kernels() = *lanes::instructionSets()[set].kernels;
    }

    void cleanup() { lanes::kernels() = *lanes::instructionSets().front().kernels; }

    void planesHoldEveryValue() {
        int held = 0;
        for (int seed = 0; seed < 2500 * effort(); ++seed) {
            std::string text;
            const int count = randomBlockCase(seed, text).countHeld(seed % 4 != 0);
            QVERIFY2(count >= 0, text.c_str());
            held += count;
        }
        QVERIFY(held > 5000);
    }

    void taylorModelsHoldEveryValue() {
        int held = 0;
        for (int seed = 0; seed < 2500 * effort(); ++seed) {
            std::string text;
            const int count = randomBlockCase(seed, text).countHeldByTaylor();
            QVERIFY2(count >= 0, text.c_str());
            held += count;
        }
        QVERIFY(held > 5000);
    }

    void taylorErrorsShrinkWithTheCube() {
        for (const char* text :
             {"exp(u*v)", "log(u + v)", "sqrt(u*v)", "u/(u + v)", "sin(u)*cos(v)", "u^v", "tanh(u - v/2)",
              "max(u^3, v/9)", "voigt(u, v, 0.4)", "voigt(2, u, v)", "lambertw(u*exp(v))"}) {
            const auto errorWithin = [text](double radius) {
                TaylorBlock block(parseFormula(text), 2);
                block.setBox(Box{Interval::around(1.2, radius), Interval::around(0.7, radius)});
                return block.result(lanes::kError)[0];
            };
            QVERIFY2(errorWithin(1e-3) < errorWithin(1e-2) / 900, text);
        }
    }

    // Near the zeros and the turning points of each function, where its argument is reduced, and at the ends of
    // what is served.
    void functionsHoldAtTheirHardCases_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("step");
        QTest::addColumn<int>("most");
        QTest::addColumn<bool>("isGeometric");
        QTest::newRow("sin") << "sin(u)" << std::numbers::pi / 2 << 24'800 << false;
        QTest::newRow("cos") << "cos(u)" << std::numbers::pi / 2 << 24'800 << false;
        QTest::newRow("exp") << "exp(u)" << std::numbers::ln2 / 2 << 600 << false;
        QTest::newRow("log") << "log(u)" << 0.5 << 390 << true;
        QTest::newRow("log near 1") << "log(u)" << 0.5 << 1 << true;
        QTest::newRow("root") << "sqrt(u)" << 0.5 << 390 << true;
        QTest::newRow("reciprocal") << "1/(-u)" << 0.5 << 390 << true;
    }

    void functionsHoldAtTheirHardCases() {
        QFETCH(const QString, text);
        QFETCH(const double, step);
        QFETCH(const int, most);
        QFETCH(const bool, isGeometric);
        Dice dice(most);
        int held = 0;
        for (int trial = 0; trial < 1500 * effort(); ++trial) {
            const double multiple = step * dice.between(-most, most);
            const double unit = isGeometric ? std::exp2(multiple) : 1;
            const auto distance = [&] { return unit * std::ldexp(dice.between(1, 999), -dice.between(7, 62)); };
            const double at = (isGeometric ? unit : multiple) + (dice.oneIn(2) ? distance() : -distance() / 10);
            BlockCase given{parseFormula(text.toStdString()), 1};
            given.addRow({{at, dice.oneIn(2) ? at : at + distance()}}, dice);
            const int count = std::min(given.countHeld(true), given.countHeldByTaylor() < 0 ? -1 : INT_MAX);
            QVERIFY2(count >= 0, QByteArray::number(at, 'g', 17));
            held += count;
        }
        QVERIFY(held > 800);
    }

    // Both operands of these vary and bend, with the same symbols or with others, and in any unit.
    void functionsOfTwoHoldAtEverySize() {
        const std::array formulas{parseFormula("voigt(u, v, w)"), parseFormula("voigt(u - v, v*w/u, w + u)"),
                                  parseFormula("lambertw(u/v*exp(w/u))")};
        Dice dice(1);
        int held = 0;
        for (int trial = 0; trial < 900 * effort(); ++trial) {
            BlockCase given{formulas[static_cast<std::size_t>(trial % 3)], dice.oneIn(3) ? 2U : 3U};
            const double unit = std::ldexp(1, dice.oneIn(2) ? 0 : dice.between(-70, 70));
            const double size = std::ldexp(1, -(dice.oneIn(4) ? dice.between(0, 50) : dice.between(0, 8)));
            Box box;
            for (int i = 0; i < 3; ++i) {
                const double at = dice.oneIn(9) ? 0 : std::ldexp(dice.between(1, 999), -dice.between(5, 13));
                box.push_back({unit * at, unit * (at + (dice.oneIn(4) ? 0 : size * (at > 0 ? at : 1)))});
            }
            given.addRow(box, dice);
            const int count = std::min({given.countHeld(true), given.countHeld(false), given.countHeldByTaylor()});
            QVERIFY2(count >= 0, QByteArray::number(trial));
            held += count;
        }
        QVERIFY(held > 600);
    }

    void planesAreAsCloseAsThoseOfOneRow() {
        const Formula formula = parseFormula("a*exp(-((b-x)/c)^2/2)+sin(a*x)*log(c)/sqrt(b)");
        for (const double size : {0.1, 1e-3, 1e-6}) {
            const Box box{{2, 2 + size}, {1, 1 + size}, {0.5, 0.5}, {3, 3 + size}};
            AffineBlock block(formula, box.size(), true);
            QVERIFY(block.setBox(box));
            block.evaluate(1);
            QVERIFY(block.error(0) < 1.2 * AffineFormula(formula).over(box).error);
        }
    }

    void tangentsAreThoseOfOneRow() {
        int compared = 0;
        for (int seed = 0; seed < 2000; ++seed) {
            std::string text;
            const BlockCase given = randomBlockCase(seed, text);
            std::vector<double> point(given.points[0].size());
            std::ranges::transform(given.points[0], point.begin(), &Rational::toDouble);
            TangentBlock block(given.formula, given.parameters);
            for (std::size_t i = given.parameters; i < point.size(); ++i) {
                block.setVariable(i - given.parameters, 0, point[i]);
            }
            if (!block.setPoint(point) || point.empty()) {
                continue;
            }
            block.evaluate(1);
            std::vector<double> gradient(point.size());
            const double value = RoughFormula<double>(given.formula).valueAt(point, gradient);
            if (!block.isSpoilt(0) && std::abs(value) + std::abs(gradient[0]) < 1e3) {
                QVERIFY2(std::abs(block.value(0) - value) + std::abs(block.derivative(0, 0) - gradient[0]) < 1e-6,
                         text.c_str());
                ++compared;
            }
        }
        QVERIFY(compared > 500);
    }
};

HULLFIT_SUITE(BlockFormulaTest)

} // namespace
} // namespace hullfit::test

#include "block_formula_test.moc"
