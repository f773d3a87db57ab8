// Several data sets and several models, in the window.
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

class SeveralDataSetsTest : public QObject {
    Q_OBJECT

private slots:
    void twoDroppedFilesGetACommonSlope() {
        WindowFixture f;
        f.drop(QStringList{f.scratch.write("cold.csv", "x,y,dy\n0,1,0.1\n1,3,0.1\n2,5,0.1\n"),
                           f.scratch.write("warm.csv", "x,y,dy\n0,3,0.4\n1,5,0.4\n2,7,0.4\n")});
        QVERIFY2(f.results().contains("cold and warm conflict"), qPrintable(f.results()));
        QCOMPARE(f.cell(3, 5), "warm");

        auto& table = f.find<QTableView>("parameterTable");
        bringForward(table);
        const QRect intercept = table.visualRect(table.model()->index(1, 0));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          QPoint(intercept.left() + 9, intercept.center().y()));
        QTRY_COMPARE(table.model()->rowCount(), 3);
        f.settle();
        QVERIFY2(f.headline().startsWith("Consistent"), qPrintable(f.headline()));
        QCOMPARE(table.model()->index(2, 0).data().toString(), "b[warm]");
        QVERIFY(std::abs(f.document().scene().result()->quoted().hull[0].lo.toDouble() - 1.9) < 1e-9);
        QVERIFY(f.dataPlot().legendTexts().contains("warm"));
        const QColor warm = colourAt(f.dataPlot(), 0.5, 4.2);
        QVERIFY(warm.red() > warm.blue() + 8);

        // A drag in one data set moves the ranges of the other.
        const Range before = f.document().scene().result()->quoted().hull[0];
        f.drag(pixelOf(f.dataPlot(), 2, 7), pixelOf(f.dataPlot(), 2, 7.75), Qt::ShiftModifier);
        QVERIFY(f.document().scene().result()->quoted().hull[0].lo > before.lo);
    }

    void dataSetsAreAddedHiddenAndLeftOut() {
        WindowFixture f;
        f.open(f.scratch.write("slow.csv", "x,y,dy\n0,0,0.1\n1,1,0.1\n2,2,0.1\n"));
        f.find<QAction>("addDataSet").trigger();
        f.chooseFile(f.scratch.write("alike.csv", "x,y,dy\n3,3,0.1\n4,4,0.1\n"));
        f.settle();
        QVERIFY2(f.headline().startsWith("Consistent"), qPrintable(f.headline()));
        QApplication::clipboard()->setText("x\ty\tdy\n0\t0\t0.1\n1\t2\t0.1\n2\t4\t0.1\n");
        f.find<QAction>("pasteDataSet").trigger();
        f.settle();
        QVERIFY2(f.headline().startsWith("Inconsistent"), qPrintable(f.headline()));
        QCOMPARE(f.parameterPlot().titles().of(*f.parameterPlot().xAxis), "a of each data set alone");

        auto& list = f.find<QTreeWidget>("dataSets");
        bringForward(list);
        const auto flip = [&](int row, int column) {
            const QRect cell = list.visualRect(list.model()->index(row, column));
            QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, QPoint(cell.left() + 9, cell.center().y()));
            f.settle();
        };
        flip(2, 1);
        QVERIFY2(f.headline().startsWith("Consistent"), qPrintable(f.headline()));
        QCOMPARE(f.document().scene().model->dataSetCount(), 2U);
        flip(0, 2);
        QVERIFY(!f.dataPlot().legendTexts().contains("slow"));
        QCOMPARE(f.document().scene().used.size(), 5U);
    }

    void aNewRowJoinsTheDataSetBesideIt() {
        WindowFixture f;
        f.drop(QStringList{f.scratch.write("cold.csv", "x,y,dy\n0,1,0.1\n1,3,0.1\n2,5,0.1\n"),
                           f.scratch.write("warm.csv", "x,y,dy\n0,11,0.1\n1,13,0.1\n2,15,0.1\n")});
        QTest::mouseDClick(&f.dataPlot(), Qt::LeftButton, {}, pixelOf(f.dataPlot(), 1.5, 4));
        f.settle();
        QCOMPARE(f.cell(6, 5), "cold");
        QCOMPARE(f.document().scene().result()->problem.rowsOfDataSets()[0].size(), 4U);
        QAbstractItemModel& table = *f.table().model();
        QVERIFY(!table.setData(table.index(6, 5), "hot"));
        QVERIFY(table.setData(table.index(6, 5), "warm"));
        const Scene reopened(projectFromJson(projectToJson({f.document().study()}), "both").study);
        QCOMPARE(reopened.measurements.dataSets->nameOfRow(6), "warm");
        QCOMPARE(reopened.used.size(), 7U);
    }

    void aClickMakesAColumnAFurtherY() {
        WindowFixture f;
        f.open(f.scratch.write("wide.csv",
                               "x,y,y_error,warm,warm_error\n0,1,0.1,2,0.3\n1,3,0.1,4,0.3\n2,5,0.1,6,0.3\n"));
        if (f.window.findChild<ImportDialog*>() == nullptr) {
            f.window.files().editColumns();
        }
        auto& dialog = f.find<ImportDialog>();
        const QHeaderView& header = *f.find<QTableView>("tablePreview").horizontalHeader();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {},
                          QPoint(header.sectionViewportPosition(3) + 15, 10));
        auto& menu = f.find<QMenu>("columnRoles");
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.actions()[7]).center());
        QTRY_VERIFY(!dialog.isBusy());
        QVERIFY(header.model()->headerData(3, Qt::Horizontal).toString().contains("further y"));
        QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
        f.settle();
        QCOMPARE(f.line(4), "1 0 4 0.3");
        QCOMPARE(f.cell(4, 5), "warm");
    }

    void aColumnOfLabelsIsTyped() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        QVERIFY(f.find<QLineEdit>("group").isHidden());
        f.open(examplePath("inhibitor"));
        f.type("group", "inhibitor");
        f.settle();
        QCOMPARE(f.document().scene().model->dataSetCount(), 3U);
        f.type("group", "");
        f.settle();
        QVERIFY(f.document().scene().model->isLine());
    }

    void modelsAreCompared() {
        WindowFixture f;
        f.open(f.scratch.write("squares.csv", "x,y,dy\n1,1,0.1\n2,4,0.1\n3,9,0.1\n4,16,0.1\n"));
        f.find<QAction>("compareModels").trigger();
        QTest::keyClicks(&f.find<QLineEdit>("ownCandidates"), "a*x^2; a*x^3");
        QTest::keyClick(&f.find<QLineEdit>("ownCandidates"), Qt::Key_Return);
        f.settle();
        QVERIFY2(f.results().simplified().contains("a*x^2 fits"), qPrintable(f.results()));
        QVERIFY2(f.results().simplified().contains("a*x^3 refuted"), qPrintable(f.results()));
        f.document().undoStack().undo();
        f.settle();
        QVERIFY(!f.results().contains("Models compared"));
    }
};

HULLFIT_SUITE(SeveralDataSetsTest)

} // namespace
} // namespace hullfit::test

#include "several_data_sets_test.moc"
