// `hullfit stats`, `plan` and `locate`, through the real program.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace hullfit::test {
namespace {

// The source is nearest to the middle sensor, and the others cannot be told apart.
constexpr const char* kCross = "x,y,signal,dsignal\n0,0,9,1\n2,0,3,1\n-2,0,3.5,1\n0,4,3,1\n0,-4,2,1\n";

class PlanningCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void theVarianceMatchesTheReferenceAnswer() {
        const ProgramRun run = runJson("stats " + examplePath("gutowski"));
        QVERIFY2(enclosesClosely(run.at("variance"), 8.40917875 + 1e-8, 12.918121 - 1e-6, 2e-6), run.said());
        QVERIFY(run.at("variance_exact").toBool());
        QVERIFY(run.at("intersection").isNull());
        QCOMPARE(run.at("format").toInt(), 1);
    }

    void statsNeedsNoX_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("options");
        QTest::newRow("one column") << QByteArray("10\n11\n10.5\n") << "--dy 1";
        QTest::newRow("called x") << QByteArray("x\n10\n11\n10.5\n") << "--dy 0.5 --coverage 2";
        QTest::newRow("y and dy") << QByteArray("y,dy\n10,1\n11,1\n10.5,1\n") << "";
        QTest::newRow("no header") << QByteArray("10 1\n11 1\n10.5 1\n") << "";
        QTest::newRow("own bounds") << QByteArray("mass\n10±1\n11±1\n10.5±1\n") << "";
        QTest::newRow("ends") << QByteArray("a,b\n9,11\n10,12\n9.5,11.5\n") << "--y-min a --y-max b";
        QTest::newRow("sides") << QByteArray("v\n9\n10\n9.5\n") << "--dy-minus 0 --dy-plus 2";
        QTest::newRow("excluded") << QByteArray("v\n10\n99\n11\nn/a\n10.5\n") << "--dy 1 --exclude 2";
        QTest::newRow("gap in x") << QByteArray("x,y\n1,10\n,11\n3,10.5\n") << "--dy 1";
        QTest::newRow("range of x") << QByteArray("t,u,v\n1,0,10\n2,0,11\n3,0,10.5\n4,0,99\n")
                                    << "--x t --y v --dy 1 --range 1:3";
    }

    void statsNeedsNoX() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, options);
        const ProgramRun run = runJson("stats - " + options, table);
        QVERIFY2(run.at("intersection").toArray() == (QJsonArray{10, 11}), run.said());
        QCOMPARE(run.at("mean").toArray(), (QJsonArray{9.5, 11.5}));
        QCOMPARE(run.at("median").toArray(), (QJsonArray{9.5, 11.5}));
        QCOMPARE(run.at("mode.count").toInt(), 3);
    }

    void statsFindsWhereMostReadingsAgree() {
        const QByteArray table = "y,dy\n1,1\n2,1\n7,1\n8,1\n20,1\n";
        const ProgramRun run = runJson("stats -", table);
        QCOMPARE(run.at("mode.count").toInt(), 2);
        QCOMPARE(run.at("mode.ranges").toArray(), (QJsonArray{QJsonArray{1, 2}, QJsonArray{7, 8}}));
        QVERIFY(runProgram({"stats", "-"}, table).output.contains("at most 2 of the 5 agree"));
    }

    void thresholdsMatchTheReferenceAnswers() {
        const ProgramRun run = runJson("plan limit --limit 1 --risk 1e-6 --n 10,40,1000");
        // NOLINTNEXTLINE(modernize-use-std-numbers): the last is near 1/√3 by chance
        const std::array expected{std::pair(10, 0.136080), std::pair(40, 0.307128), std::pair(1000, 0.578265)};
        for (std::size_t i = 0; i < expected.size(); ++i) {
            QCOMPARE(run.at(QString("thresholds.%1.n").arg(i)).toInt(), expected[i].first);
            QVERIFY2(std::abs(run.at(QString("thresholds.%1.t").arg(i)).toDouble() - expected[i].second) < 1e-6,
                     run.said());
        }
        QVERIFY(!run.json().contains("accepted"));
        const ProgramRun shifted = runJson("plan limit --limit -1 --mean -3 --risk 1e-6 --n 10 --confidence 95%");
        QVERIFY2(std::abs(shifted.at("thresholds.0.t").toDouble() - (-3 + 2 * 0.136080)) < 2e-6, shifted.said());
    }

    void printedThresholdsAndAccuraciesAreRoundedDown() {
        for (const QString count : {"10", "40", "1000"}) {
            const QString words = "plan limit --limit 1 --risk 1e-6 --n " + count;
            const double exact = runJson(words).at("thresholds.0.t").toDouble();
            const double printed =
                runProgram(words.split(' ')).output.section(')', 2, 2).simplified().section(' ', 0, 0).toDouble();
            QVERIFY2(printed <= exact, qPrintable(QString::number(printed)));
            QVERIFY2(printed > exact - 1e-6, qPrintable(QString::number(printed)));
        }
        const QString total = "plan total --absolute 2 --relative 1% --n 3";
        QVERIFY(runProgram(total.split(' ')).output.contains("0.666666 + 1% of the reading"));
        const ProgramRun run = runJson(total);
        QVERIFY2(std::fma(run.at("absolute").toDouble(), 3, -2) < 0, run.said());
        QCOMPARE(run.at("absolute").toDouble(), 2.0 / 3);
        QCOMPARE(run.at("relative").toDouble(), 0.01);
    }

    void readingsGetAVerdict() {
        const QByteArray table = "q\n" + QByteArray("0.01\n").repeated(9) + "0.13\n";
        const QString words = "plan limit --limit 1 --risk 1e-6 --readings - ";
        const ProgramRun run = runJson(words + "--y q", table);
        QVERIFY2(run.at("accepted") == QJsonValue(true), run.said());
        QCOMPARE(run.at("thresholds.0.n").toInt(), 10);
        QCOMPARE(run.at("readings.largest").toDouble(), 0.13);
        // The upper end counts, and the threshold is that of the readings, whatever else is planned for.
        QCOMPARE(runJson(words + "--dy 0.01 --n 1000", table).at("accepted"), QJsonValue(false));
        QCOMPARE(runJson(words + "--dy 0.01 --exclude 10", table).at("accepted"), QJsonValue(true));
    }

    void aSourceIsClosedIn() {
        const ProgramRun run = runJson("locate -", kCross);
        QCOMPARE(run.at("status").toString(), "nonempty");
        QCOMPARE(run.at("hull.x").toArray(), (QJsonArray{-1, 1}));
        QCOMPARE(run.at("hull.y").toArray(), (QJsonArray{-2, 2}));
        QCOMPARE(run.at("polygon").toArray().size(), 4);
        QVERIFY(run.at("polygon").toArray().contains(QJsonArray{-1, 2}));
        QVERIFY(!run.json().contains("rays"));
        QVERIFY(runProgram({"locate", "-", "--dsignal", "100%"}, kCross).output.contains("may be anywhere"));
    }

    void theBoundOfASignalIsInItsUnit() {
        const QByteArray rows = "\n0,0,5,100\n2,0,1,100\n";
        const ProgramRun run = runJson("locate -", "x,y,signal (V),dsignal (mV)" + rows);
        QVERIFY2(run.at("hull.x").toArray() == (QJsonArray{QJsonValue(), 1}), run.said());
        QCOMPARE(runJson("locate -", "x,y,signal (dBm),dsignal (dB)" + rows).at("decisive"),
                 QJsonValue(QJsonArray()));
    }

    void anOpenOrImpossibleRegionIsAResult() {
        const ProgramRun open = runJson("locate -", "0 0 5\n2 0 1\n");
        QVERIFY2(open.at("hull.x").toArray() == (QJsonArray{QJsonValue(), 1}), open.said());
        QVERIFY(!open.at("rays").toArray().isEmpty());
        QVERIFY(open.messages.contains("taken in order"));
        const QByteArray weakMiddle = "x,y,signal\n0,0,5\n1,0,1\n2,0,5\n";
        const ProgramRun none = runJson("locate -", weakMiddle);
        QCOMPARE(none.status, 0);
        QCOMPARE(none.at("status").toString(), "empty");
        QVERIFY(none.at("hull").isNull());
        QVERIFY(none.at("polygon") == QJsonArray());
        QVERIFY(runProgram({"locate", "-"}, weakMiddle).output.contains("3 > 2"));
    }

    void badInputIsExplained_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("message");
        const QString limit = "plan limit --limit 1 --risk 1e-6 ";
        QTest::newRow("no bound") << "stats -" << "y\n1\n2\n" << "--dy";
        QTest::newRow("all excluded") << "stats - --dy 1 --exclude 1-2" << "y\n1\n2\n" << "no row is left";
        QTest::newRow("plan what") << "plan" << "" << "plan limit";
        QTest::newRow("no limit") << "plan limit --risk 0.1 --n 10" << "" << "--limit is needed";
        QTest::newRow("too few") << limit + "--n 10,4" << "" << "the fewest is 5";
        QTest::newRow("too few readings") << limit + "--readings -" << "y\n0\n0\n" << "the fewest is 5";
        QTest::newRow("half a reading") << limit + "--n 10.5" << "" << "not a whole number";
        QTest::newRow("limit under the mean") << limit + "--n 10 --mean 2" << "" << "not above the mean";
        QTest::newRow("even risk") << "plan limit --limit 1 --risk 0.5 --n 10" << "" << "below 0.5";
        QTest::newRow("certainty") << limit + "--n 10 --confidence 1" << "" << "below 1";
        QTest::newRow("column of nothing") << limit + "--n 10 --y q" << "" << "--readings";
        QTest::newRow("no instruments") << "plan total --absolute 1 --n 0" << "" << "not a whole number";
        QTest::newRow("negative") << "plan total --absolute -1 --n 2" << "" << "negative";
        QTest::newRow("no signal") << "locate -" << "x,y,z\n1,2,3\n" << "needs the columns";
        QTest::newRow("gap") << "locate -" << "x,y,signal\n1,2,3\n2,,4\n3,1,1\n" << "row 2 (line 3), column \"y\"";
        QTest::newRow("negative bound") << "locate -" << "x,y,signal,dsignal\n1,2,3,-1\n2,1,4,1\n" << "row 1";
    }

    void badInputIsExplained() {
        QFETCH(const QString, words);
        QFETCH(const QString, table);
        QFETCH(const QString, message);
        const ProgramRun run = runJson(words, table.toUtf8());
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output, "");
        QVERIFY2(run.messages.contains(message), run.said());
    }

    void everyCommandHasHelp() {
        for (const QString command : {"propagate", "stats", "plan", "plan limit", "plan total", "locate"}) {
            const ProgramRun run = runProgram(command.split(' ') << "--help");
            QVERIFY2(run.status == 0, run.said());
            QVERIFY2(run.output.contains("hullfit " + command), run.said());
        }
    }

private:
    static ProgramRun runJson(const QString& words, const QByteArray& input = {}) {
        return runProgram(words.split(' ', Qt::SkipEmptyParts) << "--format" << "json", input);
    }
};

HULLFIT_SUITE(PlanningCommandsTest)

} // namespace
} // namespace hullfit::test

#include "planning_commands_test.moc"
