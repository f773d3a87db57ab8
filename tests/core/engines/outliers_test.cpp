#include "core/engines/line/crude_set.h"
#include "core/engines/line/exact_solver.h"
#include "core/engines/line/fewest_outliers.h"
#include "core/fit/solve.h"
#include "tests/support/line_oracle.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// Enough rows on a coarse grid for the sieve and the sampled splits to take part, with many ties.
Problem crowdedProblem(int seed) {
    Dice dice(seed);
    const int slope = dice.between(-2, 2);
    const int xWidth = dice.between(0, 1);
    QStringList rows;
    for (int row = dice.between(15, 45); row > 0; --row) {
        const int x = dice.between(-4, 4);
        rows << QString("%1 %2 %3 %4")
                    .arg(x)
                    .arg(xWidth)
                    .arg(slope * x + dice.between(-3, 3))
                    .arg(dice.between(0, 1));
    }
    return problemOf(rows.join(';'));
}

class OutliersTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTheOracle() {
        int withOutliers = 0;
        for (int seed = 0; seed < 300 * effort(); ++seed) {
            const Problem small = smallProblem(seed + 1'000'000);
            const Problem problem = seed % 5 == 0 ? transformed(small, 0, 0, Decimal(17, 8)) : small;
            withOutliers += compareWithOracle(problem, static_cast<Row>(seed % 3)) > 0 ? 1 : 0;
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(describe(problem)));
        }
        QVERIFY(withOutliers > 60);
    }

    void agreesWithTheOracleOnCrowdedTables() {
        for (int seed = 0; seed < 12 * effort(); ++seed) {
            compareWithOracle(crowdedProblem(seed), static_cast<Row>(seed % 2) * 2);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("seed %1").arg(seed)));
        }
    }

    void isTheSameAtExtremeMagnitudes() {
        const std::vector<std::pair<int, int>> exponents{{300, 300}, {-320, -320}, {-300, 305}, {305, -315}};
        for (int seed = 0; seed < 24 * effort(); ++seed) {
            const Problem problem = crowdedProblem(seed);
            const auto [xExponent, yExponent] = exponents[static_cast<std::size_t>(seed) % exponents.size()];
            const Problem scaled = transformed(problem, xExponent, yExponent);
            const Row fewest = findFewestOutliers(problem).count;
            QCOMPARE(findFewestOutliers(scaled).count, fewest);
            QCOMPARE(findCrudeSet(scaled, fewest).possible, findCrudeSet(problem, fewest).possible);
        }
    }

    void isTheSameFarFromTheOrigin() {
        const Problem problem = largeProblem(4, {.rows = 2000, .outlierPercent = 5});
        const Problem far = transformed(problem, 0, 0, Decimal(17, 14));
        const Row fewest = findFewestOutliers(problem).count;
        QCOMPARE(findFewestOutliers(far).count, fewest);
        QCOMPARE(slopesOf(findCrudeSet(far, fewest).regions), slopesOf(findCrudeSet(problem, fewest).regions));
    }

    void findsPlantedOutliersInALargeTable() {
        const Problem problem = largeProblem(1, {.rows = 20'000, .outlierPercent = 30});
        std::vector<Row> good;
        std::vector<Row> bad;
        for (Row row = 0; row < problem.size(); ++row) {
            const double residual = problem.y.rough(row).centre - 2 * problem.x.rough(row).centre - 1;
            (std::abs(residual) > 0.15 ? bad : good).push_back(row);
        }
        Problem clean = problem;
        clean.x = problem.x.subset(good);
        clean.y = problem.y.subset(good);

        const Outliers outliers = solve(problem).outliers.value_or(Outliers());
        QVERIFY(outliers.isProven);
        QVERIFY(outliers.isComplete);
        QCOMPARE(outliers.certain, bad);
        QCOMPARE(outliers.possible, bad);
        QCOMPARE(outliers.crude.hull[kSlope], slopesOf(solveExactly(clean, SetKind::United).regions));
        QCOMPARE(outliers.crude.regions.size(), 1U);
    }

    void aSearchCutShortStillEnclosesTheCrudeSet() {
        const Problem problem = largeProblem(2, {.rows = 400, .outlierPercent = 20, .noise = 3000});
        const Row fewest = findFewestOutliers(problem).count;
        const CrudeSet whole = findCrudeSet(problem, fewest);
        for (int reports = 1; reports < 40; reports += 3) {
            std::stop_source stop;
            int left = reports;
            const RunControl control(stop.get_token(), kInfinity,
                                     [&](const Progress&) { --left == 0 && stop.request_stop(); });
            const CrudeSet part = findCrudeSet(problem, fewest, control);
            QCOMPARE(part.isComplete, left > 0);
            QVERIFY(covers(slopesOf(part.regions), slopesOf(whole.regions)));
            QVERIFY(covers(valuesAt(part.regions, {}), valuesAt(whole.regions, {})));
            QVERIFY(std::ranges::includes(part.possible, whole.possible));
            QVERIFY(std::ranges::includes(whole.certain, part.certain));
        }
        const FewestOutliers hurried = findFewestOutliers(problem, RunControl({}, 0));
        QVERIFY(!hurried.isProven);
        QVERIFY(hurried.count >= fewest);
    }

private:
    static Row compareWithOracle(const Problem& problem, Row extra) {
        const LineOracle oracle(problem);
        const Row fewest = oracle.fewestMisses();
        [&] {
            const FewestOutliers found = findFewestOutliers(problem);
            QVERIFY(found.isProven);
            QCOMPARE(found.count, fewest);
            QVERIFY(fewest == 0 || findCrudeSet(problem, fewest - 1).regions.empty());

            const OracleSet expected = oracle.set(SetKind::United, fewest + extra);
            const CrudeSet crude = findCrudeSet(problem, fewest + extra);
            const Decimal x = problem.x.exact(0).centre;
            QVERIFY(agree(slopesOf(crude.regions), expected.slopes()));
            QVERIFY(agree(valuesAt(crude.regions, {}), expected.valuesAt({})));
            QVERIFY(agree(valuesAt(crude.regions, x), expected.valuesAt(x)));
            QCOMPARE(crude.certain, expected.certain);
            QCOMPARE(crude.possible, expected.possible);
        }();
        return fewest;
    }
};

HULLFIT_SUITE(OutliersTest)

} // namespace
} // namespace hullfit::test

#include "outliers_test.moc"
