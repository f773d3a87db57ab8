#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/import_dialog.h"
#include "ui/plots/plot_links.h"
#include "ui/plots/status_plot.h"
#include "ui/plots/union_outline.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>
#include <QtWidgets>

namespace hullfit::test {
namespace {

// y = 10 exp(−x/2), to three decimals.
constexpr const char* kDecayTable =
    "t,y,dy\n0,10,0.3\n1,6.065,0.3\n2,3.679,0.3\n3,2.231,0.3\n4,1.353,0.3\n6,0.498,0.3\n";
// y = 1 + 2x + 3v.
constexpr const char* kPlaneTable =
    "x,v,y,dy\n0,1,4,0.5\n1,0,3,0.5\n2,3,14,0.5\n3,1,10,0.5\n4,4,21,0.5\n5,2,17,0.5\n";

// y = 2 sin(1.3 x + 0.4), to two decimals.
constexpr const char* kSineTable = "x,y,dy\n0,0.78,0.1\n0.5,1.73,0.1\n1,1.98,0.1\n1.5,1.42,0.1\n2,0.28,0.1\n2.5,-0."
                                   "97,0.1\n3,-1.83,0.1\n3.5,-1.94,0.1\n4,-1.26,0.1\n4.5,-0.07,0.1\n5,1.16,0.1\n5."
                                   "5,1.91,0.1\n6,1.88,0.1\n6.5,1.09,0.1\n7,-0.15,0.1\n7.5,-1.33,0.1\n";

struct ModelFixture : WindowFixture {
    explicit ModelFixture(const char* content) { open(scratch.write("run.csv", content)); }

    const Result& result() { return *document().scene().result(); }
    Interval rangeOf(std::size_t parameter) { return result().quoted().hull[parameter].enclosure(); }
    QPlainTextEdit& editor() const { return find<QPlainTextEdit>("formula"); }
    QString meaning() const { return find<QLabel>("formulaMeaning").text(); }
    QString parameterCell(int row, int column) const {
        return find<QTableView>("parameterTable").model()->index(row, column).data().toString();
    }

    void typeFormula(const QString& text) {
        key(Qt::Key_L, Qt::ControlModifier);
        QVERIFY(editor().hasFocus());
        QTest::keyClicks(&editor(), text);
    }
    void fit(const QString& formula) {
        typeFormula(formula);
        key(Qt::Key_Return);
    }
    void ask(const QString& field, const QString& text) {
        type(field, text);
        settle();
    }
    void pick(const QString& box, Qt::Key step) {
        QTest::keyClick(&find<QComboBox>(box), step);
        settle();
    }
    void acceptImport() {
        QPushButton* ok = find<ImportDialog>().findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        QTRY_VERIFY(ok->isEnabled());
        QTest::mouseClick(ok, Qt::LeftButton);
        settle();
    }
};

class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    void aPresetIsFittedDrawnAndUndone() {
        ModelFixture f(kDecayTable);
        const QAbstractItemModelTester tester(f.find<QTableView>("parameterTable").model());
        auto& menu = f.find<QMenu>("modelMenu");
        menu.popup({});
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(&f.find<QAction>("model-decay")).center());
        // With no window manager, nothing else gives the focus back.
        f.window.activateWindow();
        f.settle();
        QCOMPARE(f.editor().toPlainText(), "A*exp(-k*x)");
        QVERIFY(f.rangeOf(0).contains(10));
        QVERIFY(f.rangeOf(1).contains(0.5));
        QVERIFY(f.rangeOf(1).width() < 0.2);
        QVERIFY2(f.parameterCell(0, 2).startsWith("[9."), qPrintable(f.parameterCell(0, 2)));
        QVERIFY2(f.results().contains(f.parameterCell(1, 2)), qPrintable(f.parameterCell(0, 2)));
        QVERIFY(!f.find<QComboBox>("solver").isEnabled());
        QCOMPARE(f.find<QComboBox>("solver").currentText(), "Box slicing");

        f.clickTool("leastSquares");
        QVERIFY(isBluish(colourAt(f.dataPlot(), 1.5, 4.72)));
        QVERIFY(!isBluish(colourAt(f.dataPlot(), 1.5, 5.6)));
        QVERIFY(isBluish(colourAt(f.parameterPlot(), 10, 0.5)));
        QVERIFY(!isBluish(colourAt(f.parameterPlot(), f.rangeOf(0).hi - 0.03, f.rangeOf(1).lo + 0.003)));

        f.key(Qt::Key_Z, Qt::ControlModifier);
        f.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(f.editor().toPlainText(), "a*x + b");
        QVERIFY(f.find<QComboBox>("solver").isEnabled());
    }

    void assumedLimitsAreStatedAndAdoptedByOneClick() {
        ModelFixture f(kSineTable);
        f.fit("y = A*sin(w*x + p)");
        f.settle();
        QVERIFY(f.rangeOf(1).contains(1.3));
        QVERIFY(f.rangeOf(1).width() < 0.1);
        QVERIFY2(f.results().contains("Assumed limits"), qPrintable(f.results()));
        QVERIFY2(f.results().contains("With no assumed limits"), qPrintable(f.results()));
        QVERIFY(isBluish(colourAt(f.dataPlot(), 2.25, -0.365)));
        QVERIFY(!isBluish(colourAt(f.dataPlot(), 2.25, -1.5)));
        QCOMPARE(f.parameterCell(2, 1), "assumed");
        f.takeStep("adoptLimits");
        f.settle();
        QCOMPARE(f.document().study().settings.priorOf("p").hi, Decimal(315, -2));
        QVERIFY(Conditions::of(f.result()).assumesLimits);
        QVERIFY2(f.results().contains("within assumed limits") && !f.results().contains("uaranteed"),
                 qPrintable(f.results()));
        QVERIFY(!f.result().assumption);
        QVERIFY(f.rangeOf(2).contains(0.4));
        QVERIFY(f.rangeOf(2).width() < 0.3);
        QVERIFY(!f.offersStep("adoptLimits"));
    }

    void everyPresetHasAPicture() {
        for (const ModelPreset& preset : modelPresets()) {
            const std::shared_ptr<const Model> model = readModel(preset.text);
            QCOMPARE(preset.sketch.size(), model->size());
        }
        const WindowFixture f;
        const auto pictureOf = [&f](const char* name) { return f.find<QAction>(name).icon().pixmap(16).toImage(); };
        QVERIFY(!pictureOf("model-sine").isNull());
        QVERIFY(pictureOf("model-sine") != pictureOf("model-decay"));
    }

    void theToolbarFitsASmallScreen() {
        const WindowFixture f;
        QVERIFY(f.find<QToolBar>("toolBar").sizeHint().width() <= 1280);
    }

    void theEditorPointsAtAMistakeAndNamesTheRoles() {
        ModelFixture f(kDecayTable);
        f.typeFormula("A*exq(-k*t)");
        QVERIFY2(f.meaning().contains("no function \"exq\""), qPrintable(f.meaning()));
        QCOMPARE(f.editor().extraSelections().front().cursor.selectedText(), "exq");
        f.key(Qt::Key_Return);
        QVERIFY(f.result().model().isLine());
        f.key(Qt::Key_Escape);
        QCOMPARE(f.editor().toPlainText(), "a*x + b");

        f.typeFormula("A*exp(-t/tau)");
        QCOMPARE(f.meaning(), "Parameters: A, tau\nColumns: t\nPress Enter to fit it.");
        f.key(Qt::Key_Return);
        QVERIFY(f.rangeOf(1).contains(2));
        QVERIFY(f.rangeOf(1).width() < 1);
        f.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(f.result().model().isLine());
    }

    void confoundedParametersAreMarkedAndCanBeFixed() {
        ModelFixture f(kPlaneTable);
        f.fit("a + b + c*x + d*v");
        QCOMPARE(f.parameterCell(0, 0) + f.parameterCell(1, 0) + f.parameterCell(2, 0), "a ⚠b ⚠c");
        QVERIFY(f.find<QLabel>("parameterNote").text().contains("a, b"));
        f.typeLimits(1, "0");
        f.settle();
        QCOMPARE(f.parameterCell(0, 0) + ' ' + f.parameterCell(1, 1), "a = 0");
        QVERIFY(f.rangeOf(0).contains(1));
        QVERIFY(f.rangeOf(0).width() < 2);
    }

    void anotherPairIsDrawnWithoutSolvingAgain() {
        ModelFixture f(kDecayTable);
        f.fit("poly:3");
        const SolutionSet before = f.result().quoted();
        const QSignalSpy solves(&f.document().solver(), &BackgroundJob::busyChanged);
        f.pick("parameterUp", Qt::Key_End);
        QCOMPARE(f.parameterPlot().titles().of(*f.parameterPlot().yAxis), "c3");
        QVERIFY(f.result().quoted().picture->pair == (ParameterPair{0, 3}));
        QCOMPARE(f.result().quoted().picture->corridors.front().size(), before.picture->corridors.front().size());
        QVERIFY(f.parameterPlot().yAxis->range().size() < 2 * f.rangeOf(3).width());
        f.pick("parameterAcross", Qt::Key_End);
        QCOMPARE(f.parameterPlot().titles().of(*f.parameterPlot().xAxis) +
                     f.parameterPlot().titles().of(*f.parameterPlot().yAxis),
                 "c3c0");
        QCOMPARE(solves.size(), 0);
    }

    void separatePiecesStayApart() {
        ModelFixture f("x,y,dy\n1,5,2\n2,9,2\n3,13,2\n");
        f.clickTool("leastSquares");
        f.fit("s^2*x + c");
        QVERIFY(isBluish(colourAt(f.parameterPlot(), 2, 1)));
        QVERIFY(f.rangeOf(0).lo > 0);
        f.pick("limits", Qt::Key_End);
        QVERIFY(isBluish(colourAt(f.parameterPlot(), 2, 1)));
        QVERIFY(isBluish(colourAt(f.parameterPlot(), -2, 1)));
        QVERIFY(!isBluish(colourAt(f.parameterPlot(), 0.5, 1)));
    }

    void overlappingTilesHaveOneOutline() {
        const std::vector<QPolygonF> ring{QRectF(10, 10, 60, 20), QRectF(10, 50, 60, 20), QRectF(10, 10, 20, 60),
                                          QRectF(50, 10, 20, 60), QRectF(90, 90, 0, 0)};
        const std::vector<QPolygonF> outlines = outlinesOfUnion(ring, {0, 0, 100, 100});
        QCOMPARE(outlines.size(), 3U);
        QVERIFY(!isHole(outlines[0]));
        QVERIFY(isHole(outlines[1]));
        QVERIFY(!isHole(outlines[2]));
        QVERIFY(QRectF(9, 9, 62, 62).contains(outlines[0].boundingRect()));
        QVERIFY(outlines[0].boundingRect().contains(QRectF(11, 11, 58, 58)));
    }

    void aRunningSearchShowsItsPaving() {
        ModelFixture f(kDecayTable);
        f.fit("A*exp(-k*x)");
        ParameterPlot& plot = f.parameterPlot();
        plot.setScene(Scene(f.document().study()));
        plot.showProgress({.paving = std::make_shared<const std::vector<Box>>(
                               std::vector<Box>{{{0, 10}, {0, 1}}, {{10, 20}, {1, 2}}})});
        plot.replot();
        QCOMPARE(plot.legendTexts(), QStringList{"Not yet ruled out"});
        QVERIFY(colourAt(plot, 3, 0.3) != colourAt(plot, 17, 0.3));
    }

    void theProbeAndTheStatusDiagramFollowTheModel() {
        ModelFixture f(kDecayTable);
        f.fit("A*exp(-k*x)");
        const auto& links = f.find<PlotLinks>();
        hoverOver(f.parameterPlot(), pixelOf(f.parameterPlot(), 10, 0.5));
        QVERIFY(links.probe());
        QVERIFY(links.missedRows().isEmpty());
        hoverOver(f.parameterPlot(), pixelOf(f.parameterPlot(), 10.35, 0.52));
        QCOMPARE(links.missedRows().toString(), "1");

        // The first row alone fixes A, so its corridor is as wide as it is.
        auto& status = f.find<StatusPlot>();
        bringForward(status);
        status.replot();
        QCOMPARE(status.rowAt(pixelOf(status, 1, 0)), std::optional<Row>(0));
    }

    void draggingKeepsACorridorOnShow() {
        ModelFixture f(kDecayTable);
        f.fit("A*exp(-k*x)");
        const Interval before = f.rangeOf(0);
        int blankScenes = 0;
        const QObject watcher;
        connect(&f.document(), &Document::sceneChanged, &watcher, [&] {
            const Result* shown = f.document().scene().result();
            blankScenes += shown == nullptr || !shown->quoted().picture ? 1 : 0;
        });
        const QPoint to = pixelOf(f.dataPlot(), 0, 10.2);
        f.press(pixelOf(f.dataPlot(), 0, 10));
        f.moveTo(to);
        QVERIFY(f.document().isInGesture());
        QVERIFY(f.rangeOf(0).lo > before.lo + 0.1);
        f.release(to);
        QCOMPARE(blankScenes, 0);
        QVERIFY(f.result().converged);
        QVERIFY(!f.document().isResultProvisional());
    }

    void theCorridorFollowsTheView() {
        ModelFixture f(kDecayTable);
        f.fit("A*exp(-k*x)");
        f.dataPlot().xAxis->setRange(100, 110);
        f.settle();
        QVERIFY(corridorAt(f.result(), f.result().quoted(), 105).contains(10 * std::exp(-52.5)));
    }

    void severalVariablesAreShownAndOnlyYIsDragged() {
        ModelFixture f(kPlaneTable);
        const QAbstractItemModelTester tester(f.table().model());
        QVERIFY(f.find<QComboBox>("against").parentWidget()->isHidden());
        f.fit("a + b*x + c*v");
        QCOMPARE(f.table().model()->headerData(5, Qt::Horizontal).toString() + f.cell(2, 5), "v3");
        f.ask("variableBound1", "0.01");
        QCOMPARE(f.cell(2, 5), "3 ± 0.01");
        f.ask("predict", "2");
        f.ask("held1", "1");
        QVERIFY(f.result().quoted().predictions.at(0).enclosure().contains(8));

        const QCPAxis& horizontal = *f.dataPlot().residualAxes()->axis(QCPAxis::atBottom);
        QCOMPARE(f.dataPlot().titles().of(horizontal), "predicted y");
        f.pick("against", Qt::Key_Up);
        QCOMPARE(f.dataPlot().titles().of(horizontal), "v");
        f.drag(pixelOf(f.dataPlot(), 3, 14), pixelOf(f.dataPlot(), 3.5, 14.3));
        QCOMPARE(f.cell(2, 0) + ' ' + f.cell(2, 5), "2 3 ± 0.01");
        QVERIFY(std::abs(f.cell(2, 2).toDouble() - 14.3) < 0.11);
        f.pick("against", Qt::Key_Down);
        QVERIFY(f.dataPlot().rectangles().of(4).x.lo > 20);
        QVERIFY(f.dataPlot().rectangles().of(4).x.hi < 22);

        f.fit("a*x + b");
        QCOMPARE(f.table().model()->columnCount(), 5);
        QVERIFY(f.result().model().isLine());
        QVERIFY(f.window.findChild<QLineEdit*>("held1") == nullptr);
    }

    void questionsAreAskedAndAnswered() {
        ModelFixture f(kDecayTable);
        f.fit("A*exp(-k*x)");
        f.ask("derive", "half=log(2)/q");
        QCOMPARE(f.find<QLabel>("deriveError").text(), "\"q\" is not a parameter. The parameters are: A, k.");
        f.ask("derive", "half=log(2)/k");
        QVERIFY(f.result().derived.at(0).enclosure().contains(2 * std::numbers::ln2));
        const QColor plain = colourAt(f.dataPlot(), 0.3, 5.1);
        f.ask("invert", "5+-0.3");
        QVERIFY(f.result().inversions.at(0).enclosure().contains(2 * std::numbers::ln2));
        QVERIFY(colourAt(f.dataPlot(), 0.3, 5.1).lightness() < plain.lightness());
        f.ask("directions", "2");
        QVERIFY(!f.result().directions.empty());
        f.ask("threads", "1");
        QCOMPARE(f.result().options.threads, 1U);
        f.ask("levels", "0.5=0.1; 0.9=0.2");
        QCOMPARE(f.dataPlot().legendTexts().first(3),
                 (QStringList{"Fitted curve", "Bounds at 90%", "Bounds at 50%"}));
        f.document().undoStack().undo();
        QCOMPARE(f.find<QLineEdit>("levels").text(), "");
    }

    void theAsymptoteIsMarked() {
        ModelFixture f("x,y,dy\n1,1,0.1\n2,2,0.1\n3,3,0.1\n4,3.3,0.1\n5,3.4,0.1\n6,3.45,0.1\n");
        f.pick("asymptote", Qt::Key_Down);
        QCOMPARE(f.document().scene().analysis->asymptoteRows.toString(), "1-3");
        QVERIFY(f.dataPlot().legendTexts().contains("Asymptote"));
    }

    void aFileWithOnlyASigmaIsFittedStatistically() {
        ModelFixture f("x,y\n1,1.1\n2,1.9\n3,3.1\n4,3.9\n");
        f.ask("sigma", "0.1");
        f.ask("confidence", "90%");
        QCOMPARE(f.parameterPlot().legendTexts(),
                 (QStringList{"Each range by itself", "at 90% confidence", "Ranges", "Best fit"}));
        QVERIFY(!f.find<QAction>("united").isEnabled());
        const QColor inside = colourAt(f.parameterPlot(), 0.93, 0.175);
        QVERIFY(inside.red() > inside.blue() + 8);
    }

    void aFileWithoutXIsFittedWithAConstant() {
        ModelFixture f("y,dy\n5.1,0.3\n4.9,0.3\n5.0,0.3\n");
        f.acceptImport();
        QCOMPARE(f.parameterCell(0, 0), "c");
        QVERIFY(f.rangeOf(0).contains(4.8));
        QVERIFY(f.rangeOf(0).contains(5.2));
        QVERIFY(f.rangeOf(0).width() < 0.401);
        QVERIFY(isBluish(colourAt(f.dataPlot(), 1.4, 4.83)));
        QVERIFY(!isBluish(colourAt(f.dataPlot(), 1.4, 4.7)));
    }

    void theModelStaysForTheSameColumnsOnly() {
        ModelFixture f(kDecayTable);
        f.fit("A*exp(-k*t)");
        const std::shared_ptr<const Source> before = f.document().study().source;
        f.key(Qt::Key_F5);
        QTRY_VERIFY(f.document().study().source != before);
        f.settle();
        QCOMPARE(f.result().model().text, "A*exp(-k*t)");
        f.open(f.scratch.write("next.csv", kDecayTable));
        f.answer(QMessageBox::Discard);
        QCOMPARE(f.result().model().text, "A*exp(-k*t)");
        f.open(examplePath("gutowski"));
        QVERIFY(f.result().model().isLine());
    }

    void anObstacleIsExplainedAndNothingIsDrawn() {
        ModelFixture f(kDecayTable);
        f.fit("a*log(x - 2) + b");
        QVERIFY(f.result().obstacle.has_value());
        QVERIFY2(f.headline().contains("row 1"), qPrintable(f.headline()));
        QVERIFY(f.parameterPlot().legendTexts().isEmpty());
        QVERIFY(f.parameterCell(0, 2).isEmpty());
    }

    void anExportWaitsForThePictures() {
        ModelFixture f(kDecayTable);
        bool wasAsked = false;
        const QObject watcher;
        connect(&f.document(), &Document::sceneChanged, &watcher, [&] {
            if (f.document().scene().analysis && !f.result().model().isLine() && !std::exchange(wasAsked, true)) {
                f.find<QAction>("copyParameterPlot").trigger();
            }
        });
        QApplication::clipboard()->clear();
        f.fit("A*exp(-k*x)");
        QTRY_VERIFY(!QApplication::clipboard()->image().isNull());
        const QImage early = QApplication::clipboard()->image();
        f.find<QAction>("copyParameterPlot").trigger();
        QCOMPARE(early, QApplication::clipboard()->image());
    }
};

HULLFIT_SUITE(ModelsTest)

} // namespace
} // namespace hullfit::test

#include "models_test.moc"
