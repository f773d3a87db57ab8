// What is drawn of a model with many parameters follows its set, and not its hull.
#include "core/fit/drawing.h"
#include "core/fit/solve.h"
#include "core/problem/engine.h"
#include "tests/support/linear_problems.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

Problem peakOnSlope() {
    Dice dice(3);
    std::vector<Reading> xs;
    std::vector<Reading> ys;
    for (int row = 0; row < 30; ++row) {
        const double y = 5 * std::exp(-std::pow((row - 14) / 5.0, 2)) + 1 + 0.1 * row;
        xs.push_back({Decimal(row)});
        ys.push_back({Decimal::roundedAt(y + dice.between(-90, 90) / 1000.0, -4), Decimal(3, -1), Decimal(3, -1)});
    }
    return linearProblem(typedModel("c+m*x+A*exp(-((x-p)/w)^2)"), {xs, ys});
}

// A tile is convex.
bool tileHolds(const Tile& tile, double across, double up) {
    Interval turns = Interval::empty();
    for (std::size_t i = 0; i < tile.size(); ++i) {
        const auto& from = tile[i];
        const auto& to = tile[(i + 1) % tile.size()];
        turns = hull(turns,
                     Interval::point((to[0] - from[0]) * (up - from[1]) - (to[1] - from[1]) * (across - from[0])));
    }
    return turns.lo > -1e-12 || turns.hi < 1e-12;
}

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void theShadowAndTheCorridorAreTight() {
        Result result = leadingResult(solve(peakOnSlope(), {.predictAt = {Decimal(10)}}));
        draw(result, {.seconds = 200, .knots = {Decimal(3), Decimal(10)}});
        const SolutionSet& set = result.quoted();
        const auto isCovered = [&set](double across, double up) {
            return std::ranges::any_of(set.picture->tiles,
                                       [&](const Tile& tile) { return tileHolds(tile, across, up); });
        };
        QVERIFY(isCovered(1, 0.1));
        // A high intercept needs a low slope.
        const Interval c = set.hull[0].enclosure();
        const Interval m = set.hull[1].enclosure();
        QVERIFY(!isCovered(c.hi - c.width() / 10, m.hi - m.width() / 10));
        for (const Extent& extent : set.search->rangesOf(
                 std::array{result.model().at({Decimal(3)}), result.model().at({Decimal(25)})}, 1e-3, {})) {
            QVERIFY(std::ranges::all_of(extent.ends, [&](const Point& end) { return isCovered(end[0], end[1]); }));
        }
        const Interval drawn = corridorValues(set, Decimal(10), 0).enclosure();
        QVERIFY(drawn.width() < 1.02 * set.predictions[0].enclosure().width());
        QVERIFY(drawn.width() > 0.999 * set.predictions[0].enclosure().width());
    }
};

HULLFIT_SUITE(DrawingTest)

} // namespace
} // namespace hullfit::test

#include "drawing_test.moc"
