// Small inputs beside the checkout, each of a kind that is easy to get wrong, through the real program.
#include "core/interval/decimal.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace hullfit::test {
namespace {

QString casePath(const QString& name) {
    return referenceData("../cases/" + name);
}

class ReferenceCasesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA() }

    void slopesAreRight_data() {
        QTest::addColumn<double>("lo");
        QTest::addColumn<double>("hi");
        QTest::newRow("percent_bound.xlsx") << 96.32667 << 103.00666;
        QTest::newRow("percent_bound.csv") << 96.32667 << 103.00666;
        QTest::newRow("unused_x_bound.csv") << 1.875 << 2.21428;
        QTest::newRow("bracketed_bound.csv") << 17.95 << 21.475;
        QTest::newRow("plus_minus_columns.csv") << 1.75 << 2.15;
        QTest::newRow("error_cells.csv") << 1.96 << 2.04;
        QTest::newRow("error_cell.ods") << 1.96 << 2.04;
        QTest::newRow("microseconds.xlsx") << 4875.0 << 5125.0;
        QTest::newRow("hidden_sheet.xlsx") << 9.0 << 11.0;
        QTest::newRow("old_workbook.xls") << 1.9 << 2.0;
    }

    void slopesAreRight() {
        QFETCH(const double, lo);
        QFETCH(const double, hi);
        const ProgramRun run =
            runProgram({"fit", casePath("files/") + QTest::currentDataTag(), "--format", "json"});
        QVERIFY2(enclosesClosely(run.at("sets.united.hull.a"), lo, hi), run.said());
    }

    void tablesAreRight_data() {
        QTest::addColumn<int>("rows");
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("greatest");
        const auto add = [](const char* file, int rows, int column, const char* name, double greatest) {
            QTest::newRow(file) << rows << column << name << greatest;
        };
        add("superscripts.xlsx", 4, 1, "y0", 10'000);
        add("other_part_names.xlsx", 4, 1, "y", 8);
        add("other_styles_name.xlsx", 4, 0, "t", 1'709'553'600);
        add("escaped_return.xlsx", 4, 2, "dy", 0.1);
        add("string_value.ods", 4, 0, "y", 40);
        add("shape_in_cell.ods", 4, 1, "y", 8);
        add("months.xlsx", 4, 0, "t", 1'711'929'600);
        add("negative_durations.xlsx", 5, 0, "t", 72'000);
        add("short_durations.ods", 4, 0, "x", 93'600);
        add("stamp_shown_as_time.xlsx", 4, 0, "Date", 1'717'407'000);
        add("repeated_durations.xlsx", 6, 0, "t", 82'800);
        add("year_first_dates.csv", 5, 0, "Date Time", 1'685'707'200);
        add("quote_in_note.csv", 6, 1, "y", 12);
        add("numbers_in_note.csv", 4, 1, "y", 8);
        add("logger_four_header_rows.dat", 5, 2, "AirT_Avg", 12.5);
        add("scope_units_row.csv", 5, 1, "CH1", 1.4);
        add("two_line_names.txt", 3, 1, "Raw Weight", 7.02);
        add("three_header_rows.csv", 3, 2, "P right", 5.5);
        add("def_line_names.txt", 4, 0, "Zeit t", 0.3);
        add("header_before_marker.z", 3, 0, "Freq", 1000);
        add("piped_header.tbl", 5, 1, "flux", 14.25);
        add("long_header.txt", 4, 2, "mag", 20.9);
        add("short_header.csv", 3, 2, "CO2", 425);
        add("two_blocks.jdx", 4, 1, "", 16.25);
        add("block_below.xlsx", 4, 0, "load", 104);
        add("second_table_merged.txt", 6, 3, "Vf", 0.35);
        add("comma_and_comma_space.txt", 5, 1, "", 1280.129);
        add("changing_unit.txt", 6, 2, "", 1050);
        add("units_in_cells.csv", 6, 1, "temp", 23.5);
        add("label_value.txt", 6, 1, "temp", 23.5);
    }

    void tablesAreRight() {
        QFETCH(const int, rows);
        QFETCH(const int, column);
        const ProgramRun run =
            runProgram({"table", casePath("files/") + QTest::currentDataTag(), "--format", "json"});
        QCOMPARE(run.at("rows").toInt(), rows);
        QTEST(run.at("columns")[column]["name"].toString(), "name");
        QTEST(run.at("columns")[column]["max"].toDouble(), "greatest");
    }

    void faultsAreSaid_data() {
        QTest::addColumn<QString>("message");
        QTest::newRow("labelled_log.txt") << "(no bound found)";
        QTest::newRow("uncalculated.xlsx") << "never been calculated";
        QTest::newRow("bad_checksum.xlsx") << "is damaged";
        QTest::newRow("hidden_row.xlsx") << "Row 3: hidden";
        QTest::newRow("packed.jdx") << "packs several points";
    }

    void faultsAreSaid() {
        QFETCH(const QString, message);
        const ProgramRun run = runProgram({"fit", casePath("files/") + QTest::currentDataTag()});
        QVERIFY2(QString(run.said()).contains(message), run.said());
    }

    void trigonometricRangesHoldTheirValues() {
        static const QRegularExpression kRange(R"("range": ?\[([^,]+), ?([^\]]+)\])");
        const QStringList lines =
            QString(contentOf(casePath("solver/trigonometry.tsv"))).trimmed().split('\n').mid(1);
        QVERIFY(lines.size() > 10);
        for (const QString& line : lines) {
            const QStringList cells = line.split('\t');
            const ProgramRun run = runProgram(
                {"propagate", cells[0] + "(x)", "--input", "x=" + cells[1] + ':' + cells[1], "--format", "json"});
            const QRegularExpressionMatch ends = kRange.match(run.output);
            const auto exactly = [](const QString& text) {
                return Decimal::parse(text.toStdString()).value_or(Decimal());
            };
            QVERIFY2(
                (DecimalRange{exactly(ends.captured(1)), exactly(ends.captured(2))}.contains(exactly(cells[2]))),
                run.said());
        }
    }
};

HULLFIT_SUITE(ReferenceCasesTest)

} // namespace
} // namespace hullfit::test

#include "reference_cases_test.moc"
