// Text files as instruments, loggers and lab courses write them. Whatever is dropped, merged or guessed gets a
// note.
#include "tests/support/suite.h"
#include "tests/support/tables.h"

namespace hullfit::test {
namespace {

class InstrumentFilesTest : public QObject {
    Q_OBJECT

private slots:
    void namesAndUnitsAreFound_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("headings");
        const auto add = [](const char* name, const QByteArray& content, const char* headings) {
            QTest::newRow(name) << content << headings;
        };
        const QByteArray commas = "1,2.5,3.5\n2,2.6,3.6\n3,2.7,3.7\n";
        const QByteArray tabs = QByteArray(commas).replace(',', '\t');
        const QByteArray spaces = QByteArray(commas).replace(',', ' ');
        add("units in words", "n,flow,level\ncount,litres/s,Meters\n" + commas,
            "n [count]|flow [litres/s]|level [Meters]");
        add("an unknown unit", "day,sugar,haze\nd,mg/dL,NTU\n" + commas, "day [d]|sugar [mg/dL]|haze [NTU]");
        add("a line under the units", "n,wind,rain\nRN,m/s,mm\n,,Tot\n" + commas, "n [RN]|wind [m/s]|rain [mm]");
        add("names told apart below", "t,F,F\ns,kN,kN\n,front,rear\n" + commas, "t [s]|F front [kN]|F rear [kN]");
        add("names on two lines", "Age\tDry\tWet\n\tmass\tmass\n" + tabs, "Age|Dry mass|Wet mass");
        add("a heading over two columns", ",Cell A,,Cell B,\nt,U,I,U,I\n1,2,3,4,5\n",
            "t|Cell A U|Cell A I|Cell B U|Cell B I");
        add("numbered channels", "axis,1,2\nsecond,Volt,Volt\n" + commas, "axis [second]|1 [Volt]|2 [Volt]");
        add("settings above the names", "Sample,Copper\nt,V\n1,2\n2,3\n", "t|V");
        add("a count among the units", "\tNo\tT\tVb\n\t#\ts\tV\n\t1\t0.5\t2\n\t2\t1.5\t3\n", "No|T [s]|Vb [V]");
        add("a marker under the names", "f\tgain\tphase\n[BEGIN]\n" + tabs, "f|gain|phase");
        add("names as a setting", "UNIT=1\t1\t1\nCOLS=\"Time\" t / s\tU / V\tI / A\n" + tabs,
            "Time t [s]|U [V]|I [A]");
        add("bars over spaces", "| a | b | b_err |\n| int | real | real |\n| s | K | K |\n" + spaces,
            "a [s]|b [K]|b_err [K]");
        add("commas over tabs", "a,b,c\n" + tabs, "a|b|c");
        add("a name too many", "# t v dv flag\n" + spaces, "t|v|dv");
        add("a name too few", "id,t\nA,1.5,3\nB,2.5,4\n", "t|");
        add("a setting is no header", "##DATA= (X,Y)\n1 2\n2 3\n", "|");
        add("names of values only", "t U\n1 s 2 V\n2 s 3 V\n", "t [s]|U [V]");
        add("labels in cells", "t=1;U = 2 V\nt=2;U = 3 V\n", "t|U [V]");
        add("labels between spaces", "-> Air temp: 1 °C Wind: 2 m/s\n-> Air temp: 2 °C Wind: 3 m/s\n",
            "Air temp [°C]|Wind [m/s]");
    }

    void namesAndUnitsAreFound() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, headings);
        QCOMPARE(headingsOf(content), headings);
    }

    void aColumnKeepsTheNameThatStandsNearestItsData() {
        const Table table = tableOf("Age\tDry\tWet\n\tmass\tweight\n1\t2\t3\n");
        QCOMPARE(table.findColumn("Dry mass"), std::optional<std::size_t>(1));
        QCOMPARE(table.findColumn("weight"), std::optional<std::size_t>(2));
    }

    void rowsAndNotesAreRight_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("note");
        addBounds();
        addCells();
        addSeveralTables();
    }

    // An empty note means that there must be none.
    void rowsAndNotesAreRight() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, rows);
        QFETCH(const QString, note);
        const QString outcome = outcomeOf(content, {}, {}, true);
        QCOMPARE(outcome.section('\n', 0, 0), rows);
        QVERIFY2(note.isEmpty() ? outcome.endsWith('\n') : outcome.contains(note), qPrintable(outcome));
    }

    void whatCannotBeReadIsRefused_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& content, const char* message) {
            QTest::newRow(name) << content << message;
        };
        add("a label of its own", "1 p: 20 rh: 4\n2 p: 21 rh: 5\n", "gives no bound");
        add("a name in a comment", "# hour level rain\n1 20 4\n2 21 5\n", "gives no bound");
        add("a unit of its own", "1 s,20 K,4 %\n2 s,21 K,5 %\n", "gives no bound");
        add("two lines of uncertainties", "x,y\n±0,±1\n1,2\n2,3\n±0,±0.2\n", "a second error");
        add("a radius", "t,mass,radius\n1,20,4\n", "cannot tell which column");
        add("an acronym", "Depth,Temp,ET\n1,20,4\n", "cannot tell which column");
        add("a code of errors", "t,U,error_code\n1,20,4\n", "cannot tell which column");
        add("another kind of unit", "x,y,dy\n10 s,1,1\n20 s,2,1\n1 min,3,1\n",
            "\"1 min\" does not have the unit of the others");
        add("a number without its unit", "x,y,dy\n800m,1,1\n900m,2,1\n1.1,3,1\n", "\"1.1\" does not have the unit");
        add("a width among percentages", "x,y,dy\n1,1,2%\n2,2,2%\n3,3,0.5\n", "\"0.5\" does not have the unit");
        add("dates that run either way", "x,y,dy\n21.03.10,1,1\n21.03.11,2,1\n21.03.12,3,1\n", "dmy, mdy or ymd");
    }

    void whatCannotBeReadIsRefused() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, message);
        const QString outcome = outcomeOf(content);
        QVERIFY2(outcome.contains(message), qPrintable(outcome));
    }

    void aChosenColumnOfPercentagesIsOneOfTheReading() {
        QCOMPARE(outcomeOf("x,y,share\n1,200,2%\n2,-50,10 %\n", {}, boundedBy("share")),
                 "1: 196..204; 2: -55..-45");
        QVERIFY(outcomeOf("x,y,rel_err\n1,200,0.02\n", {}, boundedBy("rel_err"), true).contains("'@3*100%'"));
    }

    void aUnitBetweenSpacesIsConverted() {
        const QString outcome = outcomeOf("1 s 980 Hz\n2 s 1.02 kHz\n", {}, boundedBy("digits"), true);
        QCOMPARE(outcome.section('\n', 0, 0), "1: 979.5..980.5; 2: 1015..1025");
        QVERIFY(outcome.contains("converted to Hz"));
        QVERIFY(outcomeOf("1 980 5 Hz\n2 1.02 0.01 kHz\n", {}, {}, true).contains("are not converted"));
    }

    void aCommaAndASpaceMayPartDecimalCommas() {
        ReadOptions options;
        options.decimal = "comma";
        QCOMPARE(outcomeOf("1, 2,5, 1\n2, 3, 1\n", options), "1: 1.5..3.5; 2: 2..4");
        QCOMPARE(outcomeOf("1,5, 2,5, 0,5\n2,5, 3,5, 0,5\n"), "1.5: 2..3; 2.5: 3..4");
        QCOMPARE(outcomeOf("1,5, 2\n2,6, 2\n"), "1: 3..7; 2: 4..8");
    }

    void skippingToATableReadsThatOne() {
        QByteArray content = "Standards\nx,y,dy\n1,2,1\n2,3,1\n3,4,1\n\nn,x,y,dy\n";
        for (int row = 10; row < 30; ++row) {
            content += "0," + QByteArray::number(row) + ",5,1\n";
        }
        QVERIFY(
            outcomeOf(content, {}, {}, true)
                .contains("A smaller table above this one is not read. To read that one instead, give --skip 0"));
        ReadOptions options;
        options.skip = "0";
        QCOMPARE(outcomeOf(content, options), "1: 1..3; 2: 2..4; 3: 3..5");
    }

private:
    static void add(const char* name, const QByteArray& content, const char* rows, const char* note = "") {
        QTest::newRow(name) << content << rows << note;
    }

    static void addBounds() {
        add("percent in cells", "t;U;dU\n1;200;1,5 %\n2;-40;5 %\n", "1: 197..203; 2: -42..-38",
            "as a percentage of each value");
        add("percent in the name", "x,y,err_pct\n1,200,2\n", "1: 196..204", "as a percentage of each value");
        add("percent of percent", "x,y,dy\n1,40%,2%\n2,50%,2%\n", "1: 38..42; 2: 48..52", "percentage points");
        add("in brackets", "x,y\n1,10 (±0.5)\n2,20 [+/- 10 %]\n", "1: 9.5..10.5; 2: 18..22");
        add("in brackets between spaces", "x y\n1 10 (+- 5%)\n2 20 (+- 5%)\n", "1: 9.5..10.5; 2: 19..21");
        add("bare signs", "x,minus,plus,y,-,+\n1,0.1,0.2,5,1,2\n", "1: 4..7");
        add("bare ends", "x,y,upper,lower\n1,5,7,4\n", "1: 4..7");
        add("lower and higher", "x,y,y_lower,y_higher\n1,5,4,7\n", "1: 4..7");
        add("ends alone", "f_lo,f_hi,lowU,highU\n1,3,4,7\n", "2: 4..7");
        add("a symbol for a word", "Zeit,Weg,Δs\n1,5,1\n", "1: 4..6", "\"Δs\" is taken as the bound of \"Weg\"");
        add("an initial", "Time,Voltage,dV\n1,5,1\n", "1: 4..6", R"("dV" is taken as the bound of "Voltage")");
        add("midpoint and radius", "x,y,rad\n1,5,1\n", "1: 4..6");
        add("an error of nothing", "x,y,dy,drift_err\n1,5,1,2\n", "1: 4..6", "errors of: \"drift_err\"");
        add("ends or widths", "x,x+,y,dy\n1,2,5,1\n", "1: 4..6", "\"x+\" may be a bound of x");
        add("x after y", "t,x,dt\n1,5,1\n", "5: 0..2", "the other way round");
    }

    static void addCells() {
        add("stated uncertainties", "x,y\n±0,±0.2\n1,2\n2,3\n", "1: 1.8..2.2; 2: 2.8..3.2");
        add("labelled uncertainties", "no,x,y\nUncertainty,0,0.5\n1,1,2\n2,2,3\n", "1: 1.5..2.5; 2: 2.5..3.5");
        add("uncertainties at the end", "x,y\n1,2\n2,3\n±0,±0.2\n", "1: 1.8..2.2; 2: 2.8..3.2");
        add("uncertainties with units", "x (s),y (V)\n±0 s,±200 mV\n1,2\n2,3\n", "1: 1.8..2.2; 2: 2.8..3.2");
        add("a bound in a heading", "x,y (V) ±200 mV\n1,2\n2,3\n", "1: 1.8..2.2; 2: 2.8..3.2");
        add("numbers under a heading", "x,y,dy,trial,\n,1,1,1,2\n1,2,1,5,5\n2,3,1,5,5\n", "1: 1..3; 2: 2..4",
            "Line 2 holds numbers");
        add("closing rows", "s,x,y,dy\nA,1,2,1\nB,2,3,1\nMean value,7,7,7\nSlope,1,1,1\n", "1: 1..3; 2: 2..4",
            "footer");
        add("a mean among the rows", "s,x,y,dy\nA,1,2,1\nMean,1,2,1\nB,2,3,1\n", "1: 1..3; 1: 1..3; 2: 2..4",
            "2: sums or means");
        add("a mean at the end", "x,y,dy\n1,2,1\n2,3,1\n6,7,1\n3,4,1\n", "1: 1..3; 2: 2..4; 6: 6..8; 3: 3..5",
            "4: sums or means");
        add("a label like a comment", "s,x,y,dy\n#1,0,1,1\nA,1,2,1\nB,2,3,1\n", "1: 1..3; 2: 2..4",
            "line 2 is passed over");
        add("summer time", "x,y,dy\n1970-01-01 01:00 CET,2,1\n1970-01-01 03:00 CEST,3,1\n",
            "1970-01-01: 1..3; 1970-01-01 01:00:00: 2..4");
        add("zones between spaces", "x zone y dy\n1970-01-01T01:00 CET 2 1\n1970-01-01T03:00 CEST 3 1\n",
            "1970-01-01: 1..3; 1970-01-01 01:00:00: 2..4");
        add("halves of the day", "x,y,dy\n1:00 a,2,1\n1:00 p.m.,3,1\n", "01:00:00: 1..3; 13:00:00: 2..4",
            "hours:minutes");
        add("a stated order", "x,y,dy\nmm/dd/yyyy,V,V\n01/02/1970,2,1\n01/03/1970,3,1\n",
            "1970-01-02: 1..3; 1970-01-03: 2..4");
        add("packed dates", "x,y,dy\n20240130,2,1\n20240131,2,1\n20240201,2,1\n",
            "20240130: 1..3; 20240131: 1..3; 20240201: 1..3", "look like dates");
        add("a relative error", "x,y,dy (rel)\n1,2,1\n", "1: 1..3", "looks like a relative error");
        add("a unit in the name", "t,I/mA,error/A\n1,2±1,5\n", "1: 1..3", "error/A");
        add("points of humidity", "t,RH (%RH),dRH (%)\n1,40,2\n", "1: 38..42");
        add("failed formulas",
            "x,y,dy\n#CALC!,1,1\n#ЗНАЧ!,1,1\n1,#¡DIV/0!,1\n2,Err:504,1\n3,#Н/Д,1\n4,1.#QNAN,1\n5,2,1\n",
            "skipped; skipped; skipped; skipped; skipped; skipped; 5: 1..3");
        add("a comment is still one", "x,y,dy\n1,2,1\n#TODO check\n2,3,1\n", "1: 1..3; 2: 2..4");
        add("units in cells", "t,U\n0,2 ± 1 V\n1 s,3 ± 1 V\n2 s,4 ± 1 V\n", "0: 1..3; 1: 2..4; 2: 3..5");
        add("changing prefixes", "x,y (V),dy\n1,900 mV,0.1\n2,1.2 V,0.1\n", "1: 0.8..1; 2: 1.1..1.3",
            "converted to V");
        add("a description", "t,U,dU,dose\n1,2,1,5 mM\n2,3,1,5 mM\n", "1: 1..3; 2: 2..4",
            "Not used, since the other columns");
        add("quotes in a long cell", "x,y,dy,note\n1,2,1,\"a 3\"\" pipe,\nbent\"\n2,3,1,ok\n", "1: 1..3; 2: 2..4");
        add("two long cells", "a,x,y,dy,b\n\"one\ntwo\",1,2,1,\"three\nfour\"\nc,2,3,1,d\n", "1: 1..3; 2: 2..4");
        add("a row in a long cell", "x,y,dy,note\n1,2,1,\"was\n8,8,8\n9,9,9\"\n2,3,1,ok\n", "1: 1..3; 2: 2..4",
            "not read as rows");
        add("ditto marks", "x,y,dy,by\n1,2,1,A\n2,3,1,\"\n3,4,1,\"\n", "1: 1..3; 2: 2..4; 3: 3..5");
        add("years first", "x,y,dy\n22/12/31,2,1\n23/01/01,3,1\n23/01/02,3,1\n",
            "2022-12-31: 1..3; 2023-01-01: 2..4; 2023-01-02: 2..4", "years of two digits");
        add("years last", "x,y,dy\n10.03.21,2,1\n11.03.21,3,1\n", "2021-03-10: 1..3; 2021-03-11: 2..4",
            "years of two digits");
        add("new years", "x,y,dy\n01.01.20,2,1\n01.01.21,3,1\n", "2020-01-01: 1..3; 2021-01-01: 2..4",
            "years of two digits");
        add("months", "x,y,dy\n2023-11,2,1\nDec 2023,3,1\n", "2023-11-01: 1..3; 2023-12-01: 2..4");
        add("a countdown", "x,y,dy\n-0:10:00,2,1\n0:05:00,3,1\n", "-00:10:00: 1..3; 00:05:00: 2..4");
        add("durations", "duration,y,dy\n20:00:00,2,1\n01:00:00,3,1\n", "20:00:00: 1..3; 01:00:00: 2..4");
    }

    static void addSeveralTables() {
        const char* first = "1: 1..3; 2: 2..4";
        const char* both = "1: 1..3; 2: 2..4; 1: 6..8; 2: 7..9";
        const QByteArray one = "1,2,1\n2,3,1\n";
        const QByteArray two = "1,7,1\n2,8,1\n";
        add("blocks of comments", "#name=a\n#n=2\n" + one + "#name=b\n#n=2\n" + two, first,
            "Another table begins at line 5");
        add("titled runs", "Run 1\nx,y,dy\n" + one + "Run 2\nx,y,dy\n" + two, first,
            "Another table begins at line 5");
        add("settings with numbers",
            "gain,1,1\nstart,5,5\n,x,y,dy\n,1,2,1\n,2,3,1\ngain,1,1\nstart,6,6\n,x,y,dy\n,3,7,1\n", first,
            "Another table begins at line 6");
        add("new names without a gap", "x,y,dy\n" + one + "f,g,h\n" + two, first, "Another table begins at line 4");
        add("other columns after a gap", "x,y,dy\n" + one + "\n0,,5\n1,,5\n", first,
            "Another table begins at line 5");
        add("a mean without its label", "x,y,dy\n" + one + "\n,2.5,1\n", first, "taken as a footer");
        add("a gap in one row", "x,y,dy\n" + one + "\n3,,1\n4,5,1\n", "1: 1..3; 2: 2..4; skipped; 4: 4..6");
        add("a second sweep", "x,y,dy\n" + one + "\n" + two, both,
            "the rows from line 5 on are read as part of the same table");
        add("a new page", "x,y,dy\n" + one + "x,y,dy\n3,7,1\n", "1: 1..3; 2: 2..4; 3: 6..8",
            "part of the same table");
        add("rows that carry on", "x,y,dy\n" + one + "\n3,7,1\n", "1: 1..3; 2: 2..4; 3: 6..8");
        add("fewer rows than stated", "Number of points: 40\nx,y,dy\n" + one, first,
            "its points as 40, but the number of rows read is 2");
        add("a factor", "##YFACTOR=0.5\nx,y\n±0,±1\n1,4\n2,6\n", "1: 1.5..2.5; 2: 2.5..3.5",
            "is multiplied by the factor");
    }
};

HULLFIT_SUITE(InstrumentFilesTest)

} // namespace
} // namespace hullfit::test

#include "instrument_files_test.moc"
