// Workbooks as their specifications have them, put together here from their XML.
#include "core/text/input_error.h"
#include "tests/support/problems.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

#ifdef HULLFIT_FINDS_LEAKS
#include <sanitizer/lsan_interface.h>
#endif

namespace hullfit::test {
namespace {

// None of its parts has the usual name.
struct XlsxParts {
    QByteArray rows;
    QByteArray format = "General"; ///< Of the cells with s="1".
    QByteArray beforeRows;
    QByteArray strings;
    QByteArray settings;
    QByteArray firstSheets;

    QByteArray archive() const {
        const auto link = [](const QByteArray& type, const QByteArray& target) {
            return "<Relationship Id='" + target + "' Type='http://example/" + type + "' Target='" + target + "'/>";
        };
        const QByteArray header =
            "<row><c t='str'><v>x</v></c><c t='str'><v>y</v></c><c t='str'><v>dy</v></c></row>";
        return archiveOf({
            {"_rels/.rels", "<R>" + link("officeDocument", "/book/main.xml") + "</R>"},
            {"book/main.xml", "<workbook><sheets>" + firstSheets +
                                  "<sheet name='Data' id='../one%20sheet.xml'/></sheets>" + settings +
                                  "</workbook>"},
            {"book/_rels/main.xml.rels", "<R>" + link("worksheet", "../one%20sheet.xml") +
                                             link("worksheet", "old.xml") + link("styles", "looks.xml") +
                                             link("sharedStrings", "Words.xml") + "</R>"},
            {"book/looks.xml",
             "<styleSheet><numFmt numFmtId='170' formatCode='" + format +
                 "'/><cellXfs><xf numFmtId='0'/><xf numFmtId='170'/><xf numFmtId='14'/></cellXfs></styleSheet>"},
            {"book/words.xml", "<sst>" + strings + "</sst>"},
            {"book/old.xml", "<worksheet>" + header +
                                 "<row><c><v>9</v></c><c><v>9</v></c><c><v>9</v></c></row>"
                                 "<row><c><v>8</v></c><c><v>8</v></c><c><v>8</v></c></row></worksheet>"},
            {"one sheet.xml", "<worksheet>" + beforeRows + header + rows + "</worksheet>"},
        });
    }
};

// Each cell is a bare number, a number after `*` for the format, or XML.
QByteArray xlsxRow(const QByteArrayList& cells, const QByteArray& attributes = {}) {
    QByteArray row = "<row " + attributes + '>';
    for (const QByteArray& cell : cells) {
        row += cell.startsWith('<')
                   ? cell
                   : (cell.startsWith('*') ? "<c s='1'><v>" + cell.mid(1) : "<c><v>" + cell) + "</v></c>";
    }
    return row + "</row>";
}

QByteArray odsOf(const QByteArrayList& rows, const QByteArray& styles = {}, const QByteArray& firstSheets = {}) {
    QByteArray content =
        "<content xmlns:calcext='urn:c'>" + styles + firstSheets + "<table name='Data'><table-row>";
    for (const char* name : {"x", "y", "dy"}) {
        content += "<table-cell value-type='string' string-value='" + QByteArray(name) + "'/>";
    }
    content += "</table-row>";
    for (const QByteArray& row : rows) {
        content += row.startsWith("<table-row") ? row : "<table-row>" + row + "</table-row>";
    }
    return archiveOf({{"content.xml", content + "</table></content>"}});
}

QByteArray odsNumber(const QByteArray& value, const QByteArray& shown = {}, const QByteArray& type = "float") {
    return "<table-cell value-type='" + type + "' value='" + value + "'><p>" + shown + "</p></table-cell>";
}

QString withNotes(const QByteArray& content, const Roles& roles = {}) {
    return outcomeOf(content, {}, roles, true);
}

class WorkbooksTest : public QObject {
    Q_OBJECT

private slots:
    void aFormatSaysWhatKindOfTimeANumberIs_data() {
        QTest::addColumn<QByteArray>("format");
        QTest::addColumn<QByteArray>("first");
        QTest::addColumn<QByteArray>("second");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* format, const char* first, const char* second, const char* expected) {
            QTest::newRow(format) << QByteArray(format) << QByteArray(first) << QByteArray(second) << expected;
        };
        add("mmmm", "45292", "45323", "2024-01-01: 1..3; 2024-02-01");
        add("[$-409]mm", "45292", "45323", "2024-01-01: 1..3; 2024-02-01");
        add("ss.000", "1.1574074074074074e-10", "2.893518518518519e-10", "00:00:00.00001: 1..3; 00:00:00.000025");
        add("[h]:mm", "-0.25", "1.5", "-06:00:00: 1..3; 36:00:00");
        add("[mm]:ss", "0.9", "0.1", "21:36:00: 1..3; 02:24:00");
        add("h:mm", "0.9", "0.1", "21:36:00: 1..3; 26:24:00");
        add("hh:mm:ss", "45292.5", "45293.0069444444", "2024-01-01 12:00:00: 1..3; 2024-01-02 00:10:00");
        add("0.0 \"days\"", "1.5", "2.5", "1.5: 1..3; 2.5");
        add("0.0\\ \\m;[Red]0.0", "1.5", "2.5", "1.5: 1..3; 2.5");
    }

    void aFormatSaysWhatKindOfTimeANumberIs() {
        QFETCH(const QByteArray, format);
        QFETCH(const QByteArray, first);
        QFETCH(const QByteArray, second);
        QFETCH(const QString, expected);
        const XlsxParts parts{xlsxRow({'*' + first, "2", "1"}) + xlsxRow({'*' + second, "3", "1"}), format};
        QCOMPARE(outcomeOf(parts.archive()), expected + ": 2..4");
    }

    void digitsAreThoseThatACellShows_data() {
        QTest::addColumn<QByteArray>("format");
        QTest::addColumn<QByteArray>("stored");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* format, const char* stored, const char* expected) {
            QTest::addRow("%s in %s", stored, format) << QByteArray(format) << QByteArray(stored) << expected;
        };
        add("0.0", "1.625", "1.575..1.675");
        add("#,##0.000", "2", "1.9995..2.0005");
        add("0.0,", "12345", "12295..12395");
        add("0.00E+00", "12345", "12295..12395");
        add("0.0%", "0.12345", "0.12295..0.12395");
        add("General", "0.125", "0.1245..0.1255");
        add("General", "0.30000000000000004", "0.25000000000000004..0.35000000000000004");
    }

    void digitsAreThoseThatACellShows() {
        QFETCH(const QByteArray, format);
        QFETCH(const QByteArray, stored);
        QFETCH(const QString, expected);
        QCOMPARE(outcomeOf(XlsxParts{xlsxRow({"1", '*' + stored, "1"}), format}.archive(), {}, boundedBy("digits")),
                 "1: " + expected);
    }

    void aUnitThatAFormatShowsIsThatOfTheNumber() {
        const QByteArray ods = odsOf({odsNumber("1") + odsNumber("900", "900 mV") + odsNumber("1"),
                                      odsNumber("2") + odsNumber("1.26", "1.3 V") + odsNumber("1")});
        QCOMPARE(outcomeOf(ods, {}, boundedBy("digits")), "1: 899.5..900.5; 2: 1210..1310");
        QCOMPARE(headingsOf(XlsxParts{xlsxRow({"1", "*2", "1"}), R"(0.0" mV")"}.archive()), "x|y [mV]|dy");
        QCOMPARE(headingsOf(XlsxParts{xlsxRow({"1", "*2000", "1"}), R"(0.0," kV")"}.archive()), "x|y|dy");
    }

    void aBoundShownInPercentIsOneOfTheReading() {
        QCOMPARE(outcomeOf(XlsxParts{xlsxRow({"1", "200", "*0.015"}), "0.0%"}.archive()), "1: 197..203");
        QCOMPARE(outcomeOf(XlsxParts{xlsxRow({"1", "200", "*1.5"}), "0.0\"%\""}.archive()), "1: 197..203");
        QCOMPARE(outcomeOf(odsOf({odsNumber("1") + odsNumber("200") + odsNumber("0.015", "1,5 %", "percentage")})),
                 "1: 197..203");
        const QString both = withNotes(XlsxParts{xlsxRow({"1", "*0.4", "*0.02"}), "0%"}.archive());
        QCOMPARE(both.section('\n', 0, 0), "1: 0.38..0.42");
        QVERIFY(both.contains("percentage points"));
        QVERIFY(withNotes(XlsxParts{xlsxRow({"1", "200", "*0.02"}) + xlsxRow({"2", "200", "1"}), "0%"}.archive())
                    .contains("Only some cells"));
    }

    void aProjectKeepsHowCellsWereShown() {
        const Scratch scratch;
        scratch.write(
            "book.xlsx",
            XlsxParts{xlsxRow({"1", "200", "*0.0151"}) + xlsxRow({"2", "400", "*0.01"}), "0.0%"}.archive());
        for (const char* roles : {"", "--y dy --dy digits"}) {
            const ProgramRun direct =
                runShell(scratch, QString("hullfit fit book.xlsx --save book.hullfit --format json ") + roles);
            const ProgramRun reopened = runShell(scratch, "hullfit fit book.hullfit --format json");
            QVERIFY2(direct.at("sets.united.hull").isObject(), direct.said());
            QCOMPARE(reopened.at("sets"), direct.at("sets"));
        }
    }

    void formulasThatWereNeverCalculatedAreRefused() {
        const auto rowsWith = [](const QByteArray& first, const QByteArray& second) {
            return xlsxRow({"1", "<c><f>A2</f>" + first + "</c>", "1"}) +
                   xlsxRow({"2", "<c><f>A3</f>" + second + "</c>", "1"});
        };
        const QByteArray awaits = "<calcPr fullCalcOnLoad='1'/>";
        QVERIFY(outcomeOf(XlsxParts{rowsWith("<v/>", "")}.archive()).contains("never been calculated"));
        QVERIFY(outcomeOf(XlsxParts{.rows = rowsWith("<v>0</v>", "<v>0</v>"), .settings = awaits}.archive())
                    .contains("never been calculated"));
        QCOMPARE(withNotes(XlsxParts{.rows = rowsWith("<v>0</v>", "<v>2</v>"), .settings = awaits}.archive()),
                 "1: -1..1; 2: 1..3\n");
        QVERIFY(withNotes(XlsxParts{rowsWith("<v>0</v>", "<v>0</v>")}.archive())
                    .contains("Every formula of the sheet has the value 0"));
        QVERIFY(outcomeOf(odsOf({odsNumber("1") + "<table-cell formula='of:=[.A2]'/>" + odsNumber("1")}))
                    .contains("never been calculated"));
    }

    void aChangedByteIsNoticed() {
        const QByteArray whole = XlsxParts{xlsxRow({"1", "1234", "1"})}.archive();
        QCOMPARE(outcomeOf(whole), "1: 1233..1235");
        QVERIFY(outcomeOf(QByteArray(whole).replace("1234", "1235")).contains("checksum"));
        const QByteArray ods = odsOf({odsNumber("1") + odsNumber("1234") + odsNumber("1")});
        QVERIFY(outcomeOf(QByteArray(ods).replace("1234", "1235")).contains("checksum"));
    }

    void whatIsHiddenIsSaid() {
        const XlsxParts parts{.rows = xlsxRow({"1", "2", "1"}) + xlsxRow({"2", "3", "1"}, "hidden='true'"),
                              .beforeRows = "<cols><col min='3' max='4' hidden='1'/></cols>",
                              .firstSheets = "<sheet name='Old' state='veryHidden' id='old.xml'/>"};
        const QString outcome = withNotes(parts.archive());
        QCOMPARE(outcome.section('\n', 0, 0), "1: 1..3; 2: 2..4");
        for (const char* note : {"Row 2: hidden", "Column \"dy\": hidden", "Old (hidden), Data"}) {
            QVERIFY2(outcome.contains(note), qPrintable(outcome));
        }
        ReadOptions options;
        options.sheet = "Old";
        QCOMPARE(outcomeOf(parts.archive(), options), "9: 0..18; 8: 0..16");

        const QByteArray row = odsNumber("1") + odsNumber("2") + odsNumber("1");
        const QString ods =
            withNotes(odsOf({row, "<table-row visibility='filter'>" + row + "</table-row>"},
                            "<style name='gone'><table-properties display='false'/></style>",
                            "<table name='Old' style-name='gone'><table-row number-rows-repeated='5'>" + row +
                                "</table-row></table>"));
        QCOMPARE(ods.section('\n', 0, 0), "1: 1..3; 1: 1..3");
        QVERIFY(ods.contains("Row 2: hidden"));
    }

    void textIsReadAsItIsShown() {
        const QByteArray raised = "<rPr><vertAlign val='superscript'/></rPr>";
        const QByteArray strings = "<si><r><t>2×10</t></r><r>" + raised +
                                   "<t>-1</t></r></si><si><t>0.5_x000A_</t></si>"
                                   "<si><r><t>2.5</t></r><r>" +
                                   raised + "<t>1</t></r></si>";
        const auto shared = [](const QByteArray& index) { return "<c t='s'><v>" + index + "</v></c>"; };
        const QByteArray rows =
            xlsxRow({"1", shared("0"), shared("1")}) + xlsxRow({"2", "<c t='e'><v>#ODD</v></c>", "1"});
        QCOMPARE(outcomeOf(XlsxParts{.rows = rows, .strings = strings}.archive()), "1: -0.3..0.7; skipped");
        QVERIFY(outcomeOf(XlsxParts{.rows = rows + xlsxRow({"3", shared("2"), "1"}), .strings = strings}.archive())
                    .contains("\"2.5¹\" is not a number"));

        const QByteArray cell =
            "<table-cell value-type='string'><frame><text-box><p>7</p></text-box></frame>"
            "<annotation><p>8</p></annotation><p>10<span style-name='up'>3</span></p></table-cell>";
        const QByteArray failed =
            "<table-cell value-type='string' calcext:value-type='error'><p>Fel:519</p></table-cell>";
        QCOMPARE(outcomeOf(odsOf({odsNumber("1") + cell + odsNumber("1"), odsNumber("2") + failed + odsNumber("1")},
                                 "<style name='up'><text-properties text-position='super 58%'/></style>")),
                 "1: 999..1001; skipped");
    }

    void openDocumentHasDurationsAndShownDigits() {
        const auto rowAt = [](const QByteArray& duration) {
            return "<table-cell value-type='time' time-value='" + duration + "'/>" +
                   odsNumber("1234.56", "1.234,6") + odsNumber("1");
        };
        QCOMPARE(outcomeOf(odsOf({rowAt("-PT5M"), rowAt("P1DT0.25S"), rowAt("PT2H")}), {}, boundedBy("digits")),
                 "-00:05:00: 1234.51..1234.61; 24:00:00.25: 1234.51..1234.61; 02:00:00: 1234.51..1234.61");
    }

    // Its first sheet is hidden. The other has durations, formulas, a failed one, percentages and a hidden row.
    void anOldWorkbookIsReadLikeANewOne() {
        const QString outcome = withNotes(contentOf(HULLFIT_SOURCE_DIR "/tests/data/workbooks/formulas.xls"));
        QCOMPARE(outcome.section('\n', 0, 0),
                 "12:00:00.25: 196..204; 36:00:00: -51..-49; skipped; 60:00:00: 0.49..0.51");
        QVERIFY2(outcome.contains("Row 2: hidden"), qPrintable(outcome));
    }

    void aDamagedOldWorkbookIsRefusedOrRead() {
#ifdef HULLFIT_FINDS_LEAKS
        // FreeXL loses some kilobytes over certain damaged files, although it is closed.
        const __lsan::ScopedDisabler leaksOfFreeXl;
#endif

        const QByteArray whole = contentOf(HULLFIT_SOURCE_DIR "/tests/data/workbooks/formulas.xls");
        Dice dice(1);
        int refused = 0;
        for (int trial = 0; trial < 400 * effort(); ++trial) {
            QByteArray damaged =
                dice.oneIn(10) ? whole.left(dice.between(5, static_cast<int>(whole.size()))) : whole;
            for (int bytes = dice.between(1, 20); bytes > 0; --bytes) {
                damaged[dice.between(4, static_cast<int>(damaged.size()) - 1)] = static_cast<char>(dice.bits());
            }
            try {
                QVERIFY(tableOf(damaged).rows() > 0);
            } catch (const InputError&) {
                ++refused;
            }
        }
        QVERIFY(refused > 20);
    }
};

HULLFIT_SUITE(WorkbooksTest)

} // namespace
} // namespace hullfit::test

#include "workbooks_test.moc"
