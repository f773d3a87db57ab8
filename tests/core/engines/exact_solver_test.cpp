#include "core/engines/line/exact_solver.h"
#include "core/engines/line/region_builder.h"
#include "core/engines/line/row_filter.h"
#include "core/fit/solve.h"
#include "tests/support/line_oracle.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// Every row through the region builder, with no filter.
Regions solveUnfiltered(const Problem& problem, SetKind kind) {
    Regions regions;
    for (const auto& corners : Corners::branchesOf(problem, kind)) {
        RegionBuilder builder(corners);
        for (Row row = 0; row < problem.size(); ++row) {
            builder.addRow(row);
        }
        if (builder.tighten()) {
            regions.push_back(builder.region());
        }
    }
    return regions;
}

// A row touches the boundary if some member of the set passes exactly through a corner that binds at its slope.
std::vector<Row> touchingRows(const Problem& problem, const OracleSet& set) {
    std::vector<Row> rows;
    for (Row row = 0; row < problem.size(); ++row) {
        const Reading x = problem.x.exact(row);
        const Reading y = problem.y.exact(row);
        const Range xs = Range::of({x.lo(), x.hi()});
        const Range ys = Range::of({y.lo(), y.hi()});
        const auto grazes = [&](const ExactLine& line) {
            const Rational first = line.slope * xs.lo + line.intercept;
            const Rational second = line.slope * xs.hi + line.intercept;
            return std::min(first, second) == ys.hi || std::max(first, second) == ys.lo;
        };
        if (std::ranges::any_of(set.members, grazes)) {
            rows.push_back(row);
        }
    }
    return rows;
}

class ExactSolverTest : public QObject {
    Q_OBJECT

private slots:
    void solvesGutowskisTable() {
        const Result result = solve(gutowskiProblem(), {.predictAt = {Decimal(20)}});
        const SolutionSet& united = result.set(SetKind::United);
        QCOMPARE(united.hull[kSlope], (Range{fraction(45, 44), fraction(43, 38)}));
        QCOMPARE(united.hull[kIntercept], (Range{fraction(393, 190), fraction(653, 220)}));
        QCOMPARE(united.predictions.at(0), (Range{fraction(5153, 220), fraction(247, 10)}));
        QCOMPARE(united.regions.size(), 1U);
        QCOMPARE(united.regions[0].outline().vertices.size(), 5U);
        QCOMPARE(result.support, (std::vector<Row>{0, 2, 5, 7, 9}));
        QVERIFY(result.set(SetKind::Tolerable).isEmpty());
        QVERIFY(result.set(SetKind::Controllable).isEmpty());
    }

    void decidesRectanglesThatOnlyTouch() {
        const Regions point =
            solveExactly(problemOf("1 0 0.1 0.1; 2 0 0.4 0.1; 3 0 0.3 0.1"), SetKind::United).regions;
        QCOMPARE(slopesOf(point), (Range{fraction(1, 10), fraction(1, 10)}));
        QCOMPARE(point.at(0).outline().vertices, (std::vector<Line>{{0.1, 0.1}}));
        const Problem apart = problemOf("1 0 0.1 0.1; 2 0 0.4000000000000000000000001 0.1; 3 0 0.3 0.1");
        QVERIFY(solveExactly(apart, SetKind::United).regions.empty());
    }

    void findsDisconnectedAndUnboundedSets() {
        const Regions regions = solveExactly(problemOf("0 1 0 1; 0 1 10 1"), SetKind::United).regions;
        QCOMPARE(regions.size(), 2U);
        QCOMPARE(regions[0].slopes(), (Range{Rational::infinity(-1), fraction(-4, 1)}));
        QCOMPARE(regions[1].slopes(), (Range{fraction(4, 1), Rational::infinity()}));
        QCOMPARE(regions[1].outline().vertices, (std::vector<Line>{{4, 5}}));
        QCOMPARE(regions[1].outline().rays, (std::vector<Line>{{1, 1}, {1, -1}}));
    }

    void agreesWithTheOracle() {
        std::array<int, 3> nonEmpty{};
        for (int seed = 0; seed < 400 * effort(); ++seed) {
            const Problem small = smallProblem(seed);
            const Problem problem = seed % 5 == 0 ? transformed(small, 0, 0, Decimal(17, 8)) : small;
            const LineOracle oracle(problem);
            const Decimal x = problem.x.exact(0).centre + Decimal(seed % 7 - 3, -1);
            for (const SetKind kind : kSetKinds) {
                const OracleSet expected = oracle.set(kind);
                const ExactSet found = solveExactly(problem, kind);
                const QString context =
                    QString("seed %1, set %2: ").arg(seed).arg(static_cast<int>(kind)) + describe(problem);
                QVERIFY2(agree(slopesOf(found.regions), expected.slopes()), qPrintable(context));
                QVERIFY2(agree(valuesAt(found.regions, {}), expected.valuesAt({})), qPrintable(context));
                QVERIFY2(agree(valuesAt(found.regions, x), expected.valuesAt(x)), qPrintable(context));
                if (kind == SetKind::United && !found.regions.empty() && !problem.x.summary().hasInfiniteEnd) {
                    QVERIFY2(found.decisiveRows == touchingRows(problem, expected), qPrintable(context));
                }
                nonEmpty[static_cast<std::size_t>(kind)] += found.regions.empty() ? 0 : 1;
            }
        }
        QVERIFY(std::ranges::min(nonEmpty) > 40);
    }

    void isExactAtExtremeMagnitudes() {
        const std::vector<std::pair<int, int>> exponents{{300, 300},  {-320, -320}, {-300, 305},
                                                         {305, -315}, {0, 305},     {160, -160}};
        for (int seed = 0; seed < 600 * effort(); ++seed) {
            const Problem problem = smallProblem(seed);
            const auto [xExponent, yExponent] = exponents[static_cast<std::size_t>(seed) % exponents.size()];
            const Range slopes = slopesOf(solveExactly(problem, SetKind::United).regions);
            const Range scaled =
                slopesOf(solveExactly(transformed(problem, xExponent, yExponent), SetKind::United).regions);
            const Rational factor(Decimal(1, yExponent - xExponent));
            QVERIFY2(scaled == (Range{slopes.lo * factor, slopes.hi * factor}), qPrintable(describe(problem)));
        }
    }

    void filteringLosesNoRow() {
        for (int seed = 0; seed < 24 * effort(); ++seed) {
            const Problem plain =
                largeProblem(seed, {.rows = 9000, .isSorted = seed % 2 == 0, .noise = (seed % 3) * 499});
            const std::vector<Problem> variants{plain, transformed(plain, 0, 0, Decimal(17, 8)),
                                                transformed(plain, -300, 0),
                                                transformed(plain, 3, -3, Decimal(-400))};
            const Problem& problem = variants[static_cast<std::size_t>(seed / 6) % variants.size()];
            for (const SetKind kind : {SetKind::United, SetKind::Tolerable}) {
                const Regions expected = solveUnfiltered(problem, kind);
                const Regions found = solveExactly(problem, kind).regions;
                QVERIFY(!expected.empty());
                QCOMPARE(slopesOf(found), slopesOf(expected));
                QCOMPARE(found.back().outline().vertices, expected.back().outline().vertices);
            }
        }
    }

    void filteringKeepsOddShapes() {
        for (int seed = 0; seed < 300 * effort(); ++seed) {
            const Problem small = smallProblem(seed);
            // Copies of the first row, with the others at places that no sample looks at.
            std::vector<Row> rows(1000, 0);
            for (Row row = 1; row < small.size(); ++row) {
                rows[7 * row + 4] = row;
            }
            Problem padded = small;
            padded.x = small.x.subset(rows);
            padded.y = small.y.subset(rows);
            for (const SetKind kind : kSetKinds) {
                const Regions expected = solveExactly(small, kind).regions;
                const Regions found = solveExactly(padded, kind).regions;
                QVERIFY2(slopesOf(found) == slopesOf(expected), qPrintable(describe(small)));
                QVERIFY2(valuesAt(found, {}) == valuesAt(expected, {}), qPrintable(describe(small)));
            }
        }
    }

    void everyVectorWidthFlagsTheSameRows() {
        const Problem problem = largeProblem(3, {.rows = 4000 + 4096 + 13});
        const RowFilter filter(solveExactly(problem, SetKind::United).regions.at(0));
        std::size_t flagged = 0;
        for (std::size_t block = 0; block < problem.x.blocks().size(); ++block) {
            std::vector<CornerId> expected;
            filter.scan(block, expected, VectorWidth::Scalar);
            flagged += expected.size();
            for (const VectorWidth width : supportedVectorWidths()) {
                std::vector<CornerId> found;
                filter.scan(block, found, width);
                QCOMPARE(found, expected);
            }
        }
        QVERIFY(flagged >= 3);
        QVERIFY(flagged < 50);
    }

    void keepsEveryRowInConvexPosition() {
        std::vector<Reading> xs;
        std::vector<Reading> ys;
        for (std::int64_t i = -5000; i <= 5000; ++i) {
            xs.push_back({Decimal(i), {}, {}});
            ys.push_back({Decimal(), Decimal(i * i + 1'000'000'000), Decimal(i * i + 1'000'000'000)});
        }
        Problem problem;
        problem.x = Readings::of(xs);
        problem.y = Readings::of(ys);
        const ExactSet set = solveExactly(problem, SetKind::United);
        QCOMPARE(set.decisiveRows.size(), xs.size());
        QCOMPARE(set.regions.at(0).outline().vertices.size(), 2 * xs.size());
    }

    void cancellingLeavesAValidHull() {
        const Problem problem = largeProblem(1, {.rows = 20'000});
        const std::stop_source stop;
        stop.request_stop();
        const Result cancelled = solve(problem, {}, stop.get_token());
        QCOMPARE(cancelled.verdict, Verdict::Undecided);
        QVERIFY(!cancelled.converged);
        QVERIFY(covers(cancelled.quoted().hull[kSlope], solve(problem).quoted().hull[kSlope]));
    }
};

HULLFIT_SUITE(ExactSolverTest)

} // namespace
} // namespace hullfit::test

#include "exact_solver_test.moc"
