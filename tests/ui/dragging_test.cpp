#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/plots/plot_links.h"
#include "ui/plots/status_plot.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

struct GutowskiFixture : WindowFixture {
    GutowskiFixture() { open(examplePath("gutowski")); }

    QPoint at(double x, double y) const { return pixelOf(dataPlot(), x, y); }
    Reading yOf(Row row) { return document().scene().measurements.y.exact(row); }
    Reading xOf(Row row) { return document().scene().measurements.x.exact(row); }
};

class DraggingTest : public QObject {
    Q_OBJECT

private slots:
    void theResultFollowsADragWhichIsOneUndoStep() {
        GutowskiFixture f;
        const QString before = f.results();
        f.press(f.at(5.4, 8));
        f.moveTo(f.at(5.4, 7.8));
        QVERIFY(f.headline().startsWith("Consistent"));
        QVERIFY(f.results() != before);
        f.moveTo(f.at(5.4, 11));
        QVERIFY2(f.headline().endsWith("1 outlier: row 5."), qPrintable(f.headline()));
        QCOMPARE(f.document().undoStack().count(), 0);
        f.release(f.at(5.4, 11));

        QCOMPARE(f.document().undoStack().count(), 1);
        QCOMPARE(f.cell(4, 0), "5.4");
        QVERIFY2(f.cell(4, 2).size() <= 5, qPrintable(f.cell(4, 2)));
        QVERIFY2(std::abs(f.cell(4, 2).toDouble() - 11) < 0.06, qPrintable(f.cell(4, 2)));
        QVERIFY(f.cell(4, 4).startsWith("✎"));
        QVERIFY(f.window.isWindowModified());
        const QString dragged = f.line(4);
        f.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(f.line(4), "5.4 0.1 8.00 0.50");
        QCOMPARE(f.results(), before);
        QVERIFY(!f.window.isWindowModified());
        f.key(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(f.line(4), dragged);
    }

    void escapeCancelsADrag() {
        GutowskiFixture f;
        const QString before = f.results();
        f.press(f.at(5.4, 8));
        f.moveTo(f.at(3, 12));
        QVERIFY(f.headline().startsWith("Inconsistent"));
        f.key(Qt::Key_Escape);
        f.moveTo(f.at(2, 13));
        f.release(f.at(2, 13));
        QCOMPARE(f.line(4), "5.4 0.1 8.00 0.50");
        QCOMPARE(f.results(), before);
        QCOMPARE(f.document().undoStack().count(), 0);
    }

    void undoDuringADragEndsIt() {
        GutowskiFixture f;
        f.drag(f.at(1.9, 4.6), f.at(1.9, 7));
        f.press(f.at(5.4, 8));
        f.moveTo(f.at(5.4, 11));
        f.key(Qt::Key_Z, Qt::ControlModifier);
        f.moveTo(f.at(5.4, 12));
        f.release(f.at(5.4, 12));
        QVERIFY(f.document().study().edits->isEmpty());
    }

    void edgesResizeAboutTheCentreOrOneSide() {
        GutowskiFixture f;
        hoverOver(f.dataPlot(), f.at(6.9, 10.1));
        QCOMPARE(f.dataPlot().cursor().shape(), Qt::SizeVerCursor);
        f.drag(f.at(6.9, 10.1), f.at(6.9, 10.6));
        QCOMPARE(f.yOf(6).centre, decimal("9.6"));
        QCOMPARE(f.yOf(6).minus, f.yOf(6).plus);
        QVERIFY(std::abs(f.yOf(6).plus.toDouble() - 1) < 0.06);

        f.drag(f.at(3.9, 6.2), f.at(3.9, 5.2), Qt::ShiftModifier);
        QCOMPARE(f.yOf(3).hi(), Decimal(7));
        QVERIFY(std::abs(f.yOf(3).lo().toDouble() - 5.2) < 0.06);

        const QPoint corner = f.at(9.2, 13.3) + QPoint(3, -2);
        hoverOver(f.dataPlot(), corner);
        QCOMPARE(f.dataPlot().cursor().shape(), Qt::SizeBDiagCursor);
        f.drag(corner, corner + QPoint(12, 200));
        QVERIFY(f.xOf(8).plus > decimal("0.3"));
        QVERIFY(f.yOf(8).plus.isZero());
        QVERIFY(f.yOf(8).minus.isZero());
    }

    void aPointWithoutWidthCanBeMovedAndDrawnOut() {
        WindowFixture f;
        f.open(f.scratch.write("points.csv", "x,y,dy\n0,0,0\n5,2,0\n10,10,0\n"));
        const QPoint start = pixelOf(f.dataPlot(), 5, 2);
        f.drag(start, start - QPoint(0, 60));
        QVERIFY(f.cell(1, 2).toDouble() > 3);
        QVERIFY(f.cell(1, 3) == "0");
        f.drag(start - QPoint(0, 68), start - QPoint(0, 150));
        QVERIFY(f.cell(1, 3).toDouble() > 2);
        QVERIFY(f.headline().startsWith("Consistent"));
    }

    void draggingWorksOnLogAxesAndFarFromZero() {
        WindowFixture f;
        f.open(f.scratch.write("clock.csv",
                               "x,dx,y,dy\n1700000000,1,1,0.5\n1700000030,1,100,50\n1700000060,1,10000,5000\n"));
        f.find<QAction>("logY").trigger();
        f.settle();
        f.drag(pixelOf(f.dataPlot(), 1700000030, 100), pixelOf(f.dataPlot(), 1700000040, 1000));
        QVERIFY2(f.cell(1, 0).size() <= 12, qPrintable(f.line(1)));
        QVERIFY2(std::abs(f.cell(1, 0).toDouble() - 1700000040) < 0.3, qPrintable(f.line(1)));
        QVERIFY2(std::abs(f.cell(1, 2).toDouble() - 1000) < 50, qPrintable(f.line(1)));
    }

    void arrowKeysNudge() {
        GutowskiFixture f;
        QTest::mouseClick(&f.dataPlot(), Qt::LeftButton, {}, f.at(5.4, 8));
        f.key(Qt::Key_Up);
        f.key(Qt::Key_Up, Qt::ShiftModifier);
        f.key(Qt::Key_Left);
        QCOMPARE(f.line(4), "5.39 0.1 8.11 0.50");
        QCOMPARE(f.document().undoStack().count(), 1);
        f.key(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(f.document().study().edits->isEmpty());
    }

    void aRubberBandSelectsRowsToChangeTogether() {
        GutowskiFixture f;
        f.drag(f.at(1.5, 8), f.at(4.5, 4), Qt::ShiftModifier);
        QCOMPARE(f.document().selection().toString(), "2-4");
        QCOMPARE(f.table().selectionModel()->selectedRows().size(), 3);

        f.key(Qt::Key_B, Qt::ControlModifier);
        QTest::keyClicks(&f.find<QLineEdit>("yResizeValue"), "2");
        QTest::keyClick(&f.find<QLineEdit>("yResizeValue"), Qt::Key_Return);
        f.settle();
        QCOMPARE(f.line(2), "2.9 0.1 5.65 0.44");
        f.drag(f.at(2.9, 5.65), f.at(2.9, 5.65) + QPoint(0, 30));
        QCOMPARE(f.yOf(3).centre - f.yOf(1).centre, Decimal(2));
        QVERIFY(f.yOf(1).centre < Decimal(4));

        f.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(f.headline(), "Consistent: lines pass through all 7 rectangles.");
        f.key(Qt::Key_Delete);
        QCOMPARE(f.table().model()->rowCount(), 7 + 1);
        QCOMPARE(f.table().model()->headerData(1, Qt::Vertical).toString(), "5");
    }

    void aDoubleClickAddsAPoint() {
        GutowskiFixture f;
        QTest::mouseDClick(&f.dataPlot(), Qt::LeftButton, {}, f.at(7.6, 5));
        f.settle();
        QVERIFY2(f.headline().endsWith("1 outlier: row 11."), qPrintable(f.headline()));
        QCOMPARE(f.cell(10, 3), "0.50");
    }

    void markersReadTheCorridorBeyondTheData() {
        GutowskiFixture f;
        f.clickTool("addMarker");
        const double x = f.document().study().settings.options.predictAt.at(0).toDouble();
        const QPoint head = f.at(x, 14.5);
        f.press(head);
        f.moveTo(f.at(11, 14.5));
        const Decimal moved = f.document().study().settings.options.predictAt.at(0);
        QVERIFY(std::abs(moved.toDouble() - 11) < 0.05);
        QVERIFY2(f.results().contains("y at x = " + toQString(moved)), qPrintable(f.results()));
        QVERIFY2(f.results().contains("[14."), qPrintable(f.results()));
        f.release(f.at(11, 14.5));
        QCOMPARE(f.document().undoStack().count(), 2);
        f.drag(f.at(moved.toDouble(), 14.5), f.at(20, 14.5));
        QVERIFY(f.dataPlot().xAxis->range().contains(20));
    }

    void selectingARowDrawsItsStrip() {
        GutowskiFixture f;
        const QColor plain = colourAt(f.parameterPlot(), 1.04, 2.5);
        QTest::mouseClick(f.table().viewport(), Qt::LeftButton, {},
                          f.table().visualRect(f.table().model()->index(7, 0)).center());
        QCOMPARE(f.document().selection().toString(), "8");
        QVERIFY(colourAt(f.parameterPlot(), 1.04, 2.5) != plain);
        QCOMPARE(colourAt(f.parameterPlot(), 1.125, 2.55), QColor(Qt::white));
    }

    void hoveringOverParametersMarksTheMissedRows() {
        const GutowskiFixture f;
        const auto& links = f.find<PlotLinks>();
        hoverOver(f.parameterPlot(), pixelOf(f.parameterPlot(), 1.11, 2.15));
        QVERIFY(links.probe());
        QVERIFY(links.missedRows().isEmpty());
        hoverOver(f.parameterPlot(), pixelOf(f.parameterPlot(), 1.12, 2.6));
        QCOMPARE(links.missedRows().toString(), "5-8");
        const QColor missed = colourAt(f.dataPlot(), 8.7, 11);
        QVERIFY(missed.red() > missed.blue() + 30);
    }

    void theStatusDiagramSelectsRows() {
        WindowFixture f;
        f.open(examplePath("outliers"));
        f.find<QDockWidget>("statusDock").raise();
        f.settle();
        auto& diagram = f.find<StatusPlot>();
        diagram.replot();
        const Scene& scene = f.document().scene();
        const Regions& set = scene.result()->quoted().regions;
        const RoughReading x = scene.measurements.x.rough(4);
        const Influence outlier =
            influenceOf(roughValuesAt(set, x.centre), middleSlopeOf(set), x, scene.measurements.y.rough(4));
        QVERIFY(outlier.residual > 1 + outlier.leverage);
        QTest::mouseClick(&diagram, Qt::LeftButton, {}, pixelOf(diagram, outlier.leverage, outlier.residual));
        QCOMPARE(f.document().selection().toString(), "5");
    }

    void theSliderScalesTheBoundsLive() {
        GutowskiFixture f;
        QCOMPARE(f.find<QLabel>("threshold").text(), "fits from × 0.834");
        auto& slider = f.find<QSlider>("scale");
        const QPoint handle = slider.rect().center();
        QTest::mousePress(&slider, Qt::LeftButton, {}, handle);
        QTest::mouseMove(&slider, handle - QPoint(50, 0));
        f.settle();
        QVERIFY(f.headline().startsWith("Inconsistent"));
        QCOMPARE(f.find<QLabel>("threshold").text(), "fits from × 0.834");
        QTest::mouseMove(&slider, handle + QPoint(50, 0));
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, handle + QPoint(50, 0));
        f.settle();
        QVERIFY(f.headline().startsWith("Consistent"));
        QVERIFY(f.document().study().settings.scale > Decimal(1));
        QCOMPARE(f.document().undoStack().count(), 1);
        QCOMPARE(f.line(0), "0.9 0.1 3.65 0.45");
    }

    void theBannerOffersNextSteps() {
        WindowFixture f;
        f.open(examplePath("outliers"));
        f.takeStep("showOutliers");
        QCOMPARE(f.document().selection().toString(), "5,12-13");
        f.takeStep("excludeOutliers");
        f.settle();
        QCOMPARE(f.headline(), "Consistent: lines pass through all 13 rectangles.");
    }
};

HULLFIT_SUITE(DraggingTest)

} // namespace
} // namespace hullfit::test

#include "dragging_test.moc"
