// The Voigt profile and its derivatives against multiple precision, at the borders of each method too.
#include "core/interval/complex_voigt.h"
#include "core/interval/voigt.h"
#include "tests/support/problems.h"
#include "tests/support/special_oracle.h"
#include "tests/support/suite.h"

#include <numbers>

namespace hullfit::test {
namespace {

Rational truePart(VoigtPart part, double t, double g) {
    std::array<__mpfr_struct, 3> numbers{};
    auto& [result, place, share] = numbers;
    std::ranges::for_each(numbers, [](__mpfr_struct& number) { mpfr_init2(&number, 320); });
    mpfr_set_d(&place, t, MPFR_RNDN);
    mpfr_set_d(&share, g, MPFR_RNDN);
    preciseUnitVoigt(&result, part, &place, &share);
    mpq_class exact;
    mpfr_get_q(exact.get_mpq_t(), &result);
    std::ranges::for_each(numbers, [](__mpfr_struct& number) { mpfr_clear(&number); });
    return Rational(exact);
}

double shareOfOne(Dice& dice) {
    return std::ldexp(static_cast<double>(dice.bits() >> 11U), -53);
}

struct VoigtPoint {
    double t = 0;
    double g = 0;

    QByteArray text(int code) const { return QString::asprintf("part %d at %.17g, %.17g", code, t, g).toLatin1(); }
};

VoigtPoint hardVoigtPoint(Dice& dice) {
    const std::array shares{0.0,
                            1.0,
                            std::ldexp(shareOfOne(dice), -dice.between(0, 100)),
                            1 - std::ldexp(shareOfOne(dice), -dice.between(0, 53)),
                            shareOfOne(dice),
                            shareOfOne(dice)};
    double g = shares[static_cast<std::size_t>(dice.between(0, 5))];
    const double nudge = 1 + std::ldexp(dice.between(-4, 4), -52);
    double t = 0;
    switch (dice.between(0, 5)) {
    case 0: // Where the two series meet.
        t = std::sqrt(std::max(200 * (1 - g) * (1 - g) - g * g, 0.0)) * nudge;
        break;
    case 1: { // Farthest from the grid.
        const double y = (dice.between(0, 19) + 0.5) / 2 * std::numbers::sqrt2;
        g = y / (1 + y);
        t = (dice.between(0, 19) + 0.5) / 2 * std::numbers::sqrt2 * (1 - g) * nudge;
        break;
    }
    case 2:
        t = dice.oneIn(4)
                ? 0
                : std::ldexp(shareOfOne(dice), dice.oneIn(3) ? dice.between(-1070, 1023) : dice.between(-20, 40));
        break;
    default:
        t = shareOfOne(dice) * (dice.oneIn(2) ? 4 : 25);
    }
    return {dice.oneIn(2) ? t : -t, g};
}

class VoigtTest : public QObject {
    Q_OBJECT

private slots:
    // Simpson's rule on the integral that defines the profile shares nothing with either side's series.
    void theOracleGivesTheDefiningIntegral() {
        for (const auto& [t, g] :
             {VoigtPoint{0, 0}, {0.7, 0.3}, {-3, 0.01}, {2, 1}, {1, 0.97}, {24, 0.1}, {-9, 0.5}}) {
            constexpr int kSteps = 400'000;
            constexpr double kStep = 1e-4;
            std::array<double, 4> sums{};
            for (int i = 0; i < kSteps; ++i) {
                const double k = i * kStep;
                const double weight = (i == 0 ? 1 : 2 + 2 * (i % 2)) * kStep / 3 / std::numbers::pi *
                                      std::exp(-g * k - std::pow((1 - g) * k, 2) / 2);
                sums = {sums[0] + weight * std::cos(k * t), sums[1] + weight * std::sin(k * t),
                        sums[2] - weight * k * std::sin(k * t), sums[3] + weight * k * std::cos(k * t)};
            }
            for (int code = 0; code < 4; ++code) {
                QVERIFY(std::abs(truePart({code}, t, g).toDouble() - sums[static_cast<std::size_t>(code)]) < 1e-12);
            }
        }
    }

    void everyOrderLiesWithinItsErrorAndItsBound() {
        Dice dice(1);
        for (int trial = 0; trial < 3000 * effort(); ++trial) {
            const VoigtPoint at = hardVoigtPoint(dice);
            const int first = dice.oneIn(4) ? dice.between(0, 17) : 0;
            const int offset = dice.oneIn(3) ? 0 : dice.between(0, 6);
            std::array<ComplexBall, kMostOrdersAtOnce> balls;
            std::array<double, kMostOrdersAtOnce> bounds{};
            complexVoigtDerivatives(at.t, at.g, static_cast<std::size_t>(first), balls);
            boundComplexVoigt(Interval::point(at.t), Interval::point(at.g), static_cast<std::size_t>(first),
                              bounds);
            const ComplexBall& ball = balls[static_cast<std::size_t>(offset)];
            const int code = 2 * (first + offset);
            const Rational real = truePart({code}, at.t, at.g);
            const Rational imaginary = truePart({code + 1}, at.t, at.g);
            const double size = std::hypot(real.toDouble(), imaginary.toDouble());
            const double miss = std::hypot((real - Rational(ball.real)).toDouble(),
                                           (imaginary - Rational(ball.imaginary)).toDouble());
            QVERIFY2(miss <= ball.error, at.text(code));
            QVERIFY2(size <= bounds[static_cast<std::size_t>(offset)], at.text(code));
            QVERIFY2(code > 0 || ball.error <= 3e-14 * size + 1e-300, at.text(code));
        }
    }

    // Counts and logarithms need the tails to their own precision, not to that of the peak.
    void roughValuesAreRightInTheTails() {
        Dice dice(2);
        for (int trial = 0; trial < 2000 * effort(); ++trial) {
            const VoigtPoint at = hardVoigtPoint(dice);
            const double truth = truePart({}, at.t, at.g).toDouble();
            const double allowed = truth > 1e-12 ? 1e-11 : 1e-4;
            QVERIFY2(std::abs(roughUnitVoigt({}, at.t, at.g) - truth) <= allowed * truth + 1e-290, at.text(0));
        }
    }

    void rangesAndSurfacesHoldEveryValue() {
        Dice dice(3);
        int bent = 0;
        for (int trial = 0; trial < 6000 * effort(); ++trial) {
            const VoigtPoint at = hardVoigtPoint(dice);
            const VoigtPart part{dice.oneIn(2) ? 0 : dice.between(0, 9)};
            const int scale = dice.oneIn(4) ? dice.between(0, 60) : dice.between(-1, 9);
            // The point is often at a corner, and the centre sometimes outside.
            const auto about = [&](double value, double unit) {
                const auto reach = [&] { return dice.oneIn(2) ? 0 : std::ldexp(unit * shareOfOne(dice), -scale); };
                const Interval range{value - reach(), value + reach()};
                return CentredRange{range, range.middle() + (dice.oneIn(5) ? reach() - reach() : 0)};
            };
            CentredRange t = about(at.t, 1 + std::min(std::abs(at.t), 1e200));
            const CentredRange g = about(at.g, 1);
            t.range.hi = dice.oneIn(30) ? kInfinity : t.range.hi;
            const Rational truth = truePart(part, at.t, at.g);
            const Interval image = unitVoigt(part, t.range, g.range);
            QVERIFY2(Range::of(image).contains(truth), at.text(part.code));
            QVERIFY2(part.code > 0 || placesOfUnitVoigt(Range::point(truth).enclosure()).contains(at.t),
                     at.text(0));
            const Surface curved = surfaceOfUnitVoigt(part, t, g);
            QVERIFY2(Range::of(curved.image).contains(truth), at.text(part.code));
            const Rational l = Rational(at.t) - Rational(t.centre);
            const Rational r = Rational(at.g) - Rational(g.centre);
            for (const Surface& surface :
                 {curved, t.range.isBounded() ? curved.plane(t.reach(), g.reach()) : curved}) {
                const Rational miss = Rational(surface.value) - truth +
                                      l * (Rational(surface.byLeft) + l * Rational(surface.leftBend) +
                                           r * Rational(surface.mixedBend)) +
                                      r * (Rational(surface.byRight) + r * Rational(surface.rightBend));
                QVERIFY2(std::abs(miss.toDouble()) <= surface.error, at.text(part.code));
            }
            bent += curved.error < curved.image.width() / 100 ? 1 : 0;
        }
        QVERIFY(bent > 1500);
    }

    void wideRangesAreNearlyTheTrueOnes() {
        const Interval everywhere = unitVoigt({}, Interval::whole(), Interval::whole());
        QVERIFY(everywhere.lo == 0 && everywhere.hi < 0.43);
        const Interval flank = unitVoigt({}, {1, 3}, {0.3, 0.5});
        QVERIFY(flank.lo > 0.9 * roughUnitVoigt({}, 3, 0.3) && flank.hi < 1.02 * roughUnitVoigt({}, 1, 0.3));
        QVERIFY(unitVoigt({}, {20, 30}, Interval::point(0)).lo > 0);
        QVERIFY(unitVoigt({}, {0, 1}, {2, 3}).isEmpty());
    }

    void ordersBeyondTheTableAreStillEnclosed() {
        for (const int code : {36, 46, 48, 61}) {
            const Interval image = unitVoigt({code}, Interval::point(0.5), {0.25, 0.26});
            QVERIFY(image.isBounded() && Range::of(image).contains(truePart({code}, 0.5, 0.25)));
        }
    }
};

HULLFIT_SUITE(VoigtTest)

} // namespace
} // namespace hullfit::test

#include "voigt_test.moc"
