#include "core/engines/line/peeling.h"
#include "core/fit/solve.h"
#include "tests/support/line_oracle.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// Whether `found` exceeds `exact` by at most the tolerance, at each finite end.
bool isTight(const Range& found, const Range& exact, double tolerance) {
    const Interval truth = exact.enclosure();
    const auto isNear = [&](const Rational& end, const Rational& trueEnd) {
        if (trueEnd.isInfinite() || end.isInfinite()) {
            return end == trueEnd;
        }
        const double size = std::abs(trueEnd.toDouble());
        const double width = truth.isBounded() ? truth.width() : 100 + size;
        return std::abs((end - trueEnd).toDouble()) <= tolerance * width + 1e-9 * (1 + size);
    };
    return covers(found, exact) && isNear(found.lo, exact.lo) && isNear(found.hi, exact.hi);
}

// The unit disc: a model that the slicer was not written for.
class Disc final : public ConstraintSystem {
public:
    std::vector<Coordinate> coordinates() const override { return {{.isDivisible = true}, {.isDivisible = true}}; }
    std::vector<Slice> start() const override { return {{.box = Box(2), .open = {}}}; }
    bool contract(Slice& slice) const override { return squaredNorm(nearestToOrigin(slice.box)).lo <= 1; }
    std::vector<Range> probe(const Slice& slice) const override {
        const Box point = nearestToOrigin(slice.box);
        return squaredNorm(point).hi <= 1 ? std::vector{Range::of(point[0]), Range::of(point[1])}
                                          : std::vector<Range>();
    }

private:
    static Box nearestToOrigin(const Box& box) {
        return {Interval::point(std::clamp(0.0, box[0].lo, box[0].hi)),
                Interval::point(std::clamp(0.0, box[1].lo, box[1].hi))};
    }
    static Interval squaredNorm(const Box& point) { return point[0] * point[0] + point[1] * point[1]; }
};

class PeelingTest : public QObject {
    Q_OBJECT

private slots:
    void isTightWhereverXLies_data() {
        QTest::addColumn<QString>("shift");
        for (const char* shift : {"0", "-5", "-20", "100", "1000", "1.7e9", "-1.7e15"}) {
            QTest::newRow(shift) << shift;
        }
    }

    void isTightWhereverXLies() {
        QFETCH(const QString, shift);
        const Decimal by = decimal(qPrintable(shift));
        const Problem problem = transformed(gutowskiProblem(), 0, 0, by);
        const std::vector<Decimal> xs{by + decimal("5.3"), by + Decimal(20)};
        const SolutionSet exact = solve(problem, {.predictAt = xs}).quoted();
        for (const double tolerance : {1e-4, 1e-9}) {
            const Result result =
                solve(problem, {.solver = Solver::Slicing, .tolerance = tolerance, .predictAt = xs});
            const SolutionSet& sliced = result.quoted();
            QVERIFY(result.converged);
            QCOMPARE(result.verdict, Verdict::Consistent);
            QVERIFY(isTight(sliced.hull[kSlope], {fraction(45, 44), fraction(43, 38)}, tolerance));
            QVERIFY(isTight(sliced.hull[kIntercept], exact.hull[kIntercept], tolerance));
            QVERIFY(isTight(sliced.predictions.at(0), exact.predictions.at(0), tolerance));
            QVERIFY(isTight(sliced.predictions.at(1), exact.predictions.at(1), tolerance));
            QVERIFY(result.peeling.size() > 2);
        }
    }

    void agreesWithTheOracle() {
        for (int seed = 0; seed < 300 * effort(); ++seed) {
            const Problem small = smallProblem(seed + 2'000'000);
            const Problem problem = seed % 5 == 0 ? transformed(small, 0, 0, Decimal(17, 8)) : small;
            const LineOracle oracle(problem);
            const Result result =
                solve(problem, {.solver = Solver::Slicing, .outliers = OutlierMode::Off, .predictAt = {}});
            QVERIFY2(result.converged, qPrintable(describe(problem)));
            for (const SetKind kind : kSetKinds) {
                const OracleSet expected = oracle.set(kind);
                const SolutionSet& found = result.set(kind);
                const QString context =
                    QString("seed %1, set %2: ").arg(seed).arg(static_cast<int>(kind)) + describe(problem);
                QVERIFY2(found.status != (expected.members.empty() ? SetStatus::NonEmpty : SetStatus::Empty),
                         qPrintable(context));
                QVERIFY2(found.isEmpty() || (covers(found.hull[kSlope], expected.slopes()) &&
                                             covers(found.hull[kIntercept], expected.valuesAt({}))),
                         qPrintable(context));
                if (const std::optional<Hull>& inner = found.inner; inner) {
                    QVERIFY2(isTight(found.hull[kSlope], expected.slopes(), 1e-4), qPrintable(context));
                    QVERIFY2(isTight(found.hull[kIntercept], expected.valuesAt({}), 1e-4), qPrintable(context));
                    QVERIFY2(covers(found.hull[kSlope], (*inner)[kSlope]), qPrintable(context));
                    QVERIFY2(covers(found.hull[kIntercept], (*inner)[kIntercept]), qPrintable(context));
                }
            }
        }
    }

    void verifiesASinglePoint() {
        const Result result =
            solve(problemOf("1 0 0.1 0.1; 2 0 0.4 0.1; 3 0 0.3 0.1"), {.solver = Solver::Slicing, .predictAt = {}});
        QCOMPARE(result.verdict, Verdict::Consistent);
        QVERIFY(result.converged);
        QVERIFY(isTight(result.quoted().hull[kSlope], {fraction(1, 10), fraction(1, 10)}, 0));
    }

    void verifiesTheLineThroughTwoExactPoints() {
        const Result result =
            solve(problemOf("0 0 0 0; 1234.567891 0 7654.321123 0"), {.solver = Solver::Slicing, .predictAt = {}});
        QVERIFY(result.converged);
        QVERIFY(result.quoted().inner.has_value());
    }

    void canBeCancelledAtAnyStep() {
        const Problem problem = gutowskiProblem();
        const Hull exact = solve(problem).quoted().hull;
        for (int steps = 2; steps < 8; ++steps) {
            std::stop_source stop;
            int left = steps;
            const Result result =
                solve(problem, {.solver = Solver::Slicing, .tolerance = 1e-12, .predictAt = {}}, stop.get_token(),
                      [&](const Progress&) { --left == 0 && stop.request_stop(); });
            QVERIFY(result.isCancelled);
            QVERIFY(!result.converged);
            QVERIFY(covers(result.quoted().hull[kSlope], exact[kSlope]));
            QVERIFY(covers(result.quoted().hull[kIntercept], exact[kIntercept]));
        }
    }

    void servesOtherModels() {
        const PeelingSummary summary = slice(Disc(), {.tolerance = 1e-3, .proceed = {}});
        QVERIFY(summary.converged);
        for (const Interval side : summary.hull) {
            QVERIFY(isTight(Range::of(side), {fraction(-1, 1), fraction(1, 1)}, 1e-3));
        }
    }
};

HULLFIT_SUITE(PeelingTest)

} // namespace
} // namespace hullfit::test

#include "peeling_test.moc"
