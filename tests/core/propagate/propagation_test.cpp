#include "core/fit/solve.h"
#include "core/formula/rough_value.h"
#include "core/propagate/propagation.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/suite.h"

#include <glpk.h>

namespace hullfit::test {
namespace {

BudgetInput inputWithin(const char* lo, const char* hi, const char* meanLo = nullptr,
                        const char* meanHi = nullptr) {
    const DecimalRange range{decimal(lo), decimal(hi)};
    return {.value = range.lo.isInfinite() || range.hi.isInfinite() ? Decimal(1) : (range.lo + range.hi).half(),
            .range = range,
            .mean = meanLo == nullptr
                        ? range
                        : DecimalRange{decimal(meanLo), decimal(meanHi == nullptr ? meanLo : meanHi)}};
}

Budget budgetFrom(const std::string& text, const std::map<std::string, BudgetInput>& inputs,
                  Dependence usual = Dependence::Unknown) {
    Budget budget{.formula = parseFormula(text, Budget::kMostCharacters)};
    for (const Symbol& symbol : budget.formula.symbols) {
        budget.inputs.push_back(inputs.at(symbol.name));
    }
    budget.dependence = {budget.inputs.size(), usual};
    return budget;
}

QString spanText(const Range& range) {
    return QString::asprintf("[%.17g, %.17g]", range.lo.toDouble(), range.hi.toDouble());
}

// It holds the range between the two, but for their own rounding, and little more.
bool enclosesClosely(const Range& range, double lo, double hi, double excess) {
    const double slack = 1e-13 * (1 + std::abs(lo) + std::abs(hi));
    const Interval found = range.enclosure();
    const bool isClose = found.lo <= lo + slack && found.hi >= hi - slack && found.lo >= lo - excess - slack &&
                         found.hi <= hi + excess + slack;
    if (!isClose) {
        qWarning("%s against [%.17g, %.17g]", qPrintable(spanText(range)), lo, hi);
    }
    return isClose;
}

// MPFR's value is not exact either.
bool holdsNearly(const Range& range, const Rational& value) {
    const Rational slack = Rational(1e-70) * (std::max(value, -value) + Rational(1e10));
    return range.lo <= value + slack && value - slack <= range.hi;
}

// Three inputs that each take one of four values, in outcomes that are equally likely.
struct Experiment {
    static constexpr std::size_t kAtoms = 4;

    std::array<std::array<Decimal, kAtoms>, 3> atoms;
    std::vector<std::array<std::size_t, 3>> outcomes;
    std::map<std::string, BudgetInput> inputs;
    DependenceGraph graph;

    explicit Experiment(Dice& dice) {
        for (std::size_t j = 0; j < atoms.size(); ++j) {
            drawInput(dice, j);
        }
        couple(dice, dice.between(0, 6));
    }

    // Extreme means come from the ends, and from constants.
    void drawInput(Dice& dice, std::size_t j) {
        const Decimal lo(dice.oneIn(3) ? dice.between(-200, 100) : dice.between(0, 150), -2);
        const Decimal width(dice.oneIn(3) ? dice.between(0, 20) : dice.between(20, 300), -2);
        const int style = dice.between(0, 3);
        const int shared = dice.between(0, 10);
        Decimal sum;
        for (Decimal& atom : atoms[j]) {
            const int tenths = style == 0 ? shared : (style == 1 ? dice.between(0, 10) : 10 * dice.between(0, 1));
            atom = lo + width * Decimal(tenths, -1);
            sum = sum + atom;
        }
        std::ranges::sort(atoms[j]);
        const Decimal mean = sum.half().half();
        const auto room = [&] { return dice.oneIn(3) ? width * Decimal(dice.between(1, 4), -1) : Decimal(); };
        inputs[std::string(1, "xyz"[j])] = {
            .value = mean,
            .range = {lo, lo + width},
            .mean = {std::max(lo, mean - room()), std::min(lo + width, mean + room())}};
    }

    void couple(Dice& dice, int form) {
        using enum Dependence;
        const std::array<std::array<Dependence, 3>, 7> kinds{{{Unknown, Unknown, Unknown},
                                                              {Independent, Independent, Independent},
                                                              {Comonotone, Comonotone, Comonotone},
                                                              {Countermonotone, Comonotone, Countermonotone},
                                                              {Unknown, Independent, Independent},
                                                              {Countermonotone, Independent, Independent},
                                                              {Independent, Independent, Independent}}};
        graph = {3, form == 1 || form == 4 || form == 5 ? Independent : Unknown};
        const auto& [xy, xz, yz] = kinds[static_cast<std::size_t>(form)];
        graph.set(0, 1, xy);
        graph.set(0, 2, xz);
        graph.set(1, 2, yz);
        const std::size_t twist = dice.bits() % kAtoms;
        const std::size_t turn = dice.bits() % kAtoms;
        for (std::size_t code = 0; code < kAtoms * kAtoms * kAtoms; ++code) {
            const std::size_t i = code % kAtoms;
            const std::size_t j = code / kAtoms % kAtoms;
            const std::size_t k = code / kAtoms / kAtoms;
            // The last form is independent pair by pair, and yet any two inputs decide the third.
            const std::array isOutcome{j == (i ^ twist) && k == (i ^ turn),
                                       true,
                                       i == j && i == k,
                                       j == 3 - i && k == i,
                                       j == (i ^ twist),
                                       j == 3 - i,
                                       k == (i ^ j ^ twist)};
            if (isOutcome[static_cast<std::size_t>(form)]) {
                outcomes.push_back({i, j, k});
            }
        }
    }

    Budget budgetFor(const std::string& text) const {
        Budget budget = budgetFrom(text, inputs, graph.usual());
        for (std::size_t i = 0; i < budget.inputs.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                budget.dependence.set(i, j, graph.between(placeOf(budget, i), placeOf(budget, j)));
            }
        }
        return budget;
    }

    static std::size_t placeOf(const Budget& budget, std::size_t symbol) {
        return static_cast<std::size_t>(budget.formula.symbols[symbol].name[0] - 'x');
    }

    // None if the formula is undefined at an outcome.
    std::vector<Rational> valuesOf(const Budget& budget) const {
        std::vector<Rational> values;
        for (const auto& outcome : outcomes) {
            std::vector<Rational> point;
            point.reserve(budget.inputs.size());
            for (std::size_t i = 0; i < budget.inputs.size(); ++i) {
                point.emplace_back(atoms[placeOf(budget, i)][outcome[placeOf(budget, i)]]);
            }
            const std::optional<Rational> value = preciseValue(budget.formula, point);
            if (!value) {
                return {};
            }
            values.push_back(*value);
        }
        return values;
    }
};

// The extreme means over distributions on a grid of two inputs, by a linear program.
Interval meansOnGrid(const Budget& budget) {
    constexpr int kSteps = 40;
    const std::unique_ptr<glp_prob, void (*)(glp_prob*)> program(glp_create_prob(), glp_delete_prob);
    glp_add_rows(program.get(), 3);
    glp_set_row_bnds(program.get(), 3, GLP_FX, 1, 1);
    for (int j = 0; j < 2; ++j) {
        const DecimalRange& mean = budget.inputs[static_cast<std::size_t>(j)].mean;
        glp_set_row_bnds(program.get(), j + 1, mean.isPoint() ? GLP_FX : GLP_DB, mean.lo.toDouble(),
                         mean.hi.toDouble());
    }
    const auto along = [&](std::size_t j, int step) {
        return std::lerp(budget.inputs[j].range.lo.toDouble(), budget.inputs[j].range.hi.toDouble(),
                         step / double{kSteps});
    };
    RoughFormula<double> rough(budget.formula);
    for (int code = 0; code < (kSteps + 1) * (kSteps + 1); ++code) {
        const std::array<double, 4> column{0, along(0, code % (kSteps + 1)), along(1, code / (kSteps + 1)), 1};
        const int index = glp_add_cols(program.get(), 1);
        glp_set_col_bnds(program.get(), index, GLP_LO, 0, 0);
        glp_set_mat_col(program.get(), index, 3, std::array{0, 1, 2, 3}.data(), column.data());
        glp_set_obj_coef(program.get(), index, rough.valueAt(std::span(column).subspan(1, 2)));
    }
    glp_term_out(GLP_OFF);
    const auto extreme = [&](int direction) {
        glp_set_obj_dir(program.get(), direction);
        glp_simplex(program.get(), nullptr);
        return glp_get_obj_val(program.get());
    };
    return {extreme(GLP_MIN), extreme(GLP_MAX)};
}

class PropagationTest : public QObject {
    Q_OBJECT

    static std::map<std::string, BudgetInput> workedInputs() {
        return {{"x", inputWithin("1", "3", "2.5")}, {"y", inputWithin("2", "6", "3")}};
    }

    static void checkAgainst(const Experiment& experiment, const std::string& text, int seed, int& checked) {
        const Budget budget = experiment.budgetFor(text);
        const std::vector<Rational> values = experiment.valuesOf(budget);
        if (values.empty()) {
            return;
        }
        // Every tenth run is cut short at once.
        const Propagation found = propagate(budget, RunControl({}, seed % 10 == 0 ? 0 : 0.1));
        const QByteArray where =
            QByteArray::number(seed) + ": " + text.c_str() + ' ' + spanText(found.mean).toUtf8();
        Rational mean;
        for (const Rational& value : values) {
            QVERIFY2(holdsNearly(found.range.outer, value), where);
            mean = mean + value * fraction(1, std::ssize(values));
        }
        QVERIFY2(holdsNearly(found.mean, mean), where);
        QVERIFY2(!found.quadratic ||
                     (holdsNearly(found.quadratic->pairwise, mean) && holdsNearly(found.quadratic->eigen, mean)),
                 where);
        ++checked;
    }

private slots:
    void givesTheSharpMeansOfSingleOperations_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QList<double>>("ends");
        // Unknown, independent, comonotone and countermonotone.
        QTest::newRow("product") << "x*y" << QList<double>{6, 8, 7.5, 7.5, 7.5, 8, 6, 7.5};
        QTest::newRow("times itself") << "x*x+0*y" << QList<double>{6.25, 7, 6.25, 7, 6.25, 7, 6.25, 7};
        QTest::newRow("square") << "x^2-y" << QList<double>{3.25, 4, 3.25, 4, 3.25, 4, 3.25, 4};
        QTest::newRow("reciprocal") << "1/x+y" << QList<double>{3.4, 3.5, 3.4, 3.5, 3.4, 3.5, 3.4, 3.5};
        QTest::newRow("min") << "min(x,y)" << QList<double>{1.75, 2.5, 1.9375, 2.5, 1.9375, 2.5, 1.75, 2.5};
        QTest::newRow("max") << "max(x,y)" << QList<double>{3, 3.75, 3, 3.5625, 3, 3.5625, 3, 3.75};
        QTest::newRow("shared") << "(x+y)*(x-y)" << QList<double>{-5.75, -2, -5.75, -2, -5.75, -2, -5.75, -2};
    }
    void givesTheSharpMeansOfSingleOperations() {
        QFETCH(const QString, formula);
        QFETCH(QList<double>, ends);
        for (qsizetype kind = 0; kind < 4; ++kind) {
            Budget budget = budgetFrom(formula.toStdString(), workedInputs());
            budget.dependence.set(0, 1, static_cast<Dependence>(kind));
            QVERIFY(enclosesClosely(propagate(budget, {}).mean, ends[2 * kind], ends[2 * kind + 1], 0));
        }
    }

    void noDistributionEscapesTheMeanOfARandomFormula() {
        int checked = 0;
        for (int seed = 0; seed < 700 * effort() && !QTest::currentTestFailed(); ++seed) {
            Dice dice(seed);
            const Experiment experiment(dice);
            checkAgainst(experiment, randomFormula(dice, {"x", "y", "z"}, 1 + seed % 4), seed, checked);
        }
        QVERIFY(checked > 350);
    }

    void noDistributionEscapesTheMeanOfProductsAndQuadratics() {
        const std::array formulas{"x*y*z",           "(x+y)*z",         "min(x,y,z)",
                                  "max(x*y,z)",      "x/y*z",           "abs(x-y)*z",
                                  "x^y*z",           "(x-2*y+z)^2-x*z", "(x*exp(x)-x*y/3)/2-(1-sin(z))",
                                  "min(x,-y)*exp(z)"};
        int checked = 0;
        for (int seed = 0; seed < 300 * effort() && !QTest::currentTestFailed(); ++seed) {
            Dice dice(seed);
            checkAgainst(Experiment(dice), formulas[static_cast<std::size_t>(seed / 3) % formulas.size()], seed,
                         checked);
        }
        QVERIFY(checked > 240);
    }

    void meanIsSharpUnderUnknownDependence() {
        for (const char* formula : {"x/y", "x^y/100", "sin(x*y)", "sin(2*x)+atan(y-3)", "(x-2)^3*y", "abs(x-y/2)",
                                    "x*y", "tan(x-2)*tanh(y-4)", "x*y/(x+y)", "asin(x-2)+sinh(y-3)*x"}) {
            for (const bool hasRanges : {false, true}) {
                const Budget budget =
                    budgetFrom(formula, {{"x", inputWithin("1", "3", "2.2", hasRanges ? "2.5" : nullptr)},
                                         {"y", inputWithin("2", "6", "3", hasRanges ? "4.5" : nullptr)}});
                const Propagation found = propagate(budget, {});
                const Interval attained = meansOnGrid(budget);
                QVERIFY2(enclosesClosely(found.mean, attained.lo + 1e-9, attained.hi - 1e-9,
                                         0.004 * found.range.outer.enclosure().width()),
                         formula);
            }
        }
    }

    void rangeIsTightWhereAVariableRepeats() {
        const std::map<std::string, BudgetInput> inputs{
            {"x", inputWithin("0", "1")}, {"y", inputWithin("-2", "2")}, {"z", inputWithin("-1", "1")}};
        const std::vector<std::tuple<const char*, double, double>> cases{
            {"x*(1-x)", 0, 0.25},
            {"x-x", 0, 0},
            {"3*x*(1-x)/(y*y-y+1)*(2-z*z+z/2)", 0, 2.0625},
            {"1/(x*x-x+1)", 1, 4.0 / 3},
            {"y/(1+y^2)*z", -0.5, 0.5},
            {"x*x-2*x*z+z*z", 0, 4},
            {"sin(y)+cos(y)+x*exp(-2*x)", std::cos(2) - std::sin(2), std::numbers::sqrt2 + 0.5 / std::numbers::e},
            {"min(x,1-x)*max(y,-y)", 0, 1},
            {"(4-2.1*y^2+y^4/3)*y^2+y*z+(4*z^2-4)*z^2", -1.0316284534898774, 86.0 / 15}};
        for (const auto& [formula, lo, hi] : cases) {
            const Propagation found = propagate(budgetFrom(formula, inputs), {});
            QVERIFY2(found.converged, formula);
            QVERIFY2(!found.mayBeUndefined, formula);
            QVERIFY2(enclosesClosely(found.range.outer, lo, hi, 1e-4 * (hi - lo)), formula);
            QVERIFY2(found.range.inner.lo.toDouble() >= lo - 1e-14, formula);
            QVERIFY2(found.range.inner.hi.toDouble() <= hi + 1e-14, formula);
            QCOMPARE(found.mean, found.range.outer);
        }
    }

    void claimsConvergenceOnlyWhereItIsSo() {
        const std::map<std::string, BudgetInput> inputs{{"x", inputWithin("0", "100")},
                                                        {"u", inputWithin("-50", "50")},
                                                        {"v", inputWithin("-50", "50")},
                                                        {"far", inputWithin("1e23", "1e23")}};
        const std::vector<std::tuple<const char*, double>> widths{
            {"exp(x)/(1+exp(x))", 0.5}, {"1e13/abs(u^2-2*u*v+v^2+1)", 1e13}, {"x+sin(far)", 100}};
        for (const auto& [formula, width] : widths) {
            const Propagation found = propagate(budgetFrom(formula, inputs), RunControl({}, 1));
            QVERIFY2(!found.converged || found.range.outer.enclosure().width() < 1.001 * width, formula);
        }
        QVERIFY(propagate(budgetFrom("x+sqrt(sin(pi)-1e-30)", inputs), {}).range.inner.isEmpty());
    }

    void keepsTypedDecimalsExact() {
        const Propagation found =
            propagate(budgetFrom("V/I", {{"V", inputWithin("9.9", "10.1")}, {"I", inputWithin("1.9", "2.1")}}), {});
        QCOMPARE(found.range.outer, (Range{fraction(99, 21), fraction(101, 19)}));
        QCOMPARE(found.range.inner, found.range.outer);
        QCOMPARE(found.value, std::optional(5.0));
    }

    void isHonestWhereTheFormulaIsUndefined() {
        const std::map<std::string, BudgetInput> inputs{{"x", inputWithin("-1", "4", "1")},
                                                        {"y", inputWithin("1", "2")},
                                                        {"w", inputWithin("-inf", "inf", "2")}};
        const Propagation pole = propagate(budgetFrom("y/x", inputs), {});
        QVERIFY(pole.mayBeUndefined);
        QVERIFY(!pole.quadratic);
        QCOMPARE(pole.range.outer, Range::whole());
        QCOMPARE(pole.mean, Range::whole());
        QVERIFY(pole.contributions[0].swing.isBounded());
        QVERIFY(pole.contributions[1].swing.isEmpty());
        const Propagation root = propagate(budgetFrom("sqrt(x)", inputs), {});
        QVERIFY(root.mayBeUndefined);
        QVERIFY(enclosesClosely(root.range.outer, 0, 2, 0));
        QVERIFY(enclosesClosely(root.mean, 0.5, 1, 0));
        const Propagation nowhere = propagate(budgetFrom("log(-y)+x", inputs), {});
        QVERIFY(nowhere.range.outer.isEmpty());
        QVERIFY(nowhere.mean.isEmpty());
        QVERIFY(!nowhere.value);
        const Propagation open = propagate(budgetFrom("3*w+x", inputs), {});
        QCOMPARE(open.range.outer, Range::whole());
        QCOMPARE(open.mean, Range::point(Rational(7.0)));
        QVERIFY(open.converged);
    }

    void eachEnclosureOfAQuadraticWinsSomewhere() {
        std::map<std::string, BudgetInput> inputs;
        std::string sum = "0";
        for (int i = 0; i < 40; ++i) {
            inputs["x" + std::to_string(i)] = inputWithin("-1", "1", "0");
            sum += "+x" + std::to_string(i);
        }
        const Propagation square = propagate(budgetFrom("(" + sum + ")^2", inputs), {});
        QVERIFY(square.quadratic && square.quadratic->isQuadratic);
        QVERIFY(square.quadratic && enclosesClosely(square.quadratic->pairwise, -1560, 1600, 0) &&
                enclosesClosely(square.quadratic->eigen, 0, 1600, 1e-8));
        QVERIFY(enclosesClosely(propagate(budgetFrom("(" + sum + ")^2", inputs, Dependence::Independent), {}).mean,
                                0, 40, 0));
        const Propagation star = propagate(budgetFrom("x0*(x1+2*x2)", inputs), {});
        QVERIFY(star.quadratic && enclosesClosely(star.quadratic->best, -3, 3, 0) &&
                star.quadratic->eigen.hi > Rational(3.05));
    }

    void parametersRangeOverTheSetAndNotItsHull() {
        const auto fit = std::make_shared<const Result>(solve(gutowskiProblem()));
        const auto over = [&fit](const char* formula, const BudgetInput& input) {
            Budget budget =
                budgetFrom(formula, {{"a", {.parameter = kSlope}}, {"b", {.parameter = kIntercept}}, {"t", input}});
            budget.fit = fit;
            return propagate(budget, {});
        };
        const Regions& regions = fit->quoted().regions;
        const auto at = [&regions](const char* x) { return valuesAt(regions, decimal(x)).enclosure(); };
        const Propagation rising = over("a*t+b", inputWithin("19", "20", "19.5"));
        QVERIFY(rising.converged);
        QVERIFY(enclosesClosely(rising.range.outer, at("19").lo, at("20").hi, 1e-7));
        QVERIFY(enclosesClosely(rising.mean, at("19.5").lo, at("19.5").hi, 1e-7));
        QCOMPARE(rising.contributions.size(), std::size_t{2});
        QVERIFY(std::abs(rising.contributions[0].swing.width() - at("19.5").width()) < 1e-6);
        // The argument of the line runs from 16 up to 25 and back.
        const Propagation turning = over("a*t*(10-t)+b", inputWithin("2", "7"));
        QVERIFY(turning.converged);
        QVERIFY(enclosesClosely(turning.range.outer, at("16").lo, at("25").hi, 2e-3));
    }

    void nestedInputsGiveNestedRanges() {
        std::map<std::string, BudgetInput> inputs = workedInputs();
        inputs["x"].levels = {{decimal("0.5"), {decimal("2"), decimal("2.5")}},
                              {decimal("0.9"), {decimal("1.5"), decimal("3")}}};
        inputs["y"].levels = {{decimal("0.7"), {decimal("3"), decimal("4")}}};
        const Propagation found = propagate(budgetFrom("x*y", inputs), {});
        QCOMPARE(found.levels.size(), std::size_t{3});
        QCOMPARE(found.levels.at(decimal("0.5")).outer, Range::of(Interval{6, 10}));
        QCOMPARE(found.levels.at(decimal("0.7")).outer, Range::of(Interval{4.5, 12}));
        QCOMPARE(found.levels.at(decimal("0.9")).outer, Range::of(Interval{3, 18}));
    }

    void sigmaFollowsTheSlopesAtTheValues() {
        std::map<std::string, BudgetInput> inputs = workedInputs();
        inputs["x"].sigma = decimal("0.75");
        inputs["y"].sigma = decimal("2");
        const Propagation found = propagate(budgetFrom("x*y", inputs, Dependence::Independent), {});
        QCOMPARE(found.contributions[0].sigma, std::optional(3.0));
        QCOMPARE(found.contributions[1].swing, (Interval{-4, 4}));
        QVERIFY(found.sigma && std::abs(found.sigma->stated - 5) < 1e-12 &&
                std::abs(found.sigma->worstCase - 7) < 1e-12);
        for (const char* formula : {"y/(x-2)", "sqrt((x-2)^2+(y-4)^2)", "(x-2)^(0.1*5)"}) {
            QVERIFY2(!propagate(budgetFrom(formula, inputs), {}).sigma, formula);
        }
    }
};

HULLFIT_SUITE(PropagationTest)

} // namespace
} // namespace hullfit::test

#include "propagation_test.moc"
