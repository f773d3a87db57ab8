#include "core/interval/decimal.h"
#include "core/interval/elementary.h"
#include "tests/support/problems.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

#include <mpfr.h>

#include <bit>

namespace hullfit::test {
namespace {

struct Elementary {
    Interval (*enclose)(Interval);
    int (*reference)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
};

const std::map<QString, Elementary>& elementaryFunctions() {
    static const std::map<QString, Elementary> kAll{
        {"sqrt", {sqrt, mpfr_sqrt}},    {"exp", {exp, mpfr_exp}},    {"log", {log, mpfr_log}},
        {"log10", {log10, mpfr_log10}}, {"sin", {sin, mpfr_sin}},    {"cos", {cos, mpfr_cos}},
        {"tan", {tan, mpfr_tan}},       {"asin", {asin, mpfr_asin}}, {"acos", {acos, mpfr_acos}},
        {"atan", {atan, mpfr_atan}},    {"sinh", {sinh, mpfr_sinh}}, {"cosh", {cosh, mpfr_cosh}},
        {"tanh", {tanh, mpfr_tanh}},    {"erf", {erf, mpfr_erf}}};
    return kAll;
}

// The doubles on either side of the true value; NaN where it is undefined.
Interval referenceAt(const Elementary& function, double x) {
    __mpfr_struct value{};
    mpfr_init2(&value, std::numeric_limits<double>::digits);
    const auto rounded = [&](mpfr_rnd_t direction) {
        mpfr_set_d(&value, x, direction);
        function.reference(&value, &value, direction);
        return mpfr_get_d(&value, direction);
    };
    const Interval around{rounded(MPFR_RNDD), rounded(MPFR_RNDU)};
    mpfr_clear(&value);
    return around;
}

// The double nearest to count × unit.
double nearestMultiple(double count, int (*unit)(mpfr_ptr, mpfr_rnd_t)) {
    __mpfr_struct value{};
    mpfr_init2(&value, 200);
    unit(&value, MPFR_RNDN);
    mpfr_mul_d(&value, &value, count, MPFR_RNDN);
    const double nearest = mpfr_get_d(&value, MPFR_RNDN);
    mpfr_clear(&value);
    return nearest;
}

// In each binade, the doubles that lie closest to a multiple of π/2. They are the small multiples of the
// denominators in the continued fraction of ulp / (π/2).
std::vector<double> closestToRightAngles() {
    __mpfr_struct pi{};
    mpfr_init2(&pi, 1400);
    mpfr_const_pi(&pi, MPFR_RNDN);
    mpq_class rightAngle;
    mpfr_get_q(rightAngle.get_mpq_t(), &pi);
    mpfr_clear(&pi);
    rightAngle /= 2;
    std::vector<double> closest;
    for (int exponent = -52; exponent <= 970; exponent += exponent < 12 ? 1 : 29) {
        mpq_class rest = mpq_class(std::ldexp(1.0, exponent)) / rightAngle;
        mpz_class before = 0;
        for (mpz_class denominator = 1; denominator < 0x1p53;) {
            for (int times = 1; times <= 4 && denominator * times < 0x1p53; ++times) {
                closest.push_back(std::ldexp(denominator.get_d() * times, exponent));
            }
            rest = 1 / (rest - mpz_class(rest));
            before = std::exchange(denominator, mpz_class(denominator * mpz_class(rest) + before));
        }
    }
    return closest;
}

// Zeros, poles, the ends of domains, overflow and underflow, and where an argument reduction takes another turn.
std::vector<double> hardArguments() {
    std::vector<double> seams{0,
                              15,
                              1e14,
                              0.70710678118654752,
                              18.714973875,
                              709,
                              709.78,
                              709.79,
                              710,
                              710.4758,
                              708.3964,
                              744.44,
                              745.13,
                              1000,
                              1e154,
                              1.7e308,
                              std::numeric_limits<double>::max(),
                              709.782712893384};
    for (int exponent = -1074; exponent <= 1023; ++exponent) {
        seams.insert(seams.end(), {std::ldexp(1.0, exponent), std::ldexp(0.75, exponent)});
    }
    for (int exponent = -22; exponent <= 22; ++exponent) {
        seams.push_back(powerOfTen(exponent));
    }
    for (int count = 1; count <= 2200; ++count) {
        seams.push_back(nearestMultiple(count / 2.0, mpfr_const_log2));
        seams.push_back(nearestMultiple(count / 4.0, mpfr_const_pi));
    }
    // Where the multiple of π is cut into two halves, and either side of the change from SLEEF to MPFR.
    for (int bits = 1; bits <= 47; ++bits) {
        const double zero = nearestMultiple(std::ldexp(1.0, bits) / 2, mpfr_const_pi);
        const double pole = nearestMultiple((std::ldexp(1.0, bits) - 1) / 2, mpfr_const_pi);
        seams.insert(seams.end(), {zero, pole, zero + 0x1.1p-20, pole + 0x1.1p-20, zero - 0x1p-21, pole - 0x1p-21});
    }
    std::vector<double> arguments = closestToRightAngles();
    for (const double seam : seams) {
        arguments.insert(arguments.end(), {std::nextafter(seam, 0.0), seam, std::nextafter(seam, 1e308)});
    }
    return arguments;
}

Interval parseVectorInterval(const QString& text) {
    if (text == "empty" || text == "entire") {
        return text == "empty" ? Interval::empty() : Interval::whole();
    }
    const auto end = [](const QString& number) { return std::strtod(qPrintable(number), nullptr); };
    return {end(text.section(',', 0, 0)), end(text.section(',', -1))};
}

std::optional<Interval> applyNamed(const QString& name, Interval x, Interval y, int exponent) {
    const std::map<QString, Interval> others{
        {"add", x + y},  {"sub", x - y},     {"mul", x * y},     {"div", x / y},     {"sqr", pown(x, 2)},
        {"abs", abs(x)}, {"min", min(x, y)}, {"max", max(x, y)}, {"pow", pow(x, y)}, {"pown", pown(x, exponent)}};
    if (elementaryFunctions().contains(name)) {
        return elementaryFunctions().at(name).enclose(x);
    }
    return others.contains(name) ? std::optional(others.at(name)) : std::nullopt;
}

class ElementaryTest : public QObject {
    Q_OBJECT

private slots:
    void enclosesWhatMpfrComputes() {
        Dice dice(1);
        const auto anyArgument = [&dice] {
            const auto wild = std::bit_cast<double>(dice.bits());
            const double usual =
                dice.between(-1'000'000, 1'000'000) * std::array{1e-6, 1e-5, 7.2e-4}[dice.bits() % 3];
            return dice.oneIn(3) && std::isfinite(wild) ? wild : usual;
        };
        for (const auto& [name, function] : elementaryFunctions()) {
            int checked = 0;
            for (int i = 0; i < 2000 * effort(); ++i) {
                const double x = anyArgument();
                const double other = dice.oneIn(2) ? x + dice.between(-300, 300) / 100.0 : anyArgument();
                const Interval truth = referenceAt(function, x);
                if (truth.isEmpty() || truth.hi == -kInfinity) {
                    continue;
                }
                const Interval atPoint = function.enclose(Interval::point(x));
                const Interval around =
                    function.enclose({std::min(x, other) - dice.between(0, 1), std::max(x, other)});
                const QString context = QString("%1(%2)").arg(name).arg(x, 0, 'g', 17);
                QVERIFY2(hull(atPoint, truth) == atPoint, qPrintable(context));
                QVERIFY2(hull(around, truth) == around, qPrintable(context));
                QVERIFY2(std::abs(x) > 700 || atPoint.width() <= 1e-14 * std::abs(truth.lo) + 1e-320,
                         qPrintable(context));
                ++checked;
            }
            // The inverse sine and cosine are defined at the fewest.
            QVERIFY2(checked > 600 * effort(), qPrintable(QString(name)));
        }
    }

    // SLEEF changes its polynomials at these arguments.
    void errorFunctionsHoldBetweenAndAtTheirSeams() {
        Dice dice(2);
        std::vector<double> arguments;
        for (const double seam : {0.0, 1e-300, 1e-8, 1.0, 2.2, 2.5, 3.7, 4.2, 6.0, 26.0, 26.2, 26.55, 27.3, 1e10}) {
            arguments.insert(arguments.end(), {std::nextafter(seam, 0.0), seam, std::nextafter(seam, 1e308)});
        }
        for (int i = 0; i < 4000 * effort(); ++i) {
            arguments.push_back(dice.between(0, 1'000'000'000) * (dice.oneIn(3) ? 2.8e-8 : 6.1e-9));
        }
        for (const Elementary function : {Elementary{erf, mpfr_erf}, Elementary{erfc, mpfr_erfc}}) {
            for (const double size : arguments) {
                for (const double x : {size, -size}) {
                    const Interval truth = referenceAt(function, x);
                    const Interval found = function.enclose(Interval::point(x));
                    QVERIFY2(hull(found, truth) == found, QByteArray::number(x, 'g', 17));
                    QVERIFY2(found.width() <= 1e-14 * std::abs(truth.lo) + 1e-290, QByteArray::number(x, 'g', 17));
                }
            }
        }
    }

    void anglesJumpOnlyAtTheNegativeAxis() {
        const Interval zero = Interval::point(0);
        QVERIFY(atan2(zero, zero).isEmpty());
        QCOMPARE(atan2(zero, {-2, -1}), kPi);
        QCOMPARE(atan2(zero, {0, 1}), zero);
        QCOMPARE(atan2({-1, 0}, {-2, -1}), Interval(-kPi.hi, kPi.hi));
        QVERIFY(atan2({0, 1}, {-2, -1}).lo > 2.35);
        QVERIFY(atan2({-2, -1}, {-1, 1}).hi < -0.78);
        QCOMPARE(sinc(zero), Interval::point(1));
        QVERIFY(sinc({4, 5}).contains(-0.2172336282112216));
        QVERIFY(sinc({7, 8}).contains(0.1283745535258991));
    }

    void enclosesItsHardCases_data() {
        QTest::addColumn<QString>("name");
        for (const auto& [name, function] : elementaryFunctions()) {
            QTest::newRow(qPrintable(name)) << name;
        }
    }

    void enclosesItsHardCases() {
        QFETCH(const QString, name);
        const Elementary& function = elementaryFunctions().at(name);
        static const std::vector<double> kArguments = hardArguments();
        int checked = 0;
        for (const double size : kArguments) {
            for (const double x : {size, -size}) {
                const Interval truth = referenceAt(function, x);
                if (truth.isEmpty() || truth.hi == -kInfinity) {
                    continue;
                }
                const QByteArray context = QByteArray::number(x, 'g', 17);
                const Interval atPoint = function.enclose(Interval::point(x));
                QVERIFY2(hull(atPoint, truth) == atPoint, context);
                QVERIFY2(std::abs(truth.lo) > 1e307 || atPoint.width() <= 1e-14 * std::abs(truth.lo) + 1e-320,
                         context);
                for (const Interval around : {Interval{std::nextafter(x, -kInfinity), x}, Interval{x, x + 0.5}}) {
                    const Interval image = function.enclose(around);
                    QVERIFY2(hull(image, truth) == image, context);
                }
                ++checked;
            }
        }
        QVERIFY(checked > 10'000);
    }

    void aPowerOfAnyBaseHoldsEveryWholeExponent() {
        Dice dice(2);
        for (int i = 0; i < 5000 * effort(); ++i) {
            const double base = dice.between(-12, 12) / 4.0;
            const int exponent = dice.between(-4, 4);
            const auto reach = [&dice] { return dice.oneIn(2) ? 0 : dice.between(1, 9) / 4.0; };
            const Interval image =
                powOfAnyBase({base - reach(), base + reach()}, {exponent - reach(), exponent + reach()});
            QVERIFY((base == 0 && exponent < 0) || image.contains(std::pow(base, exponent)));
        }
        QVERIFY(powOfAnyBase({-2, -1}, {0.25, 0.75}).isEmpty());
        QVERIFY(powOfAnyBase({-2, -1}, {2.5, 3.5}).hi < 0);
    }

    void enclosesTheVectorsOfIeee1788() {
        if (!hasReferenceData()) {
            QSKIP("The reference data are not beside the checkout.");
        }
        static const QRegularExpression kCase(
            R"(^\s*(\w+) \[([^\]]*)\](?: \[([^\]]*)\]| (-?\d+))? = \[([^\]]*)\];)",
            QRegularExpression::MultilineOption);
        int checked = 0;
        for (const char* file : {"libieeep1788_elem.itl", "mpfi.itl"}) {
            for (const QRegularExpressionMatch& parts :
                 kCase.globalMatch(QString(contentOf(referenceData("itf1788/" + QString(file)))))) {
                const auto found = applyNamed(parts.captured(1), parseVectorInterval(parts.captured(2)),
                                              parseVectorInterval(parts.captured(3)), parts.captured(4).toInt());
                const Interval tightest = parseVectorInterval(parts.captured(5));
                if (found && !parts.captured(0).contains("nai")) {
                    QVERIFY2(tightest.isEmpty() ? found->isEmpty() : hull(*found, tightest) == *found,
                             qPrintable(parts.captured(0)));
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 3000);
    }
};

HULLFIT_SUITE(ElementaryTest)

} // namespace
} // namespace hullfit::test

#include "elementary_test.moc"
