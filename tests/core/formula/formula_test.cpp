#include "core/formula/evaluate.h"
#include "core/text/formula_text.h"
#include "core/text/input_error.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// Every symbol is 3.
FormulaValue valueOfFormula(const QString& text) {
    const Formula formula = readFormula(text);
    return evaluate(formula, std::vector(formula.symbols.size(), Decimal(3)));
}

QString mistakeIn(const QString& text) {
    try {
        readFormula(text);
        return {};
    } catch (const InputError& error) {
        return error.message();
    }
}

class FormulaTest : public QObject {
    Q_OBJECT

private slots:
    void followsTheUsualPrecedence() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"1+2*3", "7"},           {"0.1+0.2", "0.3"},         {"-x^2", "-9"},
            {"(-x)**2", "9"},         {"2^-2", "0.25"},           {"8/4/2", "1"},
            {"1-2-3", "-4"},          {"x² × 2 − 1", "17"},       {"max(1, x, 2)", "3"},
            {"abs(min(-x; 2))", "3"}, {"1e-3*Air.Flow", "0.003"}, {"50%", "1.5"},
            {"sqrt(0.09)", "0.3"},    {"log(x/3)", "0"},          {"`a b` + @2 + µ", "9"}};
        for (const auto& [text, value] : cases) {
            QVERIFY2(valueOfFormula(text).exact == decimal(value), text);
        }
        QVERIFY(valueOfFormula("2^3^2").enclosure.contains(512));
    }

    void enclosesWhatIsNoDecimal() {
        for (const char* one : {"1/x*x", "sin(x)^2+cos(x)^2", "exp(log(x))/x", "4*atan(1)/pi",
                                "cosh(1)^2-sinh(1)^2", "x^0.5/sqrt(x)", "log10(10)"}) {
            const FormulaValue value = valueOfFormula(one);
            QVERIFY2(value.enclosure.contains(1), one);
            QVERIFY2(value.enclosure.width() < 1e-13, one);
        }
        for (const char* undefined : {"1/(x-3)", "sqrt(-x)", "log(0)", "(-x)^0.5", "tan(pi/2)", "asin(x)"}) {
            QVERIFY2(valueOfFormula(undefined).enclosure.isEmpty(), undefined);
        }
    }

    void voigtHasBothItsLimitsInAnyUnit() {
        for (const char* one : {"voigt(x, 2, 0)*2*sqrt(2*pi)/exp(-x^2/8)", "voigt(x, 0, 2)*pi*13/2",
                                "voigt(x, 1e-200, 2)*pi*13/2", "voigt(0, 1, 1)*sqrt(2*pi)/exp(0.5)/erfc(sqrt(0.5))",
                                "voigt(x*1e250, 1e250, 2e250)*1e250/voigt(-x, 1, 2)",
                                "voigt(x/1e250, 1e-250, 2e-250)/1e250/voigt(x, 1, 2)"}) {
            const Interval value = valueOfFormula(one).enclosure;
            QVERIFY2(value.contains(1) && value.width() < 1e-12, one);
        }
        for (const char* undefined : {"voigt(1, 0, 0)", "voigt(1, -1, 2)", "voigt(1, 2, -1)", "voigt(1, -1, -1)"}) {
            QVERIFY2(valueOfFormula(undefined).enclosure.isEmpty(), undefined);
        }
        QVERIFY(valueOfFormula("voigt + lambertw").exact == Decimal(6));
    }

    void lambertWTakesExponentialsThatWouldOverflow() {
        for (const char* one :
             {"lambertw(exp(1))", "lambertw(x*exp(x))/x", "lambertw(exp(1e5)*1e5)/1e5",
              "lambertw(-(x*exp(1e4)/-3)*1e4)/1e4", "-2*lambertw(-exp(-0.5)/2)", "lambertw(1e-99)*1e99"}) {
            const Interval value = valueOfFormula(one).enclosure;
            QVERIFY2(value.contains(1) && value.width() < 1e-12, one);
        }
        QVERIFY(valueOfFormula("lambertw(-exp(-1))").enclosure.contains(-1));
        QVERIFY(valueOfFormula("lambertw(0)").exact == Decimal());
        QVERIFY(valueOfFormula("lambertw(-0.368)").enclosure.isEmpty());
    }

    void sharesEqualParts() {
        const Formula formula = readFormula("(a+b)*(a+b)^2");
        QCOMPARE(formula.steps.size(), 5U);
        QCOMPARE(formula.symbols.size(), 2U);
    }

    void pointsAtMistakes() {
        const std::vector<std::pair<QString, const char*>> cases{
            {"1+", "character 3: a value is missing"},
            {"µ x", "character 3: an operator"},
            {"2*(3", "character 3: this \"(\" is never closed"},
            {"3)", "closes nothing"},
            {"foo(1)", "no function \"foo\""},
            {"sin 1", "in parentheses"},
            {"max(1)", "at least two"},
            {"exp(1,2)", "one argument"},
            {"voigt(1,2)", "three arguments"},
            {"lambertw(1,2)", "one argument"},
            {"0,5", "with a point"},
            {"1.2.3", "not a number"},
            {"", "a value is missing"},
            {QString("(").repeated(201) + '1' + QString(")").repeated(201), "more than 200 deep"},
            {QString("1+").repeated(5000) + '1', "more than 10000 characters"}};
        for (const auto& [text, message] : cases) {
            QVERIFY2(mistakeIn(text).contains(message), qPrintable(mistakeIn(text)));
        }
        QCOMPARE(mistakeIn(QString("(").repeated(200) + '1' + QString(")").repeated(200)), "");
        QCOMPARE(valueOfFormula(QString("1+").repeated(4999) + '1').exact, std::optional(Decimal(5000)));
    }
};

HULLFIT_SUITE(FormulaTest)

} // namespace
} // namespace hullfit::test

#include "formula_test.moc"
