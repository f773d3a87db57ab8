// Models of several lines, and as people write them elsewhere.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonObject>

namespace hullfit::test {
namespace {

class ModelLinesTest : public QObject {
    Q_OBJECT

    static ProgramRun fitDecay(const QString& model, const QStringList& further = {}) {
        return runProgram(QStringList{"fit", examplePath("decay"), "--format", "json", "--model", model} + further);
    }

private slots:
    void theSameModelGivesTheSameRanges_data() {
        QTest::addColumn<QString>("model");
        for (const char* model :
             {"u = -k*x; y = A*exp(u)", "y = A*v\nv = exp(u)\n\nu = -k*\n x;", "A*exp(-u); u = k*x^n; n = 1",
              "A*exp(-k*x)\n + 0", "activity = A*np.exp(-k*x)", "activity ~ A*exp(-k*x)",
              "τ = 1/k; `activity` = A*math.exp(-x/τ)", "f(x) = A*exp(-k*x*np.pi/(4*np.arctan(1)))"}) {
            QTest::newRow(model) << model;
        }
    }

    void theSameModelGivesTheSameRanges() {
        QFETCH(const QString, model);
        const ProgramRun plain = fitDecay("A*exp(-k*x)");
        const ProgramRun run = fitDecay(model);
        QCOMPARE(run.at("answer.parameters").toObject().keys(), (QStringList{"A", "k"}));
        for (const QString& path : {QString("answer.parameters.A.range"), QString("answer.parameters.k.range")}) {
            for (const int side : {0, 1}) {
                QVERIFY2(std::abs(run.at(path)[side].toDouble() / plain.at(path)[side].toDouble() - 1) < 1e-3,
                         run.said());
            }
        }
        // What is printed can be typed again.
        QCOMPARE(fitDecay(run.at("model").toString()).at("answer"), run.at("answer"));
    }

    void aStepIsDerivedAndSaved() {
        const Scratch scratch;
        const ProgramRun run = fitDecay("half = log(2)*tau\ntau = 1/k\ny = A*exp(-k*x)",
                                        {"--derive", "half", "--derive", "twice=2*half", "--save",
                                         scratch.path("p.hullfit"), "--report", scratch.path("r.html")});
        QVERIFY2(enclosesClosely(run.at("answer.derived.half.range"), 2.7257, 3.2988, 1e-3), run.said());
        QVERIFY2(enclosesClosely(run.at("answer.derived.twice.range"), 5.4514, 6.5976, 2e-3), run.said());
        QCOMPARE(runProgram({"fit", scratch.path("p.hullfit"), "--format", "json"}).at("answer"), run.at("answer"));
    }

    void theLeftSideChoosesTheColumnOfY() {
        const Scratch scratch;
        const ProgramRun run = runProgram({"fit", scratch.write("t.csv", "U,I\n2,1\n4,2\n6,3\n"), "--model",
                                           "U = R*I", "--dy", "0.1", "--format", "json"});
        QVERIFY2(enclosesClosely(run.at("answer.parameters.R.range"), 5.9 / 3, 6.1 / 3), run.said());
    }

    void mistakesAreNamed_data() {
        QTest::addColumn<QString>("message");
        QTest::newRow("u = v + x; v = u; y = A*u") << "character 1: \"u\" is defined by itself";
        QTest::newRow("u = x; u = 2*x; y = A*u") << "character 8: \"u\" has a meaning already";
        QTest::newRow("u = x; v = 2*x") << "exactly one line must give y";
        QTest::newRow("y = a*x; y = b*x") << "has a meaning already";
        QTest::newRow("τ = x; y = A*exq(τ)") << "character 14: there is no function";
        QTest::newRow("time = 2*x; y = A*time") << "is a column; give this step another name";
        QTest::newRow("time = A*x") << "is not the column of y";
        QTest::newRow("a + b = x") << "only one name may stand before =";
        QTest::newRow("A*exp(-kx)") << "write k*x for the product";
    }

    void mistakesAreNamed() {
        QFETCH(const QString, message);
        const ProgramRun run = fitDecay(QString::fromUtf8(QTest::currentDataTag()), {"--y", "activity"});
        QVERIFY2(run.status == 2 && run.messages.contains(message), run.said());
    }
};

HULLFIT_SUITE(ModelLinesTest)

} // namespace
} // namespace hullfit::test

#include "model_lines_test.moc"
