#include "core/engines/line/exact_solver.h"
#include "core/engines/line/inflation.h"
#include "core/engines/line/york.h"
#include "tests/support/line_oracle.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

bool isNear(double found, double expected, double tolerance) {
    return std::abs(found - expected) <= tolerance;
}

Inflation inflationOf(const Problem& problem) {
    return findInflation(problem).value_or(Inflation());
}

LineFit leastSquaresOf(const Problem& problem) {
    return fitYork(problem).value_or(LineFit());
}

class EstimatesTest : public QObject {
    Q_OBJECT

private slots:
    void inflationBracketsTheChangeOfVerdict() {
        for (int seed = 0; seed < 150 * effort(); ++seed) {
            const Problem problem = smallProblem(seed + 3'000'000);
            const Inflation inflation = inflationOf(problem);
            const auto fitsAt = [&](const Decimal& factor) {
                return LineOracle(inflated(problem, factor)).fewestMisses() == 0;
            };
            const QString context = QString("seed %1: ").arg(seed) + describe(problem);
            QVERIFY2(inflation.factor.hi.isInfinite() == inflation.isHopeless, qPrintable(context));
            if (inflation.isHopeless) {
                QVERIFY2(!fitsAt(Decimal(1, 9)), qPrintable(context));
            } else if (inflation.factor.hi > Decimal(1, -9)) {
                QVERIFY2(fitsAt(inflation.factor.hi), qPrintable(context));
                QVERIFY2(!fitsAt(inflation.factor.lo), qPrintable(context));
                QVERIFY(inflation.factor.hi - inflation.factor.lo <= inflation.factor.hi * Decimal(2, -10));
            } else {
                QVERIFY2(fitsAt(Decimal(1, -9)), qPrintable(context));
            }
        }
    }

    void inflationHoldsForEveryRowOfALargeTable() {
        for (int seed = 0; seed < 6; ++seed) {
            const Problem problem =
                largeProblem(seed, {.rows = 30'000, .outlierPercent = seed % 3, .isSorted = seed % 2 == 0});
            const DecimalRange factor = inflationOf(problem).factor;
            QVERIFY(!solveExactly(inflated(problem, factor.hi), SetKind::United).regions.empty());
            QVERIFY(solveExactly(inflated(problem, factor.lo), SetKind::United).regions.empty());
        }
    }

    void inflationOfKnownTables() {
        QVERIFY(isNear(inflationOf(gutowskiProblem()).factor.hi.toDouble(), 0.833939078, 1e-9));
        const Inflation touching = inflationOf(problemOf("1 0 0.1 0.1; 2 0 0.4 0.1; 3 0 0.3 0.1"));
        QCOMPARE(touching.factor.hi, Decimal(1));
        QCOMPARE(touching.estimate, std::optional(Point{0.1, 0.1}));
        QVERIFY(inflationOf(problemOf("1 0 1 0; 2 0 2 0; 3 0 4 0")).isHopeless);
    }

    void leastSquaresOfGutowskisTable() {
        for (const Decimal& shift : {Decimal(), Decimal(17, 8)}) {
            const LineFit fit = leastSquaresOf(transformed(gutowskiProblem(), 0, 0, shift));
            QVERIFY(isNear(fit.line.slope, 1.0853, 1e-4));
            QVERIFY(isNear(fit.slopeSigma, 0.0137, 1e-4));
            QVERIFY(isNear(fit.valueAt(shift.toDouble()), 2.437, 1e-3));
            QVERIFY(isNear(fit.sigmaAt(shift.toDouble()), 0.082, 1e-3));
            QVERIFY(isNear(fit.chi2, 41.1, 0.1));
            QCOMPARE(fit.degreesOfFreedom, 8U);
        }
    }

    // Pearson's points with York's weights, and the published solution.
    void leastSquaresOfYorksExample() {
        const std::vector<std::array<double, 4>> rows{
            {0, 1000, 5.9, 1},    {0.9, 1000, 5.4, 1.8}, {1.8, 500, 4.4, 4}, {2.6, 800, 4.6, 8},
            {3.3, 200, 3.5, 20},  {4.4, 80, 3.7, 20},    {5.2, 60, 2.8, 70}, {6.1, 20, 2.8, 70},
            {6.5, 1.8, 2.4, 100}, {7.4, 1, 1.5, 500}};
        QStringList text;
        for (const auto& [x, xWeight, y, yWeight] : rows) {
            text << QString("%1 %2 %3 %4")
                        .arg(x)
                        .arg(3 / std::sqrt(xWeight), 0, 'g', 17)
                        .arg(y)
                        .arg(3 / std::sqrt(yWeight), 0, 'g', 17);
        }
        const LineFit fit = leastSquaresOf(problemOf(text.join(';')));
        QVERIFY(isNear(fit.line.slope, -0.480533407, 1e-9));
        QVERIFY(isNear(fit.line.intercept, 5.47991022, 1e-8));
    }

    void leastSquaresHoldsAFixedParameter() {
        Problem problem = problemOf("1 0 2 0.3; 2 0 5 0.3; 3 0 6 0.3");
        problem.priors[kIntercept] = {Decimal(), Decimal()};
        const LineFit fit = leastSquaresOf(problem);
        QVERIFY(isNear(fit.line.slope, 30.0 / 14, 1e-12));
        QVERIFY(isNear(fit.slopeSigma, 0.1 / std::sqrt(14.0), 1e-12));
        QCOMPARE(fit.line.intercept, 0.0);
    }

    void leastSquaresNeedsTwoDistinctX() {
        QVERIFY(!fitYork(problemOf("1 0 2 0.3")));
        QVERIFY(!fitYork(problemOf("0.1 0 2 0.3; 0.1 0 3 0.3; 0.1 0 3 0.7")));
    }
};

HULLFIT_SUITE(EstimatesTest)

} // namespace
} // namespace hullfit::test

#include "estimates_test.moc"
