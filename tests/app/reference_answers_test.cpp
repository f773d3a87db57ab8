// Answers computed independently of Hullfit, for public data that are not part of the project.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace hullfit::test {
namespace {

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
            for (const char* solver : {"exact", "slicing"}) {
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

private:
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
