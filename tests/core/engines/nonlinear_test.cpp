#include "core/engines/slicing/slicing_engine.h"
#include "core/fit/drawing.h"
#include "core/fit/solve.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/line_oracle.h"
#include "tests/support/linear_problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

Problem withFormula(Problem problem, const std::string& text) {
    problem.model = typedModel(text);
    problem.priors.resize(problem.model->size());
    return problem;
}

std::optional<Rational> modelAt(const Model& model, std::vector<Rational> parameters, const Rational& x) {
    parameters.push_back(x);
    return preciseValue(model.formula, parameters);
}

struct Planting {
    int rows = 12;
    Decimal firstX{1, -1};
    Decimal stepX{25, -2};
    Decimal dx;
    Decimal dy{5, -2};
};

// The true x and y of many rows lie on the very edge of their bounds. Rows where the model is undefined are left
// out.
Problem planted(const std::string& text, const std::vector<Rational>& truth, const Planting& shape, Dice& dice) {
    Problem problem = withFormula({}, text);
    const auto errorWithin = [&dice](const Decimal& bound) {
        return bound * Decimal(std::clamp(dice.between(-11, 11), -10, 10), -1);
    };
    std::vector<Reading> xs;
    std::vector<Reading> ys;
    for (int row = 0; row < shape.rows; ++row) {
        const Decimal x = shape.firstX + shape.stepX * Decimal(row);
        const std::optional<Rational> y = modelAt(*problem.model, truth, Rational(x + errorWithin(shape.dx)));
        if (y && std::abs(y->toDouble()) < 1e6) {
            const Decimal width = shape.dy + Decimal(1, -20);
            xs.push_back({x, shape.dx, shape.dx});
            ys.push_back({y->floorAt(-21) + errorWithin(shape.dy), width, width});
        }
    }
    problem.x = Readings::of(xs);
    problem.y = Readings::of(ys);
    return problem;
}

std::vector<Rational> valuesOf(const QString& texts) {
    std::vector<Rational> values;
    for (const QString& text : texts.split(' ')) {
        values.emplace_back(decimal(qPrintable(text)));
    }
    return values;
}

bool holdsPoint(const SolutionSet& set, const std::vector<Rational>& point) {
    const auto holds = [&point](const Hull& hull) {
        return std::ranges::equal(hull, point,
                                  [](const Range& range, const Rational& at) { return range.contains(at); });
    };
    return holds(set.hull) && (set.pieces.empty() || std::ranges::any_of(set.pieces, holds));
}

bool isSameRange(const Range& left, const Range& right) {
    return intersect(left, right).enclosure().width() > (1 - 5e-4) * hull(left, right).enclosure().width();
}

Problem decayProblem(int rows = 20) {
    Dice dice(7);
    const Problem tight = planted("A*exp(-k*x)", valuesOf("10 0.5"),
                                  {.rows = rows, .stepX = Decimal(500'000 / rows, -5), .dx = Decimal(1, -2)}, dice);
    return inflated(tight, Decimal(12, -1));
}

std::pair<Problem, std::vector<Rational>> randomPlanting(Dice& dice) {
    const std::string text = randomFormula(dice, {"x", "x", "p", "q", "r"}, dice.between(2, 4));
    const std::size_t size = withFormula({}, text).model->size();
    std::vector<Rational> truth;
    std::vector<DecimalRange> priors;
    for (std::size_t j = 0; j < size; ++j) {
        const Decimal value(dice.between(-100, 300), -2);
        truth.emplace_back(value);
        priors.push_back(
            dice.oneIn(4) ? DecimalRange()
                          : DecimalRange{value - Decimal(dice.between(0, 3)), value + Decimal(dice.between(0, 3))});
    }
    Problem problem = planted(text, truth, {.dx = Decimal(dice.oneIn(2) ? 0 : dice.between(1, 20), -2)}, dice);
    problem.priors = priors;
    return {problem, truth};
}

class NonlinearTest : public QObject {
    Q_OBJECT

private slots:
    void randomFormulasKeepThePlantedParameters() {
        const int seeds = 250 * effort();
        int checked = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            Dice dice(seed);
            const auto [problem, truth] = randomPlanting(dice);
            if (truth.empty() || problem.size() == 0) {
                continue;
            }
            ++checked;
            const Decimal at(dice.between(0, 40), -1);
            const Result result = solve(problem, {.solver = Solver::Slicing, .timeLimit = 0.03, .predictAt = {at}});
            const QByteArray context = QByteArray::number(seed) + ": " + problem.model->text.c_str();
            QVERIFY2(!result.obstacle, context);
            QVERIFY2(holdsPoint(result.set(SetKind::United), truth), context);
            const std::optional<Rational> value = modelAt(result.model(), truth, Rational(at));
            QVERIFY2(!value || !intersect(result.quoted().predictions[0],
                                          {*value - Rational(1e-70), *value + Rational(1e-70)})
                                    .isEmpty(),
                     context);
            QVERIFY2(!result.inflation || result.inflation->factor.lo <= Decimal(1), context);
        }
        QCOMPARE_GT(checked, 2 * seeds / 3);
    }

    // By a budget of cuts, which unlike one of time is the same on every machine.
    void mostRandomFormulasConverge() {
        int tried = 0;
        int converged = 0;
        for (int seed = 0; seed < 100 * effort(); ++seed) {
            Dice dice(seed);
            const auto [problem, truth] = randomPlanting(dice);
            if (truth.empty() || problem.size() == 0) {
                continue;
            }
            const FoundSet found =
                makeSlicingEngine({.threads = 1})
                    ->findSet(problem, SetKind::United, nullptr, RunControl().withCuts({.all = 300}));
            QVERIFY2(holdsPoint(found.set, truth), QByteArray::number(seed));
            ++tried;
            converged += found.set.isConverged() ? 1 : 0;
        }
        QCOMPARE_GT(tried, 60 * effort());
        // Many of the others have parameters that the rows cannot tell apart, and no priors.
        QCOMPARE_GT(converged, 2 * tried / 5);
    }

    // Each curve with x at the rows' centres is a solution, so linear programming gives a hull from within.
    void polynomialsOfHighDegreeConvergeWithAnUncertainX() {
        for (int seed = 0; seed < 4 * effort(); ++seed) {
            Dice dice(seed);
            const std::shared_ptr<const Model> model = Model::polynomial(3 + seed % 4);
            std::vector<Rational> truth;
            truth.reserve(model->size());
            for (std::size_t power = 0; power < model->size(); ++power) {
                truth.emplace_back(Decimal(dice.between(-9, 9), -static_cast<int>(power)));
            }
            Problem problem = inflated(
                planted(model->text, truth, {.rows = 30, .dx = Decimal(1, -2), .dy = Decimal(5, -1)}, dice),
                Decimal(12, -1));
            problem.model = seed % 2 == 0 ? model : problem.model;
            const FitOptions options{.tolerance = 1e-3, .predictAt = {Decimal(3)}};
            const Result result = solve(problem, options);
            QVERIFY2(result.quoted().isConverged() && holdsPoint(result.quoted(), truth), QByteArray::number(seed));
            QVERIFY(result.quoted().predictions[0].contains(
                modelAt(*model, truth, fraction(3, 1)).value_or(Rational())));
            std::vector<Reading> centres(problem.size());
            for (Row row = 0; row < problem.size(); ++row) {
                centres[row] = {problem.x.exact(row).centre};
            }
            problem.x = Readings::of(centres);
            const Result narrower = solve(problem, options);
            QCOMPARE(narrower.solver, Solver::Exact);
            for (std::size_t j = 0; j < narrower.set(SetKind::United).hull.size(); ++j) {
                const Range& within = narrower.set(SetKind::United).hull[j];
                QVERIFY2(intersect(result.quoted().hull[j], within) == within, QByteArray::number(seed));
            }
        }
    }

    // No cut of the parameters narrows a wide x at a turning point, and mixed waves enclose worse than plain ones.
    void wideRowsConvergeAtTurningPoints() {
        for (const auto& [text, values, dx] :
             {std::tuple("a*x*exp(-b*x)", "6 1.1", Decimal(5, -1)),
              std::tuple("a*sin(x)+b*cos(x)+c*sin(2*x)+d*cos(2*x)+f", "-1.2 0.5 0.8 0.3 1", Decimal(8, -2))}) {
            for (int seed = 0; seed < 3 * effort(); ++seed) {
                Dice dice(seed);
                const std::vector<Rational> truth = valuesOf(values);
                const Planting shape{.rows = 5 * static_cast<int>(truth.size()),
                                     .firstX = Decimal(7, -1),
                                     .stepX = Decimal(3, -1),
                                     .dx = dx,
                                     .dy = Decimal(1, -2)};
                const Result result =
                    solve(inflated(planted(text, truth, shape, dice), Decimal(11, -1)), {.limits = LimitMode::Off});
                QVERIFY2(result.quoted().isConverged() && isBounded(result.quoted().hull), text);
                QVERIFY2(holdsPoint(result.quoted(), truth), text);
            }
        }
    }

    // The cuts for the ends of one peak must not multiply with those for the others.
    void threePeaksConvergeWithinABudgetOfCuts() {
        Dice dice(3);
        const std::vector<Rational> truth = valuesOf("1 2 0.4 1.2 6 0.4 3 7.7 0.4 1");
        Problem problem =
            inflated(planted("A*exp(-((x-a)/u)^2/2)+B*exp(-((x-b)/v)^2/2)+C*exp(-((x-c)/w)^2/2)+k", truth,
                             {.rows = 100, .stepX = Decimal(1, -1), .dy = Decimal(15, -2)}, dice),
                     Decimal(15, -1));
        for (std::size_t j = 0; j < truth.size(); ++j) {
            const Decimal value = truth[j].floorAt(-1);
            problem.priors[j] = {value - Decimal(j % 3 == 2 ? 3 : 5, -1), value + Decimal(5, -1)};
        }
        std::ranges::transform(truth, std::back_inserter(problem.guesses.emplace_back()), &Rational::toDouble);
        const FoundSet found = makeSlicingEngine({})->findSet(problem, SetKind::United, nullptr,
                                                              RunControl().withCuts({.all = 30'000}));
        QCOMPARE(found.set.stop, Stop::Finished);
        QVERIFY(holdsPoint(found.set, truth));
    }

    void aSearchSaysWhyItStopped() {
        const auto stopOf = [](const Problem& problem, const RunControl& control) {
            return makeSlicingEngine({.tolerance = 1e-7})
                ->findSet(problem, SetKind::United, nullptr, control)
                .set.stop;
        };
        QCOMPARE(stopOf(decayProblem(), {}), Stop::Finished);
        QCOMPARE(stopOf(decayProblem(), RunControl().withCuts({.all = 1})), Stop::OutOfCuts);
        QCOMPARE(stopOf(decayProblem(), RunControl({}, 0)), Stop::OutOfTime);
        QCOMPARE(stopOf(withFormula(decayProblem(), "A*B*exp(-k*x)"), RunControl().withCuts(kBriefFarSearch)),
                 Stop::AtInfinity);
    }

    void ratiosKeepThePlantedParametersOnBothSidesOfAPole() {
        for (int seed = 0; seed < 40 * effort(); ++seed) {
            Dice dice(seed);
            std::vector<Rational> truth;
            std::vector<DecimalRange> priors;
            for (int j = 0; j < 4; ++j) {
                const Decimal value(dice.between(-200, 200), -2);
                truth.emplace_back(value);
                priors.push_back({value - Decimal(dice.between(0, 3)), value + Decimal(dice.between(0, 3))});
            }
            Problem problem = planted("(p+q*x)/(1+r*x+s*x^2)", truth, {}, dice);
            problem.priors = priors;
            const Result result = solve(problem, {.timeLimit = 0.05, .limits = LimitMode::Off});
            QVERIFY2(holdsPoint(result.set(SetKind::United), truth), QByteArray::number(seed));
        }
    }

    void needsNoStartingGuess_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("truth");
        QTest::addRow("decay") << "A*exp(-k*x)" << "10 0.5";
        QTest::addRow("offset") << "A*exp(-k*x)+c" << "5 0.9 -2";
        QTest::addRow("saturation") << "A*(1-exp(-k*x))" << "7 0.8";
        QTest::addRow("power") << "A*x^k" << "3 1.5";
        QTest::addRow("Michaelis-Menten") << "V*x/(K+x)" << "12 1.3";
        QTest::addRow("Arrhenius") << "A*exp(-E/(x+3))" << "2e5 50";
        QTest::addRow("Gaussian") << "A*exp(-(x-m)^2/(2*s^2))" << "4 2.2 0.8";
        QTest::addRow("Lorentzian") << "A/(1+((x-m)/w)^2)" << "4 2.2 0.8";
        QTest::addRow("logistic") << "L/(1+exp(-k*(x-m)))" << "9 2 2.5";
        QTest::addRow("turning quadratic") << "c0+c1*x+c2*x^2" << "4 -4 1";
    }

    void needsNoStartingGuess() {
        QFETCH(const QString, formula);
        QFETCH(const QString, truth);
        Dice dice(3);
        const Problem problem =
            inflated(planted(formula.toStdString(), valuesOf(truth), {.rows = 20, .dx = Decimal(1, -2)}, dice),
                     Decimal(12, -1));
        const Result result = solve(problem);
        const SolutionSet& united = result.set(SetKind::United);
        QVERIFY(result.converged);
        QVERIFY(result.verdict == Verdict::Consistent);
        QVERIFY(holdsPoint(united, valuesOf(truth)));
        for (std::size_t j = 0; j < united.hull.size(); ++j) {
            const Range inner = united.inner.value_or(Hull(united.hull.size()))[j];
            QVERIFY(covers(united.hull[j], inner));
            QVERIFY(united.hull[j].enclosure().width() <= 1.0002 * inner.enclosure().width());
        }
    }

    // A typed line takes the path of any other formula, and the oracle knows its three sets.
    void agreesWithTheLineOracle() {
        for (int seed = 0; seed < 150 * effort(); ++seed) {
            const Problem line = smallProblem(seed + 5'000'000);
            const LineOracle oracle(line);
            const Result result =
                solve(withFormula(line, "a*x+b"),
                      {.solver = Solver::Slicing, .timeLimit = 0.03, .outliers = OutlierMode::Off});
            for (const SetKind kind : kSetKinds) {
                const OracleSet expected = oracle.set(kind);
                const SolutionSet& found = result.set(kind);
                const QString context =
                    QString("seed %1, set %2: ").arg(seed).arg(static_cast<int>(kind)) + describe(line);
                QVERIFY2(found.status != (expected.members.empty() ? SetStatus::NonEmpty : SetStatus::Empty),
                         qPrintable(context));
                QVERIFY2(found.isEmpty() || (covers(found.hull[kSlope], expected.slopes()) &&
                                             covers(found.hull[kIntercept], expected.valuesAt({}))),
                         qPrintable(context));
            }
        }
    }

    void findsTheSameOutliersAsTheLineSolver() {
        for (int seed = 0; seed < 12 * effort(); ++seed) {
            const Problem line =
                largeProblem(seed, {.rows = seed % 4 == 0 ? 150U : 16U, .outlierPercent = 12, .noise = 900});
            const FitOptions options{.outliers = seed % 4 == 1 ? OutlierMode::Allow : OutlierMode::Fewest,
                                     .allowedOutliers = 3};
            FitOptions slicing = options;
            slicing.solver = Solver::Slicing;
            const Outliers expected = solve(line, options).outliers.value_or(Outliers());
            const Outliers found = solve(withFormula(line, "a*x+b"), slicing).outliers.value_or(Outliers());
            QVERIFY(found.isProven);
            QCOMPARE(found.fewest, expected.fewest);
            QCOMPARE(found.certain, expected.certain);
            QCOMPARE(found.possible, expected.possible);
            QCOMPARE(found.crude.status, expected.crude.status);
            for (std::size_t j = 0; j < found.crude.hull.size(); ++j) {
                QVERIFY(covers(found.crude.hull[j], expected.crude.hull[j]));
                QVERIFY(found.crude.hull[j].enclosure().width() <=
                        1.0002 * expected.crude.hull[j].enclosure().width());
            }
        }
    }

    void confidenceSetAgreesWithTheLinearEngine() {
        Problem problem = withFormula(inflated(gutowskiProblem(), Decimal(3, -1)), "a*x+b");
        problem.random = {Readings::of(std::vector(problem.size(), Reading{{}, Decimal(2, -1), Decimal(2, -1)}))};
        const std::vector reading{NewReading::within(Decimal(9), decimal("9.1"))};
        const Result byPrograms = solve(problem, {.invertAt = reading, .freedom = Freedom::Rows});
        const Result bySlicing =
            solve(problem, {.solver = Solver::Slicing, .invertAt = reading, .freedom = Freedom::Rows});
        QVERIFY(bySlicing.converged);
        QVERIFY(isSameRange(bySlicing.inversions[0], byPrograms.inversions[0]));
        const Mixed exact = byPrograms.mixed.value_or(Mixed());
        const Mixed sliced = bySlicing.mixed.value_or(Mixed());
        QVERIFY(exact.statistic > 1);
        QVERIFY(std::abs(sliced.statistic - exact.statistic) < 1e-6);
        QCOMPARE(sliced.verdict, exact.verdict);
        QCOMPARE(sliced.set.hull.size(), 2U);
        for (std::size_t j = 0; j < 2; ++j) {
            QVERIFY(covers(exact.set.hull[j], sliced.set.inner.value_or(Hull(2, Range::whole()))[j]));
            QVERIFY(std::abs(sliced.set.hull[j].enclosure().width() / exact.set.hull[j].enclosure().width() - 1) <
                    2e-4);
        }
    }

    void answersQuestionsOverTheSetAndNotItsHull() {
        const Result result = solve(
            decayProblem(), {.predictAt = {Decimal(2)},
                             .invertAt = {NewReading::within(Decimal(5), Decimal(5))},
                             .derivations = {{"y2", "A*exp(-2*k)"}, {"half", "log(2)/k"}, {"x5", "log(A/5)/k"}}});
        QVERIFY(result.converged);
        const Interval amplitude = result.quoted().hull[0].enclosure();
        const Interval rate = result.quoted().hull[1].enclosure();
        QVERIFY(isSameRange(result.derived[0], result.quoted().predictions[0]));
        QVERIFY(isSameRange(result.derived[1], Range::of(Interval::point(std::numbers::ln2) / rate)));
        QVERIFY(isSameRange(result.derived[2], result.inversions[0]));
        QVERIFY(result.derived[0].enclosure().width() <
                0.7 * (amplitude.hi * std::exp(-2 * rate.lo) - amplitude.lo * std::exp(-2 * rate.hi)));
    }

    void invertsBothBranchesOfAQuadratic() {
        Dice dice(1);
        const Problem problem =
            inflated(planted("c0+c1*x+c2*x^2", valuesOf("0 4 -0.2"), {.rows = 20, .dx = Decimal(1, -2)}, dice),
                     Decimal(12, -1));
        const Result result = solve(problem, {.invertAt = {NewReading::within(decimal("7.19"), decimal("7.21"))}});
        const Range near = result.inversionsNearData[0].value_or(Range());
        QVERIFY(covers(result.inversions[0], {Rational(2.0), Rational(18.0)}));
        QVERIFY(result.inversions[0].isBounded());
        QVERIFY(near.contains(Rational(2.0)));
        QVERIFY(near.enclosure().width() < 0.1);
    }

    void fitsAPolynomialFarFromZero() {
        Dice dice(2);
        Problem near = inflated(
            planted("c0+c1*x+c2*x^2+c3*x^3", valuesOf("1 2 0.3 -0.02"), {.rows = 20, .dx = Decimal(1, -2)}, dice),
            Decimal(12, -1));
        near.model = Model::polynomial(3);
        const Decimal shift(2000);
        Problem far = near;
        far.x = near.x.shifted(-shift);
        const Result expected = solve(
            near, {.predictAt = {Decimal(2), -shift}, .invertAt = {NewReading::within(Decimal(6), Decimal(7))}});
        const Result found = solve(
            far, {.predictAt = {shift + Decimal(2)}, .invertAt = {NewReading::within(Decimal(6), Decimal(7))}});
        QVERIFY(expected.converged);
        QVERIFY(found.converged);
        const Range root = found.inversionsNearData[0].value_or(Range());
        QVERIFY(isSameRange(found.quoted().hull[3], expected.quoted().hull[3]));
        QVERIFY(isSameRange(found.quoted().hull[0], expected.quoted().predictions[1]));
        QVERIFY(isSameRange(found.quoted().predictions[0], expected.quoted().predictions[0]));
        QVERIFY(isSameRange({root.lo - Rational(shift), root.hi - Rational(shift)},
                            expected.inversionsNearData[0].value_or(Range())));
        QVERIFY(found.quoted().hull[0].enclosure().contains(found.reference.value_or(Point(1))[0]));
    }

    void tellsPiecesApartAndDrawsThem() {
        Result result = solve(withFormula(decayProblem(), "A*exp(-k^2*x)"));
        const std::vector<Hull> pieces = result.quoted().pieces;
        QCOMPARE(pieces.size(), 2U);
        QVERIFY(intersect(pieces[0][1], pieces[1][1]).isEmpty());
        draw(result, {.seconds = 60});
        const std::vector<Tile>& tiles = result.quoted().picture->tiles;
        for (const double sign : {-1.0, 1.0}) {
            QVERIFY(std::ranges::any_of(tiles, [sign](const Tile& tile) { return tile[0][1] * sign > 0.69; }));
        }
        QVERIFY(std::ranges::none_of(tiles, [](const Tile& tile) { return std::abs(tile[0][1]) < 0.69; }));
        const Interval corridor = corridorAt(result, result.quoted(), 1.234);
        QVERIFY(corridor.contains(10 * std::exp(-0.617)));
        QVERIFY(corridor.width() < 0.2);
    }

    void aFixedWholeExponentAllowsANegativeBase() {
        for (const char* formula : {"(x-c)^n", "(x-c)^(4/2) + 0*n"}) {
            Problem problem =
                withFormula(problemOf("0 0 4 0.1; 1 0 1 0.1; 2 0 0 0.1; 3 0 1 0.1; 4 0 4 0.1"), formula);
            problem.priors[1] = {Decimal(2), Decimal(2)};
            QVERIFY(holdsPoint(solve(problem).set(SetKind::United), valuesOf("2 2")));
        }
    }

    void anExactRowPinsTheAmplitude() {
        const Result result = solve(withFormula(problemOf("0 0 10 0; 1 0 5 1; 2 0 2.5 2"), "A*exp(-k*x)"));
        QVERIFY(result.converged);
        QCOMPARE(result.quoted().hull[0], Range::of(Interval::point(10)));
        QVERIFY(isSameRange(result.quoted().hull[1], Range::of(Interval{-std::log(0.6), -std::log(0.4)})));
    }

    void usesEveryRowOfALargeTable() {
        const Problem problem = decayProblem(2000);
        std::vector<Row> few(20);
        std::ranges::generate(few, [next = Row{0}]() mutable { return 100 * next++; });
        const Result result = solve(problem);
        QVERIFY(result.converged);
        QVERIFY(holdsPoint(result.quoted(), valuesOf("10 0.5")));
        QVERIFY(result.quoted().hull[1].enclosure().width() <
                solve(problem.subset(few)).quoted().hull[1].enclosure().width());
    }

    void givesTheSameAnswerOnAnyNumberOfThreads() {
        const Problem problem = withFormula(decayProblem(), "A*exp(-(x-m)^2/(2*s^2))+0*x");
        Problem bounded = problem;
        bounded.priors = {{Decimal(), Decimal(100)}, {Decimal(-20), Decimal(20)}, {Decimal(), Decimal(20)}};
        bounded = inflated(bounded, Decimal(5));
        const Result alone = solve(bounded, {.threads = 1});
        QCOMPARE(alone.verdict, Verdict::Consistent);
        QCOMPARE(solve(bounded, {.threads = 5}).quoted().hull, alone.quoted().hull);
    }

    void keepsAValidHullWhenStoppedAtOnce() {
        const std::stop_source cancelled;
        cancelled.request_stop();
        for (const Result& result :
             {solve(decayProblem(), {.timeLimit = 1e-9}), solve(decayProblem(), {}, cancelled.get_token())}) {
            QVERIFY(!result.converged);
            QVERIFY(holdsPoint(result.quoted(), valuesOf("10 0.5")));
        }
    }

    void namesWhatTheDataCannotSettle() {
        const Result result = solve(withFormula(decayProblem(), "a*b*exp(-k*x)"), {.timeLimit = 0.5});
        QCOMPARE(result.confounded, (std::vector<std::size_t>{0, 1}));
        QVERIFY(covers(result.quoted().hull[0], Range::whole()));
        QVERIFY(result.needBounds.size() >= 2);

        const Obstacle obstacle = solve(withFormula(decayProblem(), "a*log(1-x)")).obstacle.value_or(Obstacle());
        QCOMPARE(obstacle.cause, Obstacle::Cause::UndefinedAtRow);
        QCOMPARE(obstacle.index, 4U);
    }
};

HULLFIT_SUITE(NonlinearTest)

} // namespace
} // namespace hullfit::test

#include "nonlinear_test.moc"
