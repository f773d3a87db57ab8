// Real instruments' files, which are not part of the project, read with no options.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace hullfit::test {
namespace {

class ReferenceFilesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA() }

    void areReadWhole_data() {
        QTest::addColumn<int>("rows");
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("least");
        QTest::addColumn<double>("greatest");
        QTest::newRow("files/excel_semicolon_comma.csv") << 13 << 1 << "y" << 0.26 << 0.9;
        QTest::newRow("files/hplc_utf16.csv") << 1944 << 0 << "" << 0.002 << 12.9553333333334;
        QTest::newRow("files/labview_decimal_comma.lvm") << 10 << 1 << "Excitation" << 0.39407 << 1.046658;
        QTest::newRow("files/pendulum_xy_errors.csv") << 10 << 4 << "time" << 1.53 << 3.14;
        QTest::newRow("files/picoscope.txt") << 50 << 1 << "Kanal A" << -3.032166 << 2.986236;
        QTest::newRow("files/quantum_design_ppms.dat")
            << 29 << 2 << "Temperature" << 168.9342594125 << 305.0269737375;
        QTest::newRow("files/solar_cp1251.csv") << 200 << 1 << "мА" << 2.4049e-06 << 2.8985e-06;
        QTest::newRow("fits/pearson-york.dat") << 10 << 2 << "W_xi" << 1.0 << 1000.0;
        QTest::newRow("fits/silver.dat") << 58 << 1 << "" << 4.0 << 280.0;
        QTest::newRow("fits/stackloss.csv") << 21 << 4 << "stack.loss" << 7.0 << 42.0;
        QTest::newRow("fits/steam.csv") << 3 << 1 << "steam_output" << 128.0 << 230.0;
        QTest::newRow("fits/telef.csv") << 24 << 2 << "Calls" << 0.44 << 21.2;
        QTest::newRow("fits/decay.csv") << 20 << 2 << "y" << 0.7305 << 8.8295;
        QTest::newRow("fits/gutowski.csv") << 10 << 2 << "y" << 3.65 << 13.7;
        QTest::newRow("fits/line-20-outliers.csv") << 100 << 2 << "y" << -3.5139 << 28.0917;
        QTest::newRow("fits/two-decays.csv") << 20 << 2 << "y" << 0.1207 << 13.5556;
        QTest::newRow("nist/DanWood.dat") << 6 << 0 << "y" << 2.138 << 5.66;
        QTest::newRow("nist/Filip.dat") << 82 << 0 << "y" << 0.7633 << 0.9228;
        QTest::newRow("nist/Longley.dat") << 16 << 0 << "y" << 60171.0 << 70551.0;
        QTest::newRow("nist/MGH09.dat") << 11 << 0 << "y" << 0.0235 << 0.1957;
        QTest::newRow("nist/Misra1a.dat") << 14 << 0 << "y" << 10.07 << 81.78;
        QTest::newRow("nist/Pontius.dat") << 40 << 0 << "y" << 0.11019 << 2.16844;
        QTest::newRow("nist/Wampler1.dat") << 21 << 0 << "y" << 1.0 << 3368421.0;
    }

    void areReadWhole() {
        QFETCH(const int, rows);
        QFETCH(const int, column);
        QFETCH(const QString, name);
        QFETCH(const double, least);
        QFETCH(const double, greatest);
        const ProgramRun run = runProgram({"table", referenceData(QTest::currentDataTag()), "--format", "json"});
        const QJsonValue found = run.at("columns").toArray().at(column);
        QCOMPARE(run.at("rows").toInt(), rows);
        QCOMPARE(found["numbers"].toInt(), rows);
        QCOMPARE(found["name"].toString(), name);
        QCOMPARE(found["min"].toDouble(), least);
        QCOMPARE(found["max"].toDouble(), greatest);
    }

    void yorksWeightsBecomeBounds() {
        const ProgramRun run =
            runProgram({"fit", referenceData("fits/pearson-york.dat"), "--x", "x_i", "--y", "y_i", "--dx",
                        "3/sqrt(W_xi)", "--dy", "3/sqrt(W_yi)", "--format", "json"});
        QVERIFY(std::abs(run.at("least_squares.parameters.a.value").toDouble() + 0.480533407) < 1e-9);
        QVERIFY(std::abs(run.at("least_squares.parameters.b.value").toDouble() - 5.47991022) < 1e-8);
    }
};

HULLFIT_SUITE(ReferenceFilesTest)

} // namespace
} // namespace hullfit::test

#include "reference_files_test.moc"
