// Answers computed independently of Hullfit, for public data that are not part of the project.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace hullfit::test {
namespace {

const char* const kLongley = "--model b0+b1*@2+b2*@3+b3*@4+b4*@5+b5*@6+b6*@7 --dy 500";
const char* const kKowalik = "--model b1*(x^2+x*b2)/(x^2+x*b3+b4) --dy 0.012 --time-limit 5";

struct Expected {
    const char* parameter;
    double lo;
    double hi;
};

class ReferenceAnswersTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA() }

    void ranges_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("path");
        QTest::addColumn<double>("lo");
        QTest::addColumn<double>("hi");
        const auto add = [](const QString& command, const char* path, double lo, double hi) {
            for (const char* solver : {"auto", "slicing"}) {
                QTest::addRow("%s: %s, %s", qPrintable(command), path, solver)
                    << command + " --tolerance 1e-8 --solver " + solver << path << lo << hi;
            }
        };
        add("gutowski.csv", "sets.united.hull.a", 45.0 / 44, 43.0 / 38);
        add("gutowski.csv", "sets.united.hull.b", 393.0 / 190, 653.0 / 220);
        add("gutowski.csv", "inflation", 0.833939078, 0.833939078);
        add("gutowski.csv --predict 20", "predictions.0.y", 23.4227273, 24.7);
        add("gutowski.csv --predict 5.3", "predictions.0.y", 7.9759722, 8.3886364);
        add("gutowski.csv --predict 1", "predictions.0.y", 3.2, 3.9909091);
        add("gutowski.csv --dy 0.8", "sets.tolerable.hull.a", 0.9388889, 1.15625);
        add("gutowski.csv --dy 0.8", "sets.tolerable.hull.b", 1.925, 3.5111111);
        add("gutowski.csv --dx 0.5 --dy 0.02", "sets.controllable.hull.a", 1.0642857, 1.1191176);
        add("gutowski.csv --dx 0.5 --dy 0.02", "sets.controllable.hull.b", 2.1032353, 2.5528571);
        add("gutowski.csv --dx 0.02", "outliers.hull.a", 1.0185185, 1.1491935);
        add("gutowski.csv --dx 0.02", "outliers.hull.b", 2.1427419, 2.9111111);
        add("steam.csv", "sets.united.hull.a", 10.625, 14.875);
        add("steam.csv", "sets.united.hull.b", -56.5, 6.5);
        add("steam.csv --predict 10", "predictions.0.y", 92.25, 112.75);
        add("steam.csv --bound b=0", "sets.united.hull.a", 10.95, 11.1666667);
        add("telef.csv --x Year --y Calls --dy 0.2", "outliers.hull.a", 0.10125, 0.1123810);
        add("telef.csv --x Year --y Calls --dy 0.2", "outliers.hull.b", -5.3790476, -4.69125);
        add("line-20-outliers.csv", "outliers.hull.a", 1.9899375, 2.0269643);
        add("line-20-outliers.csv", "outliers.hull.b", 0.8701589, 1.0470344);
        add("silver.dat --coverage 2 --range 0:60", "sets.united.hull.a", -3.9069195, -3.4937971);
        add("silver.dat --coverage 2 --asymptote start --outliers off", "asymptote.hull.a", -3.9069195, -3.4937971);
        add("silver.dat --coverage 2 --asymptote start --outliers off", "asymptote.hull.b", 281.471569, 293.86524);
        add("gutowski.csv --derive sum=a+b", "derived.sum", 3.2, 3.9909091);
        add("gutowski.csv --derive root=-b/a", "derived.root", -2.9022222, -1.8279070);
        add("gutowski.csv --invert 9:9", "inversions.0.x", 5.8965517, 6.2250941);
        add("gutowski.csv --model a*(x-5)+b", "sets.united.hull.a", 45.0 / 44, 43.0 / 38);
        add("gutowski.csv --model a*(x-5)+b", "sets.united.hull.b", 7.6438889, 8.0818182);
        const QString mixed = "gutowski.csv --dx 0 --dy 0.1 --sigma-y 0.2";
        add(mixed + " --dof rows", "mixed.hull.a", 1.0213232, 1.1341178);
        add(mixed + " --dof rows", "mixed.hull.b", 2.0666902, 2.8379011);
        add(mixed + " --dof residual", "mixed.hull.a", 1.0416247, 1.1193288);
    }

    void ranges() {
        QFETCH(const QString, command);
        QFETCH(const QString, path);
        QFETCH(const double, lo);
        QFETCH(const double, hi);
        const ProgramRun run = fit(command);
        QVERIFY2(run.at("converged").toBool(), qPrintable(run.messages));
        QVERIFY2(std::abs(run.at(path + ".0").toDouble() - lo) < 1e-6, qPrintable(run.output));
        QVERIFY2(std::abs(run.at(path + ".1").toDouble() - hi) < 1e-6, qPrintable(run.output));
    }

    void outliers() {
        const ProgramRun telephone = fit("telef.csv --x Year --y Calls --dy 0.2");
        QCOMPARE(telephone.at("outliers.certain").toArray(), (QJsonArray{14, 15, 16, 17, 18, 19, 20, 21}));
        QCOMPARE(telephone.at("outliers.possible"), telephone.at("outliers.certain"));
        const ProgramRun tie = fit("gutowski.csv --dx 0.02");
        QCOMPARE(tie.at("outliers.count").toInt(), 1);
        QCOMPARE(tie.at("outliers.certain").toArray(), QJsonArray());
        QCOMPARE(tie.at("outliers.possible").toArray(), (QJsonArray{8, 10}));
        const ProgramRun twenty = fit("line-20-outliers.csv");
        QCOMPARE(twenty.at("outliers.count").toInt(), 20);
        QVERIFY(twenty.at("outliers.proven").toBool());
    }

    void theAsymptoteOfSilverHasSixRows() {
        QCOMPARE(fit("silver.dat --coverage 2 --asymptote start --outliers off").at("asymptote.rows").toInt(), 6);
    }

    void theMixedTestHasItsStatistic() {
        const ProgramRun run = fit("gutowski.csv --dx 0 --dy 0.1 --sigma-y 0.2");
        QVERIFY2(std::abs(run.at("mixed.statistic").toDouble() - 12.658827) < 1e-6, qPrintable(run.output));
        QVERIFY(std::abs(run.at("mixed.test_threshold").toDouble() - 15.507313) < 1e-6);
        QCOMPARE(run.at("mixed.consistent"), QJsonValue(true));
    }

    void leastSquaresOfLines() {
        const auto isNear = [](const ProgramRun& run, const char* path, double value, double tolerance) {
            return std::abs(run.at(QString("least_squares.parameters.") + path).toDouble() - value) <= tolerance;
        };
        const ProgramRun paper = fit("gutowski.csv");
        // The quoted figures are good to one unit of their last digit: the least χ² lies at a = 1.085231.
        QVERIFY(isNear(paper, "a.value", 1.0853, 1e-4));
        QVERIFY(isNear(paper, "a.value", 1.085231, 1e-6));
        QVERIFY(isNear(paper, "a.sigma", 0.0137, 5e-5));
        QVERIFY(isNear(paper, "b.value", 2.437, 5e-4));
        QVERIFY(isNear(paper, "b.sigma", 0.082, 1e-3));
        const ProgramRun york = fit("pearson-york.dat --x @2 --dx 1/sqrt(@3) --y @4 --dy 1/sqrt(@5)");
        QVERIFY(isNear(york, "a.value", -0.480533407, 1e-8));
        QVERIFY(isNear(york, "b.value", 5.47991022, 1e-7));
    }

    void stackLossHasFourCertainOutliers() {
        const ProgramRun run = fit("stackloss.csv --model b0+b1*Air.Flow+b2*Water.Temp+b3*Acid.Conc. --dy 2");
        QCOMPARE(run.at("columns.y").toString(), "stack.loss");
        QCOMPARE(run.at("outliers.certain").toArray(), (QJsonArray{1, 3, 4, 21}));
        QCOMPARE(run.at("outliers.possible"), run.at("outliers.certain"));
        QVERIFY(run.at("converged").toBool());
    }

    void hullsOfLinearModels() {
        checkHull(fitNist("Pontius", "--model poly:2 --dy 0.0005"), 1e-8, 1e-8,
                  {{"c0", 0.00015, 0.000829545455},
                   {"c1", 7.31674242e-7, 7.32981481e-7},
                   {"c2", -3.43209877e-15, -3.02020202e-15}});
        checkHull(fitNist("Wampler1", "--model poly:5 --dy 0.5"), 1e-8, 1e-8,
                  {{"c1", -0.251923077, 2.25192308}, {"c5", 0.999919872, 1.00008013}});
        checkHull(fitNist("Filip", "--model poly:10 --dy 0.01"), 1e-6, 1e-6,
                  {{"c0", -5017.54469, 2676.37945}, {"c10", -1.59928062e-4, 8.51381153e-5}});
        checkHull(fitNist("Longley", kLongley), 1e-8, 1e-8,
                  {{"b0", -5933534.81, -870315.662}, {"b6", 523.909364, 3096.57925}});
    }

    void hullsOfOtherModels() {
        checkHull(fitNist("Misra1a", "--model b1*(1-exp(-b2*x)) --dy 0.2"), 1e-8, 1e-4,
                  {{"b1", 233.059605, 248.509944}, {"b2", 5.26000859e-4, 5.66899003e-4}});
        checkHull(fitNist("DanWood", "--model b1*x^b2 --dy 0.05"), 1e-8, 1e-4,
                  {{"b1", 0.729212447, 0.782974512}, {"b2", 3.816496, 3.96691174}});
        // These are outer bounds from another solver, at a looser tolerance.
        checkHull(fit("decay.csv --model p1*exp(-p2*x)"), 1e-4, 1e-4,
                  {{"p1", 9.79261, 10.41870}, {"p2", 0.48489, 0.53002}});
        checkHull(fit("two-decays.csv --model p1*exp(-p2*x)+p3*exp(-p4*x) --bound p1=0:100 --bound p3=0:100 "
                      "--bound p2=0.5:10 --bound p4=0:0.5"),
                  5e-6, 1e-4,
                  {{"p1", 9.78222, 10.16116},
                   {"p2", 1.40275, 1.57052},
                   {"p3", 4.80122, 5.24589},
                   {"p4", 0.194111, 0.208593}});
    }

    void aHardModelKeepsEveryKnownSolution() {
        const ProgramRun run = fitNist("MGH09", kKowalik);
        QCOMPARE(run.at("verdict").toString(), "consistent");
        for (const Expected& known : {Expected{"b1", 0.156624, 0.216339}, Expected{"b2", -0.021361, 1.750173},
                                      Expected{"b3", -0.122560, 0.762843}, Expected{"b4", 0.031729, 0.559226}}) {
            const QJsonArray hull = run.at(QString("sets.united.hull.") + known.parameter).toArray();
            QCOMPARE(hull.size(), 2);
            QVERIFY2(hull[0].isNull() || hull[0].toDouble() <= known.lo + 5e-7, qPrintable(run.output));
            QVERIFY2(hull[1].isNull() || hull[1].toDouble() >= known.hi - 5e-7, qPrintable(run.output));
            QCOMPARE(run.at(QString("sets.united.inner.") + known.parameter).toArray().size(), 2);
        }
    }

    void certifiedLeastSquares_data() {
        QTest::addColumn<QString>("options");
        QTest::newRow("Pontius") << "--model poly:2 --dy 0.0005";
        QTest::newRow("Wampler1") << "--model poly:5 --dy 0.5";
        QTest::newRow("Filip") << "--model poly:10 --dy 0.01";
        QTest::newRow("Longley") << kLongley;
        QTest::newRow("Misra1a") << "--model b1*(1-exp(-b2*x)) --dy 0.2";
        QTest::newRow("DanWood") << "--model b1*x^b2 --dy 0.05";
        QTest::newRow("MGH09") << kKowalik;
    }

    // NIST takes σ from the scatter, and so its standard deviations are ours times the root of χ²/dof.
    void certifiedLeastSquares() {
        QFETCH(const QString, options);
        const QString name = QTest::currentDataTag();
        const ProgramRun run = fitNist(name, options);
        const double scatter =
            std::sqrt(run.at("least_squares.chi2").toDouble() / run.at("least_squares.dof").toDouble());
        const QRegularExpression certified(R"(^ +(?:B\d+|b\d+ = +\S+ +\S+) +(\S+) +(\S+)\s*$)",
                                           QRegularExpression::MultilineOption);
        const QJsonArray parameters = run.at("parameters").toArray();
        qsizetype count = 0;
        for (const QRegularExpressionMatch& match :
             certified.globalMatch(contentOf(referenceData("nist/" + name + ".dat")))) {
            const QString path = "least_squares.parameters." + parameters.at(count++).toString();
            const double value = match.captured(1).toDouble();
            const double sigma = match.captured(2).toDouble();
            QVERIFY2(std::abs(run.at(path + ".value").toDouble() - value) <= 1e-6 * std::abs(value),
                     qPrintable(path + run.output));
            QVERIFY2(std::abs(run.at(path + ".sigma").toDouble() * scatter - sigma) <=
                         1e-5 * sigma + 1e-7 * std::abs(value),
                     qPrintable(path + run.output));
        }
        QVERIFY(count > 0);
        QCOMPARE(count, parameters.size());
    }

private:
    // Each end may lie inside the expected one by its `rounding`, which is relative to its size, and outside it by
    // that and the `tolerance`, which is relative to the width.
    static void checkHull(const ProgramRun& run, double rounding, double tolerance,
                          const std::vector<Expected>& ranges) {
        QVERIFY2(run.at("converged").toBool(), qPrintable(run.output + run.messages));
        QCOMPARE(run.at("verdict").toString(), "consistent");
        for (const Expected& expected : ranges) {
            const QJsonArray hull = run.at(QString("sets.united.hull.") + expected.parameter).toArray();
            QVERIFY2(hull.size() == 2, qPrintable(run.output));
            QVERIFY2(hull[0].isDouble(), qPrintable(run.output));
            QVERIFY2(hull[1].isDouble(), qPrintable(run.output));
            const double doubt = rounding * std::max(std::abs(expected.lo), std::abs(expected.hi));
            for (const double excess : {expected.lo - hull[0].toDouble(), hull[1].toDouble() - expected.hi}) {
                QVERIFY2(excess >= -doubt, qPrintable(expected.parameter + run.output));
                QVERIFY2(excess <= doubt + tolerance * (expected.hi - expected.lo),
                         qPrintable(expected.parameter + run.output));
            }
        }
    }

    static ProgramRun fitNist(const QString& name, const QString& options) {
        return fit("../nist/" + name + ".dat --y @1 --x @2 " + options);
    }

    static ProgramRun fit(const QString& command) {
        QStringList arguments = command.split(' ');
        arguments.front() = referenceData("fits/" + arguments.front());
        return runProgram(QStringList{"fit", "--format", "json"} + arguments);
    }
};

HULLFIT_SUITE(ReferenceAnswersTest)

} // namespace
} // namespace hullfit::test

#include "reference_answers_test.moc"
