// Lambert's W against multiple precision.
#include "core/interval/lambert.h"
#include "tests/support/problems.h"
#include "tests/support/special_oracle.h"
#include "tests/support/suite.h"

#include <numbers>

namespace hullfit::test {
namespace {

// The doubles on either side, which are NaN where it is undefined.
Interval trueLambertW(double factor, double exponent) {
    std::array<__mpfr_struct, 3> numbers{};
    auto& [result, first, second] = numbers;
    std::ranges::for_each(numbers, [](__mpfr_struct& number) { mpfr_init2(&number, 320); });
    mpfr_set_d(&first, factor, MPFR_RNDN);
    mpfr_set_d(&second, exponent, MPFR_RNDN);
    preciseLambertW(&result, &first, &second, MPFR_RNDN);
    const Interval around{mpfr_get_d(&result, MPFR_RNDD), mpfr_get_d(&result, MPFR_RNDU)};
    std::ranges::for_each(numbers, [](__mpfr_struct& number) { mpfr_clear(&number); });
    return around;
}

// Beside the branch point, near zero, and huge in either operand.
std::array<double, 2> hardLambertPoint(Dice& dice) {
    const auto anySize = [&dice](int least, int most) {
        return std::ldexp(dice.between(-999, 999) / 1000.0, dice.between(least, most));
    };
    switch (dice.between(0, 4)) {
    case 0:
        return {-1 / std::numbers::e + anySize(-58, -1), 0};
    case 1:
        return {-1, -1 + anySize(-55, 0)};
    case 2:
        return {anySize(-1074, 1023), dice.oneIn(2) ? 0 : anySize(0, 11)};
    case 3:
        return {anySize(-60, 5), anySize(0, dice.oneIn(2) ? 1023 : 20)};
    default:
        return {anySize(0, 4), anySize(0, 3)};
    }
}

class LambertTest : public QObject {
    Q_OBJECT

private slots:
    void knownValuesAreMet() {
        constexpr double kOmega = 0.5671432904097838;
        QVERIFY(std::abs(trueLambertW(1, 0).lo - kOmega) < 3e-16);
        QVERIFY(lambertW(Interval::point(1), Interval::point(1)).contains(1));
        QVERIFY(lambertW(Interval::point(1e6), Interval::point(1e6)).contains(1e6));
        QCOMPARE(lambertW(Interval::point(0), Interval::whole()), Interval::point(0));
        QCOMPARE(lambertW(Interval::whole(), Interval::whole()), (Interval{-1, kInfinity}));
        QVERIFY(isLambertWDefined(Interval::point(-1), Interval::point(-1)));
        QVERIFY(lambertW({-5, -0.37}, Interval::point(0)).isEmpty());
    }

    void pointsAreEnclosedClosely() {
        Dice dice(1);
        int defined = 0;
        for (int trial = 0; trial < 5000 * effort(); ++trial) {
            const auto [factor, exponent] = hardLambertPoint(dice);
            const QByteArray text = QString::asprintf("%.17g, %.17g", factor, exponent).toLatin1();
            const Interval truth = trueLambertW(factor, exponent);
            if (truth.isEmpty()) {
                QVERIFY2(!isLambertWDefined(Interval::point(factor), Interval::point(exponent)), text);
                continue;
            }
            const Interval image = lambertW(Interval::point(factor), Interval::point(exponent));
            QVERIFY2(image.lo <= truth.lo && truth.hi <= image.hi, text);
            // The slope is vertical at the branch point, and an exponent's rounding counts in full.
            const double allowed = std::abs(truth.lo) * 2e-14 * (1 + std::min(std::abs(exponent), 1500.0)) /
                                       std::clamp(1 + truth.lo, 1e-7, 1.0) +
                                   1e-318;
            QVERIFY2(image.width() <= allowed, text);
            QVERIFY2(std::abs(roughLambertW(factor, exponent) - truth.lo) <= allowed, text);
            ++defined;
        }
        QVERIFY(defined > 3000);
    }

    void boxesHoldEveryValue() {
        Dice dice(2);
        for (int trial = 0; trial < 5000 * effort(); ++trial) {
            const auto [factor, exponent] = hardLambertPoint(dice);
            const auto about = [&dice](double value) {
                const auto reach = [&] {
                    return dice.oneIn(9) ? kInfinity : (dice.oneIn(2) ? 0 : std::ldexp(1, dice.between(-50, 5)));
                };
                return Interval{value - reach(), value + reach()};
            };
            const Interval factors = about(factor);
            const Interval exponents = about(exponent);
            const Interval truth = trueLambertW(factor, exponent);
            const Interval image = lambertW(factors, exponents);
            QVERIFY2(truth.isEmpty() ? !isLambertWDefined(factors, exponents)
                                     : image.lo <= truth.lo && truth.hi <= image.hi,
                     QString::asprintf("%.17g, %.17g", factor, exponent).toLatin1());
        }
    }
};

HULLFIT_SUITE(LambertTest)

} // namespace
} // namespace hullfit::test

#include "lambert_test.moc"
