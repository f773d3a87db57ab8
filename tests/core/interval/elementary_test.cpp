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
        {"tanh", {tanh, mpfr_tanh}}};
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
                QVERIFY2(hull(atPoint, truth) == atPoint && hull(around, truth) == around, qPrintable(context));
                QVERIFY2(std::abs(x) > 700 || atPoint.width() <= 1e-14 * std::abs(truth.lo) + 1e-320,
                         qPrintable(context));
            }
        }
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
