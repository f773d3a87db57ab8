// Curves with no limits: the best fit, the copies that are dropped, and the answer within assumed limits.
#include "core/fit/solve.h"
#include "tests/support/everyday_curves.h"
#include "tests/support/linear_problems.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

bool holds(const Hull& hull, const Point& point) {
    return std::ranges::equal(hull, point,
                              [](const Range& range, double at) { return range.enclosure().contains(at); });
}

const EverydayCurve& curveNamed(const QString& name) {
    return *std::ranges::find(everydayCurves(), name, &EverydayCurve::name);
}

std::vector<LimitReason> reasonsOf(const Result& result) {
    std::vector<LimitReason> reasons;
    for (const Limits& limits : result.assumption.value_or(Assumption()).limits) {
        reasons.push_back(limits.chiefReason());
    }
    return reasons;
}

std::vector<Row> missedBy(const Problem& problem, const Decimal& value) {
    std::vector<Row> missed;
    for (Row row = 0; row < problem.size(); ++row) {
        if (value < problem.y.exact(row).lo() || value > problem.y.exact(row).hi()) {
            missed.push_back(row);
        }
    }
    return missed;
}

class LocalAnswerTest : public QObject {
    Q_OBJECT

private slots:
    void keepsThePlantedParameters_data() {
        QTest::addColumn<QString>("name");
        for (const EverydayCurve& curve : everydayCurves()) {
            QTest::newRow(curve.name) << curve.name;
        }
    }

    void keepsThePlantedParameters() {
        QFETCH(const QString, name);
        const EverydayCurve& curve = curveNamed(name);
        for (int seed = 0; seed < 2 * effort(); ++seed) {
            const Result result = leadingResult(solve(curve.sampled(seed), {.threads = 1}));
            QVERIFY(result.converged);
            QVERIFY(isBounded(result.quoted().hull));
            QVERIFY(result.quoted().pieces.empty());
            QVERIFY(holds(result.quoted().hull, curve.truth));
            QVERIFY(holds(result.asPosed().quoted().hull, curve.truth));
            QVERIFY(!result.assumption || result.assumption->isIsolated());
        }
    }

    void isWhatItsLimitsGiveAsPriors() {
        using enum LimitReason;
        const Result local = leadingResult(solve(curveNamed("sine").sampled(0)));
        QVERIFY((reasonsOf(local) == std::vector{Sign, Alias, Period, Searched}));
        Problem limited = curveNamed("sine").sampled(0);
        limited.priors = local.problem.priors;
        const Result given = solve(limited, {.limits = LimitMode::Off});
        QVERIFY(given.converged);
        QVERIFY(!given.local);
        for (std::size_t j = 0; j < limited.priors.size(); ++j) {
            const Interval one = local.quoted().hull[j].enclosure();
            const Interval other = given.quoted().hull[j].enclosure();
            QVERIFY(intersect(one, other).width() > 0.999 * hull(one, other).width());
        }
    }

    void aSignIsNoMereCopyWithinLopsidedPriors() {
        Problem problem = curveNamed("sine").sampled(0);
        problem.priors[0] = {Decimal(-4), Decimal(301, -2)};
        const std::vector<LimitReason> reasons = reasonsOf(leadingResult(solve(problem)));
        QVERIFY(!reasons.empty());
        QVERIFY(reasons[0] == LimitReason::Searched);
    }

    void namesAnOutlier() {
        const EverydayCurve& curve = curveNamed("sine");
        Problem problem = curve.sampled(1);
        std::vector<Reading> ys;
        ys.reserve(problem.size());
        for (Row row = 0; row < problem.size(); ++row) {
            ys.push_back(problem.y.exact(row));
        }
        ys[17].centre = ys[17].centre + Decimal(2);
        problem.y = Readings::of(ys);
        const Result result = leadingResult(solve(problem));
        QVERIFY(result.outliers.value_or(Outliers()).certain == std::vector<Row>{17});
        QVERIFY(holds(result.quoted().hull, curve.truth));
    }

    void saysWhenTheDataLeaveAParameterOpen() {
        // The start of a saturation is a straight line, whatever its end.
        const EverydayCurve start{"", "V*x/(K+x)", {1000, 500}, {0.5, 5}, 10, 0.3};
        const Result result = leadingResult(solve(start.sampled(0)));
        QVERIFY(result.assumption && !result.assumption->isIsolated());
        QVERIFY(!isBounded(result.asPosed().quoted().hull));
    }

    void aConstantsOutliersMatchBruteForce() {
        for (int seed = 0; seed < 40 * effort(); ++seed) {
            Dice dice(seed);
            std::vector<Reading> ys(70);
            for (Reading& y : ys) {
                y = {Decimal(dice.between(0, 30)), Decimal(dice.between(0, 4)), Decimal(dice.between(0, 4))};
            }
            const Problem problem = linearProblem(Model::constant(), {std::vector<Reading>(ys.size()), ys});
            std::map<Decimal, std::vector<Row>> missed;
            Row fewest = problem.size();
            for (int halves = -10; halves <= 70; ++halves) {
                const Decimal value(std::int64_t{5} * halves, -1);
                missed[value] = missedBy(problem, value);
                fewest = std::min(fewest, static_cast<Row>(missed[value].size()));
            }
            const Row allowed = fewest + static_cast<Row>(seed % 3);
            std::erase_if(missed, [allowed](const auto& each) { return each.second.size() > allowed; });
            const Outliers found = solve(problem, {.outliers = OutlierMode::Allow, .allowedOutliers = allowed})
                                       .outliers.value_or(Outliers());
            QVERIFY(found.isProven);
            QVERIFY(found.fewest == fewest);
            QVERIFY(found.crude.hull ==
                    Hull{Range::of(DecimalRange{missed.begin()->first, missed.rbegin()->first})});
            for (Row row = 0; row < problem.size(); ++row) {
                const auto misses = [row](const auto& each) {
                    return std::ranges::binary_search(each.second, row);
                };
                QCOMPARE(std::ranges::binary_search(found.certain, row), std::ranges::all_of(missed, misses));
                QCOMPARE(std::ranges::binary_search(found.possible, row), std::ranges::any_of(missed, misses));
            }
        }
    }
};

HULLFIT_SUITE(LocalAnswerTest)

} // namespace
} // namespace hullfit::test

#include "local_answer_test.moc"
