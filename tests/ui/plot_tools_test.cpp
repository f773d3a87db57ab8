// Choosing rows and peaks in the data plot, keeping its zoom, and what figures leave out.
#include "core/fit/drawing.h"
#include "core/study/peaks.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/plots/peak_tool.h"
#include "ui/report/figure.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

// Peaks at 3 and 7 on a background of 1, with a little noise.
QByteArray spectrum(int rows, const QByteArray& bound = {}) {
    QByteArray csv = bound.isEmpty() ? "x,y\n" : "x,y,dy\n";
    for (int row = 0; row < rows; ++row) {
        const double x = 10.0 * row / (rows - 1);
        const double y = 1 + 4 * std::exp(-2 * std::pow(x - 3, 2)) + 2 * std::exp(-2 * std::pow(x - 7, 2)) +
                         0.04 * std::sin(0.7 * row * row);
        csv += QByteArray::number(x, 'f', 4) + ',' + QByteArray::number(y, 'f', 4) +
               (bound.isEmpty() ? "" : ',' + bound) + '\n';
    }
    return csv;
}

struct PlotFixture : WindowFixture {
    explicit PlotFixture(const QByteArray& csv) {
        open(scratch.write("spectrum.csv", csv));
        if (auto* dialog = window.findChild<QDialog*>(); dialog != nullptr && dialog->isVisible()) {
            dialog->accept();
            settle();
        }
    }

    QPoint at(double x) const {
        return {qRound(dataPlot().xAxis->coordToPixel(x)), dataPlot().dataAxes()->bottom() - 4};
    }
    Interval range() { return Range::of(document().study().settings.xRange).enclosure(); }
    bool hasRange(double lo, double hi) {
        return std::abs(range().lo - lo) < 0.05 && std::abs(range().hi - hi) < 0.05;
    }
    void change(const std::function<void(Study&)>& edit) {
        document().change({}, edit);
        settle();
    }
    void trigger(const char* action) {
        find<QAction>(action).trigger();
        settle();
    }
    QStringList exportedLegend() {
        return Figure(document().scene(), {PlotKind::Data}, {}, {}).plots().front()->legendTexts();
    }
};

class PlotToolsTest : public QObject {
    Q_OBJECT

private slots:
    void aRangeIsDraggedAndKeepsItsHandles() {
        PlotFixture f(spectrum(101));
        f.clickTool("chooseRange");
        f.drag(f.at(5), f.at(1));
        QVERIFY(f.hasRange(1, 5));
        QVERIFY(!f.find<QAction>("chooseRange").isChecked());
        QVERIFY(std::abs(static_cast<int>(f.document().scene().used.size()) - 40) <= 1);
        QVERIFY(f.dataPlot().xAxis->range().upper > 10);

        f.drag(f.at(5), f.at(8));
        QVERIFY(f.hasRange(1, 8));
        f.drag(f.at(1), f.at(9));
        QVERIFY(f.hasRange(8, 9));
        f.document().undoStack().undo();
        f.settle();
        QVERIFY(f.hasRange(1, 8));

        f.clickTool("zoomToFit");
        QVERIFY(f.dataPlot().xAxis->range().lower > 0.3 && f.dataPlot().xAxis->range().upper < 8.7);
        QTest::mouseDClick(&f.dataPlot(), Qt::LeftButton, {}, f.at(8));
        f.settle();
        QCOMPARE(f.range().hi, kInfinity);
        f.trigger("clearRange");
        QCOMPARE(f.document().scene().used.size(), 101U);
    }

    void escapeAndAnEmptyRangeChangeNothing() {
        PlotFixture f(spectrum(11));
        f.clickTool("chooseRange");
        f.press(f.at(1));
        f.moveTo(f.at(4));
        f.key(Qt::Key_Escape);
        f.release(f.at(4));
        f.clickTool("chooseRange");
        f.drag(f.at(4.2), f.at(4.8));
        f.answer(QMessageBox::Ok);
        QCOMPARE(f.document().undoStack().count(), 0);
        QCOMPARE(f.document().scene().used.size(), 11U);
    }

    void onlyTheSelectionIsFitted() {
        PlotFixture f(spectrum(101));
        f.drag(pixelOf(f.dataPlot(), 8.55, 3), pixelOf(f.dataPlot(), 10.2, 0.7), Qt::ShiftModifier);
        f.key(Qt::Key_K, Qt::ControlModifier);
        f.settle();
        QCOMPARE(f.document().scene().used.size(), 15U);
        QCOMPARE(f.document().scene().used, f.document().selection());
    }

    void aClickAddsAPeak() {
        PlotFixture f(spectrum(101));
        QVERIFY(!f.find<QAction>("addPeak").isVisible());
        f.change([](Study& study) { study.setModel("peaks:1"); });
        f.clickTool("addPeak");
        QTest::mouseClick(&f.dataPlot(), Qt::LeftButton, {}, f.at(7));
        f.settle();
        QCOMPARE(f.document().study().model()->peaks.value_or(PeakForm()).count, 2);
        QVERIFY(std::abs(f.document().scene().analysis->fitted().rough(70).centre - 3) < 0.05);
        QVERIFY(f.dataPlot().legendTexts().contains("Single peaks"));
        f.trigger("show-components");
        QVERIFY(!f.dataPlot().legendTexts().contains("Single peaks"));
    }

    void aSmallerPeakStaysWhereItWasAskedFor() {
        PlotFixture f(spectrum(101));
        f.find<PeakTool>().addPeakAt(f.at(7.1));
        f.settle();
        const Result& result = *f.document().scene().result();
        QVERIFY(std::abs(result.reference.value_or(Point(4))[result.model().findParameter("x1").value_or(0)] - 7) <
                0.2);
        QVERIFY(Conditions::of(result).assumesLimits && !Conditions::of(result).isCutOff);
    }

    void noEditOrStyleLosesTheZoom() {
        PlotFixture f(spectrum(41, "0.1"));
        f.dataPlot().holdFrame({{2, 4}, {1.5, 6}});
        const auto keeps = [&f](bool alongY) {
            return f.dataPlot().xAxis->range() == QCPRange(2, 4) &&
                   (f.dataPlot().yAxis->range() == QCPRange(1.5, 6)) == alongY;
        };
        for (const std::function<void(Study&)>& edit : std::initializer_list<std::function<void(Study&)>>{
                 [](Study& study) { study.setBoundOfY("0.3"); },
                 [](Study& study) { study.setVariableBound(0, "0.01"); },
                 [](Study& study) { study.setModel("constant"); }, [](Study& study) { study.setSigma("0.1"); },
                 [](Study& study) { study.settings.excluded = RowSet::of({0, 1}); },
                 [](Study& study) { study.style.marks = RowMarks::Line; },
                 [](Study& study) { study.view.logY = true; },
                 [](Study& study) { study.view.showsResiduals = false; }}) {
            f.change(edit);
            QVERIFY(keeps(true));
        }
        f.change([](Study& study) { study.style.yAxis = {Decimal(1), Decimal(9)}; });
        QVERIFY(keeps(false));
        QCOMPARE(f.dataPlot().yAxis->range(), QCPRange(1, 9));
    }

    void exportsLeaveOutTheAidsUnlessAsked() {
        PlotFixture f("x,y,dy\n1,1,0.2\n2,2.1,0.2\n3,2.9,0.2\n4,4,0.2\n2.5,3.5,0.2\n");
        f.change([](Study& study) { study.settings.excluded = RowSet::of({4}); });
        const QStringList aids{"Left out", "Extrapolated", "Support row", "Least squares, 95%"};
        const auto countIn = [&aids](const QStringList& legend) {
            return std::ranges::count_if(aids, [&](const QString& aid) { return legend.contains(aid); });
        };
        QCOMPARE(countIn(f.dataPlot().legendTexts()), 4);
        QCOMPARE(countIn(f.exportedLegend()), 0);
        const QPoint cross = pixelOf(f.dataPlot(), 2.5, 3.5);
        const QRgb background = f.dataPlot().theme().background().rgb();
        f.change([](Study& study) { study.style.grid = GridMode::Off; });
        QVERIFY(f.dataPlot().grab().toImage().pixel(cross) != background);
        for (const char* action : {"show-left-out", "show-extrapolated", "show-support"}) {
            f.trigger(action);
        }
        QCOMPARE(countIn(f.dataPlot().legendTexts()), 1);
        QCOMPARE(f.dataPlot().grab().toImage().pixel(cross), background);
        f.clickTool("figureStyle");
        QTest::mouseClick(&f.find<QCheckBox>("exports-left-out"), Qt::LeftButton, {}, {6, 8});
        f.settle();
        QVERIFY(f.exportedLegend().contains("Left out") && countIn(f.exportedLegend()) == 1);
    }

    void denseRowsCanBeSeen() {
        PlotFixture f(spectrum(3000, "0.001"));
        f.change([](Study& study) {
            study.settings.options.outliers = OutlierMode::Off;
            study.view.showsLegend = false;
        });
        for (const RowMarks marks : {RowMarks::Auto, RowMarks::Line}) {
            f.change([marks](Study& study) { study.style.marks = marks; });
            QVERIFY(colourAt(f.dataPlot(), 3, 5).lightness() < 140);
        }
    }

    void aDataSetHasItsCurveWhereAVariableIsConstantInIt() {
        QByteArray csv = "run,dose,x,y\n";
        for (int row = 0; row < 12; ++row) {
            const int dose = 1 + row / 6;
            csv += "r" + QByteArray::number(dose) + ',' + QByteArray::number(dose) + ',' +
                   QByteArray::number(row % 6) + ',' +
                   QByteArray::number(dose * (row % 6) + 0.01 * std::sin(row * row)) + '\n';
        }
        WindowFixture f;
        f.open(f.scratch.write("doses.csv", csv));
        if (auto* dialog = f.window.findChild<QDialog*>(); dialog != nullptr && dialog->isVisible()) {
            dialog->accept();
            f.settle();
        }
        f.document().change({}, [](Study& study) {
            study.setColumnOfAxis(&Roles::x, "x");
            study.setColumnOfAxis(&Roles::y, "y");
            study.setGroup("run");
            study.setModel("a*dose*x");
        });
        f.settle();
        const DrawnCurves curves(f.document().scene());
        QCOMPARE(curves.entries().size(), 2U);
        const std::optional<Curve>& second = curves.entries()[1].reference;
        QVERIFY(second && std::abs(second->at(2.5) - 5) < 0.02);
        QVERIFY(corridorAt(f.document().scene().result()->answeringSet(), 2.5, 1, second).width() < 0.05);
    }

    void aRefusedDragLeavesNoLabelBehind() {
        PlotFixture f(spectrum(50'100, "0.1"));
        f.document().select(f.document().scene().rows());
        f.settle();
        const QImage before = f.dataPlot().grab().toImage();
        f.press(pixelOf(f.dataPlot(), 5, 1));
        f.moveTo(pixelOf(f.dataPlot(), 5, 2));
        f.answer(QMessageBox::Ok);
        f.settle();
        QCOMPARE(f.dataPlot().grab().toImage(), before);
    }
};

HULLFIT_SUITE(PlotToolsTest)

} // namespace
} // namespace hullfit::test

#include "plot_tools_test.moc"
