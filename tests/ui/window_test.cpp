#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/import_dialog.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

// Exact points in general position: nearly every pair gives a line that ties, so the outlier search is very long.
QByteArray hopelessTable() {
    Dice dice(1);
    QByteArray text = "x,y,dy\n";
    for (int row = 0; row < 20'000; ++row) {
        text += QByteArray::number(dice.between(0, 1 << 30)) + ',' + QByteArray::number(dice.between(0, 1 << 30)) +
                ",0\n";
    }
    return text;
}

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void goesFromAFileToTheDrawnResult() {
        WindowFixture f;
        QTest::keyClick(&f.window, Qt::Key_O, Qt::ControlModifier);
        f.chooseFile(examplePath("gutowski"));

        QCOMPARE(f.headline(), "Consistent: lines pass through all 10 rectangles.");
        QVERIFY(f.results().contains("[1.0227, 1.1316]"));
        QVERIFY(f.results().contains("[2.0684, 2.9682]"));
        const QAbstractItemModel& table = *f.find<QTableView>("measurements").model();
        QCOMPARE(table.rowCount(), 10 + 1);
        QCOMPARE(table.index(1, 2).data().toString(), "4.60");
        QCOMPARE(table.index(0, 4).data().toString(), "support");

        QVERIFY(isBluish(colourAt(f.dataPlot(), 1.5, 3.85)));
        QVERIFY(!isBluish(colourAt(f.dataPlot(), 1.5, 5.3)));
        QVERIFY(colourAt(f.dataPlot(), 9.1, 13.1).lightness() < 245);
        QVERIFY(isBluish(colourAt(f.parameterPlot(), 1.11, 2.15)));
        QVERIFY(!isBluish(colourAt(f.parameterPlot(), 1.04, 2.25)));
    }

    void layersCanBeSwitched() {
        WindowFixture f;
        f.drop(examplePath("tolerable"));
        QVERIFY(f.dataPlot().legendTexts().contains("Tolerable"));
        f.clickTool("tolerable");
        QVERIFY(!f.dataPlot().legendTexts().contains("Tolerable"));
        QVERIFY(!f.parameterPlot().legendTexts().contains("Tolerable"));
        QVERIFY(isBluish(colourAt(f.dataPlot(), 1.5, 16.4)));
        f.clickTool("united");
        QVERIFY(!isBluish(colourAt(f.dataPlot(), 1.5, 16.4)));
    }

    void slicingGivesTheSameBoundsAndShowsItsPeeling() {
        WindowFixture f;
        f.find<QAction>("example-gutowski").trigger();
        f.type("predict", "20");
        QTest::keyClick(&f.find<QComboBox>("solver"), Qt::Key_Down);
        f.settle();
        QCOMPARE(f.document().scene().result()->solver, Solver::Slicing);
        QVERIFY2(f.results().contains("[1.0227, 1.1316]"), qPrintable(f.results()));
        QVERIFY2(f.results().contains("[2.0684, 2.9682]"), qPrintable(f.results()));
        QVERIFY2(f.results().contains("[23.422, 24.70"), qPrintable(f.results()));
        QVERIFY(f.parameterPlot().legendTexts().contains("Peeled boxes"));
        QTRY_COMPARE(f.parameterPlot().peeledBoxesShown(), f.document().scene().result()->peeling.size());
    }

    void outliersAreNamedDrawnAndCanBeLeftOut() {
        WindowFixture f;
        f.open(examplePath("outliers"));
        QVERIFY2(f.headline().endsWith("3 outliers: rows 5, 12, 13."), qPrintable(f.headline()));
        const QColor outlier = colourAt(f.dataPlot(), 2.5, f.document().scene().measurements.y.rough(4).centre);
        QVERIFY(outlier.red() > outlier.blue() + 60);
        auto& table = f.find<QTableView>("measurements");
        for (const int row : {4, 11, 12}) {
            const QRect cell = table.visualRect(table.model()->index(row, 4));
            QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, {cell.left() + 9, cell.center().y()});
        }
        f.settle();
        QCOMPARE(f.headline(), "Consistent: lines pass through all 13 rectangles.");
    }

    void plotsZoomAndPanAndTheInterceptCanBeCentred() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        for (Plot* plot : std::initializer_list<Plot*>{&f.dataPlot(), &f.parameterPlot()}) {
            const QCPRange framed = plot->xAxis->range();
            const QPoint corner = plot->axisRect()->rect().bottomLeft() + QPoint(30, -8);
            QWheelEvent wheel(corner, plot->mapToGlobal(corner), {}, {0, 240}, Qt::NoButton, Qt::NoModifier,
                              Qt::NoScrollPhase, false);
            QCoreApplication::sendEvent(plot, &wheel);
            const QCPRange zoomed = plot->xAxis->range();
            QVERIFY(zoomed.size() < 0.8 * framed.size());
            const QPoint middle = plot->axisRect()->rect().bottomRight() - QPoint(60, 8);
            QTest::mousePress(plot, Qt::LeftButton, {}, middle);
            QTest::mouseMove(plot, middle - QPoint(40, 0));
            QTest::mouseRelease(plot, Qt::LeftButton, {}, middle - QPoint(40, 0));
            QVERIFY(plot->xAxis->range().lower > zoomed.lower);
            f.clickTool("zoomToFit");
            QCOMPARE(plot->xAxis->range(), framed);
        }
        QTest::mouseClick(&f.find<QCheckBox>("centreInterceptBox"), Qt::LeftButton, {}, {8, 8});
        f.settle();
        QVERIFY(f.parameterPlot().titles().of(*f.parameterPlot().yAxis).startsWith("y at x = "));
        QVERIFY(f.parameterPlot().yAxis->range().lower > 5);
    }

    void ticksDifferNearALargeOffset() {
        WindowFixture f;
        f.open(f.scratch.write("clock.csv", "x,y,dy\n1700000000,1,1\n1700000060,2,1\n"));
        const QList<QString> labels = f.dataPlot().residualAxes()->axis(QCPAxis::atBottom)->tickVectorLabels();
        QVERIFY(labels.contains("1700000020"));
    }

    void aLongSearchCanBeCancelledAndNeverShowsLate() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        const QString hopeless = f.scratch.write("hopeless.csv", hopelessTable());
        f.window.files().open(hopeless);
        auto& indicator = f.find<QWidget>("solving");
        QTRY_VERIFY(indicator.isVisible());
        QCOMPARE(f.headline(), "Solving…");
        QVERIFY(!f.results().contains("1.0227"));
        QTest::mouseClick(indicator.findChild<QToolButton*>(), Qt::LeftButton);
        f.settle();
        QVERIFY(f.document().scene().result()->isCancelled);
        QVERIFY(f.headline().startsWith("Inconsistent"));

        f.takeStep("solveAgain");
        QVERIFY(f.document().solver().isBusy());
        f.open(examplePath("gutowski"));
        QTest::qWait(300);
        QCOMPARE(f.headline(), "Consistent: lines pass through all 10 rectangles.");
    }

    void theDialogTakesWhatTheFileDoesNotSay() {
        WindowFixture f;
        f.open(f.scratch.write("bare.csv", "Year,Calls\n1,1\n2,2.1\n3,2.9\n"));
        f.find<QAction>("editColumns").trigger();
        auto& dialog = f.find<ImportDialog>();
        QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        QTest::keyClicks(&f.find<QComboBox>("yBound"), "0.2");
        QTRY_VERIFY(ok->isEnabled());
        QTest::mouseClick(ok, Qt::LeftButton);
        f.settle();
        QCOMPARE(f.headline(), "Consistent: lines pass through all 3 rectangles.");
    }

    void badInputIsExplainedAndLosesNothing() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        f.typeLimits(0, "2:1");
        QVERIFY(f.find<QLabel>("parameterNote").text().contains("not a range"));
        f.open(f.scratch.path("<b>absent.csv"));
        QVERIFY(f.find<QMessageBox>().text().contains("<b>absent.csv"));
        QCOMPARE(f.find<QMessageBox>().textFormat(), Qt::PlainText);
        QVERIFY(f.results().contains("[1.0227, 1.1316]"));
    }
};

HULLFIT_SUITE(WindowTest)

} // namespace
} // namespace hullfit::test

#include "window_test.moc"
