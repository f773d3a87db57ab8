// A whole exponent takes a negative base, however it is written and wherever it is used.
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

class PowersTest : public QObject {
    Q_OBJECT

private slots:
    void aBudgetKeepsNegativeBases_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<double>("lo");
        QTest::addColumn<double>("hi");
        const auto add = [](const char* formula, double lo, double hi) {
            QTest::newRow(formula) << formula << lo << hi;
        };
        add("u^n", -27, 8);
        add("u^(6/3) + 0*n", 0, 9);
        add("u^(1/3*6) + 0*n", 0, 9);
        add("u^(n - 1)", 0, 9);
        add("u^(0.1*n*10)", -27, 8);
        add("u^(n - 3)", 1, 1);
        add("u^abs(-n)", -27, 8);
        // Only an enclosure of these exponents is known.
        add("u^(sqrt(n)^2)", -27, 8);
        add("u^log10(100) + 0*n", 0, 9);
        // This one is not whole.
        add("u^(n/2)", 0, std::sqrt(8));
    }

    void aBudgetKeepsNegativeBases() {
        QFETCH(const QString, formula);
        QFETCH(const double, lo);
        QFETCH(const double, hi);
        const ProgramRun run =
            runProgram({"propagate", formula, "--input", "u=-3:2", "--input", "n=3+-0", "--format", "json"});
        QVERIFY2(enclosesClosely(run.at("range"), lo, hi, 1e-2), run.said());
        QVERIFY2(enclosesClosely(run.at("mean"), lo, hi, 1e-2), run.said());
    }

    void aFreeExponentStillNeedsAPositiveBase() {
        const ProgramRun run =
            runProgram({"propagate", "u^n", "--input", "u=-3:2", "--input", "n=1:3", "--format", "json"});
        QVERIFY2(enclosesClosely(run.at("range"), 0, 8, 1e-2), run.said());
    }

    void derivedValuesKeepNegativeBases() {
        const ProgramRun run = fit(
            "x,y,dy\n0,-2,1\n1,0,5\n", "a*x^n+b",
            {"--bound", "n=3", "--derive", "cube=b^n", "--derive", "square=b^(n-1)", "--derive", "fourth=b^(2*2)"});
        QVERIFY2(enclosesClosely(run.at("derived.cube"), -27, -1, 1e-2), run.said());
        QVERIFY2(enclosesClosely(run.at("derived.square"), 1, 9, 1e-2), run.said());
        QVERIFY2(enclosesClosely(run.at("derived.fourth"), 1, 81, 1e-2), run.said());
    }

    void anExactColumnIsAFixedExponent() {
        // (x − 5)^n
        const ProgramRun sliced =
            fit("x,n,y,dy\n1,2,16,0.5\n3,3,-8,0.5\n4,1,-1,0.5\n5,0,1,0.5\n9,0.5,2,0.5\n", "(x-c)^n", {});
        QCOMPARE(sliced.at("verdict").toString(), "consistent");
        QVERIFY2(enclosesClosely(sliced.at("sets.united.hull.c"), 3 + std::cbrt(7.5), 3 + std::cbrt(8.5)),
                 sliced.said());

        const ProgramRun linear = fit("x,n,y,dy\n-2,2,8,1\n-1,3,-2,1\n", "a*x^n", {});
        QVERIFY2(enclosesClosely(linear.at("sets.united.hull.a"), 1.75, 2.25), linear.said());

        const ProgramRun alternating =
            fit("x,y,dy\n0,1,0\n1,-2,0.5\n2,4,5\n3,-8,20\n", "A*b^x", {"--predict", "4"});
        QVERIFY2(enclosesClosely(alternating.at("sets.united.hull.b"), -2.5, -1.5, 1e-3), alternating.said());
        QVERIFY2(enclosesClosely(alternating.at("predictions.0.y"), 5.0625, 39.0625, 1e-2), alternating.said());
    }

    void aBoundMayRaiseANegativeReading() {
        const ProgramRun run = fit("x,n,y\n1,2,-3\n", "constant", {"--dy", "0.1*y^n", "--y", "y"});
        QVERIFY2(enclosesClosely(run.at("sets.united.hull.c"), -3.9, -2.1), run.said());
    }

private:
    static ProgramRun fit(const QByteArray& table, const QString& model, const QStringList& options) {
        return runProgram(QStringList{"fit", "-", "--format", "json", "--model", model} + options, table);
    }
};

HULLFIT_SUITE(PowersTest)

} // namespace
} // namespace hullfit::test

#include "powers_test.moc"
