#include "core/plan/location.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

#include <numbers>

namespace hullfit::test {
namespace {

using SensorPairs = std::vector<std::array<std::size_t, 2>>;

Sensor sensorAt(long x, long y, long signal, long bound = 0) {
    return {Decimal(x), Decimal(y), {Decimal(signal - bound), Decimal(signal + bound)}};
}

SensorPairs orderedPairsOf(const std::vector<Sensor>& sensors) {
    SensorPairs pairs;
    for (std::size_t i = 0; i < sensors.size(); ++i) {
        for (std::size_t j = 0; j < sensors.size(); ++j) {
            if (sensors[i].signal.lo > sensors[j].signal.hi) {
                pairs.push_back({i, j});
            }
        }
    }
    return pairs;
}

// One coordinate's range, by Fourier and Motzkin's elimination of the other from all the strict inequalities.
Range rangeByElimination(const std::vector<Sensor>& sensors, const SensorPairs& pairs, bool isOfX) {
    struct Inequality {
        Decimal kept;
        Decimal dropped;
        Decimal limit;
    };
    std::vector<Inequality> all;
    for (const auto& [stronger, weaker] : pairs) {
        const Sensor& near = sensors[stronger];
        const Sensor& far = sensors[weaker];
        all.push_back({isOfX ? far.x - near.x : far.y - near.y, isOfX ? far.y - near.y : far.x - near.x,
                       (far.x * far.x + far.y * far.y - near.x * near.x - near.y * near.y).half()});
    }
    Range range = Range::whole();
    const auto demand = [&range](const Decimal& factor, const Decimal& limit) {
        if (factor.sign() < 0) {
            range.lo = std::max(range.lo, Rational::quotient(limit, factor));
        } else {
            range.hi = std::min(range.hi, factor.isZero() && limit.isZero() ? Rational::infinity(-1)
                                                                            : Rational::quotient(limit, factor));
        }
    };
    for (const Inequality& upper : all) {
        if (upper.dropped.isZero()) {
            demand(upper.kept, upper.limit);
        }
        for (const Inequality& lower : all) {
            if (upper.dropped.sign() > 0 && lower.dropped.sign() < 0) {
                demand(lower.kept * upper.dropped - upper.kept * lower.dropped,
                       lower.limit * upper.dropped - upper.limit * lower.dropped);
            }
        }
    }
    return range.lo < range.hi ? range : Range();
}

// On a coarse grid, so that collinear, coincident and cocircular sensors are common.
std::vector<Sensor> smallLayout(Dice& dice, const std::array<long, 2>& source, bool isTruthful) {
    std::vector<Sensor> sensors;
    const int reach = dice.between(1, 5);
    const bool isCollinear = dice.oneIn(4);
    const long slope = dice.between(-1, 1);
    const int widest = dice.oneIn(2) ? 0 : dice.between(1, 15);
    for (int count = dice.between(0, 8); count > 0; --count) {
        const long x = dice.between(-reach, reach);
        const long y = isCollinear ? slope * x : dice.between(-reach, reach);
        const int bound = dice.between(0, widest);
        const long error = isTruthful ? dice.between(-bound, bound) : dice.between(-9, 9);
        sensors.push_back(
            sensorAt(x, y, error - (x - source[0]) * (x - source[0]) - (y - source[1]) * (y - source[1]), bound));
    }
    return sensors;
}

double areaOfPolygon(const std::vector<std::array<double, 2>>& polygon) {
    double twice = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const auto& next = polygon[(i + 1) % polygon.size()];
        twice += polygon[i][0] * next[1] - polygon[i][1] * next[0];
    }
    return twice / 2;
}

// The vertices and rays must reach exactly as far in every direction as the part inside a wide window does.
bool outlineMatchesWindow(const Location& location) {
    constexpr double kWide = 1e7;
    const Tile polygon = location.polygonWithin({-kWide, kWide}, {-kWide, kWide});
    for (int turn = 0; turn < 12; ++turn) {
        const auto reachOf = [angle = 0.1 + turn * std::numbers::pi / 6](const Tile& points) {
            double reach = -kInfinity;
            for (const auto& [x, y] : points) {
                reach = std::max(reach, x * std::cos(angle) + y * std::sin(angle));
            }
            return reach;
        };
        if (reachOf(location.rays) > 0 ? reachOf(polygon) < 1e3
                                       : !(std::abs(reachOf(polygon) - reachOf(location.vertices)) < 1e-5)) {
            return false;
        }
    }
    return areaOfPolygon(polygon) > 0 && areaOfPolygon(location.vertices) > -1e-9;
}

class LocationTest : public QObject {
    Q_OBJECT

private slots:
    void smallLayoutsMatchElimination() {
        Dice dice(1);
        std::array<int, 3> emptyBoundedAndOpen{};
        for (int i = 0; i < 2000 * effort(); ++i) {
            const std::array<long, 2> source{dice.between(-3, 3), dice.between(-3, 3)};
            const bool isTruthful = i % 2 == 0;
            const std::vector<Sensor> sensors = smallLayout(dice, source, isTruthful);
            const SensorPairs pairs = orderedPairsOf(sensors);
            const Location location = locateSource(sensors, {});
            for (const SensorPairs& used : {pairs, location.decisive}) {
                QVERIFY(location.x == rangeByElimination(sensors, used, true));
                QVERIFY(location.y == rangeByElimination(sensors, used, false));
            }
            for (const auto& pair : location.decisive) {
                QCOMPARE(std::ranges::count(pairs, pair), 1);
            }
            QVERIFY(location.status == (location.x.isEmpty() ? SetStatus::Empty : SetStatus::NonEmpty));
            QVERIFY(!isTruthful ||
                    (location.x.contains(fraction(source[0], 1)) && location.y.contains(fraction(source[1], 1))));
            QVERIFY(location.x.isEmpty() ? location.decisive.size() <= 3 : outlineMatchesWindow(location));
            ++emptyBoundedAndOpen[location.x.isEmpty() ? 0 : (location.rays.empty() ? 1 : 2)];
        }
        QVERIFY(std::ranges::min(emptyBoundedAndOpen) > 100);
    }

    void digitsBeyondDoublesCount() {
        Dice dice(2);
        for (int i = 0; i < 300 * effort(); ++i) {
            std::vector<Sensor> sensors = smallLayout(dice, {0, 1}, i % 2 == 0);
            const Decimal unit(1, dice.between(-200, 200));
            const Decimal nudge(1, -dice.between(13, dice.oneIn(4) ? 400 : 20));
            for (Sensor& sensor : sensors) {
                sensor.x = (sensor.x + Decimal(dice.between(-1, 1)) * nudge + Decimal(1, 20)) * unit;
                sensor.y = (sensor.y + Decimal(dice.between(-1, 1)) * nudge) * unit;
            }
            const Location location = locateSource(sensors, {});
            QVERIFY(location.x == rangeByElimination(sensors, orderedPairsOf(sensors), true));
            QVERIFY(location.y == rangeByElimination(sensors, orderedPairsOf(sensors), false));
        }
    }

    void touchingSignalsSayNothing() {
        QVERIFY(locateSource({sensorAt(0, 0, 3, 1), sensorAt(2, 0, 1, 1)}, {}).x == Range::whole());
        QVERIFY(locateSource({sensorAt(0, 0, 3, 1), {Decimal(2), Decimal(), {}}}, {}).x == Range::whole());
        const Location half = locateSource({sensorAt(0, 0, 3, 1), sensorAt(2, 0, 1)}, {});
        QVERIFY(half.x == (Range{Rational::infinity(-1), fraction(1, 1)}));
        QVERIFY(half.y == Range::whole());
        QCOMPARE(areaOfPolygon(half.polygonWithin({-2, 2}, {0, 1})), 3.0);
        QVERIFY(half.polygonWithin({2, 3}, {0, 1}).empty());
    }

    void aRegionWithNoInsideIsEmpty() {
        const Location line =
            locateSource({sensorAt(-1, 0, 4), sensorAt(1, 0, 3), sensorAt(2, 0, 2), sensorAt(-2, 0, 1)}, {});
        QVERIFY(line.status == SetStatus::Empty);
        QVERIFY(line.decisive.size() == 2);
        QVERIFY(line.polygonWithin({-9, 9}, {-9, 9}).empty());
        const Location coincident = locateSource({sensorAt(1, 1, 1), sensorAt(1, 1, 2)}, {});
        QVERIFY(coincident.status == SetStatus::Empty);
        QVERIFY(coincident.decisive == (SensorPairs{{1, 0}}));
    }

    void manySensorsCloseInOnThePlantedSource() {
        Dice dice(3);
        std::vector<Sensor> sensors;
        while (sensors.size() < kMostSensors) {
            const long x = dice.between(-1'000'000, 1'000'000);
            const long y = dice.between(-1'000'000, 1'000'000);
            sensors.push_back(sensorAt(x + 300, y - 700, -x * x - y * y));
        }
        for (const double seconds : {kInfinity, 0.0}) {
            const Location location = locateSource(sensors, RunControl({}, seconds));
            QVERIFY(location.status == (seconds > 0 ? SetStatus::NonEmpty : SetStatus::Undecided));
            QVERIFY(location.x.contains(fraction(300, 1)));
            QVERIFY(location.y.contains(fraction(-700, 1)));
            QCOMPARE(location.x.enclosure().width() < 10, seconds > 0);
        }
    }

    void everySensorCanBoundTheRegion() {
        constexpr int kRing = 500;
        std::vector<Sensor> sensors{sensorAt(0, 0, 1)};
        for (int i = 0; i < kRing; ++i) {
            const double angle = 2 * std::numbers::pi * i / kRing;
            sensors.push_back(sensorAt(std::lround(2e9 * std::cos(angle)), std::lround(2e9 * std::sin(angle)), 0));
        }
        const Location location = locateSource(sensors, {});
        QVERIFY(location.vertices.size() == kRing);
        QVERIFY(location.decisive.size() == kRing);
        QVERIFY(location.rays.empty());
        QVERIFY(location.x == Range::of(Interval{-1e9, 1e9}));
        QVERIFY(std::abs(areaOfPolygon(location.vertices) / 1e18 - kRing * std::tan(std::numbers::pi / kRing)) <
                1e-8);
    }
};

HULLFIT_SUITE(LocationTest)

} // namespace
} // namespace hullfit::test

#include "location_test.moc"
