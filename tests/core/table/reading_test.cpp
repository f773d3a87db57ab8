// Each file in tests/data/tables holds the same three rows, saved another way.
#include "tests/support/problems.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

#include <QDir>

namespace hullfit::test {
namespace {

constexpr const char* kThreeRows = "1.5: 2..2.5; 2: 3.25..3.75; 1250: 7..9";

class ReadingTest : public QObject {
    Q_OBJECT

private slots:
    void everyWayOfSavingGivesTheSameRows_data() {
        QTest::addColumn<QString>("path");
        const QFileInfoList files = QDir(HULLFIT_SOURCE_DIR "/tests/data/tables").entryInfoList(QDir::Files);
        QVERIFY(files.size() > 40);
        for (const QFileInfo& file : files) {
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    void everyWayOfSavingGivesTheSameRows() {
        QFETCH(const QString, path);
        QCOMPARE(outcomeOf(contentOf(path)), kThreeRows);
    }

    void theSystemLocaleChangesNothing() {
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(outcomeOf("x;y;dy\n1.500;2;1\n"), "1.5: 1..3");
        QLocale::setDefault(QLocale::system());
    }

    void namesAndUnitsSurvive() {
        const auto headings = [](const QString& name) {
            const Table table = tableOf(contentOf(HULLFIT_SOURCE_DIR "/tests/data/tables/" + name));
            return table.columns[0].name + '|' + table.columns[0].unit + '|' + table.columns[1].name + '|' +
                   table.columns[1].unit;
        };
        QCOMPARE(headings("encoding-windows-1251.csv"), "Время|с|Ток|мА");
        QCOMPARE(headings("encoding-windows-1252.csv"), "Länge|µm|T|°C");
        QCOMPARE(headings("encoding-shift-jis.csv"), "時間||電圧|");
        QCOMPARE(headings("layout-units-row.tsv"), "t|ms|U|V");
        QCOMPARE(headings("layout-names-with-spaces.txt"), "Time elapsed|s|Path|m");
    }

    void whatIsUnclearIsSaid_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* name, const QByteArray& content, const char* expected) {
            QTest::newRow(name) << content << expected;
        };
        add("comma", "x;y;dy\n1,234;2;1\n2,468;3;1\n", "Give --decimal comma or --decimal point");
        add("date order", "x,y,dy\n01/02/2024,2,1\n03/02/2024,3,1\n", "Give --date-order");
        add("split number", "x,y,dy\n1,2,1\n2,3,5,1\n3,4,1\n", "row 2 (line 3): the row has 4 values");
        add("every number split", "x,y,dy\n1,5,2,5,0,1\n2,5,3,5,0,1\n", "the row has 6 values");
        add("gap between spaces", "x y dy\n1 2 1\n2 1\n3 4 1\n",
            "1: 1..3; skipped; 3: 3..5\nRow 2: a value is missing");
        add("gap in lined-up columns", "x    y     dy\n1    2.0   1\n2          1\n3    4.0   1\n",
            "1: 1..3; skipped; 3: 3..5\n");
        add("bad first row", "x,y,dy\nabc,2,1\n2,3,1\n3,4,1\n",
            R"(row 1 (line 2), column "x": "abc" is not a number)");
        add("bad last row", "x,y,dy\n1,2,1\n2,3,1\n3,4x,1\n",
            R"(row 3 (line 4), column "y": "4x" is not a number)");
        add("row of errors", "x,y,dy\n1,2,1\nERR,ERR,ERR\n3,4,1\n", R"("ERR" is not a number)");
        add("missing marks", "x,y,dy\n1,n/a,1\n2,,1\n3,#DIV/0!,1\n#N/A,1,1\n5,NaN,1\n6,1,1\n",
            "skipped; skipped; skipped; skipped; skipped; 6: 0..2");
        add("summary", "x,y,dy\n1,2,1\n2,3,1\nMean,2.5,1\n", "line 4 are taken as a footer");
        add("second table", "x,y,dy\n1,2,1\n2,3,1\n\nt,u,du\n7,8,1\n",
            "1: 1..3; 2: 2..4\nAnother table begins at line 5");
        add("lost data", "x,y,dy\n1,2,1\n2,3" + QByteArray(20, '\0') + "7,1\n", "is not a number");
        add("power of ten", "x,y,dy\n1,2,1\n2,10²,1\n3,4,1\n", "2: 99..101");
        add("other power", "x,y,dy\n1,2,1\n2,12²,1\n3,4,1\n", "is not a number");
        add("footnote", "x,y,dy\n1,2,1\n2,110²,1\n3,4,1\n", "is not a number");
        add("bound in another unit", "x,y (V),dy (mV)\n1,2,1\n",
            "1: 1.999..2.001\nThe column \"dy\" is in mV, and is converted");
        add("bound of another kind", "x,y (V),dy (mA)\n1,2,1\n", "is in mA, and its readings are in V");
        add("unused bound", "x,y,dy,sx2\n1,2,1,1\n", "may be a bound of x, but is not used");
        add("two columns of one name", "x,y,y,dy\n1,2,3,1\n", "cannot tell which column is y");
        add("one cell without its bound", "x,y\n1,2±1\n2,3\n", "has no bound, unlike the others");
        add("negative width in a cell", "x,y\n1,2±1\n2,3±-1\n", "negative bound");
        add("most numbers split", "x,y,dy\n1,980,5\n2,1,200,5\n3,2,400,5\n",
            "row 2 (line 3): the row has 4 values");
        add("header one name short", "x\ty\tdy\n1\t10\t2\t1\n2\t20\t4\t1\n",
            "10: 1..3; 20: 3..5\nThe header is one name short");
        add("printed data frame", "    x  y  dy\n0  10  2   1\n1  20  4   1\n",
            "10: 1..3; 20: 3..5\nThe header is one name short");
        add("spoiled last row", "x,y,dy\n1,2,1\n2,3,1\n4*,8*,1*\n", R"("4*" is not a number)");
        add("another separator at the end", "x,y,dy\n1,2,1\n2,3,1\n3\t6\t1\n", "line 4 are taken as a footer");
        add("percent", "x,y,error %\n1,2,1\n", "1: 1.98..2.02\nThe column \"error %\" is taken as a percentage");
        add("thousands", "x;y;dy\n1;980;5\n2;1.200;5\n", "decimals or thousands");
        add("title in a comment", "# y vs x\n1 2 1\n2 4 1\n", "1: 1..3; 2: 3..5\nThe table has no clear header");
        add("label under the header", "y,x,dy\nRun 1\n1,2,1\n3,4,1\n", "2: 0..2; 4: 2..4");
        add("minutes", "t (mm:ss),y,dy\n00:30,2,1\n01:00,3,1\n", "00:00:30: 1..3; 00:01:00: 2..4");
        add("hours", "t,y,dy\n11:00,2,1\n1:00,3,1\n", "run backwards at row 2");
        add("afternoon", "date,time,half,y,dy\n2024-01-01,01:00,PM,2,1\n", "2024-01-01 13:00:00");
        add("short year", "x,y,dy\n24/02/13,2,1\n", "The first is read as 2013-02-24");
        add("summary on the right", "x,y,dy,\n1,2,1,\n2,4,1,\n1.5,3,1,Mean\n", "line 4 are taken as a footer");
        add("labels like summaries", "mode,x,y,dy\navg,1,2,1\nmax,2,4,1\n", "1: 1..3; 2: 3..5");
        add("blocks with other names", "# x y dy\n1 2 1\n\n\n# y x dy\n6 3 1\n",
            "1: 1..3\nAnother table begins at line 5");
        add("ends that are widths", "x,y,y_lo,y_hi\n1,2,0.1,0.3\n", "lies outside its own ends");
        add("second error column", "x,y,err,err\n1,2,1,3\n", "may be a bound of y");
        add("changing unit", "x,y,dy,unit\n1,900,1,mV\n2,1.2,1,V\n", "changes from row to row");
        add("table in rows", "x,1,2,3\ny,2,4,6\ndy,1,1,1\n", "transpose");
        add("whole lines in quotes", "\"x,y,dy\"\n\"1,2.5,1\"\n", "1: 1.5..3.5");
        add("signed bound column", "x,y,dy\n1,2,±1\n", "1: 1..3");
        add("no units", "x,y,dy\n-,-,-\n1,2,1\n", "1: 1..3\n");
        add("date last", "U,dU,when\n2,1,2024-03-01\n", "2024-03-01: 1..3");
        add("broken old workbook", "\xD0\xCF\x11\xE0 more", "is damaged");
        add("broken archive", "PK\x03\x04 more", "is damaged");
        add("binary", QByteArray("\x01\x02\x03\x04\x05").repeated(50), "is not text");
        add("long line", "1,2,1\n" + QByteArray(1'100'000, '7'), "line 2: the line is longer than 1 MB");
        add("many columns", QByteArray("1,").repeated(10'001) + "1\n", "more than 10,000 columns");
    }

    void whatIsUnclearIsSaid() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, expected);
        const QString outcome = outcomeOf(content, {}, {}, true);
        QVERIFY2(outcome.contains(expected), qPrintable(outcome));
    }

    void optionsSettleIt() {
        const auto with = [](QString ReadOptions::* option, const char* value) {
            ReadOptions options;
            options.*option = value;
            return options;
        };
        QCOMPARE(outcomeOf("x;y;dy\n1,234;2;1\n", with(&ReadOptions::decimal, "comma")), "1.234: 1..3");
        QCOMPARE(outcomeOf("x;y;dy\n1,234;2;1\n", with(&ReadOptions::decimal, ".")), "1234: 1..3");
        QCOMPARE(outcomeOf("x,y,dy\n01/02/2024,2,1\n", with(&ReadOptions::dateOrder, "mdy")), "2024-01-02: 1..3");
        QCOMPARE(outcomeOf("x,y,dy\n1,2,1\n\nt,u,du\n7,8,1\n", with(&ReadOptions::skip, "3")), "7: 7..9");
        QCOMPARE(outcomeOf("x~y~dy\n1~2~1\n", with(&ReadOptions::separator, "~")), "1: 1..3");
        QCOMPARE(tableOf("\xE1;y\n1;2\n", with(&ReadOptions::encoding, "ISO-8859-7")).columns[0].name, "α");
        QVERIFY(outcomeOf("1,2", with(&ReadOptions::encoding, "klingon")).contains("not a known encoding"));
    }

    void evidenceFarDownSettlesAMark() {
        const QString outcome = outcomeOf("x;y;dy\n" + QByteArray("1,250;2;1\n").repeated(3000) + "0,5;2;1\n");
        QVERIFY2(outcome.startsWith("1.25: 1..3"), qPrintable(outcome.left(200)));
        QVERIFY2(outcome.endsWith("0.5: 1..3"), qPrintable(outcome.left(200)));
    }

    void aLongPreambleIsPassedOver() {
        QByteArray preamble;
        for (int line = 0; line < 3000; ++line) {
            preamble += "Setting " + QByteArray::number(line) +
                        (line % 2 == 0 ? ",on\n" : "," + QByteArray::number(line) + '\n');
        }
        QCOMPARE(outcomeOf(preamble + "x,y,dy\n1.5,2.25,0.25\n2,3.5,0.25\n1250,8,1\n"), kThreeRows);
    }

    void datesAndTimesServeAsX_data() {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* rows, const char* expected) {
            QTest::newRow(rows) << QByteArray(rows) << expected;
        };
        add("2024-03-01,1", "2024-03-01");
        add("2024-03-01T12:30:05.25+02:00,1", "2024-03-01 10:30:05.25");
        add("01.03.2024 12:30,1", "2024-03-01 12:30:00");
        add("03/01/2024,1\n03/25/2024,1", "2024-03-01: 1..1; 2024-03-25");
        add("\"Mar 1, 2024 1:05:00 PM\",1", "2024-03-01 13:05:00");
        add("Mon Jan 15 10:00:00 2024,1", "2024-01-15 10:00:00");
        add("1-Mar-24,1", "2024-03-01");
        add("1965-12-31 23:59:59.5,1", "1965-12-31 23:59:59.5");
        add("2024-03-01 06:00:00 1\n2024-03-01 07:00:00 1", "2024-03-01 06:00:00: 1..1; 2024-03-01 07:00:00");
        add("23:59:30,1\n00:00:30,1", "23:59:30: 1..1; 24:00:30");
    }

    void datesAndTimesServeAsX() {
        QFETCH(const QByteArray, rows);
        QFETCH(const QString, expected);
        QCOMPARE(outcomeOf(rows, {}, boundedBy("0")), expected + ": 1..1");
    }

    void boundsComeFromADataSheet() {
        const QByteArray table = "x,y,n,Kanal A\n1,-2.50,16,0.1\n2,1.2e3,0.04,n/a\n";
        QCOMPARE(outcomeOf(table, {}, boundedBy("0.01+2%")), "1: -2.56..-2.44; 2: 1175.99..1224.01");
        QCOMPARE(outcomeOf(table, {}, boundedBy("digits")), "1: -2.505..-2.495; 2: 1150..1250");
        QCOMPARE(outcomeOf(table, {}, boundedBy("sqrt(n)")), "1: -6.5..1.5; 2: 1199.8..1200.2");
        QCOMPARE(outcomeOf(table, {}, boundedBy("3*@4")), "1: -2.8..-2.2; skipped");
        QCOMPARE(outcomeOf(table, {}, boundedBy("\"Kanal A\"/4")), "1: -2.525..-2.475; skipped");
        QCOMPARE(outcomeOf("x,y\n1,<0.05\n2,> 5\n3,1\n", {}, boundedBy("0.5")),
                 "1: -inf..0.05; 2: 5..inf; 3: 0.5..1.5");
        QVERIFY(outcomeOf(table, {}, boundedBy("sqrt(y)"))
                    .contains(R"~(row 1 (line 2), column "y": the bound "sqrt(y)" is undefined)~"));
        QVERIFY(outcomeOf(table, {}, boundedBy("y/2")).contains("is negative here"));
        QVERIFY(outcomeOf(table, {}, boundedBy("2*m")).contains("has no column \"m\""));
        QVERIFY(outcomeOf(table, {}, boundedBy("2*(n")).contains("at character 3"));
    }

    void aBoundThatIsNoDecimalNeverDecidesATie() {
        const auto verdictWith = [](const char* bound, const char* middle) {
            return runProgram({"fit", "-", "--dy", bound, "--format", "json"},
                              QByteArray("x,y\n0,0\n1,") + middle + "\n2,0\n")
                .at("verdict")
                .toString();
        };
        // Twice the root of two is 2.82842712474619009760…
        QCOMPARE(verdictWith("sqrt(2)", "2.8284271247461900977"), "undecided");
        QCOMPARE(verdictWith("sqrt(2)", "2.828427124"), "consistent");
        QCOMPARE(verdictWith("sqrt(2)", "2.828427125"), "inconsistent");
        QCOMPARE(verdictWith("sqrt(4)/2", "2"), "consistent");
    }

    void sheetsCanBeChosen() {
        for (const char* name : {"workbook.xlsx", "workbook.ods", "workbook.xls"}) {
            const QByteArray content = contentOf(HULLFIT_SOURCE_DIR "/tests/data/tables/" + QString(name));
            ReadOptions options;
            options.sheet = "log";
            QCOMPARE(outcomeOf(content, options),
                     "2024-03-01 12:30:00: 0..0.2; skipped; 2024-03-02 06:00:15: 1.134..1.334");
            options.sheet = "9";
            QVERIFY(outcomeOf(content, options).contains("Its sheets are: Notes, Data, Log"));
        }
    }

    void theTableCommandReportsWhatWasRead() {
        const ProgramRun run =
            runProgram({"table", "-", "--format", "json"}, "Title\nt (s);U;note\n1,5;-2;a\n3;n/a;b\n");
        QCOMPARE(run.at("rows").toInt(), 2);
        QCOMPARE(run.at("separator").toString() + run.at("decimal").toString() + run.at("encoding").toString(),
                 ";,UTF-8");
        QCOMPARE(run.at("columns.0").toObject(), (QJsonObject{{"name", "t"},
                                                              {"unit", "s"},
                                                              {"numbers", 2},
                                                              {"min", 1.5},
                                                              {"max", 3},
                                                              {"missing", 0},
                                                              {"text", 0},
                                                              {"kind", "number"}}));
        QVERIFY(run.at("columns.2.min").isNull());
        QVERIFY(runProgram({"table", examplePath("gutowski")}).output.contains(R"(x is "x" ± "dx")"));
    }
};

HULLFIT_SUITE(ReadingTest)

} // namespace
} // namespace hullfit::test

#include "reading_test.moc"
