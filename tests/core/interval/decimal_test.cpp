#include "core/interval/printing.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

struct TypedValue {
    std::string text;
    mpq_class value;
};

// The text and its value are built side by side, without the code under test.
TypedValue anyTypedValue(Dice& dice) {
    TypedValue typed{dice.oneIn(2) ? "-" : "", 0};
    const int digits = dice.between(1, dice.oneIn(3) ? 45 : 19);
    const int point = dice.between(0, digits);
    for (int i = 0; i < digits; ++i) {
        const int digit = dice.between(0, 9);
        typed.text += (i == point ? "." : "") + std::to_string(digit);
        typed.value = typed.value * 10 + digit;
    }
    const int exponent = dice.oneIn(2) ? 0 : dice.between(-270, 260);
    typed.text += exponent == 0 ? "" : "e" + std::to_string(exponent);
    for (int shift = exponent - (digits - point); shift != 0; shift += shift < 0 ? 1 : -1) {
        typed.value *= shift < 0 ? mpq_class(1, 10) : mpq_class(10);
    }
    typed.value *= typed.text.starts_with('-') ? -1 : 1;
    return typed;
}

QString shown(const Range& range) {
    const DecimalRange rounded = roundOutward(range);
    return QString::fromStdString(rounded.lo.toString() + ' ' + rounded.hi.toString());
}

class DecimalTest : public QObject {
    Q_OBJECT

private slots:
    void arithmeticIsExact() {
        Dice dice(1);
        for (int i = 0; i < 3000 * effort(); ++i) {
            const TypedValue first = anyTypedValue(dice);
            const TypedValue second = anyTypedValue(dice);
            const Decimal left = decimal(first.text.c_str());
            const Decimal right = decimal(second.text.c_str());
            QVERIFY2(left.toFraction() == first.value, first.text.c_str());
            QVERIFY((left + right).toFraction() == first.value + second.value);
            QVERIFY((left * right).toFraction() == first.value * second.value);
            QVERIFY(left.half().toFraction() == first.value / 2);
            QCOMPARE(left < right, first.value < second.value);
            QVERIFY(abs(mpq_class(left.approximate()) - first.value) <=
                    abs(first.value) * mpq_class(3 * 0x1p-53) + 0x1p-1074);
            QCOMPARE(decimal(left.toString().c_str()), left);
            QCOMPARE(decimal(left.toTypedString().c_str()).exponent(), left.exponent());
        }
    }

    void oneTenthIsNotADouble() {
        QVERIFY(decimal("0.1") + decimal("0.2") == decimal("0.3"));
        QVERIFY(Decimal::exactly(0.1) > decimal("0.1"));
        QCOMPARE(Decimal::shortest(0.1), decimal("0.1"));
        QCOMPARE(enclose(decimal("0.1")), (Interval{std::nextafter(0.1, 0.0), 0.1}));
        QCOMPARE(enclose(decimal("0.5")), Interval::point(0.5));
    }

    void refusesWhatIsNotANumber() {
        for (const char* text : {"", "-", ".", "e5", "1e", "1e+", "1.2.3", "1 2", "0x10", "nan", "1,5", "--1",
                                 "1e400", "1e-400", "1e99999999999999999999"}) {
            QVERIFY2(!Decimal::parse(text), text);
        }
        QCOMPARE(decimal("-Inf"), Decimal::infinity(-1));
        QCOMPARE(decimal("+.5"), Decimal(5, -1));
        QCOMPARE(decimal("0e999999999").exponent(), 0);
    }

    void printedBoundsHoldAsDecimalsAndAsDoubles() {
        Dice dice(2);
        for (int i = 0; i < 3000 * effort(); ++i) {
            const Rational typed(anyTypedValue(dice).value);
            const Rational bound = dice.oneIn(2) ? typed : Rational(typed.toDouble());
            const double below = printableBelow(bound);
            const double above = printableAbove(bound);
            QVERIFY(Rational(below) <= bound);
            QVERIFY(Rational(decimal(shortestText(below).c_str())) <= bound);
            QVERIFY(Rational(above) >= bound);
            QVERIFY(Rational(decimal(shortestText(above).c_str())) >= bound);
            QVERIFY(below >= std::nextafter(bound.roundDown(), -kInfinity));

            const Range range = hull({bound, bound}, {typed * Rational(1.001), typed * Rational(1.001)});
            const Range printed = Range::of(roundOutward(range));
            QVERIFY(printed.lo <= range.lo);
            QVERIFY(range.hi <= printed.hi);
        }
    }

    void showsSensibleDigits() {
        QCOMPARE(shown({fraction(45, 44), fraction(43, 38)}), "1.0227 1.1316");
        QCOMPARE(shown({fraction(1, 10), fraction(1, 10)}), "0.1 0.1");
        QCOMPARE(shown({fraction(1, 3), fraction(1, 3)}), "0.333333333333 0.333333333334");
        QCOMPARE(shown({fraction(-1, 3), Rational::infinity()}), "-0.333334 inf");
        QCOMPARE(shown({fraction(1, 300), fraction(500, 1)}), "0.0033 500.0");
        QCOMPARE(shown(Range::of({decimal("1700000000.12341"), decimal("1700000000.5")})),
                 "1700000000.1234 1700000000.5000");
        QCOMPARE(shown(Range::of({decimal("-3.43209877e-15"), decimal("-3.02020202e-15")})),
                 "-3.4321e-15 -3.0202e-15");
        QCOMPARE(estimateText(1.08530271, 0.01365), "1.085");
    }

    void findsTheSimplestFraction() {
        QCOMPARE(simplestIn({fraction(333, 1000), fraction(334, 1000)}), fraction(1, 3));
        QCOMPARE(simplestIn({fraction(-22, 7), fraction(-22, 7)}), fraction(-22, 7));
        QCOMPARE(simplestIn({fraction(5, 2), Rational::infinity()}), fraction(3, 1));
        QCOMPARE(simplestIn(Range::whole()), Rational());
    }
};

HULLFIT_SUITE(DecimalTest)

} // namespace
} // namespace hullfit::test

#include "decimal_test.moc"
