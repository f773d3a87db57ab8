#include "core/interval/rational.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

#include <bit>

namespace hullfit::test {
namespace {

// Any finite double: huge, subnormal, or of ordinary size with few bits so that results are often exact.
double anyDouble(Dice& dice) {
    if (dice.oneIn(2)) {
        return dice.between(-40, 40) / (dice.oneIn(2) ? 8.0 : 7.0);
    }
    const auto value = std::bit_cast<double>(dice.oneIn(8) ? dice.bits() >> 12U : dice.bits());
    return std::isfinite(value) ? value : std::numeric_limits<double>::max();
}

Interval anyInterval(Dice& dice) {
    const double first = anyDouble(dice);
    const double second = anyDouble(dice);
    return {std::min(first, second), std::max(first, second)};
}

class IntervalTest : public QObject {
    Q_OBJECT

private slots:
    void roundingBracketsTheExactResult() {
        Dice dice(1);
        for (int i = 0; i < 20'000 * effort(); ++i) {
            const double left = anyDouble(dice);
            const double right = anyDouble(dice);
            const Rational sum = Rational(left) + Rational(right);
            QVERIFY(rounded::addDown(left, right) == sum.roundDown());
            QVERIFY(rounded::addUp(left, right) == sum.roundUp());
            checkBracket(Rational(left) * Rational(right), rounded::mulDown(left, right),
                         rounded::mulUp(left, right), left);
            if (right != 0) {
                checkBracket(Rational(mpq_class(mpq_class(left) / mpq_class(right))), rounded::divDown(left, right),
                             rounded::divUp(left, right), left);
            }
        }
    }

    void operationsContainEveryPairOfEnds() {
        Dice dice(2);
        for (int i = 0; i < 5000 * effort(); ++i) {
            const Interval left = anyInterval(dice);
            const Interval right = anyInterval(dice);
            for (const double x : {left.lo, left.hi}) {
                for (const double y : {right.lo, right.hi}) {
                    QVERIFY(Range::of(left - right).contains(Rational(x) - Rational(y)));
                    QVERIFY(Range::of(left * right).contains(Rational(x) * Rational(y)));
                    QVERIFY(y == 0 ||
                            Range::of(left / right).contains(Rational(mpq_class(mpq_class(x) / mpq_class(y)))));
                }
            }
        }
    }

    void handlesZeroAndInfinity() {
        QCOMPARE(Interval::point(0) * Interval::whole(), Interval::point(0));
        QCOMPARE((Interval{0, 1} * Interval{2, kInfinity}), (Interval{0, kInfinity}));
        QCOMPARE((Interval{1, 2} / Interval{0, 4}), (Interval{0.25, kInfinity}));
        QCOMPARE((Interval{1, 2} / Interval{-4, 0}), (Interval{-kInfinity, -0.25}));
        QCOMPARE((Interval{1, 2} / Interval{-1, 1}), Interval::whole());
        QCOMPARE((Interval{-kInfinity, 2} / Interval{1, kInfinity}), (Interval{-kInfinity, 2}));
        QVERIFY((Interval{1, 2} / Interval::point(0)).isEmpty());
        QVERIFY((Interval::empty() + Interval::whole()).isEmpty());
        QVERIFY(intersect(Interval{0, 1}, Interval{2, 3}).isEmpty());
    }

private:
    // Away from underflow the bracket is the tightest possible.
    static void checkBracket(const Rational& exact, double down, double up, double left) {
        QVERIFY(Rational(down) <= exact);
        QVERIFY(exact <= Rational(up));
        if (std::abs(exact.toDouble()) > 1e-280 && std::abs(left) > 1e-280) {
            QVERIFY(down == exact.roundDown());
            QVERIFY(up == exact.roundUp());
        }
    }
};

HULLFIT_SUITE(IntervalTest)

} // namespace
} // namespace hullfit::test

#include "interval_test.moc"
