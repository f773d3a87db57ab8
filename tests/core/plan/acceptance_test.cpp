#include "core/plan/acceptance.h"
#include "core/plan/accuracy.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

#include <numbers>

namespace hullfit::test {
namespace {

AcceptanceRule ruleOf(const char* risk, const char* confidence) {
    return {.limit = Decimal(1), .risk = decimal(risk), .confidence = decimal(confidence)};
}

Interval thresholdOrNothing(const AcceptanceRule& rule, std::uint64_t readings) {
    return thresholdFor(rule, readings).value_or(Interval::empty());
}

long double chanceAbove(long double sigmas) {
    return std::erfc(sigmas / std::numbers::sqrt2_v<long double>) / 2;
}

// From the definition: the logarithm of the chance that the worst process passes, with its σ found by bisection.
long double logChanceToPass(const AcceptanceRule& rule, std::uint64_t readings, double threshold) {
    const long double risk = toLongDouble(rule.risk);
    long double below = 0;
    long double above = 64;
    for (int i = 0; i < 90; ++i) {
        const long double middle = (below + above) / 2;
        (chanceAbove(middle) > risk ? below : above) = middle;
    }
    const long double sigma = toLongDouble(rule.limit - rule.mean) / below;
    const long double margin = static_cast<long double>(threshold) - toLongDouble(rule.mean);
    return static_cast<long double>(readings) * std::log1p(-chanceAbove(margin / sigma));
}

class AcceptanceTest : public QObject {
    Q_OBJECT

private slots:
    void matchesReferenceThresholds() {
        for (const auto& [readings, expected] :
             {std::pair(10U, "0.136080"), {40U, "0.307128"}, {1000U, "0.578265"}}) {
            QVERIFY(std::abs(thresholdOrNothing(ruleOf("1e-6", "0.95"), readings).lo -
                             decimal(expected).toDouble()) < 5e-7);
        }
    }

    void theWorstProcessPassesAsRarelyAsAsked() {
        Dice dice(1);
        for (int i = 0; i < 200 * effort(); ++i) {
            const AcceptanceRule rule{.limit = Decimal(dice.between(6, 90), -1),
                                      .risk =
                                          Decimal(dice.between(1, 45), -dice.between(2, dice.oneIn(4) ? 290 : 9)),
                                      .confidence = Decimal(dice.between(1, 999), -3),
                                      .mean = Decimal(dice.between(-5, 5), -1)};
            const std::uint64_t readings =
                std::max(fewestReadings(rule), dice.bits() >> static_cast<unsigned>(dice.between(0, 63)));
            const Interval threshold = thresholdOrNothing(rule, readings);
            QVERIFY(threshold.lo <= threshold.hi);
            QVERIFY(threshold.width() <= 0x1p-51 * std::abs(threshold.lo));
            const long double asked = std::log(toLongDouble(Decimal(1) - rule.confidence));
            QVERIFY(logChanceToPass(rule, readings, threshold.lo) <= asked * (1 - 1e-16L));
            QVERIFY(logChanceToPass(rule, readings, threshold.hi) >= asked * (1 + 1e-16L));
        }
    }

    void tooFewReadingsHaveNoThreshold() {
        QCOMPARE(fewestReadings(ruleOf("0.01", "0.95")), 5U);
        QCOMPARE(fewestReadings(ruleOf("0.01", "0.4")), 1U);
        QCOMPARE(fewestReadings(ruleOf("0.01", "0.5")), 2U);
        QCOMPARE(fewestReadings(ruleOf("0.01", "0.875")), 4U);
        QVERIFY(!thresholdFor(ruleOf("0.01", "0.875"), 3));
        QVERIFY(!isAccepted(ruleOf("0.01", "0.875"), 3, Decimal(-100)));
        const Interval barely = thresholdOrNothing(ruleOf("0.01", "0.87499999999999999999999999999999999999"), 3);
        QVERIFY(barely.lo > 0);
        QVERIFY(barely.hi < 1e-37);
        QVERIFY(barely.width() < 1e-15 * barely.lo);
    }

    // If (1 − risk)^n is β, the threshold is the limit itself.
    void verdictsNeedProof() {
        for (const auto& [rule, readings] :
             {std::pair(ruleOf("0.1", "0.271"), 3U),
              {ruleOf("1e-300", "1e-300"), 1U},
              {ruleOf("0.49999999999999999999999999999999", "0.49999999999999999999999999999999"), 1U}}) {
            const Interval threshold = thresholdOrNothing(rule, readings);
            QVERIFY(threshold.contains(1));
            QVERIFY(threshold.width() < 1e-15);
            QVERIFY(isAccepted(rule, readings, Decimal(1) - Decimal(1, -60)));
            QVERIFY(!isAccepted(rule, readings, Decimal(1)));
            QVERIFY(!isAccepted(rule, readings, Decimal(1) + Decimal(1, -60)));
            QVERIFY(!isAccepted(rule, readings, Decimal::infinity()));
        }
    }

    void instrumentsTogetherUseUpTheAccuracyOfTheTotal() {
        Dice dice(2);
        for (int i = 0; i < 100; ++i) {
            const Accuracy total{fraction(dice.between(0, 50), 7), fraction(dice.between(0, 50), 1000)};
            const int count = dice.between(1, 30);
            const Accuracy each = accuracyOfEach(total, static_cast<std::uint64_t>(count));
            Rational sum;
            Rational error;
            for (int instrument = 0; instrument < count; ++instrument) {
                const Rational reading = fraction(dice.between(0, 900), 10);
                sum = sum + reading;
                error = error + each.absolute + each.relative * reading;
            }
            QVERIFY(error == total.absolute + total.relative * sum);
        }
        const Accuracy ofMost = accuracyOfEach({Rational(0x1p64) - Rational(1.0), {}}, ~std::uint64_t{0});
        QVERIFY(ofMost.absolute == Rational(1.0));
    }
};

HULLFIT_SUITE(AcceptanceTest)

} // namespace
} // namespace hullfit::test

#include "acceptance_test.moc"
