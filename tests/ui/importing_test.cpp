#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/import_dialog.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

struct ImportFixture : WindowFixture {
    QPushButton& ok() const {
        return *find<ImportDialog>().findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    }
    QString message() const {
        return QTest::qWaitFor([this] { return !find<ImportDialog>().isBusy(); })
                   ? find<QLabel>("importMessage").text()
                   : QString();
    }
    void retype(const QString& box, const QString& text) const {
        find<QComboBox>(box).lineEdit()->selectAll();
        QTest::keyClicks(&find<QComboBox>(box), text);
    }
    void accept() {
        QTRY_VERIFY(ok().isEnabled());
        QTest::mouseClick(&ok(), Qt::LeftButton);
        settle();
    }
    void editCell(int line, int column, const QString& text) {
        table().model()->setData(table().model()->index(line, column), text);
        settle();
    }
    Row rows() { return document().scene().measurements.size(); }
};

class ImportingTest : public QObject {
    Q_OBJECT

private slots:
    void aCleanFileSkipsTheDialog() {
        ImportFixture f;
        f.open(HULLFIT_SOURCE_DIR "/tests/data/tables/numbers-decimal-comma.csv");
        QVERIFY(f.window.findChild<ImportDialog*>() == nullptr);
        QCOMPARE(f.line(0), "1.5 0 2.25 0.25");
    }

    void thePreviewFollowsEachOverride() {
        ImportFixture f;
        f.open(f.scratch.write("unclear.csv", "t;U\n1,250;2\n2,500;3\n3,750;4\n"));
        QVERIFY2(f.message().contains("decimals or thousands"), qPrintable(f.message()));
        QCOMPARE(f.find<QComboBox>("separator").currentText(), "Auto: Semicolon");
        QTest::keyClick(&f.find<QComboBox>("decimal"), Qt::Key_End);
        QVERIFY(f.message().contains("The errors of y will come from the scatter"));
        QVERIFY(f.ok().isEnabled());
        QCOMPARE(f.find<QTableView>("tablePreview").model()->index(1, 0).data().toString(), "2.500");
        QCOMPARE(f.find<ImportDialog>().findChild<DataPlot*>()->scene().used.size(), 3U);
        f.retype("yBound", "0.1+");
        QVERIFY(f.message().contains("a value is missing"));
        f.retype("yBound", "0.1+5%");
        f.accept();
        QCOMPARE(f.line(1), "2.500 0 3 0.25");
    }

    void aSheetCanBeChosenAndDatesAreShownAsDates() {
        ImportFixture f;
        f.open(HULLFIT_SOURCE_DIR "/tests/data/tables/workbook.xlsx");
        QCOMPARE(f.find<QComboBox>("sheet").currentText(), "Auto: Data");
        QTest::keyClick(&f.find<QComboBox>("sheet"), Qt::Key_End);
        QVERIFY2(f.message().endsWith("Skipped for a missing value: 2"), qPrintable(f.message()));
        f.accept();
        QCOMPARE(f.cell(0, 0), "2024-03-01 12:30:00");
        QCOMPARE(f.cell(1, 4), "incomplete");
        QVERIFY(
            f.dataPlot().residualAxes()->axis(QCPAxis::atBottom)->tickVectorLabels().contains("00:00\n2024-03-02"));
        f.type("predict", "2024-03-03 08:00");
        f.settle();
        QVERIFY2(f.results().contains("y at x = 2024-03-03 08:00:00"), qPrintable(f.results()));
        const Project saved = projectFromJson(projectToJson({f.document().study(), {}}), "copy");
        QCOMPARE(saved.study.xQuantity().time, TimeKind::Date);
    }

    void boundsCanBeChangedLater() {
        ImportFixture f;
        f.open(examplePath("gutowski"));
        f.editCell(0, 2, "3.7");
        f.find<QAction>("editColumns").trigger();
        f.retype("yBound", "2*dy");
        f.accept();
        QTest::mouseClick(&f.find<QPushButton>("keepEdits"), Qt::LeftButton);
        f.settle();
        QCOMPARE(f.line(0) + ';' + f.line(1), "0.9 0.1 3.7 0.45;1.9 0.1 4.60 0.80");
        f.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(f.line(1), "1.9 0.1 4.60 0.40");
    }

    void aChangedFileIsOfferedAndCanBeFollowed() {
        ImportFixture f;
        const QByteArray start = "x,y,dy\n1,1,1\n2,2,1\n";
        f.open(f.scratch.write("run.csv", start));
        f.scratch.write("run.csv", start + "3,3,1\n");
        QTRY_VERIFY(f.find<QLabel>("fileNotice").isVisible());
        QCOMPARE(f.rows(), 2U);
        f.key(Qt::Key_F5);
        QTRY_COMPARE(f.rows(), 3U);
        QVERIFY(!f.window.isWindowModified());

        f.editCell(1, 2, "2.5");
        f.editCell(3, 0, "9");
        f.find<QAction>("follow").trigger();
        f.scratch.write("run.csv", start + "3,3,1\n4,4,1\n5,5,1\n6,6,0.");
        QTRY_COMPARE(f.rows(), 5U + 1);
        QCOMPARE(f.cell(1, 2) + ' ' + f.cell(4, 0) + ' ' + f.cell(5, 0), "2.5 5 9");

        f.scratch.write("run.csv", "x,y,dy\n1,1,1\n2,7,1\n");
        QTRY_VERIFY(!f.find<QAction>("follow").isChecked());
        QVERIFY(f.find<QLabel>("fileNotice").text().contains("row 2"));
        QVERIFY(f.cell(1, 2) == "2.5");
        f.key(Qt::Key_F5);
        QTRY_VERIFY(f.window.findChild<QPushButton*>("dropEdits") != nullptr);
        QTest::mouseClick(&f.find<QPushButton>("dropEdits"), Qt::LeftButton);
        QCOMPARE(f.cell(1, 2) + ' ' + f.cell(2, 0), "7 9");
    }
};

HULLFIT_SUITE(ImportingTest)

} // namespace
} // namespace hullfit::test

#include "importing_test.moc"
