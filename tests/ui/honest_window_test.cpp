// The window neither stores nor shows what is false, whatever arrives in the background.
#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/findings_view.h"

#include <QSignalSpy>
#include <QtWidgets>

namespace hullfit::test {
namespace {

// Row 1 is far off. Rows 9 and 10 contradict each other, and either could go.
constexpr const char* kOneSureOneOfTwo =
    "x,y,dy\n0,30,1\n1,1,1\n2,2,1\n3,3,1\n4,4,1\n5,5,1\n6,6,1\n7,7,1\n8,6.9,1\n8,9.1,1\n";

QLineEdit* openEditor(QTableView& table, int line, int column) {
    bringForward(table);
    const QModelIndex cell = table.model()->index(line, column);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(cell).center());
    if (table.indexWidget(cell) == nullptr) {
        QTest::keyClick(&table, Qt::Key_F2);
    }
    return qobject_cast<QLineEdit*>(table.indexWidget(cell));
}

void receiveAnotherResult(WindowFixture& f) {
    const QSignalSpy arrivals(&f.document(), &Document::sceneChanged);
    f.document().solve();
    f.settle();
    QVERIFY(!arrivals.isEmpty());
}

class HonestWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aResultLeavesHalfTypedLimitsAlone() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        QLineEdit* editor = openEditor(f.find<QTableView>("parameterTable"), 0, 1);
        QVERIFY(editor != nullptr);
        QTest::keyClicks(editor, "0.5:");
        receiveAnotherResult(f);
        QTest::keyClicks(editor, "7");
        QTest::keyClick(editor, Qt::Key_Return);
        f.settle();
        QCOMPARE(rangeToString(f.document().study().settings.boundOf("a")), "0.5:7");
    }

    void aResultLeavesAHalfTypedCellAlone() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        QLineEdit* editor = openEditor(f.table(), 2, 2);
        QVERIFY(editor != nullptr);
        const QString before = editor->text();
        QTest::keyClick(editor, Qt::Key_Home);
        receiveAnotherResult(f);
        QTest::keyClicks(editor, "1");
        receiveAnotherResult(f);
        QTest::keyClicks(editor, "2");
        QTest::keyClick(editor, Qt::Key_Return);
        f.settle();
        QCOMPARE(f.cell(2, 2), "12" + before);
    }

    void aFollowedFileLeavesTheEditorTheSelectionAndTheScrollPositionAlone() {
        WindowFixture f;
        QByteArray content = "x,y,dy\n";
        for (int row = 0; row < 200; ++row) {
            content += QByteArray::number(2 * row) + ",5,100\n";
        }
        f.open(f.scratch.write("log.csv", content));
        f.document().change("Sort", [](Study& study) { study.view.sortColumn = 0; });
        f.find<QAction>("follow").trigger();
        f.settle();
        bringForward(f.table());
        f.table().scrollTo(f.table().model()->index(100, 2), QAbstractItemView::PositionAtCenter);
        const QPointer<QLineEdit> editor = openEditor(f.table(), 100, 2);
        QVERIFY(editor != nullptr);
        QTest::keyClicks(editor, "4");
        const int scrolledTo = f.table().verticalScrollBar()->value();

        f.scratch.write("log.csv", content + "1,5,100\n301,5,100\n");
        QTRY_COMPARE(f.document().scene().rows().size(), Row{202});
        f.settle();
        QCOMPARE(f.table().verticalScrollBar()->value(), scrolledTo);
        QCOMPARE(f.document().selection().toString(), "101");
        QVERIFY(editor != nullptr);
        QTest::keyClicks(editor, "2");
        QTest::keyClick(editor, Qt::Key_Return);
        f.settle();
        QCOMPARE(f.line(101), "200 0 42 100");
    }

    void theResultsKeepTheirPlaceAcrossASlowSolve() {
        FindingsView view(20);
        view.resize(300, 100);
        view.show();
        const auto groupsWith = [](const QString& value) {
            return std::vector<FindingGroup>(30, {.title = "Group", .findings = {{"label", value}}});
        };
        view.showGroups(groupsWith("1"));
        QTest::keyClick(&view, Qt::Key_PageDown);
        const int scrolledTo = view.verticalScrollBar()->value();
        QVERIFY(scrolledTo > 0);
        view.showGroups({});
        QCoreApplication::processEvents();
        view.showGroups(groupsWith("2"));
        QCOMPARE(view.verticalScrollBar()->value(), scrolledTo);
    }

    void excludingTakesTheCertainRowsAndThenAsks() {
        WindowFixture f;
        f.open(f.scratch.write("rows.csv", kOneSureOneOfTwo));
        QVERIFY(!f.offersStep("chooseOutlier"));
        const QString advice = runProgram({"fit", "-"}, kOneSureOneOfTwo).output.simplified();
        QVERIFY2(advice.contains("Row 1 must be among them. The candidates for the other one are rows 9, 10."),
                 qPrintable(advice));
        f.takeStep("excludeOutliers");
        f.settle();
        QCOMPARE(f.document().study().settings.excluded.toString(), "1");

        QVERIFY(!f.offersStep("excludeOutliers"));
        f.takeStep("chooseOutlier");
        auto* menu = f.find<QAction>("chooseOutlier").menu<QMenu*>();
        QTRY_VERIFY(menu->isVisible());
        QCOMPARE(menu->actions().size(), 2);
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions()[1]).center());
        f.settle();
        QCOMPARE(f.document().study().settings.excluded.toString(), "1,10");
        QVERIFY(f.headline().startsWith("Consistent"));
    }

    void wideningAsksAndWarnsOfABareFit() {
        WindowFixture f;
        // It fits from a factor of 2.
        f.open(f.scratch.write("rows.csv", "x,y,dy\n0,0,1\n1,4,1\n2,0,1\n"));
        const auto widen = [&f](const QString& factor) {
            f.takeStep("widenBounds");
            auto& field = f.find<QLineEdit>("factor");
            QCOMPARE(field.text(), "");
            QTest::keyClicks(&field, factor);
            QTest::keyClick(&field, Qt::Key_Return);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            f.settle();
        };
        widen("2.01");
        QVERIFY2(f.headline().contains("not to be quoted"), qPrintable(f.headline()));
        QVERIFY(!f.results().contains("Guaranteed"));
        f.document().undoStack().undo();
        f.settle();
        widen("3");
        QCOMPARE(f.headline(), "Consistent: lines pass through all 3 rectangles.");
    }

    void aReportWarnsOfABareFitAndNeverContradictsItself() {
        const Scratch scratch;
        scratch.write("rows.csv", "x,y,dy\n0,0,1\n1,4,1\n2,0,1\n");
        const ProgramRun bare =
            runShell(scratch, "hullfit fit rows.csv --scale 2.01 --report bare.md --format json");
        QVERIFY(bare.at("barely_fits").toBool());
        QVERIFY(contentOf(scratch.path("bare.md")).contains("not to be quoted"));
        QVERIFY(!contentOf(scratch.path("bare.md")).contains("the set to quote"));
        const ProgramRun roomy =
            runShell(scratch, "hullfit fit rows.csv --scale 3 --report roomy.md --format json");
        QVERIFY(roomy.at("barely_fits").isUndefined());
        // The controllable set is empty, and has that warning alone.
        QCOMPARE(contentOf(scratch.path("roomy.md")).count("do not quote"), 1);
    }

    void aStandardDeviationIsUsedAsOne() {
        const auto chiSquare = [](const QByteArray& table, const QStringList& options = {}) {
            return runProgram(QStringList{"fit", "-", "--format", "json"} + options, table)
                .at("least_squares.chi2")
                .toDouble();
        };
        const QByteArray rows = "\n0,0,1\n1,3,1\n2,0,1\n";
        QCOMPARE(chiSquare("x,y,sigma" + rows), 6.0);
        QCOMPARE(chiSquare("x,y,sigma" + rows, {"--coverage", "3", "--scale", "2"}), 6.0);
        QCOMPARE(chiSquare("x,y,y_sd" + rows, {"--model", "constant"}), 6.0);
        QCOMPARE(chiSquare("x,y\n0,0(1)\n1,3(1)\n2,0(1)\n"), 6.0);
        QCOMPARE(chiSquare("x,y,dy" + rows), 54.0);
    }

    void aZoomedProjectReopensWithItsResidualsInScale() {
        WindowFixture f;
        f.open(f.scratch.write("rows.csv", "x,y,dy\n0,0,0.002\n1,1.003,0.002\n2,2,0.002\n"));
        f.dataPlot().xAxis->setRange(0, 1.5);
        f.window.files().saveAs(f.scratch.path("zoomed.hullfit"));
        f.settle();
        WindowFixture reopened;
        reopened.open(f.scratch.path("zoomed.hullfit"));
        QCOMPARE(reopened.dataPlot().xAxis->range().upper, 1.5);
        QVERIFY(reopened.dataPlot().residualAxes()->axis(QCPAxis::atLeft)->range().upper < 0.01);
    }

    void aBandEndsWhereItsCurveLeavesThePlot() {
        WindowFixture f;
        // The pole is near x = −0.5.
        f.open(f.scratch.write("rows.csv", "x,y,dy\n0.5,5,1\n1,6.7,1\n2,8,1\n4,8.9,1\n10,9.5,1\n"));
        f.document().change("Model", [](Study& study) {
            study.setModel("michaelis-menten");
            study.view.showsLegend = false;
        });
        f.settle();
        const QColor empty = colourAt(f.dataPlot(), 0.25, 9.7);
        for (const double x : {-0.4, -0.35, -0.3}) {
            QCOMPARE(colourAt(f.dataPlot(), x, 9.7), empty);
        }
    }

    void valuesBeyondAnyAxisAreSaidToBe() {
        const Scratch scratch;
        scratch.write("rows.csv", "x,y,dy\n1,1e270,1e269\n2,2e270,1e269\n");
        QVERIFY(runShell(scratch, "hullfit fit rows.csv --plot p.png").messages.contains("cannot be drawn"));
    }
};

HULLFIT_SUITE(HonestWindowTest)

} // namespace
} // namespace hullfit::test

#include "honest_window_test.moc"
