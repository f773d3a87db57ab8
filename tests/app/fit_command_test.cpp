#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace hullfit::test {
namespace {

class FitCommandTest : public QObject {
    Q_OBJECT

private slots:
    void printsASummary() {
        const ProgramRun run = runProgram({"fit", examplePath("gutowski"), "--predict", "20"});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.messages, "");
        for (const char* part :
             {"Consistent: lines pass through all 10 rectangles.", "[1.0227, 1.1316]", "[2.0684, 2.9682]",
              "[23.422, 24.700]", "1, 3, 6, 8, 10", "1.085 ± 0.014", "(statistical"}) {
            QVERIFY2(run.output.contains(part), part);
        }
    }

    void keepsTheShapeOfItsJson() {
        const ProgramRun run = fitExample("gutowski", {"--predict", "-20"});
        QCOMPARE(run.json().keys(), (QStringList{"answer", "columns", "converged", "estimate", "file", "format",
                                                 "inflation", "least_squares", "model", "outliers", "predictions",
                                                 "rows", "sets", "skipped", "solver", "support", "verdict"}));
        QCOMPARE(run.at("format").toInt(), 1);
        QCOMPARE(run.at("verdict").toString(), "consistent");
        QCOMPARE(run.at("sets.united.polygons.0").toArray().size(), 5);
        QCOMPARE(run.at("sets.tolerable").toObject(), (QJsonObject{{"status", "empty"}}));
        QCOMPARE(
            run.at("outliers").toObject(),
            (QJsonObject{{"count", 0}, {"proven", true}, {"certain", QJsonArray()}, {"possible", QJsonArray()}}));
        QCOMPARE(run.at("predictions.0.x").toDouble(), -20.0);
        QCOMPARE(run.at("least_squares.dof").toInt(), 8);
        const ProgramRun sliced = fitExample("gutowski", {"--solver", "slicing"});
        QCOMPARE(sliced.at("solver").toString(), "slicing");
        QVERIFY(sliced.at("sets.united.inner.a.0").toDouble() >= sliced.at("sets.united.hull.a.0").toDouble());
    }

    void printsOneTenthOutward() {
        const ProgramRun run = fitText("x,y\n1,0.1\n2,0.4\n3,0.3\n", {"--dy", "0.1", "--check"});
        QCOMPARE(run.status, 0);
        QVERIFY2(run.output.contains(R"("a": [0.09999999999999999, 0.1])"), qPrintable(run.output));
    }

    void writesUnboundedEndsAsNull() {
        const ProgramRun run = fitText("x,ymin,ymax\n0,1,2\n1,3,inf\n", {});
        QCOMPARE(run.at("sets.united.hull.a").toArray(), (QJsonArray{1, QJsonValue::Null}));
        QCOMPARE(run.at("sets.united.rays.0").toArray().size(), 1);
    }

    void examplesShowWhatTheyPromise() {
        QCOMPARE(fitExample("tolerable", {}).at("sets.tolerable.status").toString(), "nonempty");
        QCOMPARE(fitExample("controllable", {}).at("sets.controllable.status").toString(), "nonempty");
        QCOMPARE(fitExample("outliers", {}).at("outliers.certain").toArray(), (QJsonArray{5, 12, 13}));
    }

    void checkSetsTheExitStatus() {
        QCOMPARE(fitExample("outliers", {}).status, 0);
        QCOMPARE(fitExample("outliers", {"--check"}).status, 1);
        QCOMPARE(fitExample("outliers", {"--check", "--exclude", "5,12-13"}).status, 0);
        QCOMPARE(fitExample("outliers", {"--check", "--coverage", "10"}).status, 0);
    }

    void rowsKeepTheirNumbers() {
        const ProgramRun run = fitExample("outliers", {"--exclude", "1-2", "--range", "-1:6"});
        QCOMPARE(run.at("rows").toInt(), 10);
        QCOMPARE(run.at("outliers.certain").toArray(), (QJsonArray{5, 12}));
        const ProgramRun gaps = fitText("# title\nx,y,dy\n1,1,1\n\n2,n/a,1\n3,,1\n4,4,1\n", {});
        QCOMPARE(gaps.at("skipped").toArray(), (QJsonArray{2, 3}));
        QCOMPARE(gaps.at("support").toArray(), (QJsonArray{1, 4}));
    }

    void outlierModes() {
        const ProgramRun fewest = fitExample("outliers", {"--predict", "3"});
        const ProgramRun more = fitExample("outliers", {"--predict", "3", "--outliers", "5"});
        QCOMPARE(more.at("outliers.count").toInt(), 5);
        QCOMPARE(more.at("outliers.fewest").toInt(), 3);
        QVERIFY(more.at("predictions.0.y.0").toDouble() < fewest.at("predictions.0.y.0").toDouble());
        QCOMPARE(fitExample("outliers", {"--outliers", "2"}).at("outliers.status").toString(), "empty");
        const ProgramRun off = fitExample("outliers", {"--predict", "3", "--outliers", "off"});
        QVERIFY(off.at("outliers").isNull());
        QVERIFY(off.at("predictions.0.y").isNull());
    }

    void boundsMayBeAsymmetricOrKnownBeforehand() {
        const ProgramRun run =
            fitText("x,y\n0,0\n1,1\n", {"--dy-minus", "-1", "--dy-plus", "2", "--bound", "a=-1:inf"});
        QCOMPARE(run.at("sets.united.hull").toObject(),
                 (QJsonObject{{"a", QJsonArray{-1, 4}}, {"b", QJsonArray{-1, 2}}}));
    }

    void aTimeLimitLeavesValidBounds() {
        const ProgramRun run = fitExample("gutowski", {"--solver", "slicing", "--time-limit", "1e-9"});
        QCOMPARE(run.at("converged").toBool(true), false);
        QVERIFY(run.at("sets.united.hull.a.0").toDouble() <= 45.0 / 44);
        QVERIFY(run.at("sets.united.hull.a.1").toDouble() >= 43.0 / 38);
    }

    void oneBadFileStopsNothing() {
        const ProgramRun run =
            runProgram({"fit", "--format", "json", scratch_.path("absent.csv"), examplePath("gutowski")});
        QCOMPARE(run.status, 2);
        const QStringList lines = run.output.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 2);
        QVERIFY(lines[0].contains("\"error\""));
        QVERIFY(lines[1].contains("\"consistent\""));
    }

    void explainsBadInput_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* content, const char* options, const char* message) {
            QTest::newRow(message) << QByteArray(content) << options << message;
        };
        const char* good = "x,y,dy\n1,2,1\n2,3,1\n";
        add("x,y,dy\n1,2,1\n\n2,abc,1\n", "", R"(data.csv, row 2 (line 4), column "y": "abc" is not a number)");
        add("x,y,dy\n1,2,1\n2,3,-1\n", "", R"(row 2 (line 3), column "dy": "-1" is negative)");
        add("x,y,dy\n1,2,1\n2,1e999,1\n", "", "too large or too small");
        add("x,y,dy\n1,2,1\n2,inf,1\n", "", "cannot be a measured value");
        add("x,y,dy\n1,2,1\n2,3,1,7\n3,4,1\n", "", "row 2 (line 3)");
        add("x,ymin,ymax\n1,2,1\n", "", "not below the upper end");
        add("x,y\n1,2\n", "--outliers 1", "Give one with --dy");
        add("p,q,r,s,t\n1,2,3,4,5\n", "", "cannot tell which column is x");
        add("", "", "no rows of data");
        add(good, "--y z", R"(no column "z". Its columns are @1 "x", @2 "y", @3 "dy")");
        add(good, "--dy -1", "cannot be negative");
        add(good, "--dy-plus 1", "Give both --dy-minus and --dy-plus");
        add(good, "--exclude 3", "has only 2 rows");
        add(good, "--exclude 1-2", "no row is left");
        add(good, "--exclude 0", "--exclude: \"0\" is not a row");
        add(good, "--range 2:1", "--range: \"2:1\" is not a range");
        add(good, "--bound c=1", "no parameter \"c\"");
        add(good, "--solver fast", "not one of: auto, exact, slicing");
        add(good, "--tolerance 0", "not above zero");
        add(good, "--outliers some", "not auto, off or a number");
        add(good, "--frobnicate", "Unknown option");
    }

    void explainsBadInput() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, options);
        QFETCH(const QString, message);
        const ProgramRun run = runProgram(QStringList{"fit", scratch_.write("data.csv", content)} +
                                          options.split(' ', Qt::SkipEmptyParts));
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output, "");
        QVERIFY2(run.messages.contains(message), qPrintable(run.messages));
    }

    void helpsWithoutADisplay() {
        QVERIFY(runProgram({"--help"}).output.contains("hullfit fit"));
        QVERIFY(runProgram({"fit", "--help"}).output.contains("--coverage"));
        QVERIFY(runProgram({}).messages.contains("no display"));
        QCOMPARE(runProgram({"fti"}).status, 2);
    }

private:
    static ProgramRun fitExample(const QString& name, const QStringList& options) {
        return runProgram(QStringList{"fit", examplePath(name), "--format", "json"} + options);
    }
    ProgramRun fitText(const QByteArray& content, const QStringList& options) const {
        return runProgram(QStringList{"fit", scratch_.write("data.csv", content), "--format", "json"} + options);
    }

    Scratch scratch_;
};

HULLFIT_SUITE(FitCommandTest)

} // namespace
} // namespace hullfit::test

#include "fit_command_test.moc"
