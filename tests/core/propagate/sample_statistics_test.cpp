#include "core/propagate/sample_statistics.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// Ends in whole numbers, for which the oracles are simple.
using WholeSample = std::vector<std::array<long, 2>>;

SampleStatistics statisticsOfWhole(const WholeSample& sample, int exponent = 0, const Decimal& origin = {},
                                   const RunControl& control = {}) {
    std::vector<Reading> readings;
    for (const auto& [lo, hi] : sample) {
        readings.push_back(Reading::between(origin + Decimal(lo, exponent), origin + Decimal(hi, exponent)));
    }
    return statisticsOf(Readings::of(readings), control);
}

SampleStatistics statisticsOfTyped(const std::vector<std::array<const char*, 2>>& ends) {
    std::vector<Reading> readings;
    readings.reserve(ends.size());
    for (const auto& [lo, hi] : ends) {
        readings.push_back(Reading::between(decimal(lo), decimal(hi)));
    }
    return statisticsOf(Readings::of(readings), {});
}

WholeSample randomSample(Dice& dice, int size, int scatter, int widest) {
    WholeSample sample;
    for (int i = 0; i < size; ++i) {
        const long centre = dice.between(-scatter, scatter);
        const long radius = dice.between(0, widest);
        sample.push_back({centre - radius, centre + radius + dice.between(0, 1)});
    }
    return sample;
}

// Every choice of ends, keeping the greatest sum of squares for each sum.
Rational greatestVarianceByTrial(const WholeSample& sample) {
    std::map<long, long> squaresBySum{{0, 0}};
    for (const auto& ends : sample) {
        std::map<long, long> next;
        for (const auto& [sum, squares] : squaresBySum) {
            for (const long end : ends) {
                next[sum + end] = std::max(next[sum + end], squares + end * end);
            }
        }
        squaresBySum = std::move(next);
    }
    const long size = std::ssize(sample);
    long greatest = 0;
    for (const auto& [sum, squares] : squaresBySum) {
        greatest = std::max(greatest, size * squares - sum * sum);
    }
    return fraction(greatest, size * size);
}

// Every choice of a low end, a high end or the common mean for each value.
Rational leastVarianceByTrial(const WholeSample& sample, std::vector<long> held = {}, std::size_t next = 0,
                              std::array<long, 2> common = {-1'000'000'000, 1'000'000'000}) {
    if (next < sample.size()) {
        const auto [lo, hi] = sample[next];
        Rational least =
            leastVarianceByTrial(sample, held, next + 1, {std::max(common[0], lo), std::min(common[1], hi)});
        held.push_back(0);
        for (const long end : {lo, hi}) {
            held.back() = end;
            least = std::min(least, leastVarianceByTrial(sample, held, next + 1, common));
        }
        return least;
    }
    if (held.empty()) {
        return common[0] <= common[1] ? Rational() : Rational::infinity();
    }
    long sum = 0;
    long squares = 0;
    for (const long value : held) {
        sum += value;
        squares += value * value;
    }
    const long count = std::ssize(held);
    const bool isPossible = common[0] * count <= sum && sum <= common[1] * count;
    return isPossible ? fraction(count * squares - sum * sum, count * std::ssize(sample)) : Rational::infinity();
}

// Counts at every half of a whole number.
std::pair<Row, std::vector<Range>> modeByTrial(const WholeSample& sample, long reach) {
    Row most = 0;
    std::vector<Range> ranges;
    for (long twice = -2 * reach; twice <= 2 * reach; ++twice) {
        const auto count = static_cast<Row>(std::ranges::count_if(
            sample, [twice](const auto& ends) { return 2 * ends[0] <= twice && twice <= 2 * ends[1]; }));
        if (count > most) {
            most = count;
            ranges.clear();
        }
        if (count == most && !ranges.empty() && ranges.back().hi == fraction(twice - 1, 2)) {
            ranges.back().hi = fraction(twice, 2);
        } else if (count == most) {
            ranges.push_back({fraction(twice, 2), fraction(twice, 2)});
        }
    }
    return {most, ranges};
}

class SampleStatisticsTest : public QObject {
    Q_OBJECT

private slots:
    void matchesTheReferenceVariance() {
        const SampleStatistics statistics = statisticsOf(gutowskiProblem().y, {});
        QVERIFY(statistics.variance == Range::of(DecimalRange{decimal("8.40917875"), decimal("12.918121")}));
        QVERIFY(statistics.isVarianceExact);
        QVERIFY(statistics.intersection.isEmpty());
    }

    void smallSamplesMatchEveryChoiceOfEnds() {
        Dice dice(1);
        for (int i = 0; i < 600 * effort(); ++i) {
            const WholeSample sample =
                randomSample(dice, dice.between(1, 6), dice.between(0, 8), dice.between(0, 12));
            const SampleStatistics statistics = statisticsOfWhole(sample);
            Range mean;
            Range median;
            for (std::size_t choice = 0; choice < std::size_t{1} << sample.size(); ++choice) {
                std::vector<long> values;
                long sum = 0;
                for (std::size_t row = 0; row < sample.size(); ++row) {
                    sum += values.emplace_back(sample[row][(choice >> row) % 2]);
                }
                std::ranges::sort(values);
                const Rational middle = fraction(values[values.size() / 2] + values[(values.size() - 1) / 2], 2);
                median = hull(median, {middle, middle});
                mean = hull(mean, {fraction(sum, std::ssize(values)), fraction(sum, std::ssize(values))});
            }
            const auto [count, ranges] = modeByTrial(sample, 22);
            QVERIFY(statistics.mean == mean);
            QVERIFY(statistics.median == median);
            QVERIFY(statistics.modeCount == count);
            QVERIFY(statistics.modeRanges == ranges);
            QVERIFY(statistics.intersection == (count == sample.size() ? ranges.front() : Range()));
            QVERIFY(statistics.variance == (Range{leastVarianceByTrial(sample), greatestVarianceByTrial(sample)}));
            QVERIFY(statistics.isVarianceExact);
            QVERIFY(statistics.varianceAttained == statistics.variance);
        }
    }

    void greatestVarianceOfNestedReadingsIsExact() {
        Dice dice(2);
        for (int i = 0; i < 200 * effort(); ++i) {
            const bool isLong = i % 10 == 0;
            const WholeSample sample = isLong
                                           ? randomSample(dice, dice.between(30, 70), dice.between(0, 2), 40)
                                           : randomSample(dice, dice.between(3, 12), dice.between(0, 9000), 90'000);
            const Rational truth = greatestVarianceByTrial(sample);
            const SampleStatistics statistics = statisticsOfWhole(sample);
            QVERIFY(statistics.isVarianceExact);
            QVERIFY(statistics.variance.hi == truth);
            const SampleStatistics stopped = statisticsOfWhole(sample, 0, {}, RunControl({}, 0));
            QVERIFY(stopped.varianceAttained.hi <= truth);
            QVERIFY(truth <= stopped.variance.hi);
            QCOMPARE(stopped.isVarianceExact, stopped.varianceAttained == stopped.variance);
        }
    }

    // With one centre this is the partition problem. The last radius equals a signed sum of the others, plus one.
    void hardSamplesAreSolvedOrEnclosed() {
        Dice dice(3);
        for (const long size : {34, 60}) {
            WholeSample sample;
            long balance = 0;
            Decimal squares;
            while (std::ssize(sample) < size) {
                const long radius = std::ssize(sample) + 1 < size ? 2 * static_cast<long>(dice.bits() >> 12U)
                                                                  : std::abs(balance) + 1;
                balance += balance > 0 ? -radius : radius;
                squares = squares + Decimal(radius) * Decimal(radius);
                sample.push_back({-radius, radius});
            }
            const Rational truth = Rational::quotient(Decimal(size) * squares - Decimal(1), Decimal(size * size));
            const SampleStatistics statistics = statisticsOfWhole(sample);
            QCOMPARE(statistics.isVarianceExact, size == 34);
            QVERIFY(statistics.varianceAttained.hi <= truth);
            QVERIFY(truth <= statistics.variance.hi);
            QVERIFY(statistics.variance.hi <= statistics.varianceAttained.hi * fraction(1'000'001, 1'000'000));
        }
    }

    void equalWidthsAreExactAtAnySize() {
        const SampleStatistics statistics =
            statisticsOfWhole(WholeSample(20'001, {-1, 1}), 0, {}, RunControl({}, 0));
        QVERIFY(statistics.isVarianceExact);
        QVERIFY(statistics.variance.hi == fraction(1, 1) - fraction(1, 20'001L * 20'001));
    }

    void digitsBeyondDoublesCount() {
        QVERIFY(statisticsOfTyped({{"0.1", "0.3"}, {"0.3", "0.7"}}).intersection ==
                (Range{fraction(3, 10), fraction(3, 10)}));
        QVERIFY(statisticsOfTyped({{"0.1", "0.3"}, {"0.3000000000000000000000001", "0.7"}}).intersection.isEmpty());
        Dice dice(4);
        for (const int exponent : {-14, -30, -200}) {
            const WholeSample sample = randomSample(dice, 200, 50, 20);
            const SampleStatistics plain = statisticsOfWhole(sample);
            const SampleStatistics moved = statisticsOfWhole(sample, exponent, Decimal(77));
            const Rational unit(Decimal(1, exponent));
            QVERIFY(moved.variance == (Range{plain.variance.lo * unit * unit, plain.variance.hi * unit * unit}));
            QVERIFY(moved.median == shifted({plain.median.lo * unit, plain.median.hi * unit}, fraction(77, 1)));
            QVERIFY(moved.modeCount == plain.modeCount);
            QVERIFY(moved.modeRanges.size() == plain.modeRanges.size());
        }
    }

    void endsMayBeInfinite() {
        const SampleStatistics apart = statisticsOfTyped({{"-inf", "1"}, {"3", "inf"}, {"-inf", "inf"}});
        QVERIFY(apart.mean == Range::whole());
        QVERIFY(apart.median == Range::whole());
        QVERIFY(apart.intersection.isEmpty());
        QVERIFY(apart.variance == (Range{fraction(2, 3), Rational::infinity()}));
        QVERIFY(apart.isVarianceExact);
        QVERIFY(apart.modeCount == 2);
        QVERIFY(apart.modeRanges == (std::vector<Range>{{Rational::infinity(-1), fraction(1, 1)},
                                                        {fraction(3, 1), Rational::infinity()}}));
        const SampleStatistics oneSided = statisticsOfTyped({{"0", "2"}, {"1", "inf"}, {"2", "4"}});
        QVERIFY(oneSided.mean == (Range{fraction(1, 1), Rational::infinity()}));
        QVERIFY(oneSided.median == (Range{fraction(1, 1), fraction(4, 1)}));
        QVERIFY(statisticsOfTyped({{"-inf", "inf"}}).variance == (Range{Rational(), Rational()}));
    }
};

HULLFIT_SUITE(SampleStatisticsTest)

} // namespace
} // namespace hullfit::test

#include "sample_statistics_test.moc"
